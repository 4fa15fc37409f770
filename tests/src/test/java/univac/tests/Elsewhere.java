package univac.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import univac.console.Main;

/** The real command in a process of its own, which can be killed, or starved of room. */
final class Elsewhere implements AutoCloseable {
    private final Process process;
    private final BufferedReader output;
    private final StringBuilder seen = new StringBuilder();

    private Elsewhere(List<String> prefix, Path temporary, Object... arguments) throws IOException {
        Stream<String> java = Stream.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName());
        List<String> words = Stream.of(
                        prefix.stream(), java, Stream.of(arguments).map(String::valueOf))
                .flatMap(part -> part)
                .toList();
        process = new ProcessBuilder(words).redirectErrorStream(true).start();
        output = process.inputReader(UTF_8);
    }

    static Elsewhere start(Path temporary, Object... arguments) throws IOException {
        return new Elsewhere(List.of(), temporary, arguments);
    }

    /** The host refuses any write beyond this offset of a file, as a full disc does. */
    static Elsewhere withRoomUpTo(int offset, Path temporary, Object... arguments) throws IOException {
        return new Elsewhere(
                List.of("sh", "-c", "ulimit -f " + offset / 512 + " && exec \"$@\"", "sh"), temporary, arguments);
    }

    /** Waits for a line that has these words. */
    void await(String words) throws IOException {
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            seen.append(line).append('\n');
            if (line.contains(words)) {
                return;
            }
        }
        throw new AssertionError("the command ended without saying " + words + ":\n" + seen);
    }

    /** Gives it a line of standard input. */
    void type(String line) throws IOException {
        process.getOutputStream().write((line + "\n").getBytes(UTF_8));
    }

    void endInput() throws IOException {
        process.getOutputStream().close();
    }

    boolean isAlive() {
        return process.isAlive();
    }

    /** Gives no warning and no time to tidy up. The handle's way leaves the output open to be read. */
    void kill() {
        process.toHandle().destroyForcibly();
    }

    Run end() throws InterruptedException {
        output.lines().forEach(line -> seen.append(line).append('\n'));
        return new Run(process.waitFor(), "", seen.toString(), null);
    }

    @Override
    public void close() {
        process.destroyForcibly();
    }
}
