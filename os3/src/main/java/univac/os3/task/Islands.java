package univac.os3.task;

import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalLong;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.codes.message.Message;
import univac.cpu.Processor;
import univac.cpu.ProgramException;
import univac.cpu.Psw;
import univac.os3.abi.Svc;
import univac.os3.checkpoint.NoCheckpoint;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;
import univac.os3.message.OperatorMessage;
import univac.os3.message.ProgramMessage;
import univac.os3.program.StepFailure;
import univac.os3.program.SupervisorService;

/** STXIT, EXIT and SETIME: the routines that a program has for its interruptions, and its timer. */
final class Islands {
    private static final int EXIT = 0x80;
    private static final int ATTACH = 0x40;
    private static final int SAVE_AREA_LENGTH = 72;
    private static final int WAIT = 1;
    private static final int SECONDS = 2;

    /** A program may not get round a cancellation by the operator or by a limit. */
    private static final List<Message> FINAL_MESSAGES =
            List.of(OperatorMessage.NO_REPLY, ProgramMessage.TIME_LIMIT, OperatorMessage.CANCELLED_BY_OPERATOR);

    /** By their codes, which go up in fours: timer, abnormal end, operator communication, program check. */
    private enum Kind {
        IT,
        AB,
        OC,
        PC
    }

    private record Island(int entry, int saveArea, int buffer, int length) {}

    private final Processor processor;
    private final Region region;
    private final JobServices job;
    private final Map<Kind, Island> attached = new EnumMap<>(Kind.class);

    /** The islands that have been entered and not left. None interrupts itself. */
    private final Map<Kind, Island> active = new EnumMap<>(Kind.class);

    private @Nullable Long due;
    private @Nullable StepFailure ending;
    private long waited;

    Islands(Processor processor, Region region, JobServices job) {
        this.processor = processor;
        this.region = region;
        this.job = job;
    }

    Map<Integer, SupervisorService> byNumber() {
        return Map.of(Svc.STXIT, unused -> attachOrExit());
    }

    boolean isInIslandCode() {
        return !active.isEmpty();
    }

    /** The clock's reading at which the timer's island code is to be entered. */
    OptionalLong due() {
        return due != null && isReady(Kind.IT) ? OptionalLong.of(due) : OptionalLong.empty();
    }

    /** The microseconds that the program has chosen to wait. They count against its limit, or it might never end. */
    long waited() {
        return waited;
    }

    /** Enters any island whose time has come, and gives the instructions after which to look again. */
    long interrupt(Runnable onEntry) {
        if (isReady(Kind.OC)) {
            job.support().takeMessage().ifPresent(message -> {
                deliver(message);
                onEntry.run();
            });
        }
        if (due == null || !isReady(Kind.IT)) {
            return Long.MAX_VALUE;
        }
        long left = due - job.support().microseconds();
        if (left > 0) {
            return left / processor.model().instructionMicroseconds() + 1;
        }
        due = null;
        enter(Kind.IT, 0);
        onEntry.run();
        return Long.MAX_VALUE;
    }

    /** Whether the program deals with the exception itself. */
    boolean takes(ProgramException exception) {
        boolean ready = isReady(Kind.PC);
        if (ready) {
            enter(Kind.PC, exception.code());
        }
        return ready;
    }

    /** Whether abnormal-end island code takes the failure. The message is typed first. */
    boolean takes(StepFailure failure) {
        String message = String.valueOf(failure.getMessage());
        if (ending != null || !isReady(Kind.AB) || FINAL_MESSAGES.stream().anyMatch(failure::is)) {
            return false;
        }
        message.lines().forEach(job::console);
        ending = failure;
        enter(
                Kind.AB,
                failure.reason()
                        .map(reason -> NumberUtils.toInt(StringUtils.substring(reason.number(), 1, 4)))
                        .orElse(0));
        return true;
    }

    void save(StateWriter out) {
        if (!active.isEmpty()) {
            throw new NoCheckpoint("THE PROGRAM IS IN ITS ISLAND CODE");
        }
        out.each(attached.entrySet(), entry -> {
            Island island = entry.getValue();
            out.text(entry.getKey().name()).number(island.entry()).number(island.saveArea());
            out.number(island.buffer()).number(island.length());
        });
        out.number(due == null ? -1 : Math.max(0, due - job.support().microseconds()));
    }

    void restore(StateReader in) {
        in.each(() -> attached.put(
                in.constant(Kind.class),
                new Island(in.integer(), in.integer(), in.integer(), in.integer(0, Region.ADDRESS_MASK))));
        long left = in.number(-1, Integer.MAX_VALUE * 1_000_000L);
        due = left < 0 ? null : job.support().microseconds() + left;
        job.support().acceptMessages(attached.containsKey(Kind.OC));
    }

    private boolean isReady(Kind kind) {
        return attached.containsKey(kind) && !active.containsKey(kind);
    }

    private void deliver(String message) {
        Island island = Objects.requireNonNull(attached.get(Kind.OC));
        region.store(island.buffer(), Ebcdic.encode(message, island.length()));
        enter(Kind.OC, Math.min(message.length(), island.length()));
    }

    /** The save area gets the PSW, and then R0 to R15. */
    private void enter(Kind kind, int code) {
        Island island = Objects.requireNonNull(attached.get(kind));
        Psw psw = processor.psw();
        ByteBuffer saved = ByteBuffer.allocate(SAVE_AREA_LENGTH)
                .putLong(psw.with(Psw.Field.INTERRUPTION_CODE, kind == Kind.PC ? code : 0)
                        .bits());
        for (int number = 0; number < 16; number++) {
            saved.putInt(processor.register(number));
        }
        region.store(island.saveArea(), saved.array());
        active.put(kind, island);
        processor.setRegister(0, code);
        processor.setRegister(15, island.entry());
        processor.loadPsw(psw.with(Psw.Field.ADDRESS, island.entry()));
    }

    private void attachOrExit() {
        int request = region.register(1) >>> 24;
        int function = request & ~0x0C;
        if (function != EXIT && function != ATTACH) {
            throw new StepFailure(ProgramMessage.WRONG_ISLAND_REQUEST, request);
        }
        Kind kind = Kind.values()[(request & 0x0C) / 4];
        if (function == EXIT) {
            exit(kind);
        } else {
            attach(kind, region.register(1) & Region.ADDRESS_MASK);
        }
    }

    private void attach(Kind kind, int address) {
        if (address == 0) {
            attached.remove(kind);
        } else {
            Island island = kind != Kind.OC
                    ? new Island(address, region.register(0), address, 0)
                    : new Island(
                            region.fetchWord(address) & Region.ADDRESS_MASK,
                            region.fetchWord(address + 4),
                            region.fetchWord(address + 8),
                            region.fetchWord(address + 12));
            region.checked(island.saveArea(), SAVE_AREA_LENGTH);
            region.checked(island.buffer(), island.length());
            attached.put(kind, island);
        }
        job.support().acceptMessages(attached.containsKey(Kind.OC));
    }

    private void exit(Kind kind) {
        Island island = active.remove(kind);
        if (island == null) {
            throw new StepFailure(ProgramMessage.EXIT_OUTSIDE_ISLAND, kind);
        }
        if (kind == Kind.AB) {
            throw new StepFailure(ProgramMessage.ISLAND_CODE_ENDED);
        }
        ByteBuffer saved = ByteBuffer.wrap(region.fetch(island.saveArea(), SAVE_AREA_LENGTH));
        ProgramStatus.restore(processor, new Psw(saved.getLong()));
        for (int number = 0; number < 16; number++) {
            processor.setRegister(number, saved.getInt());
        }
    }

    /** SETIME. Gives the microseconds to wait, if the program asks for that in place of the timer. */
    OptionalLong setTimer() {
        int options = region.register(0);
        if ((options & ~(WAIT | SECONDS)) != 0 || region.register(1) < 0) {
            throw new StepFailure(ProgramMessage.WRONG_INTERVAL);
        }
        long interval = region.register(1) * ((options & SECONDS) != 0 ? 1_000_000L : 1_000L);
        if ((options & WAIT) != 0) {
            return OptionalLong.of(interval);
        }
        due = interval == 0 ? null : job.support().microseconds() + interval;
        return OptionalLong.empty();
    }

    /** Waits until an island is to be entered. */
    void idle() {
        if (due != null && isReady(Kind.IT)) {
            sleep(Math.max(0, due - job.support().microseconds()));
        } else if (!isReady(Kind.OC) || !job.support().awaitMessage()) {
            throw new StepFailure(ProgramMessage.ENDLESS_YIELD);
        }
    }

    void sleep(long microseconds) {
        waited += microseconds;
        job.support().sleep(microseconds);
    }

    /** Whether the program has code that may take it out of a loop. Abnormal-end code never runs for a limit. */
    boolean mayInterrupt() {
        return attached.size() > (attached.containsKey(Kind.AB) ? 1 : 0);
    }
}
