package univac.cobol.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.cobol.TestProgram;

class ConditionalTextTest {
    @Test
    void onlyTheChosenBranchesAreCompiled() {
        assertThat(TestProgram.of("", """
                >>DEFINE SIZE AS 10
                >>define constant host "OS/3" *> a comment
                >>DEFINE GONE 1
                >>DEFINE GONE OFF
                >>IF GONE IS DEFINED
                    "this is no COBOL
                    >>DEFINE SIZE AS 1 OVERRIDE
                    >>IF SIZE = 10
                        DISPLAY "A"
                    >>ELSE
                        DISPLAY "B"
                    >>END-IF
                >>ELIF SIZE > 9
                    DISPLAY "C"
                    >> IF HOST NOT = 'OS/3'
                        DISPLAY "D"
                    >>ELSE
                        DISPLAY "E"
                    >>END-IF
                >>ELSE
                    DISPLAY "F"
                >>END-IF
                $IF GONE NOT DEFINED
                    DISPLAY "G"
                $END
                .
                """).run()).containsExactly("C", "E", "G");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            >>IF A DEFINED                         | an >>END-IF
            >>ELSE                                 | an open >>IF
            >>IF 1 = 1;>>ELSE;>>ELSE;>>END-IF      | an open >>IF
            >>DEFINE A                             | a name, and a literal
            >>IF P64 SET;>>END-IF                  | U9C203
            >>IF A = 1;>>END-IF                    | No >>DEFINE gives A a value
            """)
    void reports(String lines, String words) {
        assertThat(TestProgram.of("", "STOP RUN.\n" + lines.replace(';', '\n')).diagnostics())
                .singleElement()
                .asString()
                .contains(words);
    }
}
