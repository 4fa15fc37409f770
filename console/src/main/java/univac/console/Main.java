package univac.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.ServiceLoader;
import java.util.Set;
import org.apache.commons.lang3.ArrayUtils;
import org.apiguardian.api.API;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;
import univac.console.bare.BareCommand;
import univac.console.bare.IplCommand;
import univac.console.cli.CheckCommand;
import univac.console.cli.CompletionCommand;
import univac.console.cli.ConsoleCommand;
import univac.console.cli.ExtraCommand;
import univac.console.cli.FirstWord;
import univac.console.cli.Hardware;
import univac.console.cli.RunCommand;
import univac.console.cobol.CobolCommand;
import univac.console.image.ImageCommand;
import univac.console.output.MessageHelp;
import univac.console.output.ScreenWriter;
import univac.console.process.CommandFailure;
import univac.console.process.CommandOutput;
import univac.console.process.ExitStatus;
import univac.console.process.StandardInput;
import univac.console.site.SiteException;
import univac.console.small.SperryCommand;
import univac.cpu.Engine;
import univac.cpu.Model;
import univac.cpu.translate.Rehearsal;
import univac.disks.MediaException;
import univac.os3.supervisor.Faults;
import univac.system.MachineException;
import univac.system.host.HostFaults;
import univac.u9300.message.JobRefusal;

/** The u9400 command. Subcommands write through their command line's streams, and throw {@link CommandFailure}. */
@Command(
        name = "u9400",
        description = "A UNIVAC 9400 with an OS/3-style operating system.",
        footer = {
            "%nExamples:",
            "  u9400 run examples/payroll.jcl            run a deck",
            "  u9400 cobol prog.cob --cards data.txt     run a bare COBOL program",
            "  u9400 run deck.jcl --mount old.aws,ro     bring a reel, and protect it",
            "  u9400 image list old.aws                  see what is on it",
            "  u9400 panel --demo                        watch the machine room",
            "  u9400 help U910                           explain a message",
            "%nEach command has its own --help. The manual starts at docs/guides/first-job.md."
        },
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT)
public final class Main implements StandardInput, CommandOutput {
    private static final List<Class<?>> COMMANDS = List.of(
            RunCommand.class,
            CobolCommand.class,
            ConsoleCommand.class,
            CheckCommand.class,
            IplCommand.class,
            SperryCommand.class,
            BareCommand.class,
            ImageCommand.class,
            CompletionCommand.class,
            CommandLine.HelpCommand.class);

    private static final Set<Class<?>> OF_ALL_COMMANDS = Set.of(CompletionCommand.class, CommandLine.HelpCommand.class);

    private static final Set<String> RUNNING_PROGRAMS = Set.of("run", "cobol", "ipl", "bare");

    private final InputStream input;
    private final OutputStream output;

    private Main(InputStream input, OutputStream output) {
        this.input = input;
        this.output = output;
    }

    @API(status = API.Status.INTERNAL)
    @Override
    public OutputStream bytes() {
        return output;
    }

    @API(status = API.Status.INTERNAL)
    @Override
    public InputStream stream() {
        return input;
    }

    public static void main(String[] arguments) {
        // Listings and messages have the same digits and points wherever they are made.
        Locale.setDefault(Locale.ROOT);
        if (arguments.length > 1 && RUNNING_PROGRAMS.contains(arguments[0])) {
            Rehearsal.start();
        }
        System.exit(
                execute(new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), arguments));
    }

    /** Does one command with these as its standard output and standard error, and gives its exit status. */
    public static int execute(OutputStream output, OutputStream errors, String... arguments) {
        return execute(System.in, output, errors, arguments);
    }

    /** The same, with this as the standard input from which the console takes its commands. */
    public static int execute(InputStream input, OutputStream output, OutputStream errors, String... arguments) {
        ScreenWriter paper = screen(output);
        PrintWriter out = new PrintWriter(paper);
        PrintWriter err = new PrintWriter(screen(errors), true);
        try {
            Optional<List<String>> explanation = arguments.length == 2 && arguments[0].equals("help")
                    ? MessageHelp.of(arguments[1])
                    : Optional.empty();
            if (explanation.isPresent()) {
                explanation.get().forEach(out::println);
                return ExitStatus.SUCCEEDED;
            }
            int status =
                    commandLine(new Main(input, output), out, err, arguments).execute(arguments);
            out.flush();
            paper.loss().ifPresent(fault -> err.println("u9400: standard output: " + fault.getMessage()));
            return paper.loss().isPresent() ? Math.max(status, ExitStatus.COULD_NOT_START) : status;
        } catch (RuntimeException | Error fault) {
            return report(fault, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static CommandLine commandLine(Main main, PrintWriter out, PrintWriter err, String[] words) {
        CommandLine line = new CommandLine(main);
        // Describing a command to picocli is slow, so the one that is asked for is described alone.
        List<Class<?>> asked = COMMANDS.stream()
                .filter(command -> ArrayUtils.indexOf(
                                        words,
                                        command.getAnnotation(Command.class).name())
                                == 0
                        && !OF_ALL_COMMANDS.contains(command))
                .toList();
        (asked.isEmpty() ? allCommands() : asked).forEach(line::addSubcommand);
        return line.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF))
                .registerConverter(Model.class, new Hardware.Models())
                .registerConverter(Engine.class, new Hardware.Engines())
                .registerConverter(Path.class, Main::path)
                .setParameterExceptionHandler((fault, arguments) -> reportUsage(fault, arguments, err))
                .setExecutionExceptionHandler((fault, command, parsed) -> report(fault, err));
    }

    /** The commands of other modules follow the console in the help. */
    private static List<Class<?>> allCommands() {
        List<Class<?>> all = new ArrayList<>(COMMANDS);
        ServiceLoader.load(ExtraCommand.class).stream()
                .forEach(extra -> all.add(all.indexOf(CheckCommand.class), extra.type()));
        return all;
    }

    private static ScreenWriter screen(OutputStream stream) {
        return new ScreenWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)));
    }

    /** An empty name, as an unset shell variable gives, would stand for the current directory. */
    private static Path path(String name) {
        if (name.isEmpty()) {
            throw new CommandLine.TypeConversionException("the name is empty");
        }
        return Path.of(name);
    }

    private static int reportUsage(ParameterException fault, String[] words, PrintWriter err) {
        if (words.length == 0) {
            fault.getCommandLine().usage(err);
            return ExitStatus.COULD_NOT_START;
        }
        Optional<String> meant =
                fault.getCommandLine().getParent() == null ? FirstWord.commandFor(words[0]) : Optional.empty();
        if (meant.isPresent()) {
            err.println("u9400: a command comes first, as in: u9400 " + meant.get() + " " + String.join(" ", words));
            return ExitStatus.COULD_NOT_START;
        }
        err.println("u9400: " + fault.getMessage());
        UnmatchedArgumentException.printSuggestions(fault, err);
        err.println("Try '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.COULD_NOT_START;
    }

    private static int report(Throwable fault, PrintWriter err) {
        if (fault instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return report(unchecked.getCause(), err);
        }
        if (fault instanceof CommandFailure
                || fault instanceof MachineException
                || fault instanceof JobRefusal
                || fault instanceof SiteException
                || fault instanceof MediaException) {
            String.valueOf(fault.getMessage()).lines().forEach(line -> err.println("u9400: " + line));
            return ExitStatus.COULD_NOT_START;
        }
        if (fault instanceof IOException hostFault) {
            err.println("u9400: " + HostFaults.describe(hostFault));
            return ExitStatus.COULD_NOT_START;
        }
        err.println("u9400: " + Faults.describe(fault));
        return ExitStatus.FAILED;
    }

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {
                "u9400 " + ResourceBundle.getBundle("univac.console.build").getString("version")
            };
        }
    }
}
