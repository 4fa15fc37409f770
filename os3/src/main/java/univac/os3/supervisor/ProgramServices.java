package univac.os3.supervisor;

import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import univac.cpu.Processor;
import univac.cpu.Stop;
import univac.jcl.Input;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;
import univac.os3.control.ControlStream;
import univac.os3.data.DataManagement;
import univac.os3.debug.Debugger;
import univac.os3.debug.FailedStatement;
import univac.os3.message.OperatorMessage;
import univac.os3.module.LoadModule;
import univac.os3.program.Printer;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;
import univac.os3.program.Terminal;
import univac.os3.spool.Listing;
import univac.os3.task.JobServices;
import univac.os3.task.TaskSupport;

/** A job as one of its machine-code programs sees it. */
final class ProgramServices implements JobServices {
    private static final String SYSLST = "SYSLST";

    private final JobContext job;
    private final ControlStream stream;
    private final Listing display;
    private final Step step;
    private final TaskSupport support;
    private final Debugger debugger;
    private final Duration allowance;
    private final TransferLimit transfers;
    private Duration extraTime = Duration.ZERO;

    /** What the program last said to the operator, unless it has asked a question since. */
    private String lastMessage = "";

    ProgramServices(
            JobContext job,
            List<Input> input,
            Duration allowance,
            TransferLimit transfers,
            Step step,
            TaskSupport support) {
        this.transfers = transfers;
        this.support = support;
        this.allowance = allowance;
        this.job = job;
        this.step = step;
        debugger = job.machine.entry().debugger;
        stream = new ControlStream(input, job.data.embeddedData());
        job.data.divideEmbeddedData(stream::passesEndOfSet);
        display = job.spool.listing(SYSLST);
    }

    @Override
    public LocalDateTime now() {
        return job.now();
    }

    @Override
    public byte[] communicationRegion() {
        return job.communicationRegion;
    }

    @Override
    public void console(String message) {
        lastMessage = message.strip();
        job.log.tell(message);
    }

    @Override
    public String ask(String question, int room) {
        String reply = job.log.ask(question, lastMessage);
        lastMessage = "";
        if (room > 0 && reply.stripTrailing().length() > room) {
            job.log.tell(OperatorMessage.REPLY_CUT.line(room));
        }
        return reply;
    }

    @Override
    public void log(String message) {
        job.log.note(message);
    }

    @Override
    public void display(String text, boolean leaveOpen) {
        job.machine.report((number, name) -> new Event.Displayed(number, name, text, !leaveOpen));
        if (leaveOpen) {
            display.part(text);
        } else {
            display.line(text);
        }
    }

    @Override
    public Optional<byte[]> controlCard() {
        return stream.nextCard();
    }

    @Override
    public String parameterText() {
        return stream.parameterText();
    }

    @Override
    public Optional<byte[]> dataCard() {
        return stream.hasData()
                ? stream.nextData()
                : DataManagement.readCard(job.machine.reader()).filter(card -> !DataManagement.isDelimiter(card));
    }

    @Override
    public Optional<Terminal> terminal(Terminal.Use use) {
        return use == Terminal.Use.CARDS && stream.hasData() ? Optional.empty() : job.machine.terminal(use);
    }

    @Override
    public void obeyCancel() {
        job.machine.obeyCancel();
        transfers.check();
    }

    @Override
    public long slice() {
        return job.machine.slice();
    }

    @Override
    public long extraTime() {
        return extraTime.toMillis() * 1000;
    }

    @Override
    public boolean askForMoreTime() {
        Duration whole = allowance.plus(extraTime);
        boolean granted = job.log.mayOverrun(whole.toMinutes() + " MINUTES");
        extraTime = granted ? extraTime.plus(whole) : extraTime;
        return granted;
    }

    @Override
    public Stop run(Processor processor, long limit) {
        return debugger.run(processor, limit);
    }

    @Override
    public void loaded(Processor processor, LoadModule module, int origin) {
        job.machine.report(Event.ProgramStarted::new);
        debugger.begin(processor, module, origin, new DebuggerDesk(job));
    }

    @Override
    public boolean failed(StepFailure failure) {
        JobEntry entry = job.machine.entry();
        if (!entry.isCancelled()) {
            job.spool.enforceLimit(false);
            debugger.postmortem(failure);
        }
        return entry.wantsDump();
    }

    @Override
    public boolean retries(StepFailure failure, FailedStatement statement) {
        if (job.machine.entry().isCancelled() || !debugger.isAttached()) {
            return false;
        }
        job.spool.enforceLimit(false);
        boolean goesOn = debugger.offerRetry(failure, statement);
        job.spool.enforceLimit(goesOn);
        return goesOn;
    }

    @Override
    public boolean isTended() {
        return job.machine.isAttended() || debugger.hasCommands();
    }

    @Override
    public boolean checkpoint(Consumer<StateWriter> program) {
        return job.checkpoints.take(out -> {
            program.accept(out);
            stream.save(out);
            out.each(display.openLine().stream().toList(), out::text);
        });
    }

    @Override
    public void resume(Consumer<StateReader> program) {
        job.checkpoints.resume(in -> {
            program.accept(in);
            stream.restore(in);
            in.each(() -> display.part(in.text()));
        });
    }

    @Override
    public Printer printer() {
        return job.assignments.systemPrinter();
    }

    @Override
    public Step step() {
        return step;
    }

    @Override
    public TaskSupport support() {
        return support;
    }

    void endStep() {
        support.acceptMessages(false);
        debugger.end();
        if (display.openLine().isPresent()) {
            display("", false);
        }
    }

    private record DebuggerDesk(JobContext job) implements Debugger.Desk {
        @Override
        public void tell(String line) {
            job.log.tell(line);
        }

        @Override
        public void print(String line) {
            job.assignments.systemPrinter().line(line);
        }

        @Override
        public void waitWhile(BooleanSupplier halted) {
            job.machine.await(Status.State.HALTED, "", () -> !halted.getAsBoolean());
        }
    }
}
