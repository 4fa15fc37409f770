package univac.os3.supervisor;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import univac.cpu.Engine;
import univac.cpu.Model;
import univac.disks.CkdPack;
import univac.disks.DiscType;
import univac.disks.Image;
import univac.jcl.Card;
import univac.jcl.Deck;
import univac.jcl.RunRequest;
import univac.os3.control.Order;
import univac.os3.module.LoadModule;
import univac.os3.module.LoadModuleFormat;
import univac.os3.program.Library.ModuleType;
import univac.os3.program.Severity;
import univac.os3.program.SupervisorService;
import univac.os3.program.SystemProgram;

/** A supervisor with one pack, an operator who follows a script, and whatever programs a test gives it. */
final class Shop implements VolumeStore, Operator, AutoCloseable {
    final Map<String, Supplier<SystemProgram>> programs = new HashMap<>();
    final Map<Integer, Supplier<SupervisorService>> services = new HashMap<>();
    final Map<String, Supplier<byte[]>> objects = new HashMap<>();
    final Deque<String> replies = new ArrayDeque<>();
    final List<String> console = new ArrayList<>();
    final CkdPack systemPack;
    final Supervisor supervisor;
    BooleanSupplier cancels = () -> false;

    private final Path folder;
    private Path spool;
    private JobReport report;

    Shop(Path folder, Model model) {
        this.folder = folder;
        CkdPack.createSparse(folder.resolve("res.ckd"), DiscType.D8430, "REL042");
        systemPack = (CkdPack) Image.open(folder.resolve("res.ckd"), false);
        Software software = new Software(programs, services, () -> objects, Map::of);
        Setup setup = new Setup(model, Engine.TRANSLATOR, Limits.USUAL, 1, false, LocalDateTime.of(1975, 6, 2, 9, 30));
        supervisor = new Supervisor(setup, software, this, this);
    }

    void supply(String name, SystemProgram program) {
        programs.put(name, () -> program);
    }

    /** Files a load module in $Y$LOD. */
    void file(LoadModule module) {
        supply("FILE", step -> {
            step.library("$Y$LOD").orElseThrow().write(ModuleType.LOAD, module.name(), LoadModuleFormat.write(module));
            return Severity.NONE;
        });
        run("// EXEC FILE");
    }

    /** Runs these statements as a job. */
    JobReport run(String... statements) {
        return runDeck("// JOB TEST\n" + String.join("\n", statements) + "\n/&");
    }

    JobReport runDeck(String text) {
        List<Card> cards = new ArrayList<>();
        text.lines().forEach(line -> cards.add(new Card(line, "deck", cards.size() + 1)));
        console.clear();
        supervisor.submit(
                List.of(new Batch(Order.of(Deck.read(cards, List.of(), Map.of()), RunRequest.PLAIN), List.of())),
                Supervisor.Start.PLAIN);
        supervisor.run();
        return report;
    }

    /** A file of the last job's spool. */
    String spooled(String name) {
        try {
            return Files.readString(spool.resolve(name));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    @Override
    public String systemSerial() {
        return "REL042";
    }

    @Override
    public Optional<Volume> find(String serial) {
        return Optional.of(new Volume(systemPack, Optional.of(serial))).filter(pack -> serial.equals("REL042"));
    }

    @Override
    public List<String> serials() {
        return List.of("REL042");
    }

    @Override
    public List<String> brought() {
        return List.of();
    }

    @Override
    public String blankReel() {
        throw new UnsupportedOperationException("this shop has no tape drives");
    }

    @Override
    public Path spoolFolder(String job) throws IOException {
        spool = Files.createTempDirectory(folder, "job");
        return spool;
    }

    @Override
    public void notice(Event event) {
        if (event instanceof Event.Message message) {
            console.add(message.text());
        } else if (event instanceof Event.Ended ended) {
            report = ended.report();
        }
    }

    @Override
    public Optional<String> reply() {
        return Optional.ofNullable(replies.poll());
    }

    @Override
    public boolean hasCancelled() {
        return cancels.getAsBoolean();
    }

    @Override
    public void close() {
        systemPack.close();
    }
}
