package univac.cobol.lower;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.cobol.TestProgram;

/** The functions that came after 1989, and the domains of all. */
class FunctionTest {
    private static final String ENTRIES = "77 T PIC X(8) VALUE '  A B'. 77 N PIC S99 VALUE -7. 77 R PIC -(8)9.9(4).";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            TRIM (T)                                  | (A B)
            TRIM (T LEADING)                          | (A B   )
            TRIM (T, TRAILING)                        | (  A B)
            TRIM (T (7:))                             | ()
            TRIM (FUNCTION REVERSE (T)) (1:2)         | (B )
            LENGTH (FUNCTION TRIM (T))                | (3)
            STORED-CHAR-LENGTH (T)                    | (5)
            CONCATENATE ('X' FUNCTION TRIM (T) 12)    | (XA B12)
            SUBSTITUTE ('ABAB' 'AB' 'B' 'B' 'NO')     | (BB)
            SUBSTITUTE-CASE ('aXA' 'A' 'LONG')        | (LONGXLONG)
            HEX-OF (N)                                | (F0D7)
            MODULE-ID                                 | (TRIAL)
            TEST-NUMVAL (' -1.5 ')                    | (0)
            TEST-NUMVAL ('1.5 cr')                    | (0)
            TEST-NUMVAL ('1 2')                       | (3)
            TEST-NUMVAL ('+1-')                       | (3)
            TEST-NUMVAL ('1,000')                     | (2)
            TEST-NUMVAL (' . ')                       | (3)
            TEST-NUMVAL ('  ')                        | (3)
            TEST-NUMVAL-C ('- $ 1,000.')              | (0)
            TEST-DATE-YYYYMMDD (19000229)             | (3)
            TEST-DATE-YYYYMMDD (20000229)             | (0)
            TEST-DATE-YYYYMMDD (19751301)             | (2)
            TEST-DAY-YYYYDDD (1975366)                | (2)
            YEAR-TO-YYYY (26)                         | (1926)
            DATE-TO-YYYYMMDD (250102)                 | (20250102)
            DAY-TO-YYYYDDD (10004 20 2002)            | (2010004)
            SECONDS-PAST-MIDNIGHT                     | (34215)
            """)
    void gives(String call, String shown) {
        assertThat(TestProgram.of(ENTRIES, "DISPLAY '(' FUNCTION " + call + " ')'.")
                        .run())
                .containsExactly(shown);
    }

    @ParameterizedTest
    @CsvSource({
        "ABS (N), 7.0000",
        "SIGN (N), -1.0000",
        "PI, 3.1415",
        "E, 2.7182",
        "EXP (2), 7.3890",
        "EXP10 (-2), 0.0100",
        "FRACTION-PART (N / 4), -0.7500",
        "LOWEST-ALGEBRAIC (N), -99.0000",
        "NUMVAL (T (7:)), 0.0000"
    })
    void computes(String call, String number) {
        assertThat(TestProgram.of(ENTRIES, "COMPUTE R = FUNCTION " + call + ". DISPLAY FUNCTION TRIM (R).")
                        .run())
                .containsExactly(number);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            FACTORIAL (N)                 | FUNCTION FACTORIAL NEEDS AN INTEGER FROM 0 TO 50, NOT -7
            FACTORIAL (2.5)               | FUNCTION FACTORIAL NEEDS AN INTEGER FROM 0 TO 50, NOT 2.5
            ORD (FUNCTION CHAR (257))     | FUNCTION CHAR NEEDS AN INTEGER FROM 1 TO 256, NOT 257
            INTEGER-OF-DATE (19750230)    | FUNCTION INTEGER-OF-DATE NEEDS A DATE AS YYYYMMDD, FROM 1601 ON, NOT 19750230
            INTEGER-OF-DATE (1019750602)  | FUNCTION INTEGER-OF-DATE NEEDS A DATE
            INTEGER-OF-DAY (1975000)      | FUNCTION INTEGER-OF-DAY NEEDS A DATE AS YYYYDDD
            DATE-OF-INTEGER (0)           | FUNCTION DATE-OF-INTEGER NEEDS AN INTEGER FROM 1 TO 3067671, NOT 0
            DAY-OF-INTEGER (3067672)      | FUNCTION DAY-OF-INTEGER NEEDS AN INTEGER
            NUMVAL (T)                    | THE ARGUMENT OF FUNCTION NUMVAL IS NOT A NUMBER: '  A B'
            NUMVAL-C ('1$')               | THE ARGUMENT OF FUNCTION NUMVAL-C IS NOT A NUMBER
            MOD (9 (N + 7))               | FUNCTION MOD NEEDS A DIVISOR OTHER THAN ZERO
            REM (9 0)                     | FUNCTION REM NEEDS A DIVISOR OTHER THAN ZERO
            INTEGER (1 / (N + 7))         | DIVISION BY ZERO
            ANNUITY (N 1)                 | FUNCTION ANNUITY NEEDS A RATE
            ANNUITY (.1 0)                | FUNCTION ANNUITY NEEDS AN INTEGER
            PRESENT-VALUE (-1 5)          | FUNCTION PRESENT-VALUE NEEDS A RATE ABOVE -1
            RANDOM (N)                    | FUNCTION RANDOM NEEDS A SEED
            SQRT (N)                      | THE ARGUMENT IS OUTSIDE THE FUNCTION'S DOMAIN
            """)
    void anArgumentOutsideTheDomainIsASizeErrorOrFails(String call, String cause) {
        List<String> shown = TestProgram.of(ENTRIES, """
                COMPUTE R = FUNCTION %s ON SIZE ERROR DISPLAY "SIZE".
                COMPUTE R = FUNCTION %<s.
                """.formatted(call)).run();

        assertThat(shown).hasSize(2).startsWith("SIZE").last().asString().startsWith("FAILED: " + cause);
    }

    @Test
    void repositoryLetsFunctionBeLeftOutButHidesNoName() {
        assertThat(TestProgram.whole("""
                PROGRAM-ID. TRIAL.
                ENVIRONMENT DIVISION. CONFIGURATION SECTION.
                REPOSITORY. FUNCTION ALL INTRINSIC.
                DATA DIVISION. WORKING-STORAGE SECTION.
                77 MAX PIC 9 VALUE 4.
                PROCEDURE DIVISION.
                    DISPLAY MIN (MAX 9) SUM (1 2) LENGTH (TRIM (" A ")) FUNCTION MAX (1 2).
                """).run()).containsExactly("4312");
    }

    @Test
    void numvalFReadsAnExponent() {
        List<String> shown = TestProgram.of("77 N PIC -(5)9.999.", """
                COMPUTE N = FUNCTION NUMVAL-F (" -1.25E+3 "). DISPLAY N.
                COMPUTE N = FUNCTION NUMVAL-F ("3 e -3"). DISPLAY N.
                COMPUTE N = FUNCTION NUMVAL-F ("7.5"). DISPLAY N.
                COMPUTE N = FUNCTION NUMVAL-F ("1EX") ON SIZE ERROR DISPLAY "NO".
                """).run();

        assertThat(shown).map(String::strip).containsExactly("-1250.000", "0.003", "7.500", "NO");
    }
}
