package univac.cpu;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Main storage, by absolute address, as the channels and the supervisor see it: with no relocation, protection or
 * alignment. An address outside it throws {@link IndexOutOfBoundsException}, so check one that a program gave with
 * {@link #contains} first.
 */
public final class Storage {
    /** Bytes that share a storage key. */
    public static final int KEY_BLOCK = 2048;

    private static final VarHandle HALFWORD = MethodHandles.byteArrayViewVarHandle(short[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.BIG_ENDIAN);
    private static final VarHandle DOUBLEWORD =
            MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);
    private static final int FETCH_PROTECTED = 0x08;

    /** The instructions work on this directly, once their operands have been checked. */
    final byte[] bytes;

    private final byte[] keys;
    private boolean fetchProtection;

    /** Zeroed storage, with every key zero. */
    public Storage(int size) {
        bytes = new byte[size];
        keys = new byte[(size + KEY_BLOCK - 1) / KEY_BLOCK];
    }

    public int size() {
        return bytes.length;
    }

    public boolean contains(int address, int length) {
        return address >= 0 && length >= 0 && address <= bytes.length - length;
    }

    /** The byte, from 0 to 255. */
    public int getByte(int address) {
        return bytes[address] & 0xFF;
    }

    /** The halfword, from 0 to 65,535. */
    public int getHalfword(int address) {
        return (short) HALFWORD.get(bytes, address) & 0xFFFF;
    }

    public int getWord(int address) {
        return (int) WORD.get(bytes, address);
    }

    public long getDoubleword(int address) {
        return (long) DOUBLEWORD.get(bytes, address);
    }

    public void putByte(int address, int value) {
        bytes[address] = (byte) value;
    }

    public void putHalfword(int address, int value) {
        HALFWORD.set(bytes, address, (short) value);
    }

    public void putWord(int address, int value) {
        WORD.set(bytes, address, value);
    }

    public void putDoubleword(int address, long value) {
        DOUBLEWORD.set(bytes, address, value);
    }

    /** From one to eight bytes, as an unsigned number. */
    long getField(int address, int length) {
        int start = Math.min(address, bytes.length - Long.BYTES);
        return getDoubleword(start) << (Byte.SIZE * (address - start)) >>> (Byte.SIZE * (Long.BYTES - length));
    }

    /** Stores the last one to eight bytes of a number. */
    void putField(int address, int length, long value) {
        int start = Math.min(address, bytes.length - Long.BYTES);
        int after = Byte.SIZE * (start + Long.BYTES - address - length);
        long mask = -1L >>> (Byte.SIZE * (Long.BYTES - length)) << after;
        putDoubleword(start, (getDoubleword(start) & ~mask) | (value << after & mask));
    }

    public byte[] read(int address, int length) {
        byte[] copy = new byte[length];
        read(address, copy, 0, length);
        return copy;
    }

    public void read(int address, byte[] target, int offset, int length) {
        System.arraycopy(bytes, address, target, offset, length);
    }

    public void write(int address, byte[] source) {
        write(address, source, 0, source.length);
    }

    public void write(int address, byte[] source, int offset, int length) {
        System.arraycopy(source, offset, bytes, address, length);
    }

    public void fill(int address, int length, int value) {
        Arrays.fill(bytes, address, address + length, (byte) value);
    }

    /** The key byte of the block that holds the address: the key in its first four bits, then fetch protection. */
    public int keyByte(int address) {
        return keys[address / KEY_BLOCK] & 0xFF;
    }

    public void setKeyByte(int address, int keyByte) {
        keys[address / KEY_BLOCK] = (byte) (keyByte & 0xF8);
        fetchProtection |= (keyByte & FETCH_PROTECTED) != 0;
    }

    /** Whether any block has ever been protected against fetching. Until one is, fetches need no check. */
    boolean hasFetchProtection() {
        return fetchProtection;
    }

    /** Whether a program or channel with this key may store at the address. Key 0 may go anywhere. */
    public boolean mayStore(int key, int address) {
        return key == 0 || keyByte(address) >> 4 == key;
    }

    /** Whether a program or channel with this key may fetch from the address. */
    public boolean mayFetch(int key, int address) {
        return (keyByte(address) & FETCH_PROTECTED) == 0 || mayStore(key, address);
    }
}
