package univac.cobol.data;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What an implementor-name of SPECIAL-NAMES stands for.
 *
 * @param number of the switch or the skip code
 */
public record SystemName(Kind kind, int number) {
    /** The kinds of thing that the system names. */
    public enum Kind {
        JOB_STREAM("SYSIN|SYSIPT|STDIN"),
        CONSOLE("SYSCONSOLE|CONSOLE|SYSSCOPE|SYSTERMINAL|SYSLOG|SYSERR|STDERR"),
        LISTING("SYSLST|SYSLIST|SYSOUT|STDOUT|PRINTER"),
        CHANNEL("(?:SYSCHAN-|C0?)(1[0-5]|[1-9])"),
        NO_SPACING("CSP"),
        COMMUNICATION_REGION("SYSCOM"),
        SWITCHES("SYSSWCH"),
        SWITCH("(?:SYSSWCH|UPSI|SWITCH)-([0-7])"),
        SHUTDOWN("SYSTEM-SHUTDOWN"),
        DATE("SYSDATE"),
        TIME("SYSTIME");

        private final Pattern spelling;

        Kind(String spelling) {
            this.spelling = Pattern.compile(spelling);
        }
    }

    public static Optional<SystemName> of(String word) {
        if (word.equals("FORMFEED")) {
            return Optional.of(new SystemName(Kind.CHANNEL, 1));
        }
        for (Kind kind : Kind.values()) {
            Matcher matcher = kind.spelling.matcher(word);
            if (matcher.matches()) {
                return Optional.of(
                        new SystemName(kind, matcher.groupCount() == 0 ? 0 : Integer.parseInt(matcher.group(1))));
            }
        }
        return Optional.empty();
    }
}
