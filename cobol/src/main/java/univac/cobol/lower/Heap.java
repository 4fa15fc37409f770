package univac.cobol.lower;

import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Routine;
import univac.cobol.ir.Value;
import univac.cobol.syntax.Relation;
import univac.cpu.Model;

/** The storage that ALLOCATE and recursive calls take. It is a common section, so one serves all the modules of a program. */
final class Heap {
    private static final int SIZE_ON_9400 = 48 << 10;
    private static final int SIZE_ON_9030 = 4 << 20;

    private final Operations ops;
    private final Place storage;

    Heap(Context context) {
        int size = context.compilation().model() == Model.UNIVAC_9400 ? SIZE_ON_9400 : SIZE_ON_9030;
        this.ops = context.ops();
        this.storage = Place.of(new Place.Common("#HEAP#", size), size);
    }

    /** The address of so many bytes, or zero if there is no room. */
    Value obtain(Value bytes) {
        return Value.call(Routine.OBTAIN, new Value.AddressOf(storage), storage.length(), bytes);
    }

    void release(Value address) {
        ops.when(
                Value.call(Routine.RELEASE, new Value.AddressOf(storage), address),
                Relation.NOT_EQUAL,
                Value.ZERO,
                () -> ops.fail("THIS STORAGE WAS NOT GIVEN BY ALLOCATE, OR IS FREE ALREADY"));
    }
}
