package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Assemblies.typed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.codes.Ebcdic;

/** The 8410's DTFSA, DTFDA and DTFIA. */
class SectorMacrosTest {
    private static final String LABELS =
            "D DC C'000000'\nF DC C'PARTFILE'\nG DC C'0001'\nV DC C'00'\nB DS CL165\nW DS CL165\n";
    private static final String IDENTITY = "CRDT=D,FLID=F,GENO=G";
    private static final String FIRST = "// DVC 50 // VOL ONE // EXT %s\n// LBL PARTFILE // LFD LU01";
    private static final String BOTH =
            FIRST + "\n" + FIRST.replace("ONE", "TWO").replace("LU01", "LU02");
    private static final String SEQUENTIAL = " DTFSA " + IDENTITY + ",XPDT=D,VOLN=V,DEVA=01,IOA1=B,";
    private static final String INDEXED =
            " DTFIA " + IDENTITY + ",DEV1=01,ERRO=BAD,KLEN=4,KLOC=0,RCSZ=50,RCFM=BLK,PROC=9200,IOA2=B,WORK=W,";
    private static final String LOADING = "L" + INDEXED + "IORT=LOAD,XPDT=D,DTAR=FULL,SQCH=ORDER,DVNO=%s\n";
    private static final String ADDING = INDEXED + "IORT=ADDRTR,IOA1=B,KARG=W,ADAR=FULL,DUPR=TWICE,RTRV=NONE,DVNO=%s,";
    private static final String EXITS = """
            TWICE OPR =C'DUPR'
             LH 14,0(,15)
             BR 14
            NONE OPR =C'RTRV'
             BR 14
            ORDER OPR =C'SQCH'
             BR 14
            BAD OPR =C'ERRO'
             BR 14
            """;

    @TempDir
    Path folder;

    private Path disc;

    @BeforeEach
    void makeDiscs() {
        disc = folder.resolve("one.8410");
        Run.command("image", "create", disc, "--type", "8410", "--serial", "ONE")
                .endedWith(0);
        Run.command("image", "create", folder.resolve("two.8410"), "--type", "8410", "--serial", "TWO")
                .endedWith(0);
    }

    private Run run(String assignments, String statements, String... replies) {
        List<Object> options = new ArrayList<>(List.of("--mount", disc, "--mount", folder.resolve("two.8410")));
        Stream.of(replies).forEach(reply -> options.addAll(List.of("--reply", reply)));
        String deck = Jobs.job("J", Assemblies.program("DEMO", statements + LABELS), assignments, "// EXEC DEMO");
        return Run.jobs(folder, deck, options.toArray());
    }

    private void putParts() {
        String parts =
                IntStream.rangeClosed(1, 50).mapToObj("P%03d\n"::formatted).collect(Collectors.joining());
        Run.command(
                        "image",
                        "put",
                        disc,
                        "PARTFILE",
                        Run.write(folder.resolve("parts.txt"), parts),
                        "--record",
                        "80",
                        "--block",
                        "80")
                .endedWith(0);
    }

    private Run onParts(String statements, String... replies) {
        return run("// DVC 50 // VOL ONE // LFD LU01", statements, replies);
    }

    @Test
    void aDirectRecordComesWithItsAddress() {
        putParts();
        String program = " OPEN P\n GET P,W\n DC CL6'%s'\n OPR W+1,8\n CLOSE P\n EOJ\nT DS CL24\n" + "P DTFDA "
                + IDENTITY + ",DEV1=01,NODV=1,TABL=T,XPDT=D\n";

        assertThat(typed(onParts(program.formatted("000046")).endedWith(0))).containsExactly("0100P046");
        assertThat(onParts(program.formatted("000051")).endedWith(1).console()).contains("HALT 241F");
    }

    @Test
    void noCheckpointIsTakenWhileAFileIsOpen() {
        putParts();
        Run run = onParts(" OPEN S\n CHKPT\n CANCEL (0)\nS" + SEQUENTIAL + "EOFA=W\n");

        assertThat(run.console()).contains("WITH CODE 2");
    }

    @Test
    void theOperatorMayIgnoreAFailedLabelCheck() {
        putParts();
        String program =
                " MVI G,C'9'\n OPEN S\n GET S,W\n OPR W,4\n OPR G\nDONE EOJ\nS" + SEQUENTIAL + "RCSZ=80,EOFA=DONE\n";

        assertThat(onParts(program, "RETRY", "IGNORE").endedWith(0).console())
                .containsSubsequence("HALT 2318", "GENERATION IS 0001", "HALT 2318", "P001", "0001");
        onParts(program, "CANCEL").endedWith(1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            GET S,W                          ; 2317
            OPEN S,S                         ; 2312
            OPEN S| PUT S,W                  ; 231B
            OPEN U| GET U,W| PUT U,W| PUT U,W ; 231F
            OPEN O| GET O,W                  ; 231C
            OPEN O|MORE PUT O,W| B MORE      ; 231A
            MVI F,0| OPEN S                  ; 2314
            MVI D,0| OPEN O                  ; 2311
            """)
    void sequentialHalts(String statements, String display) {
        putParts();
        Run run = onParts(" " + statements.replace('|', '\n') + "\nDONE EOJ\n" + "S" + SEQUENTIAL + "EOFA=DONE\n" + "U"
                + SEQUENTIAL + "EOFA=DONE,UPDT=YES,IOA2=B\n" + "O" + SEQUENTIAL + "TYPE=OUTPUT\n");

        assertThat(run.endedWith(1).console()).contains("HALT " + display);
    }

    @Test
    void blockedRecordsGoOnToASecondVolumeAndAreUpdated() {
        Run run = run(
                BOTH.replace("%s", "SQ,,0,BLK,(160,1)"),
                """
                 OPEN O
                 PUT O,=CL80'A'
                 PUT O,=CL80'B'
                 PUT O,=CL80'C'
                 CLOSE O
                 OPEN U
                 GET U,W
                 GET U,W
                 PUT U,=CL80'Z'
                 CLOSE U
                 OPEN U
                MORE GET U,W
                 OPR W,1
                 B MORE
                NEXT OPR =C'EOVA'
                 BR 14
                DONE EOJ
                """ + "O" + SEQUENTIAL + "TYPE=OUTPUT,RCSZ=80,BLCK=YES\n" + "U" + SEQUENTIAL
                        + "RCSZ=80,BLCK=YES,UPDT=YES,IOA2=B,EOFA=DONE,EOVA=NEXT\n");

        assertThat(typed(run.endedWith(0))).endsWith("A", "Z", "EOVA", "C");
        assertThat(run.console()).contains("HALT 2310");
    }

    @Test
    void anIndexedFileIsStaggeredAndTakesItsExits() throws IOException {
        String loads = Stream.of("0010", "0020", "0030", "0040", "0050", "0060", "0055")
                .map(" MVC W(4),=C'%s'\n WRITE L,NEWKEY\n"::formatted)
                .collect(Collectors.joining());
        Run run = run(
                FIRST.formatted("IS,,0,CYL,1"),
                " OPEN L\n" + loads + """
                 CLOSE L
                 OPEN R
                 MVC W(4),=C'0025'
                 WRITE R,NEWKEY
                 MVC W(4),=C'0020'
                 WRITE R,NEWKEY
                 MVC W(4),=C'0035'
                 READ R,KEY
                 MVC W(4),=C'0030'
                 READ R,KEY
                 MVI W+4,C'!'
                 WRITE R,KEY
                 CLOSE R
                 OPEN S
                MORE GET S,W
                 OI W+4,C' '
                 OPR W,5
                 B MORE
                FULL CANCEL
                DONE EOJ
                """ + EXITS + LOADING.formatted(1) + "R" + ADDING.formatted(1)
                        + "TYPE=RANDOM,UPDT=YES\n" + "S"
                        + ADDING.formatted(1) + "EOFA=DONE\n");

        assertThat(typed(run.endedWith(0)))
                .containsExactly("SQCH", "DUPR", "RTRV", "0010", "0020", "0025", "0030!", "0040", "0050", "0060");
        byte[] image = Files.readAllBytes(disc);
        assertThat(Ebcdic.decode(image, 55 * 160, 4)).isEqualTo("0030");
        assertThat(Ebcdic.decode(image, 73 * 160 + 9, 4)).isEqualTo("0010");
        Path records = disc.resolveSibling("records");
        Run.command("image", "get", disc, "PARTFILE", records, "--binary").endedWith(0);
        assertThat(Ebcdic.decode(Files.readAllBytes(records)).replaceAll("(?s)(.{4}).{46}", "$1 "))
                .isEqualTo("0010 0020 0025 0030 0040 0050 0060 ");
    }

    /** Loads the multiples of 20 over two volumes, and adds others in a scattered order until the overflow is full. */
    @Test
    void scatteredAdditionsComeBackInOrder() {
        Run run = run(
                BOTH.replace("%s", "IS,,0,CYL,1"),
                """
                 OPEN L
                LOAD AP N,=P'20'
                 BAL 9,KEY
                 WRITE L,NEWKEY
                 B LOAD
                FULL AP STAGE,=P'1'
                 CP STAGE,=P'1'
                 BH LIST
                 CLOSE L
                 OPEN S
                ADD AP N,=P'2711'
                 CP N,=P'6000'
                 BL *+10
                 SP N,=P'5999'
                 BAL 9,KEY
                 WRITE S,NEWKEY
                 MVI W+4,C'+'
                 OPR W,5
                 B ADD
                LIST CLOSE S
                 OPEN S
                MORE GET S,W
                 OPR W,4
                 B MORE
                KEY UNPK W(4),N
                 OI W+3,C'0'
                 BR 9
                DONE EOJ
                N DC PL3'0'
                STAGE DC P'0'
                 DS 0H
                """ + EXITS + LOADING.formatted("2,DEV2=02") + "S" + ADDING.formatted("2,DEV2=02") + "EOFA=DONE\n");

        List<String> keys = typed(run.endedWith(0)).stream()
                .filter(line -> line.matches("\\d+"))
                .toList();
        Set<String> expected = new TreeSet<>();
        IntStream.rangeClosed(1, 270).forEach(n -> expected.add("%04d".formatted(20 * n)));
        typed(run).stream().filter(line -> line.endsWith("+")).forEach(line -> expected.add(line.substring(0, 4)));
        assertThat(keys).hasSizeGreaterThan(270 + 110).containsExactlyElementsOf(expected);
    }

    @Test
    void aFailedWriteGoesToErroWhichMustReturn() {
        String tables =
                "FULL CANCEL\nDONE EOJ\n" + EXITS + LOADING.formatted(1) + "S" + ADDING.formatted(1) + "EOFA=DONE\n";
        run(FIRST.formatted("IS,,0,CYL,1"), " OPEN L\n EOJ\n" + tables).endedWith(0);
        String readOnly = "// DVC 50 // VOL ONE // LFD *LU01";
        String program = " OPEN S\n WRITE S,NEWKEY\n OPR =C'BACK'\n EOJ\n" + tables;

        assertThat(run(readOnly, program, "IGNORE").endedWith(0).console())
                .containsSubsequence("HALT 2510", "ERRO", "BACK");
        assertThat(run(readOnly, program.replace("BAD OPR =C'ERRO'", "BAD CLOSE S"), "IGNORE")
                        .endedWith(1)
                        .console())
                .contains("HALT 251C");
    }

    @Test
    void theDtfsHaveTheirOwnDiagnostics() {
        Run run = onParts(" EOJ\n DISIO ADD=YES\nS DTFSA DEVA=64,RCSZ=200\nI DTFIA DEV1=01,DVNO=1,KLEN=41,SQCH=W\n");

        assertThat(run.endedWith(1).console())
                .contains("LABEL-INFO-INCORRECT", "EOFA-NOT-SPECIFIED", "DEVICE 1 IS INCORRECTLY SPECIFIED");
        assertThat(run.file("J/PRNTR.txt"))
                .contains("RCSZ-TRUNCATED-TO-MAX-160", "KLEN-INVALID-OR-MISSING-40-USED", "SQCH-INVALID-IGNORED");
    }

    /** Writes A, B and C on the first disc, and D and E on the second. */
    private void writeTwoVolumes() {
        String puts = "ABCDE".chars().mapToObj(" PUT O,=CL80'%c'\n"::formatted).collect(Collectors.joining());
        run(
                        BOTH.replace("%s", "SQ,,0,BLK,(160,3)"),
                        " OPEN O\n" + puts + " CLOSE O\n EOJ\nO" + SEQUENTIAL + "TYPE=OUTPUT,RCSZ=80\n")
                .endedWith(0);
    }

    private static String listing(String keywords) {
        return " OPEN S\nMORE GET S,W\n OI W,C' '\n OPR W,1\n B MORE\nDONE OPR =C'EOF'\n EOJ\nS" + SEQUENTIAL
                + "RCSZ=80,EOFA=DONE" + keywords + "\n";
    }

    @Test
    void aMissingVolumeIsNotTheEndOfTheFile() {
        writeTwoVolumes();

        Run run = onParts(listing("")).endedWith(1);
        assertThat(typed(run)).startsWith("A", "B", "C").doesNotContain("EOF");
        assertThat(run.console()).contains("HALT 2310", "NO 8410 WITH // LFD LU02");

        String copy = Jobs.job("J", Jobs.copier(), Jobs.print("// DVC 50 // VOL ONE // LBL PARTFILE"));
        assertThat(Run.jobs(folder, copy, "--mount", disc).endedWith(1).console())
                .contains("goes on to another disc");
        assertThat(Run.command("image", "get", disc, "PARTFILE", folder.resolve("part.txt"))
                        .endedWith(0)
                        .console())
                .contains("goes on to another disc");
    }

    @Test
    void aFileThatJustFillsItsDiscDoesNotGoOnToAnOldSecondVolume() {
        writeTwoVolumes();
        String both = BOTH.replace("%s", "SQ,,0,BLK,(160,3)");
        run(
                        both,
                        " OPEN O\n" + " PUT O,=CL80'N'\n".repeat(3) + " CLOSE O\n EOJ\nO" + SEQUENTIAL
                                + "TYPE=OUTPUT,RCSZ=80\n")
                .endedWith(0);

        assertThat(typed(run(both, listing("")).endedWith(0))).containsExactly("N", "N", "N", "EOF");
    }

    @Test
    void volnChoosesALaterVolume() {
        writeTwoVolumes();

        Run run = run(BOTH.replace("%s", "SQ,,0,BLK,(160,3)"), " MVI V+1,C'1'\n" + listing(""));
        assertThat(typed(run.endedWith(0))).containsExactly("D", "E", "EOF");
    }

    @Test
    void anIndexedFileWithAVolumeLeftOutFailsItsLabelCheck() {
        String exits = "FULL CANCEL\nDONE EOJ\n" + EXITS;
        run(BOTH.replace("%s", "IS,,0,CYL,1"), " OPEN L\n EOJ\n" + exits + LOADING.formatted("2,DEV2=02"))
                .endedWith(0);

        Run run = onParts(" OPEN S\n EOJ\n" + exits + "S" + ADDING.formatted(1) + "EOFA=DONE\n", "CANCEL");
        assertThat(run.endedWith(1).console()).contains("HALT 2519", "MORE VOLUMES THAN DVNO=1");
    }

    @Test
    void theLinksOfASequentialFileDoWhatItsMacrosDo() {
        Run run = run(
                FIRST.formatted("SQ,,0,CYL,1"), """
                 BAL 14,O
                 MVC W(4),=C'LINK'
                 BAL 14,O+16
                 DC Y(W)
                 BAL 14,O+4
                 XC W(4),W
                 BAL 14,S
                MORE BAL 14,S+8
                 DC Y(W)
                 OPR W,4
                 B MORE
                DONE OPR S-2,1
                 BAL 14,S+4
                 CLI S-1,X'FF'
                 BE *+6
                 DC H'0'
                 EOJ
                """ + "O" + SEQUENTIAL + "TYPE=OUTPUT\nS" + SEQUENTIAL + "EOFA=DONE\n");

        assertThat(typed(run.endedWith(0))).containsExactly("LINK", "S");
    }

    @Test
    void theLinksOfAnIndexedFileDoWhatItsMacrosDo() {
        Run run = run(
                FIRST.formatted("IS,,0,CYL,1"),
                """
                 BAL 14,L
                 MVC W(5),=C'0010A'
                 BAL 14,L+12
                 MVC W(5),=C'0020B'
                 BAL 14,L+12
                 BAL 14,L+4
                 BAL 14,R
                 BAL 14,R+8
                 MVI W+4,C'Z'
                 BAL 14,R+16
                 MVC W(4),=C'0015'
                 BAL 14,R+8
                 BAL 14,R+4
                 BAL 14,S
                 MVC W(5),=C'0020 '
                 BAL 14,S+20
                MORE BAL 14,S+8
                 DC Y(W)
                 OPR W,5
                 B MORE
                FULL CANCEL
                DONE EOJ
                """ + EXITS + LOADING.formatted(1) + "R" + ADDING.formatted(1) + "TYPE=RANDOM,UPDT=YES\nS"
                        + ADDING.formatted(1) + "EOFA=DONE\n");

        assertThat(typed(run.endedWith(0))).containsExactly("RTRV", "0020Z");
    }

    /** The file has sectors 0055 to 0057, and the image ends before the last. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ''           ; 1 ; P,P
            ,ERRO=IGNORE ; 0 ; P,P,,EOF
            ,ERRO=SKIP   ; 0 ; P,P,EOF
            ,ERRO=BAD    ; 0 ; P,P,10057,,EOF
            """)
    void aSectorThatCannotBeReadGoesWhereErroSays(String keyword, int status, String lines) throws IOException {
        Run.command(
                        "image",
                        "put",
                        disc,
                        "PARTFILE",
                        Run.write(folder.resolve("three.txt"), "P\nP\nP\n"),
                        "--record",
                        "80",
                        "--block",
                        "80")
                .endedWith(0);
        Files.write(disc, Arrays.copyOf(Files.readAllBytes(disc), 57 * 160));

        Run run = onParts(listing(keyword) + "BAD LA 1,4(,15)\n OPR (1),5\n BR 14\n");
        assertThat(typed(run.endedWith(status))).startsWith(lines.split(","));
        assertThat(run.console().contains("HALT 2316")).isEqualTo(status == 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            ''           ; HALT 2416
            ,ERRO=IGNORE ; GONE ON
            ,ERRO=BAD    ; 10057
            """)
    void aDirectRecordThatCannotBeReadGoesWhereErroSays(String keyword, String outcome) throws IOException {
        putParts();
        Files.write(disc, Arrays.copyOf(Files.readAllBytes(disc), 57 * 160));

        String program =
                " OPEN P\n GET P,W\n DC CL6'000003'\n OPR =C'GONE ON'\n EOJ\nBAD LA 1,4(,15)\n OPR (1),5\n EOJ\nT DS CL24\nP DTFDA "
                        + IDENTITY + ",DEV1=01,NODV=1,TABL=T,XPDT=D" + keyword + "\n";
        assertThat(onParts(program).console()).contains(outcome);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            GET P,W| DC CL6'000001' ; 2417
            OPEN P,P                ; 2412
            MVI F,0| OPEN P         ; 2414
            MVI G,0| OPEN P         ; 2418
            OPEN U|MORE GET U,W| B MORE|DONE PUT U,W ; 2319
            OPEN K| GET K,W         ; 231E
            """)
    void directHaltsAndLateSequentialOnes(String statements, String display) {
        putParts();
        String tables = "T DS CL24\nP DTFDA " + IDENTITY + ",DEV1=01,NODV=1,TABL=T,XPDT=D\nU" + SEQUENTIAL
                + "EOFA=DONE,UPDT=YES,IOA2=B\nK" + SEQUENTIAL + "EOFA=DONE,RCSZ=40,BLCK=YES\n";
        String end = statements.contains("DONE") ? "\n EOJ\n" : "\nDONE EOJ\n";

        assertThat(onParts(" " + statements.replace('|', '\n') + end + tables)
                        .endedWith(1)
                        .console())
                .contains("HALT " + display);
    }

    /** Each program has loaded one record, and closed the file again. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            OPEN S| PUT S,W                    ; ''                                ; 2511
            GET S,W                            ; ''                                ; 2512
            OPEN S| READ S,KEY                 ; ''                                ; 2513
            MVI S+36,9| OPEN S                 ; ''                                ; 2515
            MVI F,0| OPEN S                    ; ''                                ; 2518
            MVI G,0| OPEN S                    ; ''                                ; 2519
            MVI D,0| OPEN L                    ; ''                                ; 251A
            EOJ                                ; DISIO BLK=YES                     ; 2514
            EOJ                                ; DISIO LOAD=YES                    ; 2514
            EOJ                                ; DISIO LOAD=YES,BLK=YES,HSPD=YES   ; 251D
            EOJ                                ; DISA1 ADD=YES,BLK=YES             ; 251D
            OPEN S| WRITE S,NEWKEY             ; DISMN LOAD=YES                    ; 2514
            OPEN S| GET S,W                    ; DISOC LOAD=YES,READ=NO            ; 2514
            OPEN S| GET S,W| PUT S,W           ; DISIO LOAD=YES,BLK=YES            ; 2514
            OPEN S| SETL S,KEY                 ; DISRD ADD=YES,BLK=YES,SETL=NO     ; 2514
            OPEN S| GET S,W| PUT S,W| CANCEL 7 ; DISIO LOAD=YES,BLK=YES,UPDT=YES   ; CODE 7
            """)
    void indexedHalts(String statements, String routine, String outcome) {
        String program = " OPEN L\n MVC W(4),=C'0001'\n WRITE L,NEWKEY\n CLOSE L\n " + statements.replace('|', '\n')
                + "\nFULL EOJ\nDONE EOJ\n" + EXITS + LOADING.formatted(1) + "S" + ADDING.formatted(1)
                + "EOFA=DONE,UPDT=YES\n" + (routine.isEmpty() ? "" : " " + routine + "\n");

        assertThat(run(FIRST.formatted("IS,,0,CYL,1"), program).endedWith(1).console())
                .contains(" " + outcome);
    }

    @Test
    void anIndexedFileNeedsAVolumeLabelAndItsOwnKindOfFile() throws IOException {
        putParts();
        String program = " OPEN S\nFULL EOJ\nDONE EOJ\n" + EXITS + "S" + ADDING.formatted(1) + "EOFA=DONE\n";
        assertThat(onParts(program).console()).contains("HALT 251B");

        byte[] image = Files.readAllBytes(disc);
        Arrays.fill(image, 0, 160, (byte) 0);
        Files.write(disc, image);
        String deck = Jobs.job(
                "J", Assemblies.program("DEMO", program + LABELS), "// DVC 50 // VOL ONE // LFD LU01", "// EXEC DEMO");
        assertThat(Run.jobs(folder, deck, "--mount", "ONE=" + disc).console()).contains("HALT 2517");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            DSDIO INPT=NO,UPDT=NO ; EOFA=W                 ; INPUT FILES
            DSDS1 OUPT=NO         ; TYPE=OUTPUT            ; OUTPUT FILES
            DSDIO WORK=NO         ; TYPE=WORK              ; WORK FILES
            DSDS2 UPDT=NO         ; EOFA=W,UPDT=YES,IOA2=B ; UPDATING
            """)
    void aSequentialFileNeedsItsPartOfTheRoutine(String routine, String keywords, String part) {
        Run run = onParts(" OPEN S\n EOJ\n " + routine + "\nS" + SEQUENTIAL + keywords + "\n");

        assertThat(run.endedWith(1).console()).contains("HALT 231E", "GENERATED WITHOUT " + part);
    }

    @Test
    void aWorkFileIsWrittenAndThenReadAndAnUncheckedWriteSavesATurn() {
        String program = " OPEN K\n PUT K,=CL160'WORK'\n CLOSE K\n OPEN K\n GET K,W\n OPR W,4\n OPR B,9\nDONE EOJ\nK"
                + SEQUENTIAL + "TYPE=WORK,EOFA=DONE%s\n";
        run(FIRST.formatted("SQ,,0,CYL,1"), " EOJ\n").endedWith(0);
        Run checked = onParts(program.formatted(""));
        assertThat(typed(checked.endedWith(0))).containsExactly("WORK", "10055WORK");
        Duration slow = elapsed(checked);

        assertThat(slow.minus(elapsed(onParts(program.formatted(",CHCK=NO"))))).isEqualTo(Duration.ofMillis(50));
    }

    private static Duration elapsed(Run run) {
        String time = StringUtils.substringBetween(run.file("J/log.txt"), "DEMO     ELAPSED=", " ");
        return Duration.between(LocalTime.MIDNIGHT, LocalTime.parse(time));
    }

    @Test
    void everyDiagnosticOfTheManualIsGiven() {
        Run run = onParts("""
                 EOJ
                 DISIO READ=X,ADD=X,LOAD=X,UPDT=X,RAND=X,SEQ=X,BLK=X,SETL=X,HSPD=YES
                 DISIO READ=NO,UPDT=YES,RAND=YES,SEQ=NO,SETL=NO
                 DISIO LOAD=YES,HSPD=X,SEQ=NO
                S1 DTFSA DEVA=1,VOLN=V,CHCK=NO
                S2 DTFSA DEVA=1,VOLN=V,UPDT=YES
                S3 DTFSA DEVA=1,VOLN=V,TYPE=OUTPUT,EOFA=W,UPDT=YES,ERRO=SKIP
                D1 DTFDA DEV1=1
                D2 DTFDA DEV1=1,DEV2=1,NODV=9
                I1 DTFIA DEV1=1,IORT=X,RCFM=X,CHCK=X,LDTM=X,DTAR=W,ADAR=W,DUPR=W,XPDT=W,WORK=W,IOA2=W
                I2 DTFIA DEV1=1,IORT=LOAD,UPDT=YES,TYPE=RANDOM,LDTM=X,KARG=W,RTRV=W,EOFA=W,IOA1=W
                I3 DTFIA DEV1=1,IORT=ADDRTR,TYPE=RANDOM
                """);

        String manual = """
                READ-INVALID-READ-GENERATED ADD-INVALID-ADD-NOT-GENERATED LOAD-INVALID-LOAD-NOT-GENERATED
                UPDT-INVALID-UPDT-NOT-GENERATED UPDT-INCONSISTENT-IGNORED RAND-INVALID-RAND-NOT-GENERATED
                RAND-INCONSISTENT-IGNORED SEQ-INVALID-SEQ-GENERATED SEQ-INCONSISTENT-IGNORED
                BLK-INVALID-BLK-NOT-GENERATED SETL-INVALID-SETL-GENERATED SETL-INCONSISTENT-IGNORED
                HSPD-INVALID-HSPD-LOAD-NOT-USED HSPD-INVALID-IGNORED PARAMETERS-INCONSISTENT-NOT-GENERATED
                PARAMETERS-INCONSISTENT-NOTHING-GENERATED CHCK-INVALID-IGNORED EOFA-INVALID-IGNORED
                IOA1-NOT-SPECIFIED IOA2-NOT-SPECIFIED UPDT-INVALID-IGNORED FILE-LABEL-ERROR NODV-NOT-SPECIFIED
                TABL-NOT-SPECIFIED GENERATION-STOPPED MAXIMUM-OF-EIGHT-DEVICES IORT-INVALID-READ-ASSUMED
                DVNO-INVALID-OR-MISSING-8-USED UPDT=YES-INVALID-IGNORED TYPE=RANDOM-INVALID-IGNORED
                RCFM-INVALID-UNBLK-ASSUMED CHCK-INVALID-WRT-CHECK-ASSUMED RCSZ-INVALID-(155-KLEN)-USED
                KLOC-INVALID-ZERO-USED PROC-INVALID-9200-USED LDTM-INVALID-HSPD-LOAD-NOT-USED
                """;
        assertThat(run.file("J/PRNTR.txt"))
                .contains(manual.split("\\s+"))
                .contains(suffixed(
                        "FLID CRDT GENO XPDT ERRO WORK KARG RTRV EOFA IOA1 IOA2 DTAR SQCH ADAR DUPR",
                        "-MISSING-ZERO-USED"))
                .contains(suffixed("WORK DTAR ADAR DUPR RTRV IOA1 IOA2 LDTM KARG XPDT", "-INVALID-IGNORED"));
    }

    private static String[] suffixed(String keywords, String suffix) {
        return Stream.of(keywords.split(" ")).map(keyword -> keyword + suffix).toArray(String[]::new);
    }
}
