package univac.os3.debug;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import univac.os3.spool.Listing;

/** What the debugger shows. */
final class Views {
    private static final int BYTES_A_LINE = 16;

    /** Of a longer group, the items tell enough. */
    private static final int LONGEST_GROUP = 32;

    private final Program program;

    Views(Program program) {
        this.program = program;
    }

    List<String> registers() {
        return program.processor.registerLines();
    }

    List<String> value(String title, Operand operand) {
        if (operand instanceof Operand.Stored stored && !stored.named()) {
            int length = stored.field().length();
            return storage(stored.address().getAsInt(), length == 0 ? BYTES_A_LINE : length);
        }
        byte[] bytes = operand.read(program);
        List<Operand.Part> parts = operand instanceof Operand.Stored stored ? stored.parts() : List.of();
        List<String> lines = new ArrayList<>();
        boolean brief = !parts.isEmpty() && bytes.length > LONGEST_GROUP;
        lines.add(title
                + (brief
                        ? ", " + bytes.length + " BYTES"
                        : " = " + operand.field().show(bytes)));
        for (Operand.Part part : parts) {
            byte[] own = Arrays.copyOfRange(
                    bytes, part.offset(), part.offset() + part.field().length());
            lines.add("  " + part.title() + " = " + part.field().show(own));
        }
        return lines;
    }

    List<String> instructions(int from, int count) {
        List<String> lines = new ArrayList<>();
        int address = from;
        for (int done = 0; done < count && program.processor.storage().contains(address, 1); done++) {
            if (program.startsStatement(address)) {
                program.statement(address).ifPresent(lines::add);
            }
            lines.add((address == program.here() ? "> " : "  ") + program.instruction(address));
            address += program.instructionLength(address);
        }
        return lines;
    }

    private List<String> storage(int address, int length) {
        byte[] bytes = program.read(address, length);
        List<String> lines = new ArrayList<>();
        for (int at = 0; at < length; at += BYTES_A_LINE) {
            byte[] row = Arrays.copyOfRange(bytes, at, Math.min(length, at + BYTES_A_LINE));
            String words = Field.HEX.formatHex(row).replaceAll(".{8}", "$0 ");
            lines.add("%06X  %-36s *%s*".formatted(address + at, words, Listing.characters(row)));
        }
        return lines;
    }
}
