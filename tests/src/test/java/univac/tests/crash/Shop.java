package univac.tests.crash;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import univac.codes.Ebcdic;
import univac.console.image.Addition;
import univac.console.image.Volume;
import univac.cpu.Engine;
import univac.cpu.Model;
import univac.disks.Image;
import univac.disks.RecordFormat;
import univac.disks.store.Host;
import univac.disks.store.MountMode;
import univac.jcl.Card;
import univac.jcl.Deck;
import univac.jcl.RunRequest;
import univac.os3.control.Order;
import univac.os3.data.FileDescription;
import univac.os3.supervisor.Batch;
import univac.os3.supervisor.Event;
import univac.os3.supervisor.Limits;
import univac.os3.supervisor.Operator;
import univac.os3.supervisor.Setup;
import univac.os3.supervisor.Supervisor;
import univac.os3.supervisor.VolumeStore;
import univac.system.SystemSoftware;

/**
 * The real system, with its images and checkpoints on a simulated host.
 *
 * @param paper a real folder for the jobs' logs
 */
record Shop(SimulatedHost host, Path paper) {
    static final LocalDate TODAY = LocalDate.of(1975, 6, 2);
    static final Map<String, String> FILES =
            Map.of("SYSRES", "ckd", "PACK", "ckd", "DISC", "8410", "AWS", "aws", "SIMH", "tap", "NEW", "aws");

    static Path image(String serial) {
        return SimulatedHost.ROOT.resolve(serial + "." + FILES.get(serial));
    }

    /** Runs a deck, and gives its console. */
    String run(String deck, MountMode mode, Supervisor.Start start) {
        List<Card> cards = new ArrayList<>();
        deck.lines().forEach(line -> cards.add(new Card(line, "deck", cards.size() + 1)));
        Setup setup = new Setup(Model.UNIVAC_9030, Engine.INTERPRETER, Limits.USUAL, 1, false, TODAY.atTime(9, 30));
        Room room = new Room(mode);
        try (Supervisor supervisor = new Supervisor(setup, SystemSoftware.all(), room, room)) {
            supervisor.submit(
                    List.of(new Batch(Order.of(Deck.read(cards, List.of(), Map.of()), RunRequest.PLAIN), List.of())),
                    start);
            supervisor.run();
        } finally {
            room.open.values().forEach(volume -> volume.image().close());
        }
        return room.console.toString();
    }

    void runWell(String deck, MountMode mode) {
        assertThat(run(deck, mode, Supervisor.Start.PLAIN))
                .contains("TERMINATED NORMALLY")
                .doesNotContain("ERRORS");
    }

    /** Does what {@code image put --replace} does. */
    void put(String serial, String name, int records, String tag) {
        List<byte[]> lines = IntStream.range(0, records)
                .mapToObj(number -> Ebcdic.encode("%04d%s".formatted(number, tag.repeat(19)), 80))
                .toList();
        FileDescription file = FileDescription.sequential(RecordFormat.FIXED, 80, 0);
        try (Volume volume = Volume.open(host, image(serial), false, TODAY)) {
            volume.writeWhole("put", () -> volume.put(new Addition(name, file, lines, true, null, null)));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** What {@code image check} finds wrong. */
    List<String> check(String serial) throws IOException {
        try (Volume volume = Volume.open(host, image(serial), true, TODAY)) {
            return volume.check();
        }
    }

    private final class Room implements VolumeStore, Operator {
        final Map<String, VolumeStore.Volume> open = new HashMap<>();
        final StringBuilder console = new StringBuilder();
        final MountMode mode;

        Room(MountMode mode) {
            this.mode = mode;
        }

        @Override
        public String systemSerial() {
            return "SYSRES";
        }

        @Override
        public Optional<VolumeStore.Volume> find(String serial) {
            return Optional.of(open.computeIfAbsent(
                    serial,
                    unused -> new VolumeStore.Volume(Image.open(host, image(serial), mode), Optional.of(serial))));
        }

        @Override
        public List<String> serials() {
            return List.copyOf(FILES.keySet());
        }

        @Override
        public List<String> brought() {
            return List.of();
        }

        @Override
        public String blankReel() {
            throw new AssertionError("no job asks for a blank reel");
        }

        @Override
        public void notice(Event event) {
            if (event instanceof Event.Message message) {
                console.append(message.text()).append('\n');
            }
        }

        /** The folder is on both hosts. Every run has the same one, so a restart finds the checkpoint in place. */
        @Override
        public Path spoolFolder(String job) throws IOException {
            host.makeFolder(paper);
            return Files.createDirectories(paper);
        }

        @Override
        public Host spoolHost() {
            return host;
        }

        @Override
        public boolean hasCancelled() {
            return false;
        }
    }
}
