package univac.cobol.code;

import java.nio.ByteBuffer;
import java.util.Objects;
import univac.codes.Ebcdic;

/** A storage operand. Bases and displacements are settled only when the code is laid out. */
sealed interface Address {
    Address plus(int bytes);

    record Based(int register, int displacement) implements Address {
        @Override
        public Address plus(int bytes) {
            return new Based(register, displacement + bytes);
        }

        /** As it stands in an instruction. */
        short field() {
            return (short) (register << 12 | Objects.checkIndex(displacement, Layout.PAGE_SIZE));
        }
    }

    record Static(int offset) implements Address {
        @Override
        public Address plus(int bytes) {
            return new Static(offset + bytes);
        }
    }

    record Pooled(Literal literal, int offset) implements Address {
        @Override
        public Address plus(int bytes) {
            return new Pooled(literal, offset + bytes);
        }
    }

    static Address of(Literal literal) {
        return new Pooled(literal, 0);
    }

    /** A displacement alone, as for a shift or a small constant. */
    static Address immediate(int number) {
        return new Based(0, number);
    }

    static Address text(String text) {
        return of(new Literal.Bytes(text, 1));
    }

    static Address bytes(byte[] bytes, int boundary) {
        return of(new Literal.Bytes(Ebcdic.decode(bytes), boundary));
    }

    static Address word(int number) {
        return bytes(ByteBuffer.allocate(Literal.WORD).putInt(number).array(), Literal.WORD);
    }

    static Address halfword(int number) {
        return bytes(ByteBuffer.allocate(2).putShort((short) number).array(), 2);
    }
}
