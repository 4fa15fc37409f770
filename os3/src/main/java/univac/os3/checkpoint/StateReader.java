package univac.os3.checkpoint;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.commons.lang3.EnumUtils;

/** Reads what a {@link StateWriter} wrote. A field that is missing or out of bounds is thrown as {@link BadCheckpoint}. */
public final class StateReader {
    private final ByteBuffer in;

    public StateReader(byte[] state) {
        in = ByteBuffer.wrap(state);
    }

    public long number() {
        require(in.remaining() >= Long.BYTES);
        return in.getLong();
    }

    public long number(long least, long greatest) {
        long number = number();
        require(number >= least && number <= greatest);
        return number;
    }

    public int integer() {
        return integer(Integer.MIN_VALUE, Integer.MAX_VALUE);
    }

    public int integer(int least, int greatest) {
        return (int) number(least, greatest);
    }

    /** A number that is not negative. */
    public int count() {
        return integer(0, Integer.MAX_VALUE);
    }

    public boolean flag() {
        require(in.hasRemaining());
        return in.get() != 0;
    }

    public byte[] bytes() {
        byte[] bytes = new byte[integer(0, in.remaining() - Long.BYTES)];
        in.get(bytes);
        return bytes;
    }

    /** Bytes of which there must be so many. */
    public byte[] bytes(int length) {
        byte[] bytes = bytes();
        require(bytes.length == length);
        return bytes;
    }

    public String text() {
        return new String(bytes(), UTF_8);
    }

    public String text(Predicate<String> possible) {
        String text = text();
        require(possible.test(text));
        return text;
    }

    /** A constant that was written by its name. */
    public <E extends Enum<E>> E constant(Class<E> type) {
        return Enum.valueOf(type, text(name -> EnumUtils.isValidEnum(type, name)));
    }

    /** Refuses the checkpoint unless what has been read is sound. */
    public void require(boolean sound) {
        if (!sound) {
            throw new BadCheckpoint(in.position());
        }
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
