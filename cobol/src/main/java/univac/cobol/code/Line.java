package univac.cobol.code;

import java.util.List;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cpu.Opcode;

/** One element of the code before it is laid out. */
sealed interface Line {
    /**
     * An instruction.
     *
     * @param secondByte its registers, lengths or immediate operand
     */
    record Instruction(Opcode opcode, int secondByte, List<Address> operands) implements Line {}

    record Define(Label label) implements Line {}

    record Branch(int mask, Label target) implements Line {}

    /** A label reached through a register, where R11 is not yet right. A {@link Rebase} soon follows. */
    record Landing(Label label, int boundary) implements Line {}

    /** Loads R11, given a register that holds the address of this line. */
    record Rebase(int register) implements Line {}

    /** Loads the registers that address static storage for good. */
    record LoadPages() implements Line {}

    /** A word among the instructions. */
    record Word(Literal literal) implements Line {}

    record Mark(Op.Mark statement) implements Line {}

    /**
     * An item to name if there is a data exception. That holds for the rest of the statement or, if a work register
     * addresses it, until the register is released.
     */
    record Suspect(String name, Address address, int length, boolean zoned) implements Line {}

    /** The work registers from this one up no longer hold what they did. */
    record Release(int register) implements Line {}
}
