package univac.console.operator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.system.host.HostFaults;

/** The site's folder in which a deck is put to be run. Like the real reader, it moves each deck to its stacker. */
public final class ReaderFolder {
    private final @Nullable Path folder;
    private final Consumer<Path> runner;
    private final Consumer<String> typewriter;
    private final Set<String> faultsTold = new HashSet<>();

    /** The size and time of each file at the last look. */
    private Map<Path, String> seen = Map.of();

    /** @param folder null on a temporary site, which has none */
    ReaderFolder(@Nullable Path folder, Consumer<Path> runner, Consumer<String> typewriter) throws IOException {
        this.folder = folder == null ? null : Files.createDirectories(folder);
        this.runner = runner;
        this.typewriter = typewriter;
    }

    /** Runs every deck that is there, in the order of their names. */
    void takeAll() {
        takeSettled();
        takeSettled();
    }

    /** Runs the decks that have not changed since the last look, and so are not still being copied in. */
    public void takeSettled() {
        if (folder == null) {
            return;
        }
        Map<Path, String> now = new HashMap<>();
        try (Stream<Path> entries = Files.list(folder)) {
            for (Path deck : entries.filter(ReaderFolder::isDeck).sorted().toList()) {
                look(folder, deck, now);
            }
        } catch (IOException fault) {
            tell(fault);
        } catch (UncheckedIOException fault) {
            tell(new IOException(fault.getMessage(), fault));
        }
        seen = now;
    }

    private void look(Path reader, Path deck, Map<Path, String> now) {
        try {
            String state = Files.size(deck) + " " + Files.getLastModifiedTime(deck);
            now.put(deck, state);
            if (state.equals(seen.get(deck)) && Files.size(deck) > 0) {
                runner.accept(Files.move(deck, unusedName(reader, String.valueOf(deck.getFileName()))));
            }
        } catch (IOException fault) {
            tell(fault);
        }
    }

    /** Editors leave hidden files and backups beside what they save. */
    private static boolean isDeck(Path file) {
        return Files.isRegularFile(file) && !String.valueOf(file.getFileName()).matches("\\..*|.*~");
    }

    private static Path unusedName(Path reader, String name) throws IOException {
        Path stacker = Files.createDirectories(reader.resolve("stacker"));
        Path place = stacker.resolve(name);
        for (int number = 1; Files.exists(place, LinkOption.NOFOLLOW_LINKS); number++) {
            place = stacker.resolve(name + "." + number);
        }
        return place;
    }

    private void tell(IOException fault) {
        String cause = HostFaults.describe(fault);
        if (faultsTold.add(cause)) {
            typewriter.accept(ConsoleMessage.READER_FOLDER_FAULT.line(cause));
        }
    }
}
