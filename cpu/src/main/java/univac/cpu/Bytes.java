package univac.cpu;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import org.apiguardian.api.API;

/** Big-endian numbers in an array of bytes. Each method becomes one load or store of the host. */
@API(status = API.Status.INTERNAL)
public final class Bytes {
    private static final VarHandle HALFWORD = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle DOUBLEWORD =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private Bytes() {}

    /** With its sign extended. */
    public static int getHalfword(byte[] bytes, int at) {
        return (short) HALFWORD.get(bytes, at);
    }

    public static int getWord(byte[] bytes, int at) {
        return (int) WORD.get(bytes, at);
    }

    public static long getDoubleword(byte[] bytes, int at) {
        return (long) DOUBLEWORD.get(bytes, at);
    }

    public static void setHalfword(byte[] bytes, int at, int value) {
        HALFWORD.set(bytes, at, (short) value);
    }

    public static void setWord(byte[] bytes, int at, int value) {
        WORD.set(bytes, at, value);
    }

    public static void setDoubleword(byte[] bytes, int at, long value) {
        DOUBLEWORD.set(bytes, at, value);
    }
}
