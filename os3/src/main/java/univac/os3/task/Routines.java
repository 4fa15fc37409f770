package univac.os3.task;

import java.util.function.Predicate;
import java.util.function.Supplier;
import univac.cpu.Processor;
import univac.cpu.Psw;
import univac.cpu.Stop;
import univac.os3.message.ProgramMessage;
import univac.os3.program.OwnCode;
import univac.os3.program.StepFailure;

/** Calls routines of a task's program, and then leaves the program to go on from where it was. */
final class Routines implements OwnCode {
    /** A routine may ask the system for something that calls another. */
    private static final int DEEPEST = 20;

    private final Processor processor;
    private final Region region;
    private final Phases phases;
    private final Supplier<Stop> run;
    private final Predicate<Stop> serve;
    private int conditionCode;
    private int depth;

    /**
     * Uses a task's own two steps.
     *
     * @param run runs the program to its next stop
     * @param serve deals with a stop, and gives whether the program goes on
     */
    Routines(Processor processor, Region region, Phases phases, Supplier<Stop> run, Predicate<Stop> serve) {
        this.processor = processor;
        this.region = region;
        this.phases = phases;
        this.run = run;
        this.serve = serve;
    }

    @Override
    public int origin() {
        return Region.START;
    }

    @Override
    public int end() {
        return processor.storage().size() - Task.SAVE_AREA_LENGTH;
    }

    @Override
    public int call(int entry, int returnsFrom, int returnsTo) {
        if (depth == DEEPEST) {
            throw new StepFailure(ProgramMessage.ROUTINES_TOO_DEEP, DEEPEST, entry & Region.ADDRESS_MASK);
        }
        depth++;
        try {
            return runToReturn(entry, returnsFrom, returnsTo);
        } finally {
            depth--;
        }
    }

    private int runToReturn(int entry, int returnsFrom, int returnsTo) {
        Psw interrupted = processor.psw();
        processor.loadPsw(interrupted.with(Psw.Field.ADDRESS, entry & Region.ADDRESS_MASK));
        while (true) {
            Stop stop = run.get();
            if (stop instanceof Stop.SupervisorCall call
                    && call.address() >= returnsFrom
                    && call.address() < returnsTo) {
                conditionCode = processor.psw().get(Psw.Field.CONDITION_CODE);
                processor.loadPsw(interrupted);
                return call.address();
            }
            if (!serve.test(stop)) {
                throw new StepFailure(ProgramMessage.OWN_CODE_ENDED_STEP, entry & Region.ADDRESS_MASK);
            }
        }
    }

    @Override
    public void withholdOutput(boolean withheld) {
        region.withholdOutput(withheld);
    }

    @Override
    public int conditionCode() {
        return conditionCode;
    }

    @Override
    public boolean defines(String name) {
        return phases.defines(name);
    }

    /** Whether a routine has been called and has not returned. */
    boolean isInRoutine() {
        return depth > 0;
    }

    @Override
    public int register(int number) {
        return region.register(number);
    }

    @Override
    public void setRegister(int number, int value) {
        region.setRegister(number, value);
    }

    @Override
    public byte[] fetch(int address, int length) {
        return region.fetch(address, length);
    }

    @Override
    public void store(int address, byte[] bytes) {
        region.store(address, bytes);
    }

    @Override
    public int fetchWord(int address) {
        return region.fetchWord(address);
    }

    @Override
    public void storeWord(int address, int value) {
        region.storeWord(address, value);
    }
}
