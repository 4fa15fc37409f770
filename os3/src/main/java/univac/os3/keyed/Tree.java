package univac.os3.keyed;

import static univac.os3.keyed.TreeStore.NO_PAGE;

import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import univac.disks.MediaException;

/**
 * A B+tree of short entries, in the unsigned order of their keys. A node is dropped when it is empty, and is never
 * merged, so the height is logarithmic in the most entries that the tree has had.
 */
final class Tree {
    /** A branch is made with two children, so no pack could hold a tree nearly this high. A ring of pages is higher. */
    private static final int HIGHEST = 64;

    record Entry(byte[] key, byte[] value) {
        boolean startsWith(byte[] prefix) {
            return key.length >= prefix.length && Arrays.equals(key, 0, prefix.length, prefix, 0, prefix.length);
        }
    }

    private final TreeStore store;
    private final int number;
    private final Predicate<Entry> possible;

    /** The leaf that was last looked in. Most requests look in one leaf several times. */
    private @Nullable Node recent;

    /**
     * The store's tree of this number, which is empty until something is put in it.
     *
     * @param possible whether an entry has the lengths that this tree's have
     */
    Tree(TreeStore store, int number, Predicate<Entry> possible) {
        this.possible = possible;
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
        return found < 0 ? null : checked(new Entry(key, node.value(found))).value();
    }

    /** The first entry whose key is not below the bound. */
    @Nullable
    Entry ceiling(byte[] bound) {
        store.trim();
        if (root() == NO_PAGE) {
            return null;
        }
        Entry near = ceiling(leafFor(bound), bound, 0);
        return near != null ? near : ceiling(store.node(root()), bound, 0);
    }

    /** The last entry whose key is below the bound. */
    @Nullable
    Entry lower(byte[] bound) {
        store.trim();
        return root() == NO_PAGE ? null : lower(store.node(root()), bound, 0);
    }

    @Nullable
    Entry last() {
        if (root() == NO_PAGE) {
            return null;
        }
        Node node = store.node(root());
        for (int depth = 0; !node.leaf; depth++) {
            node = store.node(child(node, node.size() - 1, depth));
        }
        return entry(node, node.size() - 1);
    }

    /** The most new pages that one {@link #put} or {@link #remove} can take: a copy and a split at each level. */
    int mostPagesForAChange() {
        int height = 0;
        for (int page = root(); page != NO_PAGE; height++) {
            Node node = store.node(page);
            page = node.leaf ? NO_PAGE : child(node, 0, height);
        }
        return 2 * height + 1;
    }

    void put(byte[] key, byte[] value) {
        store.trim();
        Node root = root() == NO_PAGE ? store.newNode(true) : store.writable(root());
        Node right = put(root, key, value, true, 0);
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
        remove(root, key, 0);
        for (int depth = 0; !root.leaf && root.size() == 1; depth++) {
            store.release(root);
            root = store.node(child(root, 0, depth));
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
        for (int depth = 0; !node.leaf; depth++) {
            node = store.node(child(node, node.route(key), depth));
        }
        recent = node;
        return node;
    }

    private @Nullable Entry ceiling(Node node, byte[] bound, int depth) {
        if (node.leaf) {
            int found = node.search(bound);
            int index = found < 0 ? -found - 1 : found;
            return index < node.size() ? entry(node, index) : null;
        }
        int index = node.route(bound);
        Entry entry = ceiling(store.node(child(node, index, depth)), bound, depth + 1);
        if (entry != null || index + 1 == node.size()) {
            return entry;
        }
        Entry next = ceiling(store.node(child(node, index + 1, depth)), bound, depth + 1);
        if (next == null) {
            throw outOfOrder();
        }
        return next;
    }

    private @Nullable Entry lower(Node node, byte[] bound, int depth) {
        if (node.leaf) {
            int found = node.search(bound);
            int index = (found < 0 ? -found - 1 : found) - 1;
            return index >= 0 ? entry(node, index) : null;
        }
        int index = node.route(bound);
        Entry entry = lower(store.node(child(node, index, depth)), bound, depth + 1);
        if (entry != null || index == 0) {
            return entry;
        }
        Entry before = lower(store.node(child(node, index - 1, depth)), bound, depth + 1);
        if (before == null) {
            throw outOfOrder();
        }
        return before;
    }

    private int child(Node branch, int index, int depth) {
        if (depth == HIGHEST || branch.size() == 0) {
            throw store.damaged("its pages lead round in a ring");
        }
        return branch.child(index);
    }

    private Entry entry(Node leaf, int index) {
        return checked(new Entry(leaf.key(index), leaf.value(index)));
    }

    private Entry checked(Entry entry) {
        if (!possible.test(entry)) {
            throw store.damaged("an entry of tree " + number + " has the wrong length");
        }
        return entry;
    }

    private MediaException outOfOrder() {
        return store.damaged("the keys of tree " + number + " are out of order");
    }

    /** Gives the node's new right-hand neighbour, if it had to split. Keys that only ascend leave full pages. */
    private @Nullable Node put(Node node, byte[] key, byte[] value, boolean rightmost, int depth) {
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
            Node child = store.writable(child(node, index, depth));
            node.setChild(index, child);
            Node right = put(child, key, value, rightmost && appended, depth + 1);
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

    private void remove(Node node, byte[] key, int depth) {
        if (node.leaf) {
            int found = node.search(key);
            if (found < 0) {
                throw outOfOrder();
            }
            node.remove(found);
            return;
        }
        int index = node.route(key);
        Node child = store.writable(child(node, index, depth));
        remove(child, key, depth + 1);
        if (child.size() == 0) {
            store.release(child);
            node.remove(index);
        } else {
            node.setChild(index, child);
        }
    }
}
