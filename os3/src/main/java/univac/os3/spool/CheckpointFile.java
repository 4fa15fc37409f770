package univac.os3.spool;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apiguardian.api.API;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;
import univac.os3.message.CheckpointMessage;
import univac.os3.program.StepFailure;

/** A job's last checkpoint, which lies in its spool folder with the print that it refers to. */
@API(status = API.Status.INTERNAL)
public record CheckpointFile(Path folder) {
    public static final String TOO_MUCH = "MORE THAN " + (StateWriter.MOST_BYTES >> 20) + " MIB";

    private static final String NAME = "checkpoint";
    private static final String SIGNATURE = "U9CK";
    private static final int VERSION = 1;

    /** Takes over the checkpoint and the output of an earlier run, which keeps its own copies. */
    public void inherit(Path earlier) throws IOException {
        if (!Files.exists(earlier.resolve(NAME))) {
            return;
        }
        try (Stream<Path> files = Files.list(earlier)) {
            for (Path file : files.toList()) {
                String name = String.valueOf(file.getFileName());
                if (name.matches(".*\\.(txt|cards)") && !name.matches("(log|console)\\.txt")) {
                    Files.copy(file, folder.resolve(name));
                }
            }
        }
        Files.copy(earlier.resolve(NAME), folder.resolve(NAME));
    }

    /** The old checkpoint stays until the new one is whole. */
    public void write(StateWriter state) {
        Path unfinished = folder.resolve(NAME + ".unfinished");
        try {
            try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(unfinished))) {
                out.write(heading());
                state.writeTo(out);
            }
            Files.move(unfinished, folder.resolve(NAME), ATOMIC_MOVE);
        } catch (IOException hostFault) {
            throw new UncheckedIOException(hostFault);
        }
    }

    public Optional<StateReader> read() {
        if (!Files.exists(folder.resolve(NAME))) {
            return Optional.empty();
        }
        try (InputStream in = new GZIPInputStream(Files.newInputStream(folder.resolve(NAME)))) {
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
            Files.deleteIfExists(folder.resolve(NAME));
        } catch (IOException hostFault) {
            throw new UncheckedIOException(hostFault);
        }
    }
}
