package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Assemblies.run;
import static univac.tests.Assemblies.typed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileMacrosTest {
    private static final String DISC = "// DVC RES // EXT MI,,1,CYL,1 // LBL WORK // LFD F";
    private static final String PRINTER = "// DVC 21 // LFD LIST";
    private static final String TAPE = "// DVC 90 // LFD F";

    @TempDir
    Path folder;

    @Test
    void cardsAreListedWithHeadingsAtOverflow() {
        String[] cards = IntStream.rangeClosed(1, 40).mapToObj(n -> "CARD " + n).toArray(String[]::new);
        Run run = run(folder, PRINTER, """
                 OPEN IN,LIST
                 BAL 14,HEAD
                MORE GET IN
                 PUT LIST,(2)
                 B MORE
                HEAD LR 9,14
                 CNTRL LIST,SK,7
                 CNTRL LIST,SP,,3
                 PUT LIST,TITLE
                 BR 9
                DONE CLOSE IN,LIST
                 EOJ
                IN DTFCD IOAREA1=BUF,IOREG=(2),EOFADDR=DONE
                LIST DTFPR BLKSIZE=80,IOAREA1=BUF,WORKA=YES,PRAD=2,PRINTOV=HEAD,CONTROL=YES
                TITLE DC CL80'TITLE'
                BUF DS CL80
                """, cards).endedWith(0);

        assertThat(run.file("J/LIST.txt"))
                .startsWith("TITLE\n\n\nCARD 1\n\nCARD 2\n")
                .containsPattern("CARD 28\n+\fTITLE\n\n\nCARD 29\n");
    }

    @Test
    void controlCharactersMoveThePaper() {
        Run run = run(folder, PRINTER, """
                 OPEN LIST
                 PUT LIST,A
                 PUT LIST,B
                 PUT LIST,C
                 PUT LIST,B
                 EOJ
                LIST DTFPR BLKSIZE=2,CTLCHR=DI,WORKA=YES
                A DC X'52',C'A'
                B DC X'01',C'B'
                C DC X'17',C'C'
                """).endedWith(0);

        assertThat(run.file("J/LIST.txt")).matches("\n\nB\nC\n*\fB\n");
    }

    @Test
    void variableRecordsOnDiscAreUpdatedInPlace() {
        Run run = run(folder, DISC + "\n// DVC RES // LBL WORK // LFD G", """
                 OPEN F
                 PUT F,ONE
                 PUT F,TWO
                 CLOSE F
                 OPEN G
                 GET G,W
                 MVI W+4,C'X'
                 PUT G,W
                 CLOSE G
                 OPEN G
                MORE GET G,W
                 LH 3,W
                 SH 3,=H'4'
                 OPR W+4,(3)
                 B MORE
                DONE EOJ
                F DTFSD TYPEFLE=OUTPUT,RECFORM=VARBLK,BLKSIZE=100,WORKA=YES
                G DTFSD UPDATE=YES,RECFORM=VARBLK,BLKSIZE=100,WORKA=YES,EOFADDR=DONE
                ONE DC H'7,0',C'ONE'
                TWO DC H'10,0',C'SECOND'
                W DS 50H
                """).endedWith(0);

        assertThat(typed(run)).containsExactly("XNE", "SECOND");
    }

    @Test
    void aReelIsMovedByCntrlAndBlocksAreCutShort() {
        Path reel = folder.resolve("blank.aws");
        Run.command("image", "create", reel).endedWith(0);
        String program = Assemblies.program("P", """
                 OPEN F
                 PUT F,=C'A'
                 PUT F,=C'B'
                 TRUNC F
                 PUT F,=C'C'
                 CNTRL F,WTM
                 PUT F,=C'D'
                 CLOSE F
                 OPEN G
                 GET G,W
                 RELSE G
                 GET G,W+1
                 CNTRL G,FSF
                 GET G,W+2
                 CNTRL G,REW
                 GET G,W+3
                 OPR W
                DONE EOJ
                F DTFMT TYPEFLE=OUTPUT,RECFORM=FIXBLK,RECSIZE=1,BLKSIZE=20
                G DTFMT RECFORM=FIXBLK,RECSIZE=1,BLKSIZE=20,EOFADDR=DONE
                W DS CL4
                """);
        String deck =
                Jobs.job("J", program, "// DVC 90 // VOL T1 // LFD F", "// DVC 90 // VOL T1 // LFD G", "// EXEC P");

        assertThat(typed(Run.jobs(folder, deck, "--mount", "T1=" + reel).endedWith(0)))
                .containsExactly("ACDA");
    }

    @Test
    void userLabelsAreWrittenAndReadBack() {
        Run run = run(folder, "// DVC 90 // VOL TAP001 // LFD F\n// DVC 90 // VOL TAP001 // LFD G", """
                 OPEN F
                 PUT F,=C'DATA'
                 CLOSE F
                 OPEN G
                MORE GET G,W
                 OPR W
                 B MORE
                MAKE STC 0,4(,1)
                 CLI 3(1),C'2'
                 BE LAST
                 LBRET 2
                LAST LBRET 1
                SHOW OPR (1),5
                 LBRET 2
                DONE EOJ
                F DTFMT TYPEFLE=OUTPUT,BLKSIZE=4,FILABL=STD,LABADDR=MAKE
                G DTFMT BLKSIZE=4,FILABL=STD,LABADDR=SHOW,EOFADDR=DONE
                W DS CL4
                """)
                .endedWith(0);

        assertThat(typed(run)).containsExactly("UHL1O", "UHL2O", "DATA", "UTL1F", "UTL2F");
    }

    @Test
    void aDirectFileIsReachedByNumberAndByKey() {
        Run run = run(folder, DISC, """
                 OPEN F
                 MVC BUF,=C'K5FIVE'
                 MVI AT+3,5
                 WRITE F,ID
                 MVC BUF,=C'K6SIX '
                 WRITE F,AFTER
                 MVI AT+3,5
                 READ F,ID
                 WAITF F
                 OPR BUF
                 MVI AT+3,1
                 READ F,KEY
                 MVC BUF+5(1),FOUND+3
                 OI BUF+5,C'0'
                 OPR BUF
                 READ F,ID
                 WAITF F
                 TM ERR+1,X'08'
                 BNO DONE
                 OPR =C'NO RECORD'
                DONE EOJ
                F DTFDA TYPEFLE=OUTPUT,BLKSIZE=6,IOAREA1=BUF,SEEKADR=AT,IDLOC=FOUND,ERRBYTE=ERR,KEYLEN=2,KEYARG=KEY
                AT DC F'0'
                FOUND DS F
                ERR DS H
                KEY DC C'K6'
                BUF DS CL6
                """).endedWith(0);

        assertThat(typed(run)).containsExactly("K5FIVE", "K6SIX6", "NO RECORD");
    }

    @Test
    void anIndexedFileIsLoadedAddedToAndRead() {
        Run run = run(folder, DISC + "\n// DVC RES // LBL WORK // LFD G", """
                 OPEN F
                 SETFL F
                 MVC W,=C'-10A'
                 WRITE F,NEWKEY
                 MVC W,=C'-30B'
                 WRITE F,NEWKEY
                 MVC W,=C'-20C'
                 WRITE F,NEWKEY
                 ENDFL F
                 CLOSE F
                 OPEN G
                 WRITE G,NEWKEY
                 WRITE G,NEWKEY
                 READ G,KEY
                 MVI W+3,C'Z'
                 WRITE G,KEY
                 MVC KEY,=C'15'
                 READ G,KEY
                 SETL G,GKEY
                MORE GET G,W
                 OPR W
                 B MORE
                WRONG OPR 6(1),2
                 BR 14
                DONE EOJ
                F DTFIS IOROUT=LOAD,RECSIZE=4,KEYLEN=2,KEYLOC=1,WORK1=W,ERROR=WRONG
                G DTFIS IOROUT=ADDRTR,TYPEFLE=RANSEQ,RECSIZE=4,KEYLEN=2,KEYLOC=1,WORK1=W,KEYARG=KEY,ERROR=WRONG,EOFADDR=DONE
                KEY DC C'30'
                W DS CL4
                """).endedWith(0);

        assertThat(typed(run)).containsExactly("21", "22", "23", "-20C", "-30Z");
    }

    @Test
    void oneRibServesAnInputAndAnOutputFile() {
        Run run = run(folder, DISC + ",,INIT\n// DVC 30 // LFD CARDS", """
                 USING CD$CDIB,1
                 VTOC CDIB=YES
                 OPEN CARDS,(BOTH),F,(BOTH),NONE,(BOTH)
                MORE DMINP CARDS,W
                 TM CD$IEOF,L'CD$IEOF
                 BO END
                 DMOUT F,W
                 DMOUT NONE,W
                 TM CD$ISUCC,L'CD$ISUCC
                 BO MORE
                 CANCEL
                END CLOSE F
                 OPEN F,(RANDOM)
                 LA 3,3
                BACK ST 3,AT
                 DMINP F
                 OPR (2),80
                 BCT 3,BACK
                 EOJ
                BOTH RIB BFSZ=512,RCSZ=80,IOA1=BUF,WORK=YES,RCFM=FIXBLK,OPTN=YES,MODE=SEQ
                RANDOM RIB BFSZ=512,RCSZ=80,IOA1=BUF,IORG=(2),MODE=RAN,SKAD=AT
                CARDS CDIB
                F CDIB
                NONE CDIB
                AT DS F
                W DS CL80
                BUF DS CL512
                """, "ONE", "TWO", "THREE")
                .endedWith(0);

        assertThat(typed(run)).containsExactly("THREE", "TWO", "ONE");
    }

    @Test
    void aCdibFileIsReadByItsSecondKey() {
        Run run = run(folder, DISC, """
                 USING CD$CDIB,1
                 VTOC CDIB=YES
                 OPEN F,(R)
                 DMOUT F,=C'1C'
                 DMOUT F,=C'3A'
                 DMOUT F,=C'2B'
                 DMINP F,W,RAN
                 DMDEL F
                 DMSEL F,RECORD,BOF,KREF2
                MORE DMINP F,W
                 TM CD$ISUCC,L'CD$ISUCC
                 BZ DONE
                 OPR W
                 B MORE
                DONE EOJ
                R RIB RCSZ=2,KEY1=(1,0),KEY2=(1,1,DUP),KARG=KEY,WORK=YES
                F CDIB
                KEY DC C'2'
                W DS CL2
                """).endedWith(0);

        assertThat(typed(run)).containsExactly("3A", "1C");
    }

    @Test
    void eachPartitionHasItsOwnBlocks() {
        Run run = run(folder, DISC.replace("MI", "ST"), """
                 OPEN F
                 PUT F,A
                 MVI B+3,1
                 MVC W,=C'WXYZ'
                 PUT F,B
                 PUT F,A
                 XC A(4),A
                MORE GET F,A
                 OPR W
                 B MORE
                DONE MVC W,=C'----'
                 GET F,B
                 OPR W
                 EOJ
                F DTFPF PCA1=A,PCA2=B,WAIT=YES
                A PCA BLKSIZE=4,IOAREA1=W,SEQ=YES,EODADDR=DONE
                B PCA BLKSIZE=2,IOAREA1=W,LACE=1,SIZE=10
                W DC C'ABCD'
                """).endedWith(0);

        assertThat(typed(run)).containsExactly("ABCD", "WXYZ", "WX--");
    }

    @Test
    void aRestartedProgramFindsItsFilesAsTheyWere() {
        String program = Assemblies.program("P", """
                 OPEN IN,F
                 GET IN,W
                 PUT F,W
                 CHKPT
                 LR 5,0
                 GET IN,W
                 PUT F,W
                 LTR 5,5
                 BNZ AGAIN
                 CANCEL
                AGAIN CLOSE F
                 OPEN G
                MORE GET G,W
                 OPR W
                 B MORE
                DONE EOJ
                IN DTFCD BLKSIZE=3,EOFADDR=DONE
                F DTFSD TYPEFLE=OUTPUT,RECFORM=FIXBLK,RECSIZE=3,BLKSIZE=30
                G DTFSD BLKSIZE=3,EOFADDR=DONE
                W DS CL3
                """);
        String steps = String.join(
                "\n", program, DISC, "// DVC RES // LBL WORK // LFD G", "// EXEC P", Jobs.data("ONE", "TWO"));
        Path site = folder.resolve("site");
        Run.jobs(folder, Jobs.job("J", steps), "--site", site).endedWith(1);

        Run restarted = Run.jobs(folder, Jobs.job("J", "// RST", steps), "--site", site);

        assertThat(typed(restarted.endedWith(0))).endsWith("ONE", "TWO");
    }

    @Test
    void anErrorWithNoRoutineCancelsTheJobWithItsCause() {
        Run run = run(folder, "", " OPEN F\nDONE EOJ\nF DTFSD BLKSIZE=80,EOFADDR=DONE\n");

        assertThat(run.endedWith(1).console())
                .contains("FILE F, STATUS 35: the job has no // LFD F", "AT LINE 4, OPEN");
    }

    @ParameterizedTest
    @ValueSource(strings = {"9400", "90/30"})
    void theExampleValuesItsStock(String model) throws IOException {
        Run run = Run.jobs(folder, Files.readString(Path.of("../examples/stock.jcl")), "--model", model);

        assertThat(run.endedWith(0).console()).contains("OUT OF ORDER: NO. 1015");
        assertThat(run.file("STOCK/REPORT.txt"))
                .containsIgnoringWhitespaces(
                        "1020 WING NUT 28.00 1030 BALL BEARING MISPUNCHED 1040 DRIVE BELT 1,485.00")
                .containsIgnoringWhitespaces("TOTAL 1,657.00");
    }

    @Test
    void wrongKeywordsAreNamed() {
        Run run = run(folder, "", " EOJ\nF DTFMT BLKSIZE=80,RECFORM=SPANNED,ASCII=YES\n");

        assertThat(run.endedWith(1).console())
                .contains("not SPANNED", "ASCII=YES is not supported", "EOFADDR must be given");
    }

    @Test
    void channelProgramsReachTheReaderThePrinterAndATape() {
        Run run = run(folder, PRINTER + "\n// DVC 30 // LFD CARDS\n" + TAPE, """
                 RDFCB CARDS
                 RDFCB LIST
                 RDFCB F
                 EXCP READ
                 WAIT READ
                 EXCP TAPE
                 WAIT TAPE
                 EXCP PRINT
                 WAIT PRINT
                 EXCP READ
                 WAIT READ,DONE
                 CANCEL
                DONE EOJ
                CARDS PIOCB
                LIST PIOCB
                F PIOCB
                READ CCB CARDS,READING
                TAPE CCB F,CHAIN
                PRINT CCB LIST,PRINTING
                READING BCW X'02',CARD,,80
                PRINTING BCW X'09',LINE,,80
                CHAIN CCW X'01',CARD,X'40',80
                 CCW X'07',0,X'60',1
                 CCW X'02',LINE,0,80
                CARD DS CL80
                LINE DS CL80
                """, "BY HAND")
                .endedWith(0);

        assertThat(run.lines("J/LIST.txt")).containsExactly("BY HAND");
    }

    @Test
    void aChannelProgramWritesOnlyWithinItsFile() {
        Run run = run(folder, DISC, """
                 RDFCB F
                 MVC SEEK+2(4),F+16
                 MVC COUNT(4),F+16
                 EXCP C
                 WAIT C
                 OPR =C'OWN TRACK WRITTEN'
                 XC SEEK,SEEK
                 EXCP C
                 WAIT C
                 EOJ
                F PIOCB
                C CCB F,CHAIN
                CHAIN CCW X'07',SEEK,X'40',6
                 CCW X'31',SEEK+2,X'40',5
                 CCW X'08',*-8,0,1
                 CCW X'1D',COUNT,0,12
                SEEK DC XL7'0'
                COUNT DC XL4'0',X'01000004',C'DATA'
                """);

        assertThat(run.endedWith(1).console()).containsSubsequence("OWN TRACK WRITTEN", "U957", "THE JOB MAY NOT");
    }

    @Test
    void aNonIndexedFileIsReachedInSequenceAndByNumber() {
        Run run = run(folder, DISC + "\n// DVC RES // LBL WORK // LFD G\n// DVC RES // EXT NI,,1,CYL,1 // LFD D", """
 OPEN F
 PUT F,=C'ONE'
 PUT F,=C'TWO'
 PUT F,=C'END'
 CLOSE F
 OPEN G
 READ G,ID
 WAITF G
 OPR W
 MVC W,=C'NEW'
 WRITE G,ID
 GET G,W
 OPR W
                 MVI N+3,2
                 READ G,ID
                 OPR W
                 CLOSE G
 OPEN D
 WRITE D,ID
 MVC W,=C'AFT'
 WRITE D,AFTER
 CLOSE D
 MVC G+8(1),=C'D'
 OPEN G
MORE GET G,W
 OPR W
 B MORE
DONE EOJ
F DTFNI TYPEFLE=OUTPUT,RECFORM=FIXBLK,RECSIZE=3,BLKSIZE=6,WORKA=YES
G DTFNI UPDATE=YES,RECFORM=FIXBLK,RECSIZE=3,BLKSIZE=6,IOAREA1=W,SEEKADR=N,READID=YES,WRITEID=YES,EOFADDR=DONE
D DTFNI TYPEFLE=OUTPUT,BLKSIZE=3,IOAREA1=W,SEEKADR=N,WRITEID=YES,AFTER=YES
N DC F'2'
W DS CL3
""")
                .endedWith(0);

        assertThat(typed(run)).containsExactly("TWO", "END", "NEW", "NEW", "AFT");
    }

    @Test
    void whatDtfmiWritesDtfirReadsAndUpdates() {
        Run run = run(folder, DISC + "\n// DVC RES // LBL WORK // LFD G", """
 OPEN F
 PUT F,=C'X2B'
 PUT F,=C'Y1A'
 DMOUT F,=C'Z3C'
 CLOSE F
 OPEN G
 DMINP G,W,RAN
 MVI W+2,C'*'
 PUT G,W
 MVI K,C'9'
 DMINP G,W,RAN
 DMSEL G,RECORD,BOF
MORE GET G,W
 OPR W
 B MORE
WRONG LR 9,14
 OPR GC+2,2
 BR 9
DONE EOJ
F DTFMI TYPE=OUTPUT,RCSZ=3,KEY1=(1,1),KEY2=(1,0,DUP),WORK=YES
G DTFIR UPDT=YES,RCSZ=3,KLEN=1,KLOC=1,KARG=K,WORK=YES,EOFA=DONE,ERRO=WRONG
K DC C'2'
W DS CL3
""").endedWith(0);

        assertThat(typed(run)).containsExactly("23", "Y1A", "X2*", "Z3C");
    }

    @Test
    void aDtfirWithNoKeyIsReachedByNumber() {
        Run run = run(folder, DISC + "\n// DVC RES // LBL WORK // LFD G", """
 OPEN F
 PUT F,=C'ONE'
 PUT F,=C'TWO'
 CLOSE F
 OPEN G
 GET G,W
 OPR W
 EOJ
F DTFIR TYPE=OUTPUT,RCSZ=3,WORK=YES
G DTFIR TYPE=INPUT,MODE=RAN,SKAD=N,RCSZ=3,WORK=YES
N DC F'2'
W DS CL3
""").endedWith(0);

        assertThat(typed(run)).containsExactly("TWO");
    }

    @Test
    void feovGoesOnToTheNextReel() {
        String reels = "// DVC 90 // VOL TAP001,TAP002 // LBL T // LFD ";
        Run run = run(folder, reels + "F\n" + reels + "G", """
 OPEN F
 PUT F,=C'ONE'
 PUT F,=C'TWO'
 FEOV F
 PUT F,=C'FAR'
 CLOSE F
 OPEN G
 GET G,W
 OPR W
 FEOV G
MORE GET G,W
 OPR W
 B MORE
DONE EOJ
F DTFMT TYPEFLE=OUTPUT,FILABL=STD,BLKSIZE=3,WORKA=YES
G DTFMT FILABL=STD,BLKSIZE=3,WORKA=YES,EOFADDR=DONE
W DS CL3
""").endedWith(0);

        assertThat(typed(run)).containsExactly("ONE", "FAR");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ",12,HEAD"})
    void prtovActsOnceTheOverflowLineIsPassed(String routine) {
        Run run = run(folder, "// DVC 21 // VFB LENGTH=6,OVF=4 // LFD LIST", """
 OPEN LIST
 LA 3,7
MORE PRTOV LIST%s
 PUT LIST,=C'A'
 BCT 3,MORE
 EOJ
HEAD LR 9,14
 CNTRL LIST,SK,7
 PUT LIST,=C'H'
 BR 9
LIST DTFPR BLKSIZE=1,WORKA=YES,PRINTOV=YES,CONTROL=YES
""".formatted(routine))
                .endedWith(0);

        assertThat(run.file("J/LIST.txt"))
                .isEqualTo(routine.isEmpty() ? "A\nA\nA\n\fA\nA\nA\n\fA\n" : "A\nA\nA\n\fH\nA\nA\n\fH\nA\nA\n");
    }
}
