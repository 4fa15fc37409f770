package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PayrollExampleTest {
    private static final Path DECK = Path.of("../examples/payroll.jcl");

    @TempDir
    Path folder;

    private Run run(String model) {
        return Run.command(
                        "run", DECK, "--model", model, "--out", folder.resolve("out"), "--site", folder.resolve("site"))
                .endedWith(0);
    }

    private List<String> records(String image, String name) throws IOException {
        Path text = folder.resolve(name);
        Run.command("image", "get", folder.resolve("site/volumes").resolve(image), name, text)
                .endedWith(0);
        return Files.readAllLines(text);
    }

    @Test
    void printsOneRegisterOnBothModels() {
        String register = run("90/30").file("PAYROLL/REGISTR.txt");

        // 44 hours, 4 of them at time and a half, make 46 at $3.65; the tax is 16% and the pension 5.85%.
        assertThat(register)
                .contains(
                        "1032  CEDAR         3.650   44.0   $167.90    26.86    9.82   $131.22  3,360.74",
                        "\f",
                        "PAGE  2",
                        "PLANT TOTAL");
        assertThat(run("9400").file("PAYROLL/REGISTR.txt")).isEqualTo(register);
    }

    @Test
    void updatesTheMasterAndWritesATapeThatAgreesWithTheTotal() throws IOException {
        String register = run("9400").file("PAYROLL/REGISTR.txt");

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
