package univac.utilities.patch;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.codes.text.Plural;
import univac.disks.TapeItem;
import univac.disks.VolumeLabel;
import univac.os3.module.ModuleFormatException;
import univac.os3.module.ModuleNames;
import univac.os3.program.AssignedFile;
import univac.os3.program.AssignedFile.Device;
import univac.os3.program.FileInput;
import univac.os3.program.FileOutput;
import univac.os3.program.Library.ModuleType;
import univac.os3.program.Printer;
import univac.os3.program.Severity;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;
import univac.os3.program.TapeReel;
import univac.utilities.media.LibraryTape;
import univac.utilities.media.Member;
import univac.utilities.media.NumberedBlocks;
import univac.utilities.step.CardChecks;
import univac.utilities.step.ControlCard;
import univac.utilities.step.PositionalOperands;
import univac.utilities.step.Report;
import univac.utilities.step.RequiredFiles;
import univac.utilities.step.UtilityMessage;
import univac.utilities.step.WrongCard;

/** UTPTCH00, which copies a library tape and corrects modules on the way. It writes nothing unless all is correct. */
public final class ModulePatch {
    private static final String NAME = "UTPTCH00";

    private static final Member LOADER = new Member(ModuleType.LOAD, "ASM00006");
    private static final int MOST_COPIES = 4;
    private static final int OBJFIL = 0x80;
    private static final int NO_LOADERS = 0x40;
    private static final int PASS_LABELS = OBJFIL | 0x20;

    private final Step step;
    private final CardChecks checks;
    private final AssignedFile input;
    private final List<AssignedFile> outputs;

    /** A module of the new tapes, and the statements that have been applied to it. */
    private static final class Listed {
        private final List<ControlCard> statements = new ArrayList<>();
        private LibraryTape.Module module;

        /** Holds the module while corrections come, so that it is not read and written for each. */
        private @Nullable Patcher patcher;

        Listed(LibraryTape.Module module) {
            this.module = module;
        }

        LibraryTape.Module module() {
            if (patcher != null) {
                module = new LibraryTape.Module(module.member(), module.version(), false, patcher.content());
                patcher = null;
            }
            return module;
        }

        void rename(ControlCard statement, Member member, String version) {
            module = new LibraryTape.Module(
                    member, version, false, ifSound(() -> Patcher.changed(member, module().content(), List.of())));
            statements.add(statement);
        }

        void correct(ControlCard statement) {
            Correction correction = Correction.parse(statement);
            if (patcher == null) {
                patcher = ifSound(() -> Patcher.of(module.member(), module.content()));
            }
            patcher.apply(correction);
            statements.add(statement);
        }

        private <T> T ifSound(Supplier<T> reading) {
            try {
                return reading.get();
            } catch (ModuleFormatException fault) {
                throw new StepFailure(
                        PatchMessage.MODULE_FORMAT, module.member().title() + ": " + fault.getMessage());
            }
        }
    }

    public ModulePatch(Step step) {
        this.step = step;
        checks = new CardChecks(step, NAME);
        input = RequiredFiles.file(step, "TAPEIN", Device.TAPE, PatchMessage.NO_FILE);
        outputs = RequiredFiles.outputTapes(step, MOST_COPIES).stream()
                .map(lfd -> RequiredFiles.file(step, lfd, Device.TAPE, PatchMessage.NO_FILE))
                .toList();
    }

    public Severity run() {
        Printer printer =
                Report.heading(step, NAME + "  SYSTEM MODULE PATCH  TAPEIN " + String.join(",", input.volumes()));
        checks.noParameters();
        Set<String> reels = new HashSet<>(input.volumes());
        outputs.forEach(output -> output.volumes()
                .forEach(reel ->
                        checks.require(reels.add(reel), "THE REEL " + reel + " IS NAMED FOR TWO OF ITS TAPES")));
        Deque<Listed> modules = new ArrayDeque<>();
        read().forEach(module -> modules.add(new Listed(module)));
        List<Listed> patched = patch(modules);
        if (checks.failed()) {
            Report.tell(step, UtilityMessage.NO_TAPE_WRITTEN.line(NAME));
            return Severity.SERIOUS;
        }
        List<Listed> finished = (step.upsi() & (OBJFIL | NO_LOADERS)) == 0 ? withLoaders(patched) : patched;
        for (AssignedFile output : outputs) {
            write(output, finished);
        }
        for (Listed each : finished) {
            LibraryTape.Module module = each.module();
            printer.line("%s  VERSION %s%s"
                    .formatted(
                            module.member().entry(module.content()),
                            module.version(),
                            module.isPrefix() ? "  PREFIX LOADER" : ""));
            each.statements.forEach(statement -> printer.line(statement.listed()));
        }
        printer.line("");
        outputs.forEach(output -> printer.line("%s WRITTEN ON %s, %s"
                .formatted(Plural.count(finished.size(), "MODULE"), output.lfd(), String.join(",", output.volumes()))));
        return Severity.NONE;
    }

    private List<Listed> patch(Deque<Listed> ahead) {
        List<Listed> passed = new ArrayList<>();
        boolean named = false;
        boolean found = false;
        for (ControlCard statement : checks.statements(ControlCard.cards(step))) {
            if (statement.operation().equals("NAME")) {
                named = true;
                found = checks.statement(statement, () -> name(statement, ahead, passed));
            } else if (found) {
                checks.statement(statement, () -> passed.get(passed.size() - 1).correct(statement));
            } else {
                boolean follows = named;
                checks.statement(statement, () -> WrongCard.unless(follows, "A NAME STATEMENT MUST COME FIRST"));
            }
        }
        passed.addAll(ahead);
        return passed;
    }

    /** {@code NAME module,type[,new name|VER=nnnn]} moves on to that module. */
    private void name(ControlCard statement, Deque<Listed> ahead, List<Listed> passed) {
        PositionalOperands operands = PositionalOperands.of(
                StringUtils.substringBefore(statement.rest().replaceAll(" *, *", ","), ' '), 3);
        String name = operands.word(0, ".{1,8}", "A MODULE NAME OF 1 TO 8 CHARACTERS");
        String letter = operands.word(1, "[LOSCPT]", "THE TYPE: L, O, S, C, P OR T");
        String change =
                operands.word(2, "VER=\\d{4}|[^=]{0,8}", "A NEW NAME OF 1 TO 8 CHARACTERS, OR VER= AND FOUR DIGITS");
        Member wanted = new Member(
                Member.type(StringUtils.replaceChars(letter, "CT", "SL")).orElseThrow(), name);
        Predicate<Listed> isWanted = each ->
                !each.module().isPrefix() && padded(each.module().member()).equals(padded(wanted));
        WrongCard.unless(
                ahead.stream().anyMatch(isWanted),
                wanted.title()
                        + (passed.stream().anyMatch(isWanted)
                                ? " HAS BEEN PASSED; NAME CARDS MUST BE IN THE ORDER OF THE TAPE"
                                : " IS NOT ON TAPEIN"));
        do {
            passed.add(ahead.remove());
        } while (!isWanted.test(passed.get(passed.size() - 1)));
        LibraryTape.Module module = passed.get(passed.size() - 1).module();
        boolean isVersion = change.startsWith("VER=");
        Member member = isVersion || change.isEmpty() ? module.member() : new Member(wanted.type(), change);
        WrongCard.unless(
                member.equals(module.member())
                        || Stream.concat(passed.stream(), ahead.stream())
                                .noneMatch(each -> each.module().member().equals(member)),
                "THE TAPE ALREADY HAS " + member.title());
        passed.get(passed.size() - 1).rename(statement, member, isVersion ? change.substring(4) : module.version());
    }

    private static Member padded(Member member) {
        return member.type() == ModuleType.LOAD
                ? new Member(ModuleType.LOAD, StringUtils.rightPad(member.name(), ModuleNames.LENGTH, '0'))
                : member;
    }

    /** Puts a copy of the tape loader before each load module. A tape that never had the loader gets none. */
    private static List<Listed> withLoaders(List<Listed> modules) {
        List<Listed> plain =
                modules.stream().filter(each -> !each.module().isPrefix()).toList();
        Optional<LibraryTape.Module> loader = plain.stream()
                .map(Listed::module)
                .filter(each -> each.member().equals(LOADER))
                .findFirst();
        if (loader.isEmpty() && plain.size() < modules.size()) {
            throw new StepFailure(PatchMessage.NO_LOADER, LOADER.name());
        }
        List<Listed> prefixed = new ArrayList<>();
        for (Listed each : plain) {
            Member member = each.module().member();
            loader.filter(found -> member.type() == ModuleType.LOAD && !member.equals(LOADER))
                    .map(found -> new LibraryTape.Module(LOADER, found.version(), true, found.content()))
                    .ifPresent(prefix -> prefixed.add(new Listed(prefix)));
            prefixed.add(each);
        }
        return prefixed;
    }

    private List<LibraryTape.Module> read() {
        try {
            Optional<TapeReel> reel = pastOwnLabels(input);
            if (reel.isPresent()) {
                List<LibraryTape.Module> modules =
                        LibraryTape.read(() -> reel.get().read() instanceof TapeItem.Block block ? block.data() : null);
                reel.get().rewind();
                return modules;
            }
            try (FileInput file = input.read(LibraryTape.ACCESS)) {
                return LibraryTape.read(file::readBlock);
            }
        } catch (NumberedBlocks.Fault fault) {
            throw new StepFailure(
                    fault.isInNumbering() ? PatchMessage.BLOCK_NUMBER : PatchMessage.MODULE_FORMAT, fault.getMessage());
        }
    }

    private void write(AssignedFile output, List<Listed> modules) {
        Optional<TapeReel> reel = pastOwnLabels(output);
        if (reel.isPresent()) {
            write(reel.get()::write, modules);
            reel.get().writeMark();
            reel.get().writeMark();
            reel.get().rewind();
            return;
        }
        try (FileOutput file = output.write(LibraryTape.ACCESS)) {
            write(block -> file.writeBlock(block, 1), modules);
        }
    }

    private static void write(Consumer<byte[]> blocks, List<Listed> modules) {
        LibraryTape tape = new LibraryTape(blocks);
        modules.forEach(each -> tape.write(each.module()));
        tape.end();
    }

    /** Under UPSI 1X1, spaces a reel past its first tape mark. Standard labels are left to data management. */
    private Optional<TapeReel> pastOwnLabels(AssignedFile file) {
        if ((step.upsi() & PASS_LABELS) != PASS_LABELS) {
            return Optional.empty();
        }
        TapeReel reel = file.reels().get(0);
        reel.rewind();
        if (reel.read() instanceof TapeItem.Block first
                && VolumeLabel.serial(first.data()).isPresent()) {
            return Optional.empty();
        }
        reel.rewind();
        if (!reel.passMarks(1)) {
            throw new StepFailure(UtilityMessage.NO_TAPE_MARK, NAME, file.lfd());
        }
        return Optional.of(reel);
    }
}
