package univac.jcl.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import univac.jcl.Action;
import univac.jcl.Card;
import univac.jcl.ControlError;
import univac.jcl.DataSet;
import univac.jcl.Environment;
import univac.jcl.Errors;
import univac.jcl.Input;
import univac.jcl.Item.Statement;
import univac.jcl.Job;
import univac.jcl.Operand;
import univac.jcl.OperandReader;
import univac.jcl.Place;
import univac.jcl.RunRequest;
import univac.jcl.Vocabulary;
import univac.jcl.plan.StepOptions.Own;

/** The second stage of the run processor: plans one job from its expanded statements. */
final class Planner {
    private static final Set<String> SYSTEM_LIBRARIES = Set.of("$Y$LOD", "$Y$RUN");

    private final Errors errors;
    private final JobSize size;
    private final StepOptions options;
    private final FileStatements files;
    private final DeviceSets sets;
    private final Jprocs jprocs;
    private final SupervisorStatements supervisor;
    private final Plan plan = new Plan();

    /** The labels that SKIP and ABNORM have named, and that are still to come. */
    private final Map<String, List<Place>> awaitedLabels = new LinkedHashMap<>();

    Planner(Errors errors, Environment environment, JobSize size) {
        this.size = size;
        this.errors = errors;
        options = new StepOptions(errors);
        files = new FileStatements(plan, environment, errors);
        sets = new DeviceSets(plan, errors, environment.siteUnits(), options, files::catalogue);
        jprocs = new Jprocs(plan, options, errors);
        supervisor = new SupervisorStatements(errors, environment.siteUnits());
    }

    /** Whether it is a statement, or one of the system's jprocs. */
    /** {@code JOB name,priority,min,max,tasks,minutes,print options,account,buffers,PAGES=n} */
    Job finish(Statement job, RunRequest request, List<Card> listing) {
        OperandReader operands = new OperandReader("JOB", job.operands(), errors);
        String name = operands.name(operands.next(), "A JOB NAME");
        Operand priority = operands.next();
        operands.optional(priority, "[PHN]", "A PRIORITY: P, H OR N");
        for (int i = 0; i < 2; i++) {
            operands.optional(
                    operands.next(), "[0-9A-F]{1,8}|X'\\p{XDigit}{1,8}'|D'\\d{1,8}'", "A STORAGE SIZE IN HEX");
        }
        operands.optional(operands.next(), "\\d{1,3}", "A NUMBER OF TASKS");
        OptionalInt minutes = limit(operands.next(), "A NUMBER OF MINUTES", operands);
        for (Operand option : operands.next().sublist()) {
            operands.optional(option, "[BDEPSW]", "A PRINT OPTION: B, D, E, P, S OR W");
        }
        String account = operands.next().unquoted();
        operands.optional(operands.next(), "\\d+X\\d+", "SPOOL BUFFERS, AS 2X4");
        operands.optional(operands.next(), "(NO)?(ACT|LOG)|BOTH|NONE", "ACT, LOG, NOACT, NOLOG, BOTH OR NONE");
        operands.optional(operands.next(), "(NO)?HDR", "HDR OR NOHDR");
        OptionalInt pages = operands.keyword("PAGES")
                .map(count -> limit(count, "A NUMBER OF PAGES", operands))
                .orElse(OptionalInt.empty());
        operands.finish();

        sets.close();
        awaitedLabels.forEach((label, places) -> places.forEach(place -> neverFound(Operand.at(place, label))));
        String safeName = Vocabulary.safeJobName(request.newName().orElse(name));
        return new Job(
                safeName,
                Job.Priority.of(request.priority().orElse(priority.text())),
                account,
                minutes,
                pages,
                listing,
                errors.hasGivenUp() ? List.of() : plan.actions(),
                errors.inCardOrder());
    }

    private static OptionalInt limit(Operand operand, String what, OperandReader operands) {
        return operands.optionalNumber(operand, what, 1, 99_999_999);
    }

    boolean scansData() {
        return options.has(Own.SCAN);
    }

    boolean substitutesData() {
        return options.has(Own.SUB);
    }

    /** Notes a statement's label, at which a SKIP may land. */
    void reach(Operand label) {
        if (awaitedLabels.remove(label.text()) != null) {
            plan.endStep();
            plan.add(new Action.Label(label.text()));
        }
    }

    void neverFound(Operand label) {
        errors.invalid(label, "NO LATER STATEMENT OF THE JOB HAS THE LABEL " + label.text());
    }

    void data(DataSet set) {
        addToStep(set, set.opening().at(1), "DATA");
    }

    private void addToStep(Input input, Place place, String what) {
        plan.stepFor(input)
                .ifPresentOrElse(
                        step -> plan.addTo(step, input),
                        () -> errors.invalid(place, what + " MUST DIRECTLY FOLLOW THE EXEC OF ITS STEP"));
        size.check(JobSize.Limit.STATEMENTS, plan.size(), place);
    }

    void statement(Statement statement) {
        String operation = statement.operation().text();
        Place place = statement.place();
        if (statement.is("PARAM")) {
            Card text = new Card(statement.operands().text(), place.origin(), place.card());
            addToStep(new Input.Parameter(text), place, "PARAM");
            return;
        }
        if (!Vocabulary.isOperation(operation)) {
            unknown(statement);
            return;
        }
        if (Vocabulary.SUPERVISOR_STATEMENTS.contains(operation)) {
            sets.close();
            supervisor.action(statement).ifPresent(plan::add);
            return;
        }
        OperandReader operands = new OperandReader(operation, statement.operands(), errors);
        if (Vocabulary.DEVICE_SET_STATEMENTS.contains(operation)) {
            sets.add(statement, operands);
        } else {
            sets.close();
            obey(statement, operands);
        }
        operands.finish();
        size.check(JobSize.Limit.STATEMENTS, plan.size(), place);
    }

    private void obey(Statement statement, OperandReader operands) {
        String operation = statement.operation().text();
        switch (operation) {
            case "EXEC" -> execute(statement, operands);
            case "OPTION" -> {
                plan.add(options.add(operands));
                if (!options.checksVolumes()) {
                    plan.waiveVolumeChecks();
                }
            }
            case "SET" -> Settings.set(operands, errors).ifPresent(plan::add);
            case "SKIP" -> plan.add(Settings.skip(await(operands.next(), operands), operands));
            case "OPR", "PAUSE" -> {
                Operand text = operands.next();
                if (text.isEmpty()) {
                    errors.expected(text, "A MESSAGE IN APOSTROPHES");
                }
                plan.add(new Action.Tell(text.unquoted(), statement.is("PAUSE")));
            }
            default -> {
                if (Vocabulary.isSystemJproc(operation)) {
                    jprocs.expand(statement, operands);
                } else {
                    files.obey(operation, operands);
                }
            }
        }
    }

    /** {@code EXEC program[,library[,priority[,REL|ABS]]][,ABNORM=label]} */
    private void execute(Statement statement, OperandReader operands) {
        String program = operands.name(operands.next(), "A PROGRAM NAME");
        Operand named = operands.next();
        String library = named.is("LOAD$LIB") && !plan.hasAssigned(named.text()) ? "$Y$LOD" : named.text();
        if (!named.isEmpty() && !SYSTEM_LIBRARIES.contains(library) && !plan.hasAssigned(library)) {
            errors.expected(named, "$Y$LOD, $Y$RUN OR THE LFD NAME OF A LIBRARY THAT THE JOB HAS ASSIGNED");
        }
        operands.optional(operands.next(), "[-+]?\\d{1,2}", "A PRIORITY NUMBER");
        operands.optional(operands.next(), "REL|ABS", "REL OR ABS");
        Optional<String> abnormal = operands.keyword("ABNORM").map(label -> await(label, operands));
        StepDraft step = new StepDraft(
                program,
                named.isEmpty() ? Optional.empty() : Optional.of(library),
                abnormal,
                Action.Execute.Role.ALONE);
        List<Action> meantForProgram = plan.startStep(options.startStep(), options.has(Own.REPEAT));
        plan.addStep(step);
        jprocs.follow(statement, program, step, meantForProgram);
    }

    private String await(Operand label, OperandReader operands) {
        if (OperandReader.isName(operands.name(label, "A LABEL"))) {
            awaitedLabels
                    .computeIfAbsent(label.text(), first -> new ArrayList<>(1))
                    .add(label.place());
        }
        return label.text();
    }

    private void unknown(Statement statement) {
        Operand operation = statement.operation();
        String label = statement.label().text();
        if (Vocabulary.isOperation(label)) {
            errors.invalid(statement.label(), "PUT A BLANK BETWEEN // AND " + label + "; A LABEL STARTS IN COLUMN 3");
        } else if (label.matches("\\d+")) {
            errors.invalid(statement.label(), "A CONTINUATION CARD MUST FOLLOW OPERANDS THAT BREAK AFTER A COMMA");
        } else if (operation.isEmpty()) {
            errors.expected(operation, "A STATEMENT AFTER //");
        } else {
            errors.add(ControlError.unknown(
                    operation.place(),
                    "JPROC OR STATEMENT " + operation.text() + " NOT KNOWN; IT IS NEITHER IN THE DECK NOR IN $Y$JCS"));
        }
        // It may be a misspelt EXEC, whose data should draw no errors of their own.
        plan.open(new StepDraft("", Optional.empty(), Optional.empty(), Action.Execute.Role.ALONE), false);
    }
}
