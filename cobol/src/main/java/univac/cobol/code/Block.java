package univac.cobol.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import univac.cobol.ir.Label;

/** Code and the literals after it, all within reach of one base address in R11. */
final class Block {
    private final Label start;
    private final List<Line> lines = new ArrayList<>();
    private final Map<Literal, Integer> pool = new LinkedHashMap<>();
    private int greatestSize;

    Block(Label start) {
        this.start = start;
    }

    Label start() {
        return start;
    }

    List<Line> lines() {
        return lines;
    }

    /** An upper bound, since it is not yet known which branches leave the block. */
    int greatestSize() {
        return greatestSize;
    }

    void add(Line line, int size, List<Literal> literals) {
        lines.add(line);
        greatestSize += size;
        for (Literal literal : literals) {
            if (pool.putIfAbsent(literal, 0) == null) {
                greatestSize += literal.size() + literal.size() % literal.boundary();
            }
        }
    }

    /** Enters a literal whose room has been counted already. */
    void need(Literal literal) {
        pool.putIfAbsent(literal, 0);
    }

    /** Places the pool from an offset on, strictest boundary first, and gives its end. */
    int placePool(int from) {
        int offset = from;
        for (Literal literal : pool.keySet().stream()
                .sorted(Comparator.comparingInt(Literal::boundary).reversed())
                .toList()) {
            offset = Layout.align(offset, literal.boundary());
            pool.put(literal, offset);
            offset += literal.size();
        }
        return Layout.align(offset, 2);
    }

    Map<Literal, Integer> pool() {
        return pool;
    }

    int offsetOf(Literal literal) {
        return Objects.requireNonNull(pool.get(literal));
    }
}
