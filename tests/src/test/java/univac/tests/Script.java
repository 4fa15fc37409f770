package univac.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.stream.Stream;
import univac.console.Main;

/** The console, driven from a pipe. */
final class Script {
    private Script() {}

    /** In the commands, @ stands for the folder. The run's console is all that was typed out. */
    static Run run(Path folder, String commands, Object... options) {
        ByteArrayOutputStream typed = new ByteArrayOutputStream();
        Path out = folder.resolve("out");
        String[] words = Stream.concat(
                        Stream.of("console", "--out", out, "--date", "1975-06-02", "--time", "09:30:00"),
                        Stream.of(options))
                .map(String::valueOf)
                .toArray(String[]::new);
        byte[] script = commands.replace("@/", folder + "/").getBytes(UTF_8);
        int status = Main.execute(new ByteArrayInputStream(script), typed, typed, words);
        return new Run(status, "", typed.toString(UTF_8), out);
    }

    /** A job that compiles and runs a program, after some statements of its own. */
    static String cobolJob(String jobOperands, String statements, String program) {
        return "// JOB %s\n%s// COBL85LG\n/$\n%s/*\n/&\n".formatted(jobOperands, statements, program.indent(7));
    }

    static String program(String entries, String statements) {
        return "IDENTIFICATION DIVISION.\nPROGRAM-ID. P.\nDATA DIVISION.\nWORKING-STORAGE SECTION.\n%s\nPROCEDURE DIVISION.\n%s"
                .formatted(entries, statements);
    }
}
