package univac.system.symbiont;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import univac.devices.Paper;
import univac.os3.supervisor.Event;
import univac.os3.supervisor.JobReport;
import univac.os3.supervisor.Speed;
import univac.os3.supervisor.Status;

class SymbiontsTest {
    private final Output output = new Output();
    private final OutputWriter writer = new OutputWriter(output, output, false, 200_000);

    @TempDir
    Path folder;

    private static Status after(int milliseconds, Speed speed, boolean stopped) {
        LocalDateTime clock = LocalDateTime.of(1975, 6, 2, 9, 30).plus(Duration.ofMillis(milliseconds));
        return new Status(
                clock, speed, stopped, List.of(), List.of(), 0, new Status.Reader(0, ""), List.of(), Optional.empty());
    }

    private static Status after(int milliseconds) {
        return after(milliseconds, Speed.PERIOD, false);
    }

    @Test
    void theReaderTakesFiveHundredCardsAMinuteAndStandsStillWithTheMachine() {
        InputReader reader = new InputReader();
        List<String> read = new ArrayList<>();
        reader.feed(Collections.nCopies(500, "A"), () -> read.add("first"));
        reader.feed(List.of("B"), () -> read.add("second"));

        reader.catchUp(after(0));
        reader.catchUp(after(30_000));
        assertThat(reader.state().operations()).isEqualTo(250);
        reader.catchUp(after(60_100, Speed.FULL, true));
        assertThat(read).isEmpty();
        reader.catchUp(after(60_100));
        assertThat(read).containsExactly("first");
        reader.catchUp(after(60_100, Speed.FULL, false));
        assertThat(read).containsExactly("first", "second");
        assertThat(reader.isFeeding()).isFalse();
    }

    @Test
    void thePrinterPrintsWhileTheJobRunsAtItsRatedSpeed() {
        writer.notice(new Event.Spooled(1, "A", "REPORT.txt", "LINE\n".repeat(2000)));
        writer.catchUp(after(0));
        writer.catchUp(after(60_000));
        assertThat(2000 - writer.linesWaiting()).isBetween(1095, 1101);
    }

    @Test
    void aFileThatHasRunDryGivesWayToAnotherOnANewPage() {
        writer.notice(new Event.Spooled(1, "A", "REPORT.txt", "ONE\n"));
        writer.notice(new Event.Spooled(2, "B", "REPORT.txt", "OVER\r____\n\fNEXT\n"));
        writer.notice(new Event.Spooled(1, "A", "REPORT.txt", "TWO\n"));
        writer.catchUp(after(0, Speed.FULL, false));
        assertThat(output.text).hasToString("[A]ONE/TWO/");
        writer.catchUp(after(2500, Speed.FULL, false));
        assertThat(output.text).hasToString("[A]ONE/TWO/|[B]OVER____/|NEXT/");
    }

    @Test
    void listingsAndTheLogAreKeptBackUnlessTheJobFails() throws IOException {
        runJob(1, Optional.empty());
        assertThat(output.text).hasToString("[A]REPORT/<CARD>");
        output.text.setLength(0);
        runJob(2, Optional.of("FAILED"));
        assertThat(output.text).hasToString("|[A]REPORT/|[A]LISTING/|[A]LOG/<CARD>");
    }

    @Test
    void aJobThatSpoolsTooMuchIsLeftOutOnce() {
        for (int piece = 0; piece < 5; piece++) {
            writer.notice(new Event.Spooled(1, "A", "REPORT.txt", "X\n".repeat(110_000)));
        }
        assertThat(writer.linesWaiting()).isEqualTo(220_000);
        assertThat(output.text).hasToString("A IS LEFT OUT");
        writer.discard(1);
        assertThat(writer.linesWaiting()).isZero();
    }

    @Test
    void cardsThatWereHeldArePunchedWhenTheyAreReleased() throws IOException {
        List<Path> punched = List.of(Files.writeString(folder.resolve("PUNCH.cards"), "ONE\nTWO\n"));
        writer.notice(new Event.Ended(
                1, "A", folder, new JobReport(Optional.empty(), List.of(), List.of(), punched, Set.of())));
        writer.catchUp(after(0, Speed.FULL, false));
        assertThat(output.text).hasToString("<ONE><TWO>");
    }

    private void runJob(int number, Optional<String> failure) throws IOException {
        writer.notice(new Event.Spooled(number, "A", "PRNTR.txt", "LISTING\n"));
        writer.notice(new Event.Spooled(number, "A", "REPORT.txt", "REPORT\n"));
        writer.notice(new Event.Spooled(number, "A", "PUNCH.cards", "CARD\n"));
        List<Path> printed = List.of(
                Files.writeString(folder.resolve("log.txt"), "LOG\n"),
                Files.writeString(folder.resolve("PRNTR.txt"), "LISTING\n"),
                Files.writeString(folder.resolve("REPORT.txt"), "REPORT\n"));
        writer.notice(
                new Event.Ended(number, "A", folder, new JobReport(failure, List.of(), printed, List.of(), Set.of())));
        writer.catchUp(after(0, Speed.FULL, false));
    }

    /** Writes down all that happens, with a slash for a line and a bar for a page. */
    private static final class Output implements Paper, OutputWriter.Tray {
        final StringBuilder text = new StringBuilder();

        @Override
        public void print(String line) {
            text.append(line);
        }

        @Override
        public void space(int lines) {
            text.append("/".repeat(lines));
        }

        @Override
        public void eject() {
            text.append('|');
        }

        @Override
        public void begin(int number, String job) {
            text.append('[').append(job).append(']');
        }

        @Override
        public void punched(String card) {
            text.append('<').append(card).append('>');
        }

        @Override
        public void leftOut(String job) {
            text.append(job).append(" IS LEFT OUT");
        }
    }
}
