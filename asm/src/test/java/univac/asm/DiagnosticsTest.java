package univac.asm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.cpu.Model;
import univac.os3.program.Library.ModuleType;
import univac.os3.program.Severity;

class DiagnosticsTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            " L 1,NONE"                 ; 1; 6; NONE is not defined.
            " L 16,0"                   ; 1; 4; A register must be from 0 to 15, not 16.
            "A L 1,A"                   ; 1; 7; No USING covers A.
            "A DS F| USING A,9| L 1,A+4096"; 3; 6; 4096 bytes beyond the base in register 9
            " L 1,4096(0,2)"            ; 1; 6; A displacement must be from 0 to 4095
            " L 1"                      ; 1; 5; An operand is missing. The form is L R1,D2(X2,B2).
            " BR 14,2"                  ; 1; 7; There are too many operands.
            " MVI 0(1,2),0"             ; 1; 6; takes no index or length
            " MVC 0(257,1),0"           ; 1; 8; A length must be from 0 to 256
            " AP A,A| USING *,9|A DS CL17"; 1; 5; A has a length of 17
            " MR 3,4"                   ; 1; 5; even register
            " LER 1,2"                  ; 1; 6; 0, 2, 4 or 6
            " LR =F'1',2"               ; 1; 5; A literal can only be
            " LOAF 1"                   ; 1; 2; LOAF is not an instruction
            " TPAUSE A"                 ; 1; 2; TPAUSE is not supported
            " PROC &P,1| END"           ; 1; 2; PROC must be followed by a NAME.
            "EOJ"                       ; 1; 1; Only a name starts in column 1.
            "A DS F|A DS F"             ; 2; 1; A is already defined, by statement 1.
            "1A DS F"                   ; 1; 1; 1A is not a symbol
            "A EQU A+1"                 ; 1; 7; A is defined in terms of itself.
            " DS (N)F|N EQU 1"          ; 1; 6; N must be defined before this statement.
            " DS 70000CL250"            ; 1; 5; but the 90/30 has 16777216
            " DC C'AB"                  ; 1; 6; The closing apostrophe is missing.
            " DC X'1G'"                 ; 1; 7; '1G' is not hexadecimal.
            " DC H'1,32768'"            ; 1; 9; 32768 does not fit in 2 bytes.
            " DC PL1'12'"               ; 1; 9; 12 does not fit in 1 byte.
            " DC E'1E80'"               ; 1; 7; outside the range
            " DC F"                     ; 1; 6; A value between apostrophes is expected
            " DC FL.3'4'"               ; 1; 5; 4 does not fit in 3 bits
            " DC A(**2)"                ; 1; 8; An address cannot be multiplied
            " DC A(D)|D DSECT"          ; 1; 7; Dummy section D has no address.
            " ORG 5"                    ; 1; 6; ORG needs an address in the current section
            " ENTRY N|N EQU 1"          ; 1; 8; N is not an address in a control section
            " DC V(X)| WXTRN X"         ; 2; 8; cannot be both weak and required
            " BR 1|P START"             ; 2; 3; START must begin the first control section.
            " PRINT ALL"                ; 1; 8; PRINT takes ON or OFF
            " END| BR 1"                ; 2; 2; Statements follow END.
            " COPY GONE"                ; 1; 7; Module GONE is in none of the source libraries.
            " LA 1,&X"                  ; 1; 7; Variable symbol &X is not defined.
            " AGO .GONE"                ; 1; 6; Sequence symbol .GONE is not defined.
            " AIF ('A' EQ 1).X|.X ANOP" ; 1; 11; cannot be compared
            " LCLA &A(2)|&A(3) SETA 1"  ; 2; 1; &A has no subscript 3.
            " LCLA &A|&A SETC 'X'"      ; 2; 1; &A is a SETA symbol.
            " MACRO| M| MEND| M K=1"    ; 4; 4; M has no keyword K.
            " MACRO| M &A,&A| MEND"     ; 2; 7; The name &A is already in use.
            " MACRO| M| L 1,X| MEND| M" ; 5; 2; X is not defined. (In macro M, card 3 of DECK.)
            " MACRO| M| M| M| MEND| M"  ; 6; 2; nested more than 100 deep
            " MACRO| M|.A AGO .A| MEND| M"; 5; 2; The loop seems to have no end.
            " MNOTE 8,'IT''S WRONG'"    ; 1; 2; IT'S WRONG
            " SAVE (14,12),T"           ; 1; 2; The form is SAVE
            """)
    void anErrorHasItsCardColumnAndCause(String source, int card, int column, String cause) {
        AssemblyJob step = new AssemblyJob();

        assertThat(step.assemble(source + "| END")).isEqualTo(Severity.SERIOUS);

        assertThat(step.console).hasSize(2);
        assertThat(step.console.get(0))
                .startsWith("U9A100 ERROR AT CARD " + card + " COLUMN " + column + " OF DECK: ")
                .contains(cause);
        assertThat(step.named("$Y$RUN").names(ModuleType.OBJECT)).isEmpty();
    }

    @Test
    void allErrorsComeInOneRunAndNoneBreedsOthers() {
        AssemblyJob step = new AssemblyJob(Model.UNIVAC_9400);

        step.assemble(" USING *,9|A M 2,B|B DC F'X'|C WHAT| B A| B C| L 1,D| END");

        assertThat(step.console)
                .containsExactly(
                        "U9A100 ERROR AT CARD 2 COLUMN 3 OF DECK: The 9400 has no M instruction.",
                        "U9A100 ERROR AT CARD 3 COLUMN 8 OF DECK: 'X' is not a number.",
                        "U9A100 ERROR AT CARD 4 COLUMN 3 OF DECK: WHAT is not an instruction, a directive or a macro in the libraries.",
                        "U9A100 ERROR AT CARD 7 COLUMN 6 OF DECK: D is not defined.",
                        "U9A000 4 ERRORS, NO WARNINGS. SEE THE LISTING.");
    }

    @Test
    void anErrorOnAContinuationCardIsPlacedThere() {
        AssemblyJob step = new AssemblyJob();

        step.assemble(StringUtils.rightPad(" DC A(1,", 71) + "X|" + " ".repeat(15) + "2,GONE)|"
                + StringUtils.rightPad(" BR 1", 71) + "X| END");

        assertThat(step.console.get(0)).contains("CARD 2 COLUMN 18", "GONE");
        assertThat(step.console.get(1)).contains("CARD 3 COLUMN 72", "no continuation card follows");
    }

    @Test
    void warningsLeaveTheModule() {
        AssemblyJob step = new AssemblyJob();

        assertThat(step.assemble(" USING *,9| L 1,*+2| DROP 8| MNOTE 4,'ODD'", "FAST"))
                .isEqualTo(Severity.WARNING);

        assertThat(String.join("\n", step.console))
                .contains(
                        "Option FAST is not supported",
                        "*+2 is not on the boundary of 4 bytes",
                        "8 is not a base",
                        "ODD",
                        "END statement is missing");
        assertThat(step.objectModule("ASMOBJ").length()).isEqualTo(4);
    }

    @Test
    void endlessStatementsAreRefused() {
        AssemblyJob step = new AssemblyJob();
        String more = "X|" + " ".repeat(15) + "+1".repeat(28);

        step.assemble(" LA 1," + "1".repeat(65) + more.repeat(2000) + "| LA 1," + "(".repeat(60) + "| END");

        assertThat(step.console.get(0)).contains("at most 100 cards");
        assertThat(step.console.get(1)).contains("nested more than 50 deep");
    }

    @Test
    void macrosThatMultiplyAreStopped() {
        AssemblyJob step = new AssemblyJob();

        step.assemble(" MACRO| M &N| AIF (&N EQ 40).X|&I SETA &N+1| M &I| M &I|.X MEND| M 0| END", "LST=(N)");

        assertThat(step.console.get(0)).contains("seem to have no end");
    }

    @Property(seed = "9400", tries = 300)
    void damagedSourceIsAssembledOrRefused(@ForAll long seed) {
        StringBuilder source = new StringBuilder("""
                 MACRO
                &N M &A,&K=(1,2)
                 GBLC &G(3)
                &G(2) SETC (2)'&A'(1,2).'X'
                 AIF (N'&K GT 1 AND T'&A NE 'O' OR L'&A EQ K'&SYSLIST(1,1)).E
                .E MNOTE *,'&G(2)'
                &N MVC &A.(&K(2)),=2PL3'-1.5'
                 MEND
                P START 8
                 USING *,9,10
                 EXTRN X
                 ENTRY W
                GO M W,K=(3,4)
                 CALL X,(W,E)
                 CNOP 2,4
                W DC 2A(*-P,X+1),V(Y),S(4(1)),E'1E5',HS2E1'1',XL2'F',C'A''B'
                E EQU W+L'W,2
                 ORG *-2
                 CCW 1,W,0,8
                 LTORG
                C COM
                 DS 0D
                 END GO
                """);
        Random random = new Random(seed);
        String junk = " \n'(),&*=.+-/09LXW";
        for (int left = random.nextInt(4); left > 0; left--) {
            int at = random.nextInt(source.length());
            source.replace(
                    at,
                    at + random.nextInt(3),
                    junk.substring(random.nextInt(junk.length())).substring(0, random.nextInt(2)));
        }
        AssemblyJob step = new AssemblyJob();

        Severity severity = step.assemble(source.toString());

        assertThat(step.named("$Y$RUN").names(ModuleType.OBJECT).stream().map(step::objectModule))
                .hasSize(severity.isError() ? 0 : 1);
    }
}
