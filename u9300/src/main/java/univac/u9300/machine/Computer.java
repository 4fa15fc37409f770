package univac.u9300.machine;

import java.util.Optional;
import univac.cpu.Stop;
import univac.cpu.Storage;
import univac.devices.Paper;
import univac.u9300.message.SmallMessage;
import univac.u9300.processor.FixedAddress;
import univac.u9300.processor.Processor;
import univac.u9300.units.Equipment;
import univac.u9300.units.Units;

/** A processor, its storage and its units, worked by the keys of its panel. It is made stopped, with storage zero. */
public final class Computer {
    private final Storage storage;
    private final Units units;
    private final Processor processor;
    private boolean running;

    public Computer(Equipment equipment, Paper paper) {
        storage = new Storage(equipment.kilobytes() * 1024);
        units = new Units(equipment, storage, paper);
        processor = new Processor(equipment.model(), storage, units);
    }

    public Storage storage() {
        return storage;
    }

    public Units units() {
        return units;
    }

    public Processor processor() {
        return processor;
    }

    /** Whether the run lamp is lit. START and LOAD light it, and a halt, an error or CLEAR puts it out. */
    public boolean isRunning() {
        return running;
    }

    /** Presses a key. If it does not do what was asked, this gives the message that says why. */
    public Optional<String> press(Key key) {
        if (key instanceof Key.Alter alter) {
            return alter(alter);
        }
        return switch ((Key.Plain) key) {
            case START -> start();
            case LOAD -> load();
            case REQUEST -> unless(units.request(), SmallMessage.REQUEST_DISABLED);
            case CLEAR -> {
                clear();
                yield Optional.empty();
            }
        };
    }

    /** As {@link Processor#run}, for a machine that is running. */
    public Stop run(long limit) {
        Stop stop = processor.run(limit);
        running = !(stop instanceof Stop.Halt || stop instanceof Stop.ProgramCheck);
        return stop;
    }

    /** The message for a halt or an error that {@link #run} has just given. */
    public String describe(Stop stop) {
        return stop instanceof Stop.Halt halt
                ? SmallMessage.HALT.line(halt.display(), halt.address(), Halts.meaning(halt.display()))
                : processor.error().orElseThrow();
    }

    private Optional<String> start() {
        units.makeReady();
        running = processor.error().isEmpty();
        return unless(running, SmallMessage.ERROR_LAMP);
    }

    /** The card brings its own I/O state word, and so says where the program starts. */
    private Optional<String> load() {
        clear();
        running = units.reader().readFirstCard();
        return unless(running, SmallMessage.NOTHING_TO_LOAD);
    }

    private void clear() {
        running = false;
        units.clear();
        processor.clear();
        processor.jump(FixedAddress.RESTART);
    }

    private Optional<String> alter(Key.Alter key) {
        int address = processor.isRestricted() ? FixedAddress.REPLY : key.address();
        if (!storage.contains(address, 1)) {
            return Optional.of(SmallMessage.NO_SUCH_ADDRESS.line(address));
        }
        storage.putByte(address, key.value());
        return unless(address == key.address(), SmallMessage.RESTRICTED);
    }

    private static Optional<String> unless(boolean done, SmallMessage refusal) {
        return done ? Optional.empty() : Optional.of(refusal.line());
    }
}
