package univac.cobol.ir;

/** The supervisor calls that compiled programs make. See docs/supervisor-calls.md. */
public enum Service {
    OPR(5),
    COMMUNICATION_REGION(17),
    EOJ(26),
    CHKPT(31),
    FILE(128),
    DISPLAY(129),
    ACCEPT(130),
    ASK(131),
    CLOCK(132),
    FIND(133),
    FAIL(134),
    SORT(135);

    private final int number;

    Service(int number) {
        this.number = number;
    }

    public int number() {
        return number;
    }
}
