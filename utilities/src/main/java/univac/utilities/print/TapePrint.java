package univac.utilities.print;

import java.util.ArrayList;
import java.util.List;
import univac.disks.TapeItem;
import univac.os3.program.AssignedFile.Device;
import univac.os3.program.Printer;
import univac.os3.program.Severity;
import univac.os3.program.Step;
import univac.os3.program.TapeReel;
import univac.utilities.step.CardChecks;
import univac.utilities.step.PositionalOperands;
import univac.utilities.step.Report;
import univac.utilities.step.RequiredFiles;
import univac.utilities.step.UtilityMessage;
import univac.utilities.step.WrongCard;

/** UTTPR00, which prints the blocks of a reel. */
public final class TapePrint {
    private static final String NAME = "UTTPR00";

    private final Step step;
    private final TapeReel reel;

    /** How many blocks lie behind the head. Tape marks do not count. */
    private int passed;

    private int marksInRow;
    private int unreadableInRow;
    private boolean terminated;
    private Severity worst = Severity.NONE;

    private record Range(BlockFormat printout, int first, int last, boolean standardLabels) {
        /** {@code A|X|B[,first][,last][,N]} */
        static Range parse(String text) {
            PositionalOperands operands = PositionalOperands.of(text, 4);
            Range range = new Range(
                    BlockFormat.valueOf(operands.word(0, "[AXB]", "A (ALPHANUMERIC), X (HEXADECIMAL) OR B (BOTH)")),
                    Math.max(1, operands.number(1, 6, 1, "A BLOCK NUMBER")),
                    operands.number(2, 6, Integer.MAX_VALUE, "A BLOCK NUMBER"),
                    operands.word(3, "N?", "N, FOR NONSTANDARD LABELS").isEmpty());
            WrongCard.unless(range.first <= range.last, "THE STARTING BLOCK IS BEYOND THE ENDING BLOCK");
            return range;
        }
    }

    public TapePrint(Step step) {
        this.step = step;
        reel = RequiredFiles.file(step, "TAPEIN", Device.TAPE, NAME).reels().get(0);
    }

    public Severity run() {
        CardChecks checks = new CardChecks(step, NAME);
        checks.noData();
        List<Range> ranges = new ArrayList<>();
        checks.parameters(text -> {
            Range range = Range.parse(text);
            WrongCard.unless(
                    ranges.stream().allMatch(earlier -> earlier.first() <= range.first()),
                    "THE PARAM CARDS MUST BE IN THE ORDER OF THEIR STARTING BLOCKS");
            ranges.add(range);
        });
        if (checks.failed()) {
            return Severity.SERIOUS;
        }
        Report.heading(step, NAME + "  TAPE TO PRINT  VOLUME " + reel.serial());
        rewind();
        ranges.forEach(this::print);
        while (ranges.isEmpty() && !terminated) {
            obey(step.ask(PrintMessage.TYPE_IN.line()).strip());
        }
        rewind();
        return worst;
    }

    private void obey(String reply) {
        try {
            if (reply.equalsIgnoreCase("END")) {
                terminated = true;
            } else {
                print(Range.parse(reply));
            }
        } catch (WrongCard wrong) {
            step.console(UtilityMessage.WRONG_REPLY.line(NAME, wrong.reason()));
        }
    }

    private void print(Range range) {
        if (range.first() <= passed) {
            rewind();
        }
        Printer printer = step.printer();
        while (!terminated && passed < range.last() && !(range.standardLabels() && marksInRow >= 2)) {
            terminated = Typeins.endTheRoutine(step);
            TapeItem item = terminated ? TapeItem.Mark.END : reel.read();
            if (item == TapeItem.Mark.END) {
                break;
            }
            if (item == TapeItem.Mark.TAPE_MARK) {
                marksInRow++;
                unreadableInRow = 0;
                if (passed >= range.first() - 1) {
                    printer.line("FILE MARK");
                    printer.line("");
                }
            } else {
                block(item, range);
            }
        }
        if (passed < range.first() && !terminated) {
            Report.tell(step, UtilityMessage.TAPE_TOO_SHORT.line(NAME, range.first()));
            worst = worst.worse(Severity.WARNING);
        }
    }

    private void block(TapeItem item, Range range) {
        Printer printer = step.printer();
        passed++;
        marksInRow = 0;
        if (item instanceof TapeItem.Block block && !block.bad()) {
            unreadableInRow = 0;
            if (passed >= range.first()) {
                printer.line("BLOCK " + passed);
                range.printout().print(printer, block.data());
                printer.line("");
            }
            return;
        }
        printer.line("UNREADABLE BLOCK " + passed);
        printer.line("");
        worst = worst.worse(Severity.WARNING);
        if (++unreadableInRow == 2) {
            Report.tell(step, UtilityMessage.UNREADABLE_BLOCKS.line(NAME, passed - 1, passed));
            terminated = true;
            worst = Severity.SERIOUS;
        }
    }

    private void rewind() {
        reel.rewind();
        passed = 0;
        marksInRow = 0;
        unreadableInRow = 0;
    }
}
