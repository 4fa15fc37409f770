package univac.os3.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.function.Consumer;

/** Takes down the state of a job. Each part reads its own fields back in the order that it wrote them. */
public final class StateWriter {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    public StateWriter number(long value) {
        out.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(value).array());
        return this;
    }

    public StateWriter flag(boolean value) {
        out.write(value ? 1 : 0);
        return this;
    }

    public StateWriter bytes(byte[] bytes) {
        number(bytes.length);
        out.writeBytes(bytes);
        return this;
    }

    public StateWriter text(String text) {
        return bytes(text.getBytes(UTF_8));
    }

    public <T> void each(Collection<T> items, Consumer<T> writer) {
        number(items.size());
        items.forEach(writer);
    }

    public byte[] toByteArray() {
        return out.toByteArray();
    }
}
