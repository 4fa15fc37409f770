package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What an option that names a host file may write over, and what not. */
class HostOutputsTest extends WithImages {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.aws     | a mounted image
            other.jcl | this is text
            a.jcl     | an input of the command
            copy      | the image of a reel or a disc
            """)
    void aPdfReplacesNothingElse(String name, String cause) throws IOException {
        Path reel = images.withData("a.aws", "tape");
        Files.copy(reel, folder.resolve("copy"));
        Path deck = Run.write(folder.resolve("a.jcl"), Jobs.job("A"));
        Files.copy(deck, folder.resolve("other.jcl"));
        byte[] before = Files.readAllBytes(folder.resolve(name));

        Run run = Run.command("run", deck, "--mount", reel + ",ro", "--pdf", folder.resolve(name));

        assertThat(run.endedWith(2).console()).contains(cause).doesNotContain("JC02");
        assertThat(folder.resolve(name)).hasBinaryContent(before);
    }

    @Test
    void aPdfReplacesAPdfOrGoesToStandardOutput() {
        Path deck = Run.write(folder.resolve("a.jcl"), Jobs.job("A"));
        Path pdf = Run.write(folder.resolve("print"), "%PDF-1.4 of another day");
        Run.command("run", deck, "--pdf", pdf).endedWith(0);
        assertThat(pdf.toFile().length()).isGreaterThan(1000);
        assertThat(Run.command("run", deck, "--pdf", "-").endedWith(0).output())
                .startsWith("%PDF")
                .endsWith("%%EOF\n");
    }

    @ParameterizedTest
    @CsvSource({"a.aws, tape", "a.tap, tape", "a.ckd, 8411", "a.8410, 8410"})
    void getKnowsAnImageUnderAnyName(String name, String type) throws IOException {
        Path image = images.withData(name, type);
        Path copy = Files.copy(image, folder.resolve("old.dat"));
        for (String form : new String[] {"", " --binary"}) {
            assertThat(images.run("get " + name + " DATA old.dat" + form)
                            .endedWith(2)
                            .console())
                    .contains("the image of a reel or a disc");
        }
        assertThat(Files.mismatch(image, copy)).isNegative();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            255044462d       |          | a PDF
            1f8b0800         | --binary | an archive
            c1c2c3000c       |          | binary data
            2f2f204a4f420a   | --binary | text
            """)
    void getReplacesNoFileOfAnotherKind(String content, String option, String kind) throws IOException {
        images.withData("a.aws", "tape");
        Path old = Files.write(folder.resolve("old.dat"), HexFormat.of().parseHex(content));
        Run run = images.run("get a.aws DATA old.dat" + (option == null ? "" : " " + option));
        assertThat(run.endedWith(2).console()).contains("old.dat: this is " + kind);
        assertThat(old).hasBinaryContent(HexFormat.of().parseHex(content));
        assertThat(folder.resolve(".old.dat.unfinished")).doesNotExist();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aReplacedFileKeepsItsModeAndItsLink() throws IOException {
        images.withData("a.aws", "tape");
        Path old = Run.write(folder.resolve("old.txt"), "OLD\n");
        Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link.txt"), old.getFileName());
        images.ok("get a.aws DATA link.txt");
        images.ok("get a.aws DATA raw.bin --binary");
        images.ok("get a.aws DATA raw.bin --binary");
        assertThat(link).isSymbolicLink();
        assertThat(old).hasContent(Images.TEXT);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(old)))
                .isEqualTo("rw-------");
    }

    @ParameterizedTest
    @DisabledOnOs(OS.WINDOWS)
    @ValueSource(strings = {"-", "/dev/stdout", "/dev/fd/1"})
    void standardOutputIsAStream(String name) {
        Path reel = images.withData("a.aws", "tape");
        assertThat(Run.command("image", "get", reel, "DATA", name).endedWith(0).output())
                .isEqualTo(Images.TEXT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"boot.aws", "boot.h80", "boot.ebc"})
    void aSavedProgramReplacesNothing(String name) {
        Path old = Run.write(folder.resolve(name), "OLD\n");
        Run.command("ipl", "../examples/bare-machine.asm", "--save", old).endedWith(2);
        assertThat(old).hasContent("OLD\n");
    }
}
