package univac.os3.testing;

import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import univac.cpu.Model;
import univac.os3.module.LoadModule;
import univac.os3.program.AssignedFile;
import univac.os3.program.Library;
import univac.os3.program.OwnCode;
import univac.os3.program.Printer;
import univac.os3.program.Severity;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;
import univac.os3.program.SystemProgram;

/**
 * The steps of one job, with no supervisor, processor or device behind them. Libraries, files and UPSI last from one run
 * to the next. Each system library is there from the start, and empty. Own code needs a whole deck.
 */
public class MemoryStep implements Step {
    /** The line of the listing that stands for a new page. */
    public static final String NEW_PAGE = "\f";

    private static final int MOST_LINES = 50_000;

    /** What the last run wrote to the console, with its questions. */
    public final List<String> console = new ArrayList<>();

    /** What the last run wrote to the job log alone. */
    public final List<String> log = new ArrayList<>();

    /** What the last run printed. */
    public final List<String> listing = new ArrayList<>();

    private final Model model;
    private final Map<String, MemoryLibrary> libraries = new HashMap<>();
    private final Map<String, AssignedFile> files = new HashMap<>();
    private final Deque<String> replies = new ArrayDeque<>();
    private List<SourceCard> parameters = List.of();
    private List<SourceCard> data = List.of();
    private int upsi;

    public MemoryStep() {
        this(Model.UNIVAC_9030);
    }

    public MemoryStep(Model model) {
        this.model = model;
    }

    /** Runs a program on one set of data cards and the operands of its PARAM statements. */
    public Severity run(SystemProgram program, List<String> cards, List<String> operands) {
        data = numbered(cards);
        parameters = numbered(operands);
        console.clear();
        log.clear();
        listing.clear();
        return program.run(this);
    }

    /** The library with this name, which is assigned to the job if it was not. */
    public MemoryLibrary named(String name) {
        return libraries.computeIfAbsent(name, MemoryLibrary::new);
    }

    public <F extends AssignedFile> F assign(F file) {
        files.put(file.lfd(), file);
        return file;
    }

    /** Gives the operator's next replies. A question that finds none cancels the job. */
    public void reply(String... answers) {
        replies.addAll(List.of(answers));
    }

    private static List<SourceCard> numbered(List<String> cards) {
        return IntStream.range(0, cards.size())
                .mapToObj(index -> new SourceCard(cards.get(index), "DECK", index + 1))
                .toList();
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public LocalDateTime now() {
        return LocalDateTime.of(1975, 6, 2, 9, 30);
    }

    @Override
    public List<SourceCard> parameters() {
        return parameters;
    }

    @Override
    public List<List<SourceCard>> data() {
        return List.of(data);
    }

    @Override
    public Printer printer() {
        return new Printer() {
            @Override
            public void line(String text) {
                // A job's limit of pages would end a program that prints for ever.
                if (listing.size() == MOST_LINES) {
                    throw new StepFailure("THE LISTING IS TOO LONG");
                }
                listing.add(text);
            }

            @Override
            public void newPage() {
                line(NEW_PAGE);
            }
        };
    }

    @Override
    public void console(String message) {
        console.add(message);
    }

    @Override
    public void log(String message) {
        log.add(message);
    }

    @Override
    public Optional<Library> library(String name) {
        return Optional.ofNullable(name.startsWith("$Y$") ? named(name) : libraries.get(name));
    }

    @Override
    public Optional<AssignedFile> file(String lfd) {
        return Optional.ofNullable(files.get(lfd));
    }

    @Override
    public String ask(String question) {
        console.add(question);
        if (replies.isEmpty()) {
            throw new StepFailure("THERE IS NO REPLY TO " + question);
        }
        return replies.remove();
    }

    @Override
    public Optional<String> typein() {
        return Optional.empty();
    }

    @Override
    public void obeyCancel() {}

    @Override
    public String jobName() {
        return "TEST";
    }

    @Override
    public int upsi() {
        return upsi;
    }

    @Override
    public void setUpsi(int mask, int bits) {
        upsi = (upsi & ~mask) | (bits & mask);
    }

    @Override
    public void withOwnCode(LoadModule module, Consumer<OwnCode> work) {
        throw new UnsupportedOperationException("own code needs a processor");
    }
}
