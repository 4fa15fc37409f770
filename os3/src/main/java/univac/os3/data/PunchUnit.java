package univac.os3.data;

import java.util.Arrays;
import univac.codes.Ebcdic;
import univac.devices.CardPunch;
import univac.devices.ChannelProgram;
import univac.disks.CardDeck;

/** A punch file. */
record PunchUnit(CardPunch punch) implements Unit, AccessMethod {
    @Override
    public AccessMethod open(Opening opening) {
        CardUnit.require(opening, false, "the punch");
        return this;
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
