package univac.console.operator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import univac.console.output.MessageHelp;
import univac.console.process.CommandFailure;
import univac.console.site.SiteException;
import univac.disks.MediaException;
import univac.os3.supervisor.Controls;
import univac.os3.supervisor.Event;
import univac.os3.supervisor.Faults;
import univac.os3.supervisor.Refusal;
import univac.os3.supervisor.Status;
import univac.os3.supervisor.Supervisor;
import univac.system.OpenSite;
import univac.system.host.HostFaults;

/** Reads what the operator types: a reply, unsolicited input, or a command. */
public final class Commands {
    /** The 9400's {@code jj R text}, or OS/3's slot and letter. A zero, or the 9400's {@code @,}, is unsolicited input. */
    private static final Pattern REPLY = Pattern.compile("(?i)0?([1-9])( ?R|[A-Z0]|@,)(?:(?: |(?<=,))(.*))?");

    /** The commands that a person may type alone while a question waits. Any other single word is the reply. */
    private static final Set<String> UNLIKELY_REPLIES =
            Set.of("MIX", "QUESTIONS", "AVR", "HELP", "SHUTDOWN", "BLANK", "UNLOAD", "REPLY");

    private static final int USAGE_WIDTH = 34;

    private final Supervisor supervisor;
    private final Controls controls;
    private final ConsoleFrontEnd frontEnd;
    private final ConsoleOperator operator;
    private final JobCommands jobs;
    private final VolumeCommands volumes;
    private final DebugCommands debugger;
    private final List<Verb> debuggerVerbs;

    /** A shortened command is the first here that it fits, so OS/3's own come before the rest. */
    private final List<Verb> verbs = new ArrayList<>();

    private volatile boolean shuttingDown;
    private volatile boolean urgent;

    Commands(Supervisor supervisor, OpenSite site, ConsoleOperator operator, Path output, ConsoleFrontEnd frontEnd) {
        this.operator = operator;
        this.supervisor = supervisor;
        this.frontEnd = frontEnd;
        controls = supervisor.controls();
        debugger = new DebugCommands(controls, frontEnd::type);
        jobs = new JobCommands(supervisor, site, operator.queue(), frontEnd::type);
        verbs.addAll(jobs.verbs());
        verbs.addAll(new DisplayCommands(supervisor, site, operator, frontEnd::type).verbs());
        verbs.addAll(new OutputCommands(controls, operator, output, frontEnd::type).verbs());
        verbs.addAll(new RoomCommands(controls, frontEnd::type).verbs());
        volumes = new VolumeCommands(controls, site, frontEnd::type);
        verbs.addAll(volumes.verbs());
        verbs.addAll(List.of(
                new Verb("REPLY", "text", "Answers the oldest question", text -> reply(any -> true, "", text)),
                new Verb("WAIT", "[seconds]", "In a script, lets the jobs run on", this::await),
                new Verb("SHUTDOWN", "[NOW]", "Ends when the jobs have, or cancels them and ends now", this::shutDown)
                        .offering("NOW"),
                new Verb("QUIT", "", "The same as SHUTDOWN", this::shutDown),
                new Verb("HELP", "[command|number]", "Lists the commands, or explains one or a message", this::help)
                        .offering(() -> verbs.stream().map(Verb::name).toList())));
        debuggerVerbs = debugger.verbs(jobs, this::shutDown);
        verbs.addAll(debuggerVerbs);
    }

    static boolean isComment(String line) {
        return line.isBlank() || line.stripLeading().startsWith("#");
    }

    /** Gives false, having said why, if the line could not be obeyed. */
    public boolean obey(String line) {
        return attempt(this::take, line);
    }

    public void runDeck(Path deck) {
        attempt(unused -> jobs.runDeck(deck), "");
    }

    public void add(Verb verb) {
        verbs.add(verb);
    }

    /** Whether the line is a reply with its id, or starts with the whole name of a command. */
    public boolean understands(String line) {
        String word = StringUtils.substringBefore(line.strip(), ' ');
        return REPLY.matcher(line.strip()).matches()
                || find(word).filter(verb -> verb.name().equalsIgnoreCase(word)).isPresent();
    }

    public boolean isShuttingDown() {
        return shuttingDown;
    }

    /** Whether the jobs may still run, as they may but for SHUTDOWN NOW. */
    public boolean letsJobsRun() {
        return !urgent;
    }

    List<Verb> all() {
        return verbs;
    }

    /** Two letters are enough. */
    Optional<Verb> find(String word) {
        String wanted = word.toUpperCase(Locale.ROOT);
        return verbs.stream()
                .filter(verb -> wanted.length() >= 2 && verb.name().startsWith(wanted))
                .findFirst();
    }

    /** Says which jobs the end of the session leaves undone, and gives whether there are none. */
    boolean reportUnfinished() {
        List<Status.JobStatus> left = controls.status().jobs();
        left.forEach(job -> frontEnd.type(ConsoleMessage.UNFINISHED.line(
                job.name(), job.slot() == 0 ? "NOT RUN" : "CANCELLED", DisplayCommands.state(job))));
        return left.isEmpty();
    }

    /** Gives false, having said why, if the action failed. */
    public boolean attempt(Verb.Action action, String line) {
        String cause;
        try {
            action.perform(line);
            return true;
        } catch (Refusal | CommandFailure | SiteException | MediaException | InvalidPathException refused) {
            cause = String.valueOf(refused.getMessage());
        } catch (IOException fault) {
            cause = HostFaults.describe(fault);
        } catch (UncheckedIOException hostFault) {
            throw hostFault;
        } catch (RuntimeException fault) {
            cause = Faults.describe(fault);
        }
        cause.lines().forEach(text -> frontEnd.type(ConsoleMessage.REFUSED.line(text)));
        return false;
    }

    private void take(String line) throws IOException {
        Answers answers = new Answers(controls, operator::lastSaidBy);
        if (answers.takeAction(JobCommands.upper(line.strip()), volumes::mount)) {
            return;
        }
        if (answers.hasQuestion() && isReply(line.strip(), answers)) {
            answers.reply(line);
        } else if (!isComment(line)) {
            perform(line.stripLeading());
        }
    }

    /** While a question waits, a line is a command only if it could hardly be anything else. */
    private boolean isReply(String line, Answers answers) {
        if (line.isEmpty()) {
            return answers.offers("ENTER") || answers.offers("RETURN");
        }
        Matcher withId = REPLY.matcher(line);
        if (withId.matches()) {
            String letter = JobCommands.upper(withId.group(2).strip());
            boolean bare = withId.group(3) == null;
            return letter.equals("0")
                    ? bare || (frontEnd.isInteractive() && !controls.isListening(withId.group(1)))
                    : bare && !answers.hasRequest(withId.group(1) + (letter.equals("R") ? "" : letter));
        }
        String word = line.split("\\s", 2)[0];
        String operands = line.substring(word.length()).strip();
        return find(word)
                .filter(verb -> isCommand(verb, word, operands, answers))
                .isEmpty();
    }

    private boolean isCommand(Verb verb, String word, String operands, Answers answers) {
        boolean forDebugger = debuggerVerbs.contains(verb) && !verb.name().equals("DEBUG");
        if (!fits(verb, operands) || verb.name().equals("QUIT") || (forDebugger && !debugger.isInUse())) {
            return false;
        }
        boolean whole = verb.name().equalsIgnoreCase(word);
        if (!frontEnd.isInteractive()) {
            // A script's commands, however short, stay commands.
            return !operands.isEmpty() || verb.name().equals("WAIT") || !answers.offers(word);
        }
        if (operands.isEmpty()) {
            return whole && (forDebugger || UNLIKELY_REPLIES.contains(verb.name())) && !answers.offers(word);
        }
        String first = JobCommands.upper(operands).split("[ ,]", 2)[0];
        if (verb.operands().equals("job")) {
            return answers.hasJob(first) || (whole && !verb.name().equals("GO"));
        }
        return whole || forDebugger || verb.choices().get().contains(first);
    }

    private static boolean fits(Verb verb, String operands) {
        return verb.operands().isEmpty() ? operands.isEmpty() : !(operands.isEmpty() && needsOperands(verb));
    }

    private void perform(String line) throws IOException {
        Matcher reply = REPLY.matcher(line);
        if (reply.matches()) {
            String slot = reply.group(1);
            String letter = reply.group(2).strip().toUpperCase(Locale.ROOT);
            String text = StringUtils.defaultString(reply.group(3));
            if (letter.equals("0") || letter.equals("@,")) {
                frontEnd.expect(supervisor, () -> controls.isListening(slot));
                controls.sendUnsolicited(slot, text);
            } else {
                String id = slot + (letter.equals("R") ? "" : letter);
                reply(request -> request.id().startsWith(id), id + " ", text);
            }
            return;
        }
        String word = line.split("\\s", 2)[0];
        Verb verb = find(word).orElseThrow(() -> new Refusal(word + " IS NOT A COMMAND; HELP LISTS THEM"));
        String operands = line.substring(word.length()).strip();
        if (!fits(verb, operands)) {
            throw new Refusal("THE FORM IS " + verb.usage());
        }
        boolean leaves = verb.name().equals("QUIT") || (verb.name().equals("EXIT") && !debugger.isInUse());
        if (leaves && !verb.name().equalsIgnoreCase(word)) {
            throw new Refusal("TO LEAVE, TYPE " + verb.name() + " IN FULL");
        }
        verb.action().perform(operands);
    }

    /** A reply may be empty. */
    private static boolean needsOperands(Verb verb) {
        return !verb.operands().startsWith("[") && !verb.name().equals("REPLY");
    }

    /** REPLY passes over the requests for action, which a reply to their own id turns down. */
    private void reply(Predicate<Event.Message> meant, String id, String text) {
        Predicate<Event.Message> answered =
                meant.and(request -> !id.isEmpty() || request.kind() == Event.Kind.QUESTION);
        frontEnd.expect(supervisor, () -> controls.status().requests().stream().anyMatch(answered));
        Event.Message question = controls.status().requests().stream()
                .filter(answered)
                .findFirst()
                .orElseThrow(() -> new Refusal("NO QUESTION " + id + "IS OUTSTANDING"));
        controls.reply(question.id(), text);
    }

    private void await(String seconds) {
        if (!seconds.matches("\\d{0,8}")) {
            throw new Refusal("WAIT TAKES A NUMBER OF EMULATED SECONDS, NOT " + seconds);
        }
        frontEnd.await(
                supervisor,
                Optional.of(seconds)
                        .filter(given -> !given.isEmpty())
                        .map(Long::valueOf)
                        .map(Duration::ofSeconds));
    }

    private void shutDown(String when) {
        if (when.equalsIgnoreCase("NOW")) {
            urgent = true;
        } else if (!when.isEmpty()) {
            throw new Refusal("THE FORM IS SHUTDOWN [NOW]");
        } else if (frontEnd.isInteractive()) {
            for (Status.JobStatus job : controls.status().jobs()) {
                if (List.of(Status.State.NEEDS_OPERATOR, Status.State.HELD, Status.State.HALTED)
                        .contains(job.state())) {
                    throw new Refusal("JOB %s IS %s; SEE TO IT, OR TYPE SHUTDOWN NOW"
                            .formatted(job.name(), DisplayCommands.state(job)));
                }
            }
        }
        shuttingDown = true;
    }

    private void help(String name) {
        if (!name.isEmpty()) {
            find(name)
                    .ifPresentOrElse(
                            this::explain,
                            () -> MessageHelp.of(name)
                                    .orElseThrow(
                                            () -> new Refusal(name + " IS NOT A COMMAND, OR THE NUMBER OF A MESSAGE"))
                                    .forEach(frontEnd::type));
            return;
        }
        verbs.forEach(this::explain);
        List.of(
                        "",
                        "Two letters of a command are enough. A job is given by its name or its slot.",
                        "While one question waits, just type the reply. \"1B text\" or \"1 R text\" answers the question 1B?",
                        "in any case. \"10 text\" is unsolicited input for slot 1.",
                        "For the debugger, a place is a paragraph, LINE n, a module's name+hex, or a hexadecimal address.",
                        "An operand is a COBOL item, a register, or a place with a length after a comma.")
                .forEach(frontEnd::type);
    }

    private void explain(Verb verb) {
        boolean fits = verb.usage().length() < USAGE_WIDTH;
        if (!fits) {
            frontEnd.type(verb.usage());
        }
        frontEnd.type(StringUtils.rightPad(fits ? verb.usage() : "", USAGE_WIDTH) + verb.help());
    }
}
