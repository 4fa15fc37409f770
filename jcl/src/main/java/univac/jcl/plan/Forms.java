package univac.jcl.plan;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import univac.jcl.DeviceSet.Form;
import univac.jcl.DeviceSet.Spooling;
import univac.jcl.Operand;
import univac.jcl.OperandReader;

/** The statements that say on what paper a file is printed, and how often. */
final class Forms {
    private static final int USUAL_LENGTH = 66;
    private static final int USUAL_MARGIN = 6;

    private Forms() {}

    /** {@code VFB LENGTH=n,DENSITY=6|8,OVF=n,CDn=(line,...),FORMNAME=name,USE=name,TYPE=printer} */
    static Form form(OperandReader operands) {
        int length = operands.keyword("LENGTH")
                .map(lines -> operands.number(lines, "A FORM LENGTH", 1, 192))
                .orElse(USUAL_LENGTH);
        int overflow = operands.keyword("OVF")
                .flatMap(lines -> lines(lines, length, operands).stream().min(Integer::compare))
                .orElse(length > USUAL_MARGIN ? length - USUAL_MARGIN : length);
        // These tell the operator which paper to load, and leave a text file as it is.
        operands.keyword("DENSITY").ifPresent(density -> operands.optional(density, "6|8", "6 OR 8 LINES AN INCH"));
        for (String keyword : List.of("FORMNAME", "USE", "TYPE")) {
            operands.keyword(keyword).ifPresent(name -> operands.name(name, "A NAME"));
        }
        Map<Integer, List<Integer>> skipCodes = new HashMap<>();
        for (int code = 1; code <= 15; code++) {
            Optional<Operand> lines = operands.keyword("CD" + code);
            if (lines.isPresent()) {
                skipCodes.put(code, lines(lines.get(), length, operands));
            }
        }
        return new Form(length, overflow, skipCodes);
    }

    /** {@code SPL HOLD|RETAIN,nXm,copies,skip code,records,form name,HDR|NOHDR,TSTL|NOTSTL} */
    static Spooling spooling(OperandReader operands) {
        Operand disposition = operands.next();
        operands.optional(disposition, "HOLD|RETAIN", "HOLD, RETAIN OR NOTHING");
        operands.optional(operands.next(), "\\d+X\\d+", "SPOOL BUFFERS, AS 2X4");
        int copies = operands.optionalNumber(operands.next(), "A NUMBER OF COPIES", 1, 255)
                .orElse(1);
        operands.optionalNumber(operands.next(), "A NUMBER OF SKIP CODES", 0, 15);
        operands.optionalNumber(operands.next(), "A NUMBER OF RECORDS", 0, 99_999_999);
        Operand form = operands.next();
        operands.optional(operands.next(), "(NO)?HDR", "HDR OR NOHDR");
        operands.optional(operands.next(), "(NO)?TSTL", "TSTL OR NOTSTL");
        return new Spooling(
                disposition.is("HOLD"),
                disposition.is("RETAIN"),
                copies,
                form.isEmpty() ? "" : operands.name(form, "A FORM NAME"));
    }

    private static List<Integer> lines(Operand lines, int length, OperandReader operands) {
        return lines.sublist().stream()
                .map(line -> operands.number(line, "A LINE OF THE FORM", 1, length))
                .toList();
    }
}
