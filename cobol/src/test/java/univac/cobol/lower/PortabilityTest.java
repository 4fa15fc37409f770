package univac.cobol.lower;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.cobol.TestProgram;

class PortabilityTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            77 N PIC 9V9.                                  | DISPLAY N.                       | U9C914
            1 T. 2 E PIC X OCCURS 2 INDEXED BY I.          | DISPLAY I.                       | U9C920
            77 P POINTER.                                  | DISPLAY P.                       | U9C920
            77 N PIC 9.                                    | DISPLAY FUNCTION MOD (N 2).      | U9C920
            1 G. 2 N PIC S9.                               | DISPLAY G.                       | U9C920
            77 N PIC V9.                                   | COMPUTE N = FUNCTION RANDOM.     | U9C921
            1 T PIC XX. 1 N REDEFINES T PIC 9(4) COMP.     | ADD 1 TO N.                      | U9C922
            1 G. 2 N PIC 9(4) COMP. 2 T REDEFINES N PIC XX. | DISPLAY T.                      | U9C922
            """)
    void warnsOnceUnlessAskedNotTo(String entries, String statement, String number) {
        TestProgram program = TestProgram.of(entries, statement + "\n" + statement);

        assertThat(program.diagnostics()).singleElement().asString().startsWith(number + " 6");
        assertThat(program.with("PORTWN=NO").diagnostics()).isEmpty();
        assertThat(program.under("COBL74").diagnostics()).isEmpty();
        assertThat(program.under("COBL74").with("PORTWN=YES").diagnostics()).hasSize(1);
    }

    @Test
    void saysNothingOfWhatAllCompilersAgreeOn() {
        assertThat(TestProgram.of(
                                "1 T PIC X(4). 1 G REDEFINES T. 2 N PIC 99 COMP. 2 C PIC XX. 77 U PIC 9.",
                                "ADD 1 TO N. DISPLAY U C LENGTH OF T FUNCTION UPPER-CASE (C).")
                        .diagnostics())
                .isEmpty();
    }
}
