package univac.console.copybook;

import java.util.List;
import java.util.stream.Stream;
import univac.codes.page.CodePage;

/**
 * The rows that a copybook makes of records, once its alternatives have been chosen.
 *
 * @param book the copybook's name, for messages
 * @param root the choice among its 01 levels
 * @param decisions how many choices and tables there are
 * @param recordSizes the greatest size of each of the book's records, chosen or not
 * @param varies whether a table has DEPENDING ON
 * @param notes what the user should know of the choices that were made for want of a rule
 */
public record RowLayout(
        String book,
        CodePage page,
        Node.Choice root,
        List<Column> columns,
        int decisions,
        List<Integer> recordSizes,
        boolean varies,
        List<String> notes) {

    /** Each rule is what follows a {@code --layout}. */
    public static RowLayout of(Copybook book, List<String> rules, CodePage page) {
        return new LayoutBuilder(book, rules.stream().map(LayoutRule::parse).toList(), page).build();
    }

    /** The size of the book's largest record, which is that of a file of fixed records with this book in its FD. */
    public int recordSize() {
        return recordSizes.stream().mapToInt(size -> size).max().orElseThrow();
    }

    /** The size of the largest record that has been chosen. */
    public int chosenSize() {
        return root.alternatives().stream()
                .mapToInt(Node.Alternative::size)
                .max()
                .orElseThrow();
    }

    /** The size of a row's record if all its tables are full. */
    public int fullSize(Row row) {
        return row.chosen(root).size();
    }

    /** Whether a file's records may all have this size. One that is chosen may be padded to the size of another. */
    public boolean fits(int size) {
        return size >= chosenSize() && recordSizes.contains(size);
    }

    static Stream<Node.Value> values(Node node) {
        if (node instanceof Node.Value value) {
            return Stream.of(value);
        }
        Stream<Node> parts;
        if (node instanceof Node.Choice choice) {
            parts = choice.alternatives().stream().flatMap(alternative -> alternative.members().stream());
        } else {
            parts = (node instanceof Node.Table table ? table.elements() : ((Node.Group) node).members()).stream();
        }
        return parts.flatMap(RowLayout::values);
    }
}
