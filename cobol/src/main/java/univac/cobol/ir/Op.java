package univac.cobol.ir;

import java.util.List;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.cobol.source.Position;
import univac.cobol.syntax.Relation;

/** A simple operation. */
public sealed interface Op {
    /** What follows belongs to this statement, or to none if it has no position. */
    record Mark(String program, String verb, @Nullable Position position) implements Op {}

    /** Puts a label here. */
    record Define(Label label) implements Op {}

    /** Goes to a label. */
    record Jump(Label target) implements Op {}

    /** Goes to the target if the relation holds between two numbers. */
    record CompareNumbers(Value left, Relation relation, Value right, Label target) implements Op {}

    /**
     * Goes to the target if the relation holds between two strings. The pad extends the right one, and a blank the left.
     *
     * @param ranks each character's rank in the collating sequence, when that is not EBCDIC's
     */
    record CompareText(
            Place left,
            Relation relation,
            Place right,
            char pad,
            @Nullable Place ranks,
            Label target) implements Op {}

    /**
     * Makes the test for each value of the index up to the last, and leaves the index where the test held, or past the last.
     * The index is a subscript of one operand, and of nothing else.
     */
    @API(status = API.Status.INTERNAL)
    record Search(Value.Load index, Value last, Op test, List<Place> operands) implements Op {}

    /** Goes to the target if a bit of a byte is in the given state. */
    record TestBit(Place place, int mask, boolean on, Label target) implements Op {}

    /**
     * Stores a number, cut at both ends to fit.
     *
     * @param sizeError if there is one, where to go when the number is too large or undefined, with nothing stored
     */
    record Store(
            Value value,
            Value.Load target,
            boolean rounded,
            @Nullable Label sizeError) implements Op {}

    /** Up to the next of these, the words are in registers as well as in storage. */
    @API(status = API.Status.INTERNAL)
    record Keep(List<Place> words) implements Op {}

    /** Copies bytes from left to right, one at a time in effect, and pads on the right. */
    record Copy(Place from, Place to, char pad) implements Op {}

    /** Copies bytes so that their right-hand ends meet, and pads on the left. */
    record CopyRight(Place from, Place to, char pad) implements Op {}

    /** Replaces each byte by its entry in a table. */
    record Translate(Place place, Place table) implements Op {}

    /** Stores in a word how many bytes come before the first whose entry in the table is not zero. */
    record Scan(Place text, Place table, Value.Load count) implements Op {}

    /** Leaves in a field the quotient, and then the remainder, as packed numbers as long as their {@link Shape}s. */
    record Divide(
            Value.Truncated quotient, Place field, @Nullable Label sizeError) implements Op {}

    /** Turns bits of a byte on or off. */
    record SetBits(Place place, int mask, boolean on) implements Op {}

    /** Makes a call for its effect. */
    record Evaluate(Value call) implements Op {}

    /** Goes to the entry, having armed the exit cell to come back here. */
    record Perform(Label entry, Place exit) implements Op {}

    /** Arms a cell to go to the target. */
    record Arm(Place cell, Label target) implements Op {}

    /** Goes where the cell says, if it is armed. */
    record Exit(Place cell) implements Op {}

    /**
     * A way in from another module, by the standard linkage. It stores R1 in the given word.
     *
     * @param name null for the way in that CANCEL takes
     * @param cancel where CANCEL is to go for this entry point
     */
    record Enter(Label label, @Nullable String name, Place parameters, Label cancel) implements Op {}

    /** Returns to the module that called, with a return code. */
    record Leave(Value code) implements Op {}

    /** Calls another module by the standard linkage, and stores its return code. */
    record CallModule(Value entry, Value parameters, Value.Load code) implements Op {}
}
