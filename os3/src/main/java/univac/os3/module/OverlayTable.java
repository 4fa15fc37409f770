package univac.os3.module;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apiguardian.api.API;
import univac.codes.Ebcdic;
import univac.os3.abi.Svc;

/**
 * What the linkage editor puts at the end of a load module whose overlays load when they are called. The loader makes
 * an address constant that calls an overlay lead to its target while that is in storage, and otherwise to a stub here,
 * which calls the supervisor. All places are offsets in the load module.
 *
 * <table>
 * <caption>The table</caption>
 * <tr><th>Part<th>Bytes<th>Fields
 * <tr><td>The heading<td>16<td>The root's name (8), the number of phases (4) and of calls (4)
 * <tr><td>Each phase<td>12<td>Its start (4) and end (4), the phase that it rests on (2), 1 while it is in storage (1),
 * and a zero
 * <tr><td>Each call<td>16<td>SVC 153, the caller's phase (1) and the called one (1), the table's place (4), that of
 * the address constant's last three bytes (4), and the target's (4)
 * </table>
 *
 * <p>A call whose address constant's place is -1 is a stub for FIND to give, and has no constant.
 *
 * @param offset that of the table itself
 * @param root the name of the load module
 */
@API(status = API.Status.INTERNAL)
public record OverlayTable(int offset, String root, List<Phase> phases, List<Call> calls) {
    /** The name of its entry point. */
    public static final String NAME = "KL$OCP";

    private static final int HEADER = 16;
    private static final int PHASE = 12;
    private static final int CALL = 16;
    private static final int RESIDENT = 10;
    private static final int SVC = 0x0A;

    /** A phase's place, and the number of the phase that it rests on, which is 0 for the root. */
    public record Phase(int start, int end, int parent, boolean resident) {
        public boolean overlaps(Phase other) {
            return start < other.end && other.start < end;
        }
    }

    /**
     * An address constant in one phase that leads into another.
     *
     * @param constant the place of its last three bytes, or {@link #BY_NAME}
     */
    public record Call(int owner, int constant, int phase, int target) {
        /** There is no constant: the stub is for a program that finds the target by its name as it runs. */
        public static final int BY_NAME = -1;
    }

    public OverlayTable {
        phases = List.copyOf(phases);
        calls = List.copyOf(calls);
    }

    private static int size(int phases, int calls) {
        return HEADER + PHASE * phases + CALL * calls;
    }

    public int end() {
        return offset + size(phases.size(), calls.size());
    }

    /** The place of a call's stub. */
    public int stub(int call) {
        return offset + size(phases.size(), call);
    }

    /** The place of the byte that is 1 while a phase is in storage. */
    public int residentFlag(int phase) {
        return offset + size(phase, 0) + RESIDENT;
    }

    public byte[] encode() {
        ByteBuffer table = ByteBuffer.allocate(size(phases.size(), calls.size()))
                .put(Ebcdic.encode(root, ModuleNames.LENGTH))
                .putInt(phases.size())
                .putInt(calls.size());
        for (Phase phase : phases) {
            table.putInt(phase.start())
                    .putInt(phase.end())
                    .putShort((short) phase.parent())
                    .put((byte) (phase.resident() ? 1 : 0))
                    .put((byte) 0);
        }
        for (Call call : calls) {
            table.put((byte) SVC)
                    .put((byte) Svc.OVERLAY)
                    .put((byte) call.owner())
                    .put((byte) call.phase())
                    .putInt(offset)
                    .putInt(call.constant())
                    .putInt(call.target());
        }
        return table.array();
    }

    /** The offset of the table that has the stub at this offset. The storage is fetched by offset and length. */
    public static int of(int stub, BiFunction<Integer, Integer, byte[]> storage) {
        return ByteBuffer.wrap(storage.apply(stub, CALL)).getInt(Integer.BYTES);
    }

    /** Gives nothing if the program has stored over the table. */
    public static Optional<OverlayTable> decode(int offset, BiFunction<Integer, Integer, byte[]> storage) {
        ByteBuffer header = ByteBuffer.wrap(storage.apply(offset, HEADER));
        int phaseCount = header.getInt(ModuleNames.LENGTH);
        int callCount = header.getInt(ModuleNames.LENGTH + Integer.BYTES);
        if (phaseCount < 2
                || phaseCount > Byte.MAX_VALUE
                || callCount < 1
                || callCount > Integer.MAX_VALUE / 2 / CALL) {
            return Optional.empty();
        }
        ByteBuffer table = ByteBuffer.wrap(storage.apply(offset, size(phaseCount, callCount)))
                .position(HEADER);
        List<Phase> phases = new ArrayList<>();
        while (phases.size() < phaseCount) {
            Phase phase = new Phase(table.getInt(), table.getInt(), table.getChar(), table.getShort() != 0);
            if (phase.parent() >= Math.max(1, phases.size())) {
                return Optional.empty();
            }
            phases.add(phase);
        }
        List<Call> calls = new ArrayList<>();
        while (table.hasRemaining()) {
            table.getShort();
            int owner = table.get() & 0xFF;
            int phase = table.get() & 0xFF;
            if (table.getInt() != offset || owner >= phaseCount || phase >= phaseCount) {
                return Optional.empty();
            }
            calls.add(new Call(owner, table.getInt(), phase, table.getInt()));
        }
        return Optional.of(new OverlayTable(
                offset, Ebcdic.decode(header.array(), 0, ModuleNames.LENGTH).strip(), phases, calls));
    }
}
