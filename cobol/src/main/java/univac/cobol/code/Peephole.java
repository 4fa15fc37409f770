package univac.cobol.code;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Label;
import univac.cpu.Opcode;

/** Drops the instructions that working on one operation at a time leaves needless. */
final class Peephole {

    private Peephole() {}

    static Deque<Line> improve(List<Line> lines) {
        return withoutReloads(withoutIdleLabels(withoutIdleBranches(lines)));
    }

    /** A branch to the next instruction goes, and a branch round a branch becomes one. */
    private static List<Line> withoutIdleBranches(List<Line> lines) {
        List<Line> kept = new ArrayList<>();
        boolean reachable = true;
        for (int at = 0; at < lines.size(); at++) {
            if (!(lines.get(at) instanceof Line.Branch branch)) {
                kept.add(lines.get(at));
                reachable |= !(lines.get(at) instanceof Line.Mark);
            } else if (!leadsTo(lines, at + 1, branch.target())) {
                int last = kept.size() - 1;
                if (branch.mask() == Emitter.ALWAYS
                        && kept.get(last) instanceof Line.Branch before
                        && before.mask() != Emitter.ALWAYS
                        && leadsTo(lines, at + 1, before.target())) {
                    kept.set(last, new Line.Branch(Emitter.ALWAYS - before.mask(), branch.target()));
                } else if (reachable) {
                    kept.add(branch);
                    reachable = branch.mask() != Emitter.ALWAYS;
                }
            }
        }
        return kept;
    }

    /** Whether the label is defined from here on before any code. */
    private static boolean leadsTo(List<Line> lines, int from, Label label) {
        for (int at = from; at < lines.size(); at++) {
            if (!(lines.get(at) instanceof Line.Define || lines.get(at) instanceof Line.Mark)) {
                return false;
            }
            if (lines.get(at) instanceof Line.Define define && define.label().equals(label)) {
                return true;
            }
        }
        return false;
    }

    private static List<Line> withoutIdleLabels(List<Line> lines) {
        Set<Label> targets = new HashSet<>();
        for (Line line : lines) {
            if (line instanceof Line.Branch branch) {
                targets.add(branch.target());
            }
        }
        return lines.stream()
                .filter(line -> !(line instanceof Line.Define define) || targets.contains(define.label()))
                .toList();
    }

    /** Within a statement, a word that has just been stored or loaded is still in its register. */
    private static Deque<Line> withoutReloads(List<Line> lines) {
        Deque<Line> kept = new ArrayDeque<>();
        Line held = null;
        for (Line line : lines) {
            if (!line.equals(held)) {
                kept.add(line);
                held = heldAfter(line, held);
            }
        }
        return kept;
    }

    /** The load that would change nothing after this line. */
    private static @Nullable Line heldAfter(Line line, @Nullable Line held) {
        if (!(line instanceof Line.Instruction instruction)) {
            return line instanceof Line.Branch ? held : null;
        }
        Opcode opcode = instruction.opcode();
        if ((opcode == Opcode.L || opcode == Opcode.ST)
                && instruction.operands().get(0) instanceof Address.Static) {
            return new Line.Instruction(Opcode.L, instruction.secondByte(), instruction.operands());
        }
        return opcode == Opcode.C || opcode == Opcode.CH ? held : null;
    }
}
