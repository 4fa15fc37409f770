package univac.os3.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Reads what a {@link StateWriter} wrote. The file that held it has a check sum, so the fields are trusted. */
public final class StateReader {
    private final ByteBuffer in;

    public StateReader(byte[] state) {
        in = ByteBuffer.wrap(state);
    }

    public long number() {
        return in.getLong();
    }

    public int integer() {
        return Math.toIntExact(number());
    }

    public boolean flag() {
        return in.get() != 0;
    }

    public byte[] bytes() {
        byte[] bytes = new byte[integer()];
        in.get(bytes);
        return bytes;
    }

    public String text() {
        return new String(bytes(), UTF_8);
    }

    public void each(Runnable reader) {
        for (long left = number(); left > 0; left--) {
            reader.run();
        }
    }

    public <T> List<T> list(Supplier<T> reader) {
        List<T> items = new ArrayList<>();
        each(() -> items.add(reader.get()));
        return items;
    }
}
