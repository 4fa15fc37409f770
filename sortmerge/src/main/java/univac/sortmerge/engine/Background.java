package univac.sortmerge.engine;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A sort's second thread, which does one piece of work at a time and touches nothing of the machine. */
final class Background implements AutoCloseable {
    private final ExecutorService thread = Executors.newSingleThreadExecutor(work -> {
        Thread made = new Thread(work, "sort");
        made.setDaemon(true);
        return made;
    });

    private CompletableFuture<?> pending = CompletableFuture.completedFuture(null);

    /** Begins this work, once the last has been finished. */
    void start(Runnable work) {
        finish();
        pending = CompletableFuture.runAsync(work, thread);
    }

    /** Waits for the work, and throws what it threw. */
    void finish() {
        try {
            pending.join();
        } catch (CompletionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw failed.getCause() instanceof RuntimeException fault ? fault : failed;
        }
    }

    /** Waits for the work, whose result no longer matters. */
    @Override
    public void close() {
        pending.exceptionally(unused -> null).join();
        thread.shutdown();
    }
}
