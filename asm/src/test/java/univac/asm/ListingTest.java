package univac.asm;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ListingTest {
    private static final String SOURCE = """
             TITLE 'A SUM'
            SUM      START 256
                     USING *,15
                     AP    TOTAL,=P'1'
                     EOJ
                     PRINT NOGEN,DATA
                     EOJ
            TOTAL    DC    PL10'5'
                     PRINT OFF
                     DC    V(OTHER)
                     L     1,GONE
                     PRINT ON
                     END
            """;

    @Test
    void showsCodeErrorsAndCrossReference() {
        AssemblyJob step = new AssemblyJob();

        step.assemble(SOURCE);

        assertThat(String.join("\n", step.listing) + "\n").isEqualTo("""
                \f
                U9400 ASSEMBLER FOR THE 90/30           A SUM                                                          1975-06-02  09:30   PAGE    1

                LOC    OBJECT CODE      ADDR1  ADDR2    STMT SOURCE STATEMENT
                000100                                     2 SUM      START 256
                                               000100      3          USING *,15
                000100 FA90F00AF020     00010A 000120      4          AP    TOTAL,=P'1'
                                                           5          EOJ
                000106 0A1A                                6+         SVC   26
                                                           7          PRINT NOGEN,DATA
                                                           8          EOJ
                00010A 0000000000000000                   10 TOTAL    DC    PL10'5'
                000112 005C
                000118                                    13          L     1,GONE
                                                                              *
                *** ERROR: GONE is not defined.
                                                          14          PRINT ON
                                                          15          END
                000120 1C                                 16+               =P'1'

                EXTERNAL SYMBOL  TYPE   ADDR   LENGTH
                SUM              CSECT  000100 000021
                OTHER            EXTRN

                SYMBOL           LENGTH VALUE       DEFN  REFERENCES
                GONE                    UNDEFINED           13
                SUM                   1 00000100       2
                TOTAL                10 0000010A      10     4

                DIAGNOSTICS
                U9A100 ERROR AT CARD 11 COLUMN 18 OF DECK: GONE is not defined.
                1 ERROR, NO WARNINGS. NO OBJECT MODULE IS FILED.
                """);
    }

    @Test
    void lstLeavesPartsOut() {
        AssemblyJob step = new AssemblyJob();

        step.assemble(SOURCE, "LST=(NC)");
        assertThat(step.listing)
                .anyMatch(line -> line.contains("START 256"))
                .noneMatch(line -> line.contains("REFERENCES"));

        step.assemble(SOURCE, "LST=N");
        assertThat(step.listing).anyMatch(line -> line.contains("GONE")).noneMatch(line -> line.contains("START 256"));
    }

    @Test
    void pagesHaveHeadingsAndFitThePaper() {
        AssemblyJob step = new AssemblyJob().assembled("A EQU 1" + "| LA 1,A".repeat(200) + "| END");

        assertThat(String.join("\n", step.listing).substring(1).split("\f"))
                .hasSize(5)
                .allSatisfy(page -> assertThat(page.strip().lines())
                        .hasSizeLessThanOrEqualTo(58)
                        .allMatch(line -> line.length() <= 132)
                        .first()
                        .asString()
                        .contains("PAGE"));
    }
}
