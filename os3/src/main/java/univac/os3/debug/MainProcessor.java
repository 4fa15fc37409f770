package univac.os3.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import univac.cpu.Breakpoints;
import univac.cpu.Disassembler;
import univac.cpu.Model;
import univac.cpu.Processor;
import univac.cpu.Psw;
import univac.cpu.Stop;
import univac.cpu.Storage;

/** A 9400 or 90/30 under the debugger. */
final class MainProcessor implements DebugTarget {
    private static final int REGISTERS_A_LINE = 4;

    private final Processor processor;

    /** Every program has a debugger at hand, and few need this. */
    private @Nullable Disassembler disassembler;

    MainProcessor(Processor processor) {
        this.processor = processor;
    }

    Processor processor() {
        return processor;
    }

    boolean hasFloatingPoint() {
        return processor.model() == Model.UNIVAC_9030;
    }

    @Override
    public Storage storage() {
        return processor.storage();
    }

    @Override
    public Breakpoints breakpoints() {
        return processor.breakpoints();
    }

    @Override
    public boolean protectsStorage() {
        return true;
    }

    @Override
    public Stop run(long limit) {
        return processor.run(limit);
    }

    @Override
    public long instructions() {
        return processor.instructions();
    }

    @Override
    public int address() {
        return processor.psw().get(Psw.Field.ADDRESS);
    }

    @Override
    public void jump(int address) {
        processor.loadPsw(processor.psw().with(Psw.Field.ADDRESS, address));
    }

    @Override
    public int conditionCode() {
        return processor.psw().get(Psw.Field.CONDITION_CODE);
    }

    @Override
    public void setConditionCode(int code) {
        processor.loadPsw(processor.psw().with(Psw.Field.CONDITION_CODE, code));
    }

    @Override
    public int firstRegister() {
        return 0;
    }

    @Override
    public int registerBytes() {
        return Integer.BYTES;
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
        long psw = processor.psw().bits();
        List<String> lines = new ArrayList<>();
        lines.add(String.format(Locale.ROOT, "PSW %08X %08X  CC %d", psw >>> Integer.SIZE, (int) psw, conditionCode()));
        for (int first = 0; first < 16; first += REGISTERS_A_LINE) {
            StringJoiner line = new StringJoiner("  ");
            for (int number = first; number < first + REGISTERS_A_LINE; number++) {
                line.add(String.format(Locale.ROOT, "R%-2d %08X", number, register(number)));
            }
            lines.add(line.toString());
        }
        return lines;
    }

    @Override
    public int instructionLength(byte[] code) {
        return disassembler().length(code, 0);
    }

    @Override
    public String disassemble(byte[] code) {
        return disassembler().text(code, 0);
    }

    private Disassembler disassembler() {
        if (disassembler == null) {
            disassembler = new Disassembler(processor.model());
        }
        return disassembler;
    }
}
