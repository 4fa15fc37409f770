package univac.cobol.lower;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.Item;
import univac.cobol.ir.Format;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;
import univac.cobol.source.Limit;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Relation;

/**
 * What belongs to one call of a program. For most programs that is plain static storage. Each call of a RECURSIVE one takes
 * a frame from the heap, which holds its local storage and the arguments that it copies. The frame also keeps the static
 * work areas of the call before, which are put back on return.
 */
final class Activation {
    private static final int DOUBLEWORD = 8;
    private static final int BACK_CHAIN = 4;
    private static final int REGISTERS = 12;

    private final Context context;
    private final Operations ops;
    private final boolean recursive;
    private final List<Place> saved = new ArrayList<>();
    private @Nullable Frame frame;
    private int frameSize = DOUBLEWORD;
    private int workStart;

    /** The words that stay in static storage: the address of the newest frame, and room to pass things through. */
    private record Frame(Value.Load address, Value.Load other, Place registers, Place backChain) {}

    Activation(Context context, Operations ops) {
        this.context = context;
        this.ops = ops;
        this.recursive = context.program().source().recursive();
    }

    boolean isRecursive() {
        return recursive;
    }

    private Frame frame() {
        if (frame == null) {
            frame = new Frame(
                    ops.word(),
                    ops.word(),
                    ops.allocate(registers().size()),
                    ops.word().place());
        }
        return frame;
    }

    private static Place registers() {
        return Operations.SAVE_AREA.part(REGISTERS, Operations.SAVE_AREA.size() - REGISTERS);
    }

    /** For what counts across calls in a work area, and so would be set back by each return. */
    void refuseIfRecursive(String feature) {
        if (recursive) {
            throw context.unsupported(feature + " in a RECURSIVE program");
        }
    }

    /** Storage that a deeper call leaves alone, on a doubleword boundary. */
    Place storage(int size) {
        if (!recursive) {
            return ops.allocate(Math.max(DOUBLEWORD, size)).part(0, size);
        }
        int offset = frameSize;
        frameSize += (size + DOUBLEWORD - 1) / DOUBLEWORD * DOUBLEWORD;
        Limit.STORAGE.check(frameSize, context.verb().position());
        return frame().address().place().pointee(offset + size).part(offset, size);
    }

    /**
     * The static storage that is allocated from here to {@link #endWork} is the work areas.
     *
     * @param call the PERFORM of the whole program, by which another module calls it
     */
    void startWork(Op.Perform call) {
        if (recursive) {
            saved.add(frame().backChain());
            workStart = (int) ops.storageSize();
            ops.placeSavedCells(true);
            ops.placeSavedCell(call);
        }
    }

    void endWork() {
        if (recursive) {
            ops.placeSavedCells(false);
            saved.add(Operations.SAVE_AREA.part(workStart, (int) ops.storageSize() - workStart));
            saved.add(context.procedures().exits());
            Stream.concat(context.program().linkage().stream(), local().stream())
                    .map(record -> record.place().base())
                    .distinct()
                    .forEach(base -> saved.add(((Place.Indirect) base).pointer()));
        }
    }

    private List<Item> local() {
        return context.program().workingStorage().stream()
                .filter(record ->
                        record.entry().has(Clause.Flag.LOCAL) && record.place().base() instanceof Place.Indirect)
                .toList();
    }

    /** A call that has come back here may have entered this module again, which changed its chain of save areas. */
    void afterCall() {
        if (recursive) {
            ops.copy(frame().backChain(), Operations.SAVE_AREA.part(BACK_CHAIN, Format.WORD.size()));
        }
    }

    /** Makes the code that ends a call now, and gives that which starts one. */
    Runnable leave() {
        if (!recursive) {
            return () -> {};
        }
        Frame words = frame();
        Place registers = storage(registers().size());
        List<Place> copies = saved.stream().map(place -> storage(place.size())).toList();
        Value.Load link = new Value.Load(words.address().place().pointee(Format.WORD.size()), Format.WORD);
        // The library keeps its caller's registers in the save area, so those are taken first and put back last.
        ops.copy(registers, words.registers());
        for (int i = 0; i < saved.size(); i++) {
            ops.copy(copies.get(i), saved.get(i));
        }
        ops.set(words.other(), words.address());
        ops.set(words.address(), link);
        new Heap(context).release(words.other());
        ops.copy(words.registers(), registers());
        return () -> enter(link, registers, copies);
    }

    private void enter(Value.Load link, Place registers, List<Place> copies) {
        Frame words = frame();
        Map<Place, Place> locals = new LinkedHashMap<>();
        for (Item record : local()) {
            Place.Indirect base = (Place.Indirect) record.place().base();
            if (!record.entry().has(Clause.Flag.BASED)) {
                locals.computeIfAbsent(base.pointer(), pointer -> storage(extent(base)));
            }
        }
        ops.copy(registers(), words.registers());
        ops.set(words.other(), words.address());
        ops.set(words.address(), new Heap(context).obtain(Value.of(frameSize)));
        ops.when(
                words.address(),
                Relation.EQUAL,
                Value.ZERO,
                () -> ops.fail("THERE IS NO STORAGE LEFT FOR A DEEPER CALL OF "
                        + context.program().name()));
        ops.set(link, words.other());
        ops.copy(words.registers(), registers);
        for (int i = 0; i < saved.size(); i++) {
            ops.copy(saved.get(i), copies.get(i));
        }
        ops.copy(Operations.SAVE_AREA.part(BACK_CHAIN, Format.WORD.size()), words.backChain());
        locals.forEach((pointer, place) -> ops.set(new Value.Load(pointer, Format.WORD), new Value.AddressOf(place)));
    }

    /** The size of the longest of the records that share a pointer. */
    int extent(Place.Base base) {
        context.compared(context.program().workingStorage().size()
                + context.program().linkage().size());
        return Stream.concat(context.program().workingStorage().stream(), context.program().linkage().stream())
                .filter(record -> record.place().base().equals(base))
                .mapToInt(record -> record.size() * record.occurrences())
                .max()
                .orElseThrow();
    }
}
