package univac.tests;

import java.nio.file.Path;

/** Makes and runs the job that compiles, links and runs some COBOL source. */
final class CobolJob {
    private CobolJob() {}

    /** The source is in terminal form. The jproc is COBL85LG or one of its kin, with any options. */
    static Run run(Path folder, String jproc, String source, Object... options) {
        return Run.jobs(folder, deck("", jproc, source), options);
    }

    static String deck(String assignments, String jproc, String source) {
        return "// JOB T\n" + assignments + "// " + jproc + "\n/$\n" + source + "/*\n/&\n";
    }

    /** A program whose first entry is on line 5 and card 8. Its procedure division header follows the entries. */
    static String program(String entries, String statements) {
        return """
                IDENTIFICATION DIVISION.
                PROGRAM-ID. TRIAL.
                DATA DIVISION.
                WORKING-STORAGE SECTION.
                %sPROCEDURE DIVISION.
                %s""".formatted(entries, statements).indent(1);
    }
}
