package univac.u9300.units;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import univac.cpu.Storage;
import univac.devices.Paper;
import univac.disks.TapeImage;
import univac.u9300.processor.FixedAddress;
import univac.u9300.processor.Peripherals;

/** All the units of one machine. */
public final class Units implements Peripherals {
    private static final Answer NOBODY = new Answer(ABSENT, 0);

    private final Storage storage;
    private final CardReader reader;
    private final CardPunch punch;
    private final BarPrinter printer;
    private final TapeControl tapes;
    private final RequestKey requestKey = new RequestKey();

    /** In the order in which they may interrupt. */
    private final List<Unit> units;

    private long nextEvent = Unit.NEVER;

    /** False only if no unit can want an interrupt, which spares asking each before every instruction. */
    private boolean mayInterrupt;

    public Units(Equipment equipment, Storage storage, Paper paper) {
        this.storage = storage;
        reader = new CardReader(storage, equipment.model().cardsAMinute());
        punch = new CardPunch(storage);
        printer = new BarPrinter(storage, paper, equipment.form(), equipment.bar(), equipment.positions());
        tapes = new TapeControl(new Subchannel(storage, equipment.tapeSubchannel()));
        units = List.of(reader, punch, printer, tapes, requestKey);
    }

    public CardReader reader() {
        return reader;
    }

    public CardPunch punch() {
        return punch;
    }

    public BarPrinter printer() {
        return printer;
    }

    /** Puts a reel on the next tape drive. */
    public void mount(TapeImage reel) {
        tapes.mount(reel);
    }

    /** Presses the operator request key, and tells whether a program has enabled it. */
    public boolean request() {
        mayInterrupt = true;
        return requestKey.press();
    }

    /** What the operator sees to before pressing START: paper that has run away, and locked reels. */
    public void makeReady() {
        printer.makeReady();
        tapes.makeReady();
    }

    /** The units' part of the CLEAR key. */
    public void clear() {
        units.forEach(Unit::clear);
        noteChange();
    }

    @Override
    public int execute(int device, int function, long now) {
        Unit unit = at(device);
        int code = unit == null ? ABSENT : unit.execute(device, function, now);
        noteChange();
        return code;
    }

    @Override
    public Answer test(int device) {
        Unit unit = at(device);
        return unit == null ? NOBODY : unit.test(device);
    }

    @Override
    public long nextEvent() {
        return nextEvent;
    }

    @Override
    public void advance(long now) {
        for (Unit unit : units) {
            unit.advance(now);
        }
        noteChange();
    }

    @Override
    public boolean takeInterrupt() {
        if (!mayInterrupt) {
            return false;
        }
        for (Unit unit : units) {
            Optional<Unit.Interruption> taken = unit.takeInterrupt();
            if (taken.isPresent()) {
                storage.putByte(FixedAddress.INTERRUPT_STATUS, taken.get().status());
                storage.putByte(FixedAddress.INTERRUPT_DEVICE, taken.get().device());
                return true;
            }
        }
        mayInterrupt = false;
        return false;
    }

    @Override
    public boolean isPrinting() {
        return printer.isPrinting();
    }

    private @Nullable Unit at(int device) {
        for (Unit unit : units) {
            if (unit.answersTo(device)) {
                return unit;
            }
        }
        return null;
    }

    private void noteChange() {
        mayInterrupt = true;
        nextEvent = Unit.NEVER;
        for (Unit unit : units) {
            nextEvent = Math.min(nextEvent, unit.nextEvent());
        }
    }
}
