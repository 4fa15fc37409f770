package univac.console.cobol;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.apache.commons.lang3.Strings;
import univac.console.process.Background;
import univac.console.process.Interrupt;
import univac.console.process.StandardInput;
import univac.os3.program.Terminal;

/** Answers ACCEPT from the command's standard input, which nothing reads until then. */
final class StandardInputTerminal implements Terminal {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final BufferedReader lines;
    private final boolean typed;
    private final PrintWriter screen;
    private final Interrupt interrupt;
    private final Runnable beforeWaiting;

    StandardInputTerminal(StandardInput input, PrintWriter screen, Interrupt interrupt, Runnable beforeWaiting) {
        lines = new BufferedReader(new InputStreamReader(input.stream(), UTF_8));
        typed = input.isTerminal();
        this.screen = screen;
        this.interrupt = interrupt;
        this.beforeWaiting = beforeWaiting;
    }

    boolean isTyped() {
        return typed;
    }

    @Override
    public Optional<String> readLine() {
        beforeWaiting.run();
        if (isReady()) {
            return next();
        }
        CompletableFuture<Optional<String>> line = Background.supply(this::next);
        interrupt.orUntil(line);
        return line.getNow(Optional.empty());
    }

    @Override
    public boolean asksAgain(String complaint) {
        if (typed) {
            screen.print(complaint + "; TYPE IT AGAIN: ");
            screen.flush();
        }
        return typed;
    }

    /** A wait needs a thread of its own, so that Ctrl-C can end it, and most lines of a pipe need no wait. */
    private boolean isReady() {
        try {
            return !typed && lines.ready();
        } catch (IOException closed) {
            return false;
        }
    }

    private Optional<String> next() {
        try {
            return Optional.ofNullable(lines.readLine()).map(line -> Strings.CS.removeStart(line, BYTE_ORDER_MARK));
        } catch (IOException closed) {
            return Optional.empty();
        }
    }
}
