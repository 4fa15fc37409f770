package univac.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import univac.console.Main;

/**
 * One use of the real command, within the test's own process.
 *
 * @param output standard output
 * @param console standard error
 * @param filed the folder given to {@code --out}, or null
 */
record Run(int status, String output, String console, Path filed) {
    /** Does a command. Paths among the arguments stand for their names. */
    static Run command(Object... arguments) {
        return piped("", arguments);
    }

    /** The same, with this text as its standard input. */
    static Run piped(String input, Object... arguments) {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        ByteArrayOutputStream console = new ByteArrayOutputStream();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Main.execute(new ByteArrayInputStream(input.getBytes(UTF_8)), output, console, words);
        int out = Arrays.asList(words).indexOf("--out");
        return new Run(
                status, output.toString(UTF_8), console.toString(UTF_8), out < 0 ? null : Path.of(words[out + 1]));
    }

    /** Runs a deck on 1975-06-02 at 09:30, and files its output in {@code folder/out}. */
    static Run deck(Path folder, String cards, Object... options) {
        Path deck = write(folder.resolve("test.jcl"), cards);
        Stream<Object> fixed =
                Stream.of("run", deck, "--out", folder.resolve("out"), "--date", "1975-06-02", "--time", "09:30:00");
        return command(Stream.concat(fixed, Arrays.stream(options)).toArray());
    }

    static Path write(Path file, String text) {
        try {
            return Files.writeString(file, text);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** This run, which must have ended with this exit status. */
    Run endedWith(int expected) {
        assertThat(status).as("exit status, after:%n%s", console).isEqualTo(expected);
        return this;
    }

    /** A file of {@code --out}, such as {@code PAY/PRNTR.txt}. */
    String file(String name) {
        assertThat(filed.resolve(name)).as("%s, after:%n%s", name, console).exists();
        try {
            return Files.readString(filed.resolve(name));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    List<String> lines(String name) {
        return file(name).lines().toList();
    }
}
