package univac.system;

import univac.os3.supervisor.JobReport;

/** How a job ended. */
public enum Ending {
    /** Every step that was to run did so, and none found a serious error. */
    NORMAL,
    /** The job ran to its end, but a system program such as the compiler found serious errors. */
    WITH_ERRORS,
    /** The job was cancelled, or its job control was wrong and it was not run. */
    ABNORMAL;

    static Ending of(JobReport report) {
        if (report.failure().isEmpty()) {
            return NORMAL;
        }
        return report.abnormal() ? ABNORMAL : WITH_ERRORS;
    }
}
