package univac.os3.supervisor;

import java.util.List;
import java.util.Optional;
import univac.disks.Image;
import univac.disks.MediaException;

/**
 * The reels and packs that the operator can put on a drive. The store opens and closes their images, and throws {@link
 * MediaException} when it cannot.
 */
public interface VolumeStore {
    /** An open image, and the serial that its VOL1 had when it was opened. */
    record Volume(Image image, Optional<String> label) {}

    String systemSerial();

    Optional<Volume> find(String serial);

    /** Every serial that {@link #find} knows, for messages. */
    List<String> serials();

    /** The serials of the volumes that were brought for this run, in order. A set with no VOL takes one of these. */
    List<String> brought();

    /** Makes a labelled reel with nothing on it, and gives its serial. */
    String blankReel();
}
