package univac.disks;

import java.util.Locale;

/** How a file's contents are arranged. */
public enum Organization {
    SEQUENTIAL(0),
    RELATIVE(1),
    INDEXED(2),
    LIBRARY(3),
    /** Written by another system, or by a later version of this one. */
    FOREIGN(-1);

    private final int code;

    Organization(int code) {
        this.code = code;
    }

    public static Organization ofCode(int code) {
        for (Organization organization : values()) {
            if (organization.code == code) {
                return organization;
            }
        }
        return FOREIGN;
    }

    public String title() {
        return name().toLowerCase(Locale.ROOT);
    }

    int code() {
        return code;
    }
}
