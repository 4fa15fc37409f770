package univac.os3.volume;

import java.time.LocalDate;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import univac.disks.FileLabel;
import univac.disks.FileLabel.Contents;
import univac.disks.MediaException;

/**
 * A name on a pack. Its label is always read from the VTOC, so that all who use the file see it grow.
 *
 * @param expires a date that goes into the label with the next contents, or null
 */
public record DiscFile(Pack pack, String name, @Nullable LocalDate expires) {
    public static final int MOST_PARTITIONS = 7;

    public DiscFile(Pack pack, String name) {
        this(pack, name, null);
    }

    public Optional<FileLabel> find() {
        return pack.vtoc().find(name);
    }

    public FileLabel label() {
        return find().orElseThrow(() -> new MediaException(title() + " has been scratched"));
    }

    public DiscFile expiring(@Nullable LocalDate date) {
        return new DiscFile(pack, name, date);
    }

    public void setContents(@Nullable Contents contents) {
        FileLabel label = label().with(contents);
        pack.vtoc().store(expires == null ? label : label.dated(label.created(), expires));
    }

    /** Grows the file until it has so many tracks. */
    public FileLabel provide(int tracks) {
        FileLabel label = label();
        while (label.tracks() < tracks) {
            label = pack.vtoc().grow(name);
        }
        return label;
    }

    public String title() {
        return name + " on " + pack.serial();
    }

    /** The name of a file's second or later partition. */
    public static String partitionName(String file, int number) {
        return file + ".P" + number;
    }
}
