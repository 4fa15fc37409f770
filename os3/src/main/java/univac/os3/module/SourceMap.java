package univac.os3.module;

import java.util.List;

/**
 * Ties a module's instructions to its source, so that a failure can be told in the programmer's terms.
 *
 * @param statements in ascending order of offset; each reaches to the next, and the last to {@code codeEnd}
 */
public record SourceMap(List<Statement> statements, int codeEnd, List<DecimalOperand> operands) {
    public static final SourceMap NONE = new SourceMap(List.of(), 0, List.of());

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
}
