package univac.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The API runs in other people's JVMs, whose default locale may have other digits, points and capitals. */
class LocalesTest {
    private static final List<String> LOCALES = List.of("ar-EG", "de-DE", "tr-TR", "en-US");
    private static final List<String> EXAMPLES = List.of("payroll", "assembler", "sorts", "utilities", "librarian");
    private static final String FAULTY = """
            // job first
            // dvc 20 // lfd prntr
            // exec missing
            /&
            // JOB SECOND
            // DVC 50 // VOL TOOLONGNAME // LFD DISC
            /&
            // JOB THIRD
            // ASMLG
            /$
            P        START 0
                     L     16,NOWHERE
                     END
            /*
            /&
            // JOB FOURTH
            // DVC 90 // VOL SCRATCH // LFD OUTPUT1
            // EXEC DATA
            /$
             UCT
            /*
            /$
            A CARD
            /*
            /&
            """;

    @TempDir
    Path folder;

    /** A default locale holds for a whole JVM, so it is changed only in one that no other test shares. */
    @Test
    void jobsGiveTheSameBytesInEveryLocale() throws IOException, InterruptedException {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        System.getProperty("java.class.path"),
                        InEachLocale.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        String said = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(java.waitFor()).as(said).isZero();

        Path english = folder.resolve("en-US");
        List<Path> files = filesIn(english);
        assertThat(files).contains(Path.of("PAYROLL", "log.txt"), Path.of("FOURTH", "S00001.aws"));
        for (String locale : LOCALES.subList(0, LOCALES.indexOf("en-US"))) {
            Path other = folder.resolve(locale);
            assertThat(filesIn(other)).as(locale).isEqualTo(files);
            for (Path file : files) {
                if (file.toString().endsWith(".txt")) {
                    assertThat(Files.readString(other.resolve(file)))
                            .as("%s in %s", file, locale)
                            .isEqualTo(Files.readString(english.resolve(file)));
                } else {
                    assertThat(Files.mismatch(other.resolve(file), english.resolve(file)))
                            .as("where %s differs in %s", file, locale)
                            .isEqualTo(-1);
                }
            }
        }
    }

    private static List<Path> filesIn(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile)
                    .map(root::relativize)
                    .sorted()
                    .toList();
        }
    }

    /** Runs the decks once in each locale, and leaves their output in a folder of that locale's name. */
    static final class InEachLocale {
        private InEachLocale() {}

        public static void main(String[] arguments) throws IOException {
            for (String locale : LOCALES) {
                Locale.setDefault(Locale.forLanguageTag(locale));
                Submission decks = new Submission();
                EXAMPLES.forEach(name -> decks.deck(Path.of("../examples", name + ".jcl")));
                decks.deck("faulty", FAULTY);
                Path output = Path.of(arguments[0], locale);
                try (Machine machine = Machine.builder()
                        .date(LocalDate.of(1975, 6, 2))
                        .output(output)
                        .open()) {
                    List<List<Diagnostic>> found = machine.run(decks).jobs().stream()
                            .map(JobResult::diagnostics)
                            .toList();
                    Files.writeString(output.resolve("diagnostics.txt"), found.toString());
                }
            }
        }
    }
}
