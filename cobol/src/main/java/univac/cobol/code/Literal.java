package univac.cobol.code;

import univac.cobol.ir.Label;
import univac.os3.module.ObjectModule;

/** An entry in a literal pool. */
sealed interface Literal {
    int WORD = 4;

    default int size() {
        return WORD;
    }

    default int boundary() {
        return WORD;
    }

    /** Bytes, as the characters that have their EBCDIC codes. */
    record Bytes(String text, int boundary) implements Literal {
        @Override
        public int size() {
            return text.length();
        }
    }

    record StaticAddress(int offset) implements Literal {}

    record CodeAddress(Label label) implements Literal {}

    record External(ObjectModule.Reference reference) implements Literal {}
}
