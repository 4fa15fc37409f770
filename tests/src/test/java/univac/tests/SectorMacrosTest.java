package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Assemblies.typed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        return Run.deck(folder, deck, options.toArray());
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
}
