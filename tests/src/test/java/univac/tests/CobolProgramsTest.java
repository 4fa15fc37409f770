package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs each program in resources/cobol on both models. Its name starts with the year of its language, and the text file
 * beside it holds what it displays and then what it prints. The texts are model-derived.
 */
class CobolProgramsTest {
    private static final Map<String, String> JPROCS = Map.of("68", "COBOLLG", "74", "COBL74LG", "85", "COBL85LG");
    private static final Path PROGRAMS = Path.of("src/test/resources/cobol");

    private static final String ASSIGNMENTS = """
            // DVC 20 // LFD REPORT
            // SET UPSI,00000001
            // DVC RES // EXT MI,C,1,CYL,2 // LBL FA // LFD FILEA
            // DVC RES // EXT MI,C,1,CYL,2 // LBL FB // LFD FILEB
            // DVC RES // EXT MI,C,1,CYL,2 // LBL FC // LFD FILEC
            """;

    @TempDir
    Path folder;

    static Stream<String[]> programs() throws IOException {
        try (Stream<Path> files = Files.list(PROGRAMS)) {
            return files
                    .map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".cob"))
                    .sorted()
                    .flatMap(name -> Stream.of(new String[] {name, "9400"}, new String[] {name, "90/30"}))
                    .toList()
                    .stream();
        }
    }

    @ParameterizedTest
    @MethodSource("programs")
    void printsWhatTheLanguageRequires(String name, String model) throws IOException {
        String deck =
                CobolJob.deck(ASSIGNMENTS, JPROCS.get(name.substring(0, 2)), Files.readString(PROGRAMS.resolve(name)));
        Run run = Run.jobs(folder, deck, "--model", model).endedWith(0);

        assertThat(textIfAny(run, "T/SYSLST.txt") + textIfAny(run, "T/REPORT.txt"))
                .isEqualTo(Files.readString(PROGRAMS.resolve(name.replace(".cob", ".txt"))));
    }

    private static String textIfAny(Run run, String name) {
        return Files.exists(run.filed().resolve(name)) ? run.file(name) : "";
    }
}
