package univac.os3.data;

import static univac.os3.data.TreeStore.NO_PAGE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A B+tree of short entries, in the unsigned order of their keys. A node is dropped when it is empty, and is never
 * merged, so the height is logarithmic in the most entries that the tree has had.
 */
final class Tree {
    record Entry(byte[] key, byte[] value) {
        boolean startsWith(byte[] prefix) {
            return key.length >= prefix.length && Arrays.equals(key, 0, prefix.length, prefix, 0, prefix.length);
        }
    }

    private final TreeStore store;
    private final int number;

    /** The leaf that was last looked in. Most requests look in one leaf several times. */
    private @Nullable Node recent;

    /** The store's tree of this number, which is empty until something is put in it. */
    Tree(TreeStore store, int number) {
        this.store = store;
        this.number = number;
    }

    /** A bound above every key that starts so and has at most this length, and below all greater keys. */
    static byte[] above(byte[] prefix, int keyLength) {
        byte[] bound = Arrays.copyOf(prefix, keyLength + 1);
        Arrays.fill(bound, prefix.length, bound.length, (byte) 0xFF);
        return bound;
    }

    byte @Nullable [] get(byte[] key) {
        store.trim();
        if (root() == NO_PAGE) {
            return null;
        }
        Node node = leafFor(key);
        int found = node.search(key);
        return found < 0 ? null : node.value(found);
    }

    /** The first entry whose key is not below the bound. */
    @Nullable
    Entry ceiling(byte[] bound) {
        store.trim();
        if (root() == NO_PAGE) {
            return null;
        }
        Entry near = ceiling(leafFor(bound), bound);
        return near != null ? near : ceiling(store.node(root()), bound);
    }

    @Nullable
    Entry last() {
        if (root() == NO_PAGE) {
            return null;
        }
        Node node = store.node(root());
        while (!node.leaf) {
            node = store.node(node.child(node.size() - 1));
        }
        return new Entry(node.key(node.size() - 1), node.value(node.size() - 1));
    }

    /** The most new pages that one {@link #put} or {@link #remove} can take: a copy and a split at each level. */
    int mostPagesForAChange() {
        int height = 0;
        for (int page = root(); page != NO_PAGE; height++) {
            Node node = store.node(page);
            page = node.leaf ? NO_PAGE : node.child(0);
        }
        return 2 * height + 1;
    }

    void put(byte[] key, byte[] value) {
        store.trim();
        Node root = root() == NO_PAGE ? store.newNode(true) : store.writable(root());
        Node right = put(root, key, value, true);
        if (right != null) {
            Node left = root;
            root = store.newNode(false);
            root.addChild(0, left);
            root.addChild(1, right);
        }
        store.setRoot(number, root.page);
    }

    void remove(byte[] key) {
        if (get(key) == null) {
            return;
        }
        Node root = store.writable(root());
        remove(root, key);
        while (!root.leaf && root.size() == 1) {
            store.release(root);
            root = store.node(root.child(0));
        }
        if (root.size() == 0) {
            store.release(root);
        }
        store.setRoot(number, root.size() == 0 ? NO_PAGE : root.page);
    }

    private int root() {
        return store.root(number);
    }

    private Node leafFor(byte[] key) {
        if (recent != null && !recent.dropped && recent.spans(key)) {
            return recent;
        }
        Node node = store.node(root());
        while (!node.leaf) {
            node = store.node(node.child(node.route(key)));
        }
        recent = node;
        return node;
    }

    private @Nullable Entry ceiling(Node node, byte[] bound) {
        if (node.leaf) {
            int found = node.search(bound);
            int index = found < 0 ? -found - 1 : found;
            return index < node.size() ? new Entry(node.key(index), node.value(index)) : null;
        }
        Entry entry = null;
        for (int index = node.route(bound); entry == null && index < node.size(); index++) {
            entry = ceiling(store.node(node.child(index)), bound);
        }
        return entry;
    }

    /** Gives the node's new right-hand neighbour, if it had to split. Keys that only ascend leave full pages. */
    private @Nullable Node put(Node node, byte[] key, byte[] value, boolean rightmost) {
        boolean appended = false;
        if (node.leaf) {
            int found = node.search(key);
            if (found >= 0) {
                node.set(found, value);
            } else {
                appended = -found - 1 == node.size();
                node.add(-found - 1, key, value);
            }
        } else {
            int index = node.route(key);
            appended = index == node.size() - 1;
            Node child = store.writable(node.child(index));
            node.setChild(index, child);
            Node right = put(child, key, value, rightmost && appended);
            if (right != null) {
                node.addChild(index + 1, right);
            }
        }
        if (!node.isOverfull()) {
            return null;
        }
        Node right = store.newNode(node.leaf);
        node.splitInto(right, rightmost && appended);
        return right;
    }

    private void remove(Node node, byte[] key) {
        if (node.leaf) {
            node.remove(node.search(key));
            return;
        }
        int index = node.route(key);
        Node child = store.writable(node.child(index));
        remove(child, key);
        if (child.size() == 0) {
            store.release(child);
            node.remove(index);
        } else {
            node.setChild(index, child);
        }
    }
}
