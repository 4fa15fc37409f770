package univac.asm.macro;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import univac.asm.source.Place;
import univac.asm.source.SourceError;
import univac.asm.source.Statement;
import univac.os3.program.SourceCard;

/** Open code, or one macro call in progress: which statement comes next. */
final class Frame {
    /** Starts the names of the macros that the system's macros call. Messages do not name them. */
    static final String HELPER = "SYS$";

    private static final int BRANCHES = 4096;

    /** A DO that is on its turn-th time round. Its statements are those from start up to its ENDO at end. */
    private record Loop(int start, int end, int turn, int turns, IntConsumer counter) {}

    private final Macro.Body body;
    private final Variables variables;
    private final String macro;
    private final @Nullable Place call;
    private final Deque<Loop> loops = new ArrayDeque<>();
    private int next;
    private int branchesLeft = BRANCHES;

    /** @param call the call in open code that led here; null for open code itself */
    Frame(Macro.Body body, Variables variables, String macro, @Nullable Place call) {
        this.body = body;
        this.variables = variables;
        this.macro = macro;
        this.call = call;
    }

    Variables variables() {
        return variables;
    }

    boolean isOpenCode() {
        return call == null;
    }

    List<Statement> statements() {
        return body.statements();
    }

    /** The statements that are still to come, if nothing branches. */
    List<Statement> rest() {
        return statements().subList(next, statements().size());
    }

    boolean hasNext() {
        return next < statements().size();
    }

    Statement next() {
        return statements().get(next++);
    }

    void exit() {
        next = statements().size();
    }

    /** Passes over the definition whose MACRO or PROC has just been taken, and gives all of it. */
    List<Statement> definition() {
        int start = next - 1;
        int end = Macro.end(statements(), start);
        if (end < 0) {
            exit();
            throw new SourceError(
                    SourceError.OPERATION,
                    statements().get(start).is("PROC") ? "This PROC has no END." : "This MACRO has no MEND.");
        }
        next = end + 1;
        return statements().subList(start, next);
    }

    /** Where the work on one of its statements is reported. */
    Place place(Statement model) {
        return call == null ? model.operationPlace() : call;
    }

    /** A statement made from one of its models. */
    Statement generate(Statement model, String name, String operation, String operands) {
        if (call == null) {
            return model.generate(name, operation, operands, model.operationPlace(), "");
        }
        SourceCard card = model.operationPlace().card();
        String where = macro.startsWith(HELPER)
                ? ""
                : " (In macro " + macro + ", card " + card.number() + " of " + card.origin() + ".)";
        return model.generate(name, operation, operands, call, where);
    }

    void allowBranches(int count) {
        branchesLeft = count;
    }

    /** Goes to a sequence symbol or a LABEL, which must be there even if the branch is not taken. */
    void branch(boolean taken, String name, int position) {
        Integer target = body.targets().get(name);
        if (target == null) {
            throw new SourceError(
                    position, (name.startsWith(".") ? "Sequence symbol " : "LABEL ") + name + " is not defined.");
        }
        if (!taken) {
            return;
        }
        if (--branchesLeft < 0) {
            exit();
            throw new SourceError(
                    position, "The loop seems to have no end. ACTR can allow more branches than " + BRANCHES + ".");
        }
        next = target;
        while (!loops.isEmpty() && (target < loops.element().start || target > loops.element().end)) {
            loops.pop();
        }
    }

    /** Begins the DO that has just been taken. If its operand is wrong, its statements are passed over. */
    void beginLoop(IntSupplier count, IntConsumer counter) {
        int start = next;
        Integer end = body.loopEnds().get(start - 1);
        if (end == null) {
            throw new SourceError(SourceError.OPERATION, "This DO has no ENDO.");
        }
        next = end + 1;
        int turns = count.getAsInt();
        if (turns > 0) {
            counter.accept(1);
            loops.push(new Loop(start, end, 1, turns, counter));
            next = start;
        }
    }

    void endLoop() {
        if (loops.isEmpty() || loops.element().end != next - 1) {
            throw new SourceError(SourceError.OPERATION, "This ENDO has no DO.");
        }
        Loop loop = loops.pop();
        if (loop.turn < loop.turns) {
            loop.counter.accept(loop.turn + 1);
            loops.push(new Loop(loop.start, loop.end, loop.turn + 1, loop.turns, loop.counter));
            next = loop.start;
        }
    }
}
