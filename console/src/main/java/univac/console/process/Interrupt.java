package univac.console.process;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Turns Ctrl-C into the operator's CANCEL. Java is held back from ending until the job's files are closed. */
public final class Interrupt implements AutoCloseable {
    private static final int SECONDS_OF_GRACE = 10;

    private final CompletableFuture<Boolean> pressed = new CompletableFuture<>();
    private final CompletableFuture<Boolean> runEnded = new CompletableFuture<>();
    private final Thread hook = new Thread(() -> {
        pressed.complete(true);
        runEnded.completeOnTimeout(false, SECONDS_OF_GRACE, TimeUnit.SECONDS).join();
    });

    public Interrupt() {
        Runtime.getRuntime().addShutdownHook(hook);
    }

    /** For a terminal that catches Ctrl-C itself, and for the command that means the same. */
    public void raise() {
        pressed.complete(true);
    }

    public boolean hasCome() {
        return pressed.isDone();
    }

    /** Waits for some work to end, or for the interrupt. */
    public void orUntil(CompletableFuture<?> work) {
        CompletableFuture.anyOf(work, pressed).join();
    }

    @Override
    public void close() {
        runEnded.complete(true);
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException alreadyEnding) {
            pressed.complete(true);
        }
    }
}
