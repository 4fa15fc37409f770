package univac.cobol;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import univac.cobol.data.Assignment.Device;
import univac.os3.program.SourceCard;

class ProgramSurveyTest {
    @Test
    void itTellsEachFilesNameDeviceAndUseEvenWithACopyMemberMissing() {
        List<SourceCard> cards =
                """
                IDENTIFICATION DIVISION. PROGRAM-ID. STOCK.
                ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
                SELECT SALES ASSIGN TAPE-DAY-F. SELECT PARTS ASSIGN "PARTS" INDEXED RECORD KEY K.
                DATA DIVISION. FILE SECTION. FD SALES. 01 S PIC X. FD PARTS. 01 K PIC X.
                WORKING-STORAGE SECTION. COPY ELSEWHERE.
                PROCEDURE DIVISION. OPEN INPUT SALES I-O PARTS.
                """.lines().map(line -> new SourceCard(line, "deck", 1)).toList();

        ProgramSurvey survey = ProgramSurvey.of(cards, "COBL85");

        assertThat(survey.name()).contains("STOCK");
        assertThat(survey.files())
                .containsExactly(
                        new ProgramSurvey.File("SALES", "DAY", Device.TAPE, false, true, false),
                        new ProgramSurvey.File("PARTS", "PARTS", Device.ANY, true, true, true));
    }
}
