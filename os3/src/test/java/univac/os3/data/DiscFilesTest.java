package univac.os3.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static univac.os3.data.Installation.PACK;
import static univac.os3.data.Installation.TODAY;
import static univac.os3.data.Program.EXTEND;
import static univac.os3.data.Program.INPUT;
import static univac.os3.data.Program.I_O;
import static univac.os3.data.Program.OUTPUT;
import static univac.os3.data.Program.REVERSED;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import univac.disks.DiscType;
import univac.disks.FileType;
import univac.disks.RecordFormat;
import univac.os3.data.Assignment.Disposition;
import univac.os3.data.Assignment.Space;

class DiscFilesTest extends InstallationTest {
    private final List<String> records = Program.records(700, 80);

    @Property(tries = 40, seed = "9400")
    void recordsComeBackInALaterRun(
            @ForAll DiscType type,
            @ForAll RecordFormat format,
            @ForAll @IntRange(min = 1, max = 3600) int length,
            @ForAll @IntRange(max = 50) int blocking,
            @ForAll @Size(min = 1, max = 3) List<@IntRange(max = 120) Integer> sittings,
            @ForAll long seed)
            throws IOException {
        Random random = new Random(seed);
        List<String> written = new ArrayList<>();
        try (Installation own = new Installation(type)) {
            for (int sitting = 0; sitting < sittings.size(); sitting++) {
                List<String> more = Program.records(sittings.get(sitting), length).stream()
                        .map(text -> format == RecordFormat.FIXED ? text : text.substring(random.nextInt(length)))
                        .toList();
                Program file = own.disc("MASTER").variable(1, length).set(35, format.ordinal());
                file.blocked(blocking).load(sitting == 0 ? OUTPUT : EXTEND, more);
                written.addAll(more);
                own.nextRun();
            }
            Program file = own.disc("MASTER").variable(1, length).set(35, format.ordinal());
            assertThat(file.unload()).isEqualTo(written);
            assertThat(own.label("MASTER").contents().records()).isEqualTo(written.size());
            Collections.reverse(written);
            assertThat(file.unload(INPUT | REVERSED)).isEqualTo(written);
        }
    }

    @Test
    void filesThatGrowTogetherTakeManyExtents() {
        List<String> many = Program.records(200, 3000);
        List<Program> files =
                List.of(site.disc("ONE").fixed(3000), site.disc("TWO").fixed(3000));
        files.forEach(file -> file.open(OUTPUT));
        many.forEach(record -> files.forEach(file -> file.write(record)));
        assertThat(site.data.endStep()).isEmpty();
        site.nextRun();
        assertThat(site.label("ONE").extents()).hasSizeGreaterThan(16);
        assertThat(site.disc("ONE").fixed(3000).unload()).isEqualTo(many);
        assertThat(site.disc("TWO").fixed(3000).unload()).isEqualTo(many);
    }

    @Test
    void rewriteChangesRecordsInPlace() {
        Program file = site.disc("MASTER").blocked(7);
        file.load(OUTPUT, records);
        List<String> expected = new ArrayList<>(records);
        file.open(I_O);
        for (int number = 0; number < 500; number++) {
            file.next();
            if (number % 3 == 1) {
                expected.set(number, "X".repeat(80));
                assertThat(file.rewrite("X".repeat(80))).isEqualTo("00");
            }
        }
        file.close();
        site.nextRun();
        assertThat(site.disc("MASTER").unload()).isEqualTo(expected);
    }

    @Test
    void outputEmptiesTheFileUnlessTheLfdSaysExtend() {
        site.disc("MASTER").load(OUTPUT, records);
        site.disc("MASTER").load(OUTPUT, records.subList(0, 2));
        site.disc("MASTER", 1, Disposition.EXTEND).load(OUTPUT, records.subList(2, 5));
        assertThat(site.disc("MASTER").unload()).isEqualTo(records.subList(0, 5));
        site.disc("MASTER", 1, Disposition.INIT).load(EXTEND, List.of());
        assertThat(site.disc("MASTER").unload()).isEmpty();
    }

    @Test
    void aKilledExtendLeavesTheOldRecords() {
        site.disc("MASTER").load(OUTPUT, records.subList(0, 50));
        Program file = site.disc("MASTER");
        file.open(EXTEND);
        records.forEach(file::write);
        site.nextRun();
        assertThat(site.disc("MASTER").unload()).isEqualTo(records.subList(0, 50));
    }

    @Test
    void aFullFileKeepsEveryRecordThatItTook() {
        Program file = site.disc("MASTER", 0, Disposition.AS_OPENED).blocked(1);
        file.open(OUTPUT);
        List<String> taken = records.stream()
                .takeWhile(text -> file.write(text).equals("00"))
                .toList();
        assertCause(file, "STATUS 34", "increment is 0");
        assertThat(file.close()).isEqualTo("00");
        assertThat(file.unload()).hasSize(25).isEqualTo(taken);
    }

    @Test
    void aReadOnlyPackIsNeverChanged() throws IOException {
        site.disc("MASTER").load(OUTPUT, records);
        site.nextRunReadOnly();
        byte[] before = Files.readAllBytes(site.image(PACK));
        Program file = site.disc("MASTER");
        assertThat(file.unload()).isEqualTo(records);
        assertThat(List.of(file.open(OUTPUT), file.open(I_O), file.open(EXTEND)))
                .containsOnly("37");
        assertThatThrownBy(() -> site.disc("OTHER")).hasMessageContainingAll("U951", "read-only");
        assertThatThrownBy(() -> site.data.scratch("MASTER")).hasMessageContaining("read-only");
        assertThat(Arrays.mismatch(Files.readAllBytes(site.image(PACK)), before))
                .isNegative();
    }

    @Test
    void anExpiryDateProtectsAFileFromLaterJobs() {
        Space space = Space.cylinders(FileType.SQ, 1);
        site.assign("MASTER", new Assignment.Disc(PACK, "MASTER", space, TODAY.plusDays(1), Disposition.AS_OPENED))
                .load(OUTPUT, records);
        site.nextRun();
        Program file = site.disc("MASTER");
        file.open(OUTPUT);
        assertCause(file, "STATUS 37", "1976-03-02");
        assertThatThrownBy(() -> site.data.scratch("MASTER")).hasMessageContaining("expiry date");
        assertThat(file.unload()).isEqualTo(records);
    }

    @Test
    void scratchingGivesTheSpaceBack() {
        int free = site.drives.pack(PACK).vtoc().freeTracks();
        site.disc("MASTER").load(OUTPUT, records);
        assertThat(site.data.scratch("MASTER")).isTrue();
        assertThat(site.data.scratch("MASTER")).isFalse();
        site.nextRun();
        assertThat(site.drives.pack(PACK).vtoc().freeTracks()).isEqualTo(free);
    }

    @Test
    void aMissingVolumeIsNamed() {
        assertThatThrownBy(
                        () -> site.data.assign("A", new Assignment.Disc("DSP002", "A", null, null, Disposition.INIT)))
                .hasMessage("U902 VOLUME DSP002 IS NOT MOUNTED");
    }
}
