package univac.console.cobol.ibm;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import univac.jcl.Card;

/**
 * An EXEC statement of IBM's, with the DD statements after it.
 *
 * @param program or procedure. It is empty for DOS's EXEC of the program that was just linked.
 */
record JobStep(String name, String program, IbmOperands operands, List<Definition> definitions) {
    private static final Pattern COMPILER = Pattern.compile("IKFCBL00|IEQCBL00|IGYCRCTL|F?COBOL");
    private static final Pattern COMPILER_PROCEDURE = Pattern.compile("(IGY|COB|FCOB|IKF|IBMCOB).*");
    private static final Pattern LINKAGE_EDITOR = Pattern.compile("[IH]EWL.*|IEWBLINK|LINKEDIT|LNKEDT|LKED");
    private static final Pattern SYSTEM_PROGRAM =
            Pattern.compile("IE[BFHRTUV].*|IFOX00|ASMA90|ASSEMBLY|IDCAMS|SORT|ICE.*|IKJ.*");

    /** The compilers before VS COBOL II took the language of 1968. */
    private static final Pattern EARLY_COMPILER = Pattern.compile("IKF.*|IEQ.*|FCOBOL|COB[UFV]C.*");

    /**
     * A DD statement.
     *
     * @param step the step of the procedure that it is for, such as GO, or nothing
     * @param data its in-stream cards
     */
    record Definition(String step, String name, IbmOperands operands, Optional<List<Card>> data) {
        Optional<String> dataSet() {
            return operands.keyword("DSN").or(() -> operands.keyword("DSNAME"));
        }

        /** The member that it names in a library. */
        Optional<String> member() {
            return dataSet().map(name -> StringUtils.substringBetween(name, "(", ")"));
        }
    }

    boolean isProcedure() {
        return operands.keyword("PGM").isEmpty();
    }

    boolean compiles() {
        return COMPILER.matcher(program).matches()
                || (isProcedure() && COMPILER_PROCEDURE.matcher(program).matches());
    }

    boolean hasEarlyCompiler() {
        return EARLY_COMPILER.matcher(program).matches();
    }

    /** Whether it is a procedure that goes on to run what it has compiled. */
    boolean goes() {
        return isProcedure()
                && (program.endsWith("G")
                        || definitions.stream().anyMatch(each -> each.step().equals("GO")));
    }

    boolean links() {
        return LINKAGE_EDITOR.matcher(program).matches();
    }

    boolean runsUsersProgram() {
        return (!isProcedure() || program.isEmpty())
                && !compiles()
                && !links()
                && !SYSTEM_PROGRAM.matcher(program).matches();
    }

    Optional<Definition> definition(String ddname) {
        return definitions.stream()
                .filter(each -> each.name().equals(ddname) && !each.step().equals("GO"))
                .findFirst();
    }

    String title() {
        return name.isEmpty() ? "EXEC " + program : "step %s (%s)".formatted(name, program);
    }
}
