package univac.os3.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static univac.os3.data.Installation.PACK;
import static univac.os3.data.Program.OUTPUT;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import univac.codes.Ebcdic;
import univac.disks.FileType;
import univac.os3.data.Assignment.Disposition;
import univac.os3.data.Assignment.Space;
import univac.os3.program.Library;
import univac.os3.program.Library.ModuleType;

class DiscLibraryTest extends InstallationTest {
    @Property(tries = 8, seed = "9400")
    void aLibraryAgreesWithAMap(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Map<String, byte[]> model = new LinkedHashMap<>();
        try (Installation own = new Installation()) {
            for (int step = 0; step < 150; step++) {
                if (random.nextInt(10) == 0) {
                    own.nextRun();
                }
                String name = "M" + random.nextInt(25);
                boolean present = model.remove(name) != null;
                if (random.nextInt(4) == 0) {
                    assertThat(library(own).delete(ModuleType.OBJECT, name)).isEqualTo(present);
                } else {
                    byte[] content = new byte[random.nextInt(1 << random.nextInt(17))];
                    random.nextBytes(content);
                    library(own).write(ModuleType.OBJECT, name, content);
                    model.put(name, content);
                }
            }
            own.nextRunReadOnly();
            assertThat(library(own).names(ModuleType.OBJECT)).containsExactlyElementsOf(model.keySet());
            model.forEach((name, content) ->
                    assertThat(library(own).read(ModuleType.OBJECT, name)).contains(content));
        }
    }

    @Test
    void typesKeepNamesApart() {
        library(site).write(ModuleType.SOURCE, "PAY", new byte[] {1});
        library(site).write(ModuleType.LOAD, "PAY", new byte[] {2});
        assertThat(library(site).read(ModuleType.SOURCE, "PAY")).contains(new byte[] {1});
        assertThat(library(site).read(ModuleType.MACRO, "PAY")).isEmpty();
        assertThat(library(site).names(ModuleType.OBJECT)).isEmpty();
    }

    @Test
    void replacedModulesGiveTheirRoomBack() {
        for (int edition = 0; edition < 50; edition++) {
            library(site).write(ModuleType.LOAD, "PAY", new byte[20_000]);
        }
        assertThat(site.label("LIB").tracks()).isLessThanOrEqualTo(20);
    }

    @Test
    void aFullLibraryKeepsWhatItHad() {
        Space space = new Space(FileType.ST, true, 0, Space.Unit.CYL, 1, 0);
        Library small = site.data.library(new Assignment.Disc(PACK, "LIB", space, null, Disposition.AS_OPENED));
        small.write(ModuleType.LOAD, "PAY", new byte[100]);
        assertThatThrownBy(() -> small.write(ModuleType.LOAD, "PAY", new byte[100_000]))
                .hasMessageContainingAll("U952", "is full");
        assertThat(small.read(ModuleType.LOAD, "PAY")).contains(new byte[100]);
    }

    @Test
    void librariesAndDataFilesAreNotTakenForEachOther() {
        site.disc("DATA").load(OUTPUT, List.of("A"));
        assertThatThrownBy(() -> site.data.library("DATA").orElseThrow().write(ModuleType.LOAD, "A", new byte[1]))
                .hasMessageContaining("is not a library");
        library(site).write(ModuleType.LOAD, "A", new byte[1]);
        assertThat(site.disc("LIB").open(OUTPUT)).isEqualTo("39");
    }

    @Test
    void aDamagedPageIsNamed() throws IOException {
        library(site).write(ModuleType.SOURCE, "PAY", Ebcdic.encode("PRECIOUS"));
        damage(PACK, "PRECIOUS", "X");
        assertThatThrownBy(() -> library(site).read(ModuleType.SOURCE, "PAY"))
                .hasMessageContainingAll("U952", "LIB on DSP001, cylinder 1, head 1, record 1", "damaged");
    }

    private static Library library(Installation site) {
        return site.data.library(
                new Assignment.Disc(PACK, "LIB", Space.cylinders(FileType.ST, 1), null, Disposition.AS_OPENED));
    }
}
