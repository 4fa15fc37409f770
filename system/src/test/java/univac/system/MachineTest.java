package univac.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import univac.cpu.Model;
import univac.disks.Medium;
import univac.disks.TapeFormat;

class MachineTest {
    private static final LocalDate DAY = LocalDate.of(1975, 6, 2);
    private static final String LOOP = cobol("LOOP", "GO TO BEGIN.");
    private static final String ASKS = cobol("ASKS", "ACCEPT W FROM CONSOLE. DISPLAY W.");
    private static final String WRITE_REEL = data("// DVC 90 // VOL REEL01 // LBL PARTS // LFD OUTPUT1", "UCT", "BOLT");
    private static final String READ_REEL =
            "// JOB READ\n// DVC 90 // VOL REEL01 // LBL PARTS // LFD INPUT1\n// DVC 40 // LFD OUTPUT1\n"
                    + "// EXEC DATA\n/$\n UTC\n/*\n/&\n";

    @TempDir
    Path folder;

    private static String cobol(String name, String statements) {
        return """
                // JOB %s
                // COBL85LG
                /$
                       IDENTIFICATION DIVISION. PROGRAM-ID. P.
                       DATA DIVISION. WORKING-STORAGE SECTION. 01 W PIC X(8).
                       PROCEDURE DIVISION. BEGIN.
                           %s
                /*
                /&
                """.formatted(name, statements);
    }

    private static String data(String output, String function, String card) {
        return "// JOB DATA\n%s\n// EXEC DATA\n/$\n %s\n/*\n/$\n%s\n/*\n/&\n".formatted(output, function, card);
    }

    private static RunResult run(Submission submission) {
        try (Machine machine = Machine.builder().date(DAY).open()) {
            return machine.run(submission);
        }
    }

    private Path reel() {
        Path reel = folder.resolve("reel.aws");
        new Medium.Reel(TapeFormat.AWS).create(reel, "REEL01", false);
        return reel;
    }

    @Test
    void runsAgainAfterAListenerHasFailed() {
        RunListener failing = new RunListener() {
            @Override
            public void jobEnded(EndedJob job) throws IOException {
                throw new IOException("no room for the marks");
            }
        };
        Submission empty = Submission.ofText("// JOB EMPTY\n/&\n");

        try (Machine machine = Machine.open()) {
            assertThatExceptionOfType(MachineException.class).isThrownBy(() -> machine.run(empty, failing));

            assertThat(machine.run(empty).succeeded()).isTrue();
        }
    }

    @Test
    void givesAJobsOutputAsValuesThatOutliveTheMachine() {
        RunResult run = run(Submission.ofText(ASKS).reply("MONDAY"));

        JobResult job = run.job("ASKS");
        assertThat(run.succeeded()).isTrue();
        assertThat(job.ending()).isEqualTo(Ending.NORMAL);
        assertThat(job.failure()).isEmpty();
        assertThat(job.displayed()).containsExactly("MONDAY");
        assertThat(job.printouts()).containsOnlyKeys("PRNTR", "SYSLST");
        assertThat(job.printout("PRNTR")).contains("PROGRAM-ID. P.");
        assertThat(job.console()).contains("U921 REPLY: MONDAY");
        assertThat(job.log()).contains("UNIVAC 90/30  1975-06-02 00:00:00");
        assertThat(job.steps()).extracting(step -> step.program()).containsExactly("COBL85", "LNKEDT", "LNKLOD");
    }

    @Test
    void tellsTheThreeEndingsApart() {
        String errorsThenCancelled = cobol("BOTH", "MOVE Q TO W.").replace("/&", "// EXEC NOSUCH\n/&");
        RunResult run = run(Submission.ofText(cobol("GOOD", "STOP RUN.") + cobol("WRONG", "MOVE Q TO W.") + ASKS)
                .deck("more", "// JOB CARD\n// DVC\n/&\n" + errorsThenCancelled));

        assertThat(run.succeeded()).isFalse();
        assertThat(run.jobs())
                .extracting(JobResult::ending)
                .startsWith(Ending.NORMAL, Ending.WITH_ERRORS, Ending.ABNORMAL, Ending.ABNORMAL);
        assertThat(run.job("ASKS").failure().orElseThrow()).startsWith("U907");
    }

    @Test
    void takesTheModelTheClockSymbolsAndDataCards() {
        String deck = cobol("T", "ACCEPT W FROM TIME. DISPLAY W(1:4).\n           ACCEPT W. DISPLAY W \"&WHO\".")
                .replace("// COBL85LG", "// GBL WHO=NOBODY\n// OPTION SUB\n// COBL85LG");
        try (Machine machine = Machine.builder()
                .model(Model.UNIVAC_9400)
                .date(DAY)
                .time(LocalTime.of(9, 30))
                .open()) {
            JobResult job = machine.run(Submission.ofText(deck).set("WHO=ADA").cards(List.of("CARD ONE")))
                    .job("T");

            assertThat(job.displayed()).containsExactly("0930", "CARD ONEADA");
            assertThat(job.log()).contains("UNIVAC 9400");
        }
    }

    @Test
    void volumesKeepWhatEarlierRunsWrote() {
        try (Machine machine = Machine.open()) {
            assertThat(machine.mount(reel())).isEqualTo("REEL01");
            assertThat(machine.run(Submission.ofText(WRITE_REEL)).succeeded()).isTrue();

            Submission read = Submission.ofText(READ_REEL);
            assertThat(machine.run(read).job("READ").cards("OUTPUT1")).containsExactly("BOLT");
            assertThat(machine.run(read).job("READ").cards("OUTPUT1")).containsExactly("BOLT");
        }
    }

    @Test
    void aReadOnlyImageIsNotWritten() throws IOException {
        Path reel = reel();
        byte[] before = Files.readAllBytes(reel);
        try (Machine machine = Machine.open()) {
            machine.mountReadOnly(reel);

            assertThat(machine.run(Submission.ofText(WRITE_REEL)).succeeded()).isFalse();
        }
        assertThat(reel).hasBinaryContent(before);
    }

    @Test
    void aSiteOutlivesItsMachineAndHasOnlyOneAtATime() throws IOException {
        Path deck = Files.writeString(folder.resolve("filed.jcl"), cobol("FILED", "DISPLAY \"KEPT\"."));
        MachineBuilder builder = Machine.builder().site(folder.resolve("shop")).output(folder.resolve("out"));
        try (Machine first = builder.open()) {
            assertThat(first.run(new Submission().file(deck)).deckMessages()).hasSize(1);
            assertThatExceptionOfType(MachineException.class)
                    .isThrownBy(builder::open)
                    .withMessageContaining("is using the site");
        }
        try (Machine second = builder.open()) {
            assertThat(second.run(new Submission().filedJob("FILED"))
                            .job("FILED")
                            .displayed())
                    .containsExactly("KEPT");
        }
        assertThat(folder.resolve("out/FILED/SYSLST.txt")).hasContent("KEPT");
    }

    @Test
    void severalMachinesRunAtOnceAndShareNothing() {
        Executor ownThread = task -> new Thread(task).start();
        List<CompletableFuture<JobResult>> jobs = IntStream.range(0, 4)
                .mapToObj(number -> CompletableFuture.supplyAsync(
                        () -> run(Submission.ofText(ASKS).reply("NUMBER " + number))
                                .job("ASKS"),
                        ownThread))
                .toList();

        for (int number = 0; number < jobs.size(); number++) {
            JobResult alone =
                    run(Submission.ofText(ASKS).reply("NUMBER " + number)).job("ASKS");
            assertThat(jobs.get(number).join().displayed()).containsExactly("NUMBER " + number);
            assertThat(jobs.get(number).join().log()).isEqualTo(alone.log());
        }
    }

    @Test
    void aLowLimitStopsALoop() {
        try (Machine machine = Machine.builder().limits(1, 100).open()) {
            JobResult job = machine.run(Submission.ofText(LOOP)).job("LOOP");

            assertThat(job.ending()).isEqualTo(Ending.ABNORMAL);
            assertThat(job.failure().orElseThrow()).contains("PROCESSOR TIME");
        }
    }

    @Test
    void anInterruptCancelsTheRunAndLeavesTheMachineUsable() {
        try (Machine machine = Machine.open()) {
            Thread.currentThread().interrupt();
            RunResult run = machine.run(Submission.ofText(LOOP));

            assertThat(Thread.interrupted()).isTrue();
            assertThat(run.succeeded()).isFalse();
            assertThat(machine.run(Submission.ofText(ASKS).reply("X")).succeeded())
                    .isTrue();
        }
    }

    @Test
    void aListenerAnswersWhenTheRepliesHaveRunOut() {
        List<String> seen = new ArrayList<>();
        RunListener listener = new RunListener() {
            @Override
            public Optional<String> reply() {
                return Optional.of("LATER");
            }

            @Override
            public void jobEnded(EndedJob job) throws IOException {
                seen.addAll(job.read().displayed());
            }
        };
        try (Machine machine = Machine.open()) {
            assertThat(machine.run(Submission.ofText(ASKS + ASKS).reply("FIRST"), listener))
                    .isTrue();
        }
        assertThat(seen).containsExactly("FIRST", "LATER");
    }

    @Test
    void whatIsMissingIsNamedWithWhatThereIs() {
        RunResult run = run(Submission.ofText(cobol("ONLY", "STOP RUN.")));

        assertThatExceptionOfType(NoSuchElementException.class)
                .isThrownBy(() -> run.job("OTHER"))
                .withMessage("there is no job OTHER in [ONLY: NORMAL]");
        assertThatExceptionOfType(NoSuchElementException.class)
                .isThrownBy(() -> run.job("ONLY").printout("REPORT"))
                .withMessageContaining("printed no file REPORT; it has [PRNTR]");
        assertThat(run(Submission.ofText("HELLO")).deckMessages()).isNotEmpty();
    }

    @Test
    void badInputIsRefusedBeforeAnyJobRuns() {
        Path missing = folder.resolve("missing.jcl");
        assertThatExceptionOfType(MachineException.class)
                .isThrownBy(() -> Submission.of(missing))
                .withMessageContaining("missing.jcl");
        assertThatExceptionOfType(MachineException.class)
                .isThrownBy(() -> new Submission().cards(List.of("X".repeat(81))))
                .withMessageContaining("card 1, column 81");
        assertThatIllegalArgumentException().isThrownBy(() -> Machine.builder().date(LocalDate.of(1899, 12, 31)));
        assertThatIllegalArgumentException().isThrownBy(() -> new Submission().set("NOVALUE"));

        Machine machine = Machine.open();
        assertThatExceptionOfType(MachineException.class).isThrownBy(() -> machine.mount(missing));
        machine.close();
        assertThatIllegalStateException().isThrownBy(() -> machine.run(new Submission()));
    }
}
