package univac.disks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import univac.disks.store.Host;

/** A kind of volume of which a new image can be made. */
public sealed interface Medium {
    /** The types of disc, for messages. */
    String DISC_TYPES = "8410, 8411, 8414 or 8430";

    /** The endings of images' names. */
    List<String> SUFFIXES = List.of("ckd", Sectors.TYPE, "aws", "tap", "het", "tpc", "cckd");

    record Reel(TapeFormat format) implements Medium {
        @Override
        public String suffix() {
            return format.suffix();
        }

        @Override
        public void create(Path path, String serial, boolean sparse) {
            TapeImage.create(path, format, serial);
        }
    }

    record Pack(DiscType type) implements Medium {
        @Override
        public String suffix() {
            return "ckd";
        }

        @Override
        public void create(Path path, String serial, boolean sparse) {
            if (sparse) {
                CkdPack.createSparse(path, type, serial);
            } else {
                CkdPack.create(path, type, serial);
            }
        }
    }

    record Disc8410() implements Medium {
        @Override
        public String suffix() {
            return Sectors.TYPE;
        }

        @Override
        public void create(Path path, String serial, boolean sparse) {
            SectorPack.create(path, serial);
        }
    }

    /** The disc with this model number. */
    static Optional<Medium> disc(String title) {
        return title.equals(Sectors.TYPE)
                ? Optional.of(new Disc8410())
                : DiscType.titled(title).map(Pack::new);
    }

    /** What follows the last dot of a file's name, in small letters. */
    static String suffixOf(Path path) {
        return StringUtils.substringAfterLast(path.toString(), '.').toLowerCase(Locale.ROOT);
    }

    /** The kind of image that a file holds, by its content. It is empty if the file is no image, or cannot be opened. */
    @API(status = API.Status.INTERNAL)
    static Optional<Class<? extends Image>> kindIn(Path path) {
        try (Image image = Image.open(path, true)) {
            return Optional.of(image instanceof TapeImage ? TapeImage.class : image.getClass());
        } catch (MediaException unopened) {
            return Optional.empty();
        }
    }

    String suffix();

    /**
     * Makes a labelled image that holds no file.
     *
     * @param sparse whether empty tracks may be left as holes, which Hercules cannot read
     */
    void create(Path path, String serial, boolean sparse);

    /** The same, on this host. */
    @API(status = API.Status.INTERNAL)
    default void create(Host host, Path path, String serial, boolean sparse) {
        if (this instanceof Reel reel) {
            FramedTape.create(host, path, reel.format(), serial);
        } else if (this instanceof Pack pack) {
            CkdPack.create(host, path, pack.type(), serial, sparse);
        } else {
            SectorPack.create(host, path, serial);
        }
    }
}
