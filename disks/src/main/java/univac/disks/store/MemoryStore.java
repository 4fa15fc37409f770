package univac.disks.store;

import static univac.disks.store.Pages.PAGE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** Bytes in the heap. Only the pages that have been written take room. */
public final class MemoryStore implements ByteStore {
    private final Map<Integer, byte[]> pages = new HashMap<>();
    private long size;

    @Override
    public long size() {
        return size;
    }

    @Override
    public int read(long position, byte[] target, int offset, int length) {
        int count = Pages.available(size, position, length);
        for (int done = 0; done < count; ) {
            int within = (int) ((position + done) % PAGE);
            int part = Math.min(count - done, PAGE - within);
            byte[] page = pages.get(Pages.pageOf(position + done));
            if (page == null) {
                Arrays.fill(target, offset + done, offset + done + part, (byte) 0);
            } else {
                System.arraycopy(page, within, target, offset + done, part);
            }
            done += part;
        }
        return count;
    }

    @Override
    public void write(long position, byte[] source, int offset, int length) {
        for (int done = 0; done < length; ) {
            int within = (int) ((position + done) % PAGE);
            int part = Math.min(length - done, PAGE - within);
            byte[] page = pages.computeIfAbsent(Pages.pageOf(position + done), unused -> new byte[PAGE]);
            System.arraycopy(source, offset + done, page, within, part);
            done += part;
            size = Math.max(size, position + done);
        }
    }

    @Override
    public void truncate(long newSize) {
        if (newSize < size) {
            size = newSize;
            pages.keySet().removeIf(page -> Pages.startOf(page) >= newSize);
            byte[] last = pages.get(Pages.pageOf(newSize));
            if (last != null) {
                Arrays.fill(last, (int) (newSize % PAGE), PAGE, (byte) 0);
            }
        }
    }

    @Override
    public void force() {}

    @Override
    public void close() {}
}
