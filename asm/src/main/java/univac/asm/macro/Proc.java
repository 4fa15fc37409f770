package univac.asm.macro;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import univac.asm.source.Cursor;
import univac.asm.source.SourceError;
import univac.asm.source.Statement;

/**
 * What a definition from PROC to END has beyond one from MACRO to MEND.
 *
 * @param list the parameter whose items are the call's positional operands, or nothing
 * @param most how many of those there may be
 * @param choice the operand of the NAME by which it is called, which is item 0 of the list
 */
record Proc(String list, int most, String choice) {
    /** A macro for each NAME of a definition, which is given from its PROC to its END. */
    static List<Macro> macros(List<Statement> definition) {
        Statement head = definition.get(0);
        List<String> operands = new ArrayList<>(Cursor.split(head.operands()));
        String list = "";
        int most = 0;
        if (!operands.isEmpty() && !operands.get(0).contains("=")) {
            list = operands.remove(0);
            String count = operands.isEmpty() || operands.get(0).contains("=") ? "" : operands.remove(0);
            if (!(list.isEmpty() || (list.startsWith("&") && Cursor.isSymbol(list.substring(1))))
                    || !count.matches("\\d{0,4}")) {
                throw new SourceError(0, "The form is PROC &list,count,&keyword=default,...");
            }
            most = count.isEmpty() ? Integer.MAX_VALUE : Integer.parseInt(count);
        }
        List<Statement> body = new ArrayList<>(definition.subList(1, definition.size() - 1));
        body.add(definition.get(definition.size() - 1).as("MEND"));
        Statement prototype = head.generate(head.name(), "PROC", String.join(",", operands), head.operationPlace(), "");
        Macro macro = Macro.of(prototype, body);
        if (!macro.positional().isEmpty()) {
            throw new SourceError(0, "After its list and count, PROC takes only keywords, each with =.");
        }
        List<Macro> macros = new ArrayList<>();
        for (int i = Macro.skipComments(body, 0); body.get(i).is("NAME"); i = Macro.skipComments(body, i + 1)) {
            Statement name = body.get(i);
            if (!Cursor.isSymbol(name.label())) {
                throw new SourceError(SourceError.OPERATION, "Each NAME needs the name by which it is called.");
            }
            macros.add(macro.calledAs(name.label(), new Proc(StringUtils.substring(list, 1), most, name.operands())));
        }

        if (macros.isEmpty()) {
            throw new SourceError(SourceError.OPERATION, "PROC must be followed by a NAME.");
        }
        return macros;
    }
}
