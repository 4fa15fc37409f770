package univac.console.cobol.source;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.Strings;
import univac.cobol.FileUse;
import univac.cobol.SourceSurvey;
import univac.console.process.CommandFailure;
import univac.disks.HostFile;
import univac.disks.HostText;
import univac.os3.module.ModuleNames;

/**
 * The sources that are linked into one load module.
 *
 * @param sources that of the main program first
 */
public record Programs(List<Source> sources) {
    private static final Pattern PROGRAM_ID =
            Pattern.compile("(?im)^[^*\\n]*PROGRAM-ID\\.?\\s+(?:\\d{6}\\s+)?[\"']?([\\w-]+)");
    private static final int SAMPLE = 1 << 14;

    /** The first source is the main program's, unless another calls it, as may happen with {@code *.cob}. */
    public static Programs of(List<Source> given) {
        requireDistinctModules(given);
        List<Source> sources = new ArrayList<>(given);
        Source main = uncalled(given).stream().findFirst().orElse(given.get(0));
        sources.remove(main);
        sources.add(0, main);
        return new Programs(sources);
    }

    /** The sources of a folder must make one program. */
    public static void requireOneMain(Path folder, List<Source> sources) {
        List<Source> mains = uncalled(sources);
        if (mains.size() > 1) {
            throw new CommandFailure("%s has several main programs; name one of them, and its subprograms: %s"
                    .formatted(
                            folder,
                            mains.stream()
                                    .map(main -> main.file().path().toString())
                                    .collect(Collectors.joining(", "))));
        }
    }

    /** The files of a folder that are named as sources, and hold a program and not just COPY text. */
    public static List<Path> sourcesIn(Path folder) {
        return Folders.list(folder).stream()
                .filter(file -> programIn(file).isPresent())
                .toList();
    }

    public Source main() {
        return sources.get(0);
    }

    public List<FileUse> files() {
        return sources.stream()
                .flatMap(source -> source.survey().files().stream())
                .toList();
    }

    public boolean accepts() {
        return sources.stream().anyMatch(source -> source.survey().accepts());
    }

    public boolean haveErrors() {
        return sources.stream().anyMatch(source -> source.survey().errors() > 0);
    }

    public boolean lackCopybooks() {
        return sources.stream().anyMatch(source -> !source.missing().isEmpty());
    }

    /** A warning for each subprogram that is called and was not given, but lies beside the main program. */
    public List<String> forgottenSubprograms() {
        List<String> lacking = sources.stream()
                .flatMap(source -> source.survey().called().stream())
                .filter(name -> sources.stream()
                        .allMatch(
                                source -> ModuleNames.find(name, source.survey().callable())
                                        .isEmpty()))
                .distinct()
                .toList();
        List<String> warnings = new ArrayList<>();
        for (Path file :
                lacking.isEmpty() ? List.<Path>of() : Folders.list(main().file().folder())) {
            programIn(file)
                    .filter(name -> lacking.stream().anyMatch(name::equalsIgnoreCase))
                    .ifPresent(
                            name -> warnings.add("u9400: warning: %s is called, and is in %s; name that file after %s"
                                    .formatted(name, file, main().file().path())));
        }
        return warnings;
    }

    private static List<Source> uncalled(List<Source> sources) {
        return sources.stream()
                .filter(source -> sources.stream()
                        .filter(other -> !other.equals(source))
                        .noneMatch(other -> source.name()
                                .flatMap(name ->
                                        ModuleNames.find(name, other.survey().called()))
                                .isPresent()))
                .toList();
    }

    private static void requireDistinctModules(List<Source> sources) {
        Map<String, Source> filed = new HashMap<>();
        for (Source source : sources) {
            for (SourceSurvey.Outermost program : source.survey().programs()) {
                String module = ModuleNames.of(program.name());
                Source other = filed.computeIfAbsent(module, first -> source);
                if (!other.equals(source)) {
                    throw new CommandFailure(
                            "%s and %s would both be filed as module %s; make their PROGRAM-IDs differ in the first 8 characters"
                                    .formatted(
                                            other.file().path(), source.file().path(), module));
                }
            }
        }
        if (sources.stream().distinct().count() < sources.size()) {
            throw new CommandFailure("a source is named twice");
        }
    }

    private static Optional<String> programIn(Path file) {
        String name = file.toString();
        if (!Files.isRegularFile(file)
                || Folders.SOURCE_SUFFIXES.stream().noneMatch(end -> Strings.CI.endsWith(name, end))) {
            return Optional.empty();
        }
        try {
            ByteBuffer content = HostFile.read(file);
            Matcher program = PROGRAM_ID.matcher(HostText.decode(HostFile.part(content, 0, SAMPLE)));
            return program.find() ? Optional.of(program.group(1)) : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }
}
