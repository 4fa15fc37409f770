package univac.os3.supervisor;

import java.nio.file.Path;
import java.time.LocalDateTime;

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

    /** A job has ended, and its folder is complete. */
    record Ended(int number, String job, Path folder, JobReport report) implements Event {}
}
