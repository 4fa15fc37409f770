package univac.console.cli;

import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import univac.codes.Ebcdic;
import univac.console.process.CommandFailure;
import univac.console.process.Interrupt;
import univac.console.process.Keyboard;
import univac.console.process.Launcher;

/** The answers to a run's questions: from the command line, and then from the keyboard. */
public final class Replies {
    private static final String PROMPT = "reply> ";

    private final PrintWriter screen;
    private final Deque<String> replies;
    private final Keyboard keyboard;

    public Replies(PrintWriter screen, List<String> replies, Interrupt interrupt) {
        keyboard = new Keyboard(System.in, screen, interrupt);
        this.screen = screen;
        this.replies = new ArrayDeque<>(replies);
        for (String reply : replies) {
            if (!canBeTyped(reply)) {
                throw new CommandFailure("the reply '" + reply + "' has a character that EBCDIC lacks");
            }
        }
    }

    public Optional<String> next() {
        if (!replies.isEmpty()) {
            return Optional.of(replies.remove());
        }
        if (!Launcher.inputIsTerminal()) {
            return Optional.empty();
        }
        Optional<String> typed = keyboard.ask(PROMPT);
        while (typed.isPresent() && !canBeTyped(typed.get())) {
            screen.println("That has a character that EBCDIC lacks.");
            typed = keyboard.ask(PROMPT);
        }
        return typed;
    }

    private static boolean canBeTyped(String reply) {
        return reply.chars().allMatch(Ebcdic::canEncode);
    }
}
