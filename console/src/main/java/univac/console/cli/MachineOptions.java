package univac.console.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;
import univac.console.process.CommandFailure;
import univac.console.site.Mount;
import univac.cpu.Engine;
import univac.cpu.Model;
import univac.os3.supervisor.Setup;
import univac.os3.supervisor.Speed;
import univac.system.Machine;
import univac.system.MachineBuilder;
import univac.system.deck.DeckFiles;

/** The options of every command that switches the machine on. */
public final class MachineOptions {
    @Option(
            names = "--site",
            paramLabel = "DIR",
            description = "A lasting installation, made on first use. Without it the site is temporary.")
    private @Nullable Path site;

    @Option(
            names = "--mount",
            paramLabel = "[SERIAL=]FILE[,ro|,shadow]",
            description = "Brings a reel or a pack. SERIAL names an unlabelled one, and ro protects it."
                    + " With shadow, jobs may write and the file never changes."
                    + " ,code-page=PAGE and ,salvage do for one image what those options do for all. Repeats.")
    private List<String> mounts = new ArrayList<>();

    @Option(
            names = "--code-page",
            paramLabel = "PAGE",
            description = "The code of the text on the mounted images, such as 273 or ascii.")
    private @Nullable String codePage;

    @Option(
            names = "--salvage",
            description = "Mounts the images read-only, goes on past their damage, and reports each piece of it.")
    private boolean salvage;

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
    private Engine engine = Engine.TRANSLATOR;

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
            description =
                    "Runs as fast as the real machine, N times as fast, or flat out. The default is flat out, except in the window.")
    private @Nullable Speed speed;

    @Option(
            names = "--date",
            paramLabel = "YYYY-MM-DD",
            converter = DateConverter.class,
            description = "Sets the date and, without --time, midnight, so that two runs give the same bytes.")
    private @Nullable LocalDate date;

    @Option(names = "--time", paramLabel = "HH:MM:SS", converter = TimeConverter.class, description = "Sets the time.")
    private @Nullable LocalTime time;

    /** Whether no volume of the user's own is within reach. */
    public boolean isTemporary() {
        return site == null && mounts.isEmpty();
    }

    public Optional<Path> lastingSite() {
        return Optional.ofNullable(site);
    }

    public boolean outputIsFiled() {
        return out != null;
    }

    public List<Path> cardFiles() {
        return cards;
    }

    public List<Mount> mounts() {
        if (mounts.isEmpty() && (codePage != null || salvage)) {
            throw new CommandFailure("--code-page and --salvage are for the images of --mount, and none is given");
        }
        return mounts.stream()
                .map(Mount::parse)
                .map(mount -> codePage == null || mount.codePage().isPresent() ? mount : mount.withCodePage(codePage))
                .map(mount -> salvage ? mount.withSalvage() : mount)
                .toList();
    }

    /** The cards of every {@code --cards}. */
    public List<String> hopper(PrintWriter screen) throws IOException {
        List<String> hopper = new ArrayList<>();
        for (Path file : cards) {
            hopper.addAll(DeckFiles.data(file, screen::println));
        }
        return hopper;
    }

    /** Opens the machine and mounts its images. */
    public Machine open(PrintWriter screen) {
        return open(Machine.builder(), screen);
    }

    /** The same, with this builder's choices where the options make none. */
    public Machine open(MachineBuilder builder, PrintWriter screen) {
        builder.engine(engine);
        Optional.ofNullable(speed).ifPresent(builder::speed);
        Optional.ofNullable(site).ifPresent(builder::site);
        Optional.ofNullable(out).ifPresent(builder::output);
        Optional.ofNullable(model).ifPresent(builder::model);
        Optional.ofNullable(slots).ifPresent(builder::slots);
        Optional.ofNullable(date).ifPresent(builder::date);
        Optional.ofNullable(time).ifPresent(builder::time);
        Machine machine = builder.open();
        try {
            machine.warnings().forEach(screen::println);
            mounts().forEach(machine::mount);
            return machine;
        } catch (RuntimeException fault) {
            machine.close();
            throw fault;
        }
    }

    static final class DateConverter implements ITypeConverter<LocalDate> {
        @Override
        public LocalDate convert(String text) {
            try {
                return MachineBuilder.requireUsable(LocalDate.parse(text));
            } catch (IllegalArgumentException outOfRange) {
                throw new TypeConversionException(outOfRange.getMessage());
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
