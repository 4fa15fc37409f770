package univac.console.operator;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import univac.console.pdf.Fanfold;
import univac.disks.output.FileKind;
import univac.disks.output.OutputFile;
import univac.os3.spool.SpoolFiles;
import univac.os3.supervisor.Controls;
import univac.os3.supervisor.Event;
import univac.os3.supervisor.Refusal;

/** The commands that show a job's print, from this session or from an earlier one that kept its output in the same place. */
final class OutputCommands {
    /** A job's name, and perhaps the number of one of its earlier runs. */
    private static final String FOLDER_NAME = "[A-Z0-9$#@_-]+(\\.\\d+)?";

    private final Controls controls;
    private final ConsoleOperator operator;
    private final Path root;
    private final Consumer<String> typewriter;

    /** @param root has a folder for each job's output */
    OutputCommands(Controls controls, ConsoleOperator operator, Path root, Consumer<String> typewriter) {
        this.controls = controls;
        this.operator = operator;
        this.root = root;
        this.typewriter = typewriter;
    }

    List<Verb> verbs() {
        return List.of(
                new Verb(
                                "PRINT",
                                "[job[,lfd]]",
                                "Shows the output of a job that has ended, or lists those jobs",
                                this::print)
                        .offering(this::jobs),
                new Verb("PDF", "job[,file]", "Writes that output as a PDF, by default job.pdf", this::writePdf)
                        .offering(this::jobs));
    }

    private void print(String operands) throws IOException {
        if (operands.isEmpty()) {
            typewriter.accept(jobs().isEmpty() ? "NO JOB HAS LEFT OUTPUT" : String.join(" ", jobs()));
            return;
        }
        String name = jobOf(operands);
        String lfd = StringUtils.substringAfter(operands, ',').strip();
        List<Path> files = printouts(name).stream()
                .distinct()
                .filter(file -> lfd.isEmpty() || lfd.equalsIgnoreCase(SpoolFiles.lfdOf(file)))
                .toList();
        if (files.isEmpty()) {
            throw new Refusal(("JOB " + name + " HAS NO KEPT PRINTER FILE " + JobCommands.upper(lfd)).strip());
        }
        for (Path file : files) {
            typewriter.accept("---- " + name + "/" + file.getFileName());
            try (Stream<String> lines = Files.lines(file)) {
                lines.forEach(line -> typewriter.accept(line.replace("\f", "").stripTrailing()));
            }
        }
    }

    private void writePdf(String operands) throws IOException {
        String name = jobOf(operands);
        String given =
                StringUtils.unwrap(StringUtils.substringAfter(operands, ',').strip(), '"');
        Path file = Path.of(given.isEmpty() ? name + ".pdf" : given);
        if (OutputFile.isStandardOutput(file)) {
            throw new Refusal("THE CONSOLE IS ON STANDARD OUTPUT; NAME A FILE");
        }
        List<Path> printouts = printouts(name);
        try (Fanfold paper =
                new Fanfold(OutputFile.open(file, FileKind.PDF, List.of(), OutputStream.nullOutputStream()))) {
            int number = operator.endOf(name).map(Event.Ended::number).orElse(1);
            paper.printJob(StringUtils.substringBefore(name, '.'), number, printouts);
            paper.save();
        }
        typewriter.accept(ConsoleMessage.PDF_WRITTEN.line(name, file));
    }

    private static String jobOf(String operands) {
        return JobCommands.upper(StringUtils.substringBefore(operands, ',').strip());
    }

    /** Only a job of this session is known to have printed its files in some order. Otherwise the log comes first. */
    private List<Path> printouts(String name) throws IOException {
        Optional<Event.Ended> ended = operator.endOf(name);
        if (ended.isPresent()) {
            return ended.get().report().printed().stream().filter(Files::exists).toList();
        }
        if (controls.status().jobs().stream()
                .anyMatch(job -> job.slot() > 0 && job.name().equals(name))) {
            throw new Refusal("JOB " + name + " HAS NOT ENDED YET");
        }
        if (!jobs().contains(name)) {
            throw new Refusal("NO JOB " + name + " HAS LEFT OUTPUT; PRINT ALONE LISTS THOSE THAT HAVE");
        }
        try (Stream<Path> files = Files.list(root.resolve(name))) {
            return files.filter(file -> file.toString().endsWith(".txt") && !file.endsWith(SpoolFiles.CONSOLE))
                    .sorted(Comparator.comparing((Path file) -> !file.endsWith(SpoolFiles.LOG))
                            .thenComparing(Comparator.naturalOrder()))
                    .toList();
        }
    }

    private List<String> jobs() {
        try (Stream<Path> folders = Files.list(root)) {
            return folders.filter(folder -> Files.exists(folder.resolve(SpoolFiles.LOG)))
                    .map(folder -> String.valueOf(folder.getFileName()))
                    .filter(name -> name.matches(FOLDER_NAME))
                    .sorted()
                    .toList();
        } catch (IOException unreadable) {
            return List.of();
        }
    }
}
