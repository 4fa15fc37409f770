package univac.console.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Option;
import univac.console.process.CommandFailure;
import univac.system.Submission;

/** The options that do what an operator does with RV, and with the symbols of RUN. */
final class FiledJobOptions {
    @Option(
            names = "--rv",
            paramLabel = "NAME[,,KEY=VALUE...]",
            description = "A job filed in $Y$JCS, as the operator's RV names it. It follows the decks. Repeats.")
    private List<String> filed = new ArrayList<>();

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Sets a symbol for every job. Repeats.")
    private List<String> settings = new ArrayList<>();

    boolean hasJobs() {
        return !filed.isEmpty();
    }

    void addTo(Submission submission) {
        settings.forEach(setting -> add("--set", setting, submission::set));
        filed.forEach(operands -> add("--rv", operands, submission::filedJob));
    }

    private static void add(String option, String value, Consumer<String> adder) {
        try {
            adder.accept(value);
        } catch (IllegalArgumentException wrong) {
            throw new CommandFailure(option + " " + value + ": " + wrong.getMessage());
        }
    }
}
