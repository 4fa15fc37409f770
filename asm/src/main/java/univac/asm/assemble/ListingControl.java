package univac.asm.assemble;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import univac.asm.source.Cursor;
import univac.asm.source.SourceError;
import univac.asm.source.Statement;

/** What a TITLE, EJECT, SPACE, PRINT, PUSH or POP statement asks of the listing. */
sealed interface ListingControl {
    record Title(String text) implements ListingControl {}

    record Eject() implements ListingControl {}

    record Space(int lines) implements ListingControl {}

    record Stack(boolean push) implements ListingControl {}

    record Print(List<String> options) implements ListingControl {}

    /** Reads one of the four. What follows EJECT is a remark. */
    static ListingControl of(Statement statement) {
        Cursor in = new Cursor(statement.is("EJECT") ? "" : statement.operands());
        ListingControl control = switch (statement.operation()) {
            case "TITLE" -> new Title(in.characters());
            case "SPACE" -> new Space(in.atEnd() || in.accept(',') ? 1 : in.decimal());
            case "PRINT" -> new Print(options(in));
            default -> new Eject();
        };
        in.expectEnd();
        return control;
    }

    private static List<String> options(Cursor in) {
        List<String> options = new ArrayList<>();
        do {
            int position = in.position();
            String option = in.word();
            if (!Set.of("ON", "OFF", "GEN", "NOGEN", "DATA", "NODATA").contains(option)) {
                throw new SourceError(position, "PRINT takes ON or OFF, GEN or NOGEN, and DATA or NODATA.");
            }
            options.add(option);
        } while (in.accept(','));
        return options;
    }
}
