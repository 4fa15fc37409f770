package univac.os3.spool;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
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
    private static final int BUFFER = 1 << 15;

    private final Path path;
    private final Consumer<Path> onFirstWrite;
    private @Nullable OutputStream stream;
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
        int length = text.length();
        while (length > 0 && (text.charAt(length - 1) == ' ' || Character.isISOControl(text.charAt(length - 1)))) {
            length--;
        }
        String shown = text.substring(0, length);
        for (int i = 0; i < length; i++) {
            if (Character.isISOControl(shown.charAt(i))) {
                shown = shown.replace(shown.charAt(i), ' ');
            }
        }
        return shown;
    }

    void write(String text) {
        try {
            if (stream == null) {
                beforeOpen.accept(this);
                stream = new BufferedOutputStream(
                        made ? Files.newOutputStream(path, StandardOpenOption.APPEND) : Files.newOutputStream(path),
                        BUFFER);
                noteMade();
            }
            stream.write(text.getBytes(StandardCharsets.UTF_8));
            watcher.accept(text);
        } catch (IOException fault) {
            throw failure(fault);
        }
    }

    /** Hands what has been written to the host, and notes how much that is. */
    void save(StateWriter out) {
        try {
            if (stream != null) {
                stream.flush();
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
            if (stream != null) {
                stream.close();
                stream = null;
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
