package univac.jcl.plan;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.EnumUtils;
import univac.jcl.Action;
import univac.jcl.Errors;
import univac.jcl.Operand;
import univac.jcl.OperandReader;
import univac.jcl.Option;

/** The OPTION statement, and those of its options that the run processor obeys itself. */
final class StepOptions {
    enum Own {
        SUB,
        SCAN,
        NOVOL,
        /** Announces ALTER statements, which are obeyed without it too. */
        ALTER,
        REPEAT,
        LINK,
        GO
    }

    private final Errors errors;
    private final Set<Own> own = EnumSet.noneOf(Own.class);

    /** The dumps that are asked for in every step from here on. */
    private final Set<Option> lasting = EnumSet.noneOf(Option.class);

    /** Whether the options' step has been met. They still hold for its data. */
    private boolean spent;

    StepOptions(Errors errors) {
        this.errors = errors;
    }

    /** Whether the option holds for the step that is being read, or is the next to come. */
    boolean has(Own option) {
        return own.contains(option);
    }

    boolean checksVolumes() {
        return spent || !has(Own.NOVOL);
    }

    /** Notes an EXEC or a jproc's step, and gives the supervisor's options that outlast a step. */
    Set<Option> startStep() {
        forgetSpent();
        spent = true;
        return lasting;
    }

    /** {@code OPTION word,...}. Gives the supervisor's options. */
    Action add(OperandReader operands) {
        forgetSpent();
        Set<Option> options = EnumSet.noneOf(Option.class);
        List<Operand> words = new ArrayList<>(List.of(operands.next()));
        words.addAll(operands.rest());
        for (Operand word : words) {
            String text = word.text();
            if (EnumUtils.isValidEnum(Own.class, text)) {
                own.add(Own.valueOf(text));
            } else if (EnumUtils.isValidEnum(Option.class, text)) {
                options.add(Option.valueOf(text));
            } else if (text.matches("NO(SUB|SCAN)")) {
                own.remove(Own.valueOf(text.substring(2)));
            } else if (text.matches("G(JOB|SYS)?DUMP")) {
                lasting.add(Option.valueOf(text.substring(1)));
            } else if (word.is("NODUMP")) {
                lasting.clear();
            } else {
                errors.expected(
                        word,
                        "DUMP, JOBDUMP, SYSDUMP, TRACE, BOF, DOF, XUF, SIG, SUB, SCAN, NOVOL, REPEAT, LINK OR GO");
            }
        }
        return new Action.Options(options);
    }

    private void forgetSpent() {
        if (spent) {
            own.clear();
            spent = false;
        }
    }
}
