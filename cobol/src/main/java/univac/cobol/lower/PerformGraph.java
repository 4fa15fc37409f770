package univac.cobol.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;

/**
 * Finds the PERFORMs that can be reached again from within their own ranges. Only they can lose their way back and loop for
 * ever, so only they pay for a check. The nodes are the sections and paragraphs, in the order of the source.
 */
final class PerformGraph {
    private record Site(Op.Perform perform, int home, int first, int last) {}

    private final Map<Label, Integer> numbers = new HashMap<>();
    private final List<List<Integer>> successors = new ArrayList<>();
    private final List<Site> sites = new ArrayList<>();
    private final Set<Integer> closed = new HashSet<>();

    /** A section's own node stands before its paragraphs, and its end is that of the last of them. */
    private final Map<Integer, Integer> sectionEnds = new HashMap<>();

    void add(Procedure procedure) {
        numbers.put(procedure.entry(), successors.size());
        if (procedure.section() != null) {
            sectionEnds.put(number(procedure.section()), successors.size());
        }
        successors.add(new ArrayList<>(1));
    }

    private int number(Procedure procedure) {
        return Objects.requireNonNull(numbers.get(procedure.entry()));
    }

    void noteGoTo(Procedure from, Procedure to) {
        successors.get(number(from)).add(number(to));
    }

    void notePerform(Op.Perform perform, Procedure home, Procedure first, Procedure last) {
        noteGoTo(home, first);
        sites.add(new Site(perform, number(home), number(first), sectionEnds.getOrDefault(number(last), number(last))));
    }

    /** Control never falls out of the end of this paragraph. */
    void noteClosed(Procedure paragraph) {
        closed.add(number(paragraph));
    }

    Stream<Op.Perform> reentered() {
        addFallingThrough();
        int[] components = components();
        return sites.stream()
                .filter(site -> components[site.home()] == components[site.first()])
                .map(Site::perform);
    }

    /** Control is taken to stop at the end of a range, unless that lies within another range. */
    private void addFallingThrough() {
        int[] opened = new int[successors.size()];
        Set<Integer> ends = new HashSet<>();
        for (Site site : sites) {
            ends.add(site.last());
            if (site.first() < site.last()) {
                opened[site.first()]++;
                opened[site.last()]--;
            }
        }
        int within = 0;
        for (int node = 0; node + 1 < successors.size(); node++) {
            within += opened[node];
            if (!closed.contains(node) && (within > 0 || !ends.contains(node))) {
                successors.get(node).add(node + 1);
            }
        }
    }

    /** Each node's strongly connected component, by Kosaraju's two searches. */
    private int[] components() {
        int count = successors.size();
        List<List<Integer>> predecessors = Stream.<List<Integer>>generate(() -> new ArrayList<>(1))
                .limit(count)
                .toList();
        boolean[] seen = new boolean[count];
        Deque<Integer> finished = new ArrayDeque<>();
        for (int node = 0; node < count; node++) {
            for (int next : successors.get(node)) {
                predecessors.get(next).add(node);
            }
            search(node, successors, seen, finished::push);
        }
        int[] components = new int[count];
        boolean[] placed = new boolean[count];
        for (int root : finished) {
            search(root, predecessors, placed, node -> components[node] = root);
        }
        return components;
    }

    /** Depth first, without recursion, since a program may have very many paragraphs. A node is given when it is finished. */
    private static void search(int root, List<List<Integer>> edges, boolean[] seen, IntConsumer finish) {
        Deque<Integer> pending = new ArrayDeque<>(List.of(root));
        while (!pending.isEmpty()) {
            int node = pending.pop();
            if (node < 0) {
                finish.accept(~node);
            } else if (!seen[node]) {
                seen[node] = true;
                pending.push(~node);
                edges.get(node).forEach(pending::push);
            }
        }
    }
}
