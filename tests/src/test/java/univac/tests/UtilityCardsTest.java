package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Jobs.data;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** How the utilities take cards that are typed carelessly, too long or too many. */
class UtilityCardsTest extends WithUtilities {
    /** A tilde marks a card that is data, and is left as it is. */
    private static final String DECK = """
            // EXEC LIBS
            /$
             FIL D0=$Y$SRC
             ELE D0,S,A
            ~0010 ONE
            ~0020 TWO
            ~ EOD
             COR D0,S,A,,1-4
             SKI 10
            ~ EOD
             COP.D D0,S,A
            /*
            // EXEC DATA
            /$
             UCP B=(6),H2
             SEL 1,1,NE,X'C2'
             FS 1,3,4/4,3,1
            /*
            ~/$
            ~ABCDEF
            ~BCDEFG
            ~/*
            // EXEC UTSYMB00
            /$
            NO LIST
            - A,B
            A LA B,C
            /*
            // DVC 50 // VOL DSP001 // EXT SQ,,1,CYL,1 // LBL F // LFD DISKIN
            // DVC 90 // VOL TAP001 // LFD TAPEOT
            // EXEC UTDCTP00
            /$
             COPY F,ABS
            /*
            """;

    /** What the programs have found and done, without the cards that they list. */
    private List<String> results(Stream<String> cards) {
        return listing(run("", cards.map(card -> card.replace("~", "")).toArray(String[]::new))
                        .endedWith(0))
                .stream()
                .filter(line -> line.matches("U\\w{3} .*|SOURCE .*|\\d (0020|DEF).*|[ABC]( \\d{4})+"))
                .map(line -> line.replaceAll("^([ABC]) .*", "$1"))
                .toList();
    }

    @Test
    void smallLettersBlankCardsAndSequenceNumbersChangeNothing() {
        List<String> clean = results(DECK.lines());
        Stream<String> saved = DECK.lines()
                .flatMap(card -> card.startsWith("~")
                        ? Stream.of(card)
                        : (card.contains("SKI") ? Stream.of(card) : Stream.of("", card))
                                .map(each -> "%-72s00000010".formatted(each.toLowerCase(Locale.ROOT))));

        assertThat(clean).contains("1 0020 TWO", "1 DEFABC", "A", "B", "UC14 UTDCTP00 COMPLETED");
        assertThat(results(saved)).isEqualTo(clean);
    }

    @Test
    void operandsThatRunOffTheirColumnsAreNotCut() {
        String fields = " FS  " + "1,1,1/".repeat(10) + "1,1,1234";

        assertThat(run("", "// EXEC DATA", data(" UCP", fields), data("A"))
                        .endedWith(1)
                        .console())
                .contains("U974 DATA, CARD 5: THE STATEMENT RUNS INTO COLUMN 72");
        assertThat(run("", "// EXEC LIBS", data(" ".repeat(59) + "FIL D0=$Y$SRC,D1=X"))
                        .endedWith(1)
                        .console())
                .contains("U970 CARD 4, COLUMN 73: THE OPERANDS RUN PAST COLUMN 72");
        run("", "// EXEC DATA", data(" UCP H1 " + "REMARK ".repeat(10)), data("A"))
                .endedWith(0);
    }

    @Test
    void statementsAndErrorsAreLimited() {
        assertThat(run("", "// EXEC DATA", data(" UCP\n".repeat(10_001)))
                        .endedWith(1)
                        .console())
                .contains("U974 DATA, CARD 10004: IT TAKES AT MOST 10000 STATEMENTS");
        assertThat(run("", "// EXEC LIBS", data(" WHAT\n".repeat(1200)))
                        .endedWith(1)
                        .console()
                        .lines())
                .hasSizeLessThan(1010)
                .anyMatch(line -> line.contains("ONLY THE FIRST 1000 ERRORS"));
    }

    @Test
    void aLetterWhoseCapitalEbcdicLacksIsKept() {
        assertThat(listing(run("", "// EXEC LIBS", data(" ELE ,S,ÿµ", " EOD")).endedWith(0)))
                .contains("SOURCE ÿµ 0 CARDS FILED IN $Y$RUN");
    }
}
