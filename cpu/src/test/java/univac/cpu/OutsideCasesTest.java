package univac.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import univac.codes.Ebcdic;

/**
 * Replays the instruction tests of the emulator sboydlns/univacemulators (U9030/Tests). They are not part of this
 * project: the system property cpu9030.cases names their folder.
 */
@EnabledIfSystemProperty(named = "cpu9030.cases", matches = ".+")
class OutsideCasesTest {
    /** The checks at which those tests part from System/360, with what System/360 gives. */
    private static final Map<String, String> SYSTEM_360 = Map.of(
            "FixedPt.tst:303", "02",
            "FixedPt.tst:333", "02",
            "FloatingPt.tst:251", "4080000000000000",
            "FloatingPt.tst:260", "C080000000000000",
            "FloatingPt.tst:271", "40800000",
            "FloatingPt.tst:281", "C0800000",
            "FloatingPt.tst:752", "C31349FF",
            "FloatingPt.tst:777", "C31349FF");

    private static final Set<String> DIVIDE_EXCEPTIONS = Set.of("FixedPt.tst:491", "FixedPt.tst:541");
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private final List<String> failures = new ArrayList<>();
    private int checks;

    @Test
    void everyCheckHolds() throws IOException {
        try (Stream<Path> files = Files.list(Path.of(System.getProperty("cpu9030.cases")))) {
            for (Path file :
                    files.filter(name -> name.toString().endsWith(".tst")).toList()) {
                Machine machine = new Machine();
                List<String> lines = Files.readAllLines(file);
                for (int i = 0; i < lines.size(); i++) {
                    String line = StringUtils.substringBefore(lines.get(i), '#').strip();
                    if (!line.isEmpty()) {
                        replay(line.toUpperCase(Locale.ROOT), file.getFileName() + ":" + (i + 1), machine);
                    }
                }
            }
        }
        assertThat(failures).isEmpty();
        assertThat(checks).isEqualTo(653);
    }

    private void replay(String line, String place, Machine machine) {
        if (!line.contains("=")) {
            Stop expected =
                    DIVIDE_EXCEPTIONS.contains(place) ? Machine.check(ProgramException.FIXED_DIVIDE) : new Stop.Limit();
            compare(place, line, machine.execute(line), expected);
            return;
        }
        String subject = StringUtils.substringAfterLast(StringUtils.substringBefore(line, '='), ' ');
        String value = StringUtils.substringAfter(line, '=');
        boolean storage = subject.startsWith("$");
        byte[] bytes = bytes(storage ? subject.charAt(subject.length() - 1) : subject.equals("CC") ? 'B' : 'W', value);
        int where = subject.equals("CC") ? 0 : (int) Machine.number(storage ? StringUtils.chop(subject) : subject);
        if (line.startsWith("TEST")) {
            checks++;
            String found = storage
                    ? machine.hex(where, bytes.length)
                    : subject.equals("CC")
                            ? HEX.toHexDigits(machine.get(Psw.Field.CONDITION_CODE), 2)
                            : HEX.toHexDigits(machine.processor.register(where));
            compare(place, line, found, SYSTEM_360.getOrDefault(place, HEX.formatHex(bytes)));
        } else if (storage) {
            machine.storage.write(where, bytes);
        } else {
            machine.set(where, (int) Machine.number(value));
        }
    }

    private void compare(String place, String line, Object found, Object expected) {
        if (!found.equals(expected)) {
            failures.add(place + " " + line + ": " + found + ", not " + expected);
        }
    }

    private static byte[] bytes(char type, String value) {
        return switch (type) {
            case 'C' -> Ebcdic.encode(value);
            case 'F' -> Machine.lastBytes(hexadecimalFloat(Double.parseDouble(value)) >> 32, 4);
            case 'G' -> Machine.lastBytes(hexadecimalFloat(Double.parseDouble(value)), 8);
            default -> Machine.lastBytes(Machine.number(value), 1 << "BHWD".indexOf(type));
        };
    }

    private static long hexadecimalFloat(double value) {
        if (value == 0) {
            return 0;
        }
        int exponent = Math.floorDiv(Math.getExponent(value), 4) + 1;
        long fraction = (long) Math.scalb(Math.abs(value), 56 - 4 * exponent);
        return (value < 0 ? Long.MIN_VALUE : 0) | (exponent + 64L) << 56 | fraction;
    }
}
