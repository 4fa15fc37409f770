package univac.utilities.prep;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.Locale;
import univac.codes.Ebcdic;
import univac.os3.program.TapeReel;

/** What a freshly prepared reel holds: VOL1, a dummy HDR1 and a tape mark. */
record ScratchLabels(String serial, String owner, LocalDate today, boolean numbered) {
    private static final int LENGTH = 80;
    private static final int BLOCK_NUMBER = 3;

    void write(TapeReel reel) {
        reel.startAfresh();
        reel.write(block(1, "VOL1%-37s%s".formatted(serial, owner)));
        reel.write(block(2, String.format(Locale.ROOT, "HDR1%-37s %ty%<tj %<ty%<tj", "SCRATCH", today)));
        reel.writeMark();
        reel.rewind();
        reel.relabel(serial);
    }

    private byte[] block(int number, String text) {
        byte[] label = Ebcdic.encode(text, LENGTH);
        return numbered
                ? ByteBuffer.allocate(BLOCK_NUMBER + LENGTH)
                        .put(BLOCK_NUMBER - 1, (byte) number)
                        .put(BLOCK_NUMBER, label)
                        .array()
                : label;
    }
}
