package univac.asm.assemble;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.asm.source.Diagnostic;
import univac.asm.source.Place;
import univac.asm.source.Statement;
import univac.asm.step.ListingPages;
import univac.os3.program.SourceCard;

/** Prints an assembly: the statements with their code, the external symbols and the cross-reference. */
public final class Listing {
    private static final int BYTES_A_LINE = 8;
    private static final int USES_A_LINE = 14;
    private static final int SOURCE_COLUMN = 45;

    private final ListingPages pages;
    private final Assembly assembly;
    private final Deque<ListingControl> saved = new ArrayDeque<>();
    private boolean on = true;
    private boolean generated = true;
    private boolean data;

    public Listing(ListingPages pages, Assembly assembly) {
        this.pages = pages;
        this.assembly = assembly;
    }

    /** A statement with a diagnostic is printed whatever PRINT has said. */
    public void statements() {
        pages.table("LOC    OBJECT CODE      ADDR1  ADDR2    STMT SOURCE STATEMENT");
        for (Line line : assembly.lines()) {
            Statement statement = line.statement();
            boolean flagged = !line.diagnostics().isEmpty();
            if (flagged || line.control() == null || obey(line.control())) {
                boolean literal = statement.isComment() && line.location() != null;
                if (flagged
                        || (on
                                && (generated
                                        || literal
                                        || !statement.isGenerated()
                                        || statement.is("MNOTE")
                                        || statement.is("PNOTE")))) {
                    print(line);
                }
            }
        }
    }

    /** Tells whether the statement itself is to be printed. */
    private boolean obey(ListingControl control) {
        if (control instanceof ListingControl.Stack stack) {
            if (!stack.push()) {
                return saved.isEmpty() || obey(saved.pop());
            }
            saved.push(new ListingControl.Print(
                    List.of(on ? "ON" : "OFF", generated ? "GEN" : "NOGEN", data ? "DATA" : "NODATA")));
            return true;
        }
        if (control instanceof ListingControl.Print print) {
            for (String option : print.options()) {
                switch (option) {
                    case "ON", "OFF" -> on = option.equals("ON");
                    case "GEN", "NOGEN" -> generated = option.equals("GEN");
                    default -> data = option.equals("DATA");
                }
            }
            return true;
        }
        if (control instanceof ListingControl.Title title) {
            pages.title(title.text());
        } else if (on && control instanceof ListingControl.Space space) {
            pages.space(space.lines());
        } else if (on) {
            pages.eject();
        }
        return false;
    }

    private void print(Line line) {
        Statement statement = line.statement();
        byte[] code = line.code();
        List<String> texts = statement.isGenerated()
                ? List.of(statement.text())
                : statement.cards().stream().map(SourceCard::text).toList();
        pages.line(address(line.location()) + " " + StringUtils.rightPad(ListingPages.hex(code, 0, BYTES_A_LINE), 17)
                + address(line.address(0)) + " " + address(line.address(1))
                + StringUtils.leftPad(Integer.toString(line.number()), 7)
                + (statement.isGenerated() ? "+" : " ") + texts.get(0));
        for (String text : texts.subList(1, texts.size())) {
            pages.line(" ".repeat(SOURCE_COLUMN) + text);
        }
        Value start = line.location();
        for (int from = BYTES_A_LINE; data && start != null && from < code.length; from += BYTES_A_LINE) {
            pages.line(address(start.plus(from)) + " " + ListingPages.hex(code, from, from + BYTES_A_LINE));
        }
        for (Diagnostic diagnostic : line.diagnostics()) {
            Place place = diagnostic.place();
            if (place != null && statement.cards().size() == 1) {
                pages.line(" ".repeat(SOURCE_COLUMN + place.column() - 1) + "*");
            }
            pages.line((diagnostic.isError() ? "*** ERROR: " : "*** WARNING: ") + diagnostic.cause());
        }
    }

    private static String address(@Nullable Value value) {
        return value == null ? " ".repeat(6) : ListingPages.address(value.address());
    }

    public void externalSymbols() {
        pages.table("EXTERNAL SYMBOL  TYPE   ADDR   LENGTH");
        for (Section section : assembly.sections().all()) {
            if (section.kind() != Section.Kind.DSECT) {
                pages.line(StringUtils.rightPad(section.name(), 16) + " "
                        + StringUtils.rightPad(section.kind().name(), 7)
                        + (section.isExternal()
                                ? ""
                                : ListingPages.address(section.address()) + " "
                                        + ListingPages.address(section.length())));
            }
        }
    }

    public void crossReference() {
        pages.table("SYMBOL           LENGTH VALUE       DEFN  REFERENCES");
        Symbols symbols = assembly.symbols();
        for (String name : symbols.names()) {
            String start = StringUtils.rightPad(name, 16) + " " + definition(symbols.find(name));
            StringBuilder text = new StringBuilder(start);
            int count = 0;
            for (int use : symbols.uses(name)) {
                if (count++ == USES_A_LINE) {
                    pages.line(text.toString());
                    text = new StringBuilder(" ".repeat(start.length()));
                    count = 1;
                }
                text.append(StringUtils.leftPad(" " + use, 6));
            }
            pages.line(text.toString());
        }
    }

    private static String definition(Symbols.@Nullable Symbol symbol) {
        Value value = symbol == null ? null : symbol.value();
        if (symbol == null || value == null) {
            return StringUtils.rightPad("       UNDEFINED", 23);
        }
        return StringUtils.leftPad(Integer.toString(value.length()), 6) + " "
                + ListingPages.hex(ModuleBuilder.binary(value.address(), 4), 0, 4)
                + StringUtils.leftPad(Integer.toString(symbol.statement()), 8);
    }
}
