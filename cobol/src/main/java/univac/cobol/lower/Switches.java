package univac.cobol.lower;

import univac.cobol.data.SystemName;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Service;
import univac.cobol.ir.Value;

/** The job's communication region, whose last byte is UPSI, the eight switches. */
final class Switches {
    static final int COUNT = 8;

    private static final int REGION_SIZE = 12;

    private final Operations ops;
    private final Place region;

    /** Reads the region. */
    Switches(Operations ops) {
        this.ops = ops;
        this.region = ops.allocate(REGION_SIZE);
        ops.supervisor(Service.COMMUNICATION_REGION, Value.ZERO, new Value.AddressOf(region));
    }

    Place region() {
        return region;
    }

    /** Nothing can ask a running job to shut down, so that switch is always off. */
    void test(SystemName name, boolean on, Label target) {
        if (name.kind() == SystemName.Kind.SWITCH) {
            test(name.number(), on, target);
        } else if (!on) {
            ops.jump(target);
        }
    }

    void test(int number, boolean on, Label target) {
        ops.add(new Op.TestBit(upsi(), mask(number), on, target));
    }

    void set(int number, boolean on) {
        ops.add(new Op.SetBits(upsi(), mask(number), on));
    }

    void writeBack() {
        ops.supervisor(Service.COMMUNICATION_REGION, Value.ONE, new Value.AddressOf(region));
    }

    private Place upsi() {
        return region.part(REGION_SIZE - 1, 1);
    }

    private static int mask(int number) {
        return 0x80 >> number;
    }
}
