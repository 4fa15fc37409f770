package univac.asm.assemble;

import univac.asm.source.SourceError;

/** An operand expression, parsed in the first pass and evaluated when its symbols are known. */
public record Expression(Term term, int position, String text) {
    /** A part of an expression. Its value may depend on the location counter. */
    @FunctionalInterface
    interface Term {
        Value at(Value here);
    }

    Value value(Value here) {
        return term.at(here);
    }

    /** The value, which must be absolute and in a range. The subject is for the message, as "A register". */
    public int number(Value here, String subject, int least, int greatest) {
        Value value = value(here);
        if (!value.isAbsolute()) {
            throw error(subject + " must be absolute, but " + text + " is an address.");
        }
        if (value.number() < least || value.number() > greatest) {
            throw error(subject + " must be from " + least + " to " + greatest + ", not " + value.number() + ".");
        }
        return value.number();
    }

    int register(Value here) {
        return number(here, "A register", 0, 15);
    }

    SourceError error(String cause) {
        return new SourceError(position, cause);
    }
}
