package univac.cobol.ir;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;

/**
 * A run of bytes. Its address is the base, plus the offset, plus each term.
 *
 * @param size the length, or the greatest length when it varies
 * @param varyingLength the length, when it is known only at run time
 */
public record Place(
        Base base,
        int offset,
        List<Term> terms,
        int size,
        @Nullable Value varyingLength) {
    /** A larger constant stays in its index, whose other part may then be too long for a register. */
    private static final BigDecimal GREATEST_FOLDED = BigDecimal.valueOf(100_000_000);

    /** What a place's offset counts from. */
    public sealed interface Base {}

    /** The module's own storage. */
    public record Static() implements Base {}

    /** The address held in a word. */
    public record Indirect(Place pointer) implements Base {}

    /** Storage that modules share by name. */
    public record Common(String name, int size) implements Base {}

    /** Bytes that never change, as the characters that have their EBCDIC codes. */
    public record Constant(String text) implements Base {}

    /** An integer that is found at run time, times a stride. */
    public record Term(Value index, int stride) {}

    public static Place of(Base base, int size) {
        return new Place(base, 0, List.of(), size, null);
    }

    public static Place constant(String text) {
        return of(new Constant(text), text.length());
    }

    public static Place constant(byte[] bytes) {
        // Thousands of statements may make the same table.
        return constant(Ebcdic.decode(bytes).intern());
    }

    /** The bytes that a word points to. */
    public Place pointee(int length) {
        return of(new Indirect(this), length);
    }

    public Place part(int start, int length) {
        return new Place(base, offset + start, terms, length, null);
    }

    public Place part(Value start, Value length) {
        return indexed(start, 1).withLength(length);
    }

    /** The bytes from an offset to the end. */
    public Place from(Value start) {
        return part(start, length().minus(start));
    }

    /** The place that lies a number of strides further on. */
    public Place indexed(Value index, int stride) {
        if (index instanceof Value.Constant constant) {
            return new Place(base, offset + constant.number().intValue() * stride, terms, size, varyingLength);
        }
        if (index instanceof Value.Operation sum
                && sum.operator().isAdditive()
                && sum.right() instanceof Value.Constant step
                && step.number().scale() <= 0
                && step.number().abs().compareTo(GREATEST_FOLDED) <= 0) {
            return indexed(sum.left(), stride)
                    .indexed(sum.right(), sum.operator() == Value.Operator.ADD ? stride : -stride);
        }
        List<Term> more = Stream.concat(terms.stream(), Stream.of(new Term(index, stride)))
                .toList();
        return new Place(base, offset, more, size, varyingLength);
    }

    public Place withLength(Value length) {
        return length instanceof Value.Constant constant
                ? part(0, Math.max(0, constant.number().intValue()))
                : new Place(base, offset, terms, size, length);
    }

    public Value length() {
        return varyingLength == null ? Value.of(size) : varyingLength;
    }

    public boolean hasFixedLength() {
        return varyingLength == null;
    }

    /** The characters here, if they are known at compile time. */
    public Optional<String> text() {
        return base instanceof Constant constant
                        && terms.isEmpty()
                        && hasFixedLength()
                        && offset >= 0
                        && size >= 0
                        && (long) offset + size <= constant.text().length()
                ? Optional.of(constant.text().substring(offset, offset + size))
                : Optional.empty();
    }

    /** Whether the address is sure to be a multiple of the boundary. Nothing is known of another program's data. */
    public boolean isAligned(int boundary) {
        return (base instanceof Static || base instanceof Common)
                && offset % boundary == 0
                && terms.stream().allMatch(term -> term.stride() % boundary == 0);
    }
}
