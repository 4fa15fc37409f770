package univac.jcl;

import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;

/** A fault in job control. */
public record ControlError(String code, Place place, String cause) {
    private static final Place NOWHERE = new Place("", 0, 0);

    static ControlError placeless(String message) {
        return new ControlError(
                StringUtils.substringBefore(message, ' '), NOWHERE, StringUtils.substringAfter(message, ' '));
    }

    public static ControlError invalid(Place place, String cause) {
        return new ControlError(JobControlMessage.WRONG_CARD.number(), place, cause);
    }

    @API(status = API.Status.INTERNAL)
    public static ControlError unknown(Place place, String cause) {
        return new ControlError(JobControlMessage.UNKNOWN_OPERATION.number(), place, cause);
    }

    /** For what OS/3 had and this system lacks. */
    static ControlError unsupported(Place place, String feature) {
        return new ControlError(
                JobControlMessage.UNSUPPORTED.number(), place, JobControlMessage.UNSUPPORTED.text(feature));
    }

    public String message() {
        return code + " " + (place.equals(NOWHERE) ? "" : place + ": ") + cause;
    }
}
