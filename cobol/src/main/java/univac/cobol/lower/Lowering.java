package univac.cobol.lower;

import univac.cobol.data.CheckedProgram;
import univac.cobol.data.Compilation;

/** The way into this stage. */
public final class Lowering {
    private Lowering() {}

    /** Adds the operations of an outermost program, and of those nested in it, to the compilation's. */
    public static void lower(Compilation compilation, CheckedProgram program) {
        new Context(compilation, program, null).subprogram().lower();
    }
}
