package univac.jcl;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import univac.jcl.DeviceSet.Disposition;
import univac.jcl.DeviceSet.Extent;
import univac.jcl.DeviceSet.FileLabel;
import univac.jcl.DeviceSet.Form;
import univac.jcl.DeviceSet.Lifetime;
import univac.jcl.DeviceSet.LogicalFile;
import univac.jcl.DeviceSet.Volumes;
import univac.jcl.Item.Statement;

/** Gathers the statements from a DVC to its LFD into a device assignment set. */
final class DeviceSets {
    static final Set<String> STATEMENTS =
            Set.of("DVC", "VOL", "EXT", "LBL", "VFB", "LCB", "LFD", "DVCVOL", "DVCVTP", "DSKTYP");

    static final int DISC_LABEL_LENGTH = 44;
    static final int TAPE_LABEL_LENGTH = 17;
    private static final int PRINTER_OF_9400 = 3;

    private final Errors errors;
    private final Map<Integer, DeviceKind> siteUnits;
    private boolean has9400Printer;
    private boolean checkingVolumes = true;
    private @Nullable Draft draft;

    /** A set that has not reached its LFD. With no kind, its DVC was wrong, and nothing that follows is held to it. */
    private static final class Draft {
        private final Place place;
        private final List<String> serials = new ArrayList<>();
        private final Map<String, Operand> statements = new HashMap<>();
        private @Nullable DeviceKind kind;
        private boolean printerOrDisc;
        private boolean optional;
        private boolean checked = true;
        private Volumes unnamed = Volumes.Unnamed.NEXT;
        private Optional<Extent> extent = Optional.empty();
        private Optional<FileLabel> label = Optional.empty();
        private Optional<Form> form = Optional.empty();

        Draft(Place place) {
            this.place = place;
        }
    }

    DeviceSets(Errors errors, Map<Integer, DeviceKind> siteUnits) {
        this.errors = errors;
        this.siteUnits = siteUnits;
    }

    /** OPTION NOVOL turns checking off until the step's EXEC. */
    void checkVolumes(boolean checking) {
        checkingVolumes = checking;
    }

    /** Takes one of {@link #STATEMENTS}, and gives the set when that statement completes it. */
    Optional<DeviceSet> add(Statement statement, Operands operands) {
        String operation = statement.operation().text();
        switch (operation) {
            case "DVC" -> device(start(statement), operands);
            case "DSKTYP" -> {
                start(statement).kind = DeviceKind.DISC;
                operands.name(operands.next(), "A DISC TYPE");
            }
            case "DVCVOL", "DVCVTP" -> deviceAndVolume(start(statement), operation, operands);
            case "VOL" -> volumes(current(statement), operands);
            case "EXT" -> current(statement).extent = Optional.of(extent(operands));
            case "LBL" -> current(statement).label = Optional.of(label(operands));
            case "VFB" -> current(statement).form = Optional.of(form(operands));
            case "LCB" -> {
                current(statement);
                operands.rest();
                operands.otherKeywords();
            }
            default -> {
                return Optional.of(complete(current(statement), logicalFile(operands)));
            }
        }
        return Optional.empty();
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
        if (draft.statements.put(operation, statement.operation()) != null && !statement.is("VOL")) {
            errors.unsupported(statement.operation(), "A SECOND " + operation + " IN ONE SET");
        }
        return draft;
    }

    /** {@code DVC n|RES|RUN[,address|OPT|IGNORE|ALT]} */
    private void device(Draft set, Operands operands) {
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
        Operand second = operands.next();
        operands.optional(second, "[0-9A-F]{1,3}|OPT|IGNORE|ALT", "A DEVICE ADDRESS, OPT, IGNORE OR ALT");
        set.optional = second.is("OPT");
    }

    static boolean isSystemPack(Operand operand) {
        return operand.is("RES") || operand.is("RUN");
    }

    private void deviceAndVolume(Draft set, String jproc, Operands operands) {
        Operand volume = operands.next();
        set.kind = jproc.equals("DVCVOL") ? DeviceKind.DISC : DeviceKind.TAPE;
        if (set.kind == DeviceKind.DISC && isSystemPack(volume)) {
            set.unnamed = Volumes.Unnamed.SYSTEM_PACK;
        } else {
            volume(set, volume);
        }
    }

    /** {@code VOL serial[(NOV|S|NS)],...} or {@code VOL SCRATCH} */
    private void volumes(Draft set, Operands operands) {
        Operand first = operands.next();
        List<Operand> others = operands.rest();
        if (first.text().matches("M[0-9A-F]{2}")
                && others.stream().anyMatch(other -> other.text().length() > 3)) {
            errors.unsupported(first, "THE TAPE MODE " + first.text());
        }
        volume(set, first);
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
                case "S", "NS" -> {} // Jobs run one at a time, so each has every volume to itself.
                case "PREP" -> errors.unsupported(option, "THE VOLUME OPTION PREP");
                default -> errors.expected(option, "NOV, S OR NS");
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

    /** {@code EXT type,C,increment,CYL|TRK|BLK,amount|(size,count)} */
    private Extent extent(Operands operands) {
        Operand type = operands.next();
        operands.optional(type, "ST|SQ|MI|DA|IS|NI|IR", "A FILE TYPE: ST, SQ, MI, DA, IS, NI OR IR");
        boolean contiguous = operands.optional(operands.next(), "C", "C FOR CONTIGUOUS SPACE, OR NOTHING");
        Operand step = operands.next();
        int increment = step.isEmpty() ? 1 : operands.number(step, "AN INCREMENT IN CYLINDERS", 0, 9999);
        Operand unit = operands.next();
        Operand amount = operands.next();
        String kind = type.isEmpty() ? "SQ" : type.text();
        if (unit.is("CYL") || unit.is("TRK")) {
            int count = operands.number(amount, "AN AMOUNT", 1, 99_999);
            return new Extent(kind, contiguous, increment, Extent.Unit.valueOf(unit.text()), count, 0);
        }
        List<Operand> blocks = amount.sublist();
        if (unit.is("ADDR")) {
            errors.unsupported(unit, "ALLOCATION BY ADDR");
        } else if (!unit.is("BLK") && !(unit.isEmpty() && blocks.size() == 2)) {
            errors.expected(unit, "CYL, TRK OR BLK AS THE FOURTH OPERAND, AS IN SQ,C,1,CYL,5");
        } else if (blocks.size() != 2) {
            errors.expected(amount, "A BLOCK SIZE AND A COUNT, AS IN (256,4000)");
        } else {
            int size = operands.number(blocks.get(0), "A BLOCK SIZE", 1, 65_535);
            int count = operands.number(blocks.get(1), "A COUNT OF BLOCKS", 1, 9_999_999);
            return new Extent(kind, contiguous, increment, Extent.Unit.BLK, count, size);
        }
        operands.rest();
        return new Extent(kind, contiguous, increment, Extent.Unit.CYL, 1, 0);
    }

    /** {@code LBL name,file serial,yyddd|Rdays,created,sequence,generation,version} */
    private FileLabel label(Operands operands) {
        Operand name = operands.next();
        int longest = draft != null && draft.kind == DeviceKind.TAPE ? TAPE_LABEL_LENGTH : DISC_LABEL_LENGTH;
        if (name.unquoted().isBlank() || name.unquoted().length() > longest) {
            errors.expected(name, "A FILE LABEL OF 1 TO " + longest + " CHARACTERS");
        }
        refuse(operands.next(), "THE FILE SERIAL OF LBL");
        Operand expiry = operands.next();
        Optional<LocalDate> expires = Optional.empty();
        OptionalInt retention = OptionalInt.empty();
        if (expiry.text().startsWith("R")) {
            retention = OptionalInt.of(operands.number(expiry.from(1), "A NUMBER OF DAYS", 0, 9999));
        } else if (!expiry.isEmpty()) {
            expires = Dates.ordinal(expiry, errors);
        }
        refuse(operands.next(), "THE CREATION DATE OF LBL");
        Operand place = operands.next();
        OptionalInt sequence = place.isEmpty()
                ? OptionalInt.empty()
                : OptionalInt.of(operands.number(place, "A FILE SEQUENCE NUMBER", 1, 9999));
        refuse(operands.next(), "THE GENERATION NUMBER OF LBL");
        refuse(operands.next(), "THE VERSION NUMBER OF LBL");
        return new FileLabel(name.unquoted().stripTrailing(), true, expires, retention, sequence);
    }

    private void refuse(Operand operand, String feature) {
        if (!operand.isEmpty()) {
            errors.unsupported(operand, feature);
        }
    }

    /** {@code VFB LENGTH=n,DENSITY=6|8,OVF=n,CDn=(line,...),FORMNAME=name} */
    private Form form(Operands operands) {
        int length = operands.keyword("LENGTH")
                .map(lines -> operands.number(lines, "A FORM LENGTH", 1, 192))
                .orElse(66);
        int overflow = operands.keyword("OVF")
                .map(line -> operands.number(line, "AN OVERFLOW LINE", 1, length))
                .orElse(length > 6 ? length - 6 : length);
        // These two tell the operator which paper to load, and leave a text file as it is.
        operands.keyword("DENSITY").ifPresent(density -> operands.optional(density, "6|8", "6 OR 8 LINES AN INCH"));
        operands.keyword("FORMNAME").ifPresent(name -> operands.name(name, "A FORM NAME"));
        Map<Integer, List<Integer>> skipCodes = new HashMap<>();
        for (int code = 1; code <= 15; code++) {
            Optional<Operand> lines = operands.keyword("CD" + code);
            if (lines.isPresent()) {
                skipCodes.put(
                        code,
                        lines.get().sublist().stream()
                                .map(line -> operands.number(line, "A LINE OF THE FORM", 1, length))
                                .toList());
            }
        }
        return new Form(length, overflow, skipCodes);
    }

    /** {@code LFD [*]name,extents,INIT|EXTEND} */
    private LogicalFile logicalFile(Operands operands) {
        Operand name = operands.next();
        boolean readOnly = name.text().startsWith("*");
        String lfd = operands.name(readOnly ? name.from(1) : name, "AN LFD NAME");
        operands.optional(operands.next(), "\\d{1,3}", "A NUMBER OF EXTENTS; INIT AND EXTEND FOLLOW TWO COMMAS");
        Operand third = operands.next();
        Disposition disposition = Disposition.AS_OPENED;
        if (third.is("ACCEPT")) {
            errors.unsupported(third, "THE LFD OPTION ACCEPT");
        } else if (operands.optional(third, "INIT|EXTEND", "INIT OR EXTEND")) {
            disposition = Disposition.valueOf(third.text());
            if (readOnly) {
                errors.invalid(third, "A FILE THAT * MAKES READ-ONLY CANNOT HAVE " + third.text());
            }
        }
        return new LogicalFile(lfd, readOnly, disposition);
    }

    private DeviceSet complete(Draft set, LogicalFile file) {
        draft = null;
        boolean wantsDisc = has9400Printer || !set.serials.isEmpty() || set.extent.isPresent();
        DeviceKind kind = set.kind == null || (set.printerOrDisc && wantsDisc) ? DeviceKind.DISC : set.kind;
        if (set.kind != null) {
            for (Operand statement : set.statements.values()) {
                if (!suits(statement.text(), kind)) {
                    errors.invalid(statement, statement.text() + " DOES NOT APPLY TO A " + kind);
                }
            }
            if (kind == DeviceKind.DISC && set.serials.size() > 1) {
                errors.add(ControlError.unsupported(set.place, "A DISC FILE ON SEVERAL PACKS"));
            }
        }
        Volumes volumes =
                set.serials.isEmpty() ? set.unnamed : new Volumes.Named(set.serials, set.checked && checkingVolumes);
        FileLabel label = set.label.orElse(FileLabel.named(file.name(), false));
        return new DeviceSet(kind, set.optional, volumes, set.extent, label, set.form, file, Lifetime.PERMANENT);
    }

    private static boolean suits(String operation, DeviceKind kind) {
        return switch (operation) {
            case "VOL", "LBL" -> kind.hasVolumes();
            case "EXT" -> kind == DeviceKind.DISC;
            case "VFB", "LCB" -> kind == DeviceKind.PRINTER;
            default -> true;
        };
    }
}
