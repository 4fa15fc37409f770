package univac.os3.task;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.cpu.Processor;
import univac.cpu.Psw;
import univac.cpu.Stop;
import univac.cpu.Storage;
import univac.jcl.JobControlMessage;
import univac.jcl.Option;
import univac.os3.abi.Svc;
import univac.os3.checkpoint.NoCheckpoint;
import univac.os3.checkpoint.StateReader;
import univac.os3.loop.LoopWatch;
import univac.os3.message.ProgramMessage;
import univac.os3.module.LoadModule;
import univac.os3.program.OwnCode;
import univac.os3.program.StepFailure;
import univac.os3.program.SupervisorService;

/** One run of a load module. */
public final class Task {
    /** The line that ends a message about a limit of time. */
    public static final String MORE_MINUTES =
            "\n     IF IT IS NOT LOOPING, GIVE IT MORE MINUTES, AS IN // JOB NAME,,,,,99999";

    /** What CHKPT gives in R0. */
    private static final int TAKEN = 0;

    private static final int RESTARTED = 1;
    private static final int NOT_TAKEN = 2;

    private static final int KEY = 1;
    static final int SAVE_AREA_LENGTH = 72;

    /** Where the program returns to. It is in low storage, so that the program cannot spoil it. */
    private static final int EXIT = Region.START - 2;

    private static final byte[] EXIT_CODE = {0x0A, Svc.EOJ};

    /** The supervisor's own work, which also brings a loop of calls to the time limit soon. */
    private static final int SVC_MICROSECONDS = 200;

    private final Processor processor;
    private final LoadModule module;
    private final JobServices job;
    private final Set<Option> options;
    private final Region region;
    private final Islands islands;
    private final Phases phases;
    private final Subtasks subtasks;
    private final Map<Integer, Supplier<SupervisorService>> registered;
    private final Map<Integer, SupervisorService> services;
    private final long instructionsBefore;
    private final LoopWatch loops;
    private final LongFunction<Stop> runner;
    private long calls;
    private @Nullable Routines routines;
    private @Nullable Postmortem postmortem;

    /** Prepares a run. The registered services are those beyond the supervisor's own, by SVC number. */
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
        islands = new Islands(processor, region, job);
        subtasks = new Subtasks(
                processor, region, job.support(), islands, () -> routines != null && routines.isInRoutine());
        phases = new Phases(region, job, module);
        Preamble preamble = new Preamble(processor, region, job, phases);
        services = new HashMap<>(new SupervisorCalls(region, module, job, preamble, phases).byNumber());
        services.putAll(islands.byNumber());
        services.putAll(phases.byNumber());
        services.putAll(subtasks.byNumber());
        instructionsBefore = processor.instructions();
        loops = new LoopWatch(processor);
        runner = limit -> job.run(processor, limit);
    }

    /**
     * Loads the program and runs it to its end.
     *
     * @param allowance the processor time that the job has left, in microseconds
     * @throws StepFailure when it ends abnormally; the message may have several lines
     */
    public void run(long allowance) {
        withProgram(allowance, unused -> {
            services.put(Svc.CHKPT, caller -> checkpoint(allowance));
            job.resume(in -> restart(in, allowance));
            job.loaded(processor, module, Region.START);
            boolean running = true;
            while (running) {
                try {
                    running = serve(proceed(allowance), allowance);
                } catch (StepFailure failure) {
                    if (!islands.takes(failure) && !isRetried(failure)) {
                        throw failure;
                    }
                }
            }
        });
    }

    /** A dump must show the registers as the failure left them. */
    private boolean isRetried(StepFailure failure) {
        Postmortem last = postmortem;
        postmortem = null;
        if (last == null) {
            return false;
        }
        Psw psw = processor.psw();
        int[] registers = IntStream.range(0, 16).map(processor::register).toArray();
        if (job.retries(failure, last.failedStatement())) {
            return true;
        }
        processor.loadPsw(psw);
        IntStream.range(0, 16).forEach(number -> processor.setRegister(number, registers[number]));
        return false;
    }

    /** Loads the program, for work that calls its routines. */
    public void lend(long allowance, Consumer<OwnCode> work) {
        withProgram(allowance, code -> {
            services.put(Svc.CHKPT, caller -> caller.setRegister(0, NOT_TAKEN));
            job.loaded(processor, module, Region.START);
            work.accept(code);
        });
    }

    private void withProgram(long allowance, Consumer<OwnCode> work) {
        load();
        try {
            work.accept(routines(allowance));
        } catch (StepFailure failure) {
            throw job.failed(failure) || options.stream().anyMatch(Option::asksForDump) ? dumped(failure) : failure;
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

    /** The FILE service holds the open files, so it is saved even if only the macros have opened any. */
    private void checkpoint(long allowance) {
        service(Svc.FILE, allowance);
        boolean taken = job.checkpoint(out -> {
            if (services.containsKey(Svc.EXCP)) {
                throw new NoCheckpoint("THE PROGRAM HAS USED EXCP");
            }
            if (subtasks.exist()) {
                throw new NoCheckpoint("THE PROGRAM HAS SUBTASKS");
            }
            new ProgramState(processor, module).save(out);
            islands.save(out);
            out.each(
                    services.keySet().stream().sorted().toList(),
                    number -> service(number, allowance).checkpoint(out.number(number)));
        });
        processor.setRegister(0, taken ? TAKEN : NOT_TAKEN);
    }

    private void restart(StateReader in, long allowance) {
        new ProgramState(processor, module).restore(in);
        islands.restore(in);
        in.each(() -> service(in.integer(0, 0xFF), allowance).restart(in));
        processor.setRegister(0, RESTARTED);
    }

    private SupervisorService service(int number, long allowance) {
        SupervisorService known = services.get(number);
        return known != null ? known : services.computeIfAbsent(number, absent -> newService(absent, allowance));
    }

    private OwnCode routines(long allowance) {
        if (routines == null) {
            routines =
                    new Routines(processor, region, phases, () -> proceed(allowance), stop -> serve(stop, allowance));
        }
        return routines;
    }

    /** A dump that cannot be printed must not hide the failure that it is for. */
    private StepFailure dumped(StepFailure failure) {
        try {
            dump().print(failure, options);
            return failure;
        } catch (StepFailure unprinted) {
            return failure.followedBy("\n     THE DUMP IS CUT SHORT: " + unprinted.getMessage());
        }
    }

    private Dump dump() {
        return new Dump(processor, phases.present(), job.printer());
    }

    private Stop proceed(long allowance) {
        boolean interruptible = islands.mayInterrupt() || subtasks.exist();
        long untilInterrupted = interruptible
                ? Math.min(islands.interrupt(subtasks::interrupted), subtasks.turnLeft())
                : Long.MAX_VALUE;
        long limit = Math.min(untilInterrupted, Math.min(job.slice(), instructionsWithin(allowance)));
        if (interruptible || job.isTended()) {
            loops.restart();
        }
        return loops.run(limit, runner);
    }

    private long instructionsWithin(long allowance) {
        return Math.max(0, allowance + job.extraTime() - microseconds() - islands.waited())
                / processor.model().instructionMicroseconds();
    }

    private void load() {
        Storage storage = processor.storage();
        int saveArea = storage.size() - SAVE_AREA_LENGTH;
        if (module.length() > saveArea - Region.START) {
            throw new StepFailure(
                    ProgramMessage.PROGRAM_TOO_LARGE,
                    module.name(),
                    module.length(),
                    processor.model().title(),
                    saveArea - Region.START);
        }
        storage.fill(0, storage.size(), 0);
        storage.write(EXIT, EXIT_CODE);
        storage.write(Region.START, module.image(Region.START));
        storage.write(saveArea, Ebcdic.encode("MAIN"));
        phases.begin();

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
    private boolean serve(Stop stop, long allowance) {
        if (stop instanceof Stop.ProgramCheck check) {
            if (islands.takes(check.exception())) {
                processor.idle(SVC_MICROSECONDS);
                calls++;
                return true;
            }
            postmortem = new Postmortem(processor, phases.present(), check.address());
            throw postmortem.report(check.exception());
        }
        if (!(stop instanceof Stop.SupervisorCall || stop instanceof Stop.Limit)) {
            throw new IllegalStateException("a problem program cannot stop with " + stop);
        }
        try {
            boolean goesOn =
                    stop instanceof Stop.SupervisorCall call ? call(call.number(), allowance) : endSlice(allowance);
            if (goesOn) {
                subtasks.dispatch();
            }
            return goesOn;
        } catch (StepFailure failure) {
            int address = stop instanceof Stop.SupervisorCall call
                    ? call.address()
                    : processor.psw().get(Psw.Field.ADDRESS);
            postmortem = new Postmortem(processor, phases.present(), address);
            throw postmortem.report(failure);
        }
    }

    private boolean endSlice(long allowance) {
        job.obeyCancel();
        if (loops.isEndless()) {
            throw new StepFailure(ProgramMessage.ENDLESS_LOOP);
        }
        if (instructionsWithin(allowance) == 0 && !job.askForMoreTime()) {
            throw new StepFailure(ProgramMessage.TIME_LIMIT, MORE_MINUTES);
        }
        return true;
    }

    private boolean call(int number, long allowance) {
        if (number == Svc.DUMP) {
            dump().print("THE PROGRAM ASKED FOR THIS DUMP, WITH CODE " + region.register(0), options);
        }
        if (number == Svc.EOJ || number == Svc.DUMP) {
            return false;
        }
        job.obeyCancel();
        if (number == Svc.WAIT && subtasks.isEventWait()) {
            subtasks.await();
        } else {
            service(number, allowance).call(region);
        }
        processor.idle(SVC_MICROSECONDS);
        calls++;
        return true;
    }

    /** R1 is the first address, and R0 the last. */
    private void snap() {
        int first = region.register(1) & Region.ADDRESS_MASK;
        int last = region.register(0) & Region.ADDRESS_MASK;
        dump().snap(region.checked(first, last - first + 1), last);
    }

    private SupervisorService newService(int number, long allowance) {
        if (number == Svc.SNAP) {
            return unused -> snap();
        }
        Supplier<SupervisorService> service = registered.get(number);
        if (service == null) {
            throw unsupported(number);
        }
        SupervisorService made = service.get();
        made.begin(job.step(), routines(allowance));
        return made;
    }

    private static StepFailure unsupported(int number) {
        if (Svc.isInternal(number)) {
            return new StepFailure(ProgramMessage.UNSUPPORTED_INSIDE, number);
        }
        return new StepFailure(JobControlMessage.UNSUPPORTED, number == Svc.ICAM ? "ICAM" : "SVC " + number);
    }
}
