package univac.os3.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.cpu.Processor;
import univac.cpu.Stop;
import univac.os3.message.DebuggerMessage;
import univac.os3.module.LoadModule;
import univac.os3.program.StepFailure;

/** One job's debugger. Until it is given a command, it runs the job's programs at their full speed. */
public final class Debugger {
    private static final int EOJ = 26;
    private static final String START = "THE START";
    private static final Stop LIMIT = new Stop.Limit();

    /** A trace is slow, so after this many stops the supervisor is given its turn. */
    private static final int MOST_STOPS = 100;

    /** The job's side of a debugged step. */
    public interface Desk {
        /** Types a line on the console. */
        void tell(String line);

        /** Prints a line on the job's printer. */
        void print(String line);

        /** Keeps the job from the processor for as long as it is halted. */
        void waitWhile(BooleanSupplier halted);
    }

    private record Loaded(DebugTarget processor, LoadModule module, int origin, Desk desk) {}

    private @Nullable Loaded loaded;
    private @Nullable Program indexed;
    private @Nullable Session session;

    /** Whether the operator has already seen the failure that ends the program. */
    private boolean lookedAt;

    /** Whether an operator has taken the job in hand. Each of its programs then halts before it starts. */
    private boolean attached;

    private boolean starting;

    private final List<String> script = new ArrayList<>();

    /** The instruction at which the points were last tried, so that going on from a halt does not try them again. */
    private long triedCount = -1;

    private int triedAddress;

    /** The operator takes the job in hand, and it halts at the next instruction of a program. */
    public void attach() {
        attached = true;
        if (loaded != null) {
            session(loaded).haltFor = "DEBUG";
        }
    }

    /** From now on there is an operator for a halt to wait for. Unlike {@link #attach}, this halts nothing. */
    @API(status = API.Status.INTERNAL)
    public void attend() {
        attached = true;
    }

    /** Whether it has been given anything to do in the present program. */
    @API(status = API.Status.INTERNAL)
    public boolean hasCommands() {
        return session != null;
    }

    public boolean isAttached() {
        return attached;
    }

    /** Removes all the points, and lets the job run on by itself. */
    public void detach() {
        attached = false;
        if (session != null) {
            session.halted = false;
        }
        endSession();
    }

    /** Does an operator's command, and gives the lines that it shows. Throws {@link BadCommand}. */
    public List<String> obey(String command) {
        Loaded program = loaded;
        if (program == null) {
            throw new BadCommand("THE JOB IS NOT RUNNING A LINKED PROGRAM NOW");
        }
        Session current = session(program);
        List<String> lines = new ArrayList<>();
        current.out = lines::add;
        try {
            current.obey(command);
        } finally {
            current.out = this::show;
        }
        return lines;
    }

    /** A command from a deck, to be done before the first instruction of the next program. */
    public void prepare(String command) {
        script.add(command);
    }

    /** The deck's commands for which no program has come. */
    public List<String> unused() {
        return List.copyOf(script);
    }

    /** A program is in storage, ready to start. */
    public void begin(Processor processor, LoadModule module, int origin, Desk desk) {
        begin(new MainProcessor(processor), module, origin, desk);
    }

    /** The same, on a processor of any kind. */
    @API(status = API.Status.INTERNAL)
    public void begin(DebugTarget processor, LoadModule module, int origin, Desk desk) {
        loaded = new Loaded(processor, module, origin, desk);
        indexed = null;
        lookedAt = false;
        triedCount = -1;
        for (String command : script) {
            try {
                show(DebuggerMessage.COMMAND_OBEYED.line(command.strip()));
                session(loaded).obey(command);
            } catch (BadCommand fault) {
                throw new StepFailure(DebuggerMessage.COMMAND_WRONG, command.strip(), fault.getMessage());
            }
        }
        if (attached) {
            // A compiled program first gives its items their values.
            Session current = session(loaded);
            boolean prologue =
                    current.program.hasStatements() && !current.program.startsStatement(current.program.here());
            current.statements = prologue ? 1 : 0;
            current.haltFor = prologue ? "" : START;
            starting = prologue;
        }
    }

    /** Lets the operator look at a program that has failed, before its job is cancelled. */
    public void postmortem(StepFailure failure) {
        if (attached && loaded != null && !lookedAt) {
            String.valueOf(failure.getMessage()).lines().forEach(this::show);
            lastLook(loaded, DebuggerMessage.LAST_LOOK.line());
        }
    }

    /**
     * Halts a failed program at the start of its statement. Gives whether it is to go on from where it then stands, because
     * the operator has changed something.
     */
    @API(status = API.Status.INTERNAL)
    public boolean offerRetry(StepFailure failure, FailedStatement statement) {
        Loaded program = loaded;
        if (!attached || program == null) {
            return false;
        }
        Session current = session(program);
        String.valueOf(failure.getMessage()).lines().forEach(this::show);
        current.program.sourceText(statement.address()).ifPresent(text -> show("     " + text));
        statement.unwind().run();
        current.program.jump(statement.address());
        current.failed = true;
        current.mended = false;
        boolean goesOn = lastLook(program, DebuggerMessage.MAY_RETRY.line()) && (current.mended || current.exiting);
        current.failed = false;
        triedCount = current.program.processor.instructions();
        triedAddress = current.program.here();
        lookedAt = !goesOn;
        return goesOn;
    }

    /** Where the program has got to, if one is in storage. */
    @API(status = API.Status.INTERNAL)
    public Optional<NextInstruction> nextInstruction() {
        return Optional.ofNullable(loaded).map(program -> program(program).nextInstruction());
    }

    /** Gives false if the job is cancelled meanwhile. */
    private boolean lastLook(Loaded program, String invitation) {
        show(invitation);
        try {
            awaitOperator(session(program), program.desk());
            return true;
        } catch (StepFailure cancelled) {
            show(DebuggerMessage.LAST_LOOK_OVER.line());
            return false;
        }
    }

    public void end() {
        endSession();
        loaded = null;
        indexed = null;
        script.clear();
    }

    /** As {@link Processor#run}, but it deals with breakpoints and watches itself. */
    public Stop run(Processor processor, long limit) {
        return session == null ? processor.run(limit) : run(session.program.processor, limit);
    }

    /** The same, on a processor of any kind. */
    @API(status = API.Status.INTERNAL)
    public Stop run(DebugTarget processor, long limit) {
        long end = processor.instructions() + limit;
        for (int stops = 0; session != null; stops++) {
            Session current = session;
            beforeInstruction(current);
            long left = end - processor.instructions();
            if (current.exiting) {
                return new Stop.SupervisorCall(EOJ, current.program.here());
            }
            if (left <= 0 || stops == MOST_STOPS) {
                return LIMIT;
            }
            boolean singly = current.steps > 0 || current.statements > 0 || current.trace != Session.Trace.OFF;
            Stop stop = processor.run(singly ? 1 : left);
            if (stop instanceof Stop.Watch watch) {
                act(
                        current,
                        point -> point.watches(watch.stored()),
                        "STORED BY " + current.program.place(watch.address()));
            } else if (!(stop instanceof Stop.Breakpoint || stop instanceof Stop.Limit)) {
                return stop;
            }
        }
        return processor.run(end - processor.instructions());
    }

    private void beforeInstruction(Session current) {
        Program program = current.program;
        int address = program.here();
        boolean fresh = program.processor.instructions() != triedCount || address != triedAddress;
        if (fresh) {
            boolean moved = triedCount >= 0;
            if (moved && current.steps > 0 && --current.steps == 0) {
                current.haltFor = "STEP";
            }
            if (moved && current.statements > 0 && program.startsStatement(address) && --current.statements == 0) {
                current.haltFor = starting ? START : "NEXT";
            }
            act(current, point -> point.length == 0 && point.address == address, "");
        }
        if (!current.haltFor.isEmpty()) {
            halt(current);
        }
        triedCount = program.processor.instructions();
        triedAddress = program.here();
        if (fresh) {
            trace(current);
        }
    }

    private void trace(Session current) {
        Program program = current.program;
        int address = program.here();
        if (current.trace != Session.Trace.OFF && program.startsStatement(address)) {
            program.statement(address).ifPresent(this::show);
        }
        if (current.trace == Session.Trace.INSTRUCTIONS) {
            show("   " + program.instruction(address));
        }
    }

    /** A point whose command fails halts the program, so that nothing is missed. */
    private void act(Session current, Predicate<Point> reached, String cause) {
        for (Point point : List.copyOf(current.points.values())) {
            try {
                if (reached.test(point) && point.isDue()) {
                    if (!cause.isEmpty()) {
                        show(cause);
                    }
                    point.actions.forEach(Runnable::run);
                }
            } catch (BadCommand fault) {
                show(DebuggerMessage.COMMAND_WRONG.line(point.title, fault.getMessage()));
                current.haltFor = "AN ERROR";
            }
        }
    }

    /** With no operator to wait for, a halt is a snapshot of the registers. */
    private void halt(Session current) {
        List<String> where = current.where();
        show(DebuggerMessage.HALTED.line(attached ? "HALTED" : "SNAPSHOT", current.haltFor, where.get(0)));
        where.stream().skip(1).forEach(this::show);
        current.haltFor = "";
        starting = false;
        current.steps = 0;
        current.statements = 0;
        if (attached && loaded != null) {
            awaitOperator(current, loaded.desk());
        } else {
            current.views.registers().forEach(this::show);
        }
    }

    private static void awaitOperator(Session current, Desk desk) {
        current.halted = true;
        desk.waitWhile(() -> current.halted);
    }

    private void show(String line) {
        if (loaded != null && attached) {
            loaded.desk().tell(line);
        } else if (loaded != null) {
            loaded.desk().print(line);
        }
    }

    private Session session(Loaded program) {
        if (session == null) {
            session = new Session(program(program), this::show);
        }
        return session;
    }

    /** Sorting its statements takes time, so it is done only for someone who looks. */
    private Program program(Loaded inStorage) {
        if (indexed == null) {
            indexed = new Program(inStorage.processor(), inStorage.module(), inStorage.origin());
        }
        return indexed;
    }

    private void endSession() {
        if (session != null) {
            session.points.clear();
            session.trace = Session.Trace.OFF;
            session.plant();
            session = null;
        }
    }
}
