package univac.jcl;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.EnumUtils;
import univac.jcl.Action.MoveTape.Motion;
import univac.jcl.DeviceSet.Lifetime;
import univac.jcl.DeviceSet.Volumes;

/** The statements that act on a file that the job has assigned, and the catalogue as they leave it. */
final class FileStatements {
    static final Set<String> STATEMENTS = Set.of("SCR", "CAT", "DECAT", "MTC");

    private final Plan plan;
    private final Environment environment;
    private final Errors errors;

    /** By label, what the job's own CAT and DECAT will have done to the catalogue. */
    private final Map<String, Optional<CatalogueEntry>> changes = new HashMap<>();

    FileStatements(Plan plan, Environment environment, Errors errors) {
        this.plan = plan;
        this.environment = environment;
        this.errors = errors;
    }

    Optional<CatalogueEntry> catalogued(String label) {
        return changes.computeIfAbsent(label, environment::catalogued);
    }

    void obey(String operation, OperandReader operands) {
        Operand lfd = operands.next();
        Optional<DeviceSet> assigned = plan.assigned(lfd.text());
        if (assigned.isEmpty()) {
            errors.expected(lfd, "THE LFD NAME OF A FILE THAT THE JOB HAS ASSIGNED");
            operands.rest();
            return;
        }
        switch (operation) {
            case "SCR" -> scratch(lfd.text(), operands);
            case "MTC" -> move(lfd, assigned.get(), operands);
            default -> catalogue(operation.equals("CAT"), lfd, assigned.get(), operands);
        }
    }

    /** {@code SCR lfd[,DATE[,yyddd]|PRE,prefix]} */
    private void scratch(String lfd, OperandReader operands) {
        Operand selection = operands.next();
        if (selection.is("DATE")) {
            Operand date = operands.next();
            Optional<LocalDate> before = date.isEmpty() ? Optional.empty() : Dates.ordinal(date, errors);
            plan.add(new Action.ScratchExpired(lfd, before));
        } else if (selection.is("PRE")) {
            Operand prefix = operands.next();
            if (prefix.unquoted().isBlank()) {
                errors.expected(prefix, "THE FIRST CHARACTERS OF THE FILES' LABELS");
            }
            plan.add(new Action.ScratchPrefixed(lfd, prefix.unquoted()));
        } else if (selection.isEmpty()) {
            plan.add(new Action.Scratch(lfd));
        } else {
            errors.invalid(selection, "SCR TAKES ONE LFD NAME, AND THEN PERHAPS DATE OR PRE");
        }
    }

    /** {@code MTC lfd,FM|BM|FB|BB|WM[,n]} or {@code MTC lfd,RL|RU} */
    private void move(Operand lfd, DeviceSet set, OperandReader operands) {
        if (set.kind() != DeviceKind.TAPE) {
            errors.invalid(lfd, "MTC MOVES A TAPE, AND " + lfd.text() + " IS A " + set.kind());
        }
        Operand word = operands.next();
        Motion motion = EnumUtils.getEnum(Motion.class, word.text(), Motion.RL);
        if (!word.is(motion.name())) {
            errors.expected(word, "FM, BM, FB, BB, WM, RL OR RU");
            operands.rest();
        }
        int count = motion.rewinds()
                ? 1
                : operands.optionalNumber(operands.next(), "A COUNT", 1, motion == Motion.WM ? 99 : 999_999)
                        .orElse(1);
        plan.add(new Action.MoveTape(lfd.text(), motion, count));
    }

    /** {@code CAT lfd} or {@code DECAT lfd[,,SCR]} */
    private void catalogue(boolean entering, Operand lfd, DeviceSet set, OperandReader operands) {
        if (!set.kind().hasVolumes() || set.lifetime() != Lifetime.PERMANENT) {
            errors.invalid(lfd, "ONLY A LASTING FILE ON DISC OR TAPE CAN BE IN THE CATALOGUE");
        }
        Operand password = operands.nextUnless("SCR");
        if (!password.isEmpty()) {
            errors.unsupported(password, "A PASSWORD FOR THE CATALOGUE");
        }
        String label = set.label().name();
        if (entering) {
            // Which volume a set with no VOL gets is not known until the job runs.
            boolean known = set.volumes() instanceof Volumes.Named || set.volumes() == Volumes.Unnamed.SYSTEM_PACK;
            changes.put(label, Optional.of(CatalogueEntry.of(set)).filter(entry -> known));
            plan.add(new Action.Catalogue(lfd.text(), label));
            return;
        }
        changes.put(label, Optional.empty());
        plan.add(new Action.Decatalogue(lfd.text(), label));
        if (operands.optional(operands.next(), "SCR", "SCR OR NOTHING")) {
            plan.add(new Action.Scratch(lfd.text()));
        }
    }
}
