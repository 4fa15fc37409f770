package univac.devices;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import univac.codes.Ebcdic;

/** The operator's typewriter. A command moves one line. */
public final class Console extends Device {
    public static final int WRITE = 0x01;
    public static final int READ = 0x02;
    public static final int CHARACTERS_A_SECOND = 25;

    private final Consumer<String> typewriter;
    private final Supplier<Optional<String>> keyboard;

    /** The keyboard gives the operator's next line, or nothing when there will be none. */
    public Console(Consumer<String> typewriter, Supplier<Optional<String>> keyboard) {
        super(2);
        this.typewriter = typewriter;
        this.keyboard = keyboard;
    }

    @Override
    DeviceState declareState() {
        return state(DeviceState.Kind.CONSOLE, "CONSOLE", false, 0, 0);
    }

    @Override
    int execute(int command, Transfer transfer) {
        byte[] line;
        if (command == WRITE) {
            line = transfer.takeUpTo(Transfer.LONGEST_LINE);
            typewriter.accept(Ebcdic.decode(line));
        } else if (command == READ) {
            String typed = keyboard.get().orElseThrow(() -> new UnitCheck(Sense.INTERVENTION, "nobody is typing"));
            if (!typed.chars().allMatch(Ebcdic::canEncode)) {
                throw new UnitCheck(Sense.DATA_CHECK, "EBCDIC lacks a character that was typed");
            }
            line = Ebcdic.encode(typed);
            transfer.give(line);
        } else {
            throw UnitCheck.unknown(command);
        }
        spend(line.length * SECOND / CHARACTERS_A_SECOND);
        return 0;
    }
}
