package univac.utilities.dump;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import univac.utilities.step.ControlCard;
import univac.utilities.step.WrongCard;

/** What the statements of UTTPDC00 ask for. */
final class RestorePlan {
    enum Mode {
        COPY_ALL,
        /** The pack is emptied, and gets only the files that are named. */
        COPY,
        /** All files are copied but those that are named. */
        DELETE,
        ADD
    }

    private final Queue<ControlCard> named = new ArrayDeque<>();
    private boolean initializes;
    private @Nullable Mode mode;

    /** Takes the next statement. Throws {@link WrongCard}. */
    void add(ControlCard statement) {
        String operation = statement.operation();
        if (operation.equals("INITIALIZE")) {
            WrongCard.unless(!initializes && mode == null, "INITIALIZE MUST BE THE FIRST STATEMENT");
            WrongCard.unless(statement.rest().isEmpty(), "INITIALIZE HAS NO OPERAND");
            initializes = true;
            return;
        }
        WrongCard.unless(operation.matches("COPY|DELETE|ADD"), "THE STATEMENTS ARE INITIALIZE, COPY, DELETE AND ADD");
        WrongCard.unless(statement.rest().matches("[^,]{1,44}"), operation + " NEEDS THE NAME OF ONE FILE");
        Mode wanted = operation.equals("COPY") && statement.rest().equalsIgnoreCase("ALL")
                ? Mode.COPY_ALL
                : Mode.valueOf(operation);
        WrongCard.unless(
                !initializes || wanted == Mode.COPY_ALL || wanted == Mode.DELETE,
                "ONLY COPY ALL OR DELETE MAY FOLLOW INITIALIZE");
        WrongCard.unless(
                mode == null || (mode == wanted && mode != Mode.COPY_ALL),
                "IT MAY NOT BE USED WITH THE STATEMENT BEFORE IT");
        mode = wanted;
        if (wanted != Mode.COPY_ALL) {
            named.add(statement);
        }
    }

    boolean isComplete() {
        return mode != null;
    }

    boolean initializes() {
        return initializes;
    }

    boolean emptiesPack() {
        return initializes || mode == Mode.COPY;
    }

    boolean deletes() {
        return mode == Mode.DELETE;
    }

    /** Whether no file further on can matter. */
    boolean isDone() {
        return named.isEmpty() && (mode == Mode.COPY || mode == Mode.ADD);
    }

    /** Whether the next file on the tape is to be copied. The search goes only forward. */
    boolean takes(String file) {
        boolean isNamed = !named.isEmpty() && named.element().rest().equalsIgnoreCase(file);
        if (isNamed) {
            named.remove();
        }
        return mode == Mode.COPY_ALL || isNamed != deletes();
    }

    /** The statements whose files have not been met. */
    List<ControlCard> left() {
        return List.copyOf(named);
    }
}
