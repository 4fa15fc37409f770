package univac.jcl.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import univac.jcl.Action;
import univac.jcl.Action.Execute.Role;
import univac.jcl.Card;
import univac.jcl.DataDefinition;
import univac.jcl.DataSet;
import univac.jcl.DeviceKind;
import univac.jcl.DeviceSet;
import univac.jcl.DeviceSet.Extent;
import univac.jcl.DeviceSet.FileLabel;
import univac.jcl.DeviceSet.Lifetime;
import univac.jcl.DeviceSet.LogicalFile;
import univac.jcl.DeviceSet.Volumes;
import univac.jcl.Errors;
import univac.jcl.Item.Statement;
import univac.jcl.Operand;
import univac.jcl.OperandReader;
import univac.jcl.Place;
import univac.jcl.Vocabulary;
import univac.jcl.plan.StepOptions.Own;

/** The system's jprocs for work files, translators and the linkage editor. */
final class Jprocs {
    static final String RUN_LIBRARY = "$Y$RUN";
    static final String DEFAULT_LOAD_MODULE = "LNKLOD";

    private static final Extent COPY_SPACE = new Extent("SQ", false, 1, Extent.Unit.CYL, 1, 0);
    private static final Extent WORK_SPACE = new Extent("ST", false, 1, Extent.Unit.BLK, 4000, 256);
    private static final List<Action> USUAL_WORK_FILES = Stream.of("$SCR1", "$SCR2", "$SCR3")
            .map(name -> assignment(
                    DeviceKind.DISC, Volumes.Unnamed.SYSTEM_PACK, Optional.of(WORK_SPACE), name, name, Lifetime.STEP))
            .toList();
    private static final String LOAD_LIBRARY = "$Y$LOD";

    /** For each keyword that names a library, the one meant when only a pack is given. */
    private static final Map<String, String> ASSEMBLER_LIBRARIES =
            Map.of("IN", "$Y$SRC", "LIN", "$Y$MAC", "OUT", "$Y$OBJ");

    private static final Map<String, String> COBOL_LIBRARIES = Map.of("IN", "$Y$SRC", "LIN", "$Y$SRC", "OBJ", "$Y$OBJ");

    private final Plan plan;
    private final StepOptions options;
    private final Errors errors;

    Jprocs(Plan plan, StepOptions options, Errors errors) {
        this.options = options;
        this.plan = plan;
        this.errors = errors;
    }

    void expand(Statement call, OperandReader operands) {
        Matcher workFile = Vocabulary.WORK_FILE_JPROC.matcher(call.operation().text());
        Matcher translator =
                Vocabulary.TRANSLATOR_JPROC.matcher(call.operation().text());
        if ((workFile.matches() || translator.matches()) && hasOnlyComment(call)) {
            operands.rest();
        }
        if (workFile.matches()) {
            workFile(call, workFile.group(2), operands);
            return;
        }
        List<Action> meantForProgram = plan.startStep(options.startStep(), options.has(Own.REPEAT));
        operands.keyword("PRNTR").ifPresent(unit -> operands.optional(unit, "2\\d|N", "A PRINTER'S UNIT, OR N"));
        if (!plan.hasAssigned("PRNTR")) {
            assign(DeviceKind.PRINTER, Volumes.Unnamed.NEXT, "PRNTR", "PRNTR");
        }
        String name = call.operation().text();
        if (Vocabulary.DATA_UTILITY_JPROC.matcher(name).matches()) {
            copy(call, operands);
            return;
        }
        String module = call.label().isEmpty() ? DEFAULT_LOAD_MODULE : operands.name(call.label(), "A MODULE NAME");
        boolean runs = name.endsWith("G") || options.has(Own.GO);
        if (translator.matches()) {
            StepDraft step = translate(call, translator.group(1), operands);
            if (runs || translator.group(2) != null || options.has(Own.LINK)) {
                linkTranslation(call, module, runs, meantForProgram);
            }
            plan.open(step, true);
        } else {
            StepDraft step = link(call, module, operands);
            if (runs) {
                runLater(step, meantForProgram);
            }
            plan.open(step, false);
        }
    }

    /** These calls take only keywords, so other text that is set apart from them is a comment. */
    private static boolean hasOnlyComment(Statement call) {
        int gap = call.operands().place().column()
                - call.place().column()
                - call.operation().text().length();
        return gap > 1 && !call.operands().text().contains("=");
    }

    /** Adds the link and the run that OPTION LINK and GO ask for after an EXEC, and opens its step. */
    void follow(Statement exec, String program, StepDraft step, List<Action> meantForProgram) {
        boolean runs = options.has(Own.GO);
        boolean follows = runs || options.has(Own.LINK);
        if (follows && Vocabulary.isTranslator(program)) {
            linkTranslation(exec, DEFAULT_LOAD_MODULE, runs, meantForProgram);
        } else if (runs && program.equals("LNKEDT")) {
            runLater(step, meantForProgram);
        } else if (follows) {
            errors.invalid(exec.place(), "OPTION LINK NEEDS A TRANSLATOR'S STEP, AND OPTION GO THAT OR LNKEDT'S");
        }
        plan.open(step, follows);
    }

    private void linkTranslation(Statement call, String module, boolean runs, List<Action> meantForProgram) {
        StepDraft link = linkStep(Role.LINK_OF_TRANSLATION);
        link.add(statements(call, List.of("LOADM " + module)));
        if (runs) {
            runLater(link, meantForProgram);
        }
    }

    private void runLater(StepDraft link, List<Action> meantForProgram) {
        meantForProgram.forEach(plan::add);
        plan.runLater(link.runOfLink());
    }

    /** {@code [//lfd] WORKn|TEMPn [DVC=n,VOL=serial,BLK=count|CYL=count]} */
    private void workFile(Statement call, String number, OperandReader operands) {
        operands.keyword("DVC").ifPresent(unit -> {
            boolean disc = unit.text().matches("\\d{1,3}")
                    && DeviceKind.ofUnit(Integer.parseInt(unit.text())).equals(Optional.of(DeviceKind.DISC));
            if (!disc && !DeviceSets.isSystemPack(unit)) {
                errors.expected(unit, "RES, RUN OR THE LOGICAL UNIT OF A DISC");
            }
        });
        Volumes volumes = operands.keyword("VOL").map(this::pack).orElse(Volumes.Unnamed.SYSTEM_PACK);
        Optional<Operand> blocks = operands.keyword("BLK");
        Optional<Operand> cylinders = operands.keyword("CYL");
        Extent space = WORK_SPACE;
        if (blocks.isPresent() && cylinders.isPresent()) {
            errors.invalid(cylinders.get(), "GIVE BLK= OR CYL=, NOT BOTH");
        } else if (blocks.isPresent()) {
            int count = operands.number(blocks.get(), "A COUNT OF BLOCKS", 1, 9_999_999);
            space = new Extent("ST", false, 1, Extent.Unit.BLK, count, WORK_SPACE.blockSize());
        } else if (cylinders.isPresent()) {
            int count = operands.number(cylinders.get(), "A COUNT OF CYLINDERS", 1, 9999);
            space = new Extent("ST", false, 1, Extent.Unit.CYL, count, 0);
        }
        String lfd = call.label().isEmpty() ? "$SCR" + number : operands.name(call.label(), "AN LFD NAME");
        boolean forStep = call.operation().text().startsWith("WORK");
        String label = (forStep ? "$SCR" : "$JOB") + number;
        plan.add(assignment(
                DeviceKind.DISC, volumes, Optional.of(space), label, lfd, forStep ? Lifetime.STEP : Lifetime.JOB));
    }

    /** {@code [//module] ASM|COBL74... [IN=(pack,label),LIN=(pack,label),OUT=|OBJ=(pack,label),...]} */
    private StepDraft translate(Statement call, String program, OperandReader operands) {
        boolean assembler = program.equals("ASM");
        Map<String, String> libraries = assembler ? ASSEMBLER_LIBRARIES : COBOL_LIBRARIES;
        StepDraft step = new StepDraft(program, Optional.empty(), Optional.empty(), Role.ALONE);
        for (String keyword : libraries.keySet().stream().sorted().toList()) {
            Optional<String> lfd = library(operands, keyword, libraries.getOrDefault(keyword, ""));
            boolean source = keyword.equals("IN");
            if (lfd.isPresent() && source && call.label().isEmpty()) {
                errors.invalid(call.place(), "WITH IN=, THE LABEL NAMES THE SOURCE MODULE, AS IN //PAY " + program);
            }
            String prefix = keyword + "=" + (source ? call.label().text() + "/" : "");
            lfd.ifPresent(name -> step.addParameter(prefix + name, call.place()));
        }
        for (Operand option : operands.otherKeywords()) {
            step.addParameter(option.text(), option.place());
        }
        workFiles(assembler ? 2 : 3);
        plan.addStep(step);
        return step;
    }

    /** {@code [//module] LINK [object,...][,IN=(pack,label),OUT=|ALIB=|RLIB=(pack,label),...]} */
    private StepDraft link(Statement call, String module, OperandReader operands) {
        String from = library(operands, "IN", "$Y$OBJ").map(lfd -> "," + lfd).orElse("");
        List<String> statements = new ArrayList<>(List.of("LOADM " + module));
        for (Operand object : operands.rest()) {
            if (!object.isEmpty()) {
                statements.add("INCLUDE " + operands.name(object, "AN OBJECT MODULE NAME") + from);
            }
        }
        if (statements.size() == 1 && !from.isEmpty()) {
            errors.invalid(call.place(), "WITH IN=, NAME THE OBJECT MODULES TO LINK");
        }
        List<String> parameters = new ArrayList<>();
        for (String keyword : List.of("OUT", "ALIB", "RLIB")) {
            library(operands, keyword, keyword.equals("OUT") ? LOAD_LIBRARY : "$Y$OBJ")
                    .ifPresent(lfd -> parameters.add(keyword + "=" + lfd));
        }
        operands.otherKeywords().forEach(option -> parameters.add(option.text()));
        StepDraft step = linkStep(Role.ALONE);
        parameters.forEach(parameter -> step.addParameter(parameter, call.place()));
        // A bare call leaves the statements to the user's data, or to the linkage editor's defaults.
        if (statements.size() > 1 || !call.label().isEmpty()) {
            step.add(statements(call, statements));
        }
        return step;
    }

    /** {@code UDD|UDT|UTD IN=(volume,label),OUT=(volume,label)[,COMPARE=YES]} */
    private void copy(Statement call, OperandReader operands) {
        String name = call.operation().text();
        boolean compare = operands.keyword("COMPARE")
                .filter(value -> operands.optional(value, "YES|NO", "YES OR NO") && value.is("YES"))
                .isPresent();
        copiedFile(call, operands, "IN", name.charAt(1) == 'T', "INPUT1");
        copiedFile(call, operands, "OUT", name.charAt(2) == 'T', compare ? "INPUT2" : "OUTPUT1");
        StepDraft step = new StepDraft("DATA", Optional.empty(), Optional.empty(), Role.ALONE);
        if (compare) {
            step.addParameter("K2", call.place());
        }
        plan.addStep(step);
        plan.open(step, false);
    }

    private void copiedFile(Statement call, OperandReader operands, String keyword, boolean tape, String lfd) {
        List<Operand> parts = operands.keyword(keyword).map(Operand::sublist).orElse(List.of());
        String label = parts.size() == 2 ? parts.get(1).unquoted() : "";
        int longest = tape ? Labels.TAPE_LENGTH : Labels.DISC_LENGTH;
        if (label.isBlank() || label.length() > longest) {
            errors.invalid(
                    call.place(),
                    String.format(
                            Locale.ROOT,
                            "%s NEEDS %s=(VOLUME,LABEL), WITH A LABEL OF 1 TO %d CHARACTERS",
                            call.operation().text(),
                            keyword,
                            longest));
        } else if (tape) {
            assign(
                    DeviceKind.TAPE,
                    new Volumes.Named(List.of(DeviceSets.serial(parts.get(0), errors)), true),
                    label,
                    lfd);
        } else {
            Optional<Extent> space = lfd.equals("OUTPUT1") ? Optional.of(COPY_SPACE) : Optional.empty();
            plan.add(assignment(DeviceKind.DISC, pack(parts.get(0)), space, label, lfd, Lifetime.PERMANENT));
        }
    }

    private StepDraft linkStep(Role role) {
        workFiles(1);
        StepDraft step = new StepDraft("LNKEDT", Optional.empty(), Optional.empty(), role);
        plan.addStep(step);
        return step;
    }

    private static DataSet statements(Statement call, List<String> statements) {
        Place place = call.place();
        return new DataSet(
                new Card("/$", place.origin(), place.card()),
                statements.stream()
                        .map(text -> new Card(" ".repeat(9) + text, place.origin(), place.card()))
                        .toList(),
                new Card("/*", place.origin(), place.card()));
    }

    /** Assigns the library that {@code keyword=(pack,label)} names, and gives its LFD name. */
    private Optional<String> library(OperandReader operands, String keyword, String usualLabel) {
        return operands.keyword(keyword).map(value -> {
            List<Operand> parts = value.sublist();
            String lfd = "$" + keyword;
            boolean packAlone = parts.size() == 1 && DeviceSets.isSystemPack(parts.get(0));
            if (packAlone) {
                return parts.get(0).is("RUN") ? RUN_LIBRARY : usualLabel;
            }
            String label = parts.size() == 2 ? parts.get(1).unquoted() : "";
            if (label.equals(RUN_LIBRARY) && DeviceSets.isSystemPack(parts.get(0))) {
                return RUN_LIBRARY;
            }
            if (label.isBlank() || label.length() > Labels.DISC_LENGTH) {
                errors.expected(value, "A PACK AND A FILE LABEL, AS IN (DSP001,MYLIB) OR (RES," + usualLabel + ")");
            } else {
                assign(DeviceKind.DISC, pack(parts.get(0)), label, lfd);
            }
            return lfd;
        });
    }

    private Volumes pack(Operand serial) {
        return DeviceSets.isSystemPack(serial)
                ? Volumes.Unnamed.SYSTEM_PACK
                : new Volumes.Named(List.of(DeviceSets.serial(serial, errors)), true);
    }

    private void workFiles(int count) {
        USUAL_WORK_FILES.subList(0, count).forEach(plan::add);
    }

    private void assign(DeviceKind kind, Volumes volumes, String label, String lfd) {
        plan.add(assignment(kind, volumes, Optional.empty(), label, lfd, Lifetime.PERMANENT));
    }

    private static Action assignment(
            DeviceKind kind, Volumes volumes, Optional<Extent> space, String label, String lfd, Lifetime lifetime) {
        FileLabel fileLabel = FileLabel.named(label, kind.hasVolumes());
        return new Action.Assign(new DeviceSet(
                kind,
                false,
                volumes,
                space,
                fileLabel,
                DataDefinition.NONE,
                Optional.empty(),
                Optional.empty(),
                LogicalFile.named(lfd),
                lifetime));
    }
}
