package univac.os3.volume;

import java.util.List;
import univac.disks.DiscRecord;
import univac.disks.FileLabel;

/** The tracks of a disc file at one moment, numbered from 0 through its extents and its packs. */
public final class FileTracks {
    private final List<Part> parts;
    private final int count;

    /** A pack, and the file's label on it. */
    public record Part(Pack pack, FileLabel label) {}

    /** A track of a pack. */
    public record Track(Pack pack, int number) {
        public List<DiscRecord> read() {
            return pack.read(number);
        }

        public byte[] read(int record) {
            return pack.read(number, record);
        }

        public void update(int record, DiscRecord content) {
            pack.update(number, record, content);
        }

        public void format(int kept, List<DiscRecord> records) {
            pack.format(number, kept, records);
        }
    }

    FileTracks(List<Part> parts) {
        this.parts = List.copyOf(parts);
        count = parts.stream().mapToInt(part -> part.label().tracks()).sum();
    }

    public int count() {
        return count;
    }

    public List<Part> parts() {
        return parts;
    }

    Part last() {
        return parts.get(parts.size() - 1);
    }

    public Track track(int relative) {
        int rest = relative;
        for (Part part : parts.subList(0, parts.size() - 1)) {
            if (rest < part.label().tracks()) {
                return new Track(part.pack(), part.label().track(rest));
            }
            rest -= part.label().tracks();
        }
        if (relative >= count) {
            requireAllPacks();
        }
        return new Track(last().pack(), last().label().track(rest));
    }

    /** The file, the pack, the cylinder and the head, for messages. */
    public String place(int relative) {
        Track track = track(relative);
        return "%s on %s, %s"
                .formatted(
                        last().label().name(),
                        track.pack().serial(),
                        track.pack().type().place(track.number()));
    }

    /** Throws {@link ContinuedFile} if the file has a pack beyond these. */
    public void requireAllPacks() {
        if (last().label().part().continued()) {
            throw new ContinuedFile("%s on %s goes on to another pack, which VOL does not name next"
                    .formatted(last().label().name(), last().pack().serial()));
        }
    }
}
