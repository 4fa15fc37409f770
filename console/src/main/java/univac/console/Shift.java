package univac.console;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import univac.os3.supervisor.Supervisor;

/** An operator's time at the machine, from switching it on to shutting it down. */
final class Shift {
    private Shift() {}

    /** Where output is to be filed, if the operator has named a place for it or a site. */
    static Optional<Path> outputFolder(MachineOptions options) {
        return Optional.ofNullable(options.out)
                .or(() -> Optional.ofNullable(options.site).map(site -> site.resolve("output")));
    }

    /** Files output where it is kept, or else for as long as the shift lasts. */
    static Output filed(Premises premises) throws IOException {
        return new Output.Filed(outputFolder(premises.options())
                .orElseGet(() -> premises.scratch().resolve("output")));
    }

    /** Gives whether every command was obeyed and every job was finished. */
    static boolean work(Premises premises, Seat seat, Output output, List<String> cards) throws IOException {
        Path site = premises.options().site;
        Desk desk = new Desk(premises, output, seat);
        try (Supervisor supervisor = premises.switchOn(desk, true)) {
            supervisor.controls().loadHopper(cards);
            Commands commands = new Commands(supervisor, premises, desk, seat);
            ReaderFolder folder =
                    new ReaderFolder(site == null ? null : site.resolve("reader"), commands::runDeck, seat::type);
            seat.type("U9K30 UNIVAC %s READY, %tF %<tT. HELP LISTS THE COMMANDS"
                    .formatted(
                            premises.options().model(premises.configuration()).title(),
                            supervisor.controls().status().clock()));
            Optional<Path> kept = outputFolder(premises.options());
            if (kept.isPresent()) {
                seat.type("      OUTPUT GOES TO " + kept.get()
                        + (site == null ? "" : ", AND A DECK PUT IN " + site.resolve("reader") + " RUNS"));
            } else if (output instanceof Output.Filed) {
                seat.type("      WITHOUT --site OR --out NOTHING IS KEPT; PRINT SHOWS A JOB'S OUTPUT");
            }
            boolean obeyed = seat.attend(supervisor, commands, folder);
            boolean finished = commands.reportUnfinished();
            return obeyed && finished && !premises.interrupt().hasCome();
        }
    }
}
