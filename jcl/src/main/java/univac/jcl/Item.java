package univac.jcl;

import java.util.List;

/** What the scanner finds in a deck. */
sealed interface Item {
    /** A control statement or jproc call, in upper case but for what is quoted. */
    record Statement(Operand label, Operand operation, Operand operands) implements Item {
        boolean is(String name) {
            return operation.is(name);
        }

        Place place() {
            return operation.place();
        }
    }

    /** Embedded data, with the cards that open and close it. */
    record Data(DataSet set) implements Item {}

    record EndOfJob(Card card) implements Item {}

    /** Cards that are not job control, where job control should be. */
    record Stray(List<Card> cards) implements Item {}
}
