package univac.cobol.listing;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import univac.cobol.code.ObjectCode;
import univac.cobol.data.CheckedProgram;
import univac.cobol.source.Diagnostic;
import univac.cobol.source.Dialect;
import univac.cobol.source.SourceLine;
import univac.cpu.Model;

/**
 * All that one run of the compiler has made of its source.
 *
 * @param lines in the order of the listing, with COPY text in its place
 */
public record Translation(
        Dialect dialect,
        Model model,
        LocalDateTime time,
        List<SourceLine> lines,
        List<Unit> units,
        List<Diagnostic> diagnostics) {

    /** An outermost program, with its code unless there were errors. */
    public record Unit(CheckedProgram program, Optional<ObjectCode> code) {}

    public long errors() {
        return diagnostics.stream()
                .filter(diagnostic -> diagnostic.problem().isError())
                .count();
    }

    /** The counts of errors and warnings, as a sentence. */
    public String summary() {
        return counted(errors(), "ERROR") + " AND " + counted(diagnostics.size() - errors(), "WARNING")
                + (errors() > 0 ? ", SO NO OBJECT MODULE WAS FILED." : ".");
    }

    private static String counted(long count, String noun) {
        return (count == 0 ? "NO" : Long.toString(count)) + " " + noun + (count == 1 ? "" : "S");
    }
}
