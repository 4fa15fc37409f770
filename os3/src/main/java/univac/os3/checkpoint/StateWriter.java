package univac.os3.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Takes down the state of a job. Each part reads its own fields back in the order that it wrote them. */
public final class StateWriter {
    /** The most that a checkpoint holds. It is gathered in storage, and read back whole. */
    public static final int MOST_BYTES = 128 << 20;

    /** One array that kept doubling would need three times the room. */
    private static final int PIECE = 1 << 20;

    private final List<byte[]> pieces = new ArrayList<>();
    private final ByteArrayOutputStream last = new ByteArrayOutputStream();
    private long size;

    public StateWriter number(long value) {
        return add(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
    }

    public StateWriter flag(boolean value) {
        return add(new byte[] {(byte) (value ? 1 : 0)});
    }

    public StateWriter bytes(byte[] bytes) {
        return number(bytes.length).add(bytes);
    }

    public StateWriter text(String text) {
        return bytes(text.getBytes(UTF_8));
    }

    public <T> void each(Collection<T> items, Consumer<T> writer) {
        number(items.size());
        items.forEach(writer);
    }

    /** The same, for items that are not counted until the writer has written them. */
    public void each(LongSupplier writer) {
        endPiece();
        ByteBuffer count = ByteBuffer.allocate(Long.BYTES);
        pieces.add(count.array());
        size += Long.BYTES;
        count.putLong(writer.getAsLong());
    }

    /** Whether more was given than is kept. Writing goes on meanwhile, so that no part is stopped half way. */
    public boolean isOverfull() {
        return size > MOST_BYTES;
    }

    public void writeTo(OutputStream out) throws IOException {
        for (byte[] piece : pieces) {
            out.write(piece);
        }
        last.writeTo(out);
    }

    public byte[] toByteArray() {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        pieces.forEach(whole::writeBytes);
        whole.writeBytes(last.toByteArray());
        return whole.toByteArray();
    }

    private StateWriter add(byte[] bytes) {
        size += bytes.length;
        if (!isOverfull()) {
            last.writeBytes(bytes);
        }
        if (last.size() >= PIECE) {
            endPiece();
        }
        return this;
    }

    private void endPiece() {
        pieces.add(last.toByteArray());
        last.reset();
    }
}
