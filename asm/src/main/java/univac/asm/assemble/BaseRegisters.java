package univac.asm.assemble;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** What USING has promised about the registers, and the base and displacement that follow for an address. */
final class BaseRegisters {
    static final int REACH = 4096;

    /** On a processor with direct addresses, the numbers below this are the top bits of one, and not registers. */
    static final int FIRST_TRUE_REGISTER = 8;

    private final boolean direct;
    private final @Nullable Value[] contents = new Value[16];

    private final Deque<@Nullable Value[]> saved = new ArrayDeque<>();

    BaseRegisters(boolean direct) {
        this.direct = direct;
    }

    boolean isDirect() {
        return direct;
    }

    /** Saves them, or brings back those last saved. */
    void stack(boolean push) {
        if (push) {
            saved.push(contents.clone());
        } else {
            System.arraycopy(saved.pop(), 0, contents, 0, contents.length);
        }
    }

    void use(int register, Value base) {
        contents[register] = base;
    }

    /** Tells whether it was a base register. */
    boolean drop(int register) {
        boolean used = contents[register] != null;
        contents[register] = null;
        return used;
    }

    void dropAll() {
        Arrays.fill(contents, null);
    }

    /** The base and displacement halfword of an operand written D(B) or as an address. */
    int resolve(Address address, Value here) {
        if (address.second() != null) {
            throw address.displacement().error("This operand takes no index or length: write D(B).");
        }
        return resolve(address.displacement(), address.first(), here);
    }

    int resolve(Expression displacement, @Nullable Expression base, Value here) {
        if (base != null) {
            return base.register(here) << 12 | displacement.number(here, "A displacement", 0, REACH - 1);
        }
        Value target = displacement.value(here);
        if (target.isAbsolute() && target.number() >= 0 && target.number() < REACH) {
            return target.number();
        }
        int best = -1;
        long nearest = Long.MAX_VALUE;
        for (int register = direct ? FIRST_TRUE_REGISTER : 0; register < contents.length; register++) {
            Value content = contents[register];
            if (content != null && content.sections().equals(target.sections())) {
                long distance = (long) target.number() - content.number();
                if (distance >= 0 && distance <= nearest) {
                    best = register;
                    nearest = distance;
                }
            }
        }
        if (direct && nearest >= REACH) {
            return directAddress(displacement, target);
        }
        if (best < 0) {
            throw displacement.error(
                    target.isAbsolute()
                            ? "A displacement must be from 0 to 4095, not " + target.number() + "."
                            : "No USING covers " + displacement.text() + ".");
        }
        if (nearest >= REACH) {
            throw displacement.error(displacement.text() + " is " + nearest + " bytes beyond the base in register "
                    + best + ", and a displacement is at most 4095.");
        }
        return best << 12 | (int) nearest;
    }

    private static int directAddress(Expression operand, Value target) {
        Section section = target.section();
        if (!target.isAbsolute() && (section == null || section.kind() != Section.Kind.CSECT)) {
            throw operand.error("No USING covers " + operand.text() + ".");
        }
        int address = target.number() + (section == null ? 0 : section.address());
        if (address < 0 || address >= FIRST_TRUE_REGISTER * REACH) {
            throw operand.error("A direct address must be from 0 to 32767, not " + address + ".");
        }
        return address;
    }
}
