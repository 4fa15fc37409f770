package univac.sortmerge.subroutine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import univac.os3.checkpoint.NoCheckpoint;
import univac.os3.checkpoint.StateWriter;
import univac.os3.module.ObjectModule;
import univac.os3.module.ObjectModuleFormat;
import univac.os3.module.SourceMap;
import univac.os3.program.Caller;
import univac.os3.program.OwnCode;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;
import univac.os3.program.SupervisorService;
import univac.sortmerge.message.SortMessage;
import univac.sortmerge.step.Faults;
import univac.sortmerge.step.Linkage;

/** The SORT call, which the sort common module makes for the macros. The package univac.os3.abi lists its requests. */
public final class SortService implements SupervisorService {
    private static final int OPEN = 1;
    private static final int RELEASE = 2;
    private static final int SORT = 3;
    private static final int RETURN = 4;
    private static final int MERGE_RELEASE = 5;
    private static final int MERGE_RETURN = 6;
    private static final int CLOSE = 7;

    private static final int ADDRESS = 0xFF_FFFF;

    private static final int FILE_REGISTER = 10;
    private static final int RETURN_REGISTER = 14;

    /** The common module: SVC 135 and BR 14, and then an SVC 26 for a step that ends with its estimate. */
    private static final byte[] COMMON_MODULE = {0x0A, (byte) Linkage.SVC, 0x07, (byte) 0xFE, 0x0A, 26};

    private static final int END_OF_STEP = 4;

    /** Each may hold 32 MiB of the host's memory. */
    private static final int MOST_OPEN = 10;

    /** A sort that is open, and the address of its table. */
    private record Opened(int address, OpenSort sort) {}

    /** The newest is first. A COBOL sort's procedure may call a program that has a sort of its own. */
    private final Deque<Opened> sorts = new ArrayDeque<>();

    private final int[] registers = new int[16];
    private @Nullable Step step;
    private @Nullable OwnCode program;
    private boolean busy;
    private boolean withholding;

    /** The stored form of SG$ORT, whose entry point is MR$ORT. */
    public static byte[] commonModule() {
        return ObjectModuleFormat.write(new ObjectModule(
                "SG$ORT",
                COMMON_MODULE.length,
                0,
                List.of(new ObjectModule.Text(0, COMMON_MODULE)),
                List.of(new ObjectModule.Definition("SG$ORT", 0), new ObjectModule.Definition("MR$ORT", 0)),
                List.of(),
                List.of(),
                SourceMap.NONE));
    }

    @Override
    public void begin(Step ownStep, OwnCode ownProgram) {
        step = ownStep;
        program = ownProgram;
    }

    /** Own code may change any register, so the caller's are kept here meanwhile, and the results are put with them. */
    @Override
    public void call(Caller caller) {
        if (busy) {
            throw new StepFailure(SortMessage.CALLED_BY_OWN_CODE);
        }
        for (int number = 0; number < registers.length; number++) {
            registers[number] = caller.register(number);
        }
        busy = true;
        withhold(false);
        try {
            serve(registers[0], registers[1] & ADDRESS);
        } catch (StepFailure failure) {
            Faults.flagFailure(Objects.requireNonNull(step));
            throw failure;
        } finally {
            busy = false;
            Objects.requireNonNull(step).setSorting(!sorts.isEmpty());
        }
        for (int number = 0; number < registers.length; number++) {
            caller.setRegister(number, registers[number]);
        }
    }

    @Override
    public void checkpoint(StateWriter out) {
        if (!sorts.isEmpty()) {
            throw new NoCheckpoint("A SORT IS UNDER WAY");
        }
    }

    @Override
    public void endStep() {
        while (!sorts.isEmpty()) {
            sorts.pop().sort().close();
        }
    }

    private void serve(int request, int address) {
        switch (request) {
            case OPEN -> open(address);
            case RELEASE -> {
                present().release(address);
                registers[1] = address;
            }
            case SORT -> {
                present().endInput();
                goTo(Entry.OUT);
            }
            case RETURN -> deliver(present().giveBack());
            case MERGE_RELEASE -> present().addInput(registers[FILE_REGISTER], address);
            case MERGE_RETURN -> {
                int winner = present().merge(address);
                registers[FILE_REGISTER] =
                        winner == 0 ? registers[FILE_REGISTER] : present().winningFile();
                boolean deleted = present().isWinnerDeleted();
                deliver(winner);
                if (deleted) {
                    registers[0] = 0;
                    withhold(true);
                }
            }
            case CLOSE -> close(address);
            default -> throw new StepFailure(SortMessage.UNKNOWN_REQUEST, request);
        }
    }

    private void withhold(boolean wanted) {
        if (wanted != withholding) {
            withholding = wanted;
            Objects.requireNonNull(program).withholdOutput(wanted);
        }
    }

    private void open(int address) {
        close(address);
        if (sorts.size() == MOST_OPEN) {
            throw new StepFailure(SortMessage.TOO_MANY_SORTS, MOST_OPEN);
        }
        OwnCode storage = Objects.requireNonNull(program);
        OpenSort sort = new OpenSort(Objects.requireNonNull(step), storage, new ParameterTable(storage, address));
        sorts.push(new Opened(address, sort));
        if (!sort.estimate()) {
            registers[0] = 2;
            registers[RETURN_REGISTER] = registers[15] + END_OF_STEP;
        } else {
            boolean resumed = sort.resume();
            registers[0] = resumed ? 1 : 0;
            goTo(resumed ? Entry.OUT : Entry.IN);
        }
    }

    /** A sort that goes to its FIN is over. One with no such address stays open, to give its end again. */
    private void deliver(int record) {
        registers[0] = record;
        registers[1] = record;
        if (record == 0 && goTo(Entry.FIN)) {
            sorts.pop().sort().close();
        }
    }

    /** Gives false for an address of 0, which leaves the caller to go on after its call. */
    private boolean goTo(Entry entry) {
        int address = present().table().value(entry);
        if (address != 0) {
            registers[RETURN_REGISTER] = address;
        }
        return address != 0;
    }

    /** Ends the sort of this table, with any that were opened after it. */
    private void close(int address) {
        while (sorts.stream().anyMatch(opened -> opened.address() == address)) {
            sorts.pop().sort().close();
        }
    }

    private OpenSort present() {
        if (sorts.isEmpty()) {
            throw new StepFailure(SortMessage.NO_SORT_OPEN);
        }
        return sorts.getFirst().sort();
    }
}
