package univac.os3.debug;

import java.util.List;
import org.apiguardian.api.API;
import univac.cpu.Breakpoints;
import univac.cpu.Stop;
import univac.cpu.Storage;

/** A processor as the debugger sees it. The 9400 and 90/30 are one kind, and the 9200 and 9300 another. */
@API(status = API.Status.INTERNAL)
public interface DebugTarget {
    Storage storage();

    Breakpoints breakpoints();

    /** Whether the storage below the program is out of its reach, and so of the debugger's. */
    boolean protectsStorage();

    /** Does at most so many instructions. */
    Stop run(long limit);

    long instructions();

    /** The address of the next instruction. */
    int address();

    void jump(int address);

    int conditionCode();

    void setConditionCode(int code);

    /** The general registers are numbered from this to 15. */
    int firstRegister();

    int registerBytes();

    int register(int number);

    void setRegister(int number, int value);

    /** The state word and the registers, as they are shown. */
    List<String> registerLines();

    /** Bytes in the instruction at the start of some code, or all of them if they are fewer. */
    int instructionLength(byte[] code);

    String disassemble(byte[] code);
}
