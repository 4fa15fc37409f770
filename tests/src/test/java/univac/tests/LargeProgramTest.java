package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A program far beyond the reach of its base registers, in both code and data. */
class LargeProgramTest {
    private static final int RECORDS = 1000;

    @TempDir
    Path folder;

    @Test
    void runsTenThousandLinesWithTwoHundredKilobytesOfData() {
        StringBuilder entries = new StringBuilder("77 TOTAL PIC 9(9).\n");
        StringBuilder statements = new StringBuilder();
        long total = 0;
        for (int n = 1; n <= RECORDS; n++) {
            entries.append("1 R#.\n2 A# PIC 9(5) VALUE #.\n2 T# PIC X(20) OCCURS 10.\n2 B# PIC S9(7) COMP-3.\n"
                    .replace("#", Integer.toString(n)));
            statements.append(
                    "P#.\nCOMPUTE B# = A# * 3 + 1.\nMOVE A# TO T# (7).\nIF T# (7) > \"00500\"\nADD B# TO TOTAL\nELSE PERFORM LAST-ONE.\n"
                            .replace("#", Integer.toString(n)));
            total += n > 500 ? 3L * n + 1 : 1;
        }
        statements.append("DISPLAY TOTAL.\nSTOP RUN.\nLAST-ONE.\nADD 1 TO TOTAL.\n");

        Run run = CobolJob.run(folder, "COBL85LG", CobolJob.program(entries.toString(), statements.toString()));

        assertThat(run.endedWith(0).lines("T/SYSLST.txt")).containsExactly("%09d".formatted(total));
    }
}
