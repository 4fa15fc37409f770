package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import univac.codes.Ebcdic;

class IndependentSortTest extends WithSorts {
    private static final String FRUIT = "PEAR 3|APPLE1|FIG  2|APPLE0";
    private static final String SORTED = "APPLE1|APPLE0|FIG  2|PEAR 3";
    private static final String BY_NAME = " SORT FIELDS=(1,5)";

    private String input() {
        return file("PACK01", "FRUIT", "--record 6 --block 12", FRUIT) + "SORTIN1";
    }

    @Test
    void withNoStatementsADiscFileIsSortedByItsLabelEvenOntoItself() {
        Run run = job(input(), assignment("PACK01", "FRUIT") + "SORTOUT", "// EXEC SORT")
                .endedWith(0);
        assertThat(records("PACK01", "FRUIT")).isEqualTo("APPLE0|APPLE1|FIG  2|PEAR 3");
        assertThat(run.file("J/log.txt")).contains("4 RECORDS SORTED, 0 DELETED");
    }

    @Test
    void anInputBeyondTheCountIsNamedAsNotRead() {
        String second = file("PACK01", "MORE", "--record 6 --block 12", "LIME 4") + "SORTIN2";

        Run run = job(input(), second, assignment("PACK01", "FRUIT") + "SORTOUT", step("SORT", BY_NAME));

        assertThat(run.endedWith(0).console()).contains("U9S311 SORTIN2 IS ASSIGNED BUT NOT READ; FILE=2");
        assertThat(records("PACK01", "FRUIT")).isEqualTo(SORTED);
    }

    @Test
    void allBadCardsAreListedAndTheOutputIsUntouched() {
        String output = file("REEL01", "OLD", "--record 6", "KEPT") + "SORTOUT";
        assertThat(refused(
                        input(),
                        output,
                        step(
                                "SORT",
                                " SORT FIELDS=(1,4,QQ,A),FILE=17",
                                "RECORD RCSZ=6",
                                " OPTION COLOUR=RED",
                                " OUTFIL BLKSIZE=(12")))
                .contains(
                        "CARD 6, COLUMN 19: THE FORMAT MUST BE CH,",
                        "CARD 6, COLUMN 30: FILE MUST BE A NUMBER FROM 1 TO 16",
                        "CARD 7, COLUMN 1: COLUMN 1 MUST BE BLANK",
                        "CARD 8, COLUMN 9: COLOUR IS NOT A KEYWORD OF OPTION",
                        "CARD 9, COLUMN 20: ')' IS MISSING");
    }

    @Test
    void aStatementGoesOnInMidWordAndLengthsCutAndFill() {
        String first = " ".repeat(55) + "SORT FIELDS=(1,0X\n" + " ".repeat(15) + "3,CH,D)";
        job(input(), OUTPUT + "SORTOUT", step("SORT", first, " RECORD LENGTH=(6,3,5)"))
                .endedWith(0);
        assertThat(Ebcdic.decode(get("PACK01", "SORTED", "--binary"))).isEqualTo("PEA  FIG  APP  APP  ");
    }

    @Test
    void aTagSortGivesAddressesAndKeys() {
        job(input(), OUTPUT + "SORTOUT", step("SORT", " SORT FIELDS=(6,1)", " OPTION ADDROUT=D"))
                .endedWith(0);
        assertThat(HexFormat.of().formatHex(get("PACK01", "SORTED", "--binary")))
                .isEqualTo("00000000000000040000f0" + "00000000000000020000f1" + "00000000000000030000f2"
                        + "00000000000000010000f3");
    }

    @Test
    void onePartitionIsSortedAndTheOthersAreCopied() {
        file("PACK01", "FRUIT.P3", "--record 2", "ZZ|YY");
        job(input(), OUTPUT + "SORTOUT", step("SORT", " SORT SORTP=(2,3),COPY=ALL", " OUTFIL NPTN=3,RCSZ=(5)"))
                .endedWith(0);
        assertThat(records("PACK01", "SORTED")).isEqualTo("PEAR|APPLE|FIG|APPLE");
        assertThat(records("PACK01", "SORTED.P2")).isEqualTo("YY|ZZ");
        assertThat(records("PACK01", "SORTED.P3")).isEmpty();
        job(assignment("PACK01", "SORTED") + "OLD", "// SCR OLD").endedWith(0);
        assertThat(Run.command("image", "list", volume("PACK01")).output()).doesNotContain("SORTED");
    }

    @Test
    void aTapeSortIsResumedWithoutItsInput() {
        volume("WORK01");
        String output = assignment("REEL01", "SORTED") + "SORTOUT";
        assertThat(job(input(), output.replace("SORTOUT", "*SORTOUT"), WORK_TAPES, step("SORT", BY_NAME))
                        .endedWith(1)
                        .console())
                .contains("RESUME=(PASS,001)");
        String again = step("SORT", BY_NAME, " RECORD RCSZ=6", " OPTION RESTART,CSPRAM=YES,RESERV=SM03");
        assertThat(refused(output, WORK_TAPES, again.replace("(1,5)", "(1,4)"), "// PARAM RESUME=(PASS,001)"))
                .contains("OTHER KEYS");
        assertThat(job(output, WORK_TAPES, again, "// PARAM RESUME=(PASS,001)")
                        .endedWith(0)
                        .console())
                .contains("DEMOUNT THE SCRATCH TAPE SM03");
        assertThat(records("REEL01", "SORTED")).isEqualTo(SORTED);
    }

    @Test
    void inputAndOutputExitsDeleteChangeAndInsert() {
        String first = module("FIRST", """
                 DC F'0'
                 B E15
                E15 LM 2,3,0(1)
                 LTR 2,2
                 BZ LAST
                 MVI 5(2),C'*'
                 CLI 0(2),C'F'
                 BNER 14
                 MVI 3(3),4
                 BR 14
                LAST MVC 3(1,3),ACTION
                 MVI ACTION,8
                 MVC 0(4,1),=A(NEW)
                 BR 14
                ACTION DC X'0C'
                NEW DC C'DATE +'
                """);
        String last = module("LAST", """
                 DC 2F'0'
                 B E35
                E35 LM 2,4,0(1)
                 LTR 2,2
                 BZ DONE
                 LTR 3,3
                 BZR 14
                 MVC 5(1,2),0(3)
                 BR 14
                DONE MVI 3(4),8
                 BR 14
                """);
        job(first, last, input(), OUTPUT + "SORTOUT", step("SORT", BY_NAME, " MODS PH1=(FIRST,,E15),PH3=(LAST,,E35)"))
                .endedWith(0);
        assertThat(records("PACK01", "SORTED")).isEqualTo("APPLE*|APPLEA|DATE A|PEAR D");
    }

    @Test
    void exitsCanTakeThePlaceOfBothFilesAndOfTheKeys() {
        String source = module("SOURCE", """
                 DC F'0'
                 B E15
                E15 L 3,4(,1)
                 L 2,NEXT
                 ST 2,0(,1)
                 MVI 3(3),8
                 CLI 0(2),C'*'
                 BER 14
                 MVI 3(3),12
                 LA 2,2(,2)
                 ST 2,NEXT
                 BR 14
                NEXT DC A(*+4)
                 DC C'B1A1C5B2A3*'
                """);
        String sink = module("SINK", """
                 DC 2F'0'
                 B E35
                E35 LM 2,4,0(1)
                 MVI 3(4),8
                 LTR 2,2
                 BZR 14
                 MVI 3(4),4
                 OPR (2),2
                 BR 14
                """);
        Run run = job(
                source,
                sink,
                module("DOWN", " CLC 0(1,12),0(11)\n BR 14\n"),
                module(
                        "ADD",
                        " PACK A,1(1,11)\n PACK B,1(1,12)\n AP A,B\n UNPK 1(1,11),A\n OI 1(11),X'F0'\n B 4(14)\nA DS P\nB DS P\n"),
                step(
                        "SORT",
                        " RECORD RCSZ=2",
                        " INPFIL EXIT",
                        " OUTFIL EXIT",
                        " MODS PH1=(SOURCE,,E15),PH3=(SINK,,E35),PH6=(DOWN,,E65),PH7=(ADD,,E75)"));
        assertThat(Assemblies.typed(run.endedWith(0))).containsSubsequence("C5", "B3", "A4");
    }

    @Test
    void aMergeCallsItsInputAndErrorExits() throws IOException {
        String exits = module("EXITS", """
                 DC F'0'
                 B E32
                 DC F'0'
                 B E38
                E32 L 2,0(,1)
                 MVI 1(2),C'-'
                 BR 14
                E38 OPR TEXT
                 BR 14
                TEXT DC C'BAD BLOCK'
                """);
        String cards = Jobs.job(
                "J",
                exits,
                file("REEL01", "ONE", "--record 2", "A|D") + "SORTIN1",
                "// DVC 91 // VOL DAMAGE // LFD SORTIN2",
                OUTPUT + "SORTOUT",
                step(
                        "SORT",
                        " MERGE FIELDS=(1,1)",
                        " RECORD RCSZ=2",
                        " OPTION LABEL=(S,S,U)",
                        " MODS PH3=(EXITS,,E32,E38)"));
        volume("PACK01");
        assertThat(deck(cards, "--mount", damagedReel()).endedWith(0).console()).contains("BAD BLOCK");
        assertThat(records("PACK01", "SORTED")).isEqualTo("A-|B-|D-|E-");
    }

    @Test
    void anUnreadableBlockCancelsTheSortUnlessItIsBypassedOrAnExitTakesIt() throws IOException {
        volume("PACK01");
        String mount = damagedReel();
        String files = "// DVC 91 // VOL DAMAGE // LFD SORTIN1\n" + OUTPUT + "SORTOUT\n";
        String plain = step("SORT", " RECORD RCSZ=2", " OPTION LABEL=(S,U)", " INPFIL BLKSIZE=2");
        assertThat(deck(Jobs.job("J", files + plain), "--mount", mount)
                        .endedWith(1)
                        .console())
                .contains("as bad");
        String exit = module("EXITS", " DC 2F'0'\n OPR TEXT\n BR 14\nTEXT DC C'BAD BLOCK'\n");
        String both = Jobs.job(
                "J",
                exit,
                files + plain.replace("BLKSIZE=2", "BYPASS"),
                plain.replace("INPFIL BLKSIZE=2", "MODS PH1=(EXITS,,E18)"));
        assertThat(deck(both, "--mount", mount).endedWith(0).console()).containsOnlyOnce("BAD BLOCK");
        assertThat(records("PACK01", "SORTED")).isEqualTo("BB|EE");
    }

    @Test
    void labelExitsWriteAndReadUserLabelsAndNonstandardOnes() {
        String writer = module("WRITER", " L 1,176(,1)\n MVC 0(8,1),=C'UHL1MINE'\n STC 0,8(,1)\n LBRET 1\n");
        String reader = module("READER", " L 2,176(,1)\n OPR (2),9\n LBRET 2\n");
        String input = input();
        String tape = assignment("REEL01", "BETWEEN");
        for (String kind : List.of("S", "N")) {
            Run run = deck(Jobs.job(
                    "J",
                    writer,
                    reader,
                    input,
                    tape + "SORTOUT",
                    step("SORT", " OPTION LABEL=(" + kind + ")", " MODS PH3=(WRITER,,E31)"),
                    tape + "SORTIN1",
                    OUTPUT + "SORTOUT",
                    step(
                            "SORT",
                            " SORT FIELDS=(6,1)",
                            " RECORD RCSZ=6",
                            " OPTION LABEL=(S," + kind + ")",
                            " MODS PH1=(READER,,E11)")));
            assertThat(Assemblies.typed(run.endedWith(0))).containsSubsequence("UHL1MINEO", "UHL1MINEF");
            assertThat(records("PACK01", "SORTED")).isEqualTo("APPLE0|APPLE1|FIG  2|PEAR 3");
        }
    }

    @Test
    void aFullDiscCallsTheWriteErrorExitAndSetsUpsi() {
        String exit = module("EXITS", " DC 4F'0'\n OPR TEXT\n BR 14\nTEXT DC C'NO ROOM'\n");
        Run run = job(
                exit,
                file("PACK01", "BIG", "--record 3000", "A|B|C") + "SORTIN1",
                "// DVC 50 // VOL PACK01 // EXT SQ,C,0,TRK,1\n// LBL SMALL // LFD SORTOUT",
                step("SORT,,,ABNORM=AFTER", " MODS PH3=(EXITS,,E39)"),
                "//AFTER SKIP SET,1",
                "// OPR 'UPSI IS CLEAR'",
                "//SET NOP");
        assertThat(run.endedWith(1).console()).contains("NO ROOM").doesNotContain("UPSI IS CLEAR");
    }

    @Test
    void aFaultInOwnCodeIsToldWithItsPlace() {
        Run run = job(module("WILD", " DC H'0'\n"), input(), OUTPUT + "SORTOUT", step("SORT", " MODS PH6=(WILD,,E65)"));
        assertThat(run.endedWith(1).console()).contains("U910", "WILD+000000");
    }

    @Test
    void smallLettersAndSequenceNumbersChangeNothingButTheCharacterToDelete() {
        String input = file("PACK01", "MIXED", "--record 2", "b1|B2|A3") + "SORTIN1";
        job(
                        input,
                        OUTPUT + "SORTOUT",
                        step("SORT", untidy(" SORT FIELDS=(2,1,CH,D)\n RECORD RCSZ=2,DEBLANK=(B,1)\n END")))
                .endedWith(0);
        assertThat(records("PACK01", "SORTED")).isEqualTo("A3|B2");
    }

    @Test
    void theCheckingStopsAfterAHundredErrors() {
        assertThat(refused(step("SORT", " X\n".repeat(100)))).contains("BECAUSE OF 100 ERRORS");
        assertThat(refused(step("SORT", " X\n".repeat(101)))).contains("BECAUSE OF MORE THAN 100 ERRORS");
    }

    @Test
    void aStatementHasAtMostAThousandCards() {
        String first = StringUtils.rightPad(" OPTION SORTWK=(1,", 71) + "X\n";
        String more = StringUtils.rightPad(" ".repeat(15) + "1,", 71) + "X\n";
        String last = " ".repeat(15) + "1)";
        job(input(), OUTPUT + "SORTOUT", step("SORT", first + more.repeat(998) + last))
                .endedWith(0);
        assertThat(refused(step("SORT", first + more.repeat(999) + last)))
                .contains("A STATEMENT HAS AT MOST 1000 CARDS");
    }

    @Test
    void reelsThatAreNotRewoundGoOnToTheirNextFiles() {
        file("REEL01", "ONE", "--record 1", "B|A");
        file("REEL01", "TWO", "--record 1", "D|C");
        String input = "// DVC 91 // VOL REEL01 // LFD SORTIN1";
        job(
                        input,
                        assignment("REEL02", "FIRST") + "SORTOUT",
                        step("SORT", " RECORD RCSZ=1", " INPFIL CLOSE=NORWD", " OUTFIL CLOSE=NORWD"),
                        assignment("REEL02", "SECOND") + "SORTOUT",
                        step("SORT", " RECORD RCSZ=1", " INPFIL OPEN=NORWD", " OUTFIL OPEN=NORWD"))
                .endedWith(0);
        assertThat(records("REEL02", "FIRST") + "/" + records("REEL02", "SECOND"))
                .isEqualTo("A|B/C|D");
    }

    @Test
    void aBlockPrefixGivesTheLengthAndIsPassedOverOnInput() {
        String tape = assignment("REEL01", "PREFIXED");
        job(
                        input(),
                        tape + "SORTOUT",
                        step("SORT", BY_NAME, " OUTFIL BUFOFF=4,BLKSIZE=22"),
                        tape + "SORTIN1",
                        OUTPUT + "SORTOUT",
                        step("SORT", BY_NAME, " RECORD RCSZ=6", " INPFIL BUFOFF=4"))
                .endedWith(0);
        assertThat(HexFormat.of().formatHex(get("REEL01", "PREFIXED", "--binary")))
                .matches("30303232.{36}30303130.{12}");
        assertThat(records("PACK01", "SORTED")).isEqualTo(SORTED);
    }

    @Test
    void aLengthThatFourDigitsCannotGiveIsRefused() {
        String files = input() + "\n" + assignment("REEL01", "ASCII") + "SORTOUT";
        assertThat(refused(files, step("SORT", " OUTFIL BUFOFF=4,BLKSIZE=10000")))
                .contains("AT MOST 9999 BYTES");
        assertThat(refused(files, step("SORT", " OUTFIL TYPE=D,RCSZ=10000"))).contains("AT MOST 9999 BYTES");
    }

    /** Mounts a SIMH reel without labels, whose second block of three is marked as bad. */
    private String damagedReel() throws IOException {
        String blocks = "02000000c2c202000000" + "02000080c3c302000080" + "02000000c5c502000000" + "00".repeat(8);
        return "DAMAGE="
                + Files.write(folder.resolve("damaged.tap"), HexFormat.of().parseHex(blocks));
    }

    @ParameterizedTest
    @ValueSource(strings = {"MC", "USQ"})
    void exit84GivesTheTablesOfAUsersSequence(String format) {
        String tables = module("TABLES", " DC A(BACK,BACK)\nBACK DC 256AL1(255-(*-BACK))\n");
        job(
                        tables,
                        input(),
                        OUTPUT + "SORTOUT",
                        step("SORT", " SORT FIELDS=(1,5," + format + ")", " MODS PH8=(TABLES,,E84)"))
                .endedWith(0);
        assertThat(records("PACK01", "SORTED")).isEqualTo("PEAR 3|FIG  2|APPLE1|APPLE0");
    }

    @Test
    void aMergeReadsAndWritesThePartitionsThatMergepNames() {
        file("PACK01", "ONE.P2", "--record 1", "A|C");
        job(
                        file("PACK01", "ONE", "--record 1", "X") + "SORTIN1",
                        file("PACK01", "TWO", "--record 1", "B") + "SORTIN2",
                        OUTPUT + "SORTOUT",
                        step("SORT", " MERGE MERGEP=(3,2,1)"))
                .endedWith(0);
        assertThat(records("PACK01", "SORTED.P3")).isEqualTo("A|B|C");
    }
}
