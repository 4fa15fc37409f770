package univac.cobol.code;

import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Relation;
import univac.cpu.Opcode;

/** A serial search that steps an address through its table, and works out the index only at the end. */
final class SearchCode {
    private final Emitter out;
    private final IntegerCode integers;
    private final TextCode text;
    private final ArithmeticCode arithmetic;

    SearchCode(Emitter out, TextCode text, ArithmeticCode arithmetic) {
        this.out = out;
        this.integers = arithmetic.integers();
        this.text = text;
        this.arithmetic = arithmetic;
    }

    void search(Op.Search search) {
        locate(search, 0);
    }

    private void locate(Op.Search search, int operand) {
        if (operand < search.operands().size()) {
            integers.locating(search.operands().get(operand), () -> locate(search, operand + 1));
        } else {
            loop(search);
        }
    }

    private void loop(Op.Search search) {
        Label top = out.label();
        Label stopped = out.label();
        int remaining = integers.load(search.last());
        out.lend(() -> out.rr(Opcode.SR, remaining, integers.load(search.index())));
        out.define(top);
        Label found = out.lending(() -> test(search.test(), stopped));
        search.operands().forEach(operand -> step(operand, search.index()));
        out.rx(Opcode.S, remaining, Address.word(1));
        out.branch(Relation.NOT_LESS, top);
        out.define(stopped);
        int index = integers.load(search.last());
        out.rr(Opcode.SR, index, remaining);
        integers.storeBinary(index, search.index().place(), Literal.WORD);
        out.rr(Opcode.LTR, remaining, remaining);
        out.branch(Relation.NOT_LESS, found);
    }

    /** Makes the test with another target, and gives its own. */
    private Label test(Op test, Label instead) {
        if (test instanceof Op.CompareText strings) {
            text.compare(new Op.CompareText(
                    strings.left(), strings.relation(), strings.right(), strings.pad(), null, instead));
            return strings.target();
        }
        Op.CompareNumbers numbers = (Op.CompareNumbers) test;
        arithmetic.compare(numbers.left(), numbers.right());
        out.branch(numbers.relation(), instead);
        return numbers.target();
    }

    private void step(Place operand, Value.Load index) {
        for (Place.Term term : operand.terms()) {
            if (term.index() instanceof Value.Load subscript
                    && subscript.place().equals(index.place())
                    && integers.address(operand) instanceof Address.Based entry) {
                out.rx(Opcode.A, entry.register(), Address.word(term.stride()));
            }
        }
    }
}
