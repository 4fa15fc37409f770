package univac.os3.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import univac.codes.Ebcdic;
import univac.os3.program.Caller;
import univac.os3.program.SupervisorService;

/** A program with one file control block, laid out as docs/reference/supervisor-calls.md says. Requests give the status. */
final class Program implements Caller {
    static final int INPUT = 1;
    static final int OUTPUT = 2;
    static final int I_O = 3;
    static final int EXTEND = 4;
    static final int NO_REWIND = 0x10;
    static final int REVERSED = 0x20;
    static final int CLOSE_REEL = 1;
    static final int CLOSE_NO_REWIND = 3;
    static final int CLOSE_LOCK = 4;
    static final int EQUAL = 0;
    static final int GREATER = 1;
    static final int NOT_LESS = 2;

    private static final int KEYS = 96;
    private static final int AREA = 256;

    private final SupervisorService service;
    private final ByteBuffer storage = ByteBuffer.allocate(AREA + 20_000);
    private final int[] registers = new int[16];

    /** The file starts as a sequential one of 80-byte records. */
    Program(SupervisorService service, String name) {
        this.service = service;
        storage.put(0, Ebcdic.encode(name, 32)).putInt(40, AREA).putInt(68, KEYS);
        fixed(80);
    }

    /** Distinct records of one length. */
    static List<String> records(int count, int length) {
        return IntStream.range(0, count)
                .mapToObj(number ->
                        "%06d".formatted(number).repeat(length / 6 + 1).substring(0, length))
                .toList();
    }

    Program set(int offset, int code) {
        storage.put(offset, (byte) code);
        return this;
    }

    Program fixed(int length) {
        return variable(length, length).set(35, 0);
    }

    Program variable(int least, int greatest) {
        storage.putInt(48, least).putInt(52, greatest);
        return set(35, 1);
    }

    Program undefined(int greatest) {
        return variable(1, greatest).set(35, 2);
    }

    Program blocked(int records) {
        storage.putInt(56, records);
        return this;
    }

    Program optional() {
        return set(36, 0x80);
    }

    Program unlabelled() {
        return set(36, 0x40);
    }

    Program relative(int greatestNumber) {
        storage.putInt(64, greatestNumber);
        return set(32, 1);
    }

    /** Makes the file indexed, and adds a key. */
    Program key(int offset, int length, boolean duplicates) {
        int count = storage.getShort(72);
        storage.putShort(72, (short) (count + 1)).position(KEYS + 8 * count);
        storage.putShort((short) offset).putShort((short) length).put((byte) (duplicates ? 0x80 : 0));
        return set(32, 2);
    }

    Program dynamic() {
        return set(33, 2);
    }

    Program at(int number) {
        storage.putInt(60, number);
        return this;
    }

    Program by(int key, int length) {
        storage.putShort(74, (short) key).putShort(76, (short) length);
        return this;
    }

    Program with(String record) {
        storage.put(AREA, Ebcdic.encode(record)).putInt(44, record.length());
        return this;
    }

    String record() {
        return Ebcdic.decode(storage.array(), AREA, storage.getInt(44));
    }

    int number() {
        return storage.getInt(60);
    }

    String open(int mode) {
        return request(1, mode);
    }

    String close() {
        return close(0);
    }

    String close(int option) {
        return request(2, option);
    }

    String next() {
        return request(3, 0);
    }

    String read() {
        return request(4, 0);
    }

    String write(String record) {
        return write(record, 0, 0);
    }

    String write(String record, int option, int motion) {
        storage.putShort(78, (short) motion);
        return with(record).request(5, option);
    }

    String rewrite(String record) {
        return with(record).request(6, 0);
    }

    String delete() {
        return request(7, 0);
    }

    String start(int relation) {
        return request(8, relation);
    }

    void abandon() {
        request(9, 0);
    }

    String request(int request, int option) {
        registers[0] = option << 8 | request;
        service.call(this);
        return Ebcdic.decode(storage.array(), 38, 2);
    }

    /** Opens the file, writes the records and closes it. */
    void load(int mode, List<String> records) {
        assertThat(open(mode)).isEqualTo("00");
        assertThat(records.stream().map(this::write).filter(status -> status.charAt(0) != '0'))
                .isEmpty();
        assertThat(close()).isEqualTo("00");
    }

    List<String> unload() {
        return unload(INPUT);
    }

    /** Opens the file, reads it to its end and closes it. */
    List<String> unload(int mode) {
        assertThat(open(mode)).isEqualTo("00");
        List<String> records = rest();
        assertThat(close()).isEqualTo("00");
        return records;
    }

    List<String> rest() {
        List<String> records = new ArrayList<>();
        String status = next();
        for (; status.charAt(0) == '0'; status = next()) {
            records.add(record());
        }
        assertThat(status).isEqualTo("10");
        return records;
    }

    @Override
    public int register(int number) {
        return registers[number];
    }

    @Override
    public void setRegister(int number, int value) {
        registers[number] = value;
    }

    @Override
    public byte[] fetch(int address, int length) {
        return Arrays.copyOfRange(storage.array(), address, address + length);
    }

    @Override
    public void store(int address, byte[] bytes) {
        storage.put(address, bytes);
    }

    @Override
    public int fetchWord(int address) {
        return storage.getInt(address);
    }

    @Override
    public void storeWord(int address, int value) {
        storage.putInt(address, value);
    }
}
