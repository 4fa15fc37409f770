package univac.os3.spool;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;
import univac.os3.program.StepFailure;

/** A host file of the spool, which is made when it is first written. */
final class TextFile {
    private final Path path;
    private final Consumer<Path> onFirstWrite;
    private @Nullable Writer writer;
    private Consumer<String> watcher = text -> {};

    TextFile(Path path, Consumer<Path> onFirstWrite) {
        this.path = path;
        this.onFirstWrite = onFirstWrite;
    }

    TextFile watchedBy(Consumer<String> reader) {
        watcher = reader;
        return this;
    }

    /** The text with a blank for each control character, as a printer would give it. */
    static String printable(String text) {
        char[] characters = text.toCharArray();
        int length = 0;
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i])) {
                characters[i] = ' ';
            }
            length = characters[i] == ' ' ? length : i + 1;
        }
        return new String(characters, 0, length);
    }

    void write(String text) {
        try {
            if (writer == null) {
                writer = Files.newBufferedWriter(path);
                onFirstWrite.accept(path);
            }
            writer.write(text);
            watcher.accept(text);
        } catch (IOException fault) {
            throw failure(fault);
        }
    }

    /** Hands what has been written to the host, and notes how much that is. */
    void save(StateWriter out) {
        try {
            if (writer != null) {
                writer.flush();
            }
            out.number(writer == null ? 0 : Files.size(path));
        } catch (IOException fault) {
            throw failure(fault);
        }
    }

    /** Goes on with an earlier run's file, from where it was saved. */
    void restore(StateReader in) {
        long length = in.number();
        try {
            if (length == 0) {
                Files.deleteIfExists(path);
                return;
            }
            if (!Files.exists(path) || Files.size(path) < length) {
                throw new StepFailure("U9K12 " + path.getFileName() + " NO LONGER HAS WHAT IT HAD AT THE CHECKPOINT");
            }
            try (FileChannel file = FileChannel.open(path, StandardOpenOption.WRITE)) {
                file.truncate(length);
            }
            writer = Files.newBufferedWriter(path, StandardOpenOption.APPEND);
            onFirstWrite.accept(path);
        } catch (IOException fault) {
            throw failure(fault);
        }
    }

    void close() {
        try {
            if (writer != null) {
                writer.close();
            }
        } catch (IOException fault) {
            throw failure(fault);
        }
    }

    private UncheckedIOException failure(IOException fault) {
        return new UncheckedIOException(new IOException("cannot write " + path + ": " + fault.getMessage(), fault));
    }
}
