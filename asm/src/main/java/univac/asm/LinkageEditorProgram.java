package univac.asm;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import univac.asm.link.LinkageEditor;
import univac.asm.source.Diagnostic;
import univac.asm.source.Place;
import univac.asm.source.Statement;
import univac.asm.source.StatementReader;
import univac.asm.step.ListingPages;
import univac.asm.step.Parameters;
import univac.asm.step.Translator;
import univac.os3.program.Severity;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;
import univac.os3.program.SystemProgram;

/** LNKEDT, the linkage editor. It files a load module for each LOADM, or none for one that has errors. */
public final class LinkageEditorProgram implements SystemProgram {
    private static final int MOST_CARDS = 10_000;
    private static final Set<String> KEYWORDS = Set.of("OUT", "ALIB", "RLIB");

    @Override
    public Severity run(Step step) {
        Parameters parameters = new Parameters(step, Translator.LINKAGE_EDITOR, LinkageEditorProgram::isOption);
        List<SourceCard> cards = step.data().stream().flatMap(List::stream).toList();
        ListingPages pages = new ListingPages(step, Translator.LINKAGE_EDITOR);
        if (cards.size() > MOST_CARDS) {
            List<Diagnostic> refusal = List.of(new Diagnostic(
                    true,
                    new Place(cards.get(MOST_CARDS), 1),
                    "A step has at most " + MOST_CARDS + " cards of control statements."));
            pages.diagnostics(refusal, LinkageEditor.NOTHING_FILED);
            return Translator.LINKAGE_EDITOR.tell(refusal, step);
        }

        Severity worst = Severity.NONE;
        for (List<Statement> statements : loadModules(StatementReader.read(cards))) {
            step.obeyCancel();
            for (Statement statement : statements) {
                if (statement.is("LINKOP")) {
                    parameters.take(statement.operands(), statement.place(0));
                }
            }
            worst = worst.worse(new LinkageEditor(step, parameters, pages, statements).run());
        }
        return worst;
    }

    private static boolean isOption(String option) {
        int equals = option.indexOf('=');
        return equals < 0
                ? option.equals("NOAUTO") || option.equals("NOV")
                : KEYWORDS.contains(option.substring(0, equals)) && equals < option.length() - 1;
    }

    /** Each LOADM but the first starts another load module. */
    private static List<List<Statement>> loadModules(List<Statement> statements) {
        List<List<Statement>> modules = new ArrayList<>();
        int start = 0;
        boolean named = false;
        for (int i = 0; i < statements.size(); i++) {
            if (statements.get(i).is("LOADM")) {
                if (named) {
                    modules.add(statements.subList(start, i));
                    start = i;
                }
                named = true;
            }
        }
        modules.add(statements.subList(start, statements.size()));
        return modules;
    }
}
