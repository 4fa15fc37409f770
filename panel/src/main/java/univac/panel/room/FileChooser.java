package univac.panel.room;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import univac.system.host.HostFaults;

/** Lets the room's owner walk the host's folders and choose a file. In an exhibit it never opens. */
public final class FileChooser {
    public record Entry(Path path, boolean folder) {
        public String name() {
            return String.valueOf(path.getFileName());
        }
    }

    private final Room room;
    private Path folder = Path.of("").toAbsolutePath();
    private List<Entry> entries = List.of();
    private String title = "";
    private Screen origin = Screen.ROOM;
    private Consumer<Path> taker = file -> {};
    private int page;

    FileChooser(Room room) {
        this.room = room;
    }

    void open(String heading, Screen from, Consumer<Path> chosen) {
        if (!room.isExhibit()) {
            title = heading;
            origin = from;
            taker = chosen;
            enter(folder);
            room.show(Screen.FILES);
        }
    }

    public String title() {
        return title;
    }

    public Path folder() {
        return folder;
    }

    /** The folders, and then the files, without those that are hidden. */
    public List<Entry> entries() {
        return entries;
    }

    public int page() {
        return page;
    }

    public void turnTo(int wanted) {
        page = wanted;
    }

    public void choose(Entry entry) {
        if (entry.folder()) {
            enter(entry.path());
        } else {
            close();
            taker.accept(entry.path());
        }
    }

    public void goUp() {
        Path parent = folder.getParent();
        enter(parent == null ? folder : parent);
    }

    public void close() {
        room.show(origin);
    }

    private void enter(Path wanted) {
        try (Stream<Path> listed = Files.list(wanted)) {
            entries = listed.filter(path -> Files.isDirectory(path) || Files.isRegularFile(path))
                    .map(path -> new Entry(path, Files.isDirectory(path)))
                    .filter(entry -> !entry.name().startsWith("."))
                    .sorted(Comparator.comparing((Entry entry) -> !entry.folder())
                            .thenComparing(Entry::name, String.CASE_INSENSITIVE_ORDER))
                    .toList();
            folder = wanted;
            page = 0;
        } catch (IOException fault) {
            room.complain(HostFaults.describe(fault));
        } catch (UncheckedIOException fault) {
            room.complain(String.valueOf(fault.getMessage()));
        }
    }
}
