package univac.os3.iocs;

import java.util.List;
import univac.os3.message.FileMessage;
import univac.os3.program.StepFailure;

/** An imperative macro. Those that share SVC 150 come first, in the order of their codes from 1. */
enum Verb {
    GET,
    PUT,
    READ_KEY,
    READ_ID,
    WRITE_KEY,
    WRITE_NEWKEY,
    WRITE_ID,
    WRITE_AFTER,
    WAITF,
    RELSE,
    TRUNC,
    PRTOV,
    SETL_BOF,
    SETL_KEY,
    SETL_GKEY,
    SETL_GT,
    ESETL,
    DMINP,
    DMINP_SEQ,
    DMINP_RAN,
    DMOUT,
    DMOUT_SEQ,
    DMOUT_RAN,
    DMUPD,
    DMDEL,
    OPEN,
    CLOSE,
    FEOV,
    SETFL,
    ENDFL,
    CNTRL;

    static Verb of(int code) {
        if (code < 1 || code > DMDEL.code()) {
            throw new StepFailure(FileMessage.WRONG_MACRO_CODE, code);
        }
        return values()[code - 1];
    }

    private int code() {
        return List.of(values()).indexOf(this) + 1;
    }

    /** As it is written in a program, without the file. */
    String title() {
        return name().replace('_', ' ');
    }
}
