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
import univac.disks.MediaException;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;
import univac.os3.message.CheckpointMessage;
import univac.os3.program.StepFailure;

/** A host file of the spool, which is made when it is first written. Writing after a close adds to it. */
final class TextFile {
    private final Path path;
    private final Consumer<Path> onFirstWrite;
    private @Nullable Writer writer;
    private boolean made;
    private Consumer<String> watcher = text -> {};
    private Consumer<TextFile> beforeOpen = file -> {};

    TextFile(Path path, Consumer<Path> onFirstWrite) {
        this.path = path;
        this.onFirstWrite = onFirstWrite;
    }

    TextFile watchedBy(Consumer<String> reader, Consumer<TextFile> opening) {
        watcher = reader;
        beforeOpen = opening;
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
                beforeOpen.accept(this);
                writer =
                        made ? Files.newBufferedWriter(path, StandardOpenOption.APPEND) : Files.newBufferedWriter(path);
                noteMade();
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
            out.number(made ? Files.size(path) : 0);
        } catch (IOException fault) {
            throw failure(fault);
        }
    }

    /** Goes on with an earlier run's file, from where it was saved. */
    void restore(StateReader in) {
        long length = in.number(0, Long.MAX_VALUE);
        close();
        try {
            if (length == 0 && !made) {
                Files.deleteIfExists(path);
                return;
            }
            if (!Files.exists(path) || Files.size(path) < length) {
                throw new StepFailure(CheckpointMessage.PRINT_CHANGED, path.getFileName());
            }
            try (FileChannel file = FileChannel.open(path, StandardOpenOption.WRITE)) {
                file.truncate(length);
            }
            noteMade();
        } catch (IOException fault) {
            throw failure(fault);
        }
    }

    void close() {
        try {
            if (writer != null) {
                writer.close();
                writer = null;
            }
        } catch (IOException fault) {
            throw failure(fault);
        }
    }

    private void noteMade() {
        if (!made) {
            made = true;
            onFirstWrite.accept(path);
        }
    }

    private UncheckedIOException failure(IOException fault) {
        return new UncheckedIOException(
                new IOException("cannot write " + path + ": " + MediaException.causeOf(fault), fault));
    }
}
