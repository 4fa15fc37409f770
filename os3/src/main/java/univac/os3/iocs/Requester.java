package univac.os3.iocs;

import java.nio.ByteBuffer;
import univac.codes.Ebcdic;
import univac.cpu.Processor;
import univac.cpu.Psw;
import univac.os3.program.Caller;
import univac.os3.program.Step;

/** The program that has issued a macro, with the means to send it to one of its exits. */
record Requester(Caller caller, Processor processor, Step step) {
    private static final int ADDRESS_MASK = 0xFF_FFFF;

    int register(int number) {
        return caller.register(number);
    }

    int address(int register) {
        return caller.register(register) & ADDRESS_MASK;
    }

    /** Register 0 stands for none. */
    void load(int register, int value) {
        if (register != 0) {
            caller.setRegister(register & 15, value);
        }
    }

    int getByte(int address) {
        return caller.fetch(address, 1)[0] & 0xFF;
    }

    void putByte(int address, int value) {
        caller.store(address, new byte[] {(byte) value});
    }

    int getHalfword(int address) {
        return ByteBuffer.wrap(caller.fetch(address, Short.BYTES)).getChar();
    }

    void putHalfword(int address, int value) {
        caller.store(address, new byte[] {(byte) (value >> Byte.SIZE), (byte) value});
    }

    String text(int address, int length) {
        return Ebcdic.decode(caller.fetch(address, length));
    }

    /** Where the program will go on. */
    int next() {
        return processor.psw().get(Psw.Field.ADDRESS);
    }

    void goOnAt(int address) {
        processor.loadPsw(processor.psw().with(Psw.Field.ADDRESS, address));
    }

    /** Enters a routine as BAL 14 would. */
    void exitTo(int routine) {
        caller.setRegister(14, next());
        goOnAt(routine);
    }
}
