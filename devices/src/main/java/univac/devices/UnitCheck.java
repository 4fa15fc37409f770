package univac.devices;

/** Ends a command with unit check. */
final class UnitCheck extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int sense;

    UnitCheck(int sense, String cause) {
        super(cause, null, false, false);
        this.sense = sense;
    }

    static UnitCheck unknown(int command) {
        return new UnitCheck(Sense.COMMAND_REJECT, "the device has no command %02X".formatted(command));
    }

    int sense() {
        return sense;
    }
}
