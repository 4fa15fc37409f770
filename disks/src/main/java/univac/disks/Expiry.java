package univac.disks;

import java.time.LocalDate;
import java.time.Year;
import org.jspecify.annotations.Nullable;

/** The dates of labels, which are a year and a day. */
public final class Expiry {
    /** Day 365 of 1999 was the usual way to say "for ever". */
    private static final LocalDate NEVER = LocalDate.of(1999, 12, 31);

    private Expiry() {}

    /** Whether a file with this expiry date may not yet be written over. */
    public static boolean protects(@Nullable LocalDate expires, LocalDate today) {
        return expires != null && (expires.isAfter(today) || expires.equals(NEVER));
    }

    /** Day 0 is no date, and a day past the year's end is its last. */
    static @Nullable LocalDate date(int year, int day) {
        return day <= 0
                ? null
                : LocalDate.ofYearDay(year, Math.min(day, Year.of(year).length()));
    }
}
