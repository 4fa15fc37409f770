package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class Sort3Test extends WithSorts {
    private static final String SALES = "N05|S10|N99|X01|S07";
    private static final String SUMMARY = """
                 HSORTRS    1A             4
                 O C       1EQCX
                 FNC       1
                 FSU   2   3
                 FSV        ?\
            """;

    private String input() {
        return file("PACK01", "SALES", "--record 3", SALES) + "INPUT";
    }

    @Test
    void aSummaryAddsUpAndMarksOverflow() {
        Run run = job(input(), OUTPUT + "OUTPUT", step("SORT3", SUMMARY)).endedWith(0);
        assertThat(records("PACK01", "SORTED")).isEqualTo("N04?|S17");
        assertThat(run.file("J/PRNTR.txt")).contains("HSORTRS", "2 RECORDS SORTED, 3 DELETED");
    }

    @Test
    void anAddressSortGivesRecordNumbersAndCanBeQuiet() {
        Run run = job(
                input(),
                OUTPUT + "OUTPUT",
                step("SORT3", "     HSORTA     2D        2", "     I C       1EQCN", "     FNC   2   3"));
        assertThat(run.endedWith(0).console()).doesNotContain("RECORDS SORTED");
        assertThat(HexFormat.of().formatHex(get("PACK01", "SORTED", "--binary")))
                .isEqualTo("00000000000000030000" + "00000000000000010000");
    }

    @Test
    void cardsAreSortedAndSpecificationsOutOfOrderAskTheOperator() {
        volume("PACK01");
        String cards = step("SORT3", "01000HSORTR     1D             3", "01020FNC       2", "01010FDC   1   2");
        Run run = deck(
                Jobs.job("J", "// DVC 30 // LFD INPUT", OUTPUT + "OUTPUT", cards) + "// FIN\nA1\nB3\nC2\n",
                "--reply",
                "GO");
        assertThat(run.endedWith(0).file("J/log.txt")).contains("OUT OF SEQUENCE", "UPSI SETTING X'40'");
        assertThat(records("PACK01", "SORTED")).isEqualTo("3B3|2C2|1A1");
    }

    @Test
    void everyBadCardIsListed() {
        String output = file("REEL01", "OLD", "--record 6", "KEPT") + "OUTPUT";
        assertThat(refused(
                        input(),
                        output,
                        step(
                                "SORT3",
                                "     HSORTR     1A             2",
                                "     I Z       1LTCA",
                                "     FNC   1   2",
                                "     FDC       9")))
                .contains(
                        "CARD 7, COLUMN 17: THE RELATION OF ZONES",
                        "CARD 8, COLUMN 7: THE CONTROL FIELDS COME TO 2",
                        "CARD 9, COLUMN 13: THE INPUT RECORD HAS 3");
    }

    @Test
    void aNinthInputIsNotPassedOver() {
        String output = file("REEL01", "OLD", "--record 6", "KEPT") + "OUTPUT";
        assertThat(refused(input(), "// DVC 30 // LFD INPUT9", output, step("SORT3", SUMMARY)))
                .contains("INPUT9 WOULD NOT BE READ; THE LAST INPUT IS INPUT8");
    }

    @Test
    void system3ControlLanguageRunsAloneOrInAJob() {
        input();
        String ocl = """
                // LOAD $DSORT,F1
                // FILE NAME-INPUT,UNIT-R1,PACK-PACK01,LABEL-SALES
                // FILE NAME-WORK,UNIT-F1,TRACKS-5,RETAIN-S
                // FILE NAME-OUTPUT,UNIT-R1,PACK-PACK01,
                //      LABEL-TOTALS,RECORDS-10
                // RUN
                """ + SUMMARY + "\n// END\n";
        deck(ocl + Jobs.job("J", ocl.replace("TOTALS", "AGAIN"))).endedWith(0);
        assertThat(List.of(records("PACK01", "TOTALS"), records("PACK01", "AGAIN")))
                .containsOnly("N04?|S17");
        assertThat(refused(ocl.replace("RECORDS-10", "LOCATION-8"))).contains("THE KEYWORD LOCATION OF FILE");
    }

    @Test
    void controlLanguageTakesCardsToAReelInBlocksOfItsChoice() {
        volume("REEL01");
        String ocl = """
                // LOAD $DSORT,F1
                // FILE NAME-INPUT,UNIT-MFCU1
                // FILE NAME-OUTPUT,UNIT-T1,REEL-REEL01,LABEL-TOTALS,BLKL-12
                // RUN
                """ + SUMMARY + "\n// END\n// FIN\n" + SALES.replace('|', '\n') + "\n";

        deck(ocl).endedWith(0);

        assertThat(records("REEL01", "TOTALS")).isEqualTo("N04?|S17");
        assertThat(images.ok("list REEL01.aws").get(2)).contains("TOTALS FB 4 12 ");
    }

    @Test
    void smallLettersAndSequenceNumbersChangeNothingButConstants() {
        String input = file("PACK01", "MIXED", "--record 3", "x05|X10|A01|X02") + "INPUT";
        String cards =
                SUMMARY.replace("A             4", "A       S     4").replace("\n     O", "\nALTSEQ  C1FA\n**\n     O");
        job(input, OUTPUT + "OUTPUT", step("SORT3", untidy(cards))).endedWith(0);
        assertThat(records("PACK01", "SORTED")).isEqualTo("X12|A01");
    }

    @Test
    void pairsThatRunIntoASequenceNumberAreRefused() {
        String cards = "     HSORTR     1A       S     1\nALTSEQ  " + "C1C2".repeat(16) + "\n**\n     FNC       1";
        assertThat(job(input(), OUTPUT + "OUTPUT", step("SORT3", untidy(cards)))
                        .endedWith(1)
                        .console())
                .contains("COLUMN 73: THESE MAY BE PAIRS OR A SEQUENCE NUMBER");
    }
}
