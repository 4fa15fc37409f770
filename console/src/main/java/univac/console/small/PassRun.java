package univac.console.small;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import univac.console.process.CommandFailure;
import univac.console.process.Interrupt;
import univac.console.process.Keyboard;
import univac.cpu.Stop;
import univac.os3.debug.DebugTarget;
import univac.os3.debug.Debugger;
import univac.os3.module.LoadModule;
import univac.os3.program.StepFailure;
import univac.u9300.loading.AssembledProgram;
import univac.u9300.machine.Computer;
import univac.u9300.machine.DebuggedComputer;
import univac.u9300.machine.Halts;
import univac.u9300.machine.Key;
import univac.u9300.machine.Pass;
import univac.u9300.message.SmallMessage;

/** Works one machine through one pass: presses LOAD, runs it, and answers its halts until there is no more to do. */
final class PassRun implements Debugger.Desk {
    /** Ctrl-C is looked for after so many instructions. */
    private static final long SLICE = 200_000;

    /**
     * What all the passes of a command share.
     *
     * @param keyboard present when a person is at the terminal
     * @param limit the most instructions in a pass
     * @param showsKeys whether each key and each expected halt is told of
     */
    record Setting(
            PrintWriter screen, Optional<Keyboard> keyboard, Interrupt interrupt, long limit, boolean showsKeys) {}

    private final Setting setting;
    private final Computer computer;
    private final DebugTarget target;
    private final Debugger debugger = new Debugger();
    private final Optional<HaltPrompt> prompt;
    private final List<Pass.Answer> answers;
    private final Deque<Key> keys;

    /** Whether a normal end is the end of the pass, as it is when a command and not a person has stacked the cards. */
    private final boolean stacked;

    private boolean hadError;
    private boolean abandoned;

    /** @param keys those from the command line, for the halts that the pass does not expect */
    PassRun(Setting setting, Computer computer, List<Pass.Answer> answers, Deque<Key> keys, boolean stacked) {
        this.setting = setting;
        this.computer = computer;
        this.answers = new ArrayList<>(answers);
        this.keys = keys;
        this.stacked = stacked;
        target = new DebuggedComputer(computer);
        prompt = setting.keyboard().map(keyboard -> new HaltPrompt(keyboard, setting.screen(), computer, debugger));
    }

    /** Gives the debugger its commands, and the program's names and lines if this project's assembler made it. */
    void debug(List<String> commands, Optional<AssembledProgram> program) {
        commands.forEach(debugger::prepare);
        LoadModule unknown = new LoadModule("", 0, 0, List.of(), List.of(), List.of(), List.of());
        try {
            debugger.begin(
                    target,
                    program.map(AssembledProgram::module).orElse(unknown),
                    program.map(AssembledProgram::origin).orElse(0),
                    this);
        } catch (StepFailure wrong) {
            throw new CommandFailure(String.valueOf(wrong.getMessage()));
        }
        prompt.ifPresent(person -> debugger.attend());
    }

    /** Presses LOAD, and tells whether the run came to a normal end with no error on the way. */
    boolean load() {
        boolean normal = false;
        Optional<Key> key = Optional.of(Key.Plain.LOAD);
        while (key.isPresent()) {
            if (setting.showsKeys()) {
                tell("  press " + key.get());
            }
            Optional<String> refusal = computer.press(key.get());
            refusal.ifPresent(this::tell);
            if (!computer.isRunning()) {
                normal &= refusal.isEmpty();
                key = unexpected(Optional.empty());
                continue;
            }
            Stop stop = run();
            if (!(stop instanceof Stop.Halt || stop instanceof Stop.ProgramCheck)) {
                return stop instanceof Stop.SupervisorCall && !hadError;
            }
            normal = stop instanceof Stop.Halt halt && Halts.isNormalEnd(halt.display());
            hadError |= stop instanceof Stop.ProgramCheck;
            key = answer(stop, normal);
        }
        return normal && !hadError;
    }

    /** Whether the operator has stopped the run, so that nothing more should be loaded. */
    boolean isAbandoned() {
        return abandoned || setting.interrupt().hasCome();
    }

    /** The debugger's EXIT comes back as a supervisor call. */
    private Stop run() {
        long end = target.instructions() + setting.limit();
        while (!isAbandoned() && target.instructions() < end) {
            Stop stop = debugger.run(target, Math.min(SLICE, end - target.instructions()));
            if (!(stop instanceof Stop.Limit) && !abandoned) {
                return stop;
            }
        }
        String cause = isAbandoned() ? "BY THE OPERATOR" : "AFTER " + setting.limit() + " INSTRUCTIONS (--limit)";
        tell(SmallMessage.STOPPED.line(cause, target.address()));
        return new Stop.Limit();
    }

    private Optional<Key> answer(Stop stop, boolean normal) {
        int display = stop instanceof Stop.Halt halt ? halt.display() : -1;
        Optional<Key> expected = Pass.takeAnswer(answers, display);
        boolean routine = stacked && (normal || expected.isPresent());
        if (!routine || setting.showsKeys()) {
            tell((setting.showsKeys() ? "  " : "") + computer.describe(stop));
        }
        if (expected.isPresent() || (stacked && normal)) {
            return expected;
        }
        if (normal) {
            return unexpected(Optional.<Key>of(Key.Plain.LOAD)
                    .filter(load -> computer.units().reader().hasPunchedCards()));
        }
        return unexpected(Optional.<Key>of(Key.Plain.START).filter(start -> stop instanceof Stop.Halt));
    }

    private Optional<Key> unexpected(Optional<Key> usual) {
        return Optional.ofNullable(keys.poll()).or(() -> prompt.flatMap(person -> person.nextKey(usual)));
    }

    @Override
    public void tell(String line) {
        setting.screen().println(line);
    }

    @Override
    public void print(String line) {
        tell(line);
    }

    @Override
    public void waitWhile(BooleanSupplier halted) {
        if (prompt.isPresent() && !prompt.get().debugWhile(halted)) {
            abandoned = true;
            debugger.obey("EXIT");
        }
    }
}
