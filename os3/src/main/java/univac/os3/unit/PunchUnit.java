package univac.os3.unit;

import java.util.Arrays;
import univac.codes.Ebcdic;
import univac.devices.CardPunch;
import univac.devices.ChannelProgram;
import univac.disks.CardDeck;
import univac.os3.data.AccessMethod;
import univac.os3.data.FileException;
import univac.os3.data.FileStatus;
import univac.os3.data.Motion;
import univac.os3.data.Opening;
import univac.os3.data.Unit;
import univac.os3.program.AssignedFile;

/** A punch file. */
record PunchUnit(CardPunch punch) implements Unit.UnitRecord, AccessMethod {
    @Override
    public AccessMethod open(Opening opening) {
        CardUnit.require(opening, false, "the punch");
        return this;
    }

    @Override
    public AssignedFile.Device kind() {
        return AssignedFile.Device.PUNCH;
    }

    @Override
    public CardPunch device() {
        return punch;
    }

    @Override
    public Result write(Request request) {
        return punch(request.record());
    }

    /** A control character would pick the stacker, and is not punched. */
    @Override
    public Result write(Request request, Motion motion) {
        byte[] record = request.record();
        return motion.kind() == Motion.Kind.CONTROL_CHARACTER && record.length > 0
                ? punch(Arrays.copyOfRange(record, 1, record.length))
                : AccessMethod.super.write(request, motion);
    }

    private Result punch(byte[] record) {
        for (int at = CardDeck.COLUMNS; at < record.length; at++) {
            if (record[at] != Ebcdic.BLANK) {
                throw new FileException(
                        FileStatus.BAD_LENGTH,
                        "the record has text at byte " + (at + 1) + ", beyond a card's 80 columns");
            }
        }
        new ChannelProgram()
                .write(CardPunch.PUNCH, AccessMethod.resized(record, CardDeck.COLUMNS))
                .run(punch);
        return Result.DONE;
    }
}
