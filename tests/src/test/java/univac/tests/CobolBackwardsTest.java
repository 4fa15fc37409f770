package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** READ PREVIOUS and START with LESS, in a file of the even numbers to 2000, which fills many pages. */
class CobolBackwardsTest {
    private static final String INDEXED = "INDEXED RECORD KEY K\nALTERNATE RECORD KEY TENS WITH DUPLICATES";

    @TempDir
    Path root;

    private String run(String organization, String model, String statements) {
        String source = CobolFolder.program(
                "SELECT F ASSIGN TO FA ACCESS DYNAMIC STATUS S\nORGANIZATION " + organization + ".",
                "FD F. 01 R. 02 K PIC 9(4). 02 TENS PIC 999. 02 PIC X(50).",
                "01 S PIC XX. 01 N PIC 9(4). 01 C PIC 9(4).",
                """
                OPEN OUTPUT F.
                PERFORM VARYING N FROM 2 BY 2 UNTIL N > 2000
                    MOVE N TO K COMPUTE TENS = N / 10 WRITE R END-PERFORM.
                CLOSE F. OPEN INPUT F.
                %s
                STOP RUN.
                BACK. READ F PREVIOUS AT END DISPLAY "END"
                    NOT AT END DISPLAY K "/" S.
                """.formatted(statements));
        Run run = new CobolFolder(root).with("p.cbl", source).cobol("@p.cbl --model " + model);
        return String.join(" ", run.endedWith(0).output().lines().toList());
    }

    @ParameterizedTest
    @CsvSource({"RELATIVE RELATIVE KEY N, N, 9400", "INDEXED RECORD KEY K, K, 90/30"})
    void readsBackFromWhereItStands(String organization, String key, String model) {
        assertThat(run(organization, model, """
                PERFORM BACK.
                MOVE 10 TO @. START F KEY < @. PERFORM BACK 2 TIMES.
                READ F NEXT. DISPLAY K.
                MOVE 10 TO @. START F KEY <= @. READ F NEXT. PERFORM BACK.
                MOVE 9 TO @. START F KEY > @. PERFORM BACK.
                MOVE 2 TO @. START F KEY < @ INVALID DISPLAY S.
                MOVE 9999 TO @. START F KEY NOT GREATER @.
                PERFORM UNTIL S NOT = "00" READ F PREVIOUS ADD 1 TO C
                END-PERFORM. DISPLAY C " " @ " " S.
                READ F NEXT. DISPLAY K.
                MOVE 2000 TO @. READ F. READ F NEXT. PERFORM BACK.
                """.replace("@", key)))
                .isEqualTo("END 0008/00 0006/00 0008 0008/00 0010/00 23 1001 0002 10 0002 2000/00");
    }

    @ParameterizedTest
    @CsvSource({"9400", "90/30"})
    void readsDuplicatesInTheReverseOfTheirOrder(String model) {
        assertThat(run(INDEXED, model, """
                MOVE 1 TO TENS. START F KEY <= TENS. PERFORM BACK 6 TIMES.
                """)).isEqualTo("0018/02 0016/02 0014/02 0012/02 0010/00 0008/02");
    }
}
