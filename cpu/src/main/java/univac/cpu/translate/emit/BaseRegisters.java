package univac.cpu.translate.emit;

import java.util.List;
import univac.cpu.Addressing;
import univac.cpu.translate.region.Block;
import univac.cpu.translate.region.Instruction;
import univac.cpu.translate.region.Site;

/**
 * Decides which registers a region takes to be constant. An operand with such a base is checked once, when it is
 * translated. A wrong guess costs time and nothing else, since the registers are compared on the way in.
 */
final class BaseRegisters {
    /** The registers that the region may change. */
    final int changed;

    /** The bases that it never changes, and that every one of its sites saw with the same value. */
    final int pinned;

    private final List<Block> blocks;
    private final Flow[] flows;

    /** What one block does to the registers. */
    private static final class Flow {
        int changes;

        /** Bases that it uses, or copies to be used, before it changes them. */
        int bases;

        /** Registers that it leaves with a result of arithmetic. */
        int computes;

        /** Registers that may come to it with such a result. */
        int computed;

        Flow(Block block) {
            for (Instruction instruction : block.instructions) {
                changes |= instruction.changes();
                computes = (computes & ~instruction.changes()) | instruction.computes();
            }
            for (int i = block.instructions.size() - 1; i >= 0; i--) {
                Instruction instruction = block.instructions.get(i);
                int copied = (bases & instruction.changes()) == 0 ? 0 : instruction.copies();
                bases = (bases & ~instruction.changes()) | instruction.bases() | copied;
            }
        }
    }

    /** Also sets what each block assumes beyond the pinned registers. */
    BaseRegisters(List<Block> blocks) {
        this.blocks = blocks;
        flows = new Flow[blocks.size()];
        int changes = 0;
        int bases = 0;
        int steady = 0xFFFF;
        for (int i = 0; i < flows.length; i++) {
            flows[i] = new Flow(blocks.get(i));
            changes |= flows[i].changes;
            bases |= flows[i].bases;
            steady &= agreement(blocks.get(0).site, blocks.get(i).site);
        }
        changed = changes;
        pinned = bases & steady & ~changes;
        spreadComputed();
        gatherAssumed();
    }

    private static int agreement(Site one, Site other) {
        int agreed = other.steady;
        for (int register = 0; register < 16; register++) {
            if (((one.registers[register] ^ other.registers[register]) & Addressing.ADDRESS_MASK) != 0) {
                agreed &= ~(1 << register);
            }
        }
        return agreed;
    }

    private void spreadComputed() {
        boolean moving = true;
        while (moving) {
            moving = false;
            for (int i = 0; i < flows.length; i++) {
                int leaving = (flows[i].computed & ~flows[i].changes) | flows[i].computes;
                for (Block successor : blocks.get(i).successors) {
                    Flow next = flows[blocks.indexOf(successor)];
                    moving |= (leaving & ~next.computed) != 0;
                    next.computed |= leaving;
                }
            }
        }
    }

    private void gatherAssumed() {
        boolean moving = true;
        while (moving) {
            moving = false;
            for (int i = flows.length - 1; i >= 0; i--) {
                Block block = blocks.get(i);
                int wanted = flows[i].bases;
                for (Block successor : block.successors) {
                    wanted |= successor.assumed & ~flows[i].changes;
                }
                wanted &= block.site.steady & ~flows[i].computed & ~pinned;
                moving |= wanted != block.assumed;
                block.assumed = wanted;
            }
        }
    }
}
