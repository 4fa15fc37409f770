package univac.console.cobol;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import univac.cobol.CobolCompiler;
import univac.console.cli.BatchRun;
import univac.console.cli.RunOptions;
import univac.console.output.SpoolPrinter;
import univac.console.process.CommandFailure;
import univac.console.process.ExitStatus;
import univac.system.Submission;
import univac.system.deck.DeckFiles;
import univac.system.deck.JobDeck;

/** Runs a COBOL program that has no job control. */
@Command(
        name = "cobol",
        description = "Compiles, links and runs a COBOL program, in fixed or free layout, with no job control.",
        footer = {"%nExamples: u9400 cobol prog.cob --cards data.txt", "          u9400 cobol prog.cob --show-deck"})
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class CobolCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SOURCE", description = "The program, and any subprograms after it.")
    private Path file;

    @Option(names = "--show-deck", description = "Prints the job that would be run, and runs nothing.")
    private boolean showingDeck;

    @Option(names = "--listing", description = "Prints the job log and the listings too, as a failure does.")
    private boolean listing;

    @Option(names = "--free", description = "The layout is free, though nothing in the source shows it.")
    private boolean free;

    @Option(names = "--compiler", paramLabel = "NAME", description = "COBL85 (the default), COBL74, or COBOL for 1968.")
    private String compiler = "COBL85";

    @Option(names = "--param", paramLabel = "OPTION", description = "A compiler option, such as MAP=YES. Repeats.")
    private List<String> parameters = new ArrayList<>();

    @Mixin
    private RunOptions options;

    @Override
    public Integer call() throws IOException {
        String program = compiler.toUpperCase(Locale.ROOT);
        if (!CobolCompiler.programs().containsKey(program)) {
            throw new CommandFailure("the compilers are COBL85, COBL74, COBOL and COBOLB, not '" + compiler + "'");
        }
        for (String parameter : parameters) {
            if (!parameter.matches("[!-~]{1,62}")) {
                throw new CommandFailure("--param " + parameter + ": a card takes 62 characters, with no blanks");
            }
        }
        PrintWriter screen = spec.commandLine().getErr();
        CobolSource source = CobolSource.of(DeckFiles.source(file, CobolSource.LONGEST_LINE, screen::println), free);
        if (source.lines().stream().anyMatch(line -> DeckFiles.isJobCard(line.text()))) {
            throw new CommandFailure(file + ": this is a job already; use 'u9400 run'");
        }
        CobolDeck deck =
                new CobolDeck(source, program, parameters, options.machine.hopper(screen), options.machine.mounts());
        deck.warnings().forEach(screen::println);
        if (showingDeck) {
            deck.cards().stream()
                    .flatMap(card -> CobolSource.fold(card.text()).stream())
                    .forEach(spec.commandLine().getOut()::println);
            return ExitStatus.SUCCEEDED;
        }
        Set<String> routine = deck.sharesPrinter() ? Set.of("log.txt") : Set.of("log.txt", "PRNTR.txt");
        Submission submission = new Submission().deck(new JobDeck(file.toString(), deck.cards(), List.of()));
        SpoolPrinter printer = new SpoolPrinter(spec.commandLine().getOut(), screen, listing ? Set.of() : routine);
        return BatchRun.run(submission, options, printer, screen);
    }
}
