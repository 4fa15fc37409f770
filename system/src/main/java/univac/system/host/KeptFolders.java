package univac.system.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import univac.os3.spool.CheckpointFile;

/** A folder with a folder in it for each job's output. A job's earlier runs are kept beside it, with a number. */
public final class KeptFolders implements SpoolFolders {
    private static final Pattern NUMBERED = Pattern.compile("(.*)\\.(\\d{1,9})");

    private final Path root;

    /** The highest number of each job's earlier folders. Listing them for every job would be slow. */
    private final Map<String, Long> highest = new HashMap<>();

    public KeptFolders(Path root) throws IOException {
        this.root = Files.createDirectories(root);
        try (Stream<Path> entries = Files.list(root)) {
            entries.map(entry -> NUMBERED.matcher(String.valueOf(entry.getFileName())))
                    .filter(Matcher::matches)
                    .forEach(name -> highest.merge(name.group(1), Long.valueOf(name.group(2)), Math::max));
        }
    }

    public Path root() {
        return root;
    }

    /** An earlier run's folder gets the number after the highest in use. */
    @Override
    public Path create(String job) throws IOException {
        Path folder = root.resolve(job);
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
            Path earlier;
            do {
                earlier = root.resolve(job + "." + highest.merge(job, 1L, Long::sum));
            } while (Files.exists(earlier, LinkOption.NOFOLLOW_LINKS));
            Files.move(folder, earlier);
        }
        return Files.createDirectory(folder);
    }

    /** A restart that was killed while it took over the checkpoint is passed over. */
    @Override
    public Optional<Path> earlier(String job) {
        return Stream.iterate(highest.getOrDefault(job, 0L), number -> number - 1)
                .map(number -> root.resolve(job + "." + number))
                .takeWhile(Files::isDirectory)
                .filter(folder -> !CheckpointFile.isOfUnstartedJob(folder))
                .findFirst();
    }

    @Override
    public void release(Path folder) {}
}
