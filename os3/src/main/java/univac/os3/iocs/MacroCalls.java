package univac.os3.iocs;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import univac.cpu.Processor;
import univac.os3.data.DataManagement;
import univac.os3.program.StepFailure;
import univac.os3.program.SupervisorService;

/** The supervisor calls that the input and output macros make. */
public final class MacroCalls {
    private final Processor processor;
    private final DataManagement data;
    private final Supplier<SupervisorService> fileCall;
    private final Consumer<String> console;

    /** @param fileCall gives the step's one server of the FILE call */
    public MacroCalls(
            Processor processor, DataManagement data, Supplier<SupervisorService> fileCall, Consumer<String> console) {
        this.processor = processor;
        this.data = data;
        this.fileCall = fileCall;
        this.console = console;
    }

    /** The services, by SVC number. None of them keeps anything from one call to the next. */
    public Map<Integer, Supplier<SupervisorService>> byNumber() {
        return Map.ofEntries(
                call(0, program -> new PhysicalMacros(program, data).execute()),
                call(1, program -> new PhysicalMacros(program, data).await()),
                call(32, program -> new PhysicalMacros(program, data).readControlBlock()),
                call(38, program -> serve(program, Verb.OPEN)),
                call(39, program -> serve(program, Verb.CLOSE)),
                call(40, program -> serve(program, Verb.FEOV)),
                call(41, program -> serve(program, Verb.SETFL)),
                call(42, program -> serve(program, Verb.ENDFL)),
                call(49, program -> serve(program, Verb.CNTRL)),
                call(150, program -> serve(program, Verb.of(program.register(15)))));
    }

    private Map.Entry<Integer, Supplier<SupervisorService>> call(int number, Consumer<Requester> service) {
        return Map.entry(number, () -> caller -> service.accept(new Requester(caller, processor, console)));
    }

    private void serve(Requester program, Verb verb) {
        int address = program.address(1);
        FileTable table = FileTable.at(program, address)
                .orElseThrow(() -> new StepFailure(
                        "U955 %s NAMES ADDRESS %06X, WHERE THERE IS NO DTF OR CDIB".formatted(verb.title(), address)));
        new FileMacros(table, fileCall.get(), data).serve(verb);
    }
}
