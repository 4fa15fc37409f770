package univac.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
    record Filed(Path root) implements Output {
        /** An earlier run's folder gets the number after the highest in use, so the oldest is always the first. */
        @Override
        public Path folder(String job) throws IOException {
            Path folder = root.resolve(job);
            if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
                Files.move(folder, root.resolve(job + "." + (highestNumber(job + ".") + 1)));
            }
            return Files.createDirectory(folder);
        }

        @Override
        public Optional<Path> earlierFolder(String job) throws IOException {
            return Optional.of(root.resolve(job + "." + highestNumber(job + ".")))
                    .filter(Files::isDirectory);
        }

        @Override
        public void keep(Path folder, List<Path> images) throws IOException {
            for (Path image : images) {
                Files.copy(image, folder.resolve(image.getFileName()));
            }
        }

        private long highestNumber(String prefix) throws IOException {
            try (Stream<Path> entries = Files.list(root)) {
                return entries.map(entry -> String.valueOf(entry.getFileName()))
                        .filter(name -> name.startsWith(prefix))
                        .map(name -> name.substring(prefix.length()))
                        .filter(suffix -> suffix.matches("\\d{1,9}"))
                        .mapToLong(Long::parseLong)
                        .max()
                        .orElse(0);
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
