package univac.cobol;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import univac.cobol.FileUse.Trait;
import univac.cobol.data.DataFile;
import univac.cobol.data.Item;
import univac.cobol.ir.Format;
import univac.cobol.source.Token;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.DataStatement;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.FileStatement;
import univac.cobol.syntax.Statement;
import univac.cobol.syntax.Word;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.os3.data.FileDescription;

/** Finds what some statements do with one file. */
final class FileSurvey {
    private final DataFile file;
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private final List<String> literals = new ArrayList<>();
    private boolean nameIsComputed;
    private int namesPassed;
    private int firstOpened = Integer.MAX_VALUE;

    private FileSurvey(DataFile file) {
        this.file = file;
    }

    static FileUse of(DataFile file, List<Statement> statements) {
        FileSurvey survey = new FileSurvey(file);
        survey.readClauses();
        statements.forEach(survey::read);
        return new FileUse(
                file.name().text(),
                file.assignment().name(),
                survey.assignOperands().map(Token::text).toList(),
                survey.literals.stream()
                        .map(String::strip)
                        .filter(literal -> !literal.isEmpty() && !survey.nameIsComputed)
                        .distinct()
                        .toList(),
                file.assignment().device(),
                survey.description(),
                Set.copyOf(survey.traits),
                survey.firstOpened,
                SignSurvey.of(file, statements));
    }

    private void readClauses() {
        note(
                Trait.PRINTED,
                file.find(Clause.Linage.class).isPresent()
                        || file.find(Clause.Reports.class).isPresent());
        note(Trait.MEASURED, file.itemOf(Clause.RecordSize.class).isPresent());
        note(Trait.LINE_SEQUENTIAL, file.isLineSequential());
        note(Trait.HAS_STATUS, file.find(Clause.FileStatus.class).isPresent());
        note(
                Trait.COMPUTATIONAL,
                file.records().stream().flatMap(Item::withDescendants).anyMatch(FileSurvey::isComputational));
        Optional<Item> namer = file.itemOf(Clause.FileName.class);
        note(Trait.NAMED_BY_ITEM, namer.isPresent());
        if (namer.isPresent()) {
            namer.get().entry().find(Clause.Values.class).stream()
                    .flatMap(values -> values.ranges().stream())
                    .forEach(range -> noteLiteral(range.first()));
        } else {
            file.writtenName().ifPresent(literals::add);
        }
    }

    private Stream<Token> assignOperands() {
        return file.find(Clause.Assign.class).stream().flatMap(assign -> assign.operands().stream());
    }

    private static boolean isComputational(Item item) {
        Format format = item.type().format();
        return format instanceof Format.Packed || format instanceof Format.Binary || format instanceof Format.Floating;
    }

    private void read(Statement statement) {
        if (statement instanceof FileStatement.Open open) {
            open.files().forEach(opening -> noteOpening(opening.file(), opening.mode()));
        } else if (statement instanceof FileStatement.Sort sort) {
            sort.input().files().forEach(name -> noteOpening(name, FileStatement.OpenMode.INPUT));
            sort.output().files().forEach(name -> noteOpening(name, FileStatement.OpenMode.OUTPUT));
        } else if (statement instanceof FileStatement.Write write) {
            note(Trait.PRINTED, write.motion() != null && isRecord(write.record()));
        } else if (statement instanceof DataStatement.Move move && namesFile(move.targets())) {
            noteLiteral(move.source());
            nameIsComputed |= !(move.source() instanceof Expression.TextLiteral)
                    || move.targets().stream().anyMatch(target -> target.slice() != null);
        } else if (statement instanceof DataStatement.Accept accept) {
            nameIsComputed |= namesFile(List.of(accept.target()));
        } else if (statement instanceof DataStatement.AcceptSetting accept) {
            nameIsComputed |= namesFile(List.of(accept.target()));
        } else if (statement instanceof DataStatement.Concatenate string) {
            nameIsComputed |= namesFile(List.of(string.target()));
        }
    }

    private void noteOpening(Word name, FileStatement.OpenMode mode) {
        namesPassed++;
        if (name.text().equals(file.name().text())) {
            note(Trait.CREATED_FIRST, mode == FileStatement.OpenMode.OUTPUT && firstOpened > namesPassed);
            firstOpened = Math.min(firstOpened, namesPassed);
            note(Trait.REREAD, mode == FileStatement.OpenMode.INPUT && traits.contains(Trait.READ));
            traits.addAll(
                    switch (mode) {
                        case INPUT -> Set.of(Trait.READ);
                        case OUTPUT -> Set.of(Trait.CREATED);
                        case I_O -> Set.of(Trait.READ, Trait.UPDATED);
                        case EXTEND -> Set.of(Trait.EXTENDED);
                    });
        }
    }

    private boolean isRecord(Expression.Name name) {
        return (name.path().size() == 1 || name.path().contains(file.name().text()))
                && file.records().stream()
                        .anyMatch(record -> record.name().text().equals(name.first()));
    }

    private boolean namesFile(List<Expression.Name> targets) {
        return file.itemOf(Clause.FileName.class)
                .filter(item -> targets.stream()
                        .anyMatch(target -> target.first().equals(item.name().text())))
                .isPresent();
    }

    private void noteLiteral(Expression value) {
        if (value instanceof Expression.TextLiteral literal) {
            literals.add(literal.text());
        }
    }

    private void note(Trait trait, boolean holds) {
        if (holds) {
            traits.add(trait);
        }
    }

    private FileDescription description() {
        Organization organization = switch (file.organization()) {
            case RELATIVE -> Organization.RELATIVE;
            case INDEXED -> Organization.INDEXED;
            default -> Organization.SEQUENTIAL;
        };
        List<FileDescription.RecordKey> keys = file.keys().stream()
                .map(key -> new FileDescription.RecordKey(
                        key.item().offset(), key.item().size(), key.duplicates()))
                .toList();
        return new FileDescription(
                organization,
                organization != Organization.SEQUENTIAL,
                file.isFixed() ? RecordFormat.FIXED : RecordFormat.VARIABLE,
                file.leastLength(),
                file.area().size(),
                0,
                file.has(Clause.Flag.OPTIONAL),
                false,
                keys,
                Integer.MAX_VALUE);
    }
}
