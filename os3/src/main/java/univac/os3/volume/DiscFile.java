package univac.os3.volume;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import univac.disks.FileLabel;
import univac.disks.FileLabel.Contents;
import univac.disks.MediaException;
import univac.disks.NoRoomException;
import univac.disks.Vtoc;

/**
 * A name on a pack, and on those that follow it. Its labels are always read from the VTOCs, so that all who use the file see
 * it grow. Only its last part grows, so a track keeps its number. The first label has the contents, and is written last.
 *
 * @param further the packs on which the file may go on, in order
 * @param expires a date that goes into the labels with the next contents, or null
 */
public record DiscFile(
        Pack pack,
        List<Pack> further,
        String name,
        @Nullable LocalDate expires) {
    public static final int MOST_PARTITIONS = 7;

    public DiscFile {
        further = List.copyOf(further);
    }

    public DiscFile(Pack pack, String name) {
        this(pack, List.of(), name, null);
    }

    public Optional<FileLabel> find() {
        return pack.vtoc().find(name);
    }

    public FileLabel label() {
        return find().orElseThrow(() -> new MediaException(title() + " has been scratched"));
    }

    public DiscFile expiring(@Nullable LocalDate date) {
        return new DiscFile(pack, further, name, date);
    }

    /** Those on the packs that are at hand. */
    public FileTracks tracks() {
        FileLabel first = label();
        List<FileTracks.Part> parts = new ArrayList<>(List.of(new FileTracks.Part(pack, first)));
        for (Pack next : further) {
            Optional<FileLabel> label =
                    parts.get(parts.size() - 1).label().part().continued()
                            ? partOn(next, parts.size() + 1)
                            : Optional.empty();
            if (label.isEmpty()) {
                break;
            }
            if (first.contents() != null
                    && label.get().part().edition() != first.part().edition()) {
                throw new MediaException(
                        "%s on %s is not of the same writing as %s".formatted(name, next.serial(), title()));
            }
            parts.add(new FileTracks.Part(next, label.get()));
        }
        return new FileTracks(parts);
    }

    /** Each image commits by itself. So the later packs are made safe before the first label leads to them, and that at once. */
    public void setContents(@Nullable Contents contents) {
        FileLabel label = label().with(contents);
        List<FileTracks.Part> later = label.part().continued() ? laterParts() : List.of();
        for (FileTracks.Part part : later) {
            if (expires != null) {
                store(part.pack(), part.label().dated(label.created(), expires));
            }
            part.pack().secure();
        }
        store(pack, expires == null ? label : label.dated(label.created(), expires));
        if (!later.isEmpty()) {
            pack.secure();
        }
    }

    /** Drops the contents before anything else is changed. A pack that is not at hand ceases to be the file's. */
    public void startAfresh(LocalDate created, @Nullable LocalDate expiry) {
        FileLabel first = label();
        store(pack, first.with(null).dated(created, expiry));
        if (!first.part().continued()) {
            return;
        }
        List<FileTracks.Part> parts = tracks().parts();
        for (int index = parts.size() - 1; index >= 0; index--) {
            FileLabel.Part share = new FileLabel.Part(
                    index + 1, index + 1 < parts.size(), (char) (first.part().edition() + 1));
            store(
                    parts.get(index).pack(),
                    parts.get(index).label().dated(created, expiry).as(share));
        }
    }

    /** Grows the file until it has so many tracks: on its last pack while it can, and then on the next. */
    public FileTracks provide(int wanted) {
        FileTracks tracks = tracks();
        while (tracks.count() < wanted) {
            tracks.requireAllPacks();
            try {
                tracks.last().pack().vtoc().grow(name);
            } catch (NoRoomException full) {
                if (tracks.parts().size() > further.size()) {
                    throw full;
                }
                FileLabel first = tracks.parts().get(0).label();
                int amount =
                        first.increment() > 0 ? first.increment() * pack.type().heads() : first.tracks();
                int free = further.get(tracks.parts().size() - 1).vtoc().freeTracks();
                addPart(List.of(new Vtoc.Request(Math.max(1, Math.min(amount, free)), false, OptionalInt.empty())));
            }
            tracks = tracks();
        }
        return tracks;
    }

    /** Adds the file's increment to its last part. */
    public void extend() {
        FileTracks tracks = tracks();
        tracks.requireAllPacks();
        tracks.last().pack().vtoc().grow(name);
    }

    /** Gives the file space on the next pack. If a run dies between the two labels, the next finds that space and takes it. */
    public void addPart(List<Vtoc.Request> space) {
        FileTracks tracks = tracks();
        FileLabel last = tracks.last().label();
        Pack next = further.get(tracks.parts().size() - 1);
        if (next.type() != pack.type()) {
            throw new MediaException("%s cannot go on to %s, which is an %s and not an %s"
                    .formatted(
                            title(),
                            next.serial(),
                            next.type().title(),
                            pack.type().title()));
        }
        // The serial keeps apart the files of one name that start on different packs.
        int edition = tracks.parts().size() > 1 || last.part().edition() != 0
                ? last.part().edition()
                : (char) pack.serial().hashCode();
        FileLabel.Part share = new FileLabel.Part(tracks.parts().size() + 1, false, edition);
        if (next.vtoc().find(name).filter(found -> found.part().equals(share)).isEmpty()) {
            next.vtoc().allocate(last.with(null).as(share), space);
        }
        store(tracks.last().pack(), last.as(new FileLabel.Part(last.part().sequence(), true, edition)));
    }

    /** Removes the first label first, so that none is left that leads to lost tracks. */
    public void scratch() {
        int edition = label().part().edition();
        pack.vtoc().scratch(name);
        for (Pack other : further) {
            if (other.vtoc()
                    .find(name)
                    .filter(label -> label.part().sequence() > 1 && label.part().edition() == edition)
                    .isPresent()) {
                other.vtoc().scratch(name);
            }
        }
    }

    public String title() {
        return name + " on " + pack.serial();
    }

    /** The name of a file's second or later partition. */
    public static String partitionName(String file, int number) {
        return file + ".P" + number;
    }

    private List<FileTracks.Part> laterParts() {
        return tracks().parts().stream().skip(1).toList();
    }

    private Optional<FileLabel> partOn(Pack other, int sequence) {
        return other.vtoc()
                .find(name)
                .filter(label -> label.part().sequence() == sequence && other.type() == pack.type());
    }

    private static void store(Pack holder, FileLabel label) {
        holder.vtoc().store(label);
    }
}
