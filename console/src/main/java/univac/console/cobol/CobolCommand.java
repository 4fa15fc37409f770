package univac.console.cobol;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;
import univac.cobol.CobolCompiler;
import univac.codes.Ebcdic;
import univac.console.cli.BatchRun;
import univac.console.cli.RunOptions;
import univac.console.cobol.files.DataDeck;
import univac.console.cobol.files.FilePlan;
import univac.console.cobol.files.HostAssignment;
import univac.console.cobol.files.HostVolumes;
import univac.console.cobol.files.Supplies;
import univac.console.cobol.files.Transfer;
import univac.console.cobol.source.Programs;
import univac.console.cobol.source.SourcePath;
import univac.console.cobol.source.SourceReader;
import univac.console.process.CommandFailure;
import univac.console.process.CommandOutput;
import univac.console.process.ExitStatus;
import univac.console.process.StandardInput;
import univac.disks.HostText;
import univac.system.Submission;
import univac.system.deck.DeckFiles;
import univac.system.deck.JobDeck;

/** Runs COBOL that has no job control of ours, by writing a job round it. */
@Command(
        name = "cobol",
        description = "Compiles, links and runs a COBOL program. It finds the language, the layout and the copybooks.",
        footer = {
            "%nExamples:",
            "  u9400 cobol prog.cob                        ACCEPT reads what you type",
            "  u9400 cobol main.cob sub.cob -I copy        with a subprogram and copybooks",
            "  u9400 cobol prog.cob --assign OLD=old.txt --assign NEW=new.txt",
            "  u9400 cobol prog.cob --files data           ASSIGN TO \"x\" means data/x",
            "  u9400 cobol job.jcl                         an IBM compile-and-go job",
            "  u9400 cobol prog.cob --show-deck            see the job that does it"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class CobolCommand implements Callable<Integer> {
    private static final int LONGEST_PARM = 100;

    @Spec
    private CommandSpec spec;

    @ParentCommand
    private StandardInput input;

    @Parameters(
            paramLabel = "SOURCE",
            arity = "1..*",
            description = "The main program, and then any subprograms. A folder or an IBM job may stand for them.")
    private List<Path> arguments;

    @Option(names = "-I", paramLabel = "DIR", description = "COPY looks here, after the source's own folder. Repeats.")
    private List<Path> included = new ArrayList<>();

    @Option(
            names = "--assign",
            paramLabel = "NAME=FILE[,binary]",
            description =
                    "Gives a file, named as in SELECT or ASSIGN, a host file with a record on each line. Repeats.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--files",
            paramLabel = "DIR",
            description = "Each ASSIGN TO \"literal\" names a file in this folder.")
    private @Nullable Path folder;

    @Option(names = "--parm", paramLabel = "TEXT", description = "The PARM that the main program is given.")
    private @Nullable String parm;

    @Option(names = "--show-deck", description = "Prints the job that would be run, and runs nothing.")
    private boolean showingDeck;

    @Option(names = "--listing", description = "Prints the job log and the listings too.")
    private boolean listing;

    @Option(names = "--free", description = "The layout is free, though nothing in the source shows it.")
    private boolean free;

    @Option(
            names = "--compiler",
            paramLabel = "NAME",
            description = "COBL85, COBL74, or COBOL for 1968. The default is the first that takes the program.")
    private @Nullable String compiler;

    @Option(names = "--param", paramLabel = "OPTION", description = "A compiler option, such as SUBCK=YES. Repeats.")
    private List<String> parameters = new ArrayList<>();

    @Option(names = "--minutes", paramLabel = "N", description = "The job's limit of emulated processor time.")
    private @Nullable Integer minutes;

    @Option(names = "--pages", paramLabel = "N", description = "The job's limit of printed pages.")
    private @Nullable Integer pages;

    @Mixin
    private RunOptions options;

    @Override
    public Integer call() throws IOException {
        checkOptions();
        PrintWriter screen = spec.commandLine().getErr();
        SourcePath path = new SourcePath(included, screen::println);
        SourceReader reader = new SourceReader(path, namedCompiler(), free, parameters);
        SourceArguments sources = new SourceArguments(arguments, path, reader, screen::println);
        Programs programs = sources.programs();

        // The copybook that the host lacks may lie in a lasting site's library.
        boolean willFail =
                programs.haveErrors() && !(options.machine.lastingSite().isPresent() && programs.lackCopybooks());
        Supplies supplies = supplies(sources, programs);
        FilePlan files =
                new FilePlan(programs.files(), programs.accepts(), willFail ? supplies.withoutHostFiles() : supplies);
        if (!willFail) {
            programs.forgottenSubprograms().forEach(screen::println);
            files.notes().forEach(screen::println);
        }
        HostVolumes volumes = new HostVolumes(files);
        CobolDeck.Settings settings = new CobolDeck.Settings(
                limit(minutes), limit(pages), Optional.ofNullable(parm).or(sources::parm));
        CobolDeck deck = new CobolDeck(programs, files, volumes, settings);
        if (showingDeck) {
            show(deck, volumes);
            return ExitStatus.SUCCEEDED;
        }
        List<Path> inputs = new ArrayList<>(path.files());
        inputs.addAll(options.machine.cardFiles());
        try (Transfer transfer =
                        new Transfer(files, volumes, inputs, ((CommandOutput) input).bytes(), screen::println);
                CompilerView view = new CompilerView(
                        new CompilerView.Streams(
                                input,
                                files.acceptsTypedLines(),
                                spec.commandLine().getOut(),
                                screen),
                        paper(),
                        new DiagnosticPrinter(screen, path, programs.sources()),
                        transfer)) {
            JobDeck job = new JobDeck(arguments.get(0).toString(), deck.cards(), List.of());
            return BatchRun.run(new Submission().deck(job), options, view, screen);
        }
    }

    private void checkOptions() {
        for (String parameter : parameters) {
            if (!parameter.matches("[!-~]{1,62}")) {
                throw new CommandFailure("--param " + parameter + ": a card takes 62 characters, with no blanks");
            }
        }
        for (Path each : included) {
            if (!Files.isDirectory(each)) {
                throw new CommandFailure("-I " + each + ": there is no such folder");
            }
        }
        if (parm != null
                && (parm.length() > LONGEST_PARM
                        || !parm.chars().allMatch(each -> Ebcdic.canEncode(each) && !Character.isISOControl(each)))) {
            throw new CommandFailure("--parm takes up to " + LONGEST_PARM + " printable characters that EBCDIC has");
        }
    }

    private Optional<String> namedCompiler() {
        Optional<String> name = Optional.ofNullable(compiler).map(given -> given.toUpperCase(Locale.ROOT));
        if (name.isPresent() && !CobolCompiler.programs().containsKey(name.get())) {
            throw new CommandFailure("the compilers are COBL85, COBL74, COBOL and COBOLB, not '" + compiler + "'");
        }
        return name;
    }

    private static OptionalInt limit(@Nullable Integer given) {
        if (given != null && (given < 1 || given > CobolDeck.HIGHEST_LIMIT)) {
            throw new CommandFailure("--minutes and --pages take a number from 1 to " + CobolDeck.HIGHEST_LIMIT);
        }
        return given == null ? OptionalInt.empty() : OptionalInt.of(given);
    }

    private Supplies supplies(SourceArguments sources, Programs programs) throws IOException {
        List<DataDeck> decks = new ArrayList<>();
        for (Path file : options.machine.cardFiles()) {
            decks.add(new DataDeck(
                    file.toString(), DeckFiles.wideData(file, spec.commandLine().getErr()::println)));
        }
        return new Supplies(
                assignments.stream().map(HostAssignment::parse).toList(),
                Optional.ofNullable(folder),
                decks,
                this::wholeInput,
                options.machine.mounts(),
                sources.jobData(),
                programs.main().file().folder(),
                options.machine.lastingSite(),
                options.machine.outputIsFiled());
    }

    private DataDeck wholeInput() {
        if (input.isTerminal()) {
            spec.commandLine()
                    .getErr()
                    .println("u9400: note: a file is assigned to the keyboard; type its lines, and then Ctrl-D");
        }
        try {
            List<String> lines =
                    HostText.decode(input.stream().readAllBytes()).lines().toList();
            return new DataDeck("the standard input", lines);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private CompilerView.Paper paper() throws IOException {
        if (!options.printsText()) {
            return CompilerView.Paper.NONE;
        }
        return listing ? CompilerView.Paper.ALL : CompilerView.Paper.PROGRAM;
    }

    private void show(CobolDeck deck, HostVolumes volumes) {
        deck.cards().stream()
                .flatMap(card -> CardFolding.fold(card.text()).stream())
                .forEach(spec.commandLine().getOut()::println);
        if (!volumes.isEmpty()) {
            spec.commandLine()
                    .getErr()
                    .println(
                            "u9400: note: a deck cannot name a host file, so this one needs the files on its HOST volumes;"
                                    + " 'u9400 image put' can put them there");
        }
    }
}
