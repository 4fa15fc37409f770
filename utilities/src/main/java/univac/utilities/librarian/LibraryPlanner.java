package univac.utilities.librarian;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import univac.os3.module.ModuleNames;
import univac.os3.program.AssignedFile.Device;
import univac.os3.program.Library.ModuleType;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;
import univac.utilities.librarian.LibraryStatement.Word;
import univac.utilities.media.Member;
import univac.utilities.patch.Correction;
import univac.utilities.patch.Patcher;
import univac.utilities.step.CardChecks;
import univac.utilities.step.ControlCard;
import univac.utilities.step.WrongCard;

/** Checks the librarian's statements in turn, and finds the libraries that they name. */
final class LibraryPlanner {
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
    private final LibraryNames names;

    LibraryPlanner(Step step, LibraryNames names) {
        this.step = step;
        this.names = names;
    }

    /** Throws {@link Mistake}, or {@link WrongCard} about the cards that follow the statement. */
    LibraryRequest plan(LibraryStatement statement) {
        Word operation = statement.operation();
        statement.overrun().ifPresent(lost -> {
            throw new Mistake(lost, "THE OPERANDS RUN PAST COLUMN 72; PUT THE REST IN ANOTHER STATEMENT");
        });
        return switch (operation.text()) {
            case "FIL" -> bind(statement);
            case "ELE" -> enter(statement);
            case "DEL" -> delete(statement);
            case "COP" -> copy(statement);
            case "PAC" -> pack(statement);
            case "REN" -> rename(statement);
            case "COM" -> compare(statement);
            case "COR" -> correct(statement);
            case "SEQ" -> sequence(statement);
            case "EOD" -> throw new Mistake(operation, "THIS EOD FOLLOWS NO ELE OR COR");
            default ->
                throw new Mistake(
                        operation,
                        operation.text()
                                + " IS NOT SUPPORTED; THE LIBRARIAN TAKES FIL, ELE, DEL, COP, PAC, REN, COM, COR AND SEQ");
        };
    }

    // FIL Dn=lfd,Tn=lfd,...
    private LibraryRequest bind(LibraryStatement statement) {
        allow(statement, "", Integer.MAX_VALUE);
        statement.operands().forEach(names::bind);
        return new LibraryRequest.Bind();
    }

    // ELE[.DP] library,type,name
    private LibraryRequest enter(LibraryStatement statement) {
        allow(statement, "DP", 3);
        Member member = member(statement);
        byte[] content = ModuleCards.content(
                member, text(statement).stream().map(SourceCard::text).toList());
        return new LibraryRequest.Enter(names.output(statement.operand(0)), member, content);
    }

    // DEL[.DP] Dn,type,name
    private LibraryRequest delete(LibraryStatement statement) {
        allow(statement, "DP", 3);
        return new LibraryRequest.Delete(names.changed(statement.operand(0)), member(statement));
    }

    // COP[.DP] library[,type][,name][,library]
    private LibraryRequest copy(LibraryStatement statement) {
        allow(statement, "DP", 4);
        return new LibraryRequest.Copy(
                selection(statement), given(statement.operand(3)).map(names::output));
    }

    // PAC Dn
    private LibraryRequest pack(LibraryStatement statement) {
        allow(statement, "", 1);
        return new LibraryRequest.Pack(names.changed(statement.operand(0)));
    }

    // REN[.DP] Dn,type,name,name
    private LibraryRequest rename(LibraryStatement statement) {
        allow(statement, "DP", 4);
        return new LibraryRequest.Rename(
                names.changed(statement.operand(0)), member(statement), name(statement.operand(3)));
    }

    // COM library,[type],[name],library[,name]
    private LibraryRequest compare(LibraryStatement statement) {
        allow(statement, "", 5);
        Optional<String> otherName = given(statement.operand(4)).map(LibraryPlanner::name);
        if (otherName.isPresent() && statement.operand(2).isOmitted()) {
            throw new Mistake(statement.operand(2), "A SECOND NAME NEEDS A FIRST");
        }
        return new LibraryRequest.Compare(selection(statement), names.input(statement.operand(3)), otherName);
    }

    // COR[.DP] library,type,name[,library][,first-last]
    private LibraryRequest correct(LibraryStatement statement) {
        Member member = member(statement);
        allow(statement, "DP", member.hasCards() ? 5 : 4);
        List<SourceCard> cards = text(statement);
        UnaryOperator<byte[]> change;
        if (member.hasCards()) {
            String[] columns = matching(statement.operand(4), "\\d\\d?-\\d\\d?", "73-80", "COLUMNS, AS IN 1-6")
                    .split("-", -1);
            int first = Integer.parseInt(columns[0]);
            SequenceField field = new SequenceField(first, Integer.parseInt(columns[1]) - first + 1);
            change = content -> ModuleCards.content(member, field.corrected(ModuleCards.cards(member, content), cards));
        } else {
            WrongCard.unless(
                    cards.size() <= CardChecks.MOST_STATEMENTS,
                    "A COR OF AN OBJECT OR LOAD MODULE HAS AT MOST " + CardChecks.MOST_STATEMENTS + " CARDS");
            List<Correction> corrections =
                    ControlCard.read(cards).stream().map(Correction::parse).toList();
            change = content -> Patcher.changed(member, content, corrections);
        }
        LibraryFile library = names.input(statement.operand(0));
        Word output = statement.operand(3);
        return new LibraryRequest.Change(
                library,
                member,
                output.isOmitted() ? names.changed(statement.operand(0)) : names.output(output),
                change,
                "CORRECTED");
    }

    // SEQ[.DP] Dn,type,name[,column][,first number][,increment]
    private LibraryRequest sequence(LibraryStatement statement) {
        allow(statement, "DP", 6);
        Member member = member(statement);
        if (!member.hasCards()) {
            throw new Mistake(statement.operand(1), "ONLY MODULES OF CARDS, TYPES S AND P, HAVE SEQUENCE NUMBERS");
        }
        int column = Integer.parseInt(matching(statement.operand(3), "\\d\\d?", "73", "A COLUMN"));
        String start = matching(statement.operand(4), ".{0,7}\\d", "00000010", "1 TO 8 CHARACTERS THAT END IN DIGITS");
        int increment = Integer.parseInt(matching(statement.operand(5), "(?!0+$)\\d{1,8}", "10", "AN INCREMENT"));
        SequenceField field = new SequenceField(column, start.length());
        LibraryFile library = names.changed(statement.operand(0));
        UnaryOperator<byte[]> change = content ->
                ModuleCards.content(member, field.numbered(ModuleCards.cards(member, content), start, increment));
        return new LibraryRequest.Change(library, member, library, change, "RESEQUENCED");
    }

    private LibraryRequest.Selection selection(LibraryStatement statement) {
        return new LibraryRequest.Selection(
                names.input(statement.operand(0)),
                given(statement.operand(1)).map(LibraryPlanner::type),
                given(statement.operand(2)).map(LibraryPlanner::name));
    }

    private static List<SourceCard> text(LibraryStatement statement) {
        Word operation = statement.operation();
        return statement
                .text()
                .orElseThrow(
                        () -> new Mistake(operation, "THIS " + operation.text() + " HAS NO EOD, ON A CARD OF ITS OWN"));
    }

    private static String matching(Word operand, String pattern, String otherwise, String wanted) {
        if (!operand.isOmitted() && !operand.text().matches(pattern)) {
            throw new Mistake(operand, "THIS OPERAND MUST BE " + wanted);
        }
        return operand.isOmitted() ? otherwise : operand.text();
    }

    private void allow(LibraryStatement statement, String options, int operands) {
        Word operation = statement.operation();
        for (int at = 0; at < statement.options().length(); at++) {
            char option = statement.options().charAt(at);
            if (options.indexOf(option) < 0) {
                throw new Mistake(
                        new Word("", operation.column() + operation.text().length() + 1 + at),
                        "THE OPTION %c OF %s IS NOT SUPPORTED".formatted(option, operation.text()));
            }
        }
        if (statement.options().contains("P")
                && step.file("PUNCH")
                        .filter(file -> file.device() == Device.PUNCH)
                        .isEmpty()) {
            throw new Mistake(operation, "THE OPTION P NEEDS // DVC 40 // LFD PUNCH");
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
        return Member.type(operand.text())
                .orElseThrow(() ->
                        new Mistake(operand, "THE TYPE MUST BE S (SOURCE), P (PROC OR MACRO), O (OBJECT) OR L (LOAD)"));
    }

    private static String name(Word operand) {
        if (operand.isOmitted() || operand.text().length() > ModuleNames.LENGTH) {
            throw new Mistake(operand, "A MODULE NEEDS A NAME OF 1 TO " + ModuleNames.LENGTH + " CHARACTERS");
        }
        return operand.text();
    }
}
