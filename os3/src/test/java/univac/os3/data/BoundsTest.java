package univac.os3.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static univac.os3.data.Program.EXTEND;
import static univac.os3.data.Program.INPUT;
import static univac.os3.data.Program.OUTPUT;

import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import univac.disks.RecordFormat;
import univac.os3.keyed.PageFile;
import univac.os3.program.Library.ModuleType;
import univac.os3.volume.DiscFile;
import univac.os3.volume.PagePool;

/** What keeps a looping program, a damaged file or a second kill from doing harm. */
class BoundsTest extends InstallationTest {
    @Test
    void aFullReelKeepsTheRecordsThatItTook() {
        Program file = site.tape("F", "T1").blocked(1);
        file.open(OUTPUT);
        List<String> taken = Program.records(10_000, 80).stream()
                .takeWhile(record -> file.write(record).equals("00"))
                .toList();

        assertCause(file, "STATUS 34", "T1: the reel is full, at its limit of 500 feet");
        assertThat(file.close()).isEqualTo("00");
        assertThat(file.unload()).hasSizeGreaterThan(9000).isEqualTo(taken);
    }

    @Test
    void aStepHasAThousandFilesOpenAndNoMore() {
        site.disc("F").load(OUTPUT, Program.records(1, 80));
        assertThat(IntStream.range(0, 1000).mapToObj(n -> site.program("F").open(INPUT)))
                .containsOnly("00");
        Program another = site.program("F");
        another.open(INPUT);

        assertCause(another, "STATUS 30", "at most 1000 files open");
    }

    @Test
    void filesShareThePagesInStorage() {
        PagePool pool = new PagePool(100);
        pool.count(300);
        assertThat(List.of(pool.isOverdrawn(100), pool.isOverdrawn(101))).containsExactly(false, true);
        pool.count(1);
        assertThat(List.of(pool.isOverdrawn(12), pool.isOverdrawn(13))).containsExactly(false, true);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFileThatIsCutForARestartOutlastsAnotherKill(boolean tape) {
        Supplier<Program> file = () -> (tape ? site.tape("F", "T1", "T2") : site.disc("F")).blocked(7);
        List<String> records = Program.records(900, 80);
        file.get().load(OUTPUT, records.subList(0, 300));
        file.get().load(EXTEND, records.subList(300, 900));
        Opening opening =
                site.data.opening(FileDescription.sequential(RecordFormat.FIXED, 80, 7), OpenMode.OUTPUT, false, false);

        assertThat(site.data.cut("F", opening, 901)).isFalse();
        assertThat(site.data.cut("F", opening, 299)).isFalse();
        assertThat(site.data.cut("F", opening, 300)).isTrue();
        site.nextRun();

        assertThat(file.get().unload()).isEqualTo(records.subList(0, 300));
    }

    @Test
    void aDirectoryWithANameThatCannotBeReadIsDamaged() {
        Assignment.Disc file = Assignment.Disc.library(Installation.PACK, "F");
        site.data.library(file).write(ModuleType.SOURCE, "A", new byte[1]);
        change(false, 8, "FF");
        site.nextRun();

        assertThatThrownBy(() -> site.data.library(file).names(ModuleType.SOURCE))
                .hasMessageContainingAll("U952", "does not lead to it");
    }

    @ParameterizedTest
    @CsvSource({
        "root, 0, 01000100000004%08X, its pages lead round in a ring",
        "root, 1, FFFF, is not part of a tree",
        "root, 1, 0000, is not part of a tree",
        "root, 3, 00090003, an entry of tree 0 has the wrong length",
        "header, 8, 7FFFFFFF, is not its header",
        "header, 34, 0000, its keys do not suit its records"
    })
    void aPageWhoseCheckIsRightMayStillBeRefused(String which, int offset, String hex, String cause) {
        Supplier<Program> keyed = () -> site.disc("F").fixed(6).key(0, 4, false);
        keyed.get().load(OUTPUT, List.of("ABCDEF"));
        change(which.equals("header"), offset, hex);

        Program file = keyed.get();
        if (file.open(INPUT).equals("00")) {
            file.next();
        }

        assertCause(file, "STATUS 30", "F on DSP001 is damaged", cause);
    }

    /** Writes in the header of F, or in the root of its first tree. The bytes may include that page's number. */
    private void change(boolean inHeader, int offset, String hex) {
        PageFile pages = new PageFile(new DiscFile(site.drives.pack(Installation.PACK), "F"));
        pages.setFormattedTracks(pages.capacity());
        int header = site.label("F").contents().anchor();
        int page = inHeader ? header : PageFile.content(pages.read(header)).getInt(32);
        byte[] bytes = pages.read(page);
        PageFile.content(bytes).put(Integer.BYTES + offset, HexFormat.of().parseHex(hex.formatted(page)));
        pages.write(page, bytes);
    }
}
