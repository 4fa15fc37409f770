package univac.utilities;

import java.util.Map;
import java.util.function.Supplier;
import univac.os3.program.SystemProgram;
import univac.utilities.cards.Reproducer;
import univac.utilities.cards.SymbolicAnalyzer;
import univac.utilities.copy.DataUtility;
import univac.utilities.dump.DiscDump;
import univac.utilities.dump.DiscRestore;
import univac.utilities.librarian.Librarian;
import univac.utilities.patch.ModulePatch;
import univac.utilities.prep.DiscPrep;
import univac.utilities.prep.TapePrep;
import univac.utilities.prep.TapePreparation;
import univac.utilities.print.DiscPrint;
import univac.utilities.print.TapePrint;

/** The service programs, by their EXEC names. */
public final class Utilities {
    private Utilities() {}

    public static Map<String, Supplier<SystemProgram>> programs() {
        return Map.ofEntries(
                Map.entry("LIBS", Librarian::new),
                Map.entry("DATA", () -> step -> new DataUtility(step).run()),
                Map.entry("DSKPRP", () -> DiscPrep::run),
                Map.entry("TPREP", () -> TapePrep::run),
                Map.entry("UTPREP00", () -> step -> new TapePreparation(step).run()),
                Map.entry("UTREPR00", () -> step -> new Reproducer(step).run()),
                Map.entry("UTSYMB00", () -> step -> new SymbolicAnalyzer(step).run()),
                Map.entry("UTTPR00", () -> step -> new TapePrint(step).run()),
                Map.entry("UTDIPR00", () -> DiscPrint::run),
                Map.entry("UTDCTP00", () -> step -> new DiscDump(step).run()),
                Map.entry("UTTPDC00", () -> step -> new DiscRestore(step).run()),
                Map.entry("UTPTCH00", () -> step -> new ModulePatch(step).run()));
    }
}
