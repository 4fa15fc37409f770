package univac.console.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import univac.console.site.Configuration.Volume;
import univac.cpu.Model;
import univac.disks.DiscType;
import univac.disks.Medium;
import univac.disks.TapeFormat;
import univac.jcl.DeviceKind;

class SiteTest {
    @Test
    void aNewSitesFileSaysWhatATemporarySiteAssumes(@TempDir Path folder) throws IOException {
        try (Site site = Site.lasting(folder)) {
            assertThat(site.configuration()).isEqualTo(Configuration.USUAL);
        }
    }

    @Test
    void aSiteServesOneRunAtATime(@TempDir Path folder) throws IOException {
        try (Site site = Site.lasting(folder)) {
            assertThatThrownBy(() -> Site.lasting(site.folder())).hasMessageContaining("another u9400 is using");
        }
        Site.lasting(folder).close();
    }

    @Test
    void valuesStayAsTheyWereTyped() {
        Configuration site = read("""
                version: 1
                model: 9400
                devices: {028: Tape}
                reels: [{serial: 000123}, {serial: no, read-only: yes, file: old.aws}]
                """);

        assertThat(site.model()).isEqualTo(Model.UNIVAC_9400);
        assertThat(site.devices()).isEqualTo(Map.of(28, DeviceKind.TAPE));
        assertThat(site.volumes())
                .endsWith(Volume.reel("000123"), new Volume("NO", new Medium.Reel(TapeFormat.AWS), "old.aws", true));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "version:\t1\rpacks:\r\t- serial: A\r\t\ttype: 8411\r\t\tfile: Bob\u2019s \u2013 1.ckd\t\r\u001A",
                "\fversion: 1\npacks:\n\t- serial: A\n\t  type: 8411\n\f\n\t  file: Bob\u2019s \u2013 1.ckd",
                "version:\u00A01\npacks:\n \u2013 serial: \u2018A\u2019\n   type: 8411\n"
                        + "   read\u2013only: no\n   file: \u201CBob\u2019s \u2013 1.ckd\u201D # old"
            })
    void theFileIsReadAsEditorsLeaveIt(String text, @TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("site.yaml"), text);
        try (Site site = Site.lasting(folder)) {
            assertThat(site.configuration().volumes())
                    .endsWith(new Volume("A", new Medium.Pack(DiscType.D8411), "Bob\u2019s \u2013 1.ckd", false));
            assertThat(site.warnings()).hasSize(text.contains("\u00A0") ? 4 : 0);
        }
    }

    @Test
    void everyFaultIsReportedWithItsLine() {
        Throwable refusal = catchThrowable(() -> read("""
                version: 1
                modle: 9400
                limits: {pages: 0}
                packs:
                  - serial: REL042
                    type: 3330
                  - type: 8411
                """));

        assertThat(refusal.getMessage().lines())
                .containsExactly(
                        "s.yaml, line 2: 'modle' is not a key here; the keys are version, model, limits, slots, devices, "
                                + "sysres, packs, reels, undo",
                        "s.yaml, line 3: pages must be a whole number from 1, not '0'",
                        "s.yaml, line 5: another volume has the serial REL042",
                        "s.yaml, line 6: type must be 8410, 8411, 8414 or 8430, not '3330'",
                        "s.yaml, line 7: serial is missing; it must be 1 to 6 letters or digits");
    }

    @Test
    void aLaterVersionIsRefused() {
        assertThatThrownBy(() -> read("version: 2\nnovelty: 1")).hasMessageEndingWith("needs a newer u9400");
    }

    @Property(seed = "9400", tries = 300)
    void anyTextIsReadOrRefusedWithALine(@ForAll("scraps") List<String> scraps) {
        Throwable refusal = catchThrowable(() -> read(String.join("", scraps)));

        assertThat(
                        refusal == null
                                ? List.<String>of()
                                : refusal.getMessage().lines().toList())
                .allMatch(line -> line.matches("s.yaml, line \\d+: .+"));
    }

    @Provide
    Arbitrary<List<String>> scraps() {
        return Arbitraries.of(
                        "version: 1\n",
                        "packs:",
                        "reels:",
                        "serial: ",
                        "file: ",
                        "A",
                        "\n",
                        "  ",
                        "- ",
                        "\t",
                        "[",
                        "]",
                        "{",
                        "}",
                        "&a ",
                        "*a",
                        "!!x ",
                        "\"",
                        "|",
                        "\0",
                        "---\n",
                        "? ")
                .list()
                .ofMaxSize(14);
    }

    @Test
    void aMountMayHaveASerialAndAProtection() {
        assertThat(Mount.parse("a.aws")).isEqualTo(new Mount(Optional.empty(), Path.of("a.aws"), false));
        assertThat(Mount.parse("t1=a=b,RO")).isEqualTo(new Mount(Optional.of("T1"), Path.of("a=b"), true));
        assertThat(Mount.parse("./x=y.aws").serial()).isEmpty();
    }

    private static Configuration read(String text) {
        return YamlFile.parse("s.yaml", text, ConfigurationReader::read);
    }
}
