package univac.asm.assemble;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import univac.asm.source.Diagnostic;
import univac.asm.source.SourceError;
import univac.asm.source.Statement;

/** A statement as the listing shows it, with what was made of it. */
public final class Line {
    private static final int LISTED_BYTES = 256;

    private final int number;
    private final int sourceNumber;
    private final AssemblyLimits limits;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final ByteArrayOutputStream code = new ByteArrayOutputStream(0);
    private final @Nullable Value[] addresses = new Value[2];
    private Statement statement;
    private @Nullable Value location;
    private @Nullable ListingControl control;

    Line(Statement statement, int number, int sourceNumber, AssemblyLimits limits) {
        this.limits = limits;
        this.statement = statement;
        this.number = number;
        this.sourceNumber = sourceNumber;
        if (statement.fault() != null) {
            add(statement.fault());
        }
    }

    public Statement statement() {
        return statement;
    }

    /** Makes it the operation that OPSYM has given its own. */
    public void takeAs(String operation) {
        statement = statement.as(operation);
    }

    int number() {
        return number;
    }

    /** Its own number, or for a generated statement that of the card that gave rise to it. */
    int sourceNumber() {
        return sourceNumber;
    }

    List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public boolean hasError() {
        return Diagnostic.errors(diagnostics) > 0;
    }

    /** Does some of the statement's work, and keeps the error if it fails. */
    public void attempt(Runnable work) {
        try {
            work.run();
        } catch (SourceError e) {
            report(true, e.position(), e.reason());
        }
    }

    public void report(boolean isError, int position, String cause) {
        add(new Diagnostic(isError, statement.place(position), cause + statement.context()));
    }

    private void add(Diagnostic diagnostic) {
        limits.spend(AssemblyLimits.Limit.ERRORS, diagnostic.isError() ? 1 : 0);
        diagnostics.add(diagnostic);
    }

    @Nullable
    ListingControl control() {
        return control;
    }

    void control(ListingControl wanted) {
        control = wanted;
    }

    @Nullable
    Value location() {
        return location;
    }

    void locate(Value start) {
        location = start;
    }

    /** The address that the first or the second operand names, counting from 0. */
    @Nullable
    Value address(int operand) {
        return addresses[operand];
    }

    void showAddress(int operand, Value address) {
        addresses[operand] = address;
    }

    /** The first of the bytes that it made. */
    byte[] code() {
        return code.toByteArray();
    }

    void showCode(byte[] bytes) {
        code.write(bytes, 0, Math.min(bytes.length, LISTED_BYTES - code.size()));
    }
}
