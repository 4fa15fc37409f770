package univac.cobol.lower;

import org.jspecify.annotations.Nullable;
import univac.cobol.data.DataFile;
import univac.cobol.ir.Label;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Relation;
import univac.os3.abi.FileCall;

/** The logical page of a file with a LINAGE clause. Its margins are made by spacing. */
final class Linage {
    private final Context context;
    private final Operations ops;
    private final DataFile file;
    private final Clause.Linage clause;
    private final Value.Load counter;
    private final Value.Load lines;
    private final Value.Load footing;
    private final Value.Load bottom;
    private final Value.Load overflowed;

    /** The context is that of the program that declares the file. */
    Linage(Context context, DataFile file, Clause.Linage clause) {
        this.context = context;
        this.ops = context.ops();
        this.file = file;
        this.clause = clause;
        this.counter = context.operands()
                .field(file.itemOf(Clause.Linage.class).orElseThrow())
                .load();
        this.lines = ops.word();
        this.footing = ops.word();
        this.bottom = ops.word();
        this.overflowed = ops.word();
    }

    /** The clause's items are read afresh for each page. */
    void startPage() {
        Operands operands = context.operands();
        ops.set(lines, operands.integer(clause.lines()));
        Value unstated = context.compilation().dialect().impliesFooting() ? lines : lines.plus(1);
        ops.set(footing, clause.footing() == null ? unstated : operands.integer(clause.footing()));
        ops.set(bottom, operands.integer(clause.bottom()));
        space(operands.integer(clause.top()).plus(1));
        ops.set(counter, Value.ONE);
    }

    /** Advances so many lines, or with none given to the next page. */
    void advance(@Nullable Value count) {
        Label newPage = ops.label();
        Label done = ops.label();
        ops.set(overflowed, Value.ZERO);
        if (count != null) {
            ops.jumpIf(counter.plus(count), Relation.GREATER, lines, newPage);
            space(count);
            ops.increase(counter, count);
            ops.jump(done);
            ops.define(newPage);
            ops.set(overflowed, Value.ONE);
        }
        space(lines.minus(counter).plus(bottom));
        startPage();
        ops.define(done);
    }

    void jumpAtEndOfPage(Label target) {
        ops.jumpIf(overflowed, Relation.EQUAL, Value.ONE, target);
        ops.jumpIf(counter, Relation.NOT_LESS, footing, target);
    }

    private void space(Value count) {
        context.files().print(file, FileCall.SPACE_ONLY, count, file.area().length());
    }
}
