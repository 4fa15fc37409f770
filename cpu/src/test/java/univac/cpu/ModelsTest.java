package univac.cpu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ModelsTest {
    @Test
    void the9400HasSeventyInstructions() {
        assertThat(Stream.of(Opcode.values()).filter(Model.UNIVAC_9400::has))
                .hasSize(70)
                .contains(Opcode.LLR, Opcode.MP, Opcode.ED)
                .doesNotContain(Opcode.M, Opcode.D, Opcode.CVB, Opcode.EX, Opcode.TRT, Opcode.LE, Opcode.SSK);
    }

    @Test
    void the9400AlsoTakesItsOwnCodes() {
        Machine machine = new Machine(Model.UNIVAC_9400).put(0x100, "0005 0002");
        machine.put(Machine.CODE, "93FF0100 AA100100 AB100102 4A100100");

        machine.processor.run(4);

        assertThat(machine.hex(0x100, 2)).isEqualTo("0004");
        assertThat(machine.processor.register(1)).isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource({"0005,-5,0000,0", "0005,-6,FFFF,1", "FFFF,127,007E,2", "7FFF,1,8000,3", "8000,-1,7FFF,3"})
    void addImmediateWorksOnAHalfword(String before, int addend, String after, int conditionCode) {
        Machine machine = new Machine().put(0x100, before);

        machine.execute("AI $100," + addend);

        assertThat(machine.hex(0x100, 2)).isEqualTo(after);
        assertThat(machine.get(Psw.Field.CONDITION_CODE)).isEqualTo(conditionCode);
    }

    @ParameterizedTest
    @EnumSource
    void theClockCountsInstructionsAndWaits(Model model) {
        Machine machine =
                new Machine(model).set(1, 10).set(2, Machine.CODE).program(Machine.CODE, "BCTR 1,2", "SVC 26");

        assertThat(machine.processor.run(4)).isEqualTo(new Stop.Limit());
        assertThat(machine.processor.run(Long.MAX_VALUE)).isEqualTo(new Stop.SupervisorCall(26, Machine.CODE + 2));
        machine.processor.idle(500);

        assertThat(machine.processor.instructions()).isEqualTo(11);
        assertThat(machine.processor.microseconds()).isEqualTo(11L * model.instructionMicroseconds() + 500);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UNIVAC_9030 | D2072000D010 | MVC   0(8,2),16(13)
            UNIVAC_9030 | 90ECD00C     | STM   14,12,12(13)
            UNIVAC_9030 | 93000100     | TS    256
            UNIVAC_9400 | 93010100     | AI    256,X'01'
            UNIVAC_9400 | 1C23         | DC    X'1C23'
            UNIVAC_9400 | 5810         | DC    X'5810'
            """)
    void theDisassemblerKnowsTheModel(Model model, String code, String text) {
        assertThat(new Disassembler(model).text(HexFormat.of().parseHex(code), 0))
                .isEqualTo(text);
    }
}
