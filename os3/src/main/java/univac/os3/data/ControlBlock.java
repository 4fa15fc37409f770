package univac.os3.data;

import static univac.os3.data.FileRequest.FORMATS;
import static univac.os3.data.FileRequest.ORGANIZATIONS;

import java.nio.ByteBuffer;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import univac.codes.Ebcdic;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.os3.data.AccessMethod.Request;
import univac.os3.data.AccessMethod.Result;
import univac.os3.message.FileMessage;
import univac.os3.program.Caller;
import univac.os3.program.StepFailure;

/** A program's file control block during one call. docs/supervisor-calls.md gives the fields. */
final class ControlBlock {
    /** The devices that a program may expect, in the order of their codes. */
    enum Device {
        ANY,
        READER,
        PUNCH,
        PRINTER,
        TAPE,
        DISC
    }

    private static final int NAME_LENGTH = 32;
    private static final int ORGANIZATION = 32;
    private static final int ACCESS = 33;
    private static final int DEVICE = 34;
    private static final int FORMAT = 35;
    private static final int FLAGS = 36;
    private static final int OPEN_MODE = 37;
    private static final int STATUS = 38;
    private static final int AREA = 40;
    private static final int LENGTH = 44;
    private static final int LEAST_LENGTH = 48;
    private static final int GREATEST_LENGTH = 52;
    private static final int BLOCKING = 56;
    private static final int NUMBER = 60;
    private static final int GREATEST_NUMBER = 64;
    private static final int KEY_TABLE = 68;
    private static final int KEYS = 72;
    private static final int KEY_OF_REFERENCE = 74;
    private static final int KEY_LENGTH = 76;
    private static final int MOTION = 78;
    private static final int SIZE = 80;

    private static final int OPTIONAL = 0x80;
    private static final int LABELS_OMITTED = 0x40;
    private static final int PAPER_MOTION = 0x20;

    private static final List<Boolean> ACCESS_BY_KEY = List.of(false, true, true);
    private static final List<Device> DEVICES = List.of(Device.values());

    private final Caller caller;
    private final int address;
    private final ByteBuffer fields;

    ControlBlock(Caller caller, int address) {
        this.caller = caller;
        this.address = address;
        fields = ByteBuffer.wrap(caller.fetch(address, SIZE));
    }

    int address() {
        return address;
    }

    String name() {
        return Ebcdic.decode(fields.array(), 0, NAME_LENGTH).strip();
    }

    Device device() {
        Device device = choose(DEVICES, fields.get(DEVICE) & 0xFF, "DEVICE");
        return device == Device.ANY && has(PAPER_MOTION) ? Device.PRINTER : device;
    }

    boolean isMarkedOpen() {
        return fields.get(OPEN_MODE) != 0;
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

    FileDescription description() {
        Organization organization = choose(ORGANIZATIONS, fields.get(ORGANIZATION) & 0xFF, "ORGANIZATION");
        int greatest = fields.getInt(GREATEST_LENGTH);
        if (greatest < 1 || greatest > FileDescription.LONGEST_RECORD) {
            throw wrong("GREATEST RECORD LENGTH", greatest);
        }
        byte[] keys = organization == Organization.INDEXED
                ? caller.fetch(fields.getInt(KEY_TABLE), fields.getChar(KEYS) * KeyTable.ENTRY)
                : ArrayUtils.EMPTY_BYTE_ARRAY;
        for (FileDescription.RecordKey key : KeyTable.decode(keys)) {
            if (key.end() > greatest) {
                throw wrong("KEY OFFSET", key.offset());
            }
        }
        if (organization == Organization.INDEXED && keys.length == 0) {
            throw wrong("NUMBER OF KEYS", 0);
        }
        return new FileDescription(
                organization,
                choose(ACCESS_BY_KEY, fields.get(ACCESS) & 0xFF, "ACCESS") && organization != Organization.SEQUENTIAL,
                choose(FORMATS, fields.get(FORMAT) & 0xFF, "RECORD FORMAT"),
                Math.min(greatest, fields.getInt(LEAST_LENGTH)),
                greatest,
                fields.getInt(BLOCKING),
                has(OPTIONAL),
                has(LABELS_OMITTED),
                KeyTable.decode(keys),
                fields.getInt(GREATEST_NUMBER));
    }

    /** A request with so much of the record area. */
    Request request(int length) {
        return new Request(
                caller.fetch(fields.getInt(AREA), length),
                fields.getInt(NUMBER),
                fields.getChar(KEY_OF_REFERENCE),
                fields.getChar(KEY_LENGTH));
    }

    /** Gives the program a record that was read. */
    void deliver(Result result, FileDescription description) {
        int length = Math.min(result.record().length, description.greatestLength());
        int stored = description.format() == RecordFormat.FIXED ? description.greatestLength() : length;
        caller.store(fields.getInt(AREA), AccessMethod.resized(result.record(), stored));
        caller.storeWord(address + LENGTH, length);
        setNumber(result);
    }

    void setNumber(Result result) {
        if (result.number() > 0) {
            caller.storeWord(address + NUMBER, result.number());
        }
    }

    void setOpenMode(int code) {
        caller.store(address + OPEN_MODE, new byte[] {(byte) code});
    }

    void setStatus(FileStatus status) {
        caller.store(address + STATUS, status.codes());
    }

    /** The meaning of a code, which counts from 0. */
    <T> T choose(List<T> meanings, int code, String field) {
        if (code < 0 || code >= meanings.size()) {
            throw wrong(field, code);
        }
        return meanings.get(code);
    }

    StepFailure wrong(String field, int value) {
        return new StepFailure(FileMessage.WRONG_CONTROL_BLOCK, name(), address, field, value);
    }

    private boolean has(int flag) {
        return (fields.get(FLAGS) & flag) != 0;
    }
}
