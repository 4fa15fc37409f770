package univac.u9300.machine;

import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import univac.cpu.Breakpoints;
import univac.cpu.Stop;
import univac.cpu.Storage;
import univac.os3.debug.DebugTarget;
import univac.u9300.processor.Disassembly;
import univac.u9300.processor.Processor;
import univac.u9300.processor.ProgramState;

/** A 9200 or 9300 under the debugger. The registers are those of the state that it is in. */
public final class DebuggedComputer implements DebugTarget {
    private final Computer computer;
    private final Processor processor;

    public DebuggedComputer(Computer computer) {
        this.computer = computer;
        processor = computer.processor();
    }

    @Override
    public Storage storage() {
        return computer.storage();
    }

    @Override
    public Breakpoints breakpoints() {
        return processor.breakpoints();
    }

    @Override
    public boolean protectsStorage() {
        return false;
    }

    @Override
    public Stop run(long limit) {
        return computer.run(limit);
    }

    @Override
    public long instructions() {
        return processor.instructions();
    }

    @Override
    public int address() {
        return processor.address();
    }

    @Override
    public void jump(int address) {
        processor.jump(address);
    }

    @Override
    public int conditionCode() {
        return processor.conditionCode();
    }

    @Override
    public void setConditionCode(int code) {
        processor.setConditionCode(code);
    }

    @Override
    public int firstRegister() {
        return ProgramState.FIRST_REGISTER;
    }

    @Override
    public int registerBytes() {
        return Short.BYTES;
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
    public List<String> registerLines() {
        ProgramState state = processor.state();
        StringJoiner registers = new StringJoiner("  ");
        for (int number = firstRegister(); number < 16; number++) {
            registers.add(String.format(Locale.ROOT, "R%d %04X", number, (short) register(number)));
        }
        return List.of(
                String.format(
                        Locale.ROOT,
                        "%s STATE  WORD %08X  CC %d",
                        state.title(),
                        storage().getWord(state.word()),
                        conditionCode()),
                registers.toString());
    }

    @Override
    public int instructionLength(byte[] code) {
        return Disassembly.length(code);
    }

    @Override
    public String disassemble(byte[] code) {
        return Disassembly.text(code);
    }
}
