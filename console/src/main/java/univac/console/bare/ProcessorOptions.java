package univac.console.bare;

import java.io.PrintWriter;
import java.util.Locale;
import picocli.CommandLine.Option;
import univac.console.cli.Hardware;
import univac.cpu.Engine;
import univac.cpu.Model;
import univac.cpu.Processor;
import univac.cpu.Storage;

/** The options of the commands that run a processor with no site. */
final class ProcessorOptions {
    @Option(
            names = "--engine",
            paramLabel = "ENGINE",
            completionCandidates = Hardware.Engines.class,
            description = "interpreter or translator (the default).")
    private Engine engine = Engine.TRANSLATOR;

    @Option(names = "--stats", description = "Gives the instructions and seconds on standard error.")
    private boolean stats;

    boolean wantsStats() {
        return stats;
    }

    Processor processor(Model model, Storage storage) {
        return new Processor(model, storage, engine);
    }

    /** Obeys {@code --stats}. The start is a reading of {@link System#nanoTime}. */
    void report(Processor processor, long start, PrintWriter screen) {
        if (stats) {
            double seconds = (System.nanoTime() - start) / 1e9;
            screen.printf(Locale.ROOT, "STATS instructions=%d seconds=%.6f%n", processor.instructions(), seconds);
        }
    }
}
