package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * A site as the first release stored it. Never make the archive again: a change that fails here would lose users their
 * files. A new version of a format gets an archive of its own.
 */
class StoredImagesTest extends WithImages {
    @BeforeEach
    void unpack() throws IOException {
        Files.createDirectory(folder.resolve("volumes"));
        try (ZipInputStream zip =
                new ZipInputStream(Files.newInputStream(Path.of("src/test/resources/images/version-1.zip")))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                Files.copy(zip, folder.resolve(entry.getName()));
            }
        }
    }

    @Test
    void everyFileIsAsItWasWritten() throws IOException {
        for (String volume : List.of("REL042.ckd", "PACK.ckd", "CART.8410", "AWS.aws", "SIMH.tap", "KILLED.aws")) {
            images.ok("check volumes/" + volume);
        }
        String numbers = hundred("%03d"::formatted);
        for (String file : List.of(
                "PACK.ckd SLOTS",
                "PACK.ckd OTHERS",
                "CART.8410 DATA",
                "AWS.aws DATA",
                "SIMH.tap DATA",
                "KILLED.aws DATA")) {
            assertThat(images.get("volumes/" + file)).as(file).isEqualTo(numbers);
        }
        assertThat(images.get("volumes/PACK.ckd STAFF")).isEqualTo(hundred(n -> "%03d%d".formatted(n, n % 7)));
        assertThat(images.get("volumes/PACK.ckd NOTES")).isEqualTo(hundred("N"::repeat));
        assertThat(images.ok("list volumes/PACK.ckd")).anyMatch(line -> line.matches("NOTES .* 1975-06-02 1999-12-31"));
    }

    @Test
    void itsModulesRunLinkAndPrint() {
        String staff = "// DVC 50 // VOL PACK // LBL STAFF // LFD STAFF";
        String job = Jobs.job(
                "OLD",
                staff,
                "// EXEC FINDER",
                "// EXEC LNKEDT",
                Jobs.data(" LOADM AGAIN", " INCLUDE FINDER,$Y$OBJ"),
                "// EXEC LIBS",
                Jobs.data(" FIL D0=$Y$SRC", " COP.D D0,S,REMARK"));
        Run run = Run.deck(folder, job, "--site", folder).endedWith(0);
        assertThat(run.lines("OLD/SYSLST.txt")).containsExactly("003", "010");
        assertThat(run.file("OLD/PRNTR.txt")).contains("A CARD OF 1975");
        images.ok("check volumes/PACK.ckd");
    }

    private static String hundred(IntFunction<String> line) {
        return IntStream.rangeClosed(1, 100).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }
}
