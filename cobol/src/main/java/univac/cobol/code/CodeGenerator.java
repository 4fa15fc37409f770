package univac.cobol.code;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.source.Diagnostics;
import univac.cobol.source.Limit;
import univac.cobol.source.Position;
import univac.cobol.source.Problem;
import univac.cpu.Model;
import univac.cpu.Opcode;

/** Turns a module's operations into machine code. */
public final class CodeGenerator {
    private static final int ONES = 1;
    private static final int ZEROS = 8;

    private final Emitter out;
    private final IntegerCode integers;
    private final Map<Class<?>, Consumer<Op>> rules = new HashMap<>();
    private final Map<String, Label> entries = new LinkedHashMap<>();
    private @Nullable Position position;
    private @Nullable Op previous;

    public CodeGenerator(Model model, Operations operations) {
        out = new Emitter(model, operations);
        Repertoire repertoire = new Repertoire(out);
        ArithmeticCode arithmetic = new ArithmeticCode(out, repertoire);
        integers = arithmetic.integers();
        TextCode text = new TextCode(out, integers, new VaryingText(out, integers, repertoire));
        LinkageCode linkage = new LinkageCode(out, integers);
        rule(Op.Mark.class, this::mark);
        rule(Op.Define.class, define -> out.define(define.label()));
        rule(Op.Jump.class, jump -> out.branch(Emitter.ALWAYS, jump.target()));
        rule(Op.CompareNumbers.class, comparison -> {
            if (!repeats(comparison)) {
                arithmetic.compare(comparison.left(), comparison.right());
            }
            out.branch(comparison.relation(), comparison.target());
        });
        rule(Op.Keep.class, keep -> out.keep(keep.words()));
        rule(Op.Store.class, arithmetic::store);
        rule(Op.CompareText.class, text::compare);
        rule(Op.Search.class, new SearchCode(out, text, arithmetic)::search);
        rule(Op.Copy.class, text::copy);
        rule(Op.CopyRight.class, text::copyRight);
        rule(Op.Translate.class, text::translate);
        rule(Op.Scan.class, text::scan);
        rule(Op.Divide.class, arithmetic::divide);
        rule(Op.TestBit.class, this::testBit);
        rule(Op.SetBits.class, this::setBits);
        rule(Op.Evaluate.class, evaluate -> integers.call(evaluate.call()));
        rule(Op.Perform.class, linkage::perform);
        rule(Op.Arm.class, linkage::arm);
        rule(Op.Exit.class, linkage::exit);
        rule(Op.Leave.class, linkage::leave);
        rule(Op.CallModule.class, linkage::call);
        rule(Op.Enter.class, enter -> {
            if (enter.name() != null) {
                entries.put(enter.name(), enter.label());
            }
            linkage.enter(enter);
        });
    }

    /** The library is assembled once for each model, under names that start with this. */
    static String libraryPrefix(Model model) {
        return switch (model) {
            case UNIVAC_9400 -> "C4$";
            case UNIVAC_9030 -> "C3$";
        };
    }

    private <T extends Op> void rule(Class<T> kind, Consumer<T> rule) {
        rules.put(kind, op -> rule.accept(kind.cast(op)));
    }

    /** Uses up the operations. The first entry point that they name is the module's own. */
    public ObjectCode generate(String name, Diagnostics diagnostics) {
        out.operations().drain(op -> generate(op, diagnostics));
        return new Layout(Peephole.improve(out.takeLines()), out.operations()).assemble(name, entries);
    }

    private void generate(Op op, Diagnostics diagnostics) {
        out.startOperation();
        int before = out.instructions();
        try {
            Objects.requireNonNull(rules.get(op.getClass())).accept(op);
        } catch (Emitter.OutOfRegisters tooDeep) {
            diagnostics.report(
                    Problem.LIMIT,
                    Objects.requireNonNull(position),
                    "six registers for the subscripts of one operand; put an inner subscript in an item of its own");
        }
        diagnostics.spend(Limit.INSTRUCTIONS, out.instructions() - before, Objects.requireNonNull(position));
        previous = op;
    }

    /** Whether the condition code is still that of the same two numbers. */
    private boolean repeats(Op.CompareNumbers comparison) {
        return previous instanceof Op.CompareNumbers last
                && last.left().equals(comparison.left())
                && last.right().equals(comparison.right());
    }

    private void mark(Op.Mark mark) {
        position = mark.position() == null ? position : mark.position();
        out.add(new Line.Mark(mark));
    }

    private void testBit(Op.TestBit test) {
        out.si(Opcode.TM, integers.address(test.place()), test.mask());
        out.branch(test.on() ? ONES : ZEROS, test.target());
    }

    private void setBits(Op.SetBits bits) {
        out.si(
                bits.on() ? Opcode.OI : Opcode.NI,
                integers.address(bits.place()),
                bits.on() ? bits.mask() : ~bits.mask());
    }
}
