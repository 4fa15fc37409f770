package univac.os3.data;

import static univac.os3.abi.FileControlBlock.ACCESS;
import static univac.os3.abi.FileControlBlock.AREA;
import static univac.os3.abi.FileControlBlock.BLOCKING;
import static univac.os3.abi.FileControlBlock.DEVICE;
import static univac.os3.abi.FileControlBlock.FLAGS;
import static univac.os3.abi.FileControlBlock.FORMAT;
import static univac.os3.abi.FileControlBlock.GREATEST_LENGTH;
import static univac.os3.abi.FileControlBlock.GREATEST_NUMBER;
import static univac.os3.abi.FileControlBlock.KEYS;
import static univac.os3.abi.FileControlBlock.KEY_LENGTH;
import static univac.os3.abi.FileControlBlock.KEY_OF_REFERENCE;
import static univac.os3.abi.FileControlBlock.KEY_TABLE;
import static univac.os3.abi.FileControlBlock.LEAST_LENGTH;
import static univac.os3.abi.FileControlBlock.LENGTH;
import static univac.os3.abi.FileControlBlock.MOTION;
import static univac.os3.abi.FileControlBlock.NAME;
import static univac.os3.abi.FileControlBlock.NAME_LENGTH;
import static univac.os3.abi.FileControlBlock.NUMBER;
import static univac.os3.abi.FileControlBlock.OPEN_MODE;
import static univac.os3.abi.FileControlBlock.ORGANIZATION;
import static univac.os3.abi.FileControlBlock.STATUS;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import univac.codes.Ebcdic;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.os3.abi.FileControlBlock;
import univac.os3.data.AccessMethod.Request;
import univac.os3.data.AccessMethod.Result;
import univac.os3.message.FileMessage;
import univac.os3.program.Caller;
import univac.os3.program.StepFailure;

/** A program's file control block during one call. Fields are read from a copy, and stored in both that and the program. */
@API(status = API.Status.INTERNAL)
public final class ControlBlock {
    private final Caller caller;
    private final int address;
    private final byte[] fields;

    public ControlBlock(Caller caller, int address) {
        this.caller = caller;
        this.address = address;
        fields = caller.fetch(address, FileControlBlock.RESERVED);
    }

    /**
     * Fills the block in for a program that has not done that itself. The description's keys are not used.
     *
     * @param device the code of that which the program expects
     */
    public void describe(String name, int device, FileDescription file, int keyTable, int keys) {
        int flags = (file.optional() ? FileControlBlock.OPTIONAL : 0)
                | (file.labelsOmitted() ? FileControlBlock.LABELS_OMITTED : 0);
        int access = file.byKey() ? FileControlBlock.DYNAMIC_ACCESS : FileControlBlock.SEQUENTIAL_ACCESS;
        Arrays.fill(fields, (byte) 0);
        ByteBuffer.wrap(fields)
                .put(NAME, Ebcdic.encode(name, NAME_LENGTH))
                .put(ORGANIZATION, FileCodes.code(FileCodes.ORGANIZATIONS, file.organization()))
                .put(ACCESS, (byte) access)
                .put(DEVICE, (byte) device)
                .put(FORMAT, FileCodes.code(FileCodes.FORMATS, file.format()))
                .put(FLAGS, (byte) flags)
                .putInt(GREATEST_LENGTH, file.greatestLength())
                .putInt(BLOCKING, file.blocking())
                .putInt(KEY_TABLE, keyTable)
                .putShort(KEYS, (short) keys);
        caller.store(address, fields);
    }

    int address() {
        return address;
    }

    public String name() {
        return Ebcdic.decode(fields, NAME, NAME_LENGTH).strip();
    }

    /** The code of the device that the program expects. */
    int device() {
        int device = code(DEVICE);
        if (device > FileControlBlock.DISC) {
            throw wrong("DEVICE", device);
        }
        return device == FileControlBlock.ANY_DEVICE && has(FileControlBlock.PAPER_MOTION)
                ? FileControlBlock.PRINTER
                : device;
    }

    public Organization organization() {
        return choose(FileCodes.ORGANIZATIONS, code(ORGANIZATION), "ORGANIZATION");
    }

    boolean hasLabelRoutine() {
        return has(FileControlBlock.HAS_LABEL_ROUTINE);
    }

    boolean isMarkedOpen() {
        return code(OPEN_MODE) != 0;
    }

    public boolean isOpenFor(OpenMode mode) {
        return FileCodes.MODES.get(code(OPEN_MODE)) == mode;
    }

    String status() {
        return Ebcdic.decode(fields, STATUS, 2);
    }

    int length() {
        return word(LENGTH);
    }

    int motion() {
        return halfword(MOTION);
    }

    public int number() {
        return word(NUMBER);
    }

    public int keyOfReference() {
        return halfword(KEY_OF_REFERENCE);
    }

    FileDescription description() {
        Organization organization = organization();
        int greatest = word(GREATEST_LENGTH);
        if (greatest < 1 || greatest > FileDescription.LONGEST_RECORD) {
            throw wrong("GREATEST RECORD LENGTH", greatest);
        }
        List<FileDescription.RecordKey> keys = organization == Organization.INDEXED ? keys(greatest) : List.of();
        boolean byKey = choose(FileCodes.ACCESS_BY_KEY, code(ACCESS), "ACCESS");
        return FileDescription.builder(choose(FileCodes.FORMATS, code(FORMAT), "RECORD FORMAT"), greatest)
                .organization(organization)
                .byKey(byKey && organization != Organization.SEQUENTIAL)
                .leastLength(Math.min(greatest, word(LEAST_LENGTH)))
                .blocking(word(BLOCKING))
                .optional(has(FileControlBlock.OPTIONAL))
                .labelsOmitted(has(FileControlBlock.LABELS_OMITTED))
                .keys(keys)
                .greatestNumber(word(GREATEST_NUMBER))
                .build();
    }

    private List<FileDescription.RecordKey> keys(int recordLength) {
        List<FileDescription.RecordKey> keys =
                KeyTable.decode(caller.fetch(word(KEY_TABLE), halfword(KEYS) * FileControlBlock.KEY_ENTRY));
        for (FileDescription.RecordKey key : keys) {
            if (key.end() > recordLength) {
                throw wrong("KEY OFFSET", key.offset());
            }
        }
        if (keys.isEmpty()) {
            throw wrong("NUMBER OF KEYS", 0);
        }
        return keys;
    }

    /** So much of the record area. */
    byte[] fetchArea(int length) {
        return caller.fetch(word(AREA), length);
    }

    void storeArea(byte[] record) {
        caller.store(word(AREA), record);
    }

    Request request(byte[] record) {
        return new Request(record, number(), keyOfReference(), halfword(KEY_LENGTH));
    }

    /** Notes the length and number of a record that was read, and gives it as the record area is to have it. */
    byte[] received(Result result, FileDescription description) {
        int length = Math.min(result.record().length, description.greatestLength());
        storeWord(LENGTH, length);
        noteNumber(result);
        return AccessMethod.resized(
                result.record(), description.format() == RecordFormat.FIXED ? description.greatestLength() : length);
    }

    void noteNumber(Result result) {
        if (result.number() > 0) {
            setNumber(result.number());
        }
    }

    public void setNumber(int number) {
        storeWord(NUMBER, number);
    }

    public void setKeyOfReference(int key) {
        store(KEY_OF_REFERENCE, (byte) (key >> Byte.SIZE), (byte) key);
    }

    void markOpen(OpenMode mode) {
        store(OPEN_MODE, FileCodes.code(FileCodes.MODES, mode));
    }

    void markClosed() {
        store(OPEN_MODE, (byte) 0);
    }

    void setStatus(FileStatus status) {
        store(STATUS, status.codes());
    }

    <T> T choose(Map<Integer, T> meanings, int code, String field) {
        T meaning = meanings.get(code);
        if (meaning == null) {
            throw wrong(field, code);
        }
        return meaning;
    }

    StepFailure wrong(String field, int value) {
        return new StepFailure(FileMessage.WRONG_CONTROL_BLOCK, name(), address, field, value);
    }

    private int code(int field) {
        return fields[field] & 0xFF;
    }

    private int halfword(int field) {
        return code(field) << Byte.SIZE | code(field + 1);
    }

    private int word(int field) {
        return halfword(field) << Character.SIZE | halfword(field + 2);
    }

    private boolean has(int flag) {
        return (code(FLAGS) & flag) != 0;
    }

    private void store(int field, byte... bytes) {
        System.arraycopy(bytes, 0, fields, field, bytes.length);
        caller.store(address + field, bytes);
    }

    private void storeWord(int field, int value) {
        for (int index = 0; index < Integer.BYTES; index++) {
            fields[field + index] = (byte) (value >> (Integer.SIZE - Byte.SIZE * (index + 1)));
        }
        caller.storeWord(address + field, value);
    }
}
