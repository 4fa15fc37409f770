package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import univac.cpu.Model;
import univac.system.Ending;
import univac.system.JobResult;
import univac.system.Machine;
import univac.system.Submission;

class DeckTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("examples", ".."));

    @Test
    void overtimeIsPaidAtTimeAndAHalf() {
        try (Machine machine = Machine.builder().model(Model.UNIVAC_9400).open()) {
            JobResult job = machine.run(EXAMPLES.resolve("payroll.jcl")).job("PAYROLL");
            assertEquals(Ending.NORMAL, job.ending());
            assertTrue(job.printout("REGISTR").contains("CEDAR         3.650   44.0   $167.90"));
        }
    }

    /** A teacher would do this for each pupil's deck. The low limits stop a program that loops. */
    @Test
    void aPupilsProgramDoublesItsCard() {
        String deck = """
                // JOB DOUBLE
                // COBL74LG
                /$
                       IDENTIFICATION DIVISION.
                       PROGRAM-ID. DOUBLE.
                       DATA DIVISION.
                       WORKING-STORAGE SECTION.
                       77  AMOUNT PIC 999.
                       PROCEDURE DIVISION.
                       BEGIN.
                           ACCEPT AMOUNT.
                           MULTIPLY 2 BY AMOUNT.
                           DISPLAY AMOUNT.
                           STOP RUN.
                /*
                /&
                """;
        try (Machine machine =
                Machine.builder().date(LocalDate.of(1975, 6, 2)).limits(1, 50).open()) {
            JobResult job =
                    machine.run(Submission.ofText(deck).cards(List.of("021"))).job("DOUBLE");
            assertEquals(List.of("042"), job.displayed());
        }
    }
}
