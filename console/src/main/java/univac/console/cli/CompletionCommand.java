package univac.console.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import univac.console.process.CommandFailure;

/** Writes the script with which a shell completes this program's commands and options. */
@Command(
        name = "completion",
        description = "Prints a script that makes Tab complete u9400's commands in bash and zsh.",
        footer = "%nExample, for ~/.bashrc or ~/.zshrc: eval \"$(u9400 completion)\"")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class CompletionCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "SHELL", arity = "0..1", description = "bash or zsh. One script serves both.")
    private String shell = "bash";

    @Override
    public void run() {
        if (!shell.matches("bash|zsh")) {
            throw new CommandFailure("there is completion for bash and zsh, not for '" + shell + "'");
        }
        CommandSpec root = spec.root();
        spec.commandLine().getOut().print(AutoComplete.bash(root.name(), root.commandLine()));
    }
}
