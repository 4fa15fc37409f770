package univac.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A processor for tests, which takes instructions with explicit operands, such as {@code MVC $10(4),8(R2)}. */
final class Machine {
    static final int CODE = 0x1000;

    final Storage storage;
    final Processor processor;

    /** It is in supervisor state, at {@link #CODE}. */
    Machine(Model model) {
        storage = new Storage(model.storageSize());
        processor = new Processor(model, storage);
        processor.loadPsw(Psw.supervisor(CODE));
    }

    Machine() {
        this(Model.UNIVAC_9030);
    }

    Machine put(int address, String hex) {
        storage.write(address, HexFormat.of().parseHex(hex.replace(" ", "")));
        return this;
    }

    String hex(int address, int length) {
        return HexFormat.of().withUpperCase().formatHex(storage.read(address, length));
    }

    Machine set(int register, int value) {
        processor.setRegister(register, value);
        return this;
    }

    Machine set(Psw.Field field, int value) {
        processor.loadPsw(processor.psw().with(field, value));
        return this;
    }

    int get(Psw.Field field) {
        return processor.psw().get(field);
    }

    Machine program(int address, String... instructions) {
        int at = address;
        for (String instruction : instructions) {
            byte[] code = encode(instruction);
            storage.write(at, code);
            at += code.length;
        }
        return this;
    }

    /** Does instructions, each of which is put at {@link #CODE}, and gives the stop of the last. */
    Stop execute(String... instructions) {
        Stop stop = new Stop.Limit();
        for (String instruction : instructions) {
            assertThat(stop).as("before %s", instruction).isEqualTo(new Stop.Limit());
            stop = program(CODE, instruction)
                    .set(Psw.Field.ADDRESS, CODE)
                    .processor
                    .run(1);
        }
        return stop;
    }

    static Stop check(ProgramException exception) {
        return new Stop.ProgramCheck(exception, CODE);
    }

    /** Decimal, or hexadecimal after a dollar sign. A register may have an R. */
    static long number(String text) {
        return text.startsWith("$")
                ? Long.parseUnsignedLong(text.substring(1), 16)
                : Long.parseLong(StringUtils.stripStart(text, "R"));
    }

    private static byte[] encode(String instruction) {
        String[] words = StringUtils.split(instruction);
        Opcode opcode = Opcode.valueOf(words[0]);
        long[][] operand = Stream.of(words[1].split(",(?![^(]*\\))"))
                .map(text -> Arrays.copyOf(
                        Stream.of(StringUtils.split(text, "(,)"))
                                .mapToLong(Machine::number)
                                .toArray(),
                        3))
                .toArray(long[][]::new);
        long[] first = operand[0];
        long[] last = operand[operand.length - 1];
        long fields = switch (opcode.operands()) {
            case R1_R2 -> first[0] << 4 | last[0];
            case R1 -> first[0] << 4;
            case I -> first[0];
            case R1_INDEXED -> first[0] << 20 | last[1] << 16 | based(last, 2);
            case R1_R3_ADDRESS -> first[0] << 20 | operand[1][0] << 16 | based(last, 1);
            case R1_ADDRESS -> first[0] << 20 | based(last, 1);
            case ADDRESS_I2 -> (last[0] & 0xFF) << 16 | based(first, 1);
            case ADDRESS -> based(first, 1);
            case ONE_LENGTH -> (first[1] - 1) << 32 | based(first, 2) << 16 | based(last, 1);
            case TWO_LENGTHS -> (first[1] - 1) << 36 | (last[1] - 1) << 32 | based(first, 2) << 16 | based(last, 2);
        };
        byte[] code = lastBytes(fields, opcode.format().length());
        code[0] = (byte) opcode.code();
        return code;
    }

    private static long based(long[] operand, int base) {
        return operand[base] << 12 | operand[0];
    }

    static byte[] lastBytes(long value, int length) {
        return Arrays.copyOfRange(ByteBuffer.allocate(8).putLong(value).array(), 8 - length, 8);
    }
}
