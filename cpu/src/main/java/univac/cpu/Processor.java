package univac.cpu;

import java.util.Locale;
import java.util.ServiceLoader;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.cpu.Psw.Field;

/**
 * A processor of either model. It starts in supervisor state at address zero.
 *
 * <p>A supervisor written in Java calls {@link #startProblemProgram} and then {@link #run}, which hands it each SVC and
 * program exception. A machine with no such supervisor calls {@link #runWithInterrupts}.
 */
public final class Processor {
    private static final Stop LIMIT = new Stop.Limit();

    private final State state;
    private final Executor executor;
    private final Breakpoints breakpoints;

    /** The millisecond of the clock up to which the timer has been stepped. */
    private long timerMilliseconds;

    /** A processor with the translator. */
    public Processor(Model model, Storage storage) {
        this(model, storage, Engine.TRANSLATOR);
    }

    public Processor(Model model, Storage storage, Engine engine) {
        this(model, storage, factoryOf(engine));
    }

    @API(status = API.Status.INTERNAL)
    public Processor(Model model, Storage storage, Executor.Factory factory) {
        state = new State(model, storage);
        executor = factory.create(state);
        breakpoints = new Breakpoints(storage);
    }

    /** The engines depend on this package, so they are found as services and not named here. */
    private static Executor.Factory factoryOf(Engine engine) {
        for (Executor.Factory factory : ServiceLoader.load(Executor.Factory.class, Processor.class.getClassLoader())) {
            if (factory.engine() == engine) {
                return factory;
            }
        }
        throw new IllegalStateException("the jar lacks the entry in META-INF/services for " + engine);
    }

    public Model model() {
        return state.model;
    }

    public Storage storage() {
        return state.storage;
    }

    public Breakpoints breakpoints() {
        return breakpoints;
    }

    public void attach(Channels channels) {
        state.channels = channels;
    }

    public Psw psw() {
        return state.psw();
    }

    public void loadPsw(Psw psw) {
        state.load(psw);
    }

    /** A general register of the set that the PSW picks. */
    public int register(int number) {
        return state.registers[number];
    }

    public void setRegister(int number, int value) {
        state.registers[number] = value;
    }

    /** Floating-point register 0, 2, 4 or 6. */
    public long floatingRegister(int number) {
        return state.floating[number / 2];
    }

    public void setFloatingRegister(int number, long value) {
        state.floating[number / 2] = value;
    }

    /** How many instructions have been begun. An EX and its subject count as one. */
    public long instructions() {
        return state.instructions;
    }

    /** How many of them were done in translated code. */
    public long translatedInstructions() {
        return executor.translatedInstructions();
    }

    /** The emulated clock: the time that the instructions stand for, and the time spent waiting. */
    public long microseconds() {
        return state.microseconds();
    }

    /** Moves the clock on while no instruction runs, as during a wait for a device. */
    public void idle(long microseconds) {
        state.idleMicroseconds += microseconds;
    }

    /**
     * Enters problem state at an address, with a zero program mask, so that the program can store only from one address
     * up to another. The 90/30 does this with the key, from 1 to 15, and the 9400 with its limits register. Set the
     * program's registers after this call. The relocation word of the key applies, and is zero in new storage.
     *
     * @param from a multiple of {@link Storage#KEY_BLOCK}
     * @param to rounded up to such a multiple
     */
    public void startProblemProgram(int entry, int key, int from, int to) {
        Storage storage = state.storage;
        if (key < 1 || key > 15 || from % Storage.KEY_BLOCK != 0 || to <= from || !storage.contains(from, to - from)) {
            throw new IllegalArgumentException(
                    String.format(Locale.ROOT, "key %d cannot protect %06X-%06X", key, from, to));
        }
        if (state.model == Model.UNIVAC_9400) {
            state.loadLimits(state.addressing.limitsOf(from, to + (-to & (Storage.KEY_BLOCK - 1))));
        } else {
            for (int block = 0; block < storage.size(); block += Storage.KEY_BLOCK) {
                if (block >= from && block < to) {
                    storage.setKeyByte(block, key << 4);
                } else if (storage.mayStore(key, block)) {
                    storage.setKeyByte(block, 0);
                }
            }
        }
        executor.forget();
        state.load(Psw.problem(entry).with(Field.KEY, key));
    }

    /** Runs at most so many instructions, up to the first SVC, program exception or breakpoint. No interrupt is taken. */
    public Stop run(long limit) {
        long start = instructions();
        Stop stop = null;
        while (stop == null) {
            long left = limit - (instructions() - start);
            stop = left > 0 ? runSlice(left) : LIMIT;
        }
        return stop;
    }

    /**
     * Runs at most so many instructions as the real machine would, with every interrupt going through its PSWs in low
     * storage. Only a halt, a breakpoint or something that is not emulated, stops it sooner.
     */
    public Stop runWithInterrupts(long limit) {
        long start = instructions();
        while (instructions() - start < limit) {
            takePendingInterrupts();
            Stop stop = runSlice(Math.min(limit - (instructions() - start), instructionsBeforeNextEvent()));
            if (stop instanceof Stop.ProgramCheck check) {
                interrupt(LowStorage.PROGRAM_OLD_PSW, check.exception().code());
            } else if (stop instanceof Stop.SupervisorCall call) {
                interrupt(LowStorage.SVC_OLD_PSW, call.number());
            } else if (stop != null) {
                return stop;
            }
        }
        return LIMIT;
    }

    private @Nullable Stop runSlice(long limit) {
        if (state.has(Field.EMULATION)) {
            return new Stop.Unsupported("A COMPATIBILITY MODE", state.address);
        }
        if (state.has(Field.MONITOR)) {
            return new Stop.Unsupported("MONITOR MODE", state.address);
        }
        long slice = Math.min(limit, Integer.MAX_VALUE);
        return breakpoints.isEmpty() ? executor.run(slice) : executor.run(slice, breakpoints);
    }

    /** The timer goes first, and its new PSW then decides whether input and output may interrupt. */
    private void takePendingInterrupts() {
        long now = microseconds();
        long milliseconds = now / Timer.PERIOD_MICROSECONDS;
        state.timer.step(milliseconds - timerMilliseconds);
        timerMilliseconds = milliseconds;
        if (state.has(Field.TIMER_ALLOWED) && state.timer.acceptInterrupt()) {
            interrupt(LowStorage.TIMER_OLD_PSW, 0);
        }
        if (state.has(Field.IO_ALLOWED) && state.channels.nextInterruptTime() <= now) {
            interrupt(LowStorage.IO_OLD_PSW, state.channels.acceptInterrupt());
        }
    }

    private long instructionsBeforeNextEvent() {
        long next = (timerMilliseconds + 1) * Timer.PERIOD_MICROSECONDS;
        if (state.has(Field.IO_ALLOWED)) {
            next = Math.min(next, state.channels.nextInterruptTime());
        }
        return Math.max(0, next - microseconds() - 1) / state.model.instructionMicroseconds() + 1;
    }

    private void interrupt(int oldPsw, int code) {
        state.storage.putDoubleword(
                oldPsw, state.psw().with(Field.INTERRUPTION_CODE, code).bits());
        state.load(new Psw(state.storage.getDoubleword(oldPsw + Long.BYTES)));
    }
}
