package univac.tests.fuzz;

import java.util.List;
import univac.os3.program.StepFailure;
import univac.os3.program.SystemProgram;
import univac.os3.testing.MemoryStep;

/** Steps in memory, which cost far less than a job. */
final class FuzzStep extends MemoryStep {
    private static final String PARAM = "// PARAM ";

    /** Runs a program on its PARAM cards and data. To cancel the job is no finding. */
    void run(SystemProgram program, List<String> cards) {
        List<String> data =
                cards.stream().filter(card -> !card.startsWith(PARAM)).toList();
        List<String> operands = cards.stream()
                .filter(card -> card.startsWith(PARAM))
                .map(card -> card.substring(PARAM.length()))
                .toList();
        try {
            run(program, data, operands);
        } catch (StepFailure cancelled) {
            console(String.valueOf(cancelled.getMessage()));
        }
    }
}
