package univac.cobol.data;

import java.time.LocalDateTime;
import org.apiguardian.api.API;
import univac.cobol.ir.Operations;
import univac.cobol.source.Diagnostics;
import univac.cobol.source.Dialect;
import univac.cpu.Model;

/**
 * What holds for all the programs of one object module.
 *
 * @param quote the character that QUOTE stands for
 * @param checkSubscripts whether subscripts and reference modification are checked at run time
 */
public record Compilation(
        Dialect dialect,
        Model model,
        char quote,
        boolean checkSubscripts,
        LocalDateTime time,
        Operations operations,
        Diagnostics diagnostics,
        Numbers numbers) {
    /**
     * The choices in which compilers differ over numbers.
     *
     * @param truncated whether a COMP item is cut to its picture, and not only to its bytes
     * @param edited whether DISPLAY shows a sign and a point
     * @param chosen whether the user has said which form DISPLAY is to have
     * @param warned whether the user is warned of results that other compilers would not give
     */
    @API(status = API.Status.INTERNAL)
    public record Numbers(boolean truncated, boolean edited, boolean chosen, boolean warned) {
        public boolean warnsOfStoredForm() {
            return warned && !chosen;
        }
    }

    public Compilation(
            Dialect dialect,
            Model model,
            char quote,
            boolean checkSubscripts,
            LocalDateTime time,
            Operations operations,
            Diagnostics diagnostics) {
        this(
                dialect,
                model,
                quote,
                checkSubscripts,
                time,
                operations,
                diagnostics,
                new Numbers(true, false, false, false));
    }
}
