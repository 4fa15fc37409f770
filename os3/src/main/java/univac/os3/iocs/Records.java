package univac.os3.iocs;

import static univac.os3.data.FileRequest.ORGANIZATIONS;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.ArrayUtils;
import univac.codes.Ebcdic;
import univac.disks.Organization;
import univac.os3.data.FileRequest;
import univac.os3.data.FileRequest.Closing;
import univac.os3.data.FileStatus;
import univac.os3.data.Motion;
import univac.os3.iocs.FileTable.Code;
import univac.os3.program.Caller;
import univac.os3.program.SupervisorService;

/** A file's records, reached by the FILE call through the file control block within the file's table. */
final class Records {
    // The open modes of the FILE call.
    static final int INPUT = 1;
    static final int OUTPUT = 2;
    static final int UPDATE = 3;
    static final int EXTEND = 4;

    private static final int ORGANIZATION = 32;
    private static final int OPEN_MODE = 37;
    private static final int STATUS = 38;
    private static final int LENGTH = 44;
    private static final int NUMBER = 60;
    private static final int KEY_OF_REFERENCE = 74;
    private static final int MOTION = 78;
    private static final int SIZE = 96;

    /** The record area is given this address, which no storage has, so that the program's areas stay as they are. */
    private static final int OWN_AREA = -1;

    private static final List<Motion.Kind> MOTIONS = List.of(Motion.Kind.values());
    private static final List<Closing> CLOSINGS = List.of(Closing.values());
    private static final FileStatus[] STATUSES = FileStatus.values();

    private final FileTable table;
    private final Requester program;
    private final SupervisorService service;
    private final int block;
    private byte[] area = ArrayUtils.EMPTY_BYTE_ARRAY;

    Records(FileTable table, SupervisorService service) {
        this.table = table;
        this.service = service;
        program = table.program();
        block = table.controlBlock();
    }

    /** Fills in the control block. The device is the code of that which the file expects. */
    void describe(String lfd, Organization organization, boolean byKey, int device, boolean optional) {
        ByteBuffer fields = ByteBuffer.allocate(SIZE)
                .put(Ebcdic.encode(lfd, ORGANIZATION))
                .put((byte) ORGANIZATIONS.indexOf(organization))
                .put((byte) (byKey ? 2 : 0))
                .put((byte) device)
                .put((byte) table.get(Code.FORMAT))
                .put((byte) ((optional ? 0x80 : 0) | (table.has(FileTable.NO_LABELS) ? 0x40 : 0)));
        fields.position(40)
                .putInt(OWN_AREA)
                .putLong(0)
                .putInt(table.greatestLength())
                .putInt(table.blocking())
                .putLong(0)
                .putInt(table.keyTable())
                .putShort((short) table.get(Code.KEYS));
        program.caller().store(block, fields.array());
    }

    String lfd() {
        return program.text(block, 8).strip();
    }

    Organization organization() {
        return ORGANIZATIONS.get(program.getByte(block + ORGANIZATION) % ORGANIZATIONS.size());
    }

    /** The open mode, or 0. */
    int mode() {
        return program.getByte(block + OPEN_MODE);
    }

    void open(int mode) {
        int tape = (table.has(FileTable.OPEN_WITHOUT_REWIND) ? FileRequest.NO_REWIND : 0)
                | (table.has(FileTable.BACKWARD) ? FileRequest.REVERSED : 0);
        require(FileRequest.OPEN, mode | tape);
    }

    void close() {
        close(table.has(FileTable.CLOSE_WITHOUT_REWIND) ? Closing.NO_REWIND : Closing.PLAIN);
    }

    void changeReel() {
        close(Closing.REEL);
    }

    byte[] next() {
        require(FileRequest.READ_NEXT, 0);
        return area;
    }

    /** Reads by the record number, or by the key that has been set. */
    byte[] read() {
        require(FileRequest.READ_KEY, 0);
        return area;
    }

    /** The relation is 0 for equal, 1 for greater and 2 for not less. */
    void start(int relation) {
        require(FileRequest.START, relation);
    }

    void write(byte[] record) {
        write(record, new Motion(Motion.Kind.NOT_GIVEN, 0));
    }

    void write(byte[] record, Motion motion) {
        setRecord(record);
        program.putHalfword(block + MOTION, motion.amount());
        require(FileRequest.WRITE, MOTIONS.indexOf(motion.kind()));
    }

    void rewrite(byte[] record) {
        setRecord(record);
        require(FileRequest.REWRITE, 0);
    }

    void delete() {
        require(FileRequest.DELETE, 0);
    }

    int number() {
        return program.caller().fetchWord(block + NUMBER);
    }

    void setNumber(int number) {
        program.caller().storeWord(block + NUMBER, number);
    }

    int keyOfReference() {
        return program.getHalfword(block + KEY_OF_REFERENCE);
    }

    void setKeyOfReference(int key) {
        program.putHalfword(block + KEY_OF_REFERENCE, key);
    }

    /** Gives one of the keys a value, for the next request. */
    void setKey(int key, byte[] value) {
        int offset = table.keyOffset(key);
        area = new byte[Math.max(table.greatestLength(), offset + value.length)];
        System.arraycopy(value, 0, area, offset, value.length);
    }

    /** Cancels the job, with the cause of the last request's failure. */
    void abandon() {
        require(FileRequest.ABANDON, 0);
    }

    private void close(Closing closing) {
        require(FileRequest.CLOSE, CLOSINGS.indexOf(closing));
    }

    private void setRecord(byte[] record) {
        area = record;
        program.caller().storeWord(block + LENGTH, record.length);
    }

    private void require(FileRequest request, int option) {
        service.call(new Call(request.with(option)));
        String digits = program.text(block + STATUS, 2);
        if (digits.charAt(0) == '0') {
            return;
        }
        for (FileStatus status : STATUSES) {
            if (status.digits().equals(digits)) {
                throw new Fault(status, "");
            }
        }
    }

    /** The program as the FILE call is to see it. */
    private final class Call implements Caller {
        private final int request;

        Call(int request) {
            this.request = request;
        }

        @Override
        public int register(int number) {
            return number == 0 ? request : block;
        }

        @Override
        public void setRegister(int number, int value) {
            throw new UnsupportedOperationException("the FILE call has no results in registers");
        }

        @Override
        public byte[] fetch(int address, int length) {
            return address == OWN_AREA
                    ? Arrays.copyOf(area, length)
                    : program.caller().fetch(address, length);
        }

        @Override
        public void store(int address, byte[] bytes) {
            if (address == OWN_AREA) {
                area = bytes;
            } else {
                program.caller().store(address, bytes);
            }
        }

        @Override
        public int fetchWord(int address) {
            return program.caller().fetchWord(address);
        }

        @Override
        public void storeWord(int address, int value) {
            program.caller().storeWord(address, value);
        }
    }
}
