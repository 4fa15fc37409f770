package univac.jcl;

import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;

/**
 * The passwords of a catalogued file, or those that a job gives for it. One that is empty is not set, or not given.
 *
 * @param entry guards the file's entry against CAT and DECAT
 */
@API(status = API.Status.INTERNAL)
public record Passwords(String read, String write, String entry) {
    public static final Passwords NONE = new Passwords("", "", "");

    /** What a job may do with a file. */
    public enum Access {
        NONE,
        READ,
        WRITE
    }

    /** The write password opens a file for reading too. A wrong password opens nothing. */
    public Access allow(Passwords given) {
        if (!write.isEmpty() && !given.write.isEmpty()) {
            return write.equals(given.write) ? Access.WRITE : Access.NONE;
        }
        if (!read.isEmpty() && !read.equals(given.read)) {
            return Access.NONE;
        }
        return write.isEmpty() ? Access.WRITE : Access.READ;
    }

    /** Whether a job that gives these may change the file's entry. */
    public boolean allowCataloguing(Passwords given) {
        return allow(given) == Access.WRITE && (entry.isEmpty() || entry.equals(given.entry));
    }

    /** These, with another's in place of any that are empty. */
    public Passwords or(Passwords other) {
        return new Passwords(
                StringUtils.defaultIfEmpty(read, other.read),
                StringUtils.defaultIfEmpty(write, other.write),
                StringUtils.defaultIfEmpty(entry, other.entry));
    }

    public static String parse(Operand password, OperandReader operands) {
        operands.optional(password, "[A-Z0-9$#@]{1,6}", "A PASSWORD OF 1 TO 6 LETTERS OR DIGITS");
        return password.text();
    }
}
