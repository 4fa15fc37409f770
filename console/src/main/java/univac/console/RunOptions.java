package univac.console;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;
import univac.cpu.Engine;
import univac.cpu.Model;
import univac.cpu.Processor;
import univac.cpu.Storage;

/** The command line of a run. */
final class RunOptions {
    @Parameters(paramLabel = "DECK", arity = "1..*", description = "Text files of cards, each with one job or more.")
    List<Path> decks = new ArrayList<>();

    @Option(
            names = "--site",
            paramLabel = "DIR",
            description = "A lasting installation, made on first use. Without it the site is temporary.")
    @Nullable
    Path site;

    @Option(
            names = "--mount",
            paramLabel = "[SERIAL=]FILE[,ro]",
            description = "Brings a reel or a pack. SERIAL names an unlabelled one, and ro protects it. Repeats.")
    List<String> mounts = new ArrayList<>();

    @Option(names = "--cards", paramLabel = "FILE", description = "Puts a deck in the card reader's hopper. Repeats.")
    List<Path> cards = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "Files the output in DIR/JOBNAME, and prints nothing.")
    @Nullable
    Path out;

    @Option(names = "--reply", paramLabel = "TEXT", description = "The answer to the next console question. Repeats.")
    List<String> replies = new ArrayList<>();

    @Option(names = "--model", paramLabel = "MODEL", description = "9400 or 90/30. The default is the site's.")
    private @Nullable Model model;

    @Option(names = "--engine", paramLabel = "ENGINE", description = "interpreter or translator (the default).")
    private Engine engine = Engine.TRANSLATOR;

    @Option(names = "--stats", description = "Gives each step's instructions and seconds on standard error.")
    boolean stats;

    @Option(names = "--pdf", paramLabel = "FILE", hidden = true)
    @Nullable
    Path pdf;

    @Option(
            names = "--date",
            paramLabel = "YYYY-MM-DD",
            converter = DateConverter.class,
            description = "Sets the date and, without --time, midnight, so that two runs give the same bytes.")
    private @Nullable LocalDate date;

    @Option(names = "--time", paramLabel = "HH:MM:SS", converter = TimeConverter.class, description = "Sets the time.")
    private @Nullable LocalTime time;

    Processor processor(Model ofSite) {
        Model chosen = model == null ? ofSite : model;
        return new Processor(chosen, new Storage(chosen.storageSize()), engine);
    }

    /** What the machine's clock shows when the run starts. */
    LocalDateTime start() {
        if (date != null) {
            return date.atTime(time == null ? LocalTime.MIDNIGHT : time);
        }
        LocalDateTime now = LocalDateTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS);
        return time == null ? now : now.with(time);
    }

    static final class DateConverter implements ITypeConverter<LocalDate> {
        /** The years that a disc label's one byte can hold. */
        private static final int FIRST_YEAR = 1900;

        private static final int LAST_YEAR = 2155;

        @Override
        public LocalDate convert(String text) {
            try {
                LocalDate date = LocalDate.parse(text);
                if (date.getYear() < FIRST_YEAR || date.getYear() > LAST_YEAR) {
                    throw new TypeConversionException("the year must be from " + FIRST_YEAR + " to " + LAST_YEAR);
                }
                return date;
            } catch (DateTimeException notADate) {
                throw new TypeConversionException("'" + text + "' is not a date such as 1975-06-02");
            }
        }
    }

    static final class TimeConverter implements ITypeConverter<LocalTime> {
        @Override
        public LocalTime convert(String text) {
            try {
                return LocalTime.parse(text);
            } catch (DateTimeException notATime) {
                throw new TypeConversionException("'" + text + "' is not a time such as 09:30:00");
            }
        }
    }
}
