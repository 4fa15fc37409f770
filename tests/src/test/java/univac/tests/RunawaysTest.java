package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Assemblies.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs that would never end, or that would harm the host. */
class RunawaysTest {
    private static final String TAPE = "// DVC 90 // LFD F";

    @TempDir
    Path folder;

    @Test
    void aLineThatIsNeverEndedMeetsItsLimit() {
        Run run = run(folder, "", """
MORE LR 1,12
 L 0,=X'80040000'
 SVC 129
 B MORE
""").endedWith(1);

        assertThat(run.console()).contains("U915 A LINE OF PRINT HAS PASSED ITS LIMIT OF 16777216 CHARACTERS");
    }

    @Test
    void skipsThatMoveNoPaperMeetTheLimitOfPages() {
        String program = Assemblies.program("P", " OPEN F\nMORE CNTRL F,SK,7\n B MORE\nF DTFPR WORKA=YES\n");

        assertThat(Run.jobs(folder, Jobs.job("J,PAGES=20", program, "// EXEC P"))
                        .console())
                .contains("U915 THE JOB HAS PASSED ITS LIMIT OF 20 PAGES", "CNTRL");
    }

    @Test
    void aLabelRoutineThatOpensItsOwnFileIsStopped() {
        Run run = run(
                folder, TAPE, "AGAIN OPEN F\nF DTFMT TYPEFLE=OUTPUT,BLKSIZE=80,WORKA=YES,FILABL=STD,LABADDR=AGAIN\n");

        assertThat(run.console())
                .contains("U912 LABEL ROUTINES AND OWN CODE ARE NESTED MORE THAN 20 DEEP")
                .containsOnlyOnce("SVC 38");
    }

    @Test
    void aLoopingChannelProgramIsNotTriedForEver() {
        Run run = run(folder, TAPE, """
 RDFCB F
MORE EXCP C
 B MORE
F PIOCB
C CCB F,WORDS
WORDS CCW 3,F,X'60',1
 CCW 8,WORDS,0,1
""");

        assertThat(run.console())
                .contains(
                        "U957 EXCP ON F IS STOPPED: the channel program has passed its limit of 1048576 command words",
                        "U915 THE STEP HAS PASSED ITS LIMIT OF 10 CHANNEL PROGRAMS THAT LOOP");
    }

    @Test
    void aProgramThatOnlyKeepsADiscBusyMeetsALimit() {
        Run run = run(folder, "// DVC 50 // VOL DSP001 // LFD F", """
 RDFCB F
MORE EXCP C
 B MORE
F PIOCB
C CCB F,WORDS
WORDS CCW 7,FAR,X'60',6
 CCW X'13',FAR,X'60',1
 CCW 8,WORDS,0,1
FAR DC H'0,199,0'
""");

        assertThat(run.console())
                .contains("24 hours of the device's time", "U915 THE JOB HAS USED UP ITS 120 HOURS OF DISC AND TAPE");
    }

    @Test
    void controlBytesReachNeitherTheTerminalNorThePaper() {
        String program = Assemblies.program("P", """
 LA 1,TEXT
 LA 0,7
 SVC 5
 SVC 70
 SVC 129
 SVC 134
TEXT DC C'A',X'273B2F',C'2JB'
""");
        Run run = Run.command(
                "run", Run.write(folder.resolve("deck"), Jobs.job("J", "// OPTION DUMP", program, "// EXEC P")));

        assertThat(run.console()).contains("the job failed: U911 A   2JB");
        assertThat(run.console() + run.output()).doesNotContainPattern("[\\p{Cc}&&[^\n\r\f]]");
    }

    @Test
    void theDebuggersPointsAreBounded() {
        Run run =
                run(folder, "// DEBUG 'BREAK P+2 DO BREAK P+100'", "MORE LA 3,1(3)\n CH 3,=H'1001'\n BL MORE\n EOJ\n");

        assertThat(run.file("J/PRNTR.txt")).contains("POINT 1000 IS AT", "A PROGRAM HAS AT MOST 1000 POINTS");
    }

    @Test
    void noNameLeadsOutOfTheSiteOrTheOutput() throws IOException {
        Path inner = Files.createDirectories(folder.resolve("a/b"));
        String deck = Stream.of("../X", "'../X'", "'..'", "'A/B'", ".")
                .map(name -> Jobs.job(name)
                        + Jobs.job("L", "// DVC 21 // LFD " + name)
                        + Jobs.job("V", "// DVC 90 // VOL " + name + "(PREP) // LFD F")
                        + Jobs.job("R", "// RV A(" + name + ")"))
                .collect(Collectors.joining());
        Run.deck(inner, deck, "--site", inner.resolve("site")).endedWith(1);

        try (Stream<Path> files = Files.walk(folder)) {
            assertThat(files.filter(Files::isRegularFile)
                            .map(file -> inner.relativize(file).toString().replace('\\', '/')))
                    .allMatch(
                            name -> name.matches(
                                    "test.jcl|site/(site\\.\\w+|volumes/(REL042.ckd|.REL042.ckd.undo/1))|out/[A-Z]+(\\.\\d+)?/(log|console).txt"));
        }
    }

    @Test
    void printerFilesNamedLikeTheSystemsWriteOverNothing() {
        Run run = run(folder, "// DVC 21 // LFD LOG\n// DVC 21 // LFD CONSOLE", """
 OPEN LOG,CONSOLE
 PUT LOG,=C'L'
 PUT CONSOLE,=C'C'
 EOJ
LOG DTFPR BLKSIZE=1,WORKA=YES
CONSOLE DTFPR BLKSIZE=1,WORKA=YES
""")
                .endedWith(0);
        String ending = Files.exists(run.filed().resolve("J/Log.txt")) ? ".printer.txt" : ".txt";

        assertThat(run.file("J/LOG" + ending) + run.file("J/CONSOLE" + ending)).isEqualTo("L\nC\n");
        assertThat(List.of(run.file("J/log.txt"), run.file("J/console.txt"))).allMatch(text -> text.contains("JC02"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "AGAIN. ADD 1 TO TOTAL. GO TO AGAIN.",
                "PERFORM UNTIL DONE = 'Y' ADD 1 TO TOTAL END-PERFORM.",
                "PERFORM VARYING N FROM 1 BY 1 UNTIL N > 99\nCOMPUTE TOTAL = TOTAL + N * 3 END-PERFORM."
            })
    void aLoopThatCannotEndIsStoppedLongBeforeItsTimeIsUp(String loop) {
        Run run = cobol(loop).endedWith(1);

        assertThat(run.console()).contains("U915 THE PROGRAM IS IN A LOOP THAT IT CAN NEVER LEAVE", "AT LINE");
    }

    @Test
    void aLongLoopThatWillEndIsLeftAlone() {
        Run run = cobol("PERFORM UNTIL TOTAL > 60000000 ADD 1 TO TOTAL END-PERFORM.\nDISPLAY TOTAL.");

        assertThat(run.endedWith(0).lines("J/SYSLST.txt")).containsExactly("000000060000001");
    }

    @Test
    void readingOnPastTheEndOfAFileIsStopped() {
        String program = CobolFolder.program(
                "SELECT F ASSIGN CARD-READER STATUS S.",
                "FD F. 01 R PIC X.",
                "01 S PIC XX.",
                "OPEN INPUT F. AGAIN. READ F. GO AGAIN.");

        assertThat(Run.jobs(folder, "// JOB J\n// COBL85LG\n/$\n" + program + "/*\n/&\n")
                        .endedWith(1)
                        .console())
                .contains("U915 THE PROGRAM IS IN A LOOP: 10,000 READS OF FILE F IN A ROW HAVE FAILED WITH STATUS 46");
    }

    private Run cobol(String statements) {
        String entries = "01 TOTAL PIC 9(15) COMP-3 VALUE 0. 01 N PIC 99. 01 DONE PIC X.";
        return Run.jobs(folder, Script.cobolJob("J", "", Script.program(entries, statements)));
    }
}
