package univac.jcl.plan;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import univac.jcl.DeviceSet.FileLabel;
import univac.jcl.Errors;
import univac.jcl.Operand;
import univac.jcl.OperandReader;

/** The LBL statement. */
final class Labels {
    static final int DISC_LENGTH = 44;
    static final int TAPE_LENGTH = 17;

    private Labels() {}

    /**
     * {@code LBL name,file serial|VCHECK,yyddd|Rdays,yyddd,sequence,generation,version}
     *
     * @param serials those that the set has named
     */
    static FileLabel parse(Operand name, OperandReader operands, boolean tape, List<String> serials, Errors errors) {

        int longest = tape ? TAPE_LENGTH : DISC_LENGTH;
        if (name.unquoted().isBlank() || name.unquoted().length() > longest) {
            errors.expected(name, "A FILE LABEL OF 1 TO " + longest + " CHARACTERS");
        }
        Operand serial = operands.next();
        if (!serial.isEmpty() && !serial.is("VCHECK") && serials.indexOf(serial.unquoted()) != 0) {
            errors.expected(serial, "VCHECK OR THE FILE SERIAL, WHICH IS THAT OF THE FIRST VOLUME OF VOL");
        }
        Operand expiry = operands.next();
        Optional<LocalDate> expires = Optional.empty();
        OptionalInt retention = OptionalInt.empty();
        if (expiry.text().startsWith("R")) {
            retention = OptionalInt.of(operands.number(expiry.from(1), "A NUMBER OF DAYS", 0, 9999));
        } else if (!expiry.isEmpty()) {
            expires = Dates.expiry(expiry, errors);
        }
        Operand creation = operands.next();
        Optional<LocalDate> created = creation.isEmpty() ? Optional.empty() : Dates.ordinal(creation, errors);
        OptionalInt sequence = operands.optionalNumber(operands.next(), "A FILE SEQUENCE NUMBER", 1, 9999);
        OptionalInt generation = operands.optionalNumber(operands.next(), "A GENERATION NUMBER", 1, 9999);
        OptionalInt version = operands.optionalNumber(operands.next(), "A VERSION NUMBER", 0, 99);
        return new FileLabel(
                name.unquoted().stripTrailing(), true, expires, retention, created, sequence, generation, version);
    }
}
