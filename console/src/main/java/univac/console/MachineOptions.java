package univac.console;

import java.io.IOException;
import java.io.PrintWriter;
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
import picocli.CommandLine.TypeConversionException;
import univac.console.site.Configuration;
import univac.console.site.Mount;
import univac.cpu.Engine;
import univac.cpu.Model;
import univac.os3.supervisor.Setup;
import univac.os3.supervisor.Speed;

/** The options of every command that switches the machine on. */
final class MachineOptions {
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
    private List<String> mounts = new ArrayList<>();

    @Option(names = "--cards", paramLabel = "FILE", description = "Puts a deck in the card reader's hopper. Repeats.")
    List<Path> cards = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "Files the output in DIR/JOBNAME.")
    @Nullable
    Path out;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            completionCandidates = Hardware.Models.class,
            description = "9400 or 90/30. The default is the site's.")
    private @Nullable Model model;

    @Option(
            names = "--engine",
            paramLabel = "ENGINE",
            completionCandidates = Hardware.Engines.class,
            description = "interpreter or translator (the default).")
    Engine engine = Engine.TRANSLATOR;

    @Option(
            names = "--slots",
            paramLabel = "N",
            converter = SlotsConverter.class,
            description = "How many jobs may be active at once, from 1 to 7. The default is the site's.")
    private @Nullable Integer slots;

    @Option(
            names = "--speed",
            paramLabel = "period|N|full",
            converter = SpeedConverter.class,
            description = "Runs as fast as the real machine, N times as fast, or flat out (the default).")
    Speed speed = Speed.FULL;

    @Option(
            names = "--date",
            paramLabel = "YYYY-MM-DD",
            converter = DateConverter.class,
            description = "Sets the date and, without --time, midnight, so that two runs give the same bytes.")
    private @Nullable LocalDate date;

    @Option(names = "--time", paramLabel = "HH:MM:SS", converter = TimeConverter.class, description = "Sets the time.")
    private @Nullable LocalTime time;

    /** Whether no volume of the user's own is within reach. */
    boolean isTemporary() {
        return site == null && mounts.isEmpty();
    }

    List<Mount> mounts() {
        return mounts.stream().map(Mount::parse).toList();
    }

    Model model(Configuration site) {
        return model == null ? site.model() : model;
    }

    int slots(Configuration site, int usual) {
        return slots == null ? site.slots().orElse(usual) : slots;
    }

    /** The cards of every {@code --cards}. */
    List<String> hopper(PrintWriter screen) throws IOException {
        List<String> hopper = new ArrayList<>();
        for (Path file : cards) {
            hopper.addAll(Decks.data(file, screen::println));
        }
        return hopper;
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

    static final class SlotsConverter implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            if (!text.matches("[1-" + Setup.MOST_SLOTS + "]")) {
                throw new TypeConversionException("there can be from 1 to " + Setup.MOST_SLOTS + " job slots");
            }
            return Integer.valueOf(text);
        }
    }

    static final class SpeedConverter implements ITypeConverter<Speed> {
        @Override
        public Speed convert(String text) {
            return Speed.parse(text)
                    .orElseThrow(() -> new TypeConversionException("the speed is period, full or a whole number"));
        }
    }
}
