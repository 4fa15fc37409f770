package univac.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import univac.codes.Ebcdic;
import univac.os3.supervisor.Operator;

/** The operator of a run: reads standard error, and answers from the command line and then from the keyboard. */
final class Terminal implements Operator {
    private final PrintWriter screen;
    private final Deque<String> replies;
    private final BufferedReader keyboard = new BufferedReader(new InputStreamReader(System.in, UTF_8));

    Terminal(PrintWriter screen, List<String> replies) {
        this.screen = screen;
        this.replies = new ArrayDeque<>(replies);
        for (String reply : replies) {
            if (!canBeTyped(reply)) {
                throw new CommandFailure("the reply '" + reply + "' has a character that EBCDIC lacks");
            }
        }
    }

    @Override
    public void read(String message) {
        screen.println(message);
    }

    @Override
    public Optional<String> reply() {
        if (!replies.isEmpty()) {
            return Optional.of(replies.remove());
        }
        // The launcher says so when standard input is a terminal. Java can tell only if standard output is one too.
        if (!Boolean.getBoolean("u9400.terminal")) {
            return Optional.empty();
        }
        Optional<String> typed = prompt();
        while (typed.isPresent() && !canBeTyped(typed.get())) {
            screen.println("That has a character that EBCDIC lacks.");
            typed = prompt();
        }
        return typed;
    }

    private Optional<String> prompt() {
        screen.print("reply> ");
        screen.flush();
        try {
            return Optional.ofNullable(keyboard.readLine());
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private static boolean canBeTyped(String reply) {
        return reply.chars().allMatch(Ebcdic::canEncode);
    }
}
