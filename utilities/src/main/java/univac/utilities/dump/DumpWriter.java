package univac.utilities.dump;

import java.nio.ByteBuffer;
import java.util.function.UnaryOperator;
import univac.codes.Ebcdic;
import univac.disks.DiscRecord;
import univac.disks.DiscType;
import univac.os3.program.FileOutput;
import univac.os3.program.StepFailure;
import univac.utilities.media.NumberedBlocks;

/**
 * Puts a dump on tape.
 *
 * <p>A dump is one tape file of undefined records. Each block starts with its number (3 bytes) and an EBCDIC letter.
 * Numbers are big-endian, a track counts from the start of its pack or file, and a record is its count, key and data
 * fields.
 *
 * <table>
 * <caption>The blocks</caption>
 * <tr><th>Letter<th>The rest of the block
 * <tr><td>V<td>{@code U9DP}, the version 1 (1), the pack's type (4), the VTOC's first track and length (4 each), the
 * records of the first track
 * <tr><td>F<td>Whether the file is absolute, cut short, and sequential (1 each), the number of extents (2), each one's
 * first track and length (4 each), the format 1 label
 * <tr><td>T<td>The track (4), 1 if it goes on in the next block (2), records. An empty track is left out.
 * <tr><td>E<td>{@code F} for the end of a file, {@code B} for one given up, {@code D} for the end of the dump
 * </table>
 */
final class DumpWriter {
    private final UnaryOperator<String> operator;
    private final FileOutput tape;
    private final DiscType type;
    private final NumberedBlocks blocks = DumpItem.blocks();
    private boolean hasLongRecord;

    /** @param operator answers a question */
    DumpWriter(UnaryOperator<String> operator, FileOutput tape, DumpItem.Volume volume) {
        this.operator = operator;
        this.tape = tape;
        type = volume.type();
        ByteBuffer body = body().put(Ebcdic.encode(type.title(), 4));
        body.putInt(volume.vtoc().first()).putInt(volume.vtoc().tracks());
        int number = 0;
        for (DiscRecord record : volume.firstTrack()) {
            body.put(record.fields(type, 0, ++number));
        }
        write(blocks.first(NumberedBlocks.filled(body)));
    }

    /** Whether a block has been too long for a drive on the multiplexer channel. */
    boolean hasLongRecord() {
        return hasLongRecord;
    }

    void file(DumpItem.File file) {
        ByteBuffer body =
                body().put(flag(file.absolute())).put(flag(file.cut())).put(flag(file.portable()));
        body.putShort((short) file.extents().size());
        file.extents().forEach(extent -> body.putInt(extent.first()).putInt(extent.tracks()));
        write('F', body.put(file.format1().fields(type, 0, 0)));
    }

    /** A record is never split between blocks. */
    void track(DumpItem.Track track) {
        ByteBuffer body = body().putInt(track.number()).putShort((short) 0);
        int start = body.position();
        int number = 0;
        for (DiscRecord record : track.records()) {
            byte[] fields = record.fields(type, track.number(), ++number);
            hasLongRecord |= fields.length > DumpItem.USUAL_ROOM;
            if (body.position() > start && body.position() - start + fields.length > DumpItem.USUAL_ROOM) {
                write('T', body.putShort(Integer.BYTES, (short) 1));
                body.position(Integer.BYTES).putShort((short) 0);
            }
            body.put(fields);
        }
        write('T', body);
    }

    void end(DumpItem.End end) {
        write('E', body().put(Ebcdic.encode(end.letter())));
    }

    private void write(char kind, ByteBuffer body) {
        write(blocks.next(kind, NumberedBlocks.filled(body)));
    }

    private void write(byte[] block) {
        boolean ready = !tape.needsNextReel();
        while (!ready) {
            ready = operator.apply(DumpMessage.NEXT_REEL.line()).strip().equalsIgnoreCase("R");
        }
        try {
            tape.writeBlock(block, 1);
        } catch (StepFailure fault) {
            throw new StepFailure(DumpMessage.TAPE_ERROR, fault.getMessage());
        }
    }

    private static ByteBuffer body() {
        return ByteBuffer.allocate(DumpItem.LONGEST_BLOCK - NumberedBlocks.PREFIX);
    }

    private static byte flag(boolean on) {
        return (byte) (on ? 1 : 0);
    }
}
