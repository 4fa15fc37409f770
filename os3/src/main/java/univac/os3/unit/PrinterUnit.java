package univac.os3.unit;

import static univac.devices.LinePrinter.ADVANCE;
import static univac.devices.LinePrinter.LONGEST_MOTION;

import java.util.Arrays;
import univac.codes.Ebcdic;
import univac.devices.ChannelProgram;
import univac.devices.Ending;
import univac.devices.LinePrinter;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;
import univac.os3.data.AccessMethod;
import univac.os3.data.AccessMethod.Request;
import univac.os3.data.AccessMethod.Result;
import univac.os3.data.FileException;
import univac.os3.data.FileStatus;
import univac.os3.data.Motion;
import univac.os3.data.Opening;
import univac.os3.data.Unit;
import univac.os3.program.AssignedFile;

/** A printer file. All the files of one assignment share its carriage. */
final class PrinterUnit implements Unit.UnitRecord, AccessMethod {
    private static final String SPACING_CHARACTERS = "+ 0-";
    private static final String SKIP_CHARACTERS = "123456789ABC";

    private final LinePrinter printer;

    /** A file starts on an empty line, which counts as its first line of spacing. */
    private boolean atStart = true;

    private boolean printedHere;
    private boolean overflowed;

    PrinterUnit(LinePrinter printer) {
        this.printer = printer;
    }

    @Override
    public AccessMethod open(Opening opening) {
        CardUnit.require(opening, false, "the printer");
        return this;
    }

    @Override
    public AssignedFile.Device kind() {
        return AssignedFile.Device.PRINTER;
    }

    @Override
    public Result write(Request request, Motion motion) {
        byte[] line = request.record();
        switch (motion.kind()) {
            case NOT_GIVEN -> space(1);
            case SPACE_THEN_PRINT, SPACE -> space(motion.amount());
            case SKIP_THEN_PRINT, SKIP -> skip(motion.amount());
            case CONTROL_CHARACTER -> line = obeyControlCharacter(line);
            case PRINT_THEN_SPACE, PRINT_THEN_SKIP -> {}
        }
        if (motion.hasRecord()) {
            run(new ChannelProgram().write(LinePrinter.PRINT, line.length == 0 ? new byte[] {Ebcdic.BLANK} : line));
            atStart = false;
            printedHere = true;
        }
        if (motion.kind() == Motion.Kind.PRINT_THEN_SPACE) {
            space(motion.amount());
        } else if (motion.kind() == Motion.Kind.PRINT_THEN_SKIP) {
            skip(motion.amount());
        }
        return Result.DONE;
    }

    @Override
    public void savePlace(StateWriter out) {
        out.flag(atStart).flag(printedHere).flag(overflowed);
    }

    @Override
    public void restorePlace(StateReader in) {
        atStart = in.flag();
        printedHere = in.flag();
        overflowed = in.flag();
    }

    @Override
    public void close(boolean rewind) {
        if (printedHere) {
            space(1);
        }
        atStart = true;
    }

    @Override
    public LinePrinter device() {
        return printer;
    }

    @Override
    public boolean takeOverflow() {
        boolean taken = overflowed;
        overflowed = false;
        return taken;
    }

    /** Gives the rest of the record. A character that means nothing spaces one line. */
    private byte[] obeyControlCharacter(byte[] record) {
        char control = record.length == 0 ? ' ' : Ebcdic.decode(record[0]);
        int lines = SPACING_CHARACTERS.indexOf(control);
        if (SKIP_CHARACTERS.indexOf(control) >= 0) {
            skip(SKIP_CHARACTERS.indexOf(control) + 1);
        } else {
            space(lines < 0 ? 1 : lines);
        }
        return Arrays.copyOfRange(record, Math.min(1, record.length), record.length);
    }

    private void space(int lines) {
        int left = atStart ? lines - 1 : lines;
        atStart &= lines == 0;
        for (; left > 0; left -= LONGEST_MOTION) {
            run(new ChannelProgram().control(ADVANCE | LinePrinter.space(Math.min(left, LONGEST_MOTION))));
            printedHere = false;
        }
    }

    private void skip(int code) {
        if (code > LONGEST_MOTION) {
            throw new FileException(FileStatus.PERMANENT_ERROR, "the form has no skip code " + code);
        }
        run(new ChannelProgram().control(ADVANCE | LinePrinter.skip(code == 1 ? LinePrinter.HOME : code)));
        atStart = false;
        printedHere = false;
    }

    private void run(ChannelProgram program) {
        Ending ending = program.run(printer);
        overflowed |= ending.unitException();
        if (ending.failed()) {
            throw new FileException(FileStatus.PERMANENT_ERROR, ending.cause());
        }
    }
}
