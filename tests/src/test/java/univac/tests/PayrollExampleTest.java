package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import univac.cpu.Model;
import univac.system.JobResult;
import univac.system.Machine;

class PayrollExampleTest {
    private static final Path DECK = Path.of("../examples/payroll.jcl");

    @TempDir
    Path folder;

    private String register(Model model) {
        try (Machine machine =
                Machine.builder().model(model).site(folder.resolve("site")).open()) {
            JobResult job = machine.run(DECK).job("PAYROLL");
            assertThat(job.failure()).isEmpty();
            return job.printout("REGISTR");
        }
    }

    private List<String> records(String image, String name) throws IOException {
        Path text = folder.resolve(name);
        Run.command("image", "get", folder.resolve("site/volumes").resolve(image), name, text)
                .endedWith(0);
        return Files.readAllLines(text);
    }

    @Test
    void printsOneRegisterOnBothModels() {
        String register = register(Model.UNIVAC_9030);

        // 44 hours, 4 of them at time and a half, make 46 at $3.65; the tax is 16% and the pension 5.85%.
        assertThat(register)
                .contains(
                        "1032  CEDAR         3.650   44.0   $167.90    26.86    9.82   $131.22  3,360.74",
                        "\f",
                        "PAGE  2",
                        "PLANT TOTAL");
        assertThat(register(Model.UNIVAC_9400)).isEqualTo(register);
    }

    @Test
    void updatesTheMasterAndWritesATapeThatAgreesWithTheTotal() throws IOException {
        String register = register(Model.UNIVAC_9400);

        assertThat(records("DSP001.ckd", "PAYROLL.MASTER"))
                .hasSize(28)
                .first()
                .asString()
                .endsWith("0336074");
        long cents = records("TAP001.aws", "PAYROLL.BANK").stream()
                .mapToLong(record -> Long.parseLong(record.substring(29, 36)))
                .sum();
        assertThat(register.strip()).endsWith(String.format(Locale.ROOT, "$%,d.%02d", cents / 100, cents % 100));
    }
}
