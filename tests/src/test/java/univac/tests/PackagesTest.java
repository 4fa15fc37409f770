package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Keeps each package small enough to take in at a look, and has it say what it is for. */
class PackagesTest {
    private static final int MOST_FILES = 32;
    private static final String PACKAGE_INFO = "package-info.java";

    /** docs/internals/architecture.md says why these are not divided. */
    private static final Set<String> LARGE = Set.of("univac.disks", "univac.cobol.lower");

    /** The source files of each package of the product, which may lie in several modules. */
    private final Map<String, List<String>> files = new TreeMap<>();

    @BeforeEach
    void listSources() throws IOException {
        try (Stream<Path> modules = Files.list(Path.of(".."))) {
            for (Path root : modules.map(module -> module.resolve("src/main/java"))
                    .filter(Files::isDirectory)
                    .toList()) {
                try (Stream<Path> sources = Files.walk(root)) {
                    sources.filter(file -> file.toString().endsWith(".java"))
                            .map(root::relativize)
                            .forEach(this::add);
                }
            }
        }
        assertThat(files).containsKeys("univac.codes", "univac.panel.room");
    }

    private void add(Path source) {
        String name = source.getParent().toString().replace(File.separatorChar, '.');
        files.computeIfAbsent(name, first -> new ArrayList<>())
                .add(source.getFileName().toString());
    }

    @Test
    void noPackageIsCrowded() {
        files.keySet().removeAll(LARGE);

        assertThat(files)
                .allSatisfy((name, sources) -> assertThat(sources)
                        .as(name)
                        .filteredOn(source -> !source.equals(PACKAGE_INFO))
                        .hasSizeLessThanOrEqualTo(MOST_FILES));
    }

    @Test
    void everyPackageSaysItsJob() {
        assertThat(files)
                .allSatisfy((name, sources) -> assertThat(sources).as(name).contains(PACKAGE_INFO));
    }
}
