package univac.os3.iocs;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import univac.cpu.Processor;
import univac.os3.checkpoint.StateWriter;
import univac.os3.data.DataManagement;
import univac.os3.message.FileMessage;
import univac.os3.message.ProgramMessage;
import univac.os3.program.Caller;
import univac.os3.program.OwnCode;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;
import univac.os3.program.SupervisorService;

/** The supervisor calls that the input and output macros make during one step. */
public final class MacroCalls {
    /** Each takes the host a long time, and the processor none. */
    private static final int MOST_LOOPS = 10;

    private final Processor processor;
    private final DataManagement data;
    private final SupervisorService fileCall;
    private final Step step;
    private final SectorMacros sectors;
    private @Nullable OwnCode code;
    private int loops;

    /** Shares the step's one server of the FILE call. */
    public MacroCalls(Processor processor, DataManagement data, SupervisorService fileCall, Step step) {
        this.processor = processor;
        this.data = data;
        this.fileCall = fileCall;
        this.step = step;
        sectors = new SectorMacros(data);
    }

    public Map<Integer, Supplier<SupervisorService>> byNumber() {
        return Map.ofEntries(
                call(0, this::execute),
                call(1, program -> new PhysicalMacros(program, data).await()),
                call(32, program -> new PhysicalMacros(program, data).readControlBlock()),
                call(38, program -> serve(program, Verb.OPEN)),
                call(39, program -> serve(program, Verb.CLOSE)),
                call(40, program -> serve(program, Verb.FEOV)),
                call(41, program -> serve(program, Verb.SETFL)),
                call(42, program -> serve(program, Verb.ENDFL)),
                call(49, program -> serve(program, Verb.CNTRL)),
                call(150, program -> serve(program, Verb.of(program.register(15)))),
                call(151, sectors::resume));
    }

    private Map.Entry<Integer, Supplier<SupervisorService>> call(int number, Consumer<Requester> work) {
        SupervisorService service = new SupervisorService() {
            @Override
            public void call(Caller caller) {
                work.accept(new Requester(caller, processor, step));
            }

            @Override
            public void begin(Step unused, OwnCode program) {
                code = program;
            }

            @Override
            public void checkpoint(StateWriter out) {
                sectors.allowCheckpoint();
            }

            @Override
            public void endStep() {
                sectors.endStep();
            }
        };
        return Map.entry(number, () -> service);
    }

    private void execute(Requester program) {
        if (new PhysicalMacros(program, data).execute().looped() && ++loops > MOST_LOOPS) {
            throw new StepFailure(ProgramMessage.LOOP_LIMIT, MOST_LOOPS);
        }
    }

    private void serve(Requester program, Verb verb) {
        int address = program.address(1);
        Optional<FileTable> table = FileTable.at(program, address);
        if (table.isPresent()) {
            new FileMacros(table.get(), fileCall, data, Objects.requireNonNull(code)).serve(verb);
            return;
        }
        sectors.serve(
                SectorTable.at(program, address)
                        .orElseThrow(() -> new StepFailure(FileMessage.NO_FILE_TABLE, verb.title(), address)),
                verb);
    }
}
