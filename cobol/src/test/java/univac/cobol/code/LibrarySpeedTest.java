package univac.cobol.code;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.cobol.code.LibraryMachine.onBothModels;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.cobol.ir.Routine;
import univac.codes.Ebcdic;

/** The instructions that common calls take. docs/reference/cobol-library.md quotes some. */
class LibrarySpeedTest {
    /** An argument is a word, or after a letter a text, a packed number, a binary word or a wide number. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MOVE          | T............ 12 TSMITH 5 64          | 26 | 24
            COMPARE       | TSMITH 5 TSMYTH 5 64 0                | 22 | 20
            FIND          | TJOHN-PAUL-JONES,1747 20 T, 1         | 75 | 33
            TO_BINARY     | P0 P42 16                             | 25 | 17
            TO_DECIMAL    | P0 B1975 4                            | 18 | 11
            WIDEN         | W0 P123456                            | 11 | 11
            NARROW        | P0 W1234.56                           | 9 | 9
            WIDE_ADD      | W0 W1234.56 W78.9                     | 59 | 59
            WIDE_MULTIPLY | W0 W1234.56 W78.9                     | 84 | 84
            WIDE_DIVIDE   | W0 W1234.56 W78.9                     | 143 | 143
            WIDE_DIVIDE   | W0 W1234.56 W123456789012345678       | 390 | 390
            POWER         | W0 W1.005 W360                        | 2884 | 2884
            SQUARE_ROOT   | W0 W2                                 | 2209 | 2209
            LOGARITHM     | W0 W10                                | 19416 | 19409
            SINE          | W0 W1                                 | 8910 | 8910
            ARCTANGENT    | W0 W1                                 | 29032 | 29032
            """)
    void callTakesSoManyInstructions(Routine routine, String arguments, long on9400, long on9030) {
        List<Long> counts = new ArrayList<>();
        onBothModels(machine -> {
            machine.call(
                    routine,
                    Stream.of(arguments.split(" "))
                            .mapToInt(argument -> word(machine, argument))
                            .toArray());
            counts.add(machine.instructions());
        });
        assertThat(counts).containsExactly(on9400, on9030);
    }

    private static int word(LibraryMachine machine, String argument) {
        String value = argument.substring(1);
        return switch (argument.charAt(0)) {
            case 'T' -> machine.bytes(Ebcdic.encode(value));
            case 'P' -> machine.packed(new BigInteger(value), 16);
            case 'B' ->
                machine.bytes(
                        ByteBuffer.allocate(4).putInt(Integer.parseInt(value)).array());
            case 'W' -> machine.wide(new BigDecimal(value));
            default -> Integer.parseInt(argument);
        };
    }
}
