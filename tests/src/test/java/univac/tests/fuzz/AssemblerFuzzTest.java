package univac.tests.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.stream.Stream;
import univac.asm.AssemblerProgram;
import univac.asm.LinkageEditorProgram;
import univac.codes.Ebcdic;
import univac.disks.CardDeck;
import univac.os3.program.Library.ModuleType;

/** An input is sources, each closed by the card that closes data, and then the linkage editor's statements. */
class AssemblerFuzzTest extends FuzzTarget {
    private static final String CONSTANTS = """
            P START 8
             USING *,9,10
             EXTRN X
             ENTRY W
            GO AP W(2),=2PL3'-1.5'
             L 1,=A(*)
             CNOP 2,4
            W DC 2A(*-P,X+1),V(Y),S(4(1)),ES1'1E5',HS2E1'1',XL2'F',C'A''B'
             DC FL.5'3',2BL.3'1',AL.8(1),Z'1',Y(W),D'.1'
            E EQU F+L'W*/1++2//3,2
            F EQU (W-P>1)**7
             ORG *-2
             CCW 1,W,0,8
             LTORG
            C COM
             DS 0D,CL9
             END GO
            /*
            X CSECT
             WXTRN Q
             DC A(W,Q)
             END
            /*
             LOADM M
             INCLUDE P
            Y EQU 4
             OVERLAY A
             INCLUDE X,$Y$RUN
             REGION B
             INCLUDE X
             ENTER X
             RES X'10'
             LINKOP NOAUTO,OUT=$Y$LOD
            """;
    private static final String MACROS = """
            // PARAM SYSPARM='4',LST=(NC)
             MACRO
            &N M &A,&K=(1,2)
             GBLC &G(3)
             ACTR 9
            &G(2) SETC (2)'&A'(1,2).'X&SYSNDX'
            &I SETA S'W+I'W*K'&SYSLIST(1,1)
            .A AIF (N'&K GT 1 AND T'&A NE 'O' OR NOT L'&A EQ 1).E
             M &A,K=&I
             AGO .A
            .E MNOTE 1,'&G(2)&SYSPARM'
            &N MVC &A.(&K(2)),0(1)
             MEND
             USING *,3
            GO M W,K=(3,4)
            W DS PL3
             COPY S1
            /*
            L2 OPSYM LR
             PUSH USING,PRINT
             PRINT NOGEN,DATA
             TITLE 'T'
             SPACE 2
             L2 1,2
             POP PRINT
             END
            /*
            """;
    private static final String PROCS = """
             ICTL 1,41,5
            &L PROC &P,3,&S=-
            UP NAME 1
             LCL &J
            &I DO &P
             DO &P(&I)='B'
             GOTO OUT
             ENDO
            &J SET &P(0)*&I+1
             DC C'&S&P(&J)'
             ENDO
            OUT LABEL
             PNOTE 'W','X'
             END
             UP A,                                   X
                B,S=/
             ISEQ 1,1
            A OPEN F
            B CALL (15),(F,A)
            F DTFPR BLKSIZE=80,IOAREA1=A
            G END
            /*
            """;

    @Override
    List<byte[]> seeds() {
        return Stream.of(CONSTANTS, MACROS, PROCS)
                .map(deck -> deck.getBytes(ISO_8859_1))
                .toList();
    }

    /** Each part is also the source module S0, S1 and so on, for COPY and for macro calls. */
    @Override
    void read(byte[] input) {
        List<String> cards = CardDeck.parse("deck", input).asSource().cards();
        String[] parts = String.join("\n", cards).split("(?m)^/\\*$\n?", -1);
        FuzzStep step = new FuzzStep();
        for (int part = 0; part < parts.length; part++) {
            StringBuilder module = new StringBuilder();
            parts[part].lines().forEach(card -> module.append("%-80s".formatted(card)));
            byte[] content = Ebcdic.encode(module.toString());
            step.library("$Y$SRC").orElseThrow().write(ModuleType.SOURCE, "S" + part, content);
            step.library("$Y$MAC").orElseThrow().write(ModuleType.MACRO, "S" + part, content);
        }
        for (int part = 0; part < parts.length; part++) {
            step.run(
                    part > 0 && part == parts.length - 1 ? new LinkageEditorProgram() : new AssemblerProgram(),
                    parts[part].lines().toList());
        }
    }

    @Override
    int mutations() {
        return 300;
    }
}
