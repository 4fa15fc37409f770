package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Keeps each package small enough to take in at a look, and has it say what it is for. */
class PackagesTest {
    private static final long MOST_FILES = 32;

    /** docs/internals/architecture.md says why these are not divided. */
    private static final Set<String> LARGE = Set.of("univac.disks", "univac.cobol.lower");

    private final Map<String, Long> files = ProductClasses.ALL.stream()
            .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
            .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()));

    @Test
    void noPackageIsCrowded() {
        assertThat(files.entrySet())
                .filteredOn(entry -> entry.getValue() > MOST_FILES && !LARGE.contains(entry.getKey()))
                .isEmpty();
    }

    @Test
    void everyPackageSaysItsJob() throws IOException {
        List<Path> sources;
        try (Stream<Path> modules = Files.list(Path.of(".."))) {
            sources = modules.map(module -> module.resolve("src/main/java")).toList();
        }

        assertThat(files.keySet())
                .filteredOn(name -> sources.stream()
                        .map(source -> source.resolve(name.replace('.', '/')).resolve("package-info.java"))
                        .noneMatch(Files::exists))
                .isEmpty();
    }
}
