package univac.asm.assemble;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The value of an expression.
 *
 * @param number what is added to the starts of the sections
 * @param sections how many times the start of each counts; none in an absolute value
 * @param length the length attribute
 */
public record Value(int number, Map<Section, Integer> sections, int length) {
    public static Value absolute(int number) {
        return new Value(number, Map.of(), 1);
    }

    static Value in(Section section, int offset) {
        return new Value(offset, Map.of(section, 1), 1);
    }

    public boolean isAbsolute() {
        return sections.isEmpty();
    }

    /** The section of a plain address, or null for any other value. */
    @Nullable
    Section section() {
        return sections.size() == 1 && sections.containsValue(1)
                ? sections.keySet().iterator().next()
                : null;
    }

    /** How many starts of sections it adds or subtracts. */
    int unpaired() {
        return sections.values().stream().mapToInt(Math::abs).sum();
    }

    Value withLength(int newLength) {
        return new Value(number, sections, newLength);
    }

    Value plus(int offset) {
        return new Value(number + offset, sections, length);
    }

    /** The sum with a sign of 1, the difference with -1. Terms of the same section pair off. */
    Value combine(int sign, Value other) {
        if (other.isAbsolute()) {
            return plus(sign * other.number);
        }
        if (isAbsolute() && sign > 0) {
            return new Value(number + other.number, other.sections, length);
        }
        Map<Section, Integer> all = new LinkedHashMap<>(sections);
        other.sections.forEach((section, count) -> all.merge(section, sign * count, Integer::sum));
        all.values().removeIf(count -> count == 0);
        return new Value(number + sign * other.number, all.isEmpty() ? Map.of() : all, length);
    }

    /** The value as the listing shows it. */
    int address() {
        int address = number;
        for (Map.Entry<Section, Integer> term : sections.entrySet()) {
            address += term.getKey().address() * term.getValue();
        }
        return address;
    }
}
