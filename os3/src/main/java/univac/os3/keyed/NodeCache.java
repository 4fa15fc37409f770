package univac.os3.keyed;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The nodes of one file that are in storage, by page. Use only stamps a node, and they are ranked when one must go. */
final class NodeCache {
    private record Use(int page, long time) {}

    /** The nodes as they were last ranked, oldest first. One that has been used since is newer than all the rest. */
    private final Deque<Use> ranking = new ArrayDeque<>();

    private @Nullable Node[] nodes = new Node[0];
    private int size;
    private long time;

    int size() {
        return size;
    }

    /** Counts as a use. */
    @Nullable
    Node get(int page) {
        Node node = at(page);
        if (node != null) {
            node.lastUse = ++time;
        }
        return node;
    }

    /** Gives whether the page is new to the cache. */
    boolean put(Node node) {
        if (node.page >= nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * node.page + 1);
        }
        boolean added = nodes[node.page] == null;
        nodes[node.page] = node;
        node.lastUse = ++time;
        size += added ? 1 : 0;
        return added;
    }

    /** Gives whether the page was there. */
    boolean remove(int page) {
        if (at(page) == null) {
            return false;
        }
        nodes[page] = null;
        size--;
        return true;
    }

    /** The cache must not be empty. */
    Node leastUsed() {
        while (!ranking.isEmpty() && !isCurrent(ranking.getFirst())) {
            ranking.removeFirst();
        }
        if (ranking.isEmpty()) {
            Arrays.stream(nodes)
                    .filter(Objects::nonNull)
                    .map(node -> new Use(node.page, node.lastUse))
                    .sorted(Comparator.comparingLong(Use::time))
                    .forEachOrdered(ranking::add);
        }
        return Objects.requireNonNull(at(ranking.getFirst().page()));
    }

    void clear() {
        nodes = new Node[0];
        ranking.clear();
        size = 0;
    }

    private boolean isCurrent(Use use) {
        Node node = at(use.page());
        return node != null && node.lastUse == use.time();
    }

    private @Nullable Node at(int page) {
        return page >= 0 && page < nodes.length ? nodes[page] : null;
    }
}
