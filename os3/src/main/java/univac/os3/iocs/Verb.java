package univac.os3.iocs;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import univac.os3.message.FileMessage;
import univac.os3.program.StepFailure;

/** An imperative macro. Those that share SVC 150 have a code, which the program puts in R15. */
enum Verb {
    GET(1),
    PUT(2),
    READ_KEY(3),
    READ_ID(4),
    WRITE_KEY(5),
    WRITE_NEWKEY(6),
    WRITE_ID(7),
    WRITE_AFTER(8),
    WAITF(9),
    RELSE(10),
    TRUNC(11),
    PRTOV(12),
    SETL_BOF(13),
    SETL_KEY(14),
    SETL_GKEY(15),
    SETL_GT(16),
    ESETL(17),
    DMINP(18),
    DMINP_SEQ(19),
    DMINP_RAN(20),
    DMOUT(21),
    DMOUT_SEQ(22),
    DMOUT_RAN(23),
    DMUPD(24),
    DMDEL(25),
    NOTE(26),
    POINT(27),
    POINTS(28),
    OPEN,
    CLOSE,
    FEOV,
    SETFL,
    ENDFL,
    CNTRL;

    private static final Map<Integer, Verb> BY_CODE = Stream.of(values())
            .filter(verb -> verb.code > 0)
            .collect(Collectors.toUnmodifiableMap(verb -> verb.code, verb -> verb));

    private final int code;

    Verb() {
        this(0);
    }

    Verb(int code) {
        this.code = code;
    }

    static Verb of(int code) {
        Verb verb = BY_CODE.get(code);
        if (verb == null) {
            throw new StepFailure(FileMessage.WRONG_MACRO_CODE, code);
        }
        return verb;
    }

    boolean isInput() {
        return switch (this) {
            case GET, READ_KEY, READ_ID, DMINP, DMINP_SEQ, DMINP_RAN -> true;
            default -> false;
        };
    }

    /** Whether it writes a record, or moves the paper for one. */
    boolean isOutput() {
        return switch (this) {
            case PUT, WRITE_KEY, WRITE_NEWKEY, WRITE_ID, WRITE_AFTER, DMOUT, DMOUT_SEQ, DMOUT_RAN, DMUPD, CNTRL -> true;
            default -> false;
        };
    }

    /** As it is written in a program, without the file. */
    String title() {
        return name().replace('_', ' ');
    }
}
