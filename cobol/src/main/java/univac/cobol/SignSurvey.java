package univac.cobol;

import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.cobol.FileUse.SignedNumber;
import univac.cobol.data.Category;
import univac.cobol.data.DataFile;
import univac.cobol.data.Item;
import univac.cobol.ir.Format;
import univac.cobol.syntax.DataStatement;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.FileStatement;
import univac.cobol.syntax.Statement;

/** Finds the signs in a file's records, from their own descriptions and those of the groups that they are moved to or from. */
final class SignSurvey {
    /** No record that a volume can hold is longer. */
    private static final int LONGEST_RECORD = 1 << 16;

    private final DataFile file;
    private final Set<Item> layouts;
    private final Map<Integer, SignedNumber> numbers = new TreeMap<>();
    private final BitSet otherData = new BitSet();

    private SignSurvey(DataFile file) {
        this.file = file;
        layouts = new LinkedHashSet<>(file.records());
    }

    static List<SignedNumber> of(DataFile file, List<Statement> statements) {
        SignSurvey survey = new SignSurvey(file);
        statements.forEach(survey::findLayouts);
        // A record that is one run of characters says nothing of what lies in it.
        survey.layouts.stream()
                .filter(layout -> layout.type().category() != Category.ALPHANUMERIC)
                .forEach(layout -> survey.walk(layout, 0));
        return survey.numbers.values().stream()
                .map(number -> new SignedNumber(
                        number.name(),
                        number.offset(),
                        number.length(),
                        number.sign(),
                        !survey.otherData.get(number.sign())))
                .toList();
    }

    private void findLayouts(Statement statement) {
        if (statement instanceof FileStatement.Read read
                && read.file().text().equals(file.name().text())) {
            items(read.into()).forEach(layouts::add);
        } else if (statement instanceof FileStatement.Write write) {
            noteMove(write.from(), write.record());
        } else if (statement instanceof FileStatement.Rewrite rewrite) {
            noteMove(rewrite.from(), rewrite.record());
        } else if (statement instanceof DataStatement.Move move && !move.corresponding()) {
            move.targets().forEach(target -> noteMove(move.source(), target));
        }
    }

    private void noteMove(@Nullable Expression from, Expression to) {
        if (items(from).anyMatch(file.records()::contains)) {
            items(to).filter(item -> !item.children().isEmpty()).forEach(layouts::add);
        } else if (items(to).anyMatch(file.records()::contains)) {
            items(from).filter(item -> !item.children().isEmpty()).forEach(layouts::add);
        }
    }

    private Stream<Item> items(@Nullable Expression operand) {
        return operand instanceof Expression.Name name && name.slice() == null
                ? file.scope().candidates(name).stream()
                        .filter(Item.class::isInstance)
                        .map(Item.class::cast)
                : Stream.empty();
    }

    private void walk(Item item, int offset) {
        int end = Math.min(file.area().size(), LONGEST_RECORD);
        for (Item child : item.children()) {
            long at = (long) offset + child.offset() - item.offset();
            for (int count = 0; count < child.occurrences() && at < end; count++) {
                walk(child, (int) at);
                at += Math.max(1, child.size());
            }
        }
        if (item.type().hasSignInDigit() && item.type().format() instanceof Format.Zoned zoned) {
            int sign = offset + zoned.signOffset();
            numbers.putIfAbsent(sign, new SignedNumber(item.name().text(), offset, item.size(), sign, true));
        } else if (item.children().isEmpty() && !item.isFiller()) {
            otherData.set(offset, Math.min(end, offset + item.size()));
        }
    }
}
