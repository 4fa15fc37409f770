package univac.cobol.ir;

import univac.os3.abi.Svc;

/** The supervisor calls that compiled programs make. See docs/reference/supervisor-calls.md. */
public enum Service {
    OPR(Svc.OPR),
    COMMUNICATION_REGION(Svc.GETCOM),
    EOJ(Svc.EOJ),
    CHKPT(Svc.CHKPT),
    FILE(Svc.FILE),
    DISPLAY(Svc.DISPLAY),
    ACCEPT(Svc.ACCEPT),
    ASK(Svc.ASK),
    CLOCK(Svc.CLOCK),
    FIND(Svc.FIND),
    FAIL(Svc.FAIL),
    SORT(Svc.SORT),
    PARM(Svc.PARM),
    TYPEIN(Svc.TYPEIN);

    private final int number;

    Service(int number) {
        this.number = number;
    }

    public int number() {
        return number;
    }
}
