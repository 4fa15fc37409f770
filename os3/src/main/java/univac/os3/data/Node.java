package univac.os3.data;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * A page of a B+tree: entries in the order of their keys. A branch's values are page numbers, and each key but its
 * first is a lower bound of that child's keys.
 */
final class Node {
    private static final int HEADER = 3;
    private static final int ENTRY_HEADER = 4;
    private static final int ROOM = PageFile.ROOM - HEADER;

    /** The most that a key and its value may have together. Three entries fit a page, so a split always helps. */
    static final int LONGEST_ENTRY = ROOM / 3 - ENTRY_HEADER;

    final boolean leaf;
    int page;
    boolean dirty;

    private final List<byte[]> keys = new ArrayList<>();
    private final List<byte[]> values = new ArrayList<>();
    private int bytes;

    Node(int page, boolean leaf) {
        this.page = page;
        this.leaf = leaf;
    }

    static Node decode(int page, ByteBuffer bytes) {
        Node node = new Node(page, bytes.get() == 0);
        for (int left = bytes.getChar(); left > 0; left--) {
            byte[] key = new byte[bytes.getChar()];
            byte[] value = new byte[bytes.getChar()];
            bytes.get(key).get(value);
            node.add(node.size(), key, value);
        }
        return node;
    }

    ByteBuffer encode() {
        ByteBuffer encoded = PageFile.blank().put((byte) (leaf ? 0 : 1)).putChar((char) size());
        for (int index = 0; index < size(); index++) {
            encoded.putChar((char) key(index).length).putChar((char) value(index).length);
            encoded.put(key(index)).put(value(index));
        }
        return encoded;
    }

    int size() {
        return keys.size();
    }

    boolean isOverfull() {
        return bytes > ROOM;
    }

    byte[] key(int index) {
        return keys.get(index);
    }

    byte[] value(int index) {
        return values.get(index);
    }

    int child(int index) {
        return ByteBuffer.wrap(value(index)).getInt();
    }

    /** As {@link Collections#binarySearch} gives it. */
    int search(byte[] key) {
        return Collections.binarySearch(keys, key, Arrays::compareUnsigned);
    }

    /** The branch's entry under which a key belongs. */
    int route(byte[] key) {
        int found = Collections.binarySearch(keys.subList(1, size()), key, Arrays::compareUnsigned);
        return found >= 0 ? found + 1 : -found - 1;
    }

    void add(int index, byte[] key, byte[] value) {
        keys.add(index, key);
        values.add(index, value);
        bytes += ENTRY_HEADER + key.length + value.length;
    }

    void addChild(int index, Node child) {
        add(index, child.key(0), pointer(child));
    }

    void set(int index, byte[] value) {
        bytes += value.length - values.set(index, value).length;
    }

    void setChild(int index, Node child) {
        if (child(index) != child.page) {
            set(index, pointer(child));
        }
    }

    void remove(int index) {
        bytes -= ENTRY_HEADER + keys.remove(index).length + values.remove(index).length;
    }

    /** Moves the upper half of the entries to an empty node, or only the last of them. */
    void splitInto(Node right, boolean onlyLast) {
        do {
            int last = size() - 1;
            right.add(0, key(last), value(last));
            remove(last);
        } while (!onlyLast && right.bytes < bytes);
    }

    private static byte[] pointer(Node child) {
        return ByteBuffer.allocate(Integer.BYTES).putInt(child.page).array();
    }
}
