package univac.utilities;

import java.util.ArrayList;
import java.util.List;
import univac.disks.TapeItem;
import univac.os3.program.AssignedFile.Device;
import univac.os3.program.Printer;
import univac.os3.program.Severity;
import univac.os3.program.Step;
import univac.os3.program.TapeReel;

/** UTTPR00, which prints the blocks of a reel. */
final class TapePrint {
    private static final String NAME = "UTTPR00";

    private final Step step;
    private final TapeReel reel;

    /** How many blocks lie behind the head. Tape marks do not count. */
    private int passed;

    private int marksInRow;
    private int unreadableInRow;
    private boolean terminated;
    private Severity worst = Severity.NONE;

    private record Range(Printout printout, int first, int last, boolean standardLabels) {
        /** {@code A|X|B[,first][,last][,N]} */
        static Range parse(String text) {
            Positionals operands = Positionals.of(text, 4);
            Range range = new Range(
                    Printout.valueOf(operands.word(0, "[AXB]", "A (ALPHANUMERIC), X (HEXADECIMAL) OR B (BOTH)")),
                    Math.max(1, operands.number(1, 6, 1, "A BLOCK NUMBER")),
                    operands.number(2, 6, Integer.MAX_VALUE, "A BLOCK NUMBER"),
                    operands.word(3, "N?", "N, FOR NONSTANDARD LABELS").isEmpty());
            WrongCard.unless(range.first <= range.last, "THE STARTING BLOCK IS BEYOND THE ENDING BLOCK");
            return range;
        }
    }

    TapePrint(Step step) {
        this.step = step;
        reel = Assigned.file(step, "TAPEIN", Device.TAPE, "U975 " + NAME)
                .reels()
                .get(0);
    }

    Severity run() {
        Checks checks = new Checks(step, NAME);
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
            obey(step.ask("UT01 TYPE IN: TYPE(A,X,B), FIRST BLOCK, LAST BLOCK, N.")
                    .strip());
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
            step.console("U974 %s: %s; END ENDS THE JOB STEP".formatted(NAME, wrong.getMessage()));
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
            Report.tell(step, "U976 %s: THE TAPE ENDS BEFORE BLOCK %d".formatted(NAME, range.first()));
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
            Report.tell(step, "U976 %s: BLOCKS %d AND %d ARE BOTH UNREADABLE".formatted(NAME, passed - 1, passed));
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
