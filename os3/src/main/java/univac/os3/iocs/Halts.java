package univac.os3.iocs;

import java.util.Locale;
import univac.os3.message.FileMessage;
import univac.os3.program.StepFailure;

/** The 8410 IOCS's halts for one file. Each is a console line with its four-digit display. */
record Halts(SectorTable table) {
    /** A halt whose only way on is to cancel the job. */
    StepFailure cancel(int unit, int code, String reason) {
        return new StepFailure(FileMessage.HALT, details(unit, code, reason));
    }

    /** The same, for a halt that concerns no one disc, and so shows the first. */
    StepFailure cancel(int code, String reason) {
        return cancel(table.units().get(0), code, reason);
    }

    void inform(int unit, int code, String reason) {
        table.program().step().console(FileMessage.HALT.line(details(unit, code, reason)));
    }

    /** Asks until the operator gives one of the ways on, and tells whether that is IGNORE. CANCEL is always one. */
    boolean ignores(int unit, int code, String reason, String... ways) {
        inform(unit, code, reason);
        while (true) {
            String reply = table.program()
                    .step()
                    .ask("%s: %s OR CANCEL".formatted(display(unit, code), String.join(", ", ways)))
                    .strip()
                    .toUpperCase(Locale.ROOT);
            if (reply.equals("CANCEL") || reply.equals("C")) {
                throw cancel(unit, code, "THE OPERATOR HAS CANCELLED THE JOB");
            }
            for (String way : ways) {
                if (reply.equals(way) || reply.equals(way.substring(0, 1))) {
                    return way.equals("IGNORE");
                }
            }
        }
    }

    private Object[] details(int unit, int code, String reason) {
        return new Object[] {display(unit, code), table.name(), unit, reason};
    }

    private String display(int unit, int code) {
        return String.format(Locale.ROOT, "2%d%X%X", 3 + Math.max(0, "SRI".indexOf(table.method())), unit & 0xF, code);
    }
}
