package univac.os3.module;

import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * Ties a module's instructions to its source, so that a failure can be told in the programmer's terms.
 *
 * @param statements in ascending order of offset; each reaches to the next, and the last to {@code codeEnd}
 * @param items each directly followed by all that it holds
 * @param lines in ascending order of offset
 */
public record SourceMap(
        List<Statement> statements,
        int codeEnd,
        List<DecimalOperand> operands,
        List<Item> items,
        List<Line> lines,
        List<Procedure> procedures) {
    public static final SourceMap NONE = new SourceMap(List.of(), 0, List.of());

    /** A map with no data items. */
    public SourceMap(List<Statement> statements, int codeEnd, List<DecimalOperand> operands) {
        this(statements, codeEnd, operands, List.of());
    }

    /** A map with no source text. */
    public SourceMap(List<Statement> statements, int codeEnd, List<DecimalOperand> operands, List<Item> items) {
        this(statements, codeEnd, operands, items, List.of(), List.of());
    }

    public SourceMap with(List<Item> dataItems) {
        return new SourceMap(statements, codeEnd, operands, List.copyOf(dataItems), lines, procedures);
    }

    @API(status = API.Status.INTERNAL)
    public SourceMap withSource(List<Line> text, List<Procedure> named) {
        return new SourceMap(statements, codeEnd, operands, items, List.copyOf(text), List.copyOf(named));
    }

    /** The source line of the statement that has the code at this offset, if the map has the text. */
    @API(status = API.Status.INTERNAL)
    public Optional<Line> lineAt(int offset) {
        return lines.stream().takeWhile(line -> line.offset() <= offset).reduce((earlier, later) -> later);
    }

    /**
     * The card on which the statements start whose code runs from this offset to that of the next line.
     *
     * @param origin the name of the deck or the COPY member
     * @param card its place there, from 1
     * @param base the offset to which compiled code expects {@link #BASE_REGISTER} to point there
     */
    @API(status = API.Status.INTERNAL)
    public record Line(int offset, String origin, int card, String text, int base) {
        public static final int BASE_REGISTER = 11;

        /** In place of a base, for a program that sees to its own registers. */
        public static final int NO_BASE = -1;
    }

    /**
     * A paragraph or a section, with the offset of its first statement.
     *
     * @param section the one that holds it, or nothing
     */
    @API(status = API.Status.INTERNAL)
    public record Procedure(String name, String section, String program, int offset) {}

    /**
     * The code of one source statement.
     *
     * @param line the line number in the listing, or zero for code that belongs to no statement
     */
    public record Statement(int offset, String program, int line, String verb) {}

    /**
     * An item that the instructions from {@code from} up to {@code to} use as a number. After a data exception there,
     * the first such item whose bytes are not valid is the culprit.
     *
     * @param register holds the address to which the displacement is added; zero stands for the module's address
     * @param zoned whether the item has a digit a byte, and not two
     */
    public record DecimalOperand(
            int from, int to, String name, int register, int displacement, int length, boolean zoned) {}

    /**
     * A data item. A program or a file is one of length zero, which only qualifies others.
     *
     * @param owner the place in the list of the item that holds this one
     * @param pointer the offset of a word that holds the address from which the item's own offset counts
     * @param length of one occurrence
     * @param occurs zero unless the item is a table
     */
    public record Item(
            String name, int owner, int pointer, int offset, int length, int occurs, Usage usage, int scale) {
        public static final int NO_OWNER = -1;

        /** In place of a pointer: the offset counts from the start of the module. */
        public static final int IN_MODULE = -1;
    }

    /** How an item's bytes are read. A module stores the place in this list, so new ones go at the end. */
    public enum Usage {
        PROGRAM,
        GROUP,
        CHARACTERS,
        ZONED,
        UNSIGNED_ZONED,
        LEADING_SIGN,
        LEADING_SEPARATE,
        TRAILING_SEPARATE,
        PACKED,
        UNSIGNED_PACKED,
        BINARY,
        UNSIGNED_BINARY,
        FLOATING;

        public boolean isNumeric() {
            return this != PROGRAM && this != GROUP && this != CHARACTERS;
        }
    }
}
