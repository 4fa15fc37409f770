package univac.console.small;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import univac.console.process.Background;
import univac.console.process.Interrupt;

/** The person at the terminal, who is asked what to do while the machine stands still. */
final class Keyboard {
    private final BufferedReader lines;
    private final PrintWriter screen;
    private final Interrupt interrupt;

    Keyboard(InputStream input, PrintWriter screen, Interrupt interrupt) {
        lines = new BufferedReader(new InputStreamReader(input, StandardCharsets.UTF_8));
        this.screen = screen;
        this.interrupt = interrupt;
    }

    /** Gives nothing at the end of the input, or after Ctrl-C. */
    Optional<String> ask(String prompt) {
        screen.print(prompt);
        screen.flush();
        CompletableFuture<Optional<String>> line = Background.supply(this::readLine);
        interrupt.orUntil(line);
        Optional<String> typed = line.getNow(Optional.empty());
        if (typed.isEmpty()) {
            screen.println();
        }
        return typed.map(String::strip);
    }

    private Optional<String> readLine() {
        try {
            return Optional.ofNullable(lines.readLine());
        } catch (IOException terminalGone) {
            return Optional.empty();
        }
    }
}
