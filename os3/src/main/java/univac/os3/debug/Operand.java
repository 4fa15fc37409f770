package univac.os3.debug;

import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import univac.cpu.Processor;
import univac.os3.module.SourceMap.Usage;

/** Something that holds a value. Its address is worked out at each use, since it may depend on a register or a subscript. */
sealed interface Operand {
    Field field();

    byte[] read(Program program);

    void write(Program program, byte[] bytes);

    /**
     * Bytes of storage.
     *
     * @param named whether it is a data item, and not just an address
     * @param parts a group's items, named by their depth in it
     */
    record Stored(IntSupplier address, Field field, boolean named, List<Part> parts) implements Operand {
        @Override
        public byte[] read(Program program) {
            return program.read(address.getAsInt(), field.length());
        }

        @Override
        public void write(Program program, byte[] bytes) {
            program.write(address.getAsInt(), bytes);
        }
    }

    /** An item at an offset in its group. */
    record Part(String title, int offset, Field field) {}

    record Register(int number, int length) implements Operand {
        @Override
        public Field field() {
            return new Field(Usage.BINARY, length, 0);
        }

        @Override
        public byte[] read(Program program) {
            return Arrays.copyOfRange(word(program.processor.register(number)), Integer.BYTES - length, Integer.BYTES);
        }

        @Override
        public void write(Program program, byte[] bytes) {
            program.processor.setRegister(number, new BigInteger(bytes).intValue());
        }
    }

    record FloatingRegister(Processor processor, int number) implements Operand {
        @Override
        public Field field() {
            return new Field(Usage.FLOATING, Long.BYTES, 0);
        }

        @Override
        public byte[] read(Program program) {
            return ByteBuffer.allocate(Long.BYTES)
                    .putLong(processor.floatingRegister(number))
                    .array();
        }

        @Override
        public void write(Program program, byte[] bytes) {
            processor.setFloatingRegister(number, ByteBuffer.wrap(bytes).getLong());
        }
    }

    record ConditionCode() implements Operand {
        @Override
        public Field field() {
            return new Field(Usage.BINARY, 1, 0);
        }

        @Override
        public byte[] read(Program program) {
            return new byte[] {(byte) program.processor.conditionCode()};
        }

        @Override
        public void write(Program program, byte[] bytes) {
            if ((bytes[0] & ~3) != 0) {
                throw new BadCommand("THE CONDITION CODE IS FROM 0 TO 3");
            }
            program.processor.setConditionCode(bytes[0]);
        }
    }

    private static byte[] word(int value) {
        return ByteBuffer.allocate(Integer.BYTES).putInt(value).array();
    }
}
