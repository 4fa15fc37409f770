package univac.console.cobol.source;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.jcl.Card;

/** Where one command finds its sources and copybooks. Each file is read once. */
public final class SourcePath {
    private static final List<String> COPY_SUFFIXES = List.of("", ".cpy", ".cbl", ".cob", ".copy", ".cobol");
    private static final int MOST_FOLDERS_TRIED = 200;

    private final List<Path> included;
    private final Consumer<String> warnings;
    private final Map<Path, SourceFile> read = new LinkedHashMap<>();
    private final Map<String, SourceFile> members = new HashMap<>();

    /** Looks beside each source, and then in the folders of {@code -I}. */
    public SourcePath(List<Path> included, Consumer<String> warnings) {
        this.included = included;
        this.warnings = warnings;
    }

    public SourceFile read(Path file) {
        return read.computeIfAbsent(file, unread -> {
            try {
                return SourceFile.read(file, warnings);
            } catch (IOException fault) {
                throw new UncheckedIOException(fault);
            }
        });
    }

    /** Every file that has been read. */
    public List<Path> files() {
        return List.copyOf(read.keySet());
    }

    /** A line as it stands in its file. */
    public Optional<String> line(String origin, int number) {
        return read.values().stream()
                .filter(file -> file.path().toString().equals(origin))
                .flatMap(file -> file.lines().stream().skip(number - 1L).limit(1))
                .map(Card::text)
                .findFirst();
    }

    /** Offers COPY a member that lies within a job. */
    public void addMember(String name, SourceFile text) {
        members.put(name.toUpperCase(Locale.ROOT), text);
    }

    /** A source that a job names as a member of a library. */
    public Optional<SourceFile> findSource(SourceFile job, String member) {
        return folders(job).stream()
                .flatMap(folder -> Folders.find(folder, member, Folders.SOURCE_SUFFIXES, any -> true).stream())
                .findFirst()
                .map(this::read);
    }

    /** A source may come from anyone, so it cannot have a file read that lies outside the folders that were named. */
    Optional<SourceFile> findCopybook(SourceFile source, String name, @Nullable String library) {
        SourceFile member = members.get(name.toUpperCase(Locale.ROOT));
        if (member != null) {
            return Optional.of(member);
        }
        List<Path> folders = folders(source);
        return Stream.concat(Stream.ofNullable(library).map(lib -> lib + "/" + name), Stream.of(name))
                .flatMap(relative -> folders.stream()
                        .flatMap(folder -> Folders.find(
                                folder,
                                relative,
                                COPY_SUFFIXES,
                                file -> !Folders.isSame(file, source.path())
                                        && folders.stream().anyMatch(each -> Folders.isInside(file, each)))
                                .stream()))
                .findFirst()
                .map(this::read);
    }

    /** Tells where a copybook was sought, and which option would find it. */
    public String describeMissing(SourceFile source, String name) {
        String sought = folders(source).stream().map(Folders::title).distinct().collect(Collectors.joining("' or '"));
        String cure = nearby(source)
                .flatMap(folder ->
                        Folders.find(folder, name, COPY_SUFFIXES, file -> !Folders.isSame(file, source.path()))
                                .stream())
                .findFirst()
                .map(file -> "%s would be found with -I %s".formatted(file, Folders.title(file.resolveSibling(""))))
                .orElse("Name its folder with -I DIR");
        return "The copybook %s is not in the folder '%s'. %s.".formatted(name, sought, cure);
    }

    /** The folder near a job that has a source of this name. */
    public Optional<String> folderWith(SourceFile job, String member) {
        return nearby(job)
                .filter(folder -> Folders.find(folder, member, Folders.SOURCE_SUFFIXES, any -> true)
                        .isPresent())
                .findFirst()
                .map(Folders::title);
    }

    /** A source's own folder, and then those under it and beside it, in which a hint may look. */
    private Stream<Path> nearby(SourceFile source) {
        Path folder = source.folder();
        Path above = folder.resolve("..").normalize();
        return Stream.of(List.of(folder), included, Folders.list(folder), List.of(above), Folders.list(above))
                .flatMap(List::stream)
                .filter(Files::isDirectory)
                .limit(MOST_FOLDERS_TRIED);
    }

    private List<Path> folders(SourceFile source) {
        List<Path> folders = new ArrayList<>(List.of(source.folder()));
        folders.addAll(included);
        return folders;
    }
}
