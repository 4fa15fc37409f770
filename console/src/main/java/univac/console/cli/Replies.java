package univac.console.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import univac.codes.Ebcdic;
import univac.console.process.Background;
import univac.console.process.CommandFailure;
import univac.console.process.Interrupt;
import univac.console.process.Launcher;

/** The answers to a run's questions: from the command line, and then from the keyboard. */
public final class Replies {
    private final PrintWriter screen;
    private final Deque<String> replies;
    private final Interrupt interrupt;
    private final BufferedReader keyboard = new BufferedReader(new InputStreamReader(System.in, UTF_8));

    public Replies(PrintWriter screen, List<String> replies, Interrupt interrupt) {
        this.interrupt = interrupt;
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
        CompletableFuture<Optional<String>> line = Background.supply(this::readLine);
        interrupt.orUntil(line);
        return line.getNow(Optional.empty());
    }

    private Optional<String> readLine() {
        try {
            return Optional.ofNullable(keyboard.readLine());
        } catch (IOException terminalGone) {
            return Optional.empty();
        }
    }

    private static boolean canBeTyped(String reply) {
        return reply.chars().allMatch(Ebcdic::canEncode);
    }
}
