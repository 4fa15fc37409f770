package univac.jcl.plan;

import java.util.HexFormat;
import java.util.Optional;
import univac.codes.Ebcdic;
import univac.jcl.Action;
import univac.jcl.Errors;
import univac.jcl.Operand;
import univac.jcl.OperandReader;

/** The statements that set and test the job's switches, date and communication region. */
final class Settings {
    private static final int REGION_LENGTH = 12;

    private Settings() {}

    /** {@code SET UPSI,1X0}, {@code SET DATE,yy/mm/dd} or {@code SET COMREG,C'text'|X'hex'} */
    static Optional<Action> set(OperandReader operands, Errors errors) {
        Operand subject = operands.next();
        Operand value = operands.next();
        return switch (subject.text()) {
            case "UPSI" -> upsi(value, errors);
            case "DATE" -> Dates.calendar(value, errors).map(Action.SetDate::new);
            case "COMREG" -> region(value, errors);
            default -> {
                errors.expected(subject, "UPSI, DATE OR COMREG");
                yield Optional.empty();
            }
        };
    }

    /** {@code SKIP label[,mask[,ANY|ALL|NONE]]} */
    static Action skip(String label, OperandReader operands) {
        Operand mask = operands.next();
        Operand test = operands.next();
        boolean masked = operands.optional(mask, "[01]{1,8}", "A MASK OF 1 TO 8 DIGITS, EACH 0 OR 1");
        boolean tested = operands.optional(test, "ANY|ALL|NONE", "ANY, ALL OR NONE");
        if (!masked && !tested) {
            return new Action.Skip(label, 0, Action.Skip.Test.NONE);
        }
        return new Action.Skip(
                label,
                masked ? bits(mask.text(), '1') : 0xFF,
                tested ? Action.Skip.Test.valueOf(test.text()) : Action.Skip.Test.ANY);
    }

    private static Optional<Action> upsi(Operand value, Errors errors) {
        if (!value.text().matches("[01X]{1,8}")) {
            errors.expected(value, "1 TO 8 SWITCHES, EACH 0, 1 OR X");
            return Optional.empty();
        }
        int on = bits(value.text(), '1');
        return Optional.of(new Action.SetUpsi(on | bits(value.text(), '0'), on));
    }

    private static int bits(String switches, char wanted) {
        int bits = 0;
        for (int i = 0; i < switches.length(); i++) {
            bits |= switches.charAt(i) == wanted ? 0x80 >> i : 0;
        }
        return bits;
    }

    private static Optional<Action> region(Operand value, Errors errors) {
        byte[] bytes = {};
        if (value.text().matches("C'.*'")) {
            bytes = Ebcdic.encode(value.from(1).unquoted());
        } else if (value.text().matches("X'(\\p{XDigit}{2})*+'")) {
            bytes = HexFormat.of().parseHex(value.from(1).unquoted());
        }
        if (bytes.length == 0 || bytes.length > REGION_LENGTH) {
            errors.expected(value, "1 TO 12 BYTES, AS C'TEXT' OR X'0A1B'");
            return Optional.empty();
        }
        return Optional.of(new Action.SetRegion(bytes));
    }
}
