package univac.jcl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** However a deck was typed or numbered, its plan is the same. */
class SavedCardsTest {
    private static final String DECK = """
            &L       PROC  &P,2,                                                   X
                           &VOL=DSP001
            * A REMARK
            MAKE     NAME
            // DVC 50 // VOL &VOL // EXT SQ,C,1,CYL,&P(2)
            // LBL &P(1) // DD RCSZ=80,RCFM=FIXBLK // LFD &L,,INIT
            // IF (&P EQ 2)DONE
            // OPR 'ONE'
            DONE     END
            // JOB A,H,X'A000',,,5,PAGES=9
            // GBL N=3
            //M JSET TOWNS
            //OUT MAKE &M,&N
            // DVC 90 // VOL T1,                                                   X
            //     T2,
            //2 T3 // LFD T // MTC T,FM,2 // CAT T
            // DVC 20 // SPL HOLD,,2 // VFB LENGTH=51,CD2=(1,3) // LFD P
            // OPTION DUMP,REPEAT // SET UPSI,1X0 // SET DATE,75/06/02
            // EXEC X,$Y$RUN,ABNORM=E
            // PARAM A=B,C
            /$
            /*
            //E SKIP F,01,ALL // WORK1 CYL=2
            //F ASMLG
            /$
            /*
            // RV J(K),H,AT=17:30 // SCR OUT,PRE,TO
            /&
            // LOAD $DSORT,F1
            // FILE NAME-INPUT,UNIT-T1,REEL-T1,
            // LABEL-'A B',RECL-80
            // FILE NAME-OUTPUT,UNIT-R1,TRACKS-5
            // RUN
            // END
            /&
            // FIN
            """;

    private static List<String> plan(List<String> cards) {
        Deck deck = Deck.read("d", cards);
        assertThat(deck.errors()).isEmpty();
        return Decks.jobs(deck).stream()
                .flatMap(job -> {
                    assertThat(job.errors()).isEmpty();
                    return job.actions().stream();
                })
                .map(action -> action instanceof Action.Execute step
                        ? step.with(List.of()) + " " + Decks.stream(step)
                        : action.toString())
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"true, false, false", "false, true, false", "false, false, true", "true, true, true"})
    void smallLettersBlankCardsAndSequenceNumbersChangeNothing(boolean small, boolean spaced, boolean numbered) {
        List<String> cards = new ArrayList<>();
        for (String card : DECK.lines().toList()) {
            cards.add(
                    small
                            ? card.toLowerCase(Locale.ROOT)
                                    .replace("'one'", "'ONE'")
                                    .replace("'a b'", "'A B'")
                            : card);
            if (spaced && !card.equals("/$") && !card.equals("// RUN")) {
                cards.add("");
            }
        }
        for (int at = 0; numbered && at < cards.size(); at++) {
            cards.set(at, "%-72sDECK%04d".formatted(cards.get(at), at));
        }

        assertThat(plan(cards)).isEqualTo(plan(DECK.lines().toList())).anyMatch(action -> action.contains("name=A B"));
    }

    @ParameterizedTest
    @CsvSource({"'', 00000010", "X, 00000010", "X, ''", "'', PAYROLL"})
    void aSymbolInDataLeavesTheMarginInItsColumns(String mark, String sequence) {
        String card = "%-71s%1s%s";
        Action.Execute step = Decks.actions(
                        "//A JSET LONGER\n//LONG JSET B\n// OPTION SUB\n// EXEC X\n/$\n"
                                + card.formatted("A &A", mark, sequence) + "\n"
                                + card.formatted("A &LONG", mark, sequence) + "\n/*",
                        Action.Execute.class)
                .get(0);

        assertThat(((DataSet) step.stream().get(0)).cards())
                .map(Card::text)
                .containsExactly(card.formatted("A LONGER", mark, sequence), card.formatted("A B", mark, sequence));
    }

    @Test
    void aParamThatGoesOnAfterABlankInColumn72IsNotCut() {
        assertThat(Decks.job("// EXEC X\n// PARAM " + "A".repeat(62) + " B=C").errors())
                .singleElement()
                .satisfies(error -> assertThat(error.message()).contains("COLUMN 73", "WOULD BE LOST"));
    }

    @Test
    void aRunFindsWhatALinkopHasFiled() {
        assertThat(Decks.actions(
                        "// OPTION GO\n// EXEC LNKEDT\n/$\n loadm p\n linkop out=$y$lod\n/*", Action.Execute.class))
                .last()
                .satisfies(run -> assertThat(run.library()).contains("$Y$LOD"));
    }

    @Test
    void jobsMayShareACard() {
        Deck deck = Decks.deck("// JOB A // OPR 'A' // JOB B // OPR 'B'\n/&");

        assertThat(Decks.jobs(deck))
                .map(Job::actions)
                .containsExactly(List.of(new Action.Tell("A", false)), List.of(new Action.Tell("B", false)));
    }

    @Test
    void aJobMayStartOnTheLastCardOfAJproc() {
        assertThat(Decks.jobs(Decks.deck(" PROC\nP NAME\n// OPR 'A'\n END // JOB A\n// P\n/&")))
                .map(Job::actions)
                .containsExactly(List.of(new Action.Tell("A", false)));
    }
}
