package univac.jcl.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import univac.jcl.Action;
import univac.jcl.CatalogueEntry;
import univac.jcl.ControlError;
import univac.jcl.DataDefinition;
import univac.jcl.DeviceKind;
import univac.jcl.DeviceSet;
import univac.jcl.DeviceSet.Allocation;
import univac.jcl.DeviceSet.Disposition;
import univac.jcl.DeviceSet.FileLabel;
import univac.jcl.DeviceSet.Form;
import univac.jcl.DeviceSet.Lifetime;
import univac.jcl.DeviceSet.LogicalFile;
import univac.jcl.DeviceSet.Spooling;
import univac.jcl.DeviceSet.Volumes;
import univac.jcl.Errors;
import univac.jcl.Item.Statement;
import univac.jcl.Operand;
import univac.jcl.OperandReader;
import univac.jcl.Place;
import univac.jcl.Vocabulary;

/** Gathers the statements from a DVC to its LFD into a device assignment set. */
final class DeviceSets {

    private static final Set<String> REPEATABLE = Set.of("VOL", "EXT", "DD", "LCB");
    private static final String FILE_OPTIONS = "INIT|EXTEND|ACCEPT";
    private static final int PRINTER_OF_9400 = 3;

    private final Plan plan;
    private final Errors errors;
    private final Map<Integer, DeviceKind> siteUnits;
    private final StepOptions options;
    private final Supplier<CatalogueStore> catalogue;
    private boolean has9400Printer;
    private @Nullable Draft draft;

    /** A set that has not reached its LFD. With no kind, its DVC was wrong, and nothing that follows is held to it. */
    private static final class Draft {
        private final Place place;
        private final List<String> serials = new ArrayList<>();
        private final List<String> toPrep = new ArrayList<>();
        private final List<ControlError> warnings = new ArrayList<>();
        private final Map<String, Operand> statements = new HashMap<>();
        private @Nullable DeviceKind kind;
        private boolean printerOrDisc;
        private boolean optional;
        private boolean checked = true;
        private Volumes unnamed = Volumes.Unnamed.NEXT;
        private final List<Allocation> allocations = new ArrayList<>();

        /** The place of the first serial of the latest VOL, to which an EXT belongs. */
        private int volume;

        private DeviceSet.CatalogueUse catalogue = DeviceSet.CatalogueUse.NONE;
        private Optional<FileLabel> label = Optional.empty();
        private OptionalInt sequence = OptionalInt.empty();
        private DataDefinition definition = DataDefinition.NONE;
        private Optional<Form> form = Optional.empty();
        private Optional<Spooling> spooling = Optional.empty();

        Draft(Place place) {
            this.place = place;
        }
    }

    DeviceSets(
            Plan plan,
            Errors errors,
            Map<Integer, DeviceKind> siteUnits,
            StepOptions options,
            Supplier<CatalogueStore> catalogue) {
        this.plan = plan;
        this.errors = errors;
        this.siteUnits = siteUnits;
        this.options = options;
        this.catalogue = catalogue;
    }

    /** Takes one of {@link Vocabulary#DEVICE_SET_STATEMENTS}, and adds the set to the plan when that statement completes it. */
    void add(Statement statement, OperandReader operands) {
        String operation = statement.operation().text();
        switch (operation) {
            case "DVC" -> device(start(statement), operands);
            case "DSKTYP" -> {
                start(statement).kind = DeviceKind.DISC;
                operands.name(operands.next(), "A DISC TYPE");
            }
            case "DVCVOL", "DVCVTP" -> deviceAndVolume(start(statement), operation, operands);
            case "LBL" -> label(statement, operands);
            case "LFD" -> complete(current(statement), logicalFile(operands));
            default -> describe(current(statement), statement, operands);
        }
    }

    private void describe(Draft set, Statement statement, OperandReader operands) {
        switch (statement.operation().text()) {
            case "VOL" -> {
                set.volume = set.serials.size();
                volumes(set, operands);
            }
            case "EXT" -> Extents.add(set.allocations, Extents.parse(operands, set.volume, errors, set.warnings::add));
            case "DD" -> set.definition = set.definition.amended(operands);
            case "SPL" -> set.spooling = Optional.of(Forms.spooling(operands));
            case "VFB" -> set.form = Optional.of(Forms.form(operands));
            default -> {
                // LCB names a print band, and the spool has every character.
                operands.rest();
                operands.otherKeywords();
            }
        }
    }

    /** With no DVC before it, LBL names a catalogued file. */
    private void label(Statement statement, OperandReader operands) {
        boolean catalogued = draft == null;
        Draft set = catalogued ? start(statement) : current(statement);
        LabelName name = LabelName.parse(operands, !catalogued, catalogue, errors);
        FileLabel label = Labels.parse(name.label(), operands, set.kind == DeviceKind.TAPE, set.serials, errors);
        set.catalogue = name.use();
        set.label = Optional.of(label);
        if (catalogued) {
            catalogue
                    .get()
                    .entry(label.name())
                    .ifPresentOrElse(
                            entry -> locate(set, entry),
                            () -> errors.invalid(
                                    statement.place(),
                                    label.name() + " IS NOT IN THE CATALOGUE, SO ITS LBL NEEDS A DVC BEFORE IT"));
        }
    }

    private static void locate(Draft set, CatalogueEntry entry) {
        set.kind = entry.kind();
        set.sequence = entry.sequence();
        if (entry.volumes() instanceof Volumes.Named named) {
            set.serials.addAll(named.serials());
        } else {
            set.unnamed = entry.volumes();
        }
    }

    /** Reports a set that is still open where none may be. */
    void close() {
        if (draft != null && draft.kind != null) {
            errors.invalid(draft.place, "THE DEVICE ASSIGNMENT SET THAT STARTS HERE HAS NO LFD");
        }
        draft = null;
    }

    private Draft start(Statement statement) {
        close();
        draft = new Draft(statement.place());
        return draft;
    }

    private Draft current(Statement statement) {
        String operation = statement.operation().text();
        if (draft == null) {
            errors.invalid(statement.place(), operation + " NEEDS A DVC BEFORE IT; EACH LFD ENDS ITS SET");
            draft = new Draft(statement.place());
        }
        if (draft.statements.put(operation, statement.operation()) != null && !REPEATABLE.contains(operation)) {
            errors.invalid(
                    statement.operation(), "THIS IS THE SECOND " + operation + " OF ITS SET; IS AN LFD MISSING?");
        }
        return draft;
    }

    /** {@code DVC n|RES|RUN[,address|OPT|IGNORE|ALT]} */
    private void device(Draft set, OperandReader operands) {
        Operand unit = operands.next();
        if (isSystemPack(unit)) {
            set.kind = DeviceKind.DISC;
            set.unnamed = Volumes.Unnamed.SYSTEM_PACK;
        } else if (unit.text().matches("\\d{1,3}")) {
            int number = Integer.parseInt(unit.text());
            set.kind = siteUnits.getOrDefault(number, DeviceKind.ofUnit(number).orElse(null));
            set.printerOrDisc = number >= 20 && number <= 29 && !siteUnits.containsKey(number);
            has9400Printer |= number == PRINTER_OF_9400;
        }
        if (set.kind == null) {
            errors.expected(unit, "RES, RUN OR A LOGICAL UNIT: 20 PRINTER, 30 READER, 40 PUNCH, 50 DISC, 90 TAPE");
        }
        for (Operand option : operands.rest()) {
            operands.optional(option, "[0-9A-F]{1,3}|OPT|IGNORE|ALT", "A DEVICE ADDRESS, OPT, IGNORE OR ALT");
            set.optional |= option.is("OPT");
        }
    }

    static boolean isSystemPack(Operand operand) {
        return operand.is("RES") || operand.is("RUN");
    }

    /** {@code DVCVOL|DVCVTP serial[,unit][,NOVOL=Y]} */
    private void deviceAndVolume(Draft set, String jproc, OperandReader operands) {
        Operand volume = operands.next();
        set.kind = jproc.equals("DVCVOL") ? DeviceKind.DISC : DeviceKind.TAPE;
        if (set.kind == DeviceKind.DISC && isSystemPack(volume)) {
            set.unnamed = Volumes.Unnamed.SYSTEM_PACK;
        } else {
            volume(set, volume);
        }
        operands.optional(operands.next(), "\\d{1,3}", "A LOGICAL UNIT");
        operands.keyword("NOVOL")
                .filter(value -> operands.optional(value, "Y|N", "Y OR N") && value.is("Y"))
                .ifPresent(waived -> set.checked = false);
    }

    /** {@code VOL [Mcc,]serial[(NOV|PREP|S|NS)],...} or {@code VOL SCRATCH} */
    private void volumes(Draft set, OperandReader operands) {
        Operand first = operands.next();
        List<Operand> others = operands.rest();
        // An image has no density for a tape mode to set.
        boolean mode = first.text().matches("M[0-9A-F]{2}")
                && others.stream().anyMatch(other -> other.text().length() > 3);
        if (!mode && !(first.isEmpty() && !others.isEmpty())) {
            volume(set, first);
        }
        others.forEach(other -> volume(set, other));
    }

    private void volume(Draft set, Operand operand) {
        int open = operand.text().indexOf('(');
        Operand serial = open < 0 ? operand : operand.slice(0, open);
        if (serial.is("SCRATCH") && set.kind == DeviceKind.TAPE) {
            set.unnamed = Volumes.Unnamed.BLANK_REEL;
        } else {
            set.serials.add(serial(serial, errors));
        }
        for (Operand option : open < 0 ? List.<Operand>of() : operand.from(open).sublist()) {
            switch (option.text()) {
                case "NOV" -> set.checked = false;
                case "S", "NS" -> {} // Whether jobs share a volume depends on its kind alone.
                case "PREP" -> {
                    set.checked = false;
                    set.toPrep.add(serial.unquoted());
                    if (set.kind != DeviceKind.TAPE || serial.is("SCRATCH")) {
                        errors.invalid(option, "PREP LABELS A REEL THAT HAS A SERIAL; A PACK NEEDS // EXEC DSKPRP");
                    }
                }
                default -> errors.expected(option, "NOV, PREP, S OR NS");
            }
        }
    }

    static String serial(Operand operand, Errors errors) {
        String serial = operand.unquoted();
        if (!(operand.isQuoted() ? serial.matches(".{1,6}") : serial.matches("[A-Z0-9$#@_-]{1,6}"))) {
            errors.expected(operand, "A VOLUME SERIAL OF 1 TO 6 LETTERS OR DIGITS");
        }
        return serial;
    }

    /** {@code LFD [*]name,extents,INIT|EXTEND|ACCEPT} */
    private LogicalFile logicalFile(OperandReader operands) {
        Operand name = operands.next();
        boolean readOnly = name.text().startsWith("*");
        String lfd = operands.name(readOnly ? name.from(1) : name, "AN LFD NAME");
        operands.optional(operands.nextUnless(FILE_OPTIONS), "\\d{1,3}", "A NUMBER OF EXTENTS");
        Operand option = operands.next();
        boolean writes = operands.optional(option, FILE_OPTIONS, "INIT, EXTEND OR ACCEPT") && !option.is("ACCEPT");
        if (writes && readOnly) {
            errors.invalid(option, "A FILE THAT * MAKES READ-ONLY CANNOT HAVE " + option.text());
        }
        Disposition disposition = writes ? Disposition.valueOf(option.text()) : Disposition.AS_OPENED;
        return new LogicalFile(lfd, readOnly, option.is("ACCEPT"), disposition);
    }

    private void complete(Draft set, LogicalFile file) {
        draft = null;
        boolean wantsDisc = has9400Printer || !set.serials.isEmpty() || !set.allocations.isEmpty();
        DeviceKind kind = set.kind == null || (set.printerOrDisc && wantsDisc) ? DeviceKind.DISC : set.kind;
        FileLabel label = set.label.orElse(FileLabel.named(file.name(), false)).placed(set.sequence);
        if (set.kind != null) {
            check(set, kind, label);
        }
        Volumes volumes = set.serials.isEmpty()
                ? set.unnamed
                : new Volumes.Named(set.serials, set.checked && options.checksVolumes());
        LogicalFile access = set.definition.readOnly()
                ? new LogicalFile(file.name(), true, file.accepting(), Disposition.AS_OPENED)
                : file;
        set.warnings.forEach(warning -> plan.add(new Action.Warn(warning)));
        plan.add(new Action.Assign(new DeviceSet(
                kind,
                set.optional,
                volumes,
                set.allocations.stream().map(Allocation::space).findFirst(),
                label,
                set.definition,
                set.form,
                set.spooling,
                access,
                Lifetime.PERMANENT,
                set.allocations,
                set.catalogue)));
        set.toPrep.forEach(serial -> plan.add(new Action.Prep(file.name(), serial)));
    }

    private void check(Draft set, DeviceKind kind, FileLabel label) {
        for (Operand statement : set.statements.values()) {
            if (!suits(statement.text(), kind)) {
                errors.invalid(statement, statement.text() + " DOES NOT APPLY TO A " + kind);
            }
        }
        if (kind == DeviceKind.DISC
                && (label.generation().isPresent() || label.version().isPresent())) {
            errors.invalid(set.place, "ONLY A TAPE FILE'S LABEL HAS A GENERATION AND A VERSION");
        }
    }

    private static boolean suits(String operation, DeviceKind kind) {
        return switch (operation) {
            case "VOL", "LBL" -> kind.hasVolumes();
            case "EXT" -> kind == DeviceKind.DISC;
            case "VFB", "LCB" -> kind == DeviceKind.PRINTER;
            case "SPL" -> kind == DeviceKind.PRINTER || kind == DeviceKind.PUNCH;
            default -> true;
        };
    }
}
