package univac.disks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.apiguardian.api.API;
import univac.disks.store.Host;
import univac.disks.store.ImageStore;
import univac.disks.store.MountMode;

/** Decides when an open image's writes count. Its methods throw {@link MediaException}. */
@API(status = API.Status.INTERNAL)
public final class ImageControl {
    /** Why a compressed image refuses a write. */
    public static final String COMPRESSED = "a compressed image is read-only; mount it with ,shadow, or convert it";

    /** The bytes that a copy passes over at once if they are zeros. */
    private static final int HOLE = 1 << 16;

    private final HostImage image;
    private final ImageFile file;
    private final ImageStore store;

    /** A time during which no write to the image counts. If the process dies before its release, none ever will. */
    public final class Hold {
        private final ImageStore.Hold hold;

        private Hold(ImageStore.Hold hold) {
            this.hold = hold;
        }

        /** Whether the image has been written since the hold began. */
        public boolean isWritten() {
            return hold.isWritten();
        }

        /** Gives up all that has been written since the last commit. The image can then be used no more. */
        public void abandon(MediaException fault) {
            hold.abandon(
                    fault.getCause() instanceof IOException cause
                            ? MediaException.causeOf(cause)
                            : String.valueOf(fault.getMessage()));
        }

        /** Puts the whole image back as it was when the hold began. A reel is then rewound. */
        public void restore() {
            image.forget();
            file.perform(hold::restore);
        }

        /** The same for some tracks of a pack, or some sectors of an 8410. */
        public void restore(Extent extent) {
            image.forget();
            for (int unit = extent.first(); unit < extent.end(); unit++) {
                if (image instanceof CkdPack pack) {
                    restore(CkdPack.offset(pack.type(), unit), pack.type().slotSize());
                } else {
                    restore((long) unit * Sectors.SIZE, Sectors.SIZE);
                }
            }
        }

        /** Lets the writes count, and commits them. */
        public void release() {
            image.drain();
            file.perform(hold::release);
        }

        private void restore(long position, int length) {
            file.perform(() -> hold.restore(position, length));
        }
    }

    ImageControl(HostImage image) {
        this.image = image;
        file = image.file;
        store = file.store();
    }

    public MountMode mode() {
        return store.mode();
    }

    /** Whether the file is compressed, so that it can be written only as a shadow. */
    public boolean isCompressed() {
        return file.isCompressed();
    }

    public Reading reading() {
        return image.reading;
    }

    /** Says how jobs are to read the image. One that is to be salvaged must be read-only. */
    public void readAs(Reading reading) {
        image.reading = reading;
        if (reading.salvages() && image instanceof CkdPack pack) {
            pack.salvage(reading::passOver);
        }
    }

    /** Says who writes, for {@code image history}. */
    public void nameWriter(String writer) {
        store.nameWriter(writer);
    }

    /** Whether the file has been written with no undo record, because its folder is closed to us. */
    public boolean wroteWithoutRecord() {
        return store.wroteWithoutRecord();
    }

    /** Whether the host has refused some writes. The image goes back to its last commit, and can be used no more. */
    public boolean hasFailed() {
        return store.hasFailed();
    }

    public boolean isHeld() {
        return store.isHeld();
    }

    /** Makes what has been written outlast a kill. While the image is held, this waits for the release. */
    public void commit() {
        file.perform(store::commit);
    }

    /** Makes it outlast a power cut too. */
    public void force() {
        file.perform(store::force);
    }

    /** Ends what one undo takes back, as closing the image does. */
    public void endRecord() {
        try {
            image.drain();
        } finally {
            file.perform(store::endRecord);
        }
    }

    /** Begins a hold. Its first write commits all that was written before. */
    public Hold hold() {
        image.drain();
        return new Hold(store.hold());
    }

    /** How often a reel has been written where it held data or a file's labels. */
    public long overwrites() {
        return image.overwrites();
    }

    /**
     * Writes the image as jobs see it to a new file in a folder. The file gets the image's name, with a number before it
     * if that is taken. Long runs of zeros become holes.
     */
    public void copyInto(Path folder) {
        image.drain();
        String name = String.valueOf(file.name().getFileName());
        Path path = folder.resolve(name);
        for (int number = 2; Host.TEMPORARY.exists(path); number++) {
            path = folder.resolve(number + "-" + name);
        }
        ImageFile.create(Host.TEMPORARY, path, copy -> {
            byte[] zeros = new byte[HOLE];
            byte[] part = new byte[HOLE];
            long size = file.size();
            for (long at = 0; at < size; at += HOLE) {
                int length = file.read(at, part, 0, HOLE);
                if (at + length == size || !Arrays.equals(part, zeros)) {
                    copy.write(at, part, 0, length);
                }
            }
        });
    }
}
