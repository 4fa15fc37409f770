package univac.os3.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import univac.disks.CkdPack;
import univac.disks.DiscType;
import univac.disks.FileLabel;
import univac.disks.FileType;
import univac.disks.Image;
import univac.disks.TapeImage;
import univac.os3.data.Assignment.Disposition;
import univac.os3.data.Assignment.Space;

/** Volumes in a folder of their own, and the job that is using them. */
final class Installation implements AutoCloseable {
    static final String PACK = "DSP001";
    static final LocalDate TODAY = LocalDate.of(1976, 3, 1);

    /** So short that a few hundred records fill a reel. */
    private static final int REEL_FEET = 2;

    /** So few that pages are always being put out of storage and read again. */
    private static final int CACHED_PAGES = 12;

    private final Path folder;
    private final Map<String, Image> mounted = new HashMap<>();
    private boolean readOnly;
    Drives drives;
    DataManagement data;

    Installation() {
        this(DiscType.D8411);
    }

    Installation(DiscType type) {
        try {
            folder = Files.createTempDirectory("volumes");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        CkdPack.createSparse(image(PACK), type, PACK);
        nextRun();
    }

    Path image(String serial) {
        return folder.resolve(serial);
    }

    /** Drops the job as a killed run would, and starts another on the same images. */
    void nextRun() {
        mounted.values().forEach(Image::close);
        mounted.clear();
        drives = new Drives(this::mount, REEL_FEET, CACHED_PAGES);
        data = new DataManagement(drives, () -> TODAY);
    }

    void nextRunReadOnly() {
        readOnly = true;
        nextRun();
    }

    /** Assigns a disc file of one track, whose label is its LFD name. */
    Program disc(String lfd) {
        return disc(lfd, 1, Disposition.AS_OPENED);
    }

    Program disc(String lfd, int increment, Disposition disposition) {
        Space space = new Space(FileType.SQ, false, increment, Space.Unit.TRK, 1, 0);
        return assign(lfd, new Assignment.Disc(PACK, lfd, space, null, disposition));
    }

    /** Assigns a tape file, on labelled reels that are made if need be. */
    Program tape(String lfd, String... reels) {
        for (String serial : reels) {
            if (!Files.exists(image(serial))) {
                TapeImage.create(image(serial), serial);
            }
        }
        return assign(lfd, new Assignment.Tape(List.of(reels), lfd, 0, null, Disposition.AS_OPENED));
    }

    Program assign(String lfd, Assignment assignment) {
        data.assign(lfd, assignment);
        return program(lfd);
    }

    Program program(String name) {
        return new Program(data.fileService(), name);
    }

    FileLabel label(String name) {
        return drives.pack(PACK).vtoc().find(name).orElseThrow();
    }

    @Override
    public void close() throws IOException {
        mounted.values().forEach(Image::close);
        try (Stream<Path> images = Files.list(folder)) {
            for (Path image : images.toList()) {
                Files.delete(image);
            }
        }
        Files.delete(folder);
    }

    private Optional<Image> mount(String serial) {
        return Optional.of(image(serial))
                .filter(Files::exists)
                .map(path -> mounted.computeIfAbsent(serial, unused -> Image.open(path, readOnly)));
    }
}
