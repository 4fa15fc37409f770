package univac.os3.task;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import univac.os3.message.ProgramMessage;
import univac.os3.module.ModuleNames;
import univac.os3.module.OverlayTable;
import univac.os3.program.StepFailure;

/** Keeps a program's {@link OverlayTable}, and the address constants that it lists, true to the phases in storage. */
final class OverlayCalls {
    private final Region region;
    private final OverlayTable table;
    private final boolean[] resident;

    private OverlayCalls(Region region, OverlayTable table) {
        this.region = region;
        this.table = table;
        resident = new boolean[table.phases().size()];
        for (int phase = 0; phase < resident.length; phase++) {
            resident[phase] = table.phases().get(phase).resident();
        }
    }

    /** Gives nothing if the program has stored over the table. */
    static Optional<OverlayCalls> at(Region region, int offset) {
        return OverlayTable.decode(offset, storage(region)).map(table -> new OverlayCalls(region, table));
    }

    /** The table that has a stub at this offset. */
    static OverlayCalls ofStub(Region region, int stub) {
        return at(region, OverlayTable.of(stub, storage(region))).orElseThrow(OverlayCalls::spoilt);
    }

    OverlayTable.Call callAt(int stub) {
        return IntStream.range(0, table.calls().size())
                .filter(call -> table.stub(call) == stub)
                .mapToObj(table.calls()::get)
                .findFirst()
                .orElseThrow(OverlayCalls::spoilt);
    }

    /** The names of the phases on the way from the root to one, which are not in storage. */
    List<String> missingFor(int phase) {
        List<String> names = new ArrayList<>();
        for (int step = phase; step != 0; step = table.phases().get(step).parent()) {
            if (!resident[step]) {
                names.add(0, name(step));
            }
        }
        return names;
    }

    /** Notes that a phase has been stored from one offset up to another, which need not be where it was linked. */
    void noteLoaded(String name, int from, int to) {
        OverlayTable.Phase stored = new OverlayTable.Phase(from, to, 0, true);
        if (stored.overlaps(table.phases().get(0))) {
            // The program has given up its root.
            return;
        }
        boolean[] displaced = new boolean[resident.length];
        for (int number = 1; number < resident.length; number++) {
            OverlayTable.Phase phase = table.phases().get(number);
            boolean loaded = name.equals(name(number)) && from == phase.start();
            displaced[number] = resident[number] && !loaded && (phase.overlaps(stored) || displaced[phase.parent()]);
            resident[number] |= loaded;
        }
        for (int number = 1; number < resident.length; number++) {
            resident[number] &= !displaced[number];
            region.store(Region.START + table.residentFlag(number), new byte[] {(byte) (resident[number] ? 1 : 0)});
        }
        pointConstants();
    }

    /** Makes each constant that is in storage lead to its target, or to its stub if the target is not. */
    void pointConstants() {
        for (int index = 0; index < table.calls().size(); index++) {
            OverlayTable.Call call = table.calls().get(index);
            if (resident[call.owner()] && call.constant() != OverlayTable.Call.BY_NAME) {
                int address = Region.START + (resident[call.phase()] ? call.target() : table.stub(index));
                region.store(
                        Region.START + call.constant(),
                        Arrays.copyOfRange(
                                ByteBuffer.allocate(Integer.BYTES)
                                        .putInt(address)
                                        .array(),
                                1,
                                Integer.BYTES));
            }
        }
    }

    int phases() {
        return resident.length;
    }

    boolean isResident(int phase) {
        return resident[phase];
    }

    /** The offset through which an entry point of an overlay is called: its own, or else that of its stub, if it has one. */
    OptionalInt wayTo(int phase, int target) {
        if (resident[phase]) {
            return OptionalInt.of(target);
        }
        int call = table.calls().indexOf(new OverlayTable.Call(0, OverlayTable.Call.BY_NAME, phase, target));
        return call < 0 ? OptionalInt.empty() : OptionalInt.of(table.stub(call));
    }

    String name(int phase) {
        return ModuleNames.phase(table.root(), phase);
    }

    private static BiFunction<Integer, Integer, byte[]> storage(Region region) {
        return (offset, length) -> region.fetch(Region.START + offset, length);
    }

    private static StepFailure spoilt() {
        return new StepFailure(
                ProgramMessage.OVERLAY_UNUSABLE,
                "THE TABLE " + OverlayTable.NAME + " IS SPOILT, OR THE ROOT IS NOT WHERE EXEC PUTS IT");
    }
}
