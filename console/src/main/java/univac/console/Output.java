package univac.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import univac.os3.supervisor.JobReport;

/** Where the jobs' paper and cards go. */
sealed interface Output {
    /** An empty folder for the job's spool. */
    Path folder(String job) throws IOException;

    /** Where the run before that one is, if it has been kept. */
    default Optional<Path> earlierFolder(String job) throws IOException {
        return Optional.empty();
    }

    /** Saves the images that a job has just written on a temporary site. */
    default void keep(Path folder, List<Path> images) throws IOException {}

    /** Hands over the spool. */
    default void deliver(Path folder, JobReport report) throws IOException {}

    /** The folder of {@code --out}. */
    final class Filed implements Output {
        private static final Pattern NUMBERED = Pattern.compile("(.*)\\.(\\d{1,9})");

        private final Path root;

        /** The highest number of each job's earlier folders. Listing them for every job would be slow. */
        private final Map<String, Long> highest = new HashMap<>();

        Filed(Path root) throws IOException {
            this.root = Files.createDirectories(root);
            try (Stream<Path> entries = Files.list(root)) {
                entries.map(entry -> NUMBERED.matcher(String.valueOf(entry.getFileName())))
                        .filter(Matcher::matches)
                        .forEach(name -> highest.merge(name.group(1), Long.valueOf(name.group(2)), Math::max));
            }
        }

        /** An earlier run's folder gets the number after the highest in use, so the oldest is always the first. */
        @Override
        public Path folder(String job) throws IOException {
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

        @Override
        public Optional<Path> earlierFolder(String job) {
            return Optional.of(root.resolve(job + "." + highest.getOrDefault(job, 0L)))
                    .filter(Files::isDirectory);
        }

        @Override
        public void keep(Path folder, List<Path> images) throws IOException {
            for (Path image : images) {
                Files.copy(image, folder.resolve(image.getFileName()));
            }
        }
    }

    /** Standard output, on which each file of the spool starts a page. */
    final class Printed implements Output {
        private final Scratch scratch;
        private final PrintWriter printer;
        private final PrintWriter screen;
        private final Set<String> routine;
        private int folders;
        private boolean used;

        Printed(Scratch scratch, PrintWriter printer, PrintWriter screen) {
            this(scratch, printer, screen, Set.of());
        }

        /** The routine files are printed only when their job has failed. */
        Printed(Scratch scratch, PrintWriter printer, PrintWriter screen, Set<String> routine) {
            this.routine = routine;
            this.scratch = scratch;
            this.printer = printer;
            this.screen = screen;
        }

        @Override
        public Path folder(String job) throws IOException {
            return Files.createDirectory(scratch.resolve("spool" + ++folders));
        }

        @Override
        public void deliver(Path folder, JobReport report) throws IOException {
            for (Path file : report.printed()) {
                if (report.failure().isPresent() || !routine.contains(String.valueOf(file.getFileName()))) {
                    print(file);
                }
            }
            printer.flush();
            for (Path cards : report.punched()) {
                screen.println("u9400: " + cards.getFileName() + " was punched but not kept; --out DIR keeps it");
            }
            // The console's own words are by now far up the screen.
            report.failure().ifPresent(cause -> screen.println("u9400: the job failed: " + cause));
            Scratch.delete(folder);
        }

        private void print(Path file) throws IOException {
            try (Reader text = Files.newBufferedReader(file)) {
                text.mark(1);
                if (text.read() != '\f') {
                    text.reset();
                }
                printer.print(used ? "\f" : "");
                used = true;
                text.transferTo(printer);
            }
        }
    }
}
