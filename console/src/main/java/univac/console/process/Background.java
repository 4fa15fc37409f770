package univac.console.process;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** Work that may wait for a keyboard for ever, and so must not keep Java from ending. */
public final class Background {
    private Background() {}

    public static <T> CompletableFuture<T> supply(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            thread.start();
        });
    }
}
