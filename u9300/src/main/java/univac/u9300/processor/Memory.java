package univac.u9300.processor;

import univac.cpu.ProgramException;
import univac.cpu.Storage;
import univac.u9300.message.SmallMessage;

/** Storage as an instruction's operands reach it, with the checks that can stop the processor. */
final class Memory {

    private final Storage storage;
    private final Peripherals peripherals;

    /** The first address that the present state may reach. */
    private int floor;

    Memory(Storage storage, Peripherals peripherals) {
        this.storage = storage;
        this.peripherals = peripherals;
    }

    void enter(ProgramState state) {
        floor = state == ProgramState.PROCESSOR ? FixedAddress.UNPROTECTED : 0;
    }

    int get(int address) {
        return storage.getByte(checked(address));
    }

    void put(int address, int value) {
        int at = checked(address);
        if (at >= FixedAddress.PRINT_LINE && at < FixedAddress.PRINT_LOCK_END && peripherals.isPrinting()) {
            throw new ProcessorError(ProgramException.PROTECTION, SmallMessage.PRINT_LINE_BUSY, at);
        }
        storage.putByte(at, value);
    }

    /** With its sign extended. */
    int getHalfword(int address) {
        return (short) (get(even(address)) << Byte.SIZE | get(address + 1));
    }

    void putHalfword(int address, int value) {
        put(even(address), value >> Byte.SIZE);
        put(address + 1, value);
    }

    static int even(int address) {
        if (address % 2 != 0) {
            throw new ProcessorError(ProgramException.SPECIFICATION, SmallMessage.ODD_ADDRESS, address);
        }
        return address;
    }

    private int checked(int address) {
        int at = address & FixedAddress.ADDRESS_MASK;
        if (at >= storage.size()) {
            throw ProcessorError.beyond(at, storage);
        }
        if (at < floor) {
            throw new ProcessorError(ProgramException.PROTECTION, SmallMessage.PROTECTED_STORAGE, at);
        }
        return at;
    }
}
