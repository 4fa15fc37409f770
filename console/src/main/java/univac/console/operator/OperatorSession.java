package univac.console.operator;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import univac.console.process.Interrupt;
import univac.os3.supervisor.Supervisor;
import univac.system.Machine;
import univac.system.OpenSite;
import univac.system.host.KeptFolders;

/** An operator's time at the machine, from switching it on to shutting it down. */
public final class OperatorSession {
    private final Machine machine;
    private final ConsoleFrontEnd frontEnd;
    private final Interrupt interrupt;

    public OperatorSession(Machine machine, ConsoleFrontEnd frontEnd, Interrupt interrupt) {
        this.machine = machine;
        this.frontEnd = frontEnd;
        this.interrupt = interrupt;
    }

    /** Where output is kept, if the operator has named a place for it or a site. */
    public static Optional<Path> outputFolder(OpenSite site) {
        return site.output().or(() -> site.folder().map(folder -> folder.resolve("output")));
    }

    /** Gives whether every command was obeyed and every job was finished. */
    public boolean run(List<String> hopper) throws IOException {
        OpenSite site = machine.site();
        // Output with no place of its own lasts as long as the session, for PRINT and PDF.
        KeptFolders folders = new KeptFolders(
                outputFolder(site).orElseGet(() -> site.scratch().resolve("output")));
        ConsoleOperator operator = new ConsoleOperator(site, folders, frontEnd, interrupt);
        try (Supervisor supervisor = machine.attend(operator)) {
            supervisor.controls().loadHopper(hopper);
            Commands commands = new Commands(supervisor, site, operator, folders.root(), frontEnd);
            Optional<Path> reader = site.folder().map(folder -> folder.resolve("reader"));
            ReaderFolder folder = new ReaderFolder(reader.orElse(null), commands::runDeck, frontEnd::type);
            greet(supervisor.controls().status().clock(), outputFolder(site), reader);
            boolean obeyed = frontEnd.attend(supervisor, commands, folder);
            operator.queue().releaseHeld();
            boolean finished = commands.reportUnfinished();
            return obeyed && finished && !interrupt.hasCome();
        }
    }

    private void greet(LocalDateTime clock, Optional<Path> output, Optional<Path> reader) {
        frontEnd.type(ConsoleMessage.READY.line(machine.model().title(), clock));
        if (output.isPresent()) {
            frontEnd.type("      OUTPUT GOES TO " + output.get()
                    + reader.map(folder -> ", AND A DECK PUT IN " + folder + " RUNS")
                            .orElse(""));
        } else if (frontEnd.isInteractive()) {
            frontEnd.type("      WITHOUT --site OR --out NOTHING IS KEPT; PRINT SHOWS A JOB'S OUTPUT");
        }
    }
}
