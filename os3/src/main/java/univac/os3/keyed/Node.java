package univac.os3.keyed;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;

/**
 * A page of a B+tree, kept in storage as it is on disc: entries end to end in the order of their keys. A branch's
 * values are page numbers, and each key but its first is a lower bound of that child's keys.
 */
final class Node {
    private static final int KIND = PageFile.PAGE - PageFile.ROOM;
    private static final int COUNT = KIND + 1;
    private static final int ENTRIES = COUNT + 2;

    /** The lengths of an entry's key and value. */
    private static final int ENTRY_HEADER = 4;

    /** The most that a key and its value may have together. Three entries fit a page, so a split always helps. */
    static final int LONGEST_ENTRY = (PageFile.PAGE - ENTRIES) / 3 - ENTRY_HEADER;

    final boolean leaf;
    int page;
    boolean dirty;
    long lastUse;

    /** Whether its store has let go of it, so that it no longer stands for its page. */
    boolean dropped;

    /** Longer than a page only while the node waits to be split. */
    private byte[] bytes;

    /** Where each entry starts, and then where the last ends. */
    private int[] starts;

    private int size;

    /** The entry at or before the key that was last sought. A request seeks one key several times, or keys that ascend. */
    private int finger;

    Node(int page, boolean leaf) {
        this(page, blank(leaf));
    }

    private Node(int page, byte[] stored) {
        this.page = page;
        bytes = stored;
        leaf = bytes[KIND] == 0;
        size = halfword(COUNT);
        starts = new int[size + 1];
        starts[0] = ENTRIES;
    }

    /** Takes over a page that was read, unless it is not a node. */
    static Optional<Node> read(int page, byte[] stored) {
        return Optional.of(new Node(page, stored)).filter(Node::findEntries);
    }

    /** The page as it is to be written. */
    byte[] stored() {
        putHalfword(COUNT, size);
        return bytes;
    }

    int size() {
        return size;
    }

    boolean isOverfull() {
        return starts[size] > PageFile.PAGE;
    }

    byte[] key(int index) {
        return Arrays.copyOfRange(bytes, starts[index] + ENTRY_HEADER, valueStart(index));
    }

    byte[] value(int index) {
        return Arrays.copyOfRange(bytes, valueStart(index), starts[index + 1]);
    }

    int child(int index) {
        return halfword(starts[index + 1] - 4) << Character.SIZE | halfword(starts[index + 1] - 2);
    }

    /** As {@link Arrays#binarySearch} gives it. */
    int search(byte[] key) {
        return search(0, key);
    }

    /** Whether a key lies between this node's first and last. */
    boolean spans(byte[] key) {
        return size > 0 && compare(0, key) <= 0 && compare(size - 1, key) >= 0;
    }

    /** The branch's entry under which a key belongs. */
    int route(byte[] key) {
        int found = search(1, key);
        return found >= 0 ? found : -found - 2;
    }

    void add(int index, byte[] key, byte[] value) {
        if (size + 1 == starts.length) {
            starts = Arrays.copyOf(starts, size + size / 2 + 8);
        }
        System.arraycopy(starts, index, starts, index + 1, ++size - index);
        resize(index, ENTRY_HEADER + key.length + value.length);
        putHalfword(starts[index], key.length);
        System.arraycopy(key, 0, bytes, starts[index] + ENTRY_HEADER, key.length);
        set(index, value);
    }

    void addChild(int index, Node child) {
        add(index, child.key(0), pointer(child));
    }

    void set(int index, byte[] value) {
        resize(index, valueStart(index) - starts[index] + value.length);
        putHalfword(starts[index] + 2, value.length);
        System.arraycopy(value, 0, bytes, valueStart(index), value.length);
    }

    void setChild(int index, Node child) {
        if (child(index) != child.page) {
            set(index, pointer(child));
        }
    }

    void remove(int index) {
        resize(index, 0);
        System.arraycopy(starts, index + 1, starts, index, size-- - index);
    }

    /** Moves the upper half of the entries to an empty node, or only the last of them. */
    void splitInto(Node right, boolean onlyLast) {
        int kept = size - 1;
        while (!onlyLast && starts[size] - starts[kept] < starts[kept] - ENTRIES) {
            kept--;
        }
        for (int index = kept; index < size; index++) {
            right.add(right.size, key(index), value(index));
        }
        Arrays.fill(bytes, starts[kept], starts[size], (byte) 0);
        bytes = Arrays.copyOf(bytes, PageFile.PAGE);
        size = kept;
    }

    /** Gives whether there are some, and all are possible and in order. */
    private boolean findEntries() {
        for (int index = 0; index < size; index++) {
            if (starts[index] + ENTRY_HEADER > bytes.length) {
                return false;
            }
            int keyLength = halfword(starts[index]);
            int valueLength = halfword(starts[index] + 2);
            starts[index + 1] = valueStart(index) + valueLength;
            if (starts[index + 1] > bytes.length
                    || keyLength + valueLength > LONGEST_ENTRY
                    || (!leaf && valueLength != Integer.BYTES)
                    || (index > (leaf ? 0 : 1) && !followsInOrder(index))) {
                return false;
            }
        }
        return size > 0;
    }

    private boolean followsInOrder(int index) {
        return Arrays.compareUnsigned(
                        bytes,
                        starts[index - 1] + ENTRY_HEADER,
                        valueStart(index - 1),
                        bytes,
                        starts[index] + ENTRY_HEADER,
                        valueStart(index))
                < 0;
    }

    private int search(int first, byte[] key) {
        int low = first;
        int high = size - 1;
        int middle = Math.max(first, Math.min(finger, high));
        for (boolean atFinger = true; low <= high; atFinger = false) {
            int order = compare(middle, key);
            if (order == 0) {
                finger = middle;
                return middle;
            }
            if (order < 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
            middle = atFinger && order < 0 ? low : (low + high) >>> 1;
        }
        finger = high;
        return -low - 1;
    }

    /** Keys are short, and for them a plain loop is quicker than the library's. */
    private int compare(int index, byte[] key) {
        int start = starts[index] + ENTRY_HEADER;
        int length = halfword(starts[index]);
        int shared = Math.min(length, key.length);
        for (int at = 0; at < shared; at++) {
            if (bytes[start + at] != key[at]) {
                return Byte.compareUnsigned(bytes[start + at], key[at]);
            }
        }
        return length - key.length;
    }

    /** Gives an entry a new length, by moving those after it. The rest of the page stays zero. */
    private void resize(int index, int length) {
        int next = starts[index + 1];
        int growth = starts[index] + length - next;
        int end = starts[size];
        if (growth == 0) {
            return;
        }
        if (end + growth > bytes.length) {
            bytes = Arrays.copyOf(bytes, end + growth);
        }
        System.arraycopy(bytes, next, bytes, next + growth, end - next);
        Arrays.fill(bytes, Math.min(end, end + growth), end, (byte) 0);
        for (int later = index + 1; later <= size; later++) {
            starts[later] += growth;
        }
    }

    private int valueStart(int index) {
        return starts[index] + ENTRY_HEADER + halfword(starts[index]);
    }

    private int halfword(int at) {
        return (bytes[at] & 0xFF) << Byte.SIZE | (bytes[at + 1] & 0xFF);
    }

    private void putHalfword(int at, int value) {
        bytes[at] = (byte) (value >> Byte.SIZE);
        bytes[at + 1] = (byte) value;
    }

    private static byte[] blank(boolean leaf) {
        byte[] blank = new byte[PageFile.PAGE];
        blank[KIND] = (byte) (leaf ? 0 : 1);
        return blank;
    }

    private static byte[] pointer(Node child) {
        return ByteBuffer.allocate(Integer.BYTES).putInt(child.page).array();
    }
}
