package univac.os3.keyed;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import univac.disks.FileLabel.Contents;
import univac.disks.MediaException;
import univac.disks.NoRoomException;
import univac.disks.Organization;
import univac.disks.RecordLayout;
import univac.os3.volume.DiscFile;
import univac.os3.volume.Pack;
import univac.os3.volume.PagePool;

/**
 * The pages of a file's B+trees. No page that the file's label leads to is ever written over: a changed node moves to
 * a free page, and {@link #commit} points the label at a new header. So a killed run leaves the last commit whole.
 */
public final class TreeStore implements Pack.Cached {
    static final int NO_PAGE = -1;

    private static final int VERSION = 1;
    private static final int HEADER_ROOM = PageFile.ROOM - Integer.BYTES;
    private static final int HEADER_FIELDS = 24;

    /** Several times what the largest pack and the most keys need. */
    private static final int MOST_HEADER_PAGES = 32;

    private DiscFile file;
    private final PageFile pages;
    private final PagePool pool;
    private final Organization organization;
    private final RecordLayout layout;
    private final NodeCache cache = new NodeCache();

    /** Pages that may not be given out: those of the last commit, and those given out since. */
    private final BitSet taken = new BitSet();

    /** Pages given out since the last commit, which may be written at will. */
    private final BitSet fresh = new BitSet();

    /** Pages of the last commit that the next will not need. */
    private final BitSet released = new BitSet();

    private final List<Integer> headerPages = new ArrayList<>();
    private int takenCount;
    private int[] roots = {};
    private byte[] descriptor = {};
    private long stamp;
    private int records;
    private boolean changed;
    private @Nullable MediaException failure;

    private TreeStore(DiscFile file, Organization organization, RecordLayout layout) {
        this.file = file;
        this.organization = organization;
        this.layout = layout;
        pages = new PageFile(file);
        pool = file.pack().pool();
    }

    /** An empty store, for a file whose label gives no contents. The descriptor is its user's own. */
    public static TreeStore create(DiscFile file, Organization organization, RecordLayout layout, byte[] descriptor) {
        TreeStore store = new TreeStore(file, organization, layout);
        store.descriptor = descriptor;
        store.changed = true;
        return store;
    }

    public static TreeStore open(DiscFile file, Contents contents) {
        TreeStore store = new TreeStore(file, contents.organization(), contents.layout());
        store.records = contents.records();
        store.readHeader(contents.anchor());
        return store;
    }

    /** Reads every page that is in use, which tests its check. */
    public void verify() {
        taken.stream().forEach(pages::read);
    }

    /** Gives the file an expiry date at its next commit. */
    public void expireOn(@Nullable LocalDate date) {
        file = file.expiring(date);
        changed |= date != null;
    }

    String title() {
        return file.title();
    }

    RecordLayout layout() {
        return layout;
    }

    byte[] descriptor() {
        return descriptor;
    }

    /** A number greater than any that this file has given before. */
    long nextStamp() {
        return ++stamp;
    }

    void countRecords(int more) {
        records += more;
    }

    int root(int tree) {
        return tree < roots.length ? roots[tree] : NO_PAGE;
    }

    void setRoot(int tree, int page) {
        int known = roots.length;
        if (tree >= known) {
            roots = Arrays.copyOf(roots, tree + 1);
            Arrays.fill(roots, known, tree, NO_PAGE);
        }
        roots[tree] = page;
    }

    Node node(int page) {
        requireWhole();
        Node node = cache.get(page);
        return node != null ? node : load(page);
    }

    private Node load(int page) {
        Node node = Node.read(page, pages.read(page))
                .filter(unused -> taken.get(page))
                .orElseThrow(() -> damaged("page " + page + " is not part of a tree"));
        keep(node);
        return node;
    }

    /** The node, ready to be changed. Its page number may be new, so its parent must be told. */
    Node writable(int page) {
        Node node = node(page);
        if (!fresh.get(page)) {
            int moved = allocate();
            vacate(page);
            node.page = moved;
            keep(node);
        }
        node.dirty = true;
        return node;
    }

    Node newNode(boolean leaf) {
        Node node = new Node(allocate(), leaf);
        node.dirty = true;
        keep(node);
        return node;
    }

    void release(Node node) {
        node.dropped = true;
        vacate(node.page);
    }

    /** Lets go of the least used nodes. A node that is held across this may be dropped. */
    void trim() {
        requireWhole();
        while (pool.isOverdrawn(cache.size())) {
            Node node = cache.leastUsed();
            save(node);
            node.dropped = true;
            cache.remove(node.page);
            pool.count(-1);
        }
    }

    /**
     * Makes a change that takes at most so many pages, or throws {@link NoRoomException} before it starts. One that
     * fails half way ends the use of the store, and leaves the file as it was at its last commit.
     */
    void change(int mostPages, Runnable change) {
        requireWhole();
        try {
            pages.provide(takenCount + mostPages + headerSize());
        } catch (NoRoomException full) {
            if (released.cardinality() <= mostPages) {
                throw full;
            }
            // The only room left is what the old version holds.
            commit();
            pages.provide(takenCount + mostPages + headerSize());
        }
        changed = true;
        try {
            change.run();
        } catch (MediaException fault) {
            failure = fault;
            throw fault;
        }
    }

    public void commit() {
        requireWhole();
        if (!changed) {
            return;
        }
        try {
            // Only a fresh page can have been changed.
            fresh.stream().mapToObj(cache::get).filter(Objects::nonNull).forEachOrdered(this::save);
            writeHeader();
            file.setContents(new Contents(organization, layout, headerPages.get(0), records));
        } catch (MediaException fault) {
            failure = fault;
            throw fault;
        }
        taken.andNot(released);
        takenCount = taken.cardinality();
        released.clear();
        fresh.clear();
        changed = false;
    }

    /** Commits, and lets go of the pages even if that fails. */
    void close() {
        try {
            commit();
        } finally {
            discard();
        }
    }

    /** Lets go of the pages, with any changes since the last commit. */
    @Override
    public void discard() {
        pool.count(-cache.size());
        cache.clear();
    }

    /** For what a page's check cannot find, as when the label leads to an older header. */
    MediaException damaged(String cause) {
        return new MediaException(title() + " is damaged: " + cause);
    }

    private void keep(Node node) {
        pool.count(cache.put(node) ? 1 : 0);
    }

    private void requireWhole() {
        if (failure != null) {
            throw new MediaException(
                    "the changes to %s since it was opened are lost: %s".formatted(title(), failure.getMessage()),
                    failure);
        }
    }

    private int allocate() {
        int page = taken.nextClearBit(0);
        pages.provide(page + 1);
        taken.set(page);
        fresh.set(page);
        takenCount++;
        return page;
    }

    private void vacate(int page) {
        pool.count(cache.remove(page) ? -1 : 0);
        if (fresh.get(page)) {
            fresh.clear(page);
            taken.clear(page);
            takenCount--;
        } else {
            released.set(page);
        }
    }

    private void save(Node node) {
        if (node.dirty) {
            pages.write(node.page, node.stored());
            node.dirty = false;
        }
    }

    /** The pages of a header, with room for the map to cover those pages too. */
    private int headerSize() {
        int map = pages.capacity() / Byte.SIZE + Long.BYTES;
        return (HEADER_FIELDS + Integer.BYTES * roots.length + descriptor.length + map) / HEADER_ROOM + 1;
    }

    private void writeHeader() {
        headerPages.forEach(released::set);
        headerPages.clear();
        for (int left = headerSize(); left > 0; left--) {
            headerPages.add(allocate());
        }
        pages.formatThrough(taken.length() - 1);
        BitSet used = (BitSet) taken.clone();
        used.andNot(released);
        byte[] map = used.toByteArray();
        ByteBuffer header = ByteBuffer.allocate(headerPages.size() * HEADER_ROOM)
                .putChar((char) VERSION)
                .putChar((char) roots.length)
                .putInt(descriptor.length)
                .putInt(map.length)
                .putInt(pages.formattedTracks())
                .putLong(stamp);
        Arrays.stream(roots).forEachOrdered(header::putInt);
        header.put(descriptor).put(map);
        for (int index = 0; index < headerPages.size(); index++) {
            int next = index + 1 < headerPages.size() ? headerPages.get(index + 1) : NO_PAGE;
            byte[] page = new byte[PageFile.PAGE];
            PageFile.content(page).putInt(next).put(header.array(), index * HEADER_ROOM, HEADER_ROOM);
            pages.write(headerPages.get(index), page);
        }
    }

    private void readHeader(int first) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        int next = first;
        do {
            headerPages.add(next);
            ByteBuffer page = PageFile.content(pages.read(next));
            next = page.getInt();
            byte[] part = new byte[HEADER_ROOM];
            page.get(part);
            whole.writeBytes(part);
        } while (next != NO_PAGE && headerPages.size() < MOST_HEADER_PAGES);
        ByteBuffer header = ByteBuffer.wrap(whole.toByteArray());
        int version = header.getChar();
        if (version != VERSION) {
            throw new MediaException(String.format(
                    Locale.ROOT, "%s has format %d, and this system reads format %d", title(), version, VERSION));
        }
        roots = new int[header.getChar()];
        int descriptorLength = header.getInt();
        int mapLength = header.getInt();
        int formatted = header.getInt();
        stamp = header.getLong();
        if (next != NO_PAGE
                || (descriptorLength | mapLength | formatted) < 0
                || (long) Integer.BYTES * roots.length + descriptorLength + mapLength > header.remaining()) {
            throw damaged("page " + first + " is not its header");
        }
        pages.setFormattedTracks(formatted);
        Arrays.setAll(roots, tree -> header.getInt());
        descriptor = new byte[descriptorLength];
        byte[] map = new byte[mapLength];
        header.get(descriptor).get(map);
        taken.or(BitSet.valueOf(map));
        takenCount = taken.cardinality();
    }
}
