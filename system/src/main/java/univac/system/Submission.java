package univac.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import univac.codes.Ebcdic;
import univac.disks.CardDeck;
import univac.jcl.DeviceKind;
import univac.jcl.RunRequest;
import univac.os3.supervisor.Supervisor;
import univac.system.deck.CheckedDeck;
import univac.system.deck.DeckFiles;
import univac.system.deck.JobDeck;

/**
 * What is handed in for one run: decks, data cards, and the replies to the jobs' questions. Each method adds to this
 * submission and returns it. Files are read at once, so one that cannot be read throws {@link MachineException} before
 * any job has run. A submission may be run again, on any machine.
 */
public final class Submission {
    private final List<JobDeck> decks = new ArrayList<>();
    private final List<JobDeck> decksToFile = new ArrayList<>();
    private final List<RunRequest> filedJobs = new ArrayList<>();
    private final Map<String, String> symbols = new HashMap<>();
    private final List<String> cards = new ArrayList<>();
    private final List<String> replies = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private boolean restart;

    /** Starts an empty submission. */
    public Submission() {}

    /** Starts a submission with the deck in a file. */
    public static Submission of(Path deck) {
        return new Submission().deck(deck);
    }

    /** Starts a submission with a deck that has a card on each line of the text. */
    public static Submission ofText(String cards) {
        return new Submission().deck("deck", cards);
    }

    /** Adds the deck in a file. It may have several jobs. */
    public Submission deck(Path file) {
        return deck(read(file));
    }

    /** Adds a deck that has a card on each line of the text. Messages call it by this name. */
    public Submission deck(String name, String text) {
        return deck(JobDeck.of(MachineException.guard(() -> DeckFiles.parse(name, text, warnings::add))));
    }

    @API(status = API.Status.INTERNAL)
    public Submission deck(JobDeck deck) {
        decks.add(deck);
        return this;
    }

    /** Files the jobs and jprocs of a deck in the library $Y$JCS before anything runs. */
    public Submission file(Path deck) {
        decksToFile.add(read(deck));
        return this;
    }

    /**
     * Runs a job that is filed in $Y$JCS, after the decks.
     *
     * @param operands as the operator's RV command has them: {@code NAME[,,KEY=VALUE...]}
     * @throws IllegalArgumentException if they are not of that form
     */
    public Submission filedJob(String operands) {
        RunRequest request = RunRequest.parse(operands);
        if (request.name().isEmpty()) {
            throw new IllegalArgumentException("the job's name comes first");
        }
        filedJobs.add(request);
        return this;
    }

    /**
     * Sets a symbol of job control for every job.
     *
     * @param setting {@code KEY=VALUE}, with apostrophes round a value that has commas
     * @throws IllegalArgumentException if it is not of that form
     */
    public Submission set(String setting) {
        RunRequest request = RunRequest.parse(setting);
        if (request.symbols().isEmpty()
                || !request.name().isEmpty()
                || request.priority().isPresent()) {
            throw new IllegalArgumentException("expected KEY=VALUE; a value with commas needs apostrophes");
        }
        symbols.putAll(request.symbols());
        return this;
    }

    /** Puts the cards of a file in the reader's hopper. */
    public Submission cards(Path file) {
        cards.addAll(MachineException.guard(() -> DeckFiles.data(file, warnings::add)));
        return this;
    }

    /** Puts these cards in the reader's hopper. Each has at most 80 characters. */
    public Submission cards(List<String> lines) {
        byte[] text = lines.stream()
                .map(line -> line + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
        CardDeck deck =
                MachineException.guard(() -> CardDeck.parse("cards", text).whole("cards"));
        warnings.addAll(deck.warningLines());
        cards.addAll(deck.cards());
        return this;
    }

    /** Gives the answer to the next console question. */
    public Submission reply(String text) {
        if (!text.chars().allMatch(Ebcdic::canEncode)) {
            throw new MachineException("the reply '" + text + "' has a character that EBCDIC lacks");
        }
        replies.add(text);
        return this;
    }

    /** Has each job go on from its last checkpoint, which lies in the machine's output folder. */
    public Submission restart() {
        restart = true;
        return this;
    }

    /** The decks with their symbols set, and after them the filed jobs. */
    @API(status = API.Status.INTERNAL)
    public List<CheckedDeck> check(Map<Integer, DeviceKind> siteUnits) {
        List<CheckedDeck> checked = new ArrayList<>();
        decks.forEach(deck -> checked.add(deck.check(siteUnits, RunRequest.PLAIN.withDefaults(symbols))));
        checked.add(CheckedDeck.ofFiled(
                filedJobs.stream().map(job -> job.withDefaults(symbols)).toList(), siteUnits));
        return checked;
    }

    /** The cards for the reader's hopper. */
    @API(status = API.Status.INTERNAL)
    public List<String> hopper() {
        return Collections.unmodifiableList(cards);
    }

    /** What in the files was read as it was meant, and not as it was written. */
    @API(status = API.Status.INTERNAL)
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    List<JobDeck> decksToFile() {
        return decksToFile;
    }

    List<String> replies() {
        return replies;
    }

    Supervisor.Start start() {
        return restart ? Supervisor.Start.RESTART : Supervisor.Start.PLAIN;
    }

    private JobDeck read(Path file) {
        JobDeck deck = JobDeck.of(MachineException.guard(() -> DeckFiles.read(file, warnings::add)));
        // A message may give a command for this file, which needs its whole path.
        return new JobDeck(file.toString(), deck.cards(), deck.misPunched());
    }
}
