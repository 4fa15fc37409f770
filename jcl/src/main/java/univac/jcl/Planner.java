package univac.jcl;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.apache.commons.lang3.EnumUtils;
import univac.jcl.Item.Statement;

/** Plans one job from its items. */
final class Planner {
    private static final Set<String> STATEMENTS =
            Set.of("JOB", "EXEC", "PARAM", "OPTION", "SET", "SKIP", "OPR", "PAUSE", "SCR", "GBL", "IF", "GO", "FIN");
    private static final Set<String> LACKING = Set.of("DD", "SPL", "CAT", "DECAT", "MTC", "CR", "PROC", "NAME", "END");
    private static final Set<String> LACKING_OPTIONS = Set.of("TRACE", "ALTER", "REPEAT", "LINK", "GO");
    private static final Set<String> SYSTEM_LIBRARIES = Set.of("$Y$LOD", "$Y$RUN");

    private final Errors errors;
    private final Symbols symbols;
    private final DeviceSets sets;
    private final Jprocs jprocs;
    private final Plan plan = new Plan();

    /** The labels that SKIP and ABNORM have named, and that are still to come. */
    private final List<Operand> awaitedLabels = new ArrayList<>();

    /** The label that IF or GO is looking for. */
    private Optional<Operand> jump = Optional.empty();

    private boolean substitutingData;
    private boolean scanningData;
    private boolean stepSeen;

    Planner(Errors errors, Map<Integer, DeviceKind> siteUnits) {
        this.errors = errors;
        symbols = new Symbols(errors);
        sets = new DeviceSets(errors, siteUnits);
        jprocs = new Jprocs(plan, errors);
    }

    static boolean knows(String operation) {
        return STATEMENTS.contains(operation)
                || DeviceSets.STATEMENTS.contains(operation)
                || Jprocs.exists(operation)
                || operation.equals("NOP");
    }

    /** {@code JOB name,priority,min,max,tasks,minutes,print options,account,buffers,PAGES=n} */
    Job plan(Statement job, List<Item> items, List<Card> listing) {
        Operands operands = new Operands("JOB", job.operands(), errors);
        String name = operands.name(operands.next(), "A JOB NAME");
        operands.optional(operands.next(), "[PHN]", "A PRIORITY: P, H OR N");
        for (int i = 0; i < 2; i++) {
            operands.optional(operands.next(), "[0-9A-F]{1,8}|X'[0-9A-F]{1,8}'|D'\\d{1,8}'", "A STORAGE SIZE IN HEX");
        }
        operands.optional(operands.next(), "\\d{1,3}", "A NUMBER OF TASKS");
        OptionalInt minutes = limit(operands.next(), "A NUMBER OF MINUTES", operands);
        Operand printOptions = operands.next();
        if (!printOptions.isEmpty()) {
            errors.unsupported(printOptions, "THE PRINT OPTION " + printOptions.text());
        }
        String account = operands.next().unquoted();
        operands.optional(operands.next(), "\\d+X\\d+", "SPOOL BUFFERS, AS 2X4");
        OptionalInt pages = operands.keyword("PAGES")
                .map(count -> limit(count, "A NUMBER OF PAGES", operands))
                .orElse(OptionalInt.empty());
        operands.finish();

        items.forEach(this::take);
        sets.close();
        jump.ifPresent(awaitedLabels::add);
        awaitedLabels.forEach(
                label -> errors.invalid(label, "NO LATER STATEMENT OF THE JOB HAS THE LABEL " + label.text()));
        String safeName = Operands.isName(name) ? name : "NONAME";
        return new Job(safeName, account, minutes, pages, listing, plan.actions(), errors.inCardOrder());
    }

    private static OptionalInt limit(Operand operand, String what, Operands operands) {
        return operand.isEmpty() ? OptionalInt.empty() : OptionalInt.of(operands.number(operand, what, 1, 99_999_999));
    }

    private void take(Item item) {
        if (item instanceof Statement statement
                && !statement.is("JSET")
                && jump.filter(statement.label()::sameText).isPresent()) {
            jump = Optional.empty();
        }
        if (jump.isPresent()) {
            return;
        }
        if (item instanceof Statement statement) {
            statement(statement);
        } else if (item instanceof Item.Data data) {
            data(data.set());
        } else if (item instanceof Item.Stray stray) {
            stray(stray.cards());
        }
    }

    private void stray(List<Card> cards) {
        Card first = cards.get(0);
        String cause = "THIS IS NOT JOB CONTROL, WHICH STARTS WITH //; DATA GOES BETWEEN /$ AND /*";
        if (first.is("/*")) {
            cause = "THIS /* HAS NO /$ BEFORE IT";
        } else if (first.text().stripLeading().matches("/[/$*&].*")) {
            cause = "JOB CONTROL STARTS IN COLUMN 1, WITH // OR WITH /$, /* OR /& AND A BLANK";
        }
        errors.invalid(first.at(first.text().indexOf(first.text().strip()) + 1), cause);
    }

    private void data(DataSet set) {
        for (Card card : scanningData ? set.cards() : List.<Card>of()) {
            if (card.text().matches("(?i)// +CR( .*)?")) {
                errors.add(ControlError.unsupported(card.at(4), "THE STATEMENT CR"));
            }
        }
        List<Card> cards =
                substitutingData ? set.cards().stream().map(symbols::substitute).toList() : set.cards();
        addToStep(
                new DataSet(set.opening(), cards, set.closing()), set.opening().at(1), "DATA");
    }

    private void addToStep(Input input, Place place, String what) {
        plan.stepFor(input)
                .ifPresentOrElse(
                        step -> step.add(input),
                        () -> errors.invalid(place, what + " MUST DIRECTLY FOLLOW THE EXEC OF ITS STEP"));
    }

    private void statement(Statement statement) {
        String operation = statement.operation().text();
        Operand text = symbols.substitute(statement.operands());
        if (!statement.is("JSET") && awaitedLabels.removeIf(statement.label()::sameText)) {
            plan.endStep();
            plan.add(new Action.Label(statement.label().text()));
        }
        if (statement.label().text().startsWith("*")) {
            errors.invalid(statement.label(), "//* IS NOT A COMMENT HERE; WRITE // NOP AND THEN THE TEXT");
            return;
        }
        switch (operation) {
            case "NOP" -> {}
            case "JSET" -> symbols.set(statement.label(), text);
            case "GBL" -> symbols.declare(text);
            case "IF" -> jump = symbols.test(statement.operands());
            case "PARAM" -> {
                Place place = statement.place();
                addToStep(new Input.Parameter(new Card(text.text(), place.origin(), place.card())), place, "PARAM");
            }
            default -> withOperands(statement, new Operands(operation, text, errors));
        }
    }

    private void withOperands(Statement statement, Operands operands) {
        String operation = statement.operation().text();
        boolean makesSteps = statement.is("EXEC") || Jprocs.makesSteps(operation);
        if (stepSeen && (makesSteps || statement.is("OPTION"))) {
            substitutingData = false;
            scanningData = false;
            stepSeen = false;
        }
        if (DeviceSets.STATEMENTS.contains(operation)) {
            sets.add(statement, operands).map(Action.Assign::new).ifPresent(plan::add);
        } else if (statement.is("GO")) {
            jump = Optional.of(label(operands.next(), operands));
        } else if (Jprocs.exists(operation)) {
            sets.close();
            jprocs.expand(statement, operands);
        } else if (STATEMENTS.contains(operation)) {
            sets.close();
            action(statement, operands).ifPresent(plan::add);
        } else {
            unknown(statement);
            return;
        }
        operands.finish();
        if (makesSteps) {
            stepSeen = true;
            sets.checkVolumes(true);
        }
    }

    private Optional<Action> action(Statement statement, Operands operands) {
        return switch (statement.operation().text()) {
            case "EXEC" -> {
                execute(operands);
                yield Optional.empty();
            }
            case "OPTION" -> Optional.of(options(operands));
            case "SET" -> Settings.set(operands, errors);
            case "SKIP" -> Optional.of(Settings.skip(await(operands.next(), operands), operands));
            case "SCR" -> Optional.of(scratch(operands));
            default -> {
                Operand text = operands.next();
                if (text.isEmpty()) {
                    errors.expected(text, "A MESSAGE IN APOSTROPHES");
                }
                yield Optional.of(new Action.Tell(text.unquoted(), statement.is("PAUSE")));
            }
        };
    }

    /** {@code EXEC program[,library[,priority[,REL|ABS]]][,ABNORM=label]} */
    private void execute(Operands operands) {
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
        plan.endStep();
        plan.addStep(step);
        plan.open(step, false);
    }

    private Action options(Operands operands) {
        Set<Option> options = EnumSet.noneOf(Option.class);
        List<Operand> words = new ArrayList<>(List.of(operands.next()));
        words.addAll(operands.rest());
        for (Operand word : words) {
            if (word.is("SUB")) {
                substitutingData = true;
            } else if (word.is("SCAN")) {
                scanningData = true;
            } else if (word.is("NOVOL")) {
                sets.checkVolumes(false);
            } else if (EnumUtils.isValidEnum(Option.class, word.text())) {
                options.add(Option.valueOf(word.text()));
            } else if (LACKING_OPTIONS.contains(word.text())) {
                errors.unsupported(word, "OPTION " + word.text());
            } else {
                errors.expected(word, "DUMP, JOBDUMP, SYSDUMP, BOF, DOF, XUF, SIG, SUB, SCAN OR NOVOL");
            }
        }
        return new Action.Options(options);
    }

    private Action scratch(Operands operands) {
        Operand lfd = operands.next();
        if (!plan.hasAssigned(lfd.text())) {
            errors.expected(lfd, "THE LFD NAME OF A FILE THAT THE JOB HAS ASSIGNED");
        }
        Operand selection = operands.next();
        if (selection.is("DATE") || selection.is("PRE")) {
            errors.unsupported(selection, "SCRATCHING BY " + selection.text());
            operands.rest();
        } else if (!selection.isEmpty()) {
            errors.invalid(selection, "SCR TAKES ONE LFD NAME");
        }
        return new Action.Scratch(lfd.text());
    }

    private String await(Operand label, Operands operands) {
        if (Operands.isName(operands.name(label, "A LABEL"))) {
            awaitedLabels.add(label);
        }
        return label.text();
    }

    private static Operand label(Operand label, Operands operands) {
        operands.name(label, "A LABEL");
        return label;
    }

    private void unknown(Statement statement) {
        Operand operation = statement.operation();
        String label = statement.label().text();
        if (LACKING.contains(operation.text())) {
            errors.unsupported(operation, "THE STATEMENT " + operation.text());
        } else if (knows(label)) {
            errors.invalid(statement.label(), "PUT A BLANK BETWEEN // AND " + label + "; A LABEL STARTS IN COLUMN 3");
        } else if (label.matches("\\d+")) {
            errors.invalid(statement.label(), "A CONTINUATION CARD MUST FOLLOW OPERANDS THAT BREAK AFTER A COMMA");
        } else if (operation.isEmpty()) {
            errors.expected(operation, "A STATEMENT AFTER //");
        } else {
            errors.add(
                    ControlError.unknown(operation.place(), "JPROC OR STATEMENT " + operation.text() + " NOT KNOWN"));
        }
        // It may be a misspelt EXEC, whose data should draw no errors of their own.
        plan.open(new StepDraft("", "", Action.Execute.Role.ALONE), false);
    }
}
