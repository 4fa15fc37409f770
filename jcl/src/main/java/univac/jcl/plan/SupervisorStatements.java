package univac.jcl.plan;

import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import univac.jcl.Action;
import univac.jcl.DeviceKind;
import univac.jcl.Errors;
import univac.jcl.Item.Statement;
import univac.jcl.Operand;
import univac.jcl.OperandReader;
import univac.jcl.RunRequest;

/** The statements that do from a deck what an operator does at the console. */
record SupervisorStatements(Errors errors, Map<Integer, DeviceKind> siteUnits) {

    Optional<Action> action(Statement statement) {
        OperandReader operands = new OperandReader(statement.operation().text(), statement.operands(), errors);
        if (statement.is("RUN") || statement.is("RV")) {
            return run(statement.operands());
        }
        Action action = new Action.Restart();
        if (statement.is("DEBUG")) {
            action =
                    new Action.Debug(given(operands, "A COMMAND IN APOSTROPHES").unquoted());
        } else if (statement.is("ALTER")) {
            String place = given(operands, "AN ADDRESS OR A NAME").text();
            action = new Action.Debug(
                    "ALTER " + place + " " + given(operands, "A VALUE").text());
        }
        operands.finish();
        return Optional.of(action);
    }

    /** {@code RUN name[(new name)][,priority][,KEY=value...][,AT=hh:mm]} */
    private Optional<Action> run(Operand text) {
        RunRequest request;
        try {
            request = RunRequest.parse(text.text());
        } catch (IllegalArgumentException wrong) {
            errors.invalid(text, String.valueOf(wrong.getMessage()));
            return Optional.empty();
        }
        Map<String, String> symbols = new HashMap<>(request.symbols());
        Optional<String> time = Optional.ofNullable(symbols.remove("AT"));
        if (request.name().isEmpty() || !time.orElse("00:00").matches("([01]\\d|2[0-3]):[0-5]\\d")) {
            errors.expected(text, "THE NAME OF A FILED JOB, AND ANY TIME AS IN AT=17:30");
            return Optional.empty();
        }
        RunRequest plain = new RunRequest(request.name(), request.newName(), request.priority(), symbols);
        return Optional.of(new Action.Run(plain, time.map(LocalTime::parse), siteUnits));
    }

    private Operand given(OperandReader operands, String what) {
        Operand operand = operands.next();
        if (operand.isEmpty()) {
            errors.expected(operand, what);
        }
        return operand;
    }
}
