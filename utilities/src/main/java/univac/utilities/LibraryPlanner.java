package univac.utilities;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import univac.os3.module.ModuleNames;
import univac.os3.program.Library;
import univac.os3.program.Library.ModuleType;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;
import univac.utilities.LibraryRequest.Member;
import univac.utilities.LibraryStatement.Word;

/** Checks the librarian's statements in turn, and finds the libraries that they name. */
final class LibraryPlanner {
    private static final String RUN_LIBRARY = "$Y$RUN";
    private static final Set<String> NOT_SUPPORTED = Set.of("COM", "COR", "REN", "SEQ");
    private static final Map<String, ModuleType> TYPES =
            Map.of("S", ModuleType.SOURCE, "P", ModuleType.MACRO, "O", ModuleType.OBJECT, "L", ModuleType.LOAD);
    private static final Pattern BINDING = Pattern.compile("([DT]\\d{1,2})=(.+)");

    /** A statement is wrong at this word. */
    static final class Mistake extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private final transient Word word;

        Mistake(Word word, String cause) {
            super(cause, null, false, false);
            this.word = word;
        }

        Word word() {
            return word;
        }
    }

    private final Step step;
    private final Map<String, Library> bound = new HashMap<>();

    LibraryPlanner(Step step) {
        this.step = step;
    }

    /** Throws {@link Mistake}. */
    LibraryRequest plan(LibraryStatement statement) {
        Word operation = statement.operation();
        return switch (operation.text()) {
            case "FIL" -> bind(statement);
            case "ELE" -> enter(statement);
            case "DEL" -> delete(statement);
            case "COP" -> copy(statement);
            case "PAC" -> pack(statement);
            case "EOD" -> throw new Mistake(operation, "THIS EOD FOLLOWS NO ELE");
            default -> {
                String what = NOT_SUPPORTED.contains(operation.text()) ? "IS NOT SUPPORTED" : "IS NOT A STATEMENT";
                throw new Mistake(
                        operation,
                        "%s %s; THE LIBRARIAN TAKES FIL, ELE, DEL, COP AND PAC".formatted(operation.text(), what));
            }
        };
    }

    // FIL Dn=lfd,...
    private LibraryRequest bind(LibraryStatement statement) {
        allow(statement, "", Integer.MAX_VALUE);
        for (Word operand : statement.operands()) {
            Matcher binding = BINDING.matcher(operand.text());
            if (!binding.matches()) {
                throw new Mistake(operand, "FIL NEEDS OPERANDS SUCH AS D0=LFDNAME");
            }
            if (binding.group(1).startsWith("T")) {
                throw new Mistake(operand, "LIBRARIES ON TAPE ARE NOT SUPPORTED");
            }
            bound.put(binding.group(1), assigned(operand, binding.group(2)));
        }
        return new LibraryRequest.Bind();
    }

    // ELE[.D] Dn,type,name
    private LibraryRequest enter(LibraryStatement statement) {
        allow(statement, "D", 3);
        Member member = member(statement);
        if (member.type() != ModuleType.SOURCE && member.type() != ModuleType.MACRO) {
            throw new Mistake(statement.operand(1), "ELE OF " + member.type() + " MODULES IS NOT SUPPORTED");
        }
        List<SourceCard> text = statement
                .text()
                .orElseThrow(() -> new Mistake(statement.operation(), "THIS ELE HAS NO EOD, ON A CARD OF ITS OWN"));
        return new LibraryRequest.Enter(library(statement.operand(0)), member, text);
    }

    // DEL[.D] Dn,type,name
    private LibraryRequest delete(LibraryStatement statement) {
        allow(statement, "D", 3);
        return new LibraryRequest.Delete(library(statement.operand(0)), member(statement));
    }

    // COP[.D] Dn[,type][,name][,Dn]
    private LibraryRequest copy(LibraryStatement statement) {
        allow(statement, "D", 4);
        return new LibraryRequest.Copy(
                library(statement.operand(0)),
                given(statement.operand(1)).map(LibraryPlanner::type),
                given(statement.operand(2)).map(LibraryPlanner::name),
                given(statement.operand(3)).map(this::library));
    }

    // PAC Dn
    private LibraryRequest pack(LibraryStatement statement) {
        allow(statement, "", 1);
        return new LibraryRequest.Pack(library(statement.operand(0)));
    }

    private static void allow(LibraryStatement statement, String options, int operands) {
        Word operation = statement.operation();
        for (int at = 0; at < statement.options().length(); at++) {
            char option = statement.options().charAt(at);
            if (options.indexOf(option) < 0) {
                throw new Mistake(
                        new Word("", operation.column() + operation.text().length() + 1 + at),
                        "THE OPTION %c OF %s IS NOT SUPPORTED".formatted(option, operation.text()));
            }
        }
        if (statement.operands().size() > operands) {
            throw new Mistake(statement.operand(operands), operation.text() + " HAS TOO MANY OPERANDS");
        }
    }

    private static Optional<Word> given(Word operand) {
        return operand.isOmitted() ? Optional.empty() : Optional.of(operand);
    }

    private static Member member(LibraryStatement statement) {
        return new Member(type(statement.operand(1)), name(statement.operand(2)));
    }

    private static ModuleType type(Word operand) {
        ModuleType type = TYPES.get(operand.text());
        if (type == null) {
            throw new Mistake(operand, "THE TYPE MUST BE S (SOURCE), P (PROC OR MACRO), O (OBJECT) OR L (LOAD)");
        }
        return type;
    }

    private static String name(Word operand) {
        if (operand.isOmitted() || operand.text().length() > ModuleNames.LENGTH) {
            throw new Mistake(operand, "A MODULE NEEDS A NAME OF 1 TO " + ModuleNames.LENGTH + " CHARACTERS");
        }
        return operand.text();
    }

    private Library library(Word operand) {
        Library library = operand.isOmitted() ? assigned(operand, RUN_LIBRARY) : bound.get(operand.text());
        if (library == null) {
            throw new Mistake(operand, "NO FIL STATEMENT HAS GIVEN A LIBRARY THE NAME " + operand.text());
        }
        return library;
    }

    private Library assigned(Word operand, String lfd) {
        return step.library(lfd).orElseThrow(() -> new Mistake(operand, "THE JOB HAS NO DISC FILE WITH // LFD " + lfd));
    }
}
