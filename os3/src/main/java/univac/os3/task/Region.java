package univac.os3.task;

import univac.cpu.Processor;
import univac.cpu.Psw;
import univac.cpu.Storage;
import univac.os3.message.ProgramMessage;
import univac.os3.program.Caller;
import univac.os3.program.StepFailure;

/** The storage that a program owns: all but the first 4 KiB, which an address with no base register can reach. */
final class Region implements Caller {
    static final int START = 0x1000;
    static final int ADDRESS_MASK = 0xFF_FFFF;

    private final Processor processor;
    private final Storage storage;
    private boolean outputWithheld;

    Region(Processor processor) {
        this.processor = processor;
        storage = processor.storage();
    }

    boolean contains(int address, int length) {
        return address >= START && storage.contains(address, length);
    }

    void withholdOutput(boolean withheld) {
        outputWithheld = withheld;
    }

    @Override
    public boolean isOutputWithheld() {
        return outputWithheld;
    }

    @Override
    public int register(int number) {
        return processor.register(number);
    }

    @Override
    public void setRegister(int number, int value) {
        processor.setRegister(number, value);
    }

    @Override
    public byte[] fetch(int address, int length) {
        return length == 0 ? new byte[0] : storage.read(checked(address, length), length);
    }

    @Override
    public void store(int address, byte[] bytes) {
        if (bytes.length > 0) {
            storage.write(checked(address, bytes.length), bytes);
        }
    }

    @Override
    public int fetchWord(int address) {
        return storage.getWord(checked(address, Integer.BYTES));
    }

    @Override
    public void storeWord(int address, int value) {
        storage.putWord(checked(address, Integer.BYTES), value);
    }

    /** The length, once the area is known to be empty or the program's own. */
    int checkedLength(int address, int length) {
        if (length != 0) {
            checked(address, length);
        }
        return length;
    }

    /** The address, once the area is known to be the program's own. */
    int checked(int address, int length) {
        int start = address & ADDRESS_MASK;
        if (!contains(start, length)) {
            throw new StepFailure(ProgramMessage.AREA_OUTSIDE_PROGRAM, length, start, START, storage.size() - 1);
        }
        return start;
    }

    /** Enters a macro's error routine, with a code in R0 and the way back in R14. */
    void exitTo(int routine, int code) {
        setRegister(0, code);
        setRegister(14, next());
        goOnAt(routine);
    }

    /** Where the program will go on. */
    int next() {
        return processor.psw().get(Psw.Field.ADDRESS);
    }

    void goOnAt(int address) {
        processor.loadPsw(processor.psw().with(Psw.Field.ADDRESS, address & ADDRESS_MASK));
    }
}
