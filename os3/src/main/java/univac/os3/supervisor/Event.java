package univac.os3.supervisor;

import java.nio.file.Path;
import java.time.LocalDateTime;
import org.apiguardian.api.API;
import univac.os3.program.Finding;
import univac.os3.spool.QueuedFile;

/** What the supervisor tells its {@link Operator}. Jobs are numbered from 1, in the order that they were submitted. */
public sealed interface Event {
    /**
     * A line on the console.
     *
     * @param id the job's slot, then a letter. A reply starts with these.
     */
    record Message(String id, Kind kind, String job, String text, LocalDateTime time) implements Event {
        /** The line as OS/3's console shows it. */
        public String line() {
            return id + kind.mark + " " + text;
        }
    }

    enum Kind {
        NEWS(' '),
        QUESTION('?'),
        ACTION('*');

        private final char mark;

        Kind(char mark) {
            this.mark = mark;
        }
    }

    /**
     * Text has been added to a file of a job's spool.
     *
     * @param file its name in the job's folder, such as {@code PRNTR.txt} or {@code PUNCH.cards}
     * @param text with its line ends and form feeds
     */
    record Spooled(int number, String job, String file, String text) implements Event {}

    /** A job has met an error or a warning. Its console lines and its listing tell of it too. */
    @API(status = API.Status.INTERNAL)
    record Found(int number, String job, Finding finding) implements Event {}

    /** A user's program is about to run. Until it stops, the job's console lines are its own or about it. */
    @API(status = API.Status.INTERNAL)
    record ProgramStarted(int number, String job) implements Event {}

    /** The program has ended or failed. */
    @API(status = API.Status.INTERNAL)
    record ProgramStopped(int number, String job) implements Event {}

    /** A program has written to SYSLST, whose file gets a line only when it is whole. */
    @API(status = API.Status.INTERNAL)
    record Displayed(int number, String job, String text, boolean endsLine) implements Event {}

    /** A job that is about to end leaves a file for the operator's spool queue. Its report lists the file all the same. */
    @API(status = API.Status.INTERNAL)
    record Queued(int number, String job, QueuedFile file) implements Event {}

    /** A job has ended, and its folder is complete. */
    record Ended(int number, String job, Path folder, JobReport report) implements Event {}
}
