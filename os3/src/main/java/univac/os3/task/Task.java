package univac.os3.task;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import univac.codes.Ebcdic;
import univac.cpu.Processor;
import univac.cpu.Psw;
import univac.cpu.Stop;
import univac.cpu.Storage;
import univac.jcl.Option;
import univac.os3.module.LoadModule;
import univac.os3.program.StepFailure;
import univac.os3.program.SupervisorService;

/** One run of a load module. */
public final class Task {
    private static final int EOJ = 26;
    private static final int ICAM = 9;
    private static final int KEY = 1;
    private static final int SAVE_AREA_LENGTH = 72;

    /** Where the program returns to. It is in low storage, so that the program cannot spoil it. */
    private static final int EXIT = Region.START - 2;

    private static final byte[] EXIT_CODE = {0x0A, EOJ};

    /** The supervisor's own work, which also brings a loop of calls to the time limit soon. */
    private static final int SVC_MICROSECONDS = 200;

    private final Processor processor;
    private final LoadModule module;
    private final JobServices job;
    private final Set<Option> options;
    private final Region region;
    private final Map<Integer, Supplier<SupervisorService>> registered;
    private final Map<Integer, SupervisorService> services;
    private final long instructionsBefore;
    private long calls;

    /** @param registered the services beyond the supervisor's own, by SVC number */
    public Task(
            Processor processor,
            LoadModule module,
            JobServices job,
            Set<Option> options,
            Map<Integer, Supplier<SupervisorService>> registered) {
        this.processor = processor;
        this.module = module;
        this.job = job;
        this.options = options;
        this.registered = registered;
        region = new Region(processor);
        services = new HashMap<>(new SupervisorCalls(region, module, job).byNumber());
        instructionsBefore = processor.instructions();
    }

    /**
     * Loads the program and runs it to its end.
     *
     * @param allowance the processor time that the job has left, in microseconds
     * @throws StepFailure when it ends abnormally; the message may have several lines
     */
    public void run(long allowance) {
        load();
        try {
            while (serve(processor.run(instructionsWithin(allowance)))) {
                processor.idle(SVC_MICROSECONDS);
                calls++;
            }
        } catch (StepFailure failure) {
            if (options.stream().anyMatch(Option::asksForDump)) {
                new Dump(processor, module, job.printer()).print(failure, options);
            }
            throw failure;
        } finally {
            services.values().forEach(SupervisorService::endStep);
        }
    }

    /** The processor time used so far, in microseconds. */
    public long microseconds() {
        return (processor.instructions() - instructionsBefore)
                        * processor.model().instructionMicroseconds()
                + calls * SVC_MICROSECONDS;
    }

    private long instructionsWithin(long allowance) {
        return (allowance - microseconds()) / processor.model().instructionMicroseconds();
    }

    private void load() {
        Storage storage = processor.storage();
        int saveArea = storage.size() - SAVE_AREA_LENGTH;
        if (module.length() > saveArea - Region.START) {
            throw new StepFailure("U914 PROGRAM %s NEEDS %d BYTES, BUT THE %s HAS ROOM FOR %d"
                    .formatted(module.name(), module.length(), processor.model().title(), saveArea - Region.START));
        }
        storage.fill(0, storage.size(), 0);
        storage.write(EXIT, EXIT_CODE);
        storage.write(Region.START, module.image(Region.START));
        storage.write(saveArea, Ebcdic.encode("MAIN"));

        int entry = Region.START + module.entryOffset();
        processor.startProblemProgram(entry, KEY, Region.START, storage.size());
        int mask = options.stream().mapToInt(Option::programMask).sum();
        processor.loadPsw(processor.psw().with(Psw.Field.PROGRAM_MASK, mask));
        for (int number = 0; number < 16; number++) {
            processor.setRegister(number, 0);
            processor.setFloatingRegister(number % 4 * 2, 0);
        }
        processor.setRegister(13, saveArea);
        processor.setRegister(14, EXIT);
        processor.setRegister(15, entry);
    }

    /** Whether the program goes on. */
    private boolean serve(Stop stop) {
        if (stop instanceof Stop.SupervisorCall call) {
            try {
                return call(call.number());
            } catch (StepFailure failure) {
                throw failure(String.valueOf(failure.getMessage()), call.address(), List.of());
            }
        }
        if (stop instanceof Stop.ProgramCheck check) {
            Postmortem postmortem = new Postmortem(processor, module, check.address());
            throw failure(
                    "U910 " + check.exception().title() + " EXCEPTION",
                    check.address(),
                    postmortem.explain(check.exception()));
        }
        int address = processor.psw().get(Psw.Field.ADDRESS);
        if (stop instanceof Stop.Limit) {
            throw failure(
                    "U915 THE JOB HAS USED UP ITS PROCESSOR TIME",
                    address,
                    List.of("IF IT IS NOT LOOPING, GIVE IT MORE MINUTES, AS IN // JOB NAME,,,,,1000"));
        }
        throw new IllegalStateException("a problem program cannot stop with " + stop);
    }

    private boolean call(int number) {
        if (number == EOJ) {
            return false;
        }
        services.computeIfAbsent(number, this::newService).call(region);
        return true;
    }

    private SupervisorService newService(int number) {
        Supplier<SupervisorService> service = registered.get(number);
        if (service == null) {
            throw new StepFailure(
                    "U908 " + (number == ICAM ? "ICAM" : "SVC " + number) + " IS NOT PART OF THIS SYSTEM");
        }
        return service.get();
    }

    private StepFailure failure(String cause, int address, List<String> details) {
        Postmortem postmortem = new Postmortem(processor, module, address);
        List<String> lines = new ArrayList<>();
        lines.add(cause + postmortem.sourceLine().map(line -> " " + line).orElse(""));
        details.forEach(detail -> lines.add("     " + detail));
        lines.add("     " + postmortem.instruction());
        return new StepFailure(String.join("\n", lines));
    }
}
