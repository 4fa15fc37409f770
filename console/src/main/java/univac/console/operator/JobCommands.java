package univac.console.operator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import univac.disks.CardDeck;
import univac.disks.CardFormat;
import univac.jcl.DeviceKind;
import univac.jcl.Job;
import univac.jcl.RunRequest;
import univac.os3.supervisor.Batch;
import univac.os3.supervisor.Controls;
import univac.os3.supervisor.Refusal;
import univac.os3.supervisor.Status;
import univac.os3.supervisor.Supervisor;
import univac.os3.supervisor.Supervisor.Start;
import univac.system.OpenSite;
import univac.system.deck.CheckedDeck;
import univac.system.deck.DeckFiles;
import univac.system.deck.JobDeck;

/** The commands that bring jobs in, and that act on them. */
public final class JobCommands {
    private static final Pattern FILE_NAME = Pattern.compile("\"[^\"]+\"|\\S+");

    private final Supervisor supervisor;
    private final Controls controls;
    private final SpoolQueue spool;
    private final Map<Integer, DeviceKind> siteUnits;
    private final Consumer<String> typewriter;

    JobCommands(Supervisor supervisor, OpenSite site, SpoolQueue spool, Consumer<String> typewriter) {
        this.spool = spool;
        this.supervisor = supervisor;
        this.typewriter = typewriter;
        controls = supervisor.controls();
        siteUnits = site.configuration().devices();
    }

    List<Verb> verbs() {
        return List.of(
                new Verb(
                        "RUN",
                        "[deck...] [,priority][,KEY=value...]",
                        "Runs decks of the host, or else the deck in the hopper",
                        operands -> run(operands, Start.PLAIN)),
                new Verb(
                                "RV",
                                "name[(new)][,priority][,KEY=value...]",
                                "Runs a job that is filed in $Y$JCS",
                                operands -> runFiled(request(operands), Start.PLAIN))
                        .offering(supervisor::filedJobs),
                new Verb(
                        "FILE",
                        "[deck...]",
                        "Files the jobs and jprocs of decks, or of the hopper, in $Y$JCS",
                        this::file),
                new Verb(
                        "RESTART",
                        "[deck...|name]",
                        "As RUN or RV, but from each job's last checkpoint",
                        operands -> run(operands, Start.RESTART)),
                onJob("CANCEL", "Ends a job now", controls::cancel),
                onJob("DUMP", "Ends a job now, with a dump of its program", controls::dump),
                onJob("STOP", "Ends a job after its present step", controls::stopAfterStep),
                onJob("PAUSE", "Suspends an active job", controls::pause),
                onJob("GO", "Lets a job go on after a pause, or without what it asks for", controls::go),
                new Verb(
                                "HOLD",
                                "[job]",
                                "Keeps a queued job, or all present and future ones, from starting",
                                job -> hold(job, true))
                        .offering(this::names),
                new Verb(
                                "BEGIN",
                                "[job|SPL[,job[,lfd]]]",
                                "Releases a held job, or all of them, or held output",
                                this::begin)
                        .offering(this::names),
                new Verb(
                                "DELETE",
                                "job|SPL,job[,lfd]",
                                "Removes a job from the queue, or its held output",
                                this::delete)
                        .offering(this::names),
                new Verb("SWITCH", "job,P|H|N", "Changes a job's priority", this::switchPriority)
                        .offering(this::names));
    }

    void runDeck(Path deck) throws IOException {
        submit(List.of(DeckFiles.read(deck, typewriter)), RunRequest.PLAIN, Start.PLAIN);
    }

    /** What names no file of the host is a filed job, whose CR statements then read the hopper. */
    void run(String operands, Start start) throws IOException {
        String names =
                operands.replaceFirst("(?s)^((?:\"[^\"]*\"|[^\",(])*).*", "$1").strip();
        String rest =
                operands.substring(operands.indexOf(names) + names.length()).strip();
        if (names.matches("[\\w$#@-]{1,8}") && !Files.isRegularFile(Path.of(names))) {
            runFiled(request(operands), start);
        } else {
            RunRequest request = request(rest);
            submit(decks(names), request, start);
        }
    }

    List<String> names() {
        return controls.status().jobs().stream().map(Status.JobStatus::name).toList();
    }

    /** The files that are named, each bare or in quotation marks. */
    public static List<Path> files(String names) {
        return FILE_NAME
                .matcher(names)
                .results()
                .map(MatchResult::group)
                .map(name -> Path.of(StringUtils.unwrap(name, '"')))
                .toList();
    }

    private List<CardDeck> decks(String names) throws IOException {
        List<CardDeck> decks = DeckFiles.read(files(names), typewriter);
        if (decks.isEmpty()) {
            List<String> cards = controls.unloadHopper();
            if (cards.isEmpty()) {
                throw new Refusal("THE HOPPER IS EMPTY; NAME A DECK, OR LOAD ONE");
            }
            decks.add(new CardDeck("THE HOPPER", CardFormat.TEXT, cards, List.of(), List.of()));
        }
        return decks;
    }

    private void submit(List<CardDeck> sources, RunRequest request, Start start) {
        List<CheckedDeck> decks = sources.stream()
                .map(source -> JobDeck.of(source).check(siteUnits, request))
                .toList();
        queue(decks.stream().map(CheckedDeck::batch).toList(), start);
        decks.forEach(deck -> deck.unreadJob(deck.data().size()).ifPresent(typewriter));
        List<String> errors =
                decks.stream().flatMap(deck -> deck.errors().stream()).toList();
        if (!errors.isEmpty()) {
            throw new Refusal(String.join("\n", errors));
        }
    }

    private void runFiled(RunRequest request, Start start) {
        if (request.name().isEmpty()) {
            throw new Refusal("THE JOB'S NAME COMES FIRST");
        }
        if (names().isEmpty() && !supervisor.filedJobs().contains(request.name())) {
            throw new Refusal("NO JOB " + request.name() + " IS FILED IN $Y$JCS; DISPLAY JCS LISTS THOSE THAT ARE");
        }
        queue(List.of(CheckedDeck.ofFiled(List.of(request), siteUnits).batch()), start);
    }

    private void queue(List<Batch> batches, Start start) {
        controls.whileStill(() -> announce(controls, supervisor.submit(batches, start), typewriter));
    }

    /** Tells of the jobs that have just got these numbers. The machine must be still, so that none can speak first. */
    public static void announce(Controls controls, List<Integer> numbers, Consumer<String> typewriter) {
        controls.status().jobs().stream()
                .filter(job -> numbers.contains(job.number()))
                .forEach(job -> typewriter.accept(ConsoleMessage.QUEUED.line(job.name(), job.state(), job.number())));
    }

    private void file(String names) throws IOException {
        for (CardDeck deck : decks(names)) {
            supervisor.file(JobDeck.of(deck).divide(siteUnits)).forEach(typewriter);
        }
    }

    private void switchPriority(String operands) {
        String[] parts = upper(operands).split("\\s*[, ]\\s*", -1);
        if (parts.length != 2 || !parts[1].matches("[PHN]")) {
            throw new Refusal("THE FORM IS SWITCH job,P|H|N");
        }
        controls.setPriority(parts[0], Job.Priority.of(parts[1]));
    }

    private Verb onJob(String name, String help, Consumer<String> command) {
        return new Verb(name, "job", help, job -> command.accept(upper(job))).offering(this::names);
    }

    private void hold(String job, boolean held) {
        if (job.isEmpty() || job.equalsIgnoreCase("JBQ")) {
            controls.holdQueue(held);
        } else {
            controls.hold(upper(job), held);
        }
    }

    private void begin(String operands) throws IOException {
        if (meansSpool(operands)) {
            spool.begin(operands);
        } else {
            hold(operands, false);
        }
    }

    private void delete(String operands) {
        if (meansSpool(operands)) {
            spool.delete(operands);
        } else {
            controls.delete(upper(operands));
        }
    }

    /** A job may be named SPL. */
    private boolean meansSpool(String operands) {
        return SpoolQueue.isNamedBy(operands) && !names().contains(upper(operands));
    }

    private static RunRequest request(String operands) {
        try {
            return RunRequest.parse(operands);
        } catch (IllegalArgumentException wrong) {
            throw new Refusal(String.valueOf(wrong.getMessage()));
        }
    }

    static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }
}
