package univac.jcl;

/** A part of a step's control stream. */
public sealed interface Input permits Input.Parameter, DataSet {
    /** A PARAM statement: its operands, with the place of its card. */
    record Parameter(Card operands) implements Input {}
}
