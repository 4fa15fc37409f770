package univac.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import univac.console.Main;
import univac.console.process.ExitStatus;
import univac.console.site.Mount;
import univac.cpu.Model;
import univac.system.Machine;
import univac.system.MachineBuilder;
import univac.system.RunListener;
import univac.system.Submission;

/**
 * One use of the real command or of the Java API, within the test's own process.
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

    /**
     * Does what {@link #deck} does through the Java API, which is quicker, for a test that is not about the command.
     * The status and the console are what the command would give.
     *
     * @param options as the command takes them, but only those that the switch below names
     */
    static Run jobs(Path folder, String cards, Object... options) {
        Path out = folder.resolve("out");
        MachineBuilder builder =
                Machine.builder().output(out).date(LocalDate.of(1975, 6, 2)).time(LocalTime.of(9, 30));
        Submission submission = new Submission().deck("test.jcl", cards);
        List<Mount> mounts = new ArrayList<>();
        Iterator<String> words = Arrays.stream(options)
                .map(String::valueOf)
                .flatMap(word -> word.startsWith("--") ? Stream.of(word.split("=", 2)) : Stream.of(word))
                .iterator();
        while (words.hasNext()) {
            String option = words.next();
            String value = words.next();
            switch (option) {
                case "--cards" -> submission.cards(Path.of(value));
                case "--model" -> builder.model(Model.titled(value).orElseThrow());
                case "--mount" -> mounts.add(Mount.parse(value));
                case "--reply" -> submission.reply(value);
                case "--site" -> builder.site(Path.of(value));
                case "--slots" -> builder.slots(Integer.parseInt(value));
                default -> throw new IllegalArgumentException(option + " needs the command, so use deck");
            }
        }
        Transcript console = new Transcript();
        try (Machine machine = builder.open()) {
            mounts.forEach(machine::mount);
            boolean succeeded = machine.run(submission, console);
            return new Run(ExitStatus.of(succeeded), "", console.text.toString(), out);
        }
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

    /** Gathers what the command would write on standard error. */
    private static final class Transcript implements RunListener {
        final StringBuilder text = new StringBuilder();

        @Override
        public void deckMessage(String line) {
            consoleLine(line);
        }

        @Override
        public void consoleLine(String line) {
            text.append(line).append('\n');
        }
    }
}
