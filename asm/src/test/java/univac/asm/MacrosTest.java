package univac.asm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.codes.Ebcdic;
import univac.os3.program.Library.ModuleType;
import univac.os3.program.Severity;

class MacrosTest {
    /** The value is shown by a constant that open code makes of it. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            SETA 2+3*(4-1)/2                   ; 6
            SETA 2-7                           ; 5
            SETA X'10'+C'A'+TEN                ; 219
            SETA L'LATER                       ; 7
            SETA I'LATER*10+S'LATER            ; 130
            SET  TEN*2++1                      ; 21
            SET  ('A'='B')++(3>-4)             ; 1
            SETB (1 LT 2 AND NOT (3 EQ 4))     ; 1
            SETB ('Z' LT 'AA')                 ; 1
            SETB ('9' LT 'A' OR 0)             ; 0
            SETB (T'LATER EQ 'P')              ; 1
            SETC 'ABCDE'(2,3).'X'              ; BCDX
            SETC (2)'AB'                       ; ABAB
            SETC 'AB'(5,1).'&SYSDATE &SYSTIME' ; 06/02/75 09.30
            """)
    void conditionalExpressions(String statement, String value) {
        assertThat(text("TEN EQU 10|&V " + statement + "| DC C'&V'|D DSECT|LATER DS PL7"))
                .isEqualTo(value);
    }

    private static String text(String source) {
        return Ebcdic.decode(HexFormat.of().parseHex(AssemblyJob.code(source)));
    }

    @Test
    void aProcHasSeveralNamesAndLoops() {
        assertThat(text("""
                &L PROC &P,3,&SEP=-
                UP NAME 1
                DOWN NAME 0
                 GBL &CALLS
                &CALLS SET &CALLS+1
                &L DC C'&CALLS'
                &I DO &P
                 DO &P(&I)='STOP'
                 GOTO OUT
                 ENDO
                &J SET &P(0)*&I+(1-&P(0))*(&P+1-&I)
                 DC C'&SEP&P(&J)'
                 ENDO
                OUT LABEL
                 END
                 UP A,B,STOP
                HERE DOWN X,Y,SEP=/""".replace('\n', '|'))).isEqualTo("1-A-B2/Y/X");
    }

    @Test
    void aLibrarysProcAnswersToEachOfItsNames() {
        AssemblyJob step = new AssemblyJob();
        String cards = Stream.of(" PROC &P,0", "ONE NAME 1", "TWO NAME 2", " PNOTE 'W','NAME &P(0)'", " END")
                .map(card -> "%-80s".formatted(card))
                .collect(Collectors.joining());
        step.named("$Y$MAC").write(ModuleType.MACRO, "NUMBERS", Ebcdic.encode(cards));

        assertThat(step.assemble(" TWO| END")).isEqualTo(Severity.WARNING);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            COPYREG OPSYM LR|LR OPSYM| COPYREG 1,2                       ; 1812
            " USING *,3| PUSH USING,PRINT| USING *,4| POP USING| B *"    ; 47F03000
            """)
    void rarerDirectives(String source, String code) {
        assertThat(AssemblyJob.code(source)).isEqualTo(code);
    }

    @Test
    void ictlMovesTheColumns() {
        AssemblyJob step = new AssemblyJob().assembled(" ICTL 3,41,5|%-41sX|34  C'B'|56 END".formatted("12 DC C'A',"));

        assertThat(Ebcdic.decode(step.objectModule("ASMOBJ").texts().get(0).bytes()))
                .isEqualTo("AB");
    }

    @Property(tries = 300, seed = "9400")
    void anyJumbleOfDirectivesEndsWithAListing(@ForAll @Size(max = 14) List<@IntRange(max = 23) Integer> picks) {
        String[] statements = ("&L PROC &P,2,&K=1| PROC|M NAME 1| END| M A,(B,C)|&I DO 3| DO &I>1| ENDO| GOTO X|X LABEL"
                        + "|&I SET &I*/31//-1| LCL &A(2)|&A(&I) SET &P(&I,1)| DC FL.(&I)'1',3BL.9'1'| MACRO| MEND"
                        + "| PUSH PRINT,USING| POP USING,PRINT|DC OPSYM DS|M OPSYM END| ISEQ 1,2| ICTL 2,80| PNOTE 'E'"
                        + "| LA 1,=FL.5'3'")
                .split("\\|");
        String source = picks.stream().map(pick -> statements[pick] + "|").collect(Collectors.joining());

        assertThat(new AssemblyJob().assemble(source + " END")).isNotEqualTo(Severity.FATAL);
    }

    @Test
    void iseqFindsACardOutOfOrder() {
        String cards = " ISEQ 1,1|B DS F|%s DS F| ISEQ| END";

        assertThat(new AssemblyJob().assemble(cards.formatted("C"))).isEqualTo(Severity.NONE);
        assertThat(new AssemblyJob().assemble(cards.formatted("A"))).isEqualTo(Severity.SERIOUS);
    }

    @Test
    void operandsReachTheirParameters() {
        assertThat(text("""
                 MACRO
                &L M &A,&B,&K=USUAL,&E=
                &N SETA N'&SYSLIST*10+N'&B
                 DC C'&L/&A.X/&B(2)/&SYSLIST(3)/&SYSLIST(2,1)/&K&E/&N/&SYSNDX&&'
                 MEND
                HERE M 1,(P,(Q,R)),K=GIVEN,Z
                 M ,S""")).isEqualTo("HERE/1X/(Q,R)/Z/P/GIVEN/32/0001&" + "/X///S/USUAL/21/0002&");
    }

    @Test
    void globalsOutliveACallAndLocalsDoNot() {
        assertThat(text("""
                 MACRO
                 COUNT
                 GBLA &G
                 LCLA &L
                &G SETA &G+1
                &L SETA &L+1
                 DC C'&G&L '
                 MEND
                 GBLA &G
                 COUNT
                 COUNT
                 DC C'&G'""")).isEqualTo("11 21 2");
    }

    @Test
    void macrosCallThemselvesAndDefineOthers() {
        assertThat(text("""
                 MACRO
                 OUTER
                 MACRO
                 DOWN &N
                 AIF (&N GT 0).MORE
                 MEXIT
                .MORE DC C'&N'
                &M SETA &N-1
                 DOWN &M
                 MEND
                 MEND
                 OUTER
                 DOWN 3""")).isEqualTo("321");
    }

    @Test
    void openCodeLoopsOverAnArray() {
        assertThat(text("""
                 LCLC &T(5)
                &T(1) SETC 'A'
                &T(3) SETC 'C'
                &I SETA N'&T
                .NEXT DC C'(&T(&I))'
                &I SETA &I-1
                 AIF (&I GT 0).NEXT""")).isEqualTo("(C)()(A)");
    }

    @Test
    void sysparmComesFromTheParamCard() {
        AssemblyJob step = new AssemblyJob().assembled("C&SYSPARM.$X CSECT| END", "SYSPARM='4'");

        assertThat(step.named("$Y$RUN").names(ModuleType.OBJECT)).containsExactly("C4$X");
    }

    @Test
    void theJobsLibraryGoesBeforeTheSystems() {
        AssemblyJob step = new AssemblyJob();
        step.file("OWN", ModuleType.MACRO, "EOJ", "* OURS| MACRO| EOJ| INNER| MEND");
        step.file("$Y$MAC", ModuleType.MACRO, "EOJ", " MACRO| EOJ| SVC 1| MEND");
        step.file("$Y$MAC", ModuleType.MACRO, "INNER", " MACRO| INNER| SVC 2| MEND");

        step.assembled(" EOJ| END", "LIN=OWN");

        assertThat(step.objectModule("ASMOBJ").texts().get(0).bytes()).containsExactly(0x0A, 2);
    }

    @Test
    void badLibraryModulesAreNamed() {
        AssemblyJob step = new AssemblyJob();
        step.file("$Y$MAC", ModuleType.MACRO, "OPEN", " MACRO| OPEN");
        step.file("$Y$MAC", ModuleType.MACRO, "OTHER", " MACRO| THIS| MEND");
        step.file("$Y$SRC", ModuleType.SOURCE, "SELF", " COPY SELF");

        step.assemble(" OPEN| OTHER| COPY SELF| END");

        assertThat(step.console.get(0)).contains("OPEN is not a definition from MACRO to MEND");
        assertThat(step.console.get(1)).contains("CARD 2 COLUMN 2 OF OTHER", "It defines THIS");
        assertThat(step.console.get(2)).contains("OF SELF: Module SELF copies itself");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            SAVE (R14,R12),COVER=R9 ; 90ECD00C0590
            SAVE (2)                ; 9022D01C
            RETURN (15,1)           ; 98F1D01007FE
            CANCEL 12               ; 4100000C0A1C
            CANCEL (0)              ; 0A1C
            OPR (2),(R3)            ; 181218030A05
            GETIME M                ; 410000010A07
            CALL (R15)              ; 18FF05EF
            """)
    void systemMacros(String call, String bytes) {
        assertThat(AssemblyJob.code(" " + call + "| SUPEQU REGS=YES")).isEqualTo(bytes);
    }
}
