package univac.os3.spool;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apiguardian.api.API;
import univac.disks.store.ByteStore;
import univac.disks.store.Host;
import univac.disks.store.NewFile;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;
import univac.os3.message.CheckpointMessage;
import univac.os3.program.StepFailure;

/**
 * A job's last checkpoint, which lies in its spool folder with the print that it refers to. It gets its name only when
 * it and that print are on the disc.
 */
@API(status = API.Status.INTERNAL)
public record CheckpointFile(Host host, Path folder) {
    public static final String TOO_MUCH = "MORE THAN " + (StateWriter.MOST_BYTES >> 20) + " MIB";

    private static final String NAME = "checkpoint";
    private static final String SIGNATURE = "U9CK";
    private static final int VERSION = 1;
    private static final int BUFFER = 1 << 16;

    /** Whether a folder is that of a job that was killed before it had begun, and so tells nothing of the job. */
    public static boolean isOfUnstartedJob(Path folder) {
        return !Files.exists(folder.resolve(NAME)) && !Files.exists(folder.resolve(SpoolFiles.LOG));
    }

    /** Takes over the checkpoint and the output of an earlier run, which keeps its own copies. */
    public void inherit(Path earlier) throws IOException {
        if (!host.exists(earlier.resolve(NAME))) {
            return;
        }
        for (String name : printIn(earlier)) {
            Files.copy(earlier.resolve(name), folder.resolve(name));
        }
        try (ByteStore old = host.open(earlier.resolve(NAME), false);
                NewFile copy = new NewFile(host, folder.resolve(NAME))) {
            old.stream().transferTo(copy.stream());
            keep(copy);
        }
    }

    /** The old checkpoint stays until the new one is whole. */
    public void write(StateWriter state) {
        try (NewFile file = new NewFile(host, folder.resolve(NAME))) {
            try (OutputStream out = new GZIPOutputStream(file.stream(), BUFFER)) {
                out.write(heading());
                state.writeTo(out);
            }
            keep(file);
        } catch (IOException hostFault) {
            throw new UncheckedIOException(hostFault);
        }
    }

    public Optional<StateReader> read() {
        if (!host.exists(folder.resolve(NAME))) {
            return Optional.empty();
        }
        try (ByteStore file = host.open(folder.resolve(NAME), false);
                InputStream in = new GZIPInputStream(file.stream(), BUFFER)) {
            byte[] heading = heading();
            if (!Arrays.equals(in.readNBytes(heading.length), heading)) {
                throw new StepFailure(CheckpointMessage.WRONG_FORMAT);
            }
            byte[] state = in.readNBytes(StateWriter.MOST_BYTES + 1);
            if (state.length > StateWriter.MOST_BYTES) {
                throw new StepFailure(CheckpointMessage.TOO_LARGE, TOO_MUCH);
            }
            return Optional.of(new StateReader(state));
        } catch (IOException damaged) {
            throw new StepFailure(CheckpointMessage.UNREADABLE, damaged.getMessage());
        }
    }

    private static byte[] heading() {
        return new StateWriter().text(SIGNATURE).number(VERSION).toByteArray();
    }

    public void delete() {
        try {
            host.delete(folder.resolve(NAME));
        } catch (IOException hostFault) {
            throw new UncheckedIOException(hostFault);
        }
    }

    private void keep(NewFile checkpoint) throws IOException {
        for (String name : printIn(folder)) {
            try (ByteStore print = host.open(folder.resolve(name), true)) {
                print.force();
            }
        }
        boolean first = !host.exists(folder.resolve(NAME));
        checkpoint.keep();
        Path parent = folder.toAbsolutePath().getParent();
        if (first && parent != null) {
            host.forceFolder(parent);
        }
    }

    private List<String> printIn(Path spool) {
        return host.list(spool).stream()
                .filter(name -> name.matches(".*\\.(txt|cards)") && !name.matches("(log|console)\\.txt"))
                .toList();
    }
}
