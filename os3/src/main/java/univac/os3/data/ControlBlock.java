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
    private final ByteBuffer fields;

    public ControlBlock(Caller caller, int address) {
        this.caller = caller;
        this.address = address;
        fields = ByteBuffer.wrap(caller.fetch(address, FileControlBlock.RESERVED));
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
        Arrays.fill(fields.array(), (byte) 0);
        fields.put(NAME, Ebcdic.encode(name, NAME_LENGTH))
                .put(ORGANIZATION, FileCodes.code(FileCodes.ORGANIZATIONS, file.organization()))
                .put(ACCESS, (byte) access)
                .put(DEVICE, (byte) device)
                .put(FORMAT, FileCodes.code(FileCodes.FORMATS, file.format()))
                .put(FLAGS, (byte) flags)
                .putInt(GREATEST_LENGTH, file.greatestLength())
                .putInt(BLOCKING, file.blocking())
                .putInt(KEY_TABLE, keyTable)
                .putShort(KEYS, (short) keys);
        caller.store(address, fields.array());
    }

    int address() {
        return address;
    }

    public String name() {
        return Ebcdic.decode(fields.array(), NAME, NAME_LENGTH).strip();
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
        return Ebcdic.decode(fields.array(), STATUS, 2);
    }

    int length() {
        return fields.getInt(LENGTH);
    }

    int motion() {
        return fields.getChar(MOTION);
    }

    public int number() {
        return fields.getInt(NUMBER);
    }

    public int keyOfReference() {
        return fields.getChar(KEY_OF_REFERENCE);
    }

    FileDescription description() {
        Organization organization = organization();
        int greatest = fields.getInt(GREATEST_LENGTH);
        if (greatest < 1 || greatest > FileDescription.LONGEST_RECORD) {
            throw wrong("GREATEST RECORD LENGTH", greatest);
        }
        List<FileDescription.RecordKey> keys = organization == Organization.INDEXED ? keys(greatest) : List.of();
        boolean byKey = choose(FileCodes.ACCESS_BY_KEY, code(ACCESS), "ACCESS");
        return FileDescription.builder(choose(FileCodes.FORMATS, code(FORMAT), "RECORD FORMAT"), greatest)
                .organization(organization)
                .byKey(byKey && organization != Organization.SEQUENTIAL)
                .leastLength(Math.min(greatest, fields.getInt(LEAST_LENGTH)))
                .blocking(fields.getInt(BLOCKING))
                .optional(has(FileControlBlock.OPTIONAL))
                .labelsOmitted(has(FileControlBlock.LABELS_OMITTED))
                .keys(keys)
                .greatestNumber(fields.getInt(GREATEST_NUMBER))
                .build();
    }

    private List<FileDescription.RecordKey> keys(int recordLength) {
        List<FileDescription.RecordKey> keys = KeyTable.decode(
                caller.fetch(fields.getInt(KEY_TABLE), fields.getChar(KEYS) * FileControlBlock.KEY_ENTRY));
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
        return caller.fetch(fields.getInt(AREA), length);
    }

    void storeArea(byte[] record) {
        caller.store(fields.getInt(AREA), record);
    }

    Request request(byte[] record) {
        return new Request(record, number(), keyOfReference(), fields.getChar(KEY_LENGTH));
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
        return fields.get(field) & 0xFF;
    }

    private boolean has(int flag) {
        return (code(FLAGS) & flag) != 0;
    }

    private void store(int field, byte... bytes) {
        fields.put(field, bytes);
        caller.store(address + field, bytes);
    }

    private void storeWord(int field, int value) {
        fields.putInt(field, value);
        caller.storeWord(address + field, value);
    }
}
