package univac.console.process;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import univac.disks.output.FileKind;
import univac.disks.output.OutputFile;

/** The parent of every command, which has the command's standard output as bytes. */
public interface CommandOutput {
    OutputStream bytes();

    /** Begins a file that an option names. Every other path on the command line counts as an input. */
    static OutputFile open(CommandSpec command, Path name, FileKind kind) throws IOException {
        List<Path> inputs = new ArrayList<>();
        for (ArgSpec argument : command.args()) {
            Object value = argument.getValue();
            for (Object each : value instanceof Collection<?> several ? several : Collections.singleton(value)) {
                if (each instanceof Path path) {
                    inputs.add(path);
                }
            }
        }
        inputs.remove(name);
        return OutputFile.open(
                name, kind, inputs, ((CommandOutput) command.root().userObject()).bytes());
    }
}
