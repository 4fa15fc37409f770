package univac.os3.supervisor;

import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;

/** Describes an internal error in one line, so that no user sees a stack trace. */
public final class Faults {
    /** The system property with which a developer asks for stack traces. */
    private static final String TRACE = "u9400.trace";

    private Faults() {}

    /** One line that a user can pass on to the developers. */
    public static String describe(Throwable fault) {
        if (Boolean.getBoolean(TRACE)) {
            return ExceptionUtils.getStackTrace(fault);
        }
        if (fault instanceof OutOfMemoryError) {
            return "out of memory; give Java more, as with U9400_JAVA_OPTIONS=-Xmx2g";
        }
        StackTraceElement[] trace = fault.getStackTrace();
        String place = trace.length == 0 ? "" : " (" + trace[0].getFileName() + ":" + trace[0].getLineNumber() + ")";
        return "internal error: " + StringUtils.normalizeSpace(ExceptionUtils.getMessage(fault)) + place;
    }
}
