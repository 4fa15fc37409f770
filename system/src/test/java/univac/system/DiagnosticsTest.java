package univac.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import org.assertj.core.groups.Tuple;
import org.junit.jupiter.api.Test;
import univac.system.Diagnostic.Severity;

class DiagnosticsTest {
    private static List<Diagnostic> diagnosticsOf(String statements) {
        try (Machine machine = Machine.open()) {
            return machine.run(Submission.ofText("// JOB TRY\n" + statements + "/&\n"))
                    .job("TRY")
                    .diagnostics();
        }
    }

    private static List<Tuple> placesOf(String statements) {
        return diagnosticsOf(statements).stream()
                .map(found ->
                        tuple(found.number(), found.severity(), found.place().orElse("")))
                .toList();
    }

    private static String cobol(String statement, String moreData) {
        return """
                // COBL85LG
                /$
                       IDENTIFICATION DIVISION. PROGRAM-ID. P.
                       DATA DIVISION. WORKING-STORAGE SECTION.
                       01 W PIC XX VALUE "ABC". 01 N REDEFINES W PIC S999 COMP-3.
                       PROCEDURE DIVISION.
                           %s
                /*
                """.formatted(statement) + moreData;
    }

    @Test
    void theCompilersHaveTheirCardsAndColumns() {
        assertThat(placesOf(cobol("MOVE 1 TO NOBODY.", "")))
                .containsExactly(
                        tuple("U9C901", Severity.WARNING, "deck:6:26"), tuple("U9C401", Severity.ERROR, "deck:8:22"));
    }

    @Test
    void aProgramsFailureHasTheLineOfItsStatementAndNoAddress() {
        Diagnostic failure = diagnosticsOf(cobol("ADD 1 TO N.", "")).get(1);

        assertThat(failure).hasToString("deck:8: fatal: DATA EXCEPTION: N HOLDS X'C1C2', WHICH IS NOT A NUMBER [U910]");
        assertThat(failure.file()).contains("deck");
        assertThat(failure.line()).hasValue(8);
        assertThat(failure.column()).isEmpty();
    }

    @Test
    void aMissingCopyMemberIsOneError() {
        assertThat(placesOf(cobol("COPY GONE. COPY GONE. MOVE 1 TO ITS-ITEM.", "")))
                .containsExactly(tuple("U9C106", Severity.ERROR, "deck:8:12"));
    }

    @Test
    void jobControlHasErrorsAndWarnings() {
        assertThat(placesOf("// EXCE SORT\n")).containsExactly(tuple("U905", Severity.FATAL, "deck:2:4"));
        assertThat(placesOf("// DVC RES // EXT SQ,C,1,ADDR,1 // LBL A // LFD A\n"))
                .containsExactly(tuple("U9J01", Severity.WARNING, "deck:2:26"));
    }

    @Test
    void theAssemblerAndTheLinkageEditorHaveTheirs() {
        assertThat(placesOf("// ASM\n/$\nP        START\n         B     NOWHERE\n         END\n/*\n"))
                .containsExactly(tuple("U9A100", Severity.ERROR, "deck:5:16"));
        assertThat(placesOf("// EXEC LNKEDT\n/$\n         INCLUDE NOTHING\n/*\n"))
                .first()
                .isEqualTo(tuple("U9L100", Severity.ERROR, "deck:4:18"));
    }

    @Test
    void aFailureWithNoCardAndAUtilitysErrorsHaveNoPlace() {
        assertThat(placesOf("// EXEC NOTHING\n")).containsExactly(tuple("U903", Severity.FATAL, ""));
        assertThat(placesOf("// EXEC LIBS\n/$\n NONSENSE\n/*\n")).containsExactly(tuple("U928", Severity.ERROR, ""));
    }
}
