package univac.tests;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.Architectures.LayeredArchitecture;
import java.io.File;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import univac.codes.message.Message;
import univac.disks.Image;
import univac.disks.store.ImageStore;
import univac.os3.data.Drives;
import univac.system.messages.MessageCatalogue;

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

    private static final Set<String> JOB_MODULES = Set.of("os3", "asm", "cobol", "sortmerge", "utilities");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .withImportOption(location -> !location.contains("/univac/tests/") && !location.contains("-tests.jar"))
            .importPackages("univac");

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

    /** So the lamps, the times and the counts in the log come from what happened. */
    @Test
    void onlyDevicesReadAndWriteImagesForJobs() {
        noClasses()
                .that(describe("run jobs", type -> JOB_MODULES.contains(moduleOf(type))))
                .should()
                .accessTargetWhere(describe("read or write an image", ArchitectureTest::touchesMedia))
                .check(PRODUCT);
    }

    /** So no write goes past the locks and the undo record. */
    @Test
    void imageFormatsOpenNoHostFilesOfTheirOwn() {
        noClasses()
                .that()
                .resideInAnyPackage("univac.disks", "univac.devices")
                .and()
                .doNotHaveSimpleName("HostFile")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Files.class, FileChannel.class, RandomAccessFile.class, File.class)
                .check(PRODUCT);
    }

    @Test
    void theCatalogueHasEveryEnumOfMessages() {
        List<String> enums = PRODUCT.stream()
                .filter(type -> type.isEnum() && type.isAssignableTo(Message.class))
                .map(JavaClass::getName)
                .toList();

        assertThat(MessageCatalogue.all())
                .extracting(message -> message.getClass().getName())
                .containsAll(enums);
    }

    /** A reel's first block is read when it is mounted, before it has a drive. */
    private static boolean touchesMedia(JavaAccess<?> access) {
        boolean mounting = access.getOriginOwner().isEquivalentTo(Drives.class)
                && access.getOrigin().getName().equals("serial");
        boolean onImage = access.getTargetOwner().isAssignableTo(Image.class)
                && !access.getName().matches("control|changes|path|isReadOnly");
        return !mounting && (onImage || access.getTargetOwner().isEquivalentTo(ImageStore.class));
    }

    private static String moduleOf(JavaClass type) {
        String name = type.getPackageName();
        return name.startsWith("univac.") ? MOVED.getOrDefault(name, name.split("\\.")[1]) : "";
    }

    private static Stream<String> atOrBelow(String module) {
        return Stream.concat(Stream.of(module), BELOW.get(module).stream().flatMap(ArchitectureTest::atOrBelow));
    }
}
