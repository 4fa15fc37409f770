package univac.console.cobol.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import univac.cobol.FileUse;
import univac.cobol.FileUse.Trait;
import univac.console.cobol.source.Folders;
import univac.console.process.CommandFailure;

/** Finds the host file that {@code --assign} or {@code --files} gives a file of the program. */
final class HostNames {
    private final Supplies supplies;
    private final Consumer<String> notes;
    private final Map<FileUse, HostAssignment> assigned = new HashMap<>();

    HostNames(List<FileUse> uses, Supplies supplies, Consumer<String> notes) {
        this.supplies = supplies;
        this.notes = notes;
        supplies.folder().filter(folder -> !Files.isDirectory(folder)).ifPresent(folder -> {
            throw new CommandFailure("--files " + folder + ": there is no such folder");
        });
        for (HostAssignment assignment : supplies.assignments()) {
            for (FileUse use : named(assignment.name(), uses)) {
                if (!assigned.computeIfAbsent(use, first -> assignment).equals(assignment)) {
                    throw new CommandFailure("--assign gives " + use.name() + " two files");
                }
            }
        }
    }

    /** The names by which an ASSIGN clause may be known: whole, and without IBM's prefixes. */
    static Stream<String> externalNames(FileUse use) {
        return Stream.of(
                        Stream.of(use.assigned()),
                        use.literals().stream(),
                        use.operands().stream(),
                        use.operands().stream()
                                .filter(word -> word.matches("SYS\\d{3}-.*"))
                                .map(word -> word.substring(0, word.indexOf('-'))))
                .flatMap(names -> names);
    }

    /** What {@code --assign} gives this very SELECT. */
    Optional<Location.Host> assignedTo(FileUse use) {
        return Optional.ofNullable(assigned.get(use)).map(given -> new Location.Host(given.file(), given.binary()));
    }

    /** The file of a data set that has no {@code --assign}. */
    Optional<Location.Host> find(DataSet set) {
        Optional<Path> file;
        if (supplies.folder().isEmpty()) {
            file = besideSource(set);
        } else if (set.literal().isPresent()) {
            file = Optional.of(inside(supplies.folder().get(), set));
        } else {
            Path folder = supplies.folder().get();
            file = Folders.find(folder, set.assigned(), List.of("", ".dat", ".txt"), any -> !set.isWritten())
                    .filter(found -> Folders.isInside(found, folder));
        }
        return file.map(found -> new Location.Host(found, false));
    }

    private static List<FileUse> named(String name, List<FileUse> uses) {
        List<FileUse> found =
                uses.stream().filter(use -> use.name().equalsIgnoreCase(name)).toList();
        if (found.isEmpty()) {
            found = uses.stream()
                    .filter(use -> externalNames(use).anyMatch(name::equalsIgnoreCase))
                    .toList();
        }
        if (found.isEmpty()) {
            throw new CommandFailure("--assign %s: the program has no such file; %s"
                    .formatted(name, uses.isEmpty() ? "it has none" : "it has " + titles(uses)));
        }
        if (found.stream().map(FileUse::assigned).distinct().count() > 1) {
            throw new CommandFailure("--assign %s: that could be %s; use a name that only one of them has"
                    .formatted(name, titles(found)));
        }
        return found;
    }

    private static String titles(List<FileUse> uses) {
        return uses.stream()
                .map(use -> use.assigned().equals(use.name())
                        ? use.name()
                        : "%s (%s)"
                                .formatted(
                                        use.name(),
                                        use.literals().stream().findFirst().orElse(use.assigned())))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    private static Path inside(Path folder, DataSet set) {
        String literal = set.literal().orElseThrow();
        return Folders.resolve(folder, literal)
                .filter(file -> !literal.matches("\\p{Alpha}:.*") && Folders.isInside(file, folder))
                .orElseThrow(() -> new CommandFailure(
                        "%s is assigned to \"%s\", which leads out of the folder %s; --assign %s=FILE can give it any file"
                                .formatted(set.name(), literal, folder, set.name())));
    }

    /** A line sequential file can mean nothing but the host's text, so one that is only read needs no option. */
    private Optional<Path> besideSource(DataSet set) {
        if (!set.is(Trait.LINE_SEQUENTIAL)
                || !set.is(Trait.READ)
                || set.isWritten()
                || !supplies.decks().isEmpty()
                || !supplies.mounts().isEmpty()) {
            return Optional.empty();
        }
        Path folder = supplies.sourceFolder();
        Optional<Path> file = set.literal()
                .flatMap(name -> Folders.find(folder, name, List.of(""), found -> Folders.isInside(found, folder)));
        file.ifPresent(
                found -> notes.accept("u9400: note: %s reads %s, beside the source; --files DIR names another folder"
                        .formatted(set.name(), found)));
        return file;
    }
}
