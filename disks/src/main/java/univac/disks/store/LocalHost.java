package univac.disks.store;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * The file system of this computer.
 *
 * @param lasting whether its files are wanted after the command, and by other processes
 */
record LocalHost(boolean lasting) implements Host {
    private static final String UNIX_MODE = "unix:mode";

    @Override
    public ByteStore openImage(Path image, boolean mayWrite) throws IOException {
        ByteStore file = LockedFile.open(image, mayWrite, lasting);
        return mayWrite && !lasting ? WriteBehind.over(file) : file;
    }

    @Override
    public ByteStore open(Path file, boolean mayWrite) throws IOException {
        return new FileStore(mayWrite ? FileChannel.open(file, READ, WRITE) : FileChannel.open(file, READ), lasting);
    }

    @Override
    public ByteStore create(Path file, Path model) throws IOException {
        FileChannel channel = FileStore.createNew(file);
        if (Files.exists(model)) {
            copyPermissions(model, file);
        }
        return new FileStore(channel, lasting);
    }

    @Override
    public ByteStore scratch() throws IOException {
        return FileStore.scratch();
    }

    @Override
    public boolean exists(Path file) {
        return Files.exists(file, LinkOption.NOFOLLOW_LINKS);
    }

    @Override
    public boolean isWritable(Path file) {
        return Files.isWritable(file);
    }

    @Override
    public Path realPath(Path file) throws IOException {
        return file.toRealPath();
    }

    @Override
    public Stamp stamp(Path file) throws IOException {
        BasicFileAttributes basic = Files.readAttributes(file, BasicFileAttributes.class);
        FileTime changed = isUnix(file) ? (FileTime) Files.getAttribute(file, "unix:ctime") : basic.lastModifiedTime();
        return new Stamp(
                String.valueOf(basic.fileKey() == null ? file.toRealPath() : basic.fileKey()),
                basic.size(),
                basic.lastModifiedTime().toInstant(),
                changed.toInstant());
    }

    @Override
    public List<String> list(Path folder) {
        String[] names = folder.toFile().list();
        return names == null ? List.of() : List.of(names);
    }

    @Override
    public void makeFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectory(folder);
            copyPermissions(Objects.requireNonNull(folder.getParent()), folder);
        }
    }

    @Override
    public void delete(Path file) throws IOException {
        Files.deleteIfExists(file);
    }

    @Override
    public void rename(Path file, Path name) throws IOException {
        Files.move(file, name, ATOMIC_MOVE);
    }

    @Override
    public void forceFolder(Path folder) {
        if (lasting) {
            try (FileChannel channel = FileChannel.open(folder, READ)) {
                channel.force(true);
            } catch (IOException unsupported) {
                // Windows cannot open a folder, and some file systems cannot force one. They order names by themselves.
            }
        }
    }

    /** The first process starts with the host. */
    @Override
    public Optional<Instant> started() {
        return ProcessHandle.of(1).flatMap(first -> first.info().startInstant());
    }

    private static boolean isUnix(Path file) {
        return file.getFileSystem().supportedFileAttributeViews().contains("unix");
    }

    /** The owner comes last, since only the superuser may give a file away. */
    private static void copyPermissions(Path model, Path file) {
        if (isUnix(file)) {
            try {
                Files.setAttribute(file, UNIX_MODE, Files.getAttribute(model, UNIX_MODE));
                PosixFileAttributes wanted = Files.readAttributes(model, PosixFileAttributes.class);
                PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
                view.setGroup(wanted.group());
                view.setOwner(wanted.owner());
            } catch (IOException refused) {
                // The file serves as it is. FAT, for one, has neither modes nor owners.
            }
        }
    }
}
