package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs that read and write with CDIB and RIB, and sort with the MR$ and MG$ macros. */
class SubroutineSortTest extends WithSorts {
    private static final String TOWNS = "YORK  12|BATH  07|DERBY 30|BATH  01";
    private static final String BY_NAME = "BATH  07|BATH  01|DERBY 30|YORK  12";

    private static final String SORTER = """
             EXTRN MR$ORT
             MR$OPN TABLE
            OPENED OPEN SOURCE,(READING)
             USING CD$CDIB,1
            MORE DMINP SOURCE,TOWN
             TM CD$IEOF,L'CD$IEOF
             BO READ
             LA 1,TOWN
             MR$REL
             B MORE
            READ CLOSE SOURCE
             MR$SRT
            READY OPEN TARGET,(WRITING)
             TM CD$ISUCC,L'CD$ISUCC
             BO NEXT
             CANCEL
            NEXT MR$RET
             MVC TOWN,0(1)
             DMOUT TARGET,TOWN
             B NEXT
            DONE CLOSE TARGET
             EOJ
            """;

    private static final String AREAS = """
            SOURCE CDIB
            OTHER CDIB
            TARGET CDIB
            READING RIB BFSZ=80,RCSZ=8,IOA1=BLOCK,WORK=YES,RCFM=FIXBLK,TYPEFLE=INPUT
            WRITING RIB BFSZ=80,RCSZ=8,IOA1=BLOCK,WORK=YES,RCFM=FIXBLK,TYPEFLE=OUTPUT
             VTOC CDIB=YES
            TOWN DS CL8
            BLOCK DS CL80
             LTORG
            SPACE EQU *
            """;

    private static String program(String keywords, String routines) {
        String table = "TABLE MR$PRM IN=OPENED,OUT=READY,FIN=DONE,RCSZ=8,STOR=SPACE," + keywords + "\n";
        return Assemblies.program("P", SORTER + table + routines + AREAS);
    }

    private String input() {
        return file("PACK01", "TOWNS", "--record 8", TOWNS) + "SOURCE";
    }

    private String sorted(String keywords, String routines, String work) {
        job(program(keywords, routines), input(), OUTPUT + "TARGET", work, "// EXEC P")
                .endedWith(0);
        return records("PACK01", "SORTED");
    }

    @Test
    void aDiscSortRanksItsKeys() {
        assertThat(sorted("FIELD=(6,2,ZD,D,2,0,6,,,1),DISC=2,SIZE=4,CALC=YES,NOCKSM=D", "", "// WORK1\n// WORK2"))
                .isEqualTo(BY_NAME);
    }

    @Test
    void aSortInStorageTakesBitsAndAChainedTable() {
        assertThat(sorted("PAD=8,ADTABL=REST", "REST MR$PRM FIELD=(6.6,0.2,BI,D),RCSZ=1,DROC=DELETE\n", ""))
                .isEqualTo("DERBY 30|YORK  12|BATH  07");
    }

    @Test
    void aTapeSortIsRestartedByAParam() {
        volume("WORK01");
        String program = program("FIELD=(0,6),TAPES=(STD,3),CSPRAM=YES", "");
        assertThat(job(program, input(), WORK_TAPES, "// EXEC P").endedWith(1).console())
                .contains("PASS 001");
        job(program, OUTPUT + "TARGET", WORK_TAPES, "// EXEC P", "// PARAM RESUME=(PASS,001)")
                .endedWith(0);
        assertThat(records("PACK01", "SORTED")).isEqualTo(BY_NAME);
    }

    @Test
    void aTapeSortCallsItsOwnComparisonAndReduction() {
        volume("WORK01");
        String routines = "COMPARE CLC 0(6,12),0(11)\n BR 14\nLATEST LR 11,12\n SR 12,12\n B 4(14)\n";
        assertThat(sorted("RSOC=COMPARE,DROC=LATEST,TAPE=(NO,3),SHARE=SM02", routines, WORK_TAPES))
                .isEqualTo("YORK  12|DERBY 30|BATH  01");
    }

    @Test
    void aUsersSequenceGoesThereAndBack() {
        String tables = "THERE DC 256AL1(255-(*-THERE))\n";
        assertThat(sorted("FIELD=(0,6,USQ),USEQ=(THERE,THERE)", tables, ""))
                .isEqualTo("YORK  12|DERBY 30|BATH  07|BATH  01");
    }

    /** The program types a message at the end of each file, which must not be lost with a deleted record. */
    @ParameterizedTest
    @CsvSource({
        "MERGE=YES, ACTON 02|BATH  01|BATH  02|DERBY 02|YORK  01|YORK  02",
        "'MERGE=YES,DROC=DELETE', ACTON 02|BATH  01|DERBY 02|YORK  01",
        "'MERGE=YES,DROC=JOIN', ACTON 02|BATH  21|DERBY 02|YORK  21"
    })
    void aMergeNamesTheWinnersFileAndMayReduce(String keywords, String expected) {
        String program = """
                 OPEN SOURCE,(READING)
                 OPEN OTHER,(READING)
                 OPEN TARGET,(WRITING)
                 MR$OPN TABLE
                OPENED LA 10,FIRST
                 BAL 7,FETCH
                 MG$REL
                 LA 10,SECOND
                 BAL 7,FETCH
                 MG$REL
                NEXT MG$RET
                 MVC TOWN,0(1)
                 DMOUT TARGET,TOWN
                 LA 7,NEXT
                 USING CD$CDIB,1
                FETCH L 1,0(,10)
                 LA 0,4(,10)
                 DMINP (1),(0)
                 TM CD$IEOF,L'CD$IEOF
                 LA 1,4(,10)
                 BNOR 7
                 OPR ENDED
                 SR 1,1
                 BR 7
                DONE CLOSE TARGET
                 EOJ
                JOIN MVC 6(1,11),7(12)
                 B 4(14)
                ENDED DC C'ENDED'
                FIRST DC A(SOURCE),CL8' '
                SECOND DC A(OTHER),CL8' '
                TABLE MR$PRM IN=OPENED,FIN=DONE,RCSZ=8,STOR=SPACE,FIELD=(0,6),%s
                """;
        Run run = job(
                        Assemblies.program("P", program.formatted(keywords) + AREAS),
                        file("PACK01", "ONE", "--record 8", "BATH  01|YORK  01") + "SOURCE",
                        file("PACK01", "TWO", "--record 8", "ACTON 02|BATH  02|DERBY 02|YORK  02") + "OTHER",
                        OUTPUT + "TARGET",
                        "// EXEC P")
                .endedWith(0);
        assertThat(records("PACK01", "SORTED")).isEqualTo(expected);
        assertThat(Assemblies.typed(run)).filteredOn("ENDED"::equals).hasSize(2);
    }

    @Test
    void tagsAndVariableRecordsAreSortedOneAfterTheOther() {
        Run run = Assemblies.run(folder, "", """
                 MR$OPN TAGS
                IN1 LA 1,=C'SECOND    .B'
                 MR$REL
                 LA 1,=C'FIRST     .A'
                 MR$REL
                 MR$SRT
                OUT1 MR$RET
                 OPR (1),10
                 B OUT1
                FIN1 LA 1,VARIED
                 MR$OPN (1)
                IN2 LA 1,LONG
                 MR$REL
                 LA 1,SHORT
                 MR$REL
                 MR$SRT
                OUT2 MR$RET
                 LH 2,0(,1)
                 SH 2,=H'4'
                 OPR 4(1),(2)
                 B OUT2
                FIN2 MR$REL
                LONG DC H'10,0',C'ZEBRAS'
                SHORT DC H'7,0',C'ANT'
                TAGS MR$PRM IN=IN1,OUT=OUT1,FIN=FIN1,RCSZ=11,STOR=(SPACE,16),FIELD=(1,1),ADDROUT=A
                VARIED MR$PRM IN=IN2,OUT=OUT2,FIN=FIN2,RCSZ=16,STOR=(SPACE,16),FIELD=(4,3),BIN=(7,10,50)
                SPACE DS 4F
                """);
        assertThat(Assemblies.typed(run.endedWith(1))).containsSubsequence("FIRST", "SECOND", "ANT", "ZEBRAS");
        assertThat(run.console()).contains("U980", "NO SORT UNDER WAY");
    }

    @ParameterizedTest
    @CsvSource({
        "'PRINT=ALL,CSPRAM=NO', 4 RECORDS SORTED, U9S301",
        "'PRINT=NONE,CSPRAM=OPTION', U9S301, RECORDS SORTED",
        "CSPRAM=NO, U9S300, U9S301"
    })
    void printAndCspramChooseWhatIsSaidAndAsked(String keywords, String said, String unsaid) {
        String cards = Jobs.job(
                "J",
                program("FIELD=(0,6)," + keywords, ""),
                input(),
                OUTPUT + "TARGET",
                "// EXEC P",
                "// PARAM DISC=1");

        assertThat(deck(cards, "--reply=NO").endedWith(0).file("J/log.txt"))
                .contains(said)
                .doesNotContain(unsaid);
    }

    @Test
    void aTagSortWithKeysReturnsThemAfterTheAddress() {
        Run run = job(Assemblies.program("P", """
                 MR$OPN TABLE
                GIVE LA 1,=C'ADDRESS ONE.Z'
                 MR$REL
                 LA 1,=C'ADDRESS TWO.A'
                 MR$REL
                 MR$SRT
                TAKE MR$RET
                 MVC TAG,0(1)
                 OPR TAG
                 B TAKE
                DONE EOJ
                TABLE MR$PRM IN=GIVE,OUT=TAKE,FIN=DONE,RCSZ=11,STOR=(SPACE,16),FIELD=(2,1),ADDROUT=D
                TAG DS CL11
                SPACE DS 4F
                """), "// EXEC P");

        assertThat(Assemblies.typed(run.endedWith(0))).containsSubsequence("ADDRESS TWA", "ADDRESS ONZ");
    }

    @Test
    void anEstimateAloneEndsTheStepAndAWrongTableTheJob() {
        assertThat(job(program("FIELD=(0,6),CALC=NO,SIZE=150000", ""), "// EXEC P")
                        .endedWith(0)
                        .console())
                .contains("150000 RECORDS TAKES ABOUT 4.0 MINUTES");
        assertThat(refused(program("FIELD=(4,6)", ""), "// EXEC P")).contains("THE KEYS NEED 10 BYTES, AND RCSZ IS 8");
    }

    @Test
    void cobolAsksBeforeItsSortReadsParams() {
        String program =
                "//P COBL74L\n" + Jobs.source("P", """
                ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
                SELECT A ASSIGN TO DISC-SOURCE-F.
                SELECT B ASSIGN TO DISC-TARGET-F.
                SELECT S ASSIGN TO DISC-SORT-F.
                DATA DIVISION. FILE SECTION.
                FD A. 01 RA PIC X(8). FD B. 01 RB PIC X(8).
                SD S. 01 RS. 02 TOWN PIC X(6). 02 FILLER PIC XX.""", "SORT S ON ASCENDING KEY TOWN USING A GIVING B. STOP RUN.");
        Run run = deck(
                Jobs.job("J", program, input(), OUTPUT + "TARGET", "// EXEC P", "// PARAM DISC=0"), "--reply", "YES");
        assertThat(run.endedWith(0).file("J/log.txt")).contains("U9S301", "4 RECORDS SORTED");
        assertThat(records("PACK01", "SORTED")).isEqualTo(BY_NAME);
    }

    @ParameterizedTest
    @CsvSource({"10, 0", "11, 1"})
    void tenSortsMayBeUnderWayAtOnce(int sorts, int status) {
        String program = Assemblies.program("P", """
                 LA 2,LINKS
                 LA 3,%d
                AGAIN LR 1,2
                 MR$OPN (1)
                OPENED LA 2,4(,2)
                 BCT 3,AGAIN
                DONE EOJ
                LINKS DC 11A(TABLE)
                TABLE MR$PRM IN=OPENED,OUT=DONE,FIN=DONE,RCSZ=8,STOR=SPACE,FIELD=(0,1)
                 LTORG
                SPACE EQU *
                """.formatted(sorts));
        assertThat(job(program, "// EXEC P").endedWith(status).console().contains("AT MOST 10 SORTS UNDER WAY"))
                .isEqualTo(status == 1);
    }

    @Test
    void aDeletedRecordOfAMergeIsNotTypedAndHasZeroInRegisterZero() {
        Run run = Assemblies.run(folder, "", """
         MR$OPN TABLE
        OPENED LA 1,LETTERS
         MG$REL
        NEXT MG$RET
         LR 2,1
         LTR 0,0
         BZ TYPE
         AP COUNT,=P'1'
        TYPE OPR (2),1
         LA 1,1(,2)
         CLI 0(1),C'*'
         BNE NEXT
         SR 1,1
         B NEXT
        DONE UNPK LETTERS(1),COUNT
         OI LETTERS,X'F0'
         OPR LETTERS,1
         EOJ
        COUNT DC P'0'
        LETTERS DC C'AAABCC*'
        TABLE MR$PRM IN=OPENED,FIN=DONE,RCSZ=1,STOR=(SPACE,8),FIELD=(0,1),MERGE=YES,DROC=DELETE
        SPACE DS D
        """);
        assertThat(Assemblies.typed(run.endedWith(0)))
                .filteredOn(line -> line.length() == 1)
                .containsExactly("A", "B", "C", "3");
        assertThat(run.file("J/log.txt")).contains("3 RECORDS MERGED, 3 DELETED");
    }

    @Test
    void workFilesMayHaveTheProgramsNamesAndTheCountsBeLeftOut() {
        String program = program("FIELD=(0,6),DISC=(NAMES,1),PRINT=CRITICAL", "NAMES DC CL8'MINE'\n");
        assertThat(job(program, "// DVC 90 // VOL SCRATCH // LFD MINE", "// EXEC P")
                        .endedWith(1)
                        .console())
                .contains("THE WORK FILE MINE MUST BE ON A DISC");
        assertThat(job(program, input(), OUTPUT + "TARGET", "// EXEC P")
                        .endedWith(0)
                        .file("J/log.txt"))
                .doesNotContain("U9S000");
    }

    @Test
    void aTableMayReserveAUnitAndResumeASortButNotAMerge() {
        volume("WORK01");
        assertThat(job(program("FIELD=(0,6),RESERV=SM03", ""), input(), WORK_TAPES, "// EXEC P")
                        .endedWith(1)
                        .console())
                .contains("DEMOUNT THE SCRATCH TAPE SM03");
        job(program("FIELD=(0,6),RESUME=(PASS,001)", ""), OUTPUT + "TARGET", WORK_TAPES, "// EXEC P")
                .endedWith(0);
        assertThat(records("PACK01", "SORTED")).isEqualTo(BY_NAME);
        assertThat(refused(program("FIELD=(0,6),MERGE=YES,RESUME=(PASS,001)", ""), "// EXEC P"))
                .contains("A MERGE CANNOT BE RESUMED");
    }
}
