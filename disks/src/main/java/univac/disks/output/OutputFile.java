package univac.disks.output;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import univac.disks.Image;
import univac.disks.MediaException;
import univac.disks.Medium;
import univac.disks.UnknownImageException;
import univac.disks.store.Host;
import univac.disks.store.NewFile;
import univac.disks.store.OpenFiles;

/**
 * A file that a user has named for output. It never takes the place of one of the command's inputs, of an image, or of
 * a file of another kind. An older file stays whole until {@link #keep}, and hands on its permissions. The name
 * {@code -}, a descriptor such as {@code /dev/stdout}, a pipe and a device are streams, and are written as the bytes
 * come. The message of every exception starts with the file's name.
 */
public final class OutputFile implements Closeable {
    private static final Pattern STANDARD_OUTPUT = Pattern.compile("/dev/stdout|/(dev|proc/self)/fd/1");
    private static final Pattern DESCRIPTOR = Pattern.compile("/dev/std(in|out|err)|/(dev|proc/[^/]+)/fd/\\d+");
    private static final int MOST_LINKS = 40;
    private static final int BUFFER = 1 << 16;

    private final Path name;
    private final FileKind kind;
    private final OutputStream sink;
    private final OutputStream stream = new BufferedOutputStream(new Named(), BUFFER);
    private final boolean borrowed;

    /** Null for a stream. */
    private final @Nullable NewFile file;

    /** The kind of the file that is to be replaced, if there is one. */
    private final Optional<FileKind> old;

    /** Names the file in a failure, and leaves closing to the owner. */
    private final class Named extends OutputStream {
        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            try {
                sink.write(bytes, offset, length);
            } catch (IOException fault) {
                throw named(name, fault);
            }
        }
    }

    private OutputFile(Path name, FileKind kind, Collection<Path> inputs, OutputStream standardOutput)
            throws IOException {
        this.name = name;
        this.kind = kind;
        Path target = followed(name);
        borrowed = isStandardOutput(name);
        if (borrowed || isStream(target)) {
            old = Optional.empty();
            file = null;
            sink = borrowed ? standardOutput : Files.newOutputStream(target, WRITE, APPEND);
        } else {
            old = judge(target, kind, inputs);
            // A power cut can lose nothing old unless a file is replaced.
            file = new NewFile(old.isPresent() ? Host.LOCAL : Host.TEMPORARY, target);
            sink = file.stream();
        }
    }

    /**
     * Begins the output, or refuses it.
     *
     * @param inputs the files that the command reads
     * @param standardOutput takes the bytes if the name stands for it, and is not closed
     */
    public static OutputFile open(Path name, FileKind kind, Collection<Path> inputs, OutputStream standardOutput)
            throws IOException {
        try {
            return new OutputFile(name, kind, inputs, standardOutput);
        } catch (IOException fault) {
            throw named(name, fault);
        }
    }

    /** Refuses now what {@link #open} would refuse later, for a command that has long work to do first. */
    public static void check(Path name, FileKind kind, Collection<Path> inputs) throws IOException {
        try {
            if (!isStandardOutput(name) && !isStream(followed(name))) {
                judge(followed(name), kind, inputs);
            }
        } catch (IOException fault) {
            throw named(name, fault);
        }
    }

    public static boolean isStandardOutput(Path name) throws IOException {
        return name.toString().equals("-")
                || STANDARD_OUTPUT.matcher(followed(name).toString()).matches();
    }

    /** Takes the content. It has a buffer, and closing it does not end the output. */
    public OutputStream stream() {
        return stream;
    }

    /** Makes what has been written the file of that name. */
    public void keep() throws IOException {
        stream.flush();
        try {
            sink.flush();
            if (file != null) {
                requireLike(file.content().bytesAt(0, FileKind.SAMPLE));
                file.keep();
            }
        } catch (IOException fault) {
            throw named(name, fault);
        }
    }

    /** Leaves nothing of a file that was not kept. A stream gets all that was written. */
    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        } else if (borrowed) {
            stream.flush();
            sink.flush();
        } else {
            try (sink) {
                stream.flush();
            }
        }
    }

    /** Records can look like text and text like records, so a command must be able to replace its own last output. */
    private void requireLike(byte[] content) throws IOException {
        if (old.isPresent() && old.get() != kind && old.get() != FileKind.of(content)) {
            throw otherKind(old.get(), kind);
        }
    }

    private static Optional<FileKind> judge(Path target, FileKind kind, Collection<Path> inputs) throws IOException {
        if (!Files.exists(target)) {
            return Optional.empty();
        }
        if (Files.isDirectory(target)) {
            throw new IOException("it is a folder");
        }
        for (Path input : inputs) {
            if (Files.exists(input) && Files.isSameFile(input, target)) {
                throw new IOException("this is an input of the command, and is not written over");
            }
        }
        if (OpenFiles.isMounted(target)) {
            throw new IOException("this is a mounted image, and is not written over");
        }
        if (!Files.isWritable(target)) {
            throw new IOException("permission denied");
        }
        if (Files.size(target) == 0) {
            return Optional.empty();
        }
        FileKind old = kindOf(target);
        if (old != kind && !(isData(old) && isData(kind))) {
            throw otherKind(old, kind);
        }
        return Optional.of(old);
    }

    private static boolean isData(FileKind kind) {
        return kind == FileKind.TEXT || kind == FileKind.BINARY;
    }

    private static FileKind kindOf(Path file) throws IOException {
        FileKind kind = FileKind.of(
                OpenFiles.read(file, channel -> Channels.newInputStream(channel).readNBytes(FileKind.SAMPLE)));
        // An image's name counts too, since one that is damaged at its start has nothing else to show.
        boolean image = Medium.SUFFIXES.contains(Medium.suffixOf(file)) || (kind == FileKind.BINARY && isImage(file));
        return image && isData(kind) ? FileKind.IMAGE : kind;
    }

    private static boolean isImage(Path file) {
        try {
            Image.open(file, true).close();
            return true;
        } catch (MediaException refused) {
            return !(refused instanceof UnknownImageException);
        }
    }

    private static boolean isStream(Path target) {
        return DESCRIPTOR.matcher(target.toString()).matches()
                || (Files.exists(target) && !Files.isRegularFile(target) && !Files.isDirectory(target));
    }

    /** Follows links to the file itself, but not beyond a descriptor, whose file is the shell's business. */
    private static Path followed(Path name) throws IOException {
        Path path = name.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            if (DESCRIPTOR.matcher(path.normalize().toString()).matches()) {
                return path.normalize();
            }
            if (!Files.isSymbolicLink(path)) {
                return path;
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        throw new IOException("too many levels of symbolic links");
    }

    private static IOException otherKind(FileKind old, FileKind kind) {
        return new IOException("this is %s, and is not written over with %s; choose another name, or delete it first"
                .formatted(old.title(), kind.title()));
    }

    private static IOException named(Path name, IOException fault) {
        return new IOException(name + ": " + MediaException.causeOf(fault), fault);
    }
}
