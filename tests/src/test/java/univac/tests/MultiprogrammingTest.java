package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MultiprogrammingTest {
    private static final int JOBS = 50;

    private static final String COMPUTES = Script.program(
            "77 N PIC 9(7) COMP-3.\n77 T PIC 9(15) COMP-3 VALUE #.",
            "PERFORM VARYING N FROM 1 BY 1 UNTIL N > #0000\nADD N TO T END-PERFORM.\nDISPLAY T.");

    private static final String WRITES_AND_READS = """
            IDENTIFICATION DIVISION.
            PROGRAM-ID. P.
            ENVIRONMENT DIVISION.
            INPUT-OUTPUT SECTION.
            FILE-CONTROL. SELECT F ASSIGN TO F.
            DATA DIVISION.
            FILE SECTION.
            FD F BLOCK 2 RECORDS.
            01 R PIC 9(9).
            WORKING-STORAGE SECTION.
            77 T PIC 9(12) VALUE 0.
            PROCEDURE DIVISION.
            OPEN OUTPUT F.
            PERFORM 200 TIMES ADD # TO T WRITE R FROM T END-PERFORM.
            CLOSE F. OPEN INPUT F.
            PERFORM 200 TIMES READ F ADD R TO T END-PERFORM.
            DISPLAY T.
            """;

    /** Stores over all the storage that it may, and then where it may not. */
    private static final String WILD = """
            // JOB J#
            // ASMLG
            /$
            WILD     START 0
                     LA    2,64(15)
            AGAIN    MVI   0(2),X'FF'
                     LA    2,1(2)
                     B     4(15)
                     END
            /*
            /&
            """;

    @TempDir
    Path folder;

    private static String job(int number) {
        String head = "J#," + "NHP".charAt(number % 3);
        String deck = switch (number % 5) {
            case 0 -> Script.cobolJob(head, "", COMPUTES);
            case 1 ->
                Script.cobolJob(head, "// DVC 90\n// VOL TAP00" + (1 + number % 2) + "\n// LFD F\n", WRITES_AND_READS);
            case 2 ->
                Script.cobolJob(
                        head, "// DVC 50\n// VOL DSP001\n// EXT SQ,,1,CYL,1\n// LBL F#\n// LFD F\n", WRITES_AND_READS);
            case 3 -> Script.cobolJob(head, "//F TEMP1\n", WRITES_AND_READS);
            default -> WILD;
        };
        return deck.replace("#", String.valueOf(number));
    }

    private Run run(String place, String deck, Object... options) throws IOException {
        return Run.deck(Files.createDirectories(folder.resolve(place)), deck, options);
    }

    private static Map<String, String> texts(Run run, String pattern) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(run.filed())) {
            files.map(file -> run.filed().relativize(file).toString())
                    .filter(name -> name.matches(pattern))
                    .forEach(name -> texts.put(name, run.file(name)));
        }
        return texts;
    }

    @Test
    void fiftyJobsGiveTogetherWhatTheyGiveOneAtATime() throws IOException {
        String deck = IntStream.rangeClosed(1, JOBS)
                .mapToObj(MultiprogrammingTest::job)
                .collect(Collectors.joining());

        Run alone = run("alone", deck).endedWith(1);
        Run together = run("together", deck, "--slots", 7).endedWith(1);
        Run again = run("again", deck, "--slots", 7).endedWith(1);

        assertThat(together.console()).containsPattern("(?m)^7[A-Z]  JC01").isEqualTo(again.console());
        assertThat(texts(together, ".*txt")).isEqualTo(texts(again, ".*txt"));
        assertThat(texts(alone, ".*SYSLST.txt")).hasSize(JOBS / 5 * 4).isEqualTo(texts(together, ".*SYSLST.txt"));
        for (String pattern : new String[] {".*PRNTR.txt", ".*console.txt"}) {
            assertThat(timeless(texts(together, pattern))).hasSize(JOBS).isEqualTo(timeless(texts(alone, pattern)));
        }
    }

    private static Map<String, String> timeless(Map<String, String> texts) {
        texts.replaceAll((name, text) -> text.replaceAll("\\d\\d:\\d\\d(:\\d\\d)?", ""));
        return texts;
    }

    @Test
    void theHigherPriorityGoesFirst() throws IOException {
        Run run = run("d", """
                // JOB SLOW,N,,,,,,A100
                // OPR 'SLOW RAN'
                /&
                // JOB RUSH,H,,,,,,A200
                // SET UPSI,1
                // SKIP DONE,1
                // OPR 'WRONG'
                //DONE OPR 'RUSH RAN'
                /&
                // FIN
                """);

        assertThat(run.endedWith(0).console())
                .containsSubsequence("RUSH RAN", "SLOW RAN")
                .doesNotContain("WRONG");
        assertThat(run.file("RUSH/console.txt")).doesNotContain("SLOW");
        assertThat(run.lines("RUSH/log.txt")).last().asString().contains("ACCOUNT=A200", "CPU=");
        assertThat(run.lines("SLOW/log.txt")).last().asString().contains("ACCOUNT=A100", "CPU=");
    }

    @Test
    void aShortJobPassesALongOneButRepliesCardsAndPrintKeepTheirOrder() {
        String asks = "ACCEPT A FROM CONSOLE. ACCEPT B. DISPLAY A B.";
        String entries = "77 N PIC 9(7).\n77 A PIC X.\n77 B PIC X.";
        Path deck = Run.write(
                folder.resolve("three.jcl"),
                Script.cobolJob(
                                "LONG",
                                "",
                                Script.program(entries, "PERFORM 3000000 TIMES ADD 1 TO N END-PERFORM.\n" + asks))
                        + Script.cobolJob("ASKS", "", Script.program(entries, asks))
                        + Script.cobolJob("SHORT", "", Script.program(entries, "DISPLAY \"C\" 3."))
                        + "// FIN\n1\n2\n");

        Run run = Run.command("run", deck, "--slots", 3, "--reply", "A", "--reply", "B")
                .endedWith(0);

        assertThat(run.console()).containsSubsequence("JC02 JOB SHORT", "JC02 JOB LONG", "JC02 JOB ASKS");
        assertThat(run.output()).containsSubsequence("\fA1\n", "\fB2\n", "\fC3\n");
    }

    @Test
    void aJobWaitsForTheLibraryThatAnEarlierOneWrites() throws IOException {
        String program = Script.program("", "DISPLAY \"FILED\".").indent(7);
        Run run = run(
                "l",
                "// JOB MAKE\n// COBL85\n/$\n" + program
                        + "/*\n//P LINK P,OUT=(RES,$Y$LOD)\n/&\n// JOB USE\n// EXEC P\n/&\n",
                "--slots",
                7);

        assertThat(run.endedWith(0).lines("USE/SYSLST.txt")).containsExactly("FILED");
    }

    @Test
    void aJobQueuesAFiledOneForALaterTime() throws IOException {
        Path filed = Run.write(folder.resolve("night.jcl"), "// JOB NIGHT\n// OPR 'WEEK &WEEK'\n/&\n");

        Run run = run("r", "// JOB DAY\n// RUN NIGHT,,WEEK=22,AT=23:15\n/&\n", "--file", filed);

        assertThat(run.endedWith(0).console()).containsSubsequence("JC02 JOB DAY", "WEEK 22", "NORMALLY 23:15");
    }

    @Test
    void aLargeProgramGetsExtendedStorageOnlyOnThe9030() throws IOException {
        String deck = Script.cobolJob(
                "BIG",
                "",
                Script.program(
                        "01 T.\n02 E PIC X(1000) OCCURS 3000.", "MOVE \"END\" TO E (3000). DISPLAY E (3000) (1:3)."));

        Run run = run("b", deck).endedWith(0);

        assertThat(run.lines("BIG/SYSLST.txt")).containsExactly("END");
        assertThat(run.file("BIG/log.txt")).contains("EXTENDED STORAGE; OUR 90/30 ITSELF HAS 512");
        run("b", deck, "--model", "9400").endedWith(1);
    }
}
