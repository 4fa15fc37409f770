package univac.console.cobol;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import univac.console.cobol.files.JobData;
import univac.console.cobol.ibm.IbmJob;
import univac.console.cobol.source.Programs;
import univac.console.cobol.source.Source;
import univac.console.cobol.source.SourceFile;
import univac.console.cobol.source.SourcePath;
import univac.console.cobol.source.SourceReader;
import univac.console.process.CommandFailure;
import univac.system.deck.DeckFiles;

/** What the command's operands come to. Each is a source, a folder of them, or an IBM job. */
final class SourceArguments {
    private final SourcePath path;
    private final SourceReader reader;
    private final Consumer<String> notes;
    private final List<Source> sources = new ArrayList<>();
    private Optional<IbmJob> job = Optional.empty();

    SourceArguments(List<Path> arguments, SourcePath path, SourceReader reader, Consumer<String> notes) {
        this.path = path;
        this.reader = reader;
        this.notes = notes;
        for (Path argument : arguments) {
            if (Files.isDirectory(argument)) {
                addFolder(argument, arguments.size() == 1);
            } else {
                add(path.read(argument), arguments.size() == 1);
            }
        }
        if (sources.isEmpty()) {
            throw new CommandFailure(arguments.get(0) + ": there is no program here");
        }
        sources.forEach(source -> source.notes().forEach(notes));
    }

    Programs programs() {
        return Programs.of(sources);
    }

    Map<String, JobData> jobData() {
        return job.map(IbmJob::data).orElse(Map.of());
    }

    Optional<String> parm() {
        return job.flatMap(IbmJob::parm);
    }

    private void addFolder(Path folder, boolean alone) {
        Programs.sourcesIn(folder).stream()
                .filter(file -> sources.stream()
                        .noneMatch(source -> source.file().path().equals(file)))
                .forEach(file -> sources.add(reader.read(path.read(file), Optional.empty())));
        if (alone) {
            Programs.requireOneMain(folder, sources);
        }
    }

    private void add(SourceFile file, boolean alone) {
        if (DeckFiles.isIbmJob(file.texts())) {
            addJob(file, alone);
        } else if (file.texts().stream().anyMatch(DeckFiles::isJobCard)) {
            throw new CommandFailure(file.path() + ": this is a job already; use 'u9400 run'");
        } else {
            sources.add(reader.read(file, Optional.empty()));
        }
    }

    private void addJob(SourceFile file, boolean alone) {
        IbmJob read = new IbmJob(file, path);
        job = job.isPresent() && read.data().isEmpty() ? job : Optional.of(read);
        String absent = String.join(", ", read.absentSources());
        if (alone && read.programs().isEmpty()) {
            throw new CommandFailure(
                    absent.isEmpty()
                            ? file.path() + ": this IBM job has no COBOL source; name the source after it"
                            : "%s: this IBM job compiles %s, which is not in it; name that source after it, or its folder with -I %s"
                                    .formatted(
                                            file.path(),
                                            absent,
                                            path.folderWith(file, absent).orElse("DIR")));
        }
        List<String> passedOver = new ArrayList<>(read.passedOver());
        if (alone && !absent.isEmpty()) {
            passedOver.add("the compiling of " + absent);
        }
        notes.accept(
                "u9400: note: " + file.path() + " is IBM job control, of which only the source and the data are used"
                        + (passedOver.isEmpty() ? "" : "; passed over: " + String.join(", ", passedOver)));
        read.programs().forEach(program -> sources.add(reader.read(program.source(), program.compiler())));
    }
}
