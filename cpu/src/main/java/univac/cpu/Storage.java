package univac.cpu;

import java.util.Arrays;
import java.util.Objects;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * Main storage, by absolute address, as the channels and the supervisor see it: with no relocation, protection or
 * alignment. An address outside it throws {@link IndexOutOfBoundsException}, so check one that a program gave with
 * {@link #contains} first.
 */
public final class Storage {
    /** Bytes that share a storage key. */
    public static final int KEY_BLOCK = 2048;

    private static final int FETCH_PROTECTED = 0x08;

    /** The instructions work on this directly, once their operands have been checked. */
    @API(status = API.Status.INTERNAL)
    public final byte[] bytes;

    private final byte[] keys;
    private boolean fetchProtection;
    private @Nullable TranslatedCode translations;
    private @Nullable Breakpoints watcher;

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
        return Bytes.getHalfword(bytes, address) & 0xFFFF;
    }

    public int getWord(int address) {
        return Bytes.getWord(bytes, address);
    }

    public long getDoubleword(int address) {
        return Bytes.getDoubleword(bytes, address);
    }

    public void putByte(int address, int value) {
        systemStores(address, 1);
        bytes[address] = (byte) value;
    }

    public void putHalfword(int address, int value) {
        systemStores(address, Short.BYTES);
        Bytes.setHalfword(bytes, address, value);
    }

    public void putWord(int address, int value) {
        systemStores(address, Integer.BYTES);
        Bytes.setWord(bytes, address, value);
    }

    public void putDoubleword(int address, long value) {
        systemStores(address, Long.BYTES);
        Bytes.setDoubleword(bytes, address, value);
    }

    /** The bits of the last one to eight bytes of a long. */
    @API(status = API.Status.INTERNAL)
    public static long mask(int length) {
        return -1L >>> (Byte.SIZE * (Long.BYTES - length));
    }

    /** From one to eight bytes, as an unsigned number. */
    @API(status = API.Status.INTERNAL)
    public long getField(int address, int length) {
        int start = Math.min(address, bytes.length - Long.BYTES);
        return getDoubleword(start) << (Byte.SIZE * (address - start)) >>> (Byte.SIZE * (Long.BYTES - length));
    }

    /** Stores the last one to eight bytes of a number, for an instruction that has called {@link #programStores}. */
    @API(status = API.Status.INTERNAL)
    public void setField(int address, int length, long value) {
        int start = Math.min(address, bytes.length - Long.BYTES);
        int after = Byte.SIZE * (start + Long.BYTES - address - length);
        long mask = mask(length) << after;
        Bytes.setDoubleword(bytes, start, (getDoubleword(start) & ~mask) | (value << after & mask));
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
        systemStores(address, length);
        System.arraycopy(source, offset, bytes, address, length);
    }

    public void fill(int address, int length, int value) {
        systemStores(address, length);
        Arrays.fill(bytes, address, address + length, (byte) value);
    }

    private void systemStores(int address, int length) {
        Objects.checkFromIndexSize(address, length, bytes.length);
        if (translations != null) {
            translations.systemStores(address, length);
        }
        if (watcher != null) {
            watcher.storing(address, length);
        }
    }

    void programStores(int address, int length) {
        if (translations != null) {
            translations.programStores(address, length);
        }
        if (watcher != null) {
            watcher.storing(address, length);
        }
    }

    /** The code that has been translated from this storage, by whichever processor. */
    @API(status = API.Status.INTERNAL)
    public @Nullable TranslatedCode translations() {
        return translations;
    }

    /** From now on, every store is reported to the translated code first. */
    @API(status = API.Status.INTERNAL)
    public void setTranslations(TranslatedCode code) {
        translations = code;
    }

    @API(status = API.Status.INTERNAL)
    public int droppedTranslations() {
        return translations == null ? 0 : translations.drops();
    }

    @API(status = API.Status.INTERNAL)
    public void dropTranslations() {
        if (translations != null) {
            translations.clear();
        }
    }

    void watchWith(Breakpoints breakpoints) {
        watcher = breakpoints;
    }

    /** The key byte of the block that holds the address: the key in its first four bits, then fetch protection. */
    public int keyByte(int address) {
        return keys[address / KEY_BLOCK] & 0xFF;
    }

    public void setKeyByte(int address, int keyByte) {
        if (keyByte(address) != (keyByte & 0xF8)) {
            dropTranslations();
        }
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
