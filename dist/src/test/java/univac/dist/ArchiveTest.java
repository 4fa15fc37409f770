package univac.dist;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked in a folder with a blank in its name, and used from a shell. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveTest {
    private static final String VERSION = System.getProperty("version");
    private static final String NAME = System.getProperty("archive");

    @TempDir
    static Path folder;

    private static Path home;

    @BeforeAll
    static void unpack() throws Exception {
        home = Files.createDirectory(folder.resolve("my programs")).resolve(NAME);
        Files.copy(Path.of("../target", NAME + ".tar.gz"), folder.resolve("archive.tar.gz"));
        shell("tar -xzf archive.tar.gz -C 'my programs' && ln -s \"$1/u9400\" u9400");
    }

    @Test
    void runsThePayrollExampleFromAPathWithAccentsInALocaleThatIsNotInstalled() throws Exception {
        String script = """
                deck=$(printf 'paie \\303\\251t\\303\\251.jcl')
                cp "$1/examples/payroll.jcl" "$deck"
                LC_ALL=xx_XX.UTF-8 TZ=Asia/Kathmandu U9400_JAVA_OPTIONS='-Duser.language=ar -Duser.country=EG' \\
                    ./u9400 run "$deck" --date 1975-06-02
                """;

        assertThat(shell(script)).contains("PLANT TOTAL", "$4,787.21").doesNotContainPattern("[\\u0660-\\u0669]");
    }

    @Test
    void givesItsVersion() throws Exception {
        assertThat(shell("./u9400 --version")).isEqualTo("u9400 " + VERSION + "\n");
    }

    /** Java 17 shares none of a jar's classes if its path has a blank, so this uses a copy. */
    @Test
    void keepsOneFileOfClassesInTheCacheAndJavaUsesIt() throws Exception {
        String script = """
                export U9400_CACHE=$PWD/own-cache
                cp -R "$1" plain && plain/u9400 --version && touch -t 200001010000 plain/lib/u9400.jar
                U9400_JAVA_OPTIONS=-Xlog:class+load plain/u9400 --version | grep 'univac.console.Main source'
                ls own-cache/u9400 | wc -l
                """;

        assertThat(shell(script)).contains("source: shared objects file").endsWith("1\n");
    }

    @Test
    void runsWhereNoCacheCanBeMade() throws Exception {
        assertThat(shell("U9400_CACHE=/dev/null/none ./u9400 --version && U9400_CACHE= ./u9400 --version"))
                .isEqualTo(("u9400 " + VERSION + "\n").repeat(2));
    }

    @Test
    void theStandaloneArchiveNeedsNoJava() throws Exception {
        assumeThat(home.resolve("runtime")).exists();

        assertThat(shell("JAVA_HOME=/nowhere ./u9400 run \"$1/examples/payroll.jcl\" --pdf pay.pdf"))
                .contains("PLANT TOTAL");
        assertThat(folder.resolve("pay.pdf")).isNotEmptyFile();
    }

    @Test
    void refusesAnOldJava() throws Exception {
        assumeThat(home.resolve("runtime")).doesNotExist();
        String script = """
                mkdir -p old/bin && touch old/bin/java && chmod +x old/bin/java
                echo 'JAVA_VERSION="1.8.0_402"' >old/release
                JAVA_HOME=old ./u9400 --version || echo status $?
                """;

        assertThat(shell(script)).contains("is too old; install Java 17", "status 2");
    }

    @Test
    void completesCommandsOptionsAndValuesInBash() throws Exception {
        String script = """
                eval "$(./u9400 completion)"
                tab() {
                    COMP_WORDS=(u9400 "$@") COMP_CWORD=$# COMP_LINE="u9400 $*" COMPREPLY=()
                    _complete_u9400 2>/dev/null
                    echo "${COMPREPLY[@]}"
                }
                tab cob; tab image che; tab run --mou; tab run --engine t
                """;

        assertThat(shell(script).lines()).containsExactly("cobol", "check", "--mount", "translator");
    }

    @Test
    void hasTheLicenceOfEachLibraryThatItBundles() throws IOException {
        List<String> quoted = Pattern.compile("`([^`]+)`")
                .matcher(Files.readString(home.resolve("licences/README.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertThat(quoted)
                .filteredOn(word -> word.matches(".*(/|\\.txt)"))
                .isNotEmpty()
                .allSatisfy(text ->
                        assertThat(home.resolve("licences").resolve(text)).exists());
        try (ZipFile jar = new ZipFile(home.resolve("lib/u9400.jar").toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName).map(name -> name.replace('/', '.')))
                    .filteredOn(name -> name.endsWith(".class") && !name.startsWith("univac."))
                    .isNotEmpty()
                    .allMatch(name -> quoted.stream().anyMatch(library -> name.contains(library + ".")));
        }
    }

    @Test
    void theZipHasBothLaunchers() throws IOException {
        try (ZipFile zip = new ZipFile("../target/" + NAME + ".zip")) {
            assertThat(zip.stream().map(ZipEntry::getName))
                    .contains(NAME + "/u9400", NAME + "/u9400.cmd", NAME + "/lib/u9400.jar");
        }
    }

    /** Runs a script that must succeed, with the unpacked folder as its argument, and gives all that it wrote. */
    private static String shell(String script) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder("bash", "-c", script, "bash", home.toString());
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("U9400_CACHE", folder.resolve("cache").toString());
        Process process =
                builder.directory(folder.toFile()).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
