package univac.cobol.code;

import java.util.HashSet;
import java.util.Set;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.syntax.Relation;
import univac.cpu.Opcode;

/** PERFORM, ALTER, and the standard linkage between modules. */
final class LinkageCode {
    private static final int BACK_CHAIN = 4;
    private static final int FORWARD_CHAIN = 8;
    private static final int SAVED_LINK = 12;
    private static final int SAVED_R0 = 20;
    private static final int LAST_SAVED = 12;
    private static final int HEADER_SIZE = 12;
    private static final String REENTERED =
            "THIS PERFORM WAS ENTERED AGAIN BEFORE IT HAD ENDED, AND HAS LOST ITS WAY BACK";

    private final Emitter out;
    private final IntegerCode integers;
    private final Set<Place> armed = new HashSet<>();

    LinkageCode(Emitter out, IntegerCode integers) {
        this.out = out;
        this.integers = integers;
        for (Op op : out.operations().list()) {
            if (op instanceof Op.Perform perform) {
                armed.add(perform.exit());
            } else if (op instanceof Op.Arm arm) {
                armed.add(arm.cell());
            }
        }
    }

    /** The cell's old content is put back afterwards, so that ranges with one exit may nest. */
    void perform(Op.Perform perform) {
        Address cell = integers.address(perform.exit());
        Address saved = integers.address(out.operations().savedCell(perform));
        Place depth = out.operations().isGuarded(perform) ? out.operations().allocate(Literal.WORD) : null;
        if (depth != null) {
            count(depth, 1);
        }
        out.ss(Opcode.MVC, saved, Literal.WORD, cell);
        armAndSkip(cell, perform.entry());
        out.ss(Opcode.MVC, cell, Literal.WORD, saved);
        if (depth != null) {
            count(depth, -1);
            out.when(Relation.LESS, () -> out.fail(REENTERED));
        }
    }

    /** Leaves the sign of the new count in the condition code. */
    private void count(Place word, int step) {
        out.rx(Opcode.L, 0, integers.address(word));
        out.rx(Opcode.A, 0, Address.word(step));
        out.rx(Opcode.ST, 0, integers.address(word));
    }

    void arm(Op.Arm arm) {
        Label past = out.label();
        armAndSkip(integers.address(arm.cell()), past);
        out.branch(Emitter.ALWAYS, arm.target());
        out.define(past);
    }

    /** Arms the cell to come to the code after this, and goes elsewhere for now. */
    private void armAndSkip(Address cell, Label elsewhere) {
        Label landing = out.label();
        out.ss(Opcode.MVC, cell, Literal.WORD, Address.of(new Literal.CodeAddress(landing)));
        out.branch(Emitter.ALWAYS, elsewhere);
        out.add(new Line.Landing(landing, 2));
        out.add(new Line.Rebase(Emitter.LINK));
    }

    /** Every paragraph ends with one of these, but only those that something arms need code. */
    void exit(Op.Exit exit) {
        if (armed.contains(exit.cell())) {
            out.rx(Opcode.L, Emitter.LINK, integers.address(exit.cell()));
            out.rr(Opcode.LTR, Emitter.LINK, Emitter.LINK);
            out.rr(Opcode.BCR, Emitter.mask(Relation.NOT_EQUAL), Emitter.LINK);
        }
    }

    void enter(Op.Enter enter) {
        out.add(new Line.Landing(enter.label(), Literal.WORD));
        out.rx(Opcode.BC, Emitter.ALWAYS, new Address.Based(Emitter.ENTRY, HEADER_SIZE));
        out.add(new Line.Word(new Literal.Bytes(Operations.SIGNATURE, 1)));
        out.add(new Line.Word(new Literal.CodeAddress(enter.cancel())));
        out.rs(Opcode.STM, Emitter.LINK, LAST_SAVED, inSaveArea(SAVED_LINK));
        out.rr(Opcode.BALR, Emitter.LINK, 0);
        out.add(new Line.Rebase(Emitter.LINK));
        int callers = out.register();
        out.rr(Opcode.LR, callers, Emitter.SAVE_AREA);
        out.rx(Opcode.L, Emitter.SAVE_AREA, Address.of(new Literal.StaticAddress(0)));
        out.rx(Opcode.ST, callers, inSaveArea(BACK_CHAIN));
        out.rx(Opcode.ST, Emitter.SAVE_AREA, new Address.Based(callers, FORWARD_CHAIN));
        out.add(new Line.LoadPages());
        out.rx(Opcode.ST, Emitter.ARGUMENTS, integers.address(enter.parameters()));
    }

    void leave(Op.Leave leave) {
        out.rr(Opcode.LR, Emitter.ENTRY, integers.load(leave.code()));
        out.rx(Opcode.L, Emitter.SAVE_AREA, inSaveArea(BACK_CHAIN));
        out.rx(Opcode.L, Emitter.LINK, inSaveArea(SAVED_LINK));
        out.rs(Opcode.LM, 0, LAST_SAVED, inSaveArea(SAVED_R0));
        out.rr(Opcode.BCR, Emitter.ALWAYS, Emitter.LINK);
    }

    void call(Op.CallModule call) {
        int entry = integers.load(call.entry());
        out.rr(Opcode.LR, Emitter.ARGUMENTS, integers.load(call.parameters()));
        out.rr(Opcode.LR, Emitter.ENTRY, entry);
        out.rr(Opcode.BALR, Emitter.LINK, Emitter.ENTRY);
        out.rr(Opcode.LR, entry, Emitter.ENTRY);
        integers.storeBinary(entry, call.code().place(), call.code().format().size());
    }

    private static Address inSaveArea(int offset) {
        return new Address.Based(Emitter.SAVE_AREA, offset);
    }
}
