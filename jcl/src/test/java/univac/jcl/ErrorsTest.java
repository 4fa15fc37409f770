package univac.jcl;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.jcl.Decks.deck;
import static univac.jcl.Decks.job;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ErrorsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    // EXCE PAY                           | U905 |  4 | EXCE NOT KNOWN
                    // CAT A                              | U901 |  8 | HAS ASSIGNED
                    //EXEC PAY                            | U901 |  3 | PUT A BLANK
                    //* REMARK                            | U901 |  3 | NOP
                    // DVC 200 // LFD A                   | U901 |  8 | NOT 200
                    // DVC 20                             | U901 |  4 | HAS NO LFD
                    // LFD A                              | U901 |  4 | NEEDS A DVC
                    // DVC 20 // LFD ../X                 | U901 | 18 | AN LFD NAME
                    // DVC 50 // LFD A,,KEEP              | U901 | 21 | INIT, EXTEND
                    // DVC 90 // EXT ,,,CYL,1 // LFD A    | U901 | 14 | EXT DOES NOT APPLY TO A TAPE
                    // DVC 50 // EXT ,,,FEET,1 // LFD A   | U901 | 21 | CYL, TRK OR BLK
                    // DVC 50 // VOL A(PREP) // LFD A     | U901 | 20 | DSKPRP
                    // DVC 50 // DD RCFM=ODD // LFD A     | U901 | 22 | FIXBLK
                    // DVC 50 // DD LACE=2 // LFD A       | U908 | 17 | LACE=
                    // DVC 50 // SPL HOLD // LFD A        | U901 | 14 | SPL DOES NOT APPLY
                    // DVC 50 // LFD A // MTC A,RL        | U901 | 27 | IS A DISC
                    // DVC 90 // LFD A // MTC A,UP        | U901 | 29 | FM, BM
                    // DVC 20 // LFD A // CAT A           | U901 | 27 | DISC OR TAPE
                    // LBL PAY // LFD A                   | U901 |  4 | NOT IN THE CATALOGUE
                    // OPTION GO // EXEC PAY              | U901 | 17 | TRANSLATOR
                    // CR                                 | U901 |  4 | NO CARDS IN THE READER
                    // END                                | U901 |  4 | NEEDS A PROC
                    // PROC                               | U901 |  4 | HAS NO END
                    // DVC 90 // VOL TOOLONG // LFD A     | U901 | 18 | SERIAL
                    // DVC 20 // VFB OVF=70 // LFD A      | U901 | 22 | FROM 1 TO 66
                    // EXEC A,LIB                         | U901 | 11 | NOT LIB
                    // EXEC A, $Y$RUN                     | U901 | 11 | BLANK AFTER A COMMA
                    // EXEC A,,,,MORE                     | U901 | 14 | MORE
                    // EXEC A,SPEED=9                     | U908 | 11 | SPEED=
                    // OPR 'OPEN                          | U901 |  8 | APOSTROPHE
                    // SET DATE,75/02/30                  | U901 | 13 | YY/MM/DD
                    // SET UPSI,12                        | U901 | 13 | 0, 1 OR X
                    // SKIP NOWHERE                       | U901 |  9 | NOWHERE
                    // GO NOWHERE                         | U901 |  7 | NOWHERE
                    // IF (A IS B)X                       | U901 | 10 | EQ, NE
                    // PARAM A                            | U901 |  4 | FOLLOW THE EXEC
                    // ASM IN=(RES)                       | U901 |  4 | THE LABEL NAMES
                    SOME DATA                             | U901 |  1 | /$
                    """)
    void eachFaultHasItsColumnAndCause(String card, String code, int column, String cause) {
        assertThat(job(card).errors()).singleElement().satisfies(error -> {
            assertThat(error.message()).startsWith(code + " d CARD 2 COLUMN " + column + ": ");
            assertThat(error.cause()).contains(cause);
        });
    }

    @Test
    void allFaultsComeInOnePassAndSpareTheNextJob() {
        Deck deck = deck("// JOB ../A\n// DVC X // LFD A\n// WORK\n/&\n// JOB B\n/&");

        assertThat(Decks.jobs(deck)).map(Job::name).containsExactly("NONAME", "B");
        assertThat(Decks.jobs(deck).get(0).errors())
                .map(error -> error.place().card())
                .containsExactly(1, 2, 3);
        assertThat(Decks.jobs(deck).get(1).errors()).isEmpty();
    }

    @Test
    void missingDelimitersSpareTheNextJob() {
        Deck deck = deck("// JOB A\n// EXEC X\n/$\nDATA\n/&\n// JOB B\n// JOB C\n// EXEC X\n/$\n/*\n/&");

        assertThat(Decks.jobs(deck))
                .map(job -> job.errors().stream().map(ControlError::cause).toList())
                .containsExactly(
                        List.of("THE DATA THAT STARTS HERE HAS NO /* TO END IT"),
                        List.of("THIS JOB HAS NO /& TO END IT"),
                        List.of());
    }

    @Test
    void aMisPunchedCardStopsOnlyItsOwnJob() {
        ControlError fault = ControlError.invalid(new Place("d", 3, 81), "TOO LONG");
        Deck deck = Deck.read(Decks.cards("// JOB A\n/&\n// JOB B\n/&\n// JOB C\n/&"), List.of(fault), Map.of());

        assertThat(Decks.jobs(deck)).map(Job::errors).containsExactly(List.of(), List.of(fault), List.of());
    }

    @Property(seed = "9400", tries = 3000)
    void anyCardsGiveAPlanOrErrorsThatLieOnThem(@ForAll("cards") List<String> cards) {
        Deck deck = deck("// JOB A\n" + String.join("\n", cards) + "\n/&");

        assertThat(Decks.jobs(deck)).isNotEmpty();
        assertThat(Stream.concat(
                        deck.errors().stream(), Decks.jobs(deck).stream().flatMap(job -> job.errors().stream())))
                .allSatisfy(error -> {
                    assertThat(error.place().card()).isBetween(1, cards.size() + 2);
                    assertThat(error.place().column()).isBetween(1, Card.COLUMNS);
                });
    }

    @Provide
    Arbitrary<List<String>> cards() {
        String operations = "JOB DVC VOL EXT LBL LFD VFB EXEC PARAM OPTION SET SKIP IF GO JSET GBL SCR OPR NOP WORK1"
                + " ASMLG COBL74L LINKG DVCVOL FIN PROC NAME END A CR DD SPL MTC CAT DECAT";
        Arbitrary<String> pieces = Arbitraries.of(
                ",",
                ",",
                " ",
                "(",
                ")",
                "'",
                "=",
                "&A",
                "&A(1)",
                "REPEAT",
                "GO",
                "A",
                "20",
                "90",
                "RES",
                "IN=",
                "BLK",
                "COMREG",
                "C'",
                "R",
                " // ",
                " EQ ",
                "*",
                " ".repeat(30),
                "X".repeat(30));
        Arbitrary<String> statement = Arbitraries.of("// ", "//A ", "//1 ", "//", "&A ", "A ")
                .flatMap(start -> Arbitraries.of(operations.split(" "))
                        .flatMap(operation -> pieces.list()
                                .ofMaxSize(7)
                                .map(operands -> start + operation + " " + String.join("", operands))));
        return Arbitraries.oneOf(statement, statement, statement, Arbitraries.of("/$", "/*", "//", "TEXT"))
                .map(card -> card.substring(0, Math.min(card.length(), Card.COLUMNS)))
                .list()
                .ofMaxSize(8);
    }
}
