package univac.u9300.machine;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.EnumUtils;
import univac.u9300.processor.FixedAddress;

/** A key of the control panel. */
public sealed interface Key {
    /** How the keys are written, for help and for messages. */
    String FORMS = "start, load, clear, request, reply=HH or alter=ADDRESS:HH";

    /** The keys that use no switches. */
    enum Plain implements Key {
        /** Goes on after a halt. */
        START,
        /** Reads a card to address 0, and starts the program on it. Storage is kept. */
        LOAD,
        /** Enters the I/O state at the restart instruction, and resets the units. */
        CLEAR,
        /** The operator request key, which interrupts the program. */
        REQUEST
    }

    /** Stores the data switches at the address switches. */
    record Alter(int address, int value) implements Key {
        private static final Pattern FORM =
                Pattern.compile("(?i)(?:reply=|alter=(\\p{XDigit}{1,4}):)(\\p{XDigit}{1,2})");

        @Override
        public String toString() {
            return String.format(Locale.ROOT, "ALTER %04X TO %02X", address, value);
        }
    }

    /** The key that is written in one of the {@link #FORMS}. */
    static Optional<Key> parse(String text) {
        Matcher alter = Alter.FORM.matcher(text);
        if (alter.matches()) {
            int address = alter.group(1) == null ? FixedAddress.REPLY : Integer.parseInt(alter.group(1), 16);
            return Optional.of(new Alter(address, Integer.parseInt(alter.group(2), 16)));
        }
        return Optional.ofNullable(EnumUtils.getEnumIgnoreCase(Plain.class, text));
    }
}
