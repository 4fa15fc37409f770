package univac.cobol.data;

import java.time.LocalDateTime;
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
        Diagnostics diagnostics) {}
