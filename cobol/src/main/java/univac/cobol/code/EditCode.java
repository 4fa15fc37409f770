package univac.cobol.code;

import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import univac.cobol.ir.Editing;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.syntax.Relation;
import univac.codes.Ebcdic;
import univac.cpu.Opcode;

/** Edits a number with ED, and then puts in what ED cannot: signs and the floating symbol. */
final class EditCode {
    private static final byte DIGIT_SELECTOR = 0x20;
    private static final byte SIGNIFICANCE_STARTER = 0x21;

    private final Emitter out;
    private final PackedCode packed;
    private final Editing editing;
    private final int digits;
    private final int size;

    /** ED fills the positions from start up to end: the first that holds a digit or floats, to the last digit. */
    private final int start;

    private final int end;

    EditCode(Emitter out, PackedCode packed, Format.Edited format) {
        this.out = out;
        this.packed = packed;
        this.editing = format.editing();
        this.digits = format.digits();
        this.size = format.size();
        String roles = editing.roles();
        this.start = StringUtils.indexOfAny(roles, Editing.DIGIT, Editing.SUPPRESSED, Editing.FLOATING);
        this.end = Math.max(roles.lastIndexOf(Editing.DIGIT), roles.lastIndexOf(Editing.SUPPRESSED)) + 1;
    }

    void edit(Decimal value, Address item) {
        // At least one leading zero, whose place in the pattern can start significance before the first digit.
        Decimal field = packed.copy(value, Format.Packed.bytesFor(digits + 1));
        Label done = out.label();
        String zero = editing.zero();
        if (zero != null) {
            out.when(Relation.EQUAL, () -> {
                out.ss(Opcode.MVC, item, size, Address.text(zero));
                out.branch(Emitter.ALWAYS, done);
            });
        }
        if (start > 0 || end < size) {
            bySign(
                    field,
                    editing.template(),
                    editing.negativeTemplate(),
                    text -> out.ss(Opcode.MVC, item, size, Address.text(text)));
        }
        editDigits(field, item);
        suppressTrailingInsertions(item);
        if (editing.roles().charAt(start) == Editing.FLOATING) {
            placeFloatingSymbol(field, item);
        }
        out.define(done);
    }

    private void editDigits(Decimal field, Address item) {
        int lead = 2 * field.length() - digits;
        byte[] pattern = new byte[lead + end - start];
        Arrays.fill(pattern, DIGIT_SELECTOR);
        pattern[0] = Ebcdic.encode(editing.fill());
        for (int position = start; position < end; position++) {
            if (!editing.isDigit(position)) {
                boolean floating = editing.roles().charAt(position) == Editing.FLOATING;
                pattern[lead + position - start] =
                        Ebcdic.encode(floating ? ' ' : editing.template().charAt(position));
            }
        }
        int lastSuppressed = editing.roles().lastIndexOf(Editing.SUPPRESSED);
        pattern[lastSuppressed < 0 ? lead - 1 : lead + lastSuppressed - start] = SIGNIFICANCE_STARTER;
        Address work = pattern.length <= Emitter.SCRATCH_SIZE
                ? out.scratch()
                : new Address.Static(out.operations().allocate(pattern.length).offset());
        out.ss(Opcode.MVC, work, pattern.length, Address.bytes(pattern, 1));
        out.ss(Opcode.ED, work, pattern.length, field.address());
        out.ss(Opcode.MVC, item.plus(start), end - start, work.plus(lead));
    }

    /** In ZZ,999 the comma goes with the zeros before it, but ED has started significance by then. */
    private void suppressTrailingInsertions(Address item) {
        String roles = editing.roles();
        int last = Math.max(roles.lastIndexOf(Editing.SUPPRESSED), roles.indexOf(Editing.FLOATING));
        int count = 0;
        while (last >= 0 && last + count + 1 < end && roles.charAt(last + count + 1) == Editing.INSERTED) {
            count++;
        }
        if (count > 0) {
            String fill = String.valueOf(editing.fill()).repeat(count);
            out.si(Opcode.CLI, item.plus(last), Ebcdic.encode(editing.fill()));
            out.when(Relation.EQUAL, () -> out.ss(Opcode.MVC, item.plus(last + 1), fill.length(), Address.text(fill)));
        }
    }

    /** The symbol goes in the last of the leading blanks. The 9400 has no EDMK, so a loop finds it. */
    private void placeFloatingSymbol(Decimal field, Address item) {
        int register = out.register();
        Address position = new Address.Based(register, 0);
        Label top = out.label();
        out.rx(Opcode.LA, register, item.plus(start));
        out.define(top);
        out.si(Opcode.CLI, position.plus(1), Ebcdic.BLANK);
        out.when(Relation.EQUAL, () -> {
            out.rx(Opcode.LA, register, position.plus(1));
            out.branch(Emitter.ALWAYS, top);
        });
        bySign(
                field,
                editing.template().substring(start, start + 1),
                editing.negativeTemplate().substring(start, start + 1),
                symbol -> out.si(Opcode.MVI, position, Ebcdic.encode(symbol.charAt(0))));
    }

    private void bySign(Decimal field, String positive, String negative, Consumer<String> put) {
        put.accept(positive);
        if (!negative.equals(positive)) {
            packed.compareWithZero(field);
            out.when(Relation.LESS, () -> put.accept(negative));
        }
    }
}
