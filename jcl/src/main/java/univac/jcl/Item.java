package univac.jcl;

import java.util.List;
import org.apiguardian.api.API;

/** What the scanner finds in a deck. */
@API(status = API.Status.INTERNAL)
public sealed interface Item {
    Place place();

    /** A control statement or jproc call, in upper case but for what is quoted. */
    record Statement(Operand label, Operand operation, Operand operands) implements Item {
        public boolean is(String name) {
            return operation.is(name);
        }

        @Override
        public Place place() {
            return operation.place();
        }

        public String text() {
            return ("//" + label.text() + " " + operation.text() + " " + operands.text()).stripTrailing();
        }
    }

    /** Embedded data, with the cards that open and close it. */
    record Data(DataSet set) implements Item {
        @Override
        public Place place() {
            return set.opening().at(1);
        }
    }

    /** The cards from PROC to END. */
    record Definition(Jproc jproc, Place place) implements Item {}

    record EndOfJob(Place place) implements Item {}

    /** Cards that are not job control, where job control should be. */
    record Stray(List<Card> cards) implements Item {
        @Override
        public Place place() {
            return cards.get(0).at(1);
        }
    }
}
