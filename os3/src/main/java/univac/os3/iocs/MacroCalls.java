package univac.os3.iocs;

import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import univac.cpu.Processor;
import univac.os3.abi.Svc;
import univac.os3.checkpoint.StateWriter;
import univac.os3.data.DataManagement;
import univac.os3.data.OpenFiles;
import univac.os3.message.FileMessage;
import univac.os3.message.ProgramMessage;
import univac.os3.program.Caller;
import univac.os3.program.OwnCode;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;
import univac.os3.program.SupervisorService;

/** The supervisor calls that the input and output macros make during one step. */
public final class MacroCalls {
    /** A looping channel program is slow on the host and uses none of the job's processor time, so they are counted. */
    private static final int MOST_LOOPS = 10;

    private final Processor processor;
    private final DataManagement data;
    private final OpenFiles files;
    private final Step step;
    private final SectorMacros sectors;
    private @Nullable OwnCode code;
    private int loops;
    private boolean hasWithheld;

    /** Shares the step's one server of the FILE call. */
    public MacroCalls(Processor processor, DataManagement data, SupervisorService fileCall, Step step) {
        this.processor = processor;
        this.data = data;
        files = OpenFiles.of(fileCall, data);
        this.step = step;
        sectors = new SectorMacros(data);
    }

    public Map<Integer, Supplier<SupervisorService>> byNumber() {
        return Map.ofEntries(
                call(Svc.EXCP, this::execute),
                call(Svc.WAIT, program -> new PhysicalMacros(program, data).await()),
                call(Svc.RDFCB, program -> new PhysicalMacros(program, data).readControlBlock()),
                call(Svc.ALLOC, program -> new SpaceMacros(program, data).allocate()),
                call(Svc.EXTEND, program -> new SpaceMacros(program, data).extend()),
                call(Svc.SCRTCH, program -> new SpaceMacros(program, data).scratch()),
                call(Svc.OBTAIN, program -> new SpaceMacros(program, data).obtain()),
                call(Svc.OPEN, program -> serve(program, Verb.OPEN)),
                call(Svc.CLOSE, program -> serve(program, Verb.CLOSE)),
                call(Svc.FEOV, program -> serve(program, Verb.FEOV)),
                call(Svc.SETFL, program -> serve(program, Verb.SETFL)),
                call(Svc.ENDFL, program -> serve(program, Verb.ENDFL)),
                call(Svc.CNTRL, program -> serve(program, Verb.CNTRL)),
                call(Svc.MACRO, program -> serve(program, Verb.of(program.register(15)))),
                call(Svc.ERRO_RETURN, sectors::resume),
                call(Svc.FILE_LINK, program -> sectors.serveLink(program, Objects.requireNonNull(code))));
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

    /** A program that turns from writing to reading or closing has done with the record that a merge deleted. */
    private boolean isWithheld(Requester program, Verb verb) {
        boolean withheld = program.caller().isOutputWithheld() && verb.isOutput();
        if (hasWithheld && (verb.isInput() || verb == Verb.CLOSE)) {
            Objects.requireNonNull(code).withholdOutput(false);
            hasWithheld = false;
        }
        hasWithheld |= withheld;
        return withheld;
    }

    private void serve(Requester program, Verb verb) {
        if (isWithheld(program, verb)) {
            return;
        }
        int address = program.address(1);
        Optional<FileTable> table = FileTable.at(program, address);
        if (table.isPresent()) {
            new FileMacros(table.get(), files, data, Objects.requireNonNull(code)).serve(verb);
            return;
        }
        sectors.serve(
                SectorTable.at(program, address)
                        .orElseThrow(() -> new StepFailure(FileMessage.NO_FILE_TABLE, verb.title(), address)),
                verb,
                program.address(0),
                Objects.requireNonNull(code));
    }
}
