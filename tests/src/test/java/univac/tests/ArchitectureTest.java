package univac.tests;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** What lies directly below each module. */
    private static final Map<String, List<String>> BELOW = Map.ofEntries(
            Map.entry("codes", List.of()),
            Map.entry("cpu", List.of("codes")),
            Map.entry("disks", List.of("codes")),
            Map.entry("devices", List.of("cpu", "disks")),
            Map.entry("jcl", List.of("codes")),
            Map.entry("os3", List.of("jcl", "devices")),
            Map.entry("asm", List.of("os3")),
            Map.entry("sortmerge", List.of("os3")),
            Map.entry("utilities", List.of("os3")),
            Map.entry("cobol", List.of("asm")),
            Map.entry("u9300", List.of("asm")),
            Map.entry("system", List.of("cobol", "sortmerge", "utilities")),
            Map.entry("console", List.of("system", "u9300")),
            Map.entry("panel", List.of("console")));

    /** Packages that keep the names under which they were released, and the modules that now hold them. */
    private static final Map<String, String> MOVED =
            Map.of("univac.console.site", "system", "univac.console.panel", "panel");

    private static final JavaClasses PRODUCT = ProductClasses.ALL;

    @Test
    void dependenciesPointDown() {
        LayeredArchitecture architecture = layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture();
        for (String module : BELOW.keySet()) {
            architecture = architecture
                    .optionalLayer(module)
                    .definedBy(describe(module, type -> moduleOf(type).equals(module)));
        }
        for (String module : BELOW.keySet()) {
            architecture = architecture
                    .whereLayer(module)
                    .mayOnlyAccessLayers(atOrBelow(module).distinct().toArray(String[]::new));
        }
        architecture.check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("univac.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    private static String moduleOf(JavaClass type) {
        String name = type.getPackageName();
        return name.startsWith("univac.") ? MOVED.getOrDefault(name, name.split("\\.")[1]) : "";
    }

    private static Stream<String> atOrBelow(String module) {
        return Stream.concat(Stream.of(module), BELOW.get(module).stream().flatMap(ArchitectureTest::atOrBelow));
    }
}
