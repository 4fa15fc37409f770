package univac.cobol.parse;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.cobol.TestProgram;

class DescriptionCopiesTest {
    @Test
    void aTypeGivesItsItemsValuesAndConditions() {
        assertThat(TestProgram.of("""
                1 DIGIT TYPEDEF PIC 9 VALUE 7. 88 LUCKY VALUE 7.
                1 PAIR IS TYPEDEF STRONG. 5 A TYPE DIGIT. 5 B USAGE DIGIT VALUE 2.
                77 P TYPE TO PAIR. 88 BOTH VALUE "72".
                1 G. 10 Q TYPE PAIR OCCURS 2. 10 Z PIC X VALUE "Z".
                78 WIDTH VALUE LENGTH OF G.
                """, """
                MOVE 3 TO A OF Q (2). DISPLAY P " " G " " WIDTH.
                IF BOTH AND LUCKY OF A OF P AND NOT LUCKY OF B OF P DISPLAY "YES".
                """).run()).containsExactly("72 7232Z 5", "YES");
    }

    @Test
    void sameAsCopiesAnItemWithTheUsageOfItsGroup() {
        assertThat(TestProgram.of("""
                1 G COMP-3. 2 N PIC 9(5) VALUE 12. 2 H. 3 M PIC 9.
                1 K. 2 N PIC X.
                1 C SAME AS N OF G.
                1 D SAME AS G.
                """, "DISPLAY C ' ' LENGTH OF C ' ' N OF D ' ' LENGTH OF D.")
                        .run())
                .containsExactly("00012 3 00012 4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 A TYPE T.                                  | must name one description
            1 A. 2 B PIC X. 2 C SAME AS A.               | a copy of itself
            1 A. 2 B PIC X OCCURS 2. 1 C SAME AS B.      | has OCCURS
            1 A. 2 B PIC X. 1 C SAME AS A. 2 D PIC X.    | may have no others
            1 A. 2 B PIC X. 1 C. 49 D SAME AS A.         | level 49
            1 A. 2 B TYPEDEF PIC X.                      | level 01 or 77
            """)
    void refuses(String entries, String cause) {
        assertThat(TestProgram.of(entries, "STOP RUN.").diagnostics()).anyMatch(text -> text.contains(cause));
    }
}
