package univac.cpu.translate.emit;

import org.objectweb.asm.Opcodes;
import univac.cpu.Addressing;
import univac.cpu.Format;
import univac.cpu.Opcode;
import univac.cpu.State;
import univac.cpu.interpret.Branching;
import univac.cpu.translate.region.Instruction;

/** Translates the branches. */
final class BranchCode {
    private final Bytecode code;
    private final Frame frame;
    private final FlowCode flow;
    private final OperandCode operands;
    private final Value programMask;

    BranchCode(Writers writers, State state) {
        code = writers.code();
        frame = writers.frame();
        flow = writers.flow();
        operands = writers.operands();
        programMask = state.maskVaries ? frame.field(Value.INT, "programMask") : Value.of(state.programMask);
    }

    void write(Instruction instruction, Value secondByte) {
        int r1 = instruction.r1();
        boolean toRegister = instruction.opcode().format() == Format.RR;
        boolean branches = !toRegister || instruction.r2() != 0;
        Value target = Value.of(0);
        if (branches) {
            target = flow.aim(
                    toRegister
                            ? frame.base(instruction.r2()).and(Addressing.ADDRESS_MASK)
                            : operands.address(instruction));
        }
        switch (instruction.opcode()) {
            case BC, BCR -> {
                if (branches && instruction.isPatched(1, 1)) {
                    frame.jumpOnCondition(secondByte.shiftedRight(4), flow.branch(target));
                } else if (branches && r1 != 0 && r1 != 15) {
                    frame.jumpOnCondition(r1, flow.branch(target));
                }
            }
            case BAL, BALR -> {
                Value link =
                        programMask.shiftedLeft(24).or(Branching.link(instruction.length(), 0, 0, instruction.next()));
                frame.set(r1, frame.conditionCode().shiftedLeft(28).or(link), Value.of(instruction.next()));
            }
            case BCT, BCTR -> {
                frame.set(r1, frame.get(r1).plus(-1));
                if (branches) {
                    code.jumpIf(frame.get(r1), Opcodes.IFNE, Value.of(0), flow.branch(target));
                }
            }
            default -> {
                Value limit = code.keep(frame.get(instruction.r2() | 1));
                frame.set(r1, frame.get(r1).plus(frame.get(instruction.r2())));
                int test = instruction.opcode() == Opcode.BXH ? Opcodes.IFGT : Opcodes.IFLE;
                code.jumpIf(frame.get(r1), test, limit, flow.branch(target));
            }
        }
        if (!instruction.fallsThrough()) {
            flow.branchAlways(target);
        }
    }
}
