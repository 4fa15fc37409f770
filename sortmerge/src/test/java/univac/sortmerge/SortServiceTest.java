package univac.sortmerge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.codes.Ebcdic;
import univac.os3.program.Caller;

class SortServiceTest {
    private static final int BEGIN = 1;
    private static final int RELEASE = 2;
    private static final int RETURN = 3;
    private static final int END = 4;
    private static final int KEY = 32;
    private static final int AREA = 64;
    private static final int RANKS = 256;

    private final SortService service = new SortService();
    private final int[] registers = new int[2];

    /** The control block is at address 0. It has one key, the first two characters of records of up to ten. */
    private final ByteBuffer storage = ByteBuffer.allocate(512)
            .putInt(0, AREA)
            .putInt(8, 10)
            .putInt(16, 1)
            .putInt(20, KEY)
            .putInt(KEY, 2);

    @Test
    void equalKeysKeepTheirOrderAndRecordsTheirLengths() {
        assertThat(sort("BB1", "12", "AA22", "BB0000", "A")).containsExactly("A", "AA22", "BB1", "BB0000", "12");
        assertThat(request(RETURN)).isZero();
    }

    @Test
    void aTableAndTheDescendingFlagChangeTheOrder() {
        for (int code = 0; code < 256; code++) {
            storage.put(RANKS + code, (byte) Ebcdic.decode((byte) code));
        }
        storage.putInt(12, RANKS).put(KEY + 5, (byte) 0x80);
        assertThat(sort("12", "AA", "aa")).containsExactly("aa", "AA", "12");
    }

    @Test
    void beginDropsAnUnfinishedSort() {
        request(BEGIN);
        release("ZZ");
        assertThat(sort("AA")).containsExactly("AA");
    }

    @Test
    void requestsOutOfTurnCancelTheJob() {
        sort("AA");
        assertThatThrownBy(() -> release("BB")).hasMessageContaining("AFTER THE FIRST RETURN");
        request(END);
        assertThatThrownBy(() -> request(RETURN)).hasMessageContaining("RETURN WITH NO SORT UNDER WAY");
    }

    @ParameterizedTest
    @CsvSource({"11, 0, GREATEST RECORD LENGTH", "19, 0, NUMBER OF KEYS", "35, 11, KEY LENGTH", "36, 9, KEY FORMAT"})
    void aWrongFieldIsNamed(int offset, byte value, String field) {
        storage.put(offset, value);
        assertThatThrownBy(() -> request(BEGIN)).hasMessageContainingAll("U980", field + " CANNOT BE " + value);
    }

    private List<String> sort(String... records) {
        request(BEGIN);
        Stream.of(records).forEach(this::release);
        List<String> sorted = new ArrayList<>();
        while (request(RETURN) == 1) {
            sorted.add(Ebcdic.decode(storage.array(), AREA, storage.getInt(4)));
        }
        return sorted;
    }

    private void release(String record) {
        storage.put(AREA, Ebcdic.encode(record)).putInt(4, record.length());
        request(RELEASE);
    }

    private int request(int request) {
        registers[0] = request;
        service.call(new Program(registers, storage));
        return registers[0];
    }

    private record Program(int[] registers, ByteBuffer storage) implements Caller {
        @Override
        public int fetchWord(int at) {
            return storage.getInt(at);
        }

        @Override
        public byte[] fetch(int at, int length) {
            return ArrayUtils.subarray(storage.array(), at, at + length);
        }

        @Override
        public void storeWord(int at, int word) {
            storage.putInt(at, word);
        }

        @Override
        public int register(int r) {
            return registers[r];
        }

        @Override
        public void store(int at, byte[] bytes) {
            storage.put(at, bytes);
        }

        @Override
        public void setRegister(int r, int word) {
            registers[r] = word;
        }
    }
}
