package univac.console.cli;

import java.io.IOException;
import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import univac.console.output.SpoolPrinter;
import univac.system.EndedJob;

/** Shows a run of decks to a script: the console on standard error, and all the print on standard output. */
final class DeckView implements RunView {
    private final PrintWriter screen;
    private final @Nullable SpoolPrinter printer;

    /** @param printer null if the output is filed, and not printed */
    DeckView(PrintWriter screen, @Nullable SpoolPrinter printer) {
        this.screen = screen;
        this.printer = printer;
    }

    @Override
    public void consoleLine(String line) {
        screen.println(line);
    }

    @Override
    public void jobEnded(EndedJob job) throws IOException {
        if (printer != null) {
            printer.print(job.report());
        }
    }
}
