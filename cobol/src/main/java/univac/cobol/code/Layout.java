package univac.cobol.code;

import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import univac.cobol.ir.Label;
import univac.cobol.ir.Operations;

/**
 * Divides the code into blocks, each of which R11 can reach with its literals, and gives every line its offset. R11
 * always holds the start of the running block: a branch to another block loads it first.
 */
final class Layout {
    static final int PAGE_SIZE = 4096;
    static final int CODE_BASE = 11;
    static final int INSTRUCTION = 4;

    /** Room for the largest line with its literals, a whole landing, and the branch to the next block. */
    private static final int RESERVE = 640;

    private static final int FAR_BRANCH_WITH_LITERAL = 16;

    private final Operations operations;
    private final List<Block> blocks = new ArrayList<>();
    private final Map<Label, Block> homes = new HashMap<>();
    private final Map<Label, Integer> offsets = new HashMap<>();

    Layout(Deque<Line> lines, Operations operations) {
        this.operations = operations;
        divide(new Pages(lines).resolve(lines));
    }

    static int align(int offset, int boundary) {
        return (offset + boundary - 1) / boundary * boundary;
    }

    private void divide(List<Line> lines) {
        Block block = startBlock(operations.label());
        boolean landing = false;
        for (Line line : lines) {
            if (!landing && block.greatestSize() > PAGE_SIZE - RESERVE) {
                Label next = operations.label();
                block.add(new Line.Branch(Emitter.ALWAYS, next), FAR_BRANCH_WITH_LITERAL, List.of());
                block = startBlock(next);
            }
            if (line instanceof Line.Define define) {
                homes.put(define.label(), block);
            } else if (line instanceof Line.Landing target) {
                homes.put(target.label(), block);
            }
            landing = line instanceof Line.Landing || (landing && !(line instanceof Line.Rebase));
            block.add(
                    line,
                    line instanceof Line.Branch ? FAR_BRANCH_WITH_LITERAL : size(line, block, 2),
                    literals(line, block));
        }
    }

    private Block startBlock(Label start) {
        Block block = new Block(start);
        blocks.add(block);
        homes.put(start, block);
        return block;
    }

    private static List<Literal> literals(Line line, Block block) {
        if (line instanceof Line.Instruction instruction) {
            return instruction.operands().stream()
                    .filter(Address.Pooled.class::isInstance)
                    .map(operand -> ((Address.Pooled) operand).literal())
                    .toList();
        }
        return line instanceof Line.Rebase ? List.of(new Literal.CodeAddress(block.start())) : List.of();
    }

    ObjectCode assemble(String name, Map<String, Label> entries) {
        int offset = 0;
        for (Block block : blocks) {
            offsets.put(block.start(), offset);
            for (Line line : block.lines()) {
                offset += size(line, block, offset);
                if (line instanceof Line.Define define) {
                    offsets.put(define.label(), offset);
                } else if (line instanceof Line.Landing landing) {
                    offsets.put(landing.label(), offset);
                } else if (line instanceof Line.Branch branch && isFar(branch, block)) {
                    block.need(new Literal.CodeAddress(home(branch.target()).start()));
                }
            }
            offset = block.placePool(offset);
        }
        Encoder encoder = new Encoder(this, align(offset, Long.BYTES));
        blocks.forEach(encoder::encode);
        return encoder.finish(name, entries, operations);
    }

    /** The bytes that a line takes when it starts at the offset. */
    int size(Line line, Block block, int offset) {
        if (line instanceof Line.Instruction instruction) {
            return instruction.opcode().format().length();
        }
        if (line instanceof Line.Branch branch && isFar(branch, block)) {
            return (branch.mask() == Emitter.ALWAYS ? 2 : 3) * INSTRUCTION;
        }
        if (line instanceof Line.Landing landing) {
            return align(offset, landing.boundary()) - offset;
        }
        return line instanceof Line.Branch || line instanceof Line.Rebase || line instanceof Line.Word
                ? INSTRUCTION
                : 0;
    }

    boolean isFar(Line.Branch branch, Block block) {
        return !home(branch.target()).equals(block);
    }

    Block home(Label label) {
        return Objects.requireNonNull(homes.get(label), "a label was never defined");
    }

    int offset(Label label) {
        return Objects.requireNonNull(offsets.get(label));
    }
}
