package univac.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ResourceBundle;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;
import univac.cpu.Model;

/** The u9400 command. Subcommands write through their command line's streams, and throw {@link CommandFailure}. */
@Command(
        name = "u9400",
        description = "A UNIVAC 9400 with an OS/3-style operating system.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT,
        subcommands = {
            BareCommand.class,
            CommandLine.HelpCommand.class,
        })
public final class Main {
    static final int SUCCEEDED = 0;
    static final int FAILED = 1;
    static final int COULD_NOT_START = 2;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(
                execute(new FileOutputStream(FileDescriptor.out), new FileOutputStream(FileDescriptor.err), arguments));
    }

    /** Does one command with these as its standard output and standard error, and gives its exit status. */
    public static int execute(OutputStream output, OutputStream errors, String... arguments) {
        PrintWriter out = new PrintWriter(screen(output));
        PrintWriter err = new PrintWriter(screen(errors), true);
        try {
            return commandLine(out, err).execute(arguments);
        } catch (RuntimeException | Error fault) {
            return report(fault, err);
        } finally {
            out.flush();
            err.flush();
        }
    }

    private static CommandLine commandLine(PrintWriter out, PrintWriter err) {
        return new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setColorScheme(Help.defaultColorScheme(Help.Ansi.OFF))
                .registerConverter(Model.class, Main::model)
                .setParameterExceptionHandler((fault, arguments) -> reportUsage(fault, err))
                .setExecutionExceptionHandler((fault, command, parsed) -> report(fault, err));
    }

    private static ScreenWriter screen(OutputStream stream) {
        return new ScreenWriter(new BufferedWriter(new OutputStreamWriter(stream, UTF_8)));
    }

    /** The model with this name on the command line or in a site's configuration. */
    static Model model(String title) {
        for (Model model : Model.values()) {
            if (model.title().equals(title)) {
                return model;
            }
        }
        throw new CommandLine.TypeConversionException("the models are 9400 and 90/30, not '" + title + "'");
    }

    private static int reportUsage(ParameterException fault, PrintWriter err) {
        err.println("u9400: " + fault.getMessage());
        UnmatchedArgumentException.printSuggestions(fault, err);
        err.println("Try '" + fault.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return COULD_NOT_START;
    }

    private static int report(Throwable fault, PrintWriter err) {
        if (fault instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return report(unchecked.getCause(), err);
        }
        if (fault instanceof CommandFailure) {
            err.println("u9400: " + fault.getMessage());
            return COULD_NOT_START;
        }
        if (fault instanceof IOException hostFault) {
            err.println("u9400: " + CommandFailure.describe(hostFault));
            return COULD_NOT_START;
        }
        if (fault instanceof OutOfMemoryError) {
            err.println("u9400: out of memory; give Java more, as with U9400_JAVA_OPTIONS=-Xmx2g");
        } else {
            StackTraceElement[] trace = fault.getStackTrace();
            String place =
                    trace.length == 0 ? "" : " (" + trace[0].getFileName() + ":" + trace[0].getLineNumber() + ")";
            err.println("u9400: internal error: " + fault.toString().replace('\n', ' ') + place);
        }
        return FAILED;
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
