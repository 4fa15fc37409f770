package univac.console.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** The lines of a command's input, for which it may have to wait. There are none after its end, or after Ctrl-C. */
public final class Keyboard {
    private final BufferedReader lines;
    private final PrintWriter screen;
    private final Interrupt interrupt;

    public Keyboard(InputStream input, PrintWriter screen, Interrupt interrupt) {
        lines = new BufferedReader(new InputStreamReader(input, UTF_8));
        this.screen = screen;
        this.interrupt = interrupt;
    }

    /** Shows a prompt, and waits for the answer. If none comes, the prompt's line is ended. */
    public Optional<String> ask(String prompt) {
        screen.print(prompt);
        screen.flush();
        Optional<String> typed = awaitLine();
        if (typed.isEmpty()) {
            screen.println();
        }
        return typed;
    }

    /** The wait has a thread of its own, so that Ctrl-C can end it. */
    public Optional<String> awaitLine() {
        CompletableFuture<Optional<String>> line = Background.supply(this::readLine);
        interrupt.orUntil(line);
        return line.getNow(Optional.empty());
    }

    /** Most lines of a pipe are there already, and need no thread to wait for them. */
    public Optional<String> pipedLine() {
        try {
            return lines.ready() ? readLine() : awaitLine();
        } catch (IOException closed) {
            return Optional.empty();
        }
    }

    private Optional<String> readLine() {
        try {
            return Optional.ofNullable(lines.readLine());
        } catch (IOException closed) {
            return Optional.empty();
        }
    }
}
