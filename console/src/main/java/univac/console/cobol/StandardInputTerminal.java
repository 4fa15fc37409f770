package univac.console.cobol;

import java.io.PrintWriter;
import java.util.Optional;
import org.apache.commons.lang3.Strings;
import univac.console.process.Interrupt;
import univac.console.process.Keyboard;
import univac.console.process.StandardInput;
import univac.os3.program.Terminal;

/** Answers ACCEPT from the command's standard input, which nothing reads until then. */
final class StandardInputTerminal implements Terminal {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final Keyboard keyboard;
    private final boolean typed;
    private final PrintWriter screen;
    private final Runnable beforeWaiting;

    StandardInputTerminal(StandardInput input, PrintWriter screen, Interrupt interrupt, Runnable beforeWaiting) {
        keyboard = new Keyboard(input.stream(), screen, interrupt);
        typed = input.isTerminal();
        this.screen = screen;

        this.beforeWaiting = beforeWaiting;
    }

    boolean isTyped() {
        return typed;
    }

    @Override
    public Optional<String> readLine() {
        beforeWaiting.run();
        Optional<String> line = typed ? keyboard.awaitLine() : keyboard.pipedLine();
        return line.map(text -> Strings.CS.removeStart(text, BYTE_ORDER_MARK));
    }

    @Override
    public boolean asksAgain(String complaint) {
        if (typed) {
            screen.print(complaint + "; TYPE IT AGAIN: ");
            screen.flush();
        }
        return typed;
    }
}
