package univac.panel.machine;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import univac.console.process.CommandFailure;
import univac.console.site.SiteException;
import univac.disks.MediaException;
import univac.os3.supervisor.Refusal;
import univac.system.MachineException;
import univac.system.host.HostFaults;

/**
 * Carries the room's orders to a computer, and brings back its snapshots, so that the room never waits for a running job.
 * The computer's side is {@link #turn}, which a thread of the link's own repeats once it has been started.
 */
public final class Link implements AutoCloseable {
    private static final long MOVING_MILLISECONDS = 30;
    private static final long STILL_MILLISECONDS = 500;

    /** After an order the link looks often for a while, since its effect may come late. */
    private static final int ALERT_TURNS = 10;

    public interface Order<T> {
        T give(Computer computer) throws IOException;
    }

    /** Each is done on the computer's side, and gives what is then to be done on the room's. */
    private final Queue<Supplier<Runnable>> orders = new ConcurrentLinkedQueue<>();

    private final Queue<Runnable> results = new ConcurrentLinkedQueue<>();

    // The room's side.
    private Computer.Factory factory;
    private Snapshot shown;
    private int outstanding;

    // The computer's side.
    private @Nullable Computer computer;
    private @Nullable Thread thread;
    private boolean broken;
    private volatile Snapshot latest;
    private volatile @Nullable Throwable failure;
    private volatile boolean closed;

    /** Opens the first computer at once. */
    public Link(Computer.Factory first) throws IOException {
        factory = first;
        Computer opened = first.open();
        computer = opened;
        try {
            latest = opened.look();
        } catch (IOException | RuntimeException fault) {
            opened.close();
            throw fault;
        }
        shown = latest;
    }

    /** Gives the computer's side a thread, which says when there is something new to collect. */
    public void start(Runnable news) {
        thread = new Thread(() -> serve(news), "room link");
        thread.setDaemon(true);
        thread.start();
    }

    /** Either the order's result or the words of its refusal come back, at a later {@link #collect}. */
    public <T> void send(Order<T> order, Consumer<T> done, Consumer<String> refused) {
        enqueue(() -> obey(order, done, refused));
    }

    /** Switches the computer off, and a fresh one on. */
    public void replace(Computer.Factory next) {
        factory = next;
        enqueue(() -> {
            switchOver(next);
            return () -> {};
        });
    }

    /** What made the computer to which the next order will go. */
    public Computer.Factory factory() {
        return factory;
    }

    /** Hands the room the results that have come back, and takes up the latest snapshot. */
    public Snapshot collect() {
        shown = latest;
        for (Runnable result = results.poll(); result != null; result = results.poll()) {
            shown = latest;
            outstanding--;
            result.run();
        }
        return shown;
    }

    /** The snapshot that was last collected. */
    public Snapshot snapshot() {
        return shown;
    }

    /** Whether that snapshot shows the effect of every order. */
    public boolean isSettled() {
        return outstanding == 0;
    }

    /** Gives, once, what has put the computer out of action. */
    public @Nullable Throwable takeFailure() {
        Throwable fault = failure;
        if (fault != null) {
            failure = null;
        }
        return fault;
    }

    /** Obeys the orders that wait, and looks at the computer. Gives whether there were any. */
    public boolean turn() {
        boolean ordered = false;
        for (Supplier<Runnable> order = orders.poll(); order != null && !closed; order = orders.poll()) {
            Runnable result = order.get();
            look();
            results.add(result);
            ordered = true;
        }
        if (!ordered) {
            look();
        }
        return ordered;
    }

    private void serve(Runnable news) {
        int alert = 0;
        while (!closed) {
            Snapshot before = latest;
            alert = turn() ? ALERT_TURNS : Math.max(0, alert - 1);
            if (alert > 0 || failure != null || !latest.equals(before)) {
                news.run();
            }
            boolean moving = alert > 0 || (!broken && latest.isMoving());
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(moving ? MOVING_MILLISECONDS : STILL_MILLISECONDS));
        }
    }

    private void enqueue(Supplier<Runnable> order) {
        outstanding++;
        orders.add(order);
        LockSupport.unpark(thread);
    }

    private <T> Runnable obey(Order<T> order, Consumer<T> done, Consumer<String> refused) {
        String cause;
        try {
            if (computer == null || broken) {
                throw new Refusal("The computer is switched off.");
            }
            T result = order.give(computer);
            return () -> done.accept(result);
        } catch (Refusal | CommandFailure | SiteException | MediaException | MachineException refusal) {
            cause = String.valueOf(refusal.getMessage());
        } catch (InvalidPathException refusal) {
            cause = refusal.getReason();
        } catch (IOException fault) {
            cause = HostFaults.describe(fault);
        } catch (RuntimeException | Error fault) {
            fail(fault);
            return () -> {};
        }
        String words = cause;
        return () -> refused.accept(words);
    }

    private void switchOver(Computer.Factory next) {
        try {
            switchOff();
            computer = next.open();
            broken = false;
        } catch (IOException | RuntimeException fault) {
            fail(fault);
        }
    }

    private void fail(Throwable fault) {
        broken = true;
        failure = fault;
    }

    private void look() {
        if (computer == null || broken) {
            return;
        }
        try {
            latest = computer.look();
        } catch (IOException | RuntimeException | Error fault) {
            fail(fault);
        }
    }

    private void switchOff() throws IOException {
        Computer old = computer;
        computer = null;
        if (old != null) {
            old.close();
        }
    }

    @Override
    public void close() throws IOException {
        closed = true;
        if (thread != null) {
            LockSupport.unpark(thread);
            try {
                thread.join();
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
            }
        }
        switchOff();
    }
}
