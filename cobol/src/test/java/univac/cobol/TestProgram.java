package univac.cobol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import univac.cpu.Model;
import univac.os3.testing.MemoryStep;

/** A source in terminal form, with the compiler and the options for it. It is compiled and run with no supervisor. */
public record TestProgram(String source, String compiler, String options) {
    /** A program called TRIAL, whose entries start on line 4. Its statements follow the header after them. */
    public static TestProgram of(String entries, String statements) {
        return whole("""
                PROGRAM-ID. TRIAL.
                DATA DIVISION.
                WORKING-STORAGE SECTION.
                %s
                PROCEDURE DIVISION.
                %s
                """.formatted(entries.strip(), statements.strip()));
    }

    public static TestProgram whole(String source) {
        return new TestProgram(source, "COBL85", "");
    }

    public TestProgram under(String otherCompiler) {
        return new TestProgram(source, otherCompiler, options);
    }

    public TestProgram with(String otherOptions) {
        return new TestProgram(source, compiler, otherOptions);
    }

    public MemoryStep compile(Model model) {
        MemoryStep step = new MemoryStep(model);
        step.run(
                CobolCompiler.programs().get(compiler),
                source.indent(1).lines().toList(),
                List.of("LIST=NO,MAP=NO,AXREF=NO", options));
        return step;
    }

    /** Each error and warning as its number, its line and its text. */
    public List<String> diagnostics() {
        String listing = String.join(" ", compile(Model.UNIVAC_9030).listing).replaceAll("\\s+", " ");
        return Stream.of(listing.split(" SUMMARY ")[0].split(" (?=U9C\\d+ (ERROR|WARNING) AT)"))
                .skip(1)
                .map(text -> text.replaceFirst(" (ERROR|WARNING) AT LINE (\\d+) .*?COLUMN \\d+:", " $2"))
                .toList();
    }

    /** What the program displays, and then why it failed, if it did. Both models must give the same. */
    public List<String> run() {
        return run("");
    }

    public List<String> run(String parm) {
        List<String> shown = runOn(Model.UNIVAC_9030, parm);
        assertThat(runOn(Model.UNIVAC_9400, parm)).as("on the 9400").isEqualTo(shown);
        return shown;
    }

    public List<String> runOn(Model model, String parm) {
        MemoryStep step = compile(model);
        assertThat(step.console).noneMatch(line -> line.contains(" ERROR AT "));
        return new BareRun(model, step.named("$Y$RUN"), parm).run("TRIAL");
    }
}
