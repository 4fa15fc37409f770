package univac.cobol.lower;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import univac.cobol.TestProgram;

/** Signed and edited sterling. 3,031 pence are twelve pounds, twelve shillings and sevenpence. */
class SterlingTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S99D88D77    | J21207  | A21207
            9S9D88D7     | 1K127   | 1B127
            9(2)DS88D6   | 12J27   | 12A27
            99D8D7S7     | 12B0P   | 12B0G
            99D88D7V9S9  | 121270} | 121270{
            """)
    void aSignIsPunchedOverTheDigitAfterS(String picture, String negative, String positive) {
        assertThat(TestProgram.of("77 S PIC " + picture + " DISPLAY-ST. 77 E PIC -9999.", """
                MOVE -3031 TO S. DISPLAY S. MOVE S TO E. DISPLAY E.
                IF S < 0 ADD 6062 TO S. DISPLAY S.
                SUBTRACT 99999 FROM S ON SIZE ERROR DISPLAY S.
                """)
                        .under("COBOL")
                        .run())
                .containsExactly(negative, "-3031", positive, positive);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ££,££9/D99/D99       | 3031    | (   £12/12/07)
            L(4)9:DZ9S:DZ9D      | 240     | (   £1: 0s: 0d)
            £***9BD*9BD*9.99CR   | -12.5   | (£***0 *1 *0.50CR)
            ZZ9/DZZ/DZZDB        | -13     | (  0/ 1/ 1DB)
            ZZ9/DZZ/DZZDB        | 480     | (  2/  /    )
            +ZZ9.DZ9.DZ9D.B      | -1      | (-  0. 0. 1d. )
            """)
    void anEditedItemShowsPoundsShillingsAndPence(String picture, String pence, String shown) {
        assertThat(TestProgram.of(
                                "77 E PIC " + picture + " DISPLAY-ST.", "COMPUTE E = " + pence + ". DISPLAY '(' E ')'.")
                        .under("COBOL")
                        .run())
                .containsExactly(shown);
    }

    @ParameterizedTest
    @ValueSource(strings = {"99DS8D7", "S9S9D88D7", "99D88", "9Z/D99/D99", "+9/D99/D99-"})
    void namesAPictureThatIsNotSterling(String picture) {
        assertThat(TestProgram.of("77 S PIC " + picture + " DISPLAY-ST.", "STOP RUN.")
                        .diagnostics())
                .singleElement()
                .asString()
                .startsWith("U9C301");
    }
}
