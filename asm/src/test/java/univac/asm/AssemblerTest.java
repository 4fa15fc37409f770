package univac.asm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.asm.assemble.ModuleBuilder;
import univac.cpu.Disassembler;
import univac.cpu.Model;
import univac.cpu.Opcode;
import univac.os3.module.ObjectModule;
import univac.os3.module.SourceMap;
import univac.os3.program.Library.ModuleType;
import univac.os3.program.Severity;

class AssemblerTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            L 1,F           ; 5810C008
            L 1,F(2)        ; 5812C008
            l 1,f+4 remark  ; 5810C00C
            LA 1,8(2)       ; 41120008
            LA 1,8(,2)      ; 41102008
            LA 1,P-F(0,2)   ; 41102004
            MVC F,P         ; D203C008C00C
            MVC F+1(2),0(1) ; D201C0091000
            MVC 0(0,1),F    ; D2001000C008
            MVC 0(L'P,1),P  ; D2021000C00C
            AP P,P(1)       ; FA20C00CC00C
            CLI F,C' '      ; 9540C008
            AI F,-1         ; 9AFFC008
            STM 14,12,F     ; 90ECC008
            SLL 1,3         ; 89100003
            BNE *+4         ; 4770C004
            BR 14           ; 07FE
            BNHR 1          ; 07D1
            NOPR 0          ; 0700
            """)
    void instructionsBecomeBytes(String statement, String bytes) {
        assertThat(AssemblyJob.code(" USING *,12| " + statement + "| DS 0D|F DS F|P DS PL3"))
                .startsWith(bytes);
    }

    @Property(seed = "9400", tries = 300)
    void whatTheDisassemblerWritesAssemblesToTheSameText(@ForAll Opcode opcode, @ForAll long fields) {
        Model model = Model.UNIVAC_9030.has(opcode) ? Model.UNIVAC_9030 : Model.UNIVAC_9400;
        byte[] code = ModuleBuilder.binary(fields, opcode.format().length());
        code[0] = (byte) opcode.code();
        code[1] &= (byte) (opcode.isFloating() ? 0x66 : opcode.format().length() < 6 ? 0xEF : 0xFF);
        Disassembler disassembler = new Disassembler(model);
        String text = disassembler.text(code, 0);

        ObjectModule module =
                new AssemblyJob(model).assembled(" " + text + "| END").objectModule("ASMOBJ");

        assertThat(disassembler.text(module.texts().get(0).bytes(), 0)).isEqualTo(text);
    }

    @Test
    void theNearestBaseWinsAndThenTheHighestRegister() {
        assertThat(AssemblyJob.code(" USING A,3,4| USING A,2|A LA 1,A| LA 1,A+4100| DROP 3| LA 1,A"))
                .isEqualTo("41103000" + "41104004" + "41102000");
    }

    @Test
    void literalsAreSharedAndPooledByTheirBoundaries() {
        assertThat(AssemblyJob.code(" USING *,9| CLC =C'A',=H'2'| L 1,=F'1'| L 2,=F'1'| LTORG| L 3,=A(*)"))
                .isEqualTo("D50090169014" + "58109010" + "58209010" + "0000" + "00000001" + "0002" + "C100" + "58309020"
                        + "00000000" + "00000018");
    }

    @Test
    void sectionsAreResumedAndDummyOnesTakeNoStorage() {
        String source = """
                A CSECT
                 USING D,5
                 DC X'01'
                B CSECT
                 DC A(B)
                D DSECT
                 DC F'9'
                X DS H
                A CSECT
                 LH 1,X""";

        assertThat(AssemblyJob.code(source)).isEqualTo("0100481050040000" + "00000008");
    }

    @Test
    void orgGoesBackOverBytesAndTheirRelocation() {
        AssemblyJob step = new AssemblyJob().assembled("T DC A(T),X'AA'| ORG T| DC F'5'| ORG ,| DC X'BB'| END");

        assertThat(step.objectModule("ASMOBJ").relocations()).isEmpty();
        assertThat(step.objectModule("ASMOBJ").texts().get(0).bytes()).containsExactly(0, 0, 0, 5, 0xAA, 0xBB);
    }

    @Test
    void startMovesTheListingButNotTheModule() {
        assertThat(AssemblyJob.code("P START X'800'| DC A(*+1)")).isEqualTo("00000001");
    }

    @Test
    void cnopAndCcwAlignThemselves() {
        assertThat(AssemblyJob.code(" DC X'FF'| CNOP 6,8|W CCW 2,W,X'20',80"))
                .isEqualTo("FF00070007000000" + "0200000820000050");
    }

    @Test
    void equMayNameLaterSymbolsAndLongChainsOfEarlierOnes() {
        String chain = IntStream.range(0, 200)
                .mapToObj(i -> "|N" + (i + 1) + " EQU N" + i + "+1")
                .collect(Collectors.joining());

        assertThat(AssemblyJob.code(
                        "SIZE EQU LAST-FIRST|N0 EQU 0" + chain + "|FIRST DC (N200/100)AL1(SIZE)|LAST EQU *"))
                .isEqualTo("0202");
    }

    @Test
    void column72ContinuesAStringOrAList() {
        String string = StringUtils.rightPad(" DC C'", 71, 'A') + "X|" + " ".repeat(15) + " B'";
        String list = StringUtils.rightPad(" DC X'01', remark", 71) + "X0000010|" + " ".repeat(15) + "X'02' remark";

        assertThat(AssemblyJob.code(string + "|" + list)).isEqualTo("C1".repeat(65) + "40C2" + "0102");
    }

    @Test
    void theSourceMapGivesEachInstructionItsLine() {
        AssemblyJob step = new AssemblyJob().assembled("P START| USING *,9| AP A,A| EOJ|A DC P'1'|GO BR 14| END GO");

        ObjectModule module = step.objectModule("P");

        assertThat(module.entryOffset()).isEqualTo(10);
        assertThat(module.sourceMap().statements())
                .extracting(statement -> statement.offset() + " " + statement.line() + " " + statement.verb())
                .containsExactly("0 3 AP", "6 4 EOJ", "8 0 ", "10 7 BR");
        assertThat(module.sourceMap().operands()).contains(new SourceMap.DecimalOperand(0, 6, "A", 9, 8, 1, false));
    }

    @Test
    void sourceAndOutputMayBeInLibraries() {
        AssemblyJob step = new AssemblyJob();
        step.file("OWN", ModuleType.SOURCE, "PAY", "PAYROLL75 START| COPY PART| END");
        step.file("$Y$SRC", ModuleType.SOURCE, "PART", " BR 14");

        step.assembled("", "IN=PAY/OWN,OUT=OWN");

        assertThat(step.named("OWN").names(ModuleType.OBJECT)).containsExactly("PAYROLL7");
        assertThatThrownBy(() -> step.assemble("", "IN=GONE")).hasMessageContaining("GONE, WHICH IS NOT IN $Y$SRC");
        assertThatThrownBy(() -> step.assemble(" END", "OUT=GONE"))
                .hasMessageContaining("GONE, FOR WHICH THE JOB HAS NO LFD");
        assertThat(step.assemble("")).isEqualTo(Severity.FATAL);
    }
}
