package univac.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import univac.asm.AssemblerProgram;
import univac.asm.LinkageEditorProgram;
import univac.asm.SystemModules;
import univac.cpu.Engine;
import univac.cpu.Model;
import univac.disks.CkdPack;
import univac.disks.DiscType;
import univac.disks.Image;
import univac.jcl.Card;
import univac.jcl.Deck;
import univac.jcl.RunRequest;
import univac.os3.control.Order;
import univac.os3.program.SystemProgram;
import univac.os3.supervisor.Batch;
import univac.os3.supervisor.Event;
import univac.os3.supervisor.Limits;
import univac.os3.supervisor.Operator;
import univac.os3.supervisor.Setup;
import univac.os3.supervisor.Software;
import univac.os3.supervisor.Supervisor;
import univac.os3.supervisor.VolumeStore;
import univac.utilities.Utilities;

/** A supervisor with one small pack, which runs a job in a few milliseconds. */
final class Rig implements VolumeStore, Operator, AutoCloseable {
    static final String PACK = "SYSRES";

    private static final Limits LIMITS = new Limits(1, 20);

    /** A wild program may loop, and is cancelled when the supervisor has looked up this many times. */
    private static final int PATIENCE = 3000;

    final CkdPack pack;
    final Map<String, Supplier<SystemProgram>> programs = new HashMap<>(Utilities.programs());

    private final Path spool;
    private final Path earlier;
    private final List<String> console = new ArrayList<>();
    private int looks;

    Rig(Path folder) throws IOException {
        spool = Files.createDirectories(folder.resolve("spool"));
        earlier = Files.createDirectories(folder.resolve("earlier"));
        CkdPack.createSparse(folder.resolve("pack.ckd"), DiscType.D8411, PACK);
        pack = (CkdPack) Image.open(folder.resolve("pack.ckd"), false);
        programs.put("ASM", AssemblerProgram::new);
        programs.put("LNKEDT", LinkageEditorProgram::new);
    }

    /** Assembles a program's statements, and files it in $Y$LOD. */
    void install(String name, String statements) {
        String source = name + " START 0\n BALR 12,0\n USING *,12\n" + statements + " END\n";
        requireNormal(run("//%s ASM\n/$\n%s/*\n//%s LINK %s,OUT=(RES)\n".formatted(name, source, name, name)));
    }

    static void requireNormal(List<String> console) {
        assertThat(console)
                .last()
                .as("%s", console)
                .asString()
                .contains("TERMINATED NORMALLY")
                .doesNotContain("ERRORS");
    }

    /** Runs these cards as a job on a machine that is just switched on, and gives its console. Throws at U919. */
    List<String> run(String statements) {
        List<Card> cards = new ArrayList<>();
        ("// JOB FUZZ\n" + statements + "/&")
                .lines()
                .forEach(line -> cards.add(new Card(line, "deck", cards.size() + 1)));
        Setup setup =
                new Setup(Model.UNIVAC_9030, Engine.INTERPRETER, LIMITS, 1, false, LocalDateTime.of(1975, 6, 2, 9, 30));
        Software software = new Software(programs, Map.of(), SystemModules::objectModules, SystemModules::macros);
        console.clear();
        looks = 0;
        try (Supervisor supervisor = new Supervisor(setup, software, this, this)) {
            Batch batch = new Batch(Order.of(Deck.read(cards, List.of(), Map.of()), RunRequest.PLAIN), List.of());
            supervisor.submit(List.of(batch), Supervisor.Start.PLAIN);
            supervisor.run();
        }
        for (String line : console) {
            if (line.startsWith("U919 THE SYSTEM HAS FAILED")) {
                throw new AssertionError(line);
            }
        }
        return List.copyOf(console);
    }

    /** A file of the last job's output, which a restart will inherit. */
    Path spooled(String name) {
        return spool.resolve(name);
    }

    @Override
    public Path spoolFolder(String job) throws IOException {
        for (Path file : list(earlier)) {
            Files.delete(file);
        }
        for (Path file : list(spool)) {
            Files.move(file, earlier.resolve(file.getFileName()));
        }
        return spool;
    }

    @Override
    public Optional<Path> earlierFolder(String job) {
        return Optional.of(earlier);
    }

    @Override
    public void notice(Event event) {
        if (event instanceof Event.Message message) {
            console.add(message.text());
        }
    }

    @Override
    public boolean hasCancelled() {
        return ++looks > PATIENCE;
    }

    @Override
    public String systemSerial() {
        return PACK;
    }

    @Override
    public Optional<Volume> find(String serial) {
        return Optional.of(new Volume(pack, Optional.of(PACK))).filter(unused -> serial.equals(PACK));
    }

    @Override
    public List<String> serials() {
        return List.of(PACK);
    }

    @Override
    public List<String> brought() {
        return List.of();
    }

    @Override
    public String blankReel() {
        throw new UnsupportedOperationException("the rig has no tape drive");
    }

    @Override
    public void close() {
        pack.close();
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
