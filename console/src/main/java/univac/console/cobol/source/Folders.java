package univac.console.cobol.source;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds host files as a program names them. Most programs come from systems that ignore the case of letters. */
public final class Folders {
    /** The endings of sources' names. */
    public static final List<String> SOURCE_SUFFIXES = List.of(".cob", ".cbl", ".cobol");

    private Folders() {}

    /** The entries of a folder in the order of their names, or none if it cannot be read. */
    public static List<Path> list(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException unreadable) {
            return List.of();
        }
    }

    /**
     * The path that a name stands for in a folder, whether or not there is such a file. Each part is spelt as the host
     * has it, if it has it in any case. A backslash divides parts too.
     */
    public static Optional<Path> resolve(Path folder, String name) {
        try {
            Path relative = Path.of(name.replace('\\', '/'));
            Path path = relative.isAbsolute() ? relative.getRoot() : folder;
            for (Path part : relative) {
                path = child(path, part.toString());
            }
            return Optional.of(path);
        } catch (InvalidPathException noName) {
            return Optional.empty();
        }
    }

    /** The first file that has this name with one of these suffixes, and is wanted. */
    public static Optional<Path> find(Path folder, String name, List<String> suffixes, Predicate<Path> wanted) {
        return suffixes.stream()
                .flatMap(suffix -> resolve(folder, name + suffix).stream())
                .filter(Files::isRegularFile)
                .filter(wanted)
                .findFirst();
    }

    /** Whether a path, which need not exist yet, lies inside a folder when all its links are followed. */
    public static boolean isInside(Path path, Path folder) {
        try {
            Path existing = path.toAbsolutePath();
            while (!Files.exists(existing) && existing.getParent() != null) {
                if (Files.isSymbolicLink(existing) || existing.endsWith("..")) {
                    return false;
                }
                existing = existing.getParent();
            }
            return existing.toRealPath().startsWith(folder.toRealPath());
        } catch (IOException unknown) {
            return false;
        }
    }

    /** Whether two paths, which need not exist yet, lead to one file. */
    public static boolean isSame(Path one, Path other) {
        try {
            return (Files.exists(one) && Files.exists(other))
                    ? Files.isSameFile(one, other)
                    : one.toAbsolutePath()
                            .normalize()
                            .equals(other.toAbsolutePath().normalize());
        } catch (IOException unknown) {
            return false;
        }
    }

    /** A folder as it would be typed after an option. */
    public static String title(Path folder) {
        return folder.toString().isEmpty() ? "." : folder.toString();
    }

    private static Path child(Path folder, String name) {
        Path exact = folder.resolve(name);
        return Files.exists(exact)
                ? exact
                : list(folder).stream()
                        .filter(entry -> name.equalsIgnoreCase(String.valueOf(entry.getFileName())))
                        .findFirst()
                        .orElse(exact);
    }
}
