package univac.console.cobol;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import univac.console.cli.RunView;
import univac.console.cobol.files.Transfer;
import univac.console.output.LivePrinter;
import univac.console.output.Progress;
import univac.console.output.SpoolPrinter;
import univac.console.process.Interrupt;
import univac.console.process.StandardInput;
import univac.os3.program.Terminal;
import univac.os3.spool.SpoolFiles;
import univac.system.Diagnostic;
import univac.system.EndedJob;
import univac.system.Ending;
import univac.system.Machine;

/** Shows a job as a compiler and its program would show themselves, and leaves out what is the operating system's. */
final class CompilerView implements RunView, AutoCloseable {

    /** What standard output is to have. */
    enum Paper {
        NONE,
        PROGRAM,
        ALL
    }

    /**
     * The command's streams.
     *
     * @param acceptsTypedLines false if ACCEPT reads cards
     */
    record Streams(StandardInput input, boolean acceptsTypedLines, PrintWriter out, PrintWriter screen) {}

    private final Streams streams;
    private final Paper paper;
    private final DiagnosticPrinter diagnostics;
    private final Transfer transfer;
    private final LivePrinter display;
    private @Nullable StandardInputTerminal terminal;
    private Runnable eraseProgress = () -> {};
    private boolean programRuns;

    CompilerView(Streams streams, Paper paper, DiagnosticPrinter diagnostics, Transfer transfer) {
        this.streams = streams;
        this.paper = paper;
        this.diagnostics = diagnostics;
        this.transfer = transfer;
        display = new LivePrinter(paper == Paper.NONE ? streams.screen() : streams.out());
    }

    @Override
    public void start(Machine machine, Progress progress, Interrupt interrupt) throws IOException {
        transfer.load(machine);
        eraseProgress = progress::erase;
        terminal = new StandardInputTerminal(streams.input(), streams.screen(), interrupt, () -> {
            progress.erase();
            display.flushPrompt();
        });
    }

    @Override
    public void programStarted() {
        programRuns = true;
    }

    @Override
    public void programStopped() {
        programRuns = false;
        display.flush();
    }

    @Override
    public void consoleLine(String line) {
        if (programRuns) {
            display.flush();
            streams.screen().println(line);
        }
    }

    @Override
    public void diagnostic(Diagnostic diagnostic) {
        display.flush();
        diagnostics.print(diagnostic);
    }

    /** When the print is filed, a person who is to answer still needs the questions, and gets them on standard error. */
    @Override
    public void displayed(String text, boolean endsLine) {
        if (paper != Paper.NONE || (streams.acceptsTypedLines() && terminal != null && terminal.isTyped())) {
            eraseProgress.run();
            display.print(text, endsLine);
        }
    }

    @Override
    public Optional<Terminal> terminal(Terminal.Use use) {
        return use == Terminal.Use.CARDS && !streams.acceptsTypedLines()
                ? Optional.empty()
                : Optional.ofNullable(terminal);
    }

    /** A person is asked with a prompt, and a pipe has none. */
    @Override
    public Optional<String> reply() {
        return terminal == null || terminal.isTyped() ? Optional.empty() : terminal.readLine();
    }

    @Override
    public void jobEnded(EndedJob job) throws IOException {
        diagnostics.finish();
        List<Path> printouts = job.report().printed();
        if (job.ending() == Ending.NORMAL) {
            transfer.copyPrint(printouts);
        }
        if (paper != Paper.NONE) {
            SpoolPrinter printer = new SpoolPrinter(streams.out(), streams.screen());
            printer.print(printouts.stream().filter(this::isShown).toList(), display.isUsed());
            for (Path cards : job.report().punched()) {
                streams.screen()
                        .println("u9400: " + cards.getFileName()
                                + " was punched but not kept; --assign NAME=FILE or --out DIR keeps it");
            }
        }
    }

    @Override
    public void finish(Machine machine, boolean succeeded) throws IOException {
        if (succeeded) {
            transfer.store(machine);
        } else {
            transfer.abandon();
        }
    }

    @Override
    public void close() {
        display.close();
    }

    private boolean isShown(Path printout) {
        return !printout.endsWith(SpoolFiles.DISPLAYED)
                && !transfer.takes(printout)
                && (paper == Paper.ALL || !SpoolPrinter.isRoutine(printout));
    }
}
