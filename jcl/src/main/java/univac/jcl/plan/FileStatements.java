package univac.jcl.plan;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.lang3.EnumUtils;
import univac.jcl.Action;
import univac.jcl.Action.MoveTape.Motion;
import univac.jcl.CatalogueEntry;
import univac.jcl.DeviceKind;
import univac.jcl.DeviceSet;
import univac.jcl.DeviceSet.Lifetime;
import univac.jcl.DeviceSet.Volumes;
import univac.jcl.Environment;
import univac.jcl.Errors;
import univac.jcl.Generations;
import univac.jcl.Operand;
import univac.jcl.OperandReader;
import univac.jcl.Passwords;

/** The statements that act on a file that the job has assigned, and the catalogue as they leave it. */
final class FileStatements {

    private final Plan plan;

    private final Errors errors;

    /** As the job's own CAT and DECAT will leave it. */
    private final CatalogueStore catalogue;

    /** Those that are yet to be tried out. The real catalogue is consulted only if a later statement needs it. */
    private final Deque<Runnable> pending = new ArrayDeque<>();

    FileStatements(Plan plan, Environment environment, Errors errors) {
        this.plan = plan;
        catalogue = new ProposedCatalogue(environment::catalogued, environment::generations);
        this.errors = errors;
    }

    CatalogueStore catalogue() {
        while (!pending.isEmpty()) {
            pending.remove().run();
        }
        return catalogue;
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
            default -> change(operation.equals("CAT"), lfd, assigned.get(), operands);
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

    /** {@code CAT lfd[,password][,SCR][,GEN=n]} or {@code DECAT lfd[,password][,SCR][,GEN]} */
    private void change(boolean entering, Operand lfd, DeviceSet set, OperandReader operands) {
        if (!set.kind().hasVolumes() || set.lifetime() != Lifetime.PERMANENT) {
            errors.invalid(lfd, "ONLY A LASTING FILE ON DISC OR TAPE CAN BE IN THE CATALOGUE");
        }
        Passwords passwords = set.catalogue()
                .passwords()
                .or(new Passwords("", "", Passwords.parse(operands.nextUnless("SCR|GEN"), operands)));
        Operand scratch = operands.nextUnless("GEN");
        boolean scratching = operands.optional(scratch, "SCR", "SCR OR NOTHING");
        if (entering) {
            enter(lfd, set, passwords, scratching, operands);
            return;
        }
        String label = set.label().name();
        boolean all = operands.optional(operands.next(), "GEN", "GEN OR NOTHING");
        Optional<String> family = all ? Optional.of(Generations.nameOf(label)) : Optional.empty();
        Action.Decatalogue removal = new Action.Decatalogue(
                lfd.text(), label, new Action.Cataloguing(passwords, family, OptionalInt.empty(), scratching && all));
        pending.add(() -> catalogue.remove(removal));
        plan.add(removal);
        if (scratching && !all) {
            plan.add(new Action.Scratch(lfd.text()));
        }
    }

    private void enter(Operand lfd, DeviceSet set, Passwords passwords, boolean scratching, OperandReader operands) {
        String label = set.label().name();
        OptionalInt limit = operands.keyword("GEN").stream()
                .mapToInt(count -> operands.number(count, "A NUMBER OF GENERATIONS", 1, Generations.MOST))
                .findFirst();
        Optional<String> family = set.catalogue()
                .newGenerationOf()
                .or(() -> limit.isPresent() ? Optional.of(Generations.nameOf(label)) : Optional.empty());
        Optional<Generations> known = family.flatMap(name -> catalogue().generations(name));
        if (family.isEmpty() && scratching) {
            errors.invalid(lfd, "CAT'S SCR IS FOR OLD GENERATIONS, AND NEEDS GEN=");
        } else if (family.isPresent() && known.isEmpty() && label.matches(".*\\+\\d")) {
            errors.invalid(lfd, "THERE IS NO GENERATION FOR " + label + " TO FOLLOW; THE FIRST HAS THE NAME AND 01");
        }
        // GEN= sets the terms afresh, and a later generation keeps them.
        boolean scratches = scratching
                || (limit.isEmpty() && known.filter(Generations::scratching).isPresent());
        Action.Catalogue entry =
                new Action.Catalogue(lfd.text(), label, new Action.Cataloguing(passwords, family, limit, scratches));
        // Which volume a set with no VOL gets is not known until the job runs.
        boolean placed = set.volumes() instanceof Volumes.Named || set.volumes() == Volumes.Unnamed.SYSTEM_PACK;
        pending.add(() -> catalogue.enter(entry, placed ? Optional.of(CatalogueEntry.of(set)) : Optional.empty()));
        plan.add(entry);
    }
}
