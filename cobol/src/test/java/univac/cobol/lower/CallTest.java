package univac.cobol.lower;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import univac.cobol.TestProgram;

/** Arguments, local storage, recursion, pointers and the PARM. */
class CallTest {
    @Test
    void localStorageStartsAfreshAtEachCall() {
        assertThat(TestProgram.whole("""
                PROGRAM-ID. TRIAL. PROCEDURE DIVISION. CALL "SUB". CALL "SUB". END PROGRAM TRIAL.
                PROGRAM-ID. SUB. DATA DIVISION.
                WORKING-STORAGE SECTION. 77 KEPT PIC 9.
                LOCAL-STORAGE SECTION. 77 FRESH PIC 9 VALUE 5.
                PROCEDURE DIVISION. ADD 1 TO KEPT FRESH. DISPLAY KEPT FRESH.
                """).run()).containsExactly("16", "26");
    }

    @Test
    void passesValuesOmissionsAndAResult() {
        assertThat(TestProgram.whole("""
                PROGRAM-ID. TRIAL. DATA DIVISION. WORKING-STORAGE SECTION.
                77 T PIC XX VALUE "AB". 77 N BINARY-LONG VALUE -2000000000. 77 R PIC S9(10) SIGN LEADING SEPARATE.
                PROCEDURE DIVISION.
                    CALL "SUB" USING OMITTED BY VALUE T ADDRESS OF T N RETURNING R.
                    DISPLAY T R RETURN-CODE.
                END PROGRAM TRIAL.
                PROGRAM-ID. SUB. DATA DIVISION. LINKAGE SECTION.
                77 A PIC X. 77 B PIC XX. 77 C PIC X. 77 D BINARY-LONG. 77 E PIC X. 77 R BINARY-LONG.
                PROCEDURE DIVISION USING OPTIONAL A BY VALUE B BY REFERENCE C BY VALUE D BY REFERENCE E RETURNING R.
                    IF A IS OMITTED AND E OMITTED AND C NOT OMITTED DISPLAY B.
                    MOVE "XX" TO B C. COMPUTE R = D - 1.
                """).run()).containsExactly("AB", "XB-2000000001+0000");
    }

    private static final String FIBONACCI = """
            PROGRAM-ID. FIB RECURSIVE. DATA DIVISION.
            WORKING-STORAGE SECTION. 77 CALLS PIC 999.
            LOCAL-STORAGE SECTION. 77 M PIC 99. 77 PART PIC 999.
            LINKAGE SECTION. 77 N PIC 99. 77 R PIC 999.
            PROCEDURE DIVISION USING N R.
                ADD 1 TO CALLS. MOVE N TO M R.
                IF N > 1 MOVE 0 TO R PERFORM LESSER 2 TIMES.
                IF N = 10 DISPLAY CALLS.
                EXIT PROGRAM.
            LESSER. SUBTRACT 1 FROM M. CALL "%s" USING BY CONTENT M BY REFERENCE PART. ADD PART TO R.
            END PROGRAM FIB.
            """;

    private static final String CALLER = """
            PROGRAM-ID. TRIAL. DATA DIVISION. WORKING-STORAGE SECTION. 77 R PIC 999.
            PROCEDURE DIVISION. CALL "FIB" USING "10" R. DISPLAY R.
            """;

    @Test
    void aRecursiveProgramCallsItselfDirectlyOrThroughAnother() {
        String relay = """
                PROGRAM-ID. RELAY RECURSIVE. DATA DIVISION. LINKAGE SECTION. 77 N PIC 99. 77 R PIC 999.
                PROCEDURE DIVISION USING N R. CALL "FIB" USING N R.
                """;
        String end = "END PROGRAM TRIAL.\n";

        assertThat(TestProgram.whole(CALLER + end + FIBONACCI.formatted("FIB")).run())
                .containsExactly("177", "055");
        assertThat(TestProgram.whole(CALLER + FIBONACCI.formatted("FIB") + end).run())
                .containsExactly("177", "055");
        assertThat(TestProgram.whole(CALLER + end + FIBONACCI.formatted("RELAY") + relay)
                        .run())
                .containsExactly("177", "055");
    }

    @Test
    void recursionWithoutEndFails() {
        assertThat(TestProgram.whole("PROGRAM-ID. TRIAL RECURSIVE. PROCEDURE DIVISION. CALL 'TRIAL'.")
                        .run())
                .containsExactly("FAILED: THERE IS NO STORAGE LEFT FOR A DEEPER CALL OF TRIAL");
    }

    @Test
    void buildsAndFreesAList() {
        assertThat(TestProgram.of("""
                77 HEAD POINTER. 77 P USAGE POINTER VALUE NULL. 77 I PIC 9.
                1 NODE BASED. 2 ONWARD POINTER. 2 MARK PIC X VALUE "#". 2 N PIC 9.
                """, """
                PERFORM VARYING I FROM 1 BY 1 UNTIL I > 3
                    ALLOCATE NODE INITIALIZED
                    MOVE I TO N SET ONWARD TO HEAD SET HEAD TO ADDRESS OF NODE
                END-PERFORM
                PERFORM UNTIL HEAD = NULL
                    SET ADDRESS OF NODE P TO HEAD
                    DISPLAY MARK N SET HEAD TO ONWARD FREE NODE
                END-PERFORM
                PERFORM 9000 TIMES ALLOCATE 1000 CHARACTERS RETURNING HEAD FREE HEAD END-PERFORM
                ALLOCATE 99999999 CHARACTERS RETURNING HEAD
                IF HEAD = NULL AND ADDRESS OF NODE = NULL DISPLAY "NONE".
                FREE P.
                """).run())
                .containsExactly(
                        "#3", "#2", "#1", "NONE", "FAILED: THIS STORAGE WAS NOT GIVEN BY ALLOCATE, OR IS FREE ALREADY");
    }

    @Test
    void aPointerStepsThroughStorage() {
        TestProgram program =
                TestProgram.of("77 T PIC X(4) VALUE 'ABCD'. 77 P POINTER.\nLINKAGE SECTION. 77 V PIC XX.", """
                SET P TO ADDRESS OF T. SET P UP BY LENGTH OF V. SET ADDRESS OF V TO P. DISPLAY V.
                """);

        assertThat(program.run()).containsExactly("CD");
        assertThat(program.diagnostics()).isEmpty();
    }

    @Test
    void aMainProgramIsGivenItsParm() {
        String source = """
                PROGRAM-ID. TRIAL. DATA DIVISION. LINKAGE SECTION.
                1 PARM. 2 N PIC %s. 2 T PIC X(9).
                PROCEDURE DIVISION USING PARM. DISPLAY N "(" T ")".
                """;

        assertThat(TestProgram.whole(source.formatted("9(4) COMP")).run("A,b")).containsExactly("0003(A,b      )");
        assertThat(TestProgram.whole(source.formatted("X(5)")).run("A"))
                .containsExactly("FAILED: TRIAL HAS A USING PHRASE, BUT WAS GIVEN NO ARGUMENTS");
    }

    @Test
    void theParmServesAsTheCommandLine() {
        assertThat(TestProgram.of("77 T PIC X(12). 77 N PIC 99.", """
                ACCEPT T FROM COMMAND-LINE. ACCEPT N FROM ARGUMENT-NUMBER. DISPLAY N T.
                PERFORM 3 TIMES ACCEPT T FROM ARGUMENT-VALUE ON EXCEPTION DISPLAY "END" NOT ON EXCEPTION DISPLAY T END-ACCEPT END-PERFORM.
                DISPLAY 2 UPON ARGUMENT-NUMBER. ACCEPT N FROM ARGUMENT-VALUE. DISPLAY N.
                ACCEPT T FROM ENVIRONMENT "HOME" ON EXCEPTION DISPLAY "UNSET" T.
                """).run("ONE   7"))
                .containsExactly("02ONE   7", "ONE", "7", "END", "07", "UNSET");
    }
}
