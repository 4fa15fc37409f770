package univac.system;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.console.site.Configuration;
import univac.cpu.Engine;
import univac.cpu.Model;
import univac.os3.supervisor.Limits;
import univac.os3.supervisor.Setup;
import univac.os3.supervisor.Speed;

/** The choices that are made before a {@link Machine} is opened. Every one has a default. */
public final class MachineBuilder {
    /** The years that a disc label's one byte can hold. */
    private static final int FIRST_YEAR = 1900;

    private static final int LAST_YEAR = 2155;

    private @Nullable Path site;
    private @Nullable Path output;
    private @Nullable Model model;
    private @Nullable Limits limits;
    private @Nullable Integer slots;
    private @Nullable LocalDate date;
    private @Nullable LocalTime time;
    private Engine engine = Engine.TRANSLATOR;
    private Speed speed = Speed.FULL;

    MachineBuilder() {}

    /** Uses a lasting site, which is made if the folder has none. By default the site is temporary. */
    public MachineBuilder site(Path folder) {
        site = folder;
        return this;
    }

    /** Also keeps each job's output as files, in a folder of the job's name within this one. */
    public MachineBuilder output(Path folder) {
        output = folder;
        return this;
    }

    /** Chooses the processor. The default is the site's, which for a new site is the 90/30. */
    public MachineBuilder model(Model processor) {
        model = processor;
        return this;
    }

    /**
     * Starts every run on this date, at midnight unless a time is given, so that two runs give the same bytes. By
     * default the clock starts from the host's.
     *
     * @throws IllegalArgumentException if the year is not from 1900 to 2155
     */
    public MachineBuilder date(LocalDate day) {
        date = requireUsable(day);
        return this;
    }

    /** Starts every run at this time of day. */
    public MachineBuilder time(LocalTime timeOfDay) {
        time = timeOfDay;
        return this;
    }

    /**
     * Replaces the site's limits for a job whose own cards set none. Low ones stop a looping program sooner.
     *
     * @param minutes of emulated processor time
     * @param pages of print, punched cards and log together
     */
    public MachineBuilder limits(int minutes, int pages) {
        if (minutes < 1 || pages < 1) {
            throw new IllegalArgumentException("a job needs at least one minute and one page");
        }
        limits = new Limits(minutes, pages);
        return this;
    }

    /** Lets from 1 to 7 jobs be active at once. The default is the site's, or else one. */
    public MachineBuilder slots(int jobs) {
        if (jobs < 1 || jobs > Setup.MOST_SLOTS) {
            throw new IllegalArgumentException("there can be from 1 to " + Setup.MOST_SLOTS + " job slots");
        }
        slots = jobs;
        return this;
    }

    /** Chooses how instructions are carried out. Both engines give the same results, and the default is the faster. */
    public MachineBuilder engine(Engine chosen) {
        engine = chosen;
        return this;
    }

    /** Paces the machine against the wall clock. By default it runs as fast as it can. */
    public MachineBuilder speed(Speed pace) {
        speed = pace;
        return this;
    }

    /**
     * Opens the machine, which holds its site until it is closed.
     *
     * @throws MachineException if the site is in use, or cannot be made or read
     */
    public Machine open() {
        return MachineException.guard(() -> {
            OpenSite opened = new OpenSite(site, output);
            Configuration usual = opened.configuration();
            return new Machine(
                    opened,
                    new Settings(
                            Objects.requireNonNullElse(model, usual.model()),
                            engine,
                            Objects.requireNonNullElse(limits, usual.limits()),
                            slots == null ? usual.slots() : OptionalInt.of(slots),
                            speed,
                            Optional.ofNullable(date),
                            Optional.ofNullable(time)));
        });
    }

    /** Gives the date back if the machine's labels can hold it. */
    @API(status = API.Status.INTERNAL)
    public static LocalDate requireUsable(LocalDate day) {
        if (day.getYear() < FIRST_YEAR || day.getYear() > LAST_YEAR) {
            throw new IllegalArgumentException("the year must be from " + FIRST_YEAR + " to " + LAST_YEAR);
        }
        return day;
    }
}
