package univac.os3.data;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import univac.disks.FileLabel;
import univac.disks.FileLabel.Contents;
import univac.disks.MediaException;

/** A name on a pack. Its label is always read from the VTOC, so that all who use the file see it grow. */
record DiscFile(Pack pack, String name) {
    Optional<FileLabel> find() {
        return pack.vtoc().find(name);
    }

    FileLabel label() {
        return find().orElseThrow(() -> new MediaException(title() + " has been scratched"));
    }

    void setContents(@Nullable Contents contents) {
        pack.vtoc().store(label().with(contents));
    }

    /** Grows the file until it has so many tracks. */
    FileLabel provide(int tracks) {
        FileLabel label = label();
        while (label.tracks() < tracks) {
            label = pack.vtoc().grow(name);
        }
        return label;
    }

    String title() {
        return name + " on " + pack.serial();
    }

    /** The name of a file's second or later partition. */
    static String partitionName(String file, int number) {
        return file + ".P" + number;
    }
}
