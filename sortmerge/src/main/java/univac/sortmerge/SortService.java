package univac.sortmerge;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import univac.os3.checkpoint.NoCheckpoint;
import univac.os3.checkpoint.StateWriter;
import univac.os3.program.Caller;
import univac.os3.program.StepFailure;
import univac.os3.program.SupervisorService;

/** The SORT call. A sort is known by the address of its control block; docs/supervisor-calls.md gives the fields. */
public final class SortService implements SupervisorService {
    /** The number of the supervisor call. */
    public static final int SVC = 135;

    private static final int BEGIN = 1;
    private static final int RELEASE = 2;
    private static final int RETURN = 3;
    private static final int END = 4;

    private static final int AREA = 0;
    private static final int LENGTH = 4;
    private static final int GREATEST_LENGTH = 8;
    private static final int RANKS = 12;
    private static final int KEY_COUNT = 16;
    private static final int KEYS = 20;

    private static final int KEY_ENTRY = 8;
    private static final int MOST_KEYS = 255;
    private static final int DESCENDING = 0x80;
    private static final int ADDRESS = 0xFF_FFFF;

    /** In the order of their codes. */
    private static final List<KeyFormat> FORMATS = List.of(KeyFormat.values());

    private record Sort(Sorter sorter, int greatestLength) {}

    private final Map<Integer, Sort> sorts = new HashMap<>();

    @Override
    public void call(Caller caller) {
        int block = caller.register(1) & ADDRESS;
        switch (caller.register(0)) {
            case BEGIN -> begin(caller, block);
            case RELEASE -> release(caller, block);
            case RETURN -> giveBack(caller, block);
            case END -> end(block);
            default -> throw wrong(block, "REQUEST", caller.register(0));
        }
    }

    @Override
    public void checkpoint(StateWriter out) {
        if (!sorts.isEmpty()) {
            throw new NoCheckpoint("A SORT IS UNDER WAY");
        }
    }

    @Override
    public void endStep() {
        List.copyOf(sorts.keySet()).forEach(this::end);
    }

    private void begin(Caller caller, int block) {
        end(block);
        int greatest = within(1, ADDRESS, caller.fetchWord(block + GREATEST_LENGTH), block, "GREATEST RECORD LENGTH");
        int count = within(1, MOST_KEYS, caller.fetchWord(block + KEY_COUNT), block, "NUMBER OF KEYS");
        ByteBuffer table = ByteBuffer.wrap(caller.fetch(caller.fetchWord(block + KEYS), count * KEY_ENTRY));
        List<SortOrder.Field> fields = new ArrayList<>();
        for (int at = 0; at < table.limit(); at += KEY_ENTRY) {
            int offset = within(0, greatest - 1, table.getChar(at), block, "KEY OFFSET");
            int length = within(1, greatest - offset, table.getChar(at + 2), block, "KEY LENGTH");
            int format = within(0, FORMATS.size() - 1, table.get(at + 4) & 0xFF, block, "KEY FORMAT");
            fields.add(new SortOrder.Field(offset, length, FORMATS.get(format), (table.get(at + 5) & DESCENDING) != 0));
        }
        int ranks = caller.fetchWord(block + RANKS) & ADDRESS;
        SortOrder order = new SortOrder(fields, ranks == 0 ? null : caller.fetch(ranks, 256));
        sorts.put(block, new Sort(new Sorter(order), greatest));
    }

    private void release(Caller caller, int block) {
        Sort sort = underWay(block, "RELEASE");
        if (!sort.sorter().takesRecords()) {
            throw failure(block, "A RECORD WAS RELEASED AFTER THE FIRST RETURN");
        }
        int length = within(0, sort.greatestLength(), caller.fetchWord(block + LENGTH), block, "RECORD LENGTH");
        sort.sorter().release(caller.fetch(caller.fetchWord(block + AREA), length));
    }

    private void giveBack(Caller caller, int block) {
        byte[] record = underWay(block, "RETURN").sorter().next();
        if (record != null) {
            caller.store(caller.fetchWord(block + AREA), record);
            caller.storeWord(block + LENGTH, record.length);
        }
        caller.setRegister(0, record == null ? 0 : 1);
    }

    private void end(int block) {
        Sort sort = sorts.remove(block);
        if (sort != null) {
            sort.sorter().close();
        }
    }

    private Sort underWay(int block, String request) {
        Sort sort = sorts.get(block);
        if (sort == null) {
            throw failure(block, request + " WITH NO SORT UNDER WAY");
        }
        return sort;
    }

    private static int within(int least, int most, int value, int block, String field) {
        if (value < least || value > most) {
            throw wrong(block, field, value);
        }
        return value;
    }

    private static StepFailure wrong(int block, String field, int value) {
        return failure(block, "THE " + field + " CANNOT BE " + value);
    }

    private static StepFailure failure(int block, String cause) {
        return new StepFailure("U980 SORT, CONTROL BLOCK AT %06X: %s".formatted(block, cause));
    }
}
