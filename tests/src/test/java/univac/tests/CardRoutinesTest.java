package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Jobs.data;

import org.junit.jupiter.api.Test;

/** UTREPR00 and UTSYMB00. */
class CardRoutinesTest extends WithUtilities {
    private static final String ANALYZER = "// DVC 3\n// LFD PRNTR\n// EXEC UTSYMB00";

    @Test
    void theManualsStreamReproducesThreeFiles() {
        Run run = run(
                        "",
                        "// DVC 2\n// LFD PUNCH\n// DVC 3\n// LFD PRNTR\n// EXEC UTREPR00\n// PARAM CARD,CARD,3",
                        data(
                                "*P Y,ID,1,LIST",
                                "ONE",
                                "TWO",
                                "",
                                "*P N,AB,,LIST",
                                card("THREE", "XY712345"),
                                "",
                                "*P Y,,9",
                                card("FOUR", "XY712345"),
                                ""))
                .endedWith(0);
        assertThat(run.lines("UTIL/PUNCH.cards"))
                .containsExactly(
                        card("ONE", "ID100010"),
                        card("TWO", "ID100020"),
                        card("THREE", "AB712345"),
                        card("FOUR", "XY900010"));
        assertThat(listing(run)).contains("TWO ID100020", "THREE AB712345").noneMatch(line -> line.contains("FOUR"));
    }

    @Test
    void aListingAloneFlagsNonprintableCode() {
        Run run = run(
                        "",
                        "// DVC 3\n// LFD PRNTR\n// EXEC UTREPR00\n// PARAM CARD,NONE,1",
                        data("*P N,,,LIST", "PLAIN", "A§B", ""))
                .endedWith(0);
        assertThat(run.lines("UTIL/PRNTR.txt")).containsSequence("   PLAIN", "E  A B");
    }

    @Test
    void aFileWithoutItsParameterCardIsRefused() {
        Run run = run("", "// EXEC UTREPR00\n// PARAM CARD,NONE,1", data("*P N", "ONE", "", "TWO"))
                .endedWith(1);
        assertThat(run.console()).contains("U974 UTREPR00, CARD 8: A FILE MUST START WITH A *P CARD");
    }

    @Test
    void theAnalyzerGivesTheManualsListing() {
        Run run = run("", ANALYZER, data("""
                - A,GA
                ABLE     LH    R6$,GA
                FRAME    MVC   CHARGE(4),ABLE
                SMART    DC    A(CHARGE)
                         EXTRN BANDAID
                ABLE     DC    H'0'
                         CLC   FRAME(6),SMART""")).endedWith(0);
        assertThat(listing(run)).contains("0001 ABLE LH R6$,GA", "0006 CLC FRAME(6),SMART");
        assertThat(run.lines("UTIL/PRNTR.txt"))
                .endsWith(
                        "ABLE       0001  0002",
                        "           0005",
                        "BANDAID    *     0004",
                        "CHARGE           0002  0003",
                        "FRAME      0002  0006",
                        "GA               0001");
    }

    @Test
    void theManualsStreamAnalyzesNonstandardCardsWithoutAList() {
        Run run = run(
                        "",
                        ANALYZER,
                        data(
                                "- A,G",
                                "NO LIST",
                                "    ICTL 5,60,20",
                                "%-60sX".formatted("0010COUNT SET DOZEN+L'EGGS,  NOT THIS"),
                                " ".repeat(19) + "BASKET,GA,=CL4'F B'"))
                .endedWith(0);
        assertThat(listing(run).stream().skip(1))
                .containsExactly("BASKET 0002", "COUNT S0001", "DOZEN 0001", "EGGS 0001");
    }

    @Test
    void theAnalyzerFlagsErrors() {
        String full = " DC C'" + "A".repeat(65) + "X\n" + (" ".repeat(15) + "A".repeat(56) + "X\n").repeat(9)
                + " ".repeat(15) + "'";
        Run run = run(
                        "",
                        ANALYZER,
                        data(
                                " LA 1,FARTOOLONG+GOOD",
                                " LA 1,SEEN+%+UNSEEN",
                                "%-71sX".formatted(" LA 1,2"),
                                "NEXT DS H",
                                full))
                .endedWith(0);
        assertThat(listing(run))
                .contains("E 0001 LA 1,FARTOOLONG+GOOD", "U 0002 LA 1,SEEN+%+UNSEEN", "X 0003 LA 1,2 X")
                .anyMatch(line -> line.startsWith("G 0005"))
                .endsWith("GOOD 0001", "NEXT 0004", "SEEN 0002");
    }

    private static String card(String text, String identification) {
        return "%-72s%s".formatted(text, identification);
    }
}
