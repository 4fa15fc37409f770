package univac.jcl;

/** A fault in job control. */
public record ControlError(String code, Place place, String cause) {
    public static ControlError invalid(Place place, String cause) {
        return new ControlError("U901", place, cause);
    }

    static ControlError unknown(Place place, String cause) {
        return new ControlError("U905", place, cause);
    }

    /** For what OS/3 had and this system lacks. */
    static ControlError unsupported(Place place, String feature) {
        return new ControlError("U908", place, feature + " IS NOT PART OF THIS SYSTEM");
    }

    public String message() {
        return code + " " + place + ": " + cause;
    }
}
