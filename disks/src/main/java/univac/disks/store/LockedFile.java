package univac.disks.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The host file of an image. Any number of processes may read it, and one that is alone with it may write. */
final class LockedFile extends FileStore {
    private final OpenFiles.Lease lease;
    private final ImageLock lock;

    private LockedFile(OpenFiles.Lease lease, ImageLock lock, boolean lasting) {
        super(lease.channel(), lasting);
        this.lease = lease;
        this.lock = lock;
    }

    static LockedFile open(Path image, boolean mayWrite, boolean lasting) throws IOException {
        if (Files.exists(image) && !Files.isRegularFile(image)) {
            throw new IOException("not a file");
        }
        LockFile second = new LockFile(image.toRealPath(), lasting);
        OpenFiles.Lease lease = OpenFiles.lease(image, mayWrite);
        ImageLock lock = new ImageLock(lease.channel(), second);
        try {
            lease.mount(lock, mayWrite);
        } catch (IOException taken) {
            lease.close();
            throw taken;
        }
        return new LockedFile(lease, lock, lasting);
    }

    @Override
    public void claim() throws IOException {
        lock.claim();
    }

    @Override
    public void close() throws IOException {
        lease.close();
    }
}
