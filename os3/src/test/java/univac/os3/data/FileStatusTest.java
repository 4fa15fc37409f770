package univac.os3.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static univac.os3.data.Program.CLOSE_LOCK;
import static univac.os3.data.Program.CLOSE_NO_REWIND;
import static univac.os3.data.Program.CLOSE_REEL;
import static univac.os3.data.Program.EQUAL;
import static univac.os3.data.Program.EXTEND;
import static univac.os3.data.Program.INPUT;
import static univac.os3.data.Program.I_O;
import static univac.os3.data.Program.NO_REWIND;
import static univac.os3.data.Program.OUTPUT;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The statuses that do not come from a key's value. {@link KeyedModelsTest} has those that do. */
class FileStatusTest extends InstallationTest {
    private final Program file = site.disc("MASTER").fixed(4);

    @Test
    void aFileIsAbsentUntilItIsCreated() {
        assertThat(List.of(file.open(INPUT), file.open(I_O), file.open(EXTEND))).containsOnly("35");
        assertCause(file, "U950 FILE MASTER, STATUS 35", "no program has created it");
        Program unassigned = site.program("OTHER");
        unassigned.open(OUTPUT);
        assertCause(unassigned, "STATUS 35", "// LFD OTHER");
    }

    @ParameterizedTest
    @ValueSource(ints = {I_O, EXTEND})
    void anOptionalFileReadsAsEmptyAndIsMadeForWriting(int mode) {
        file.optional();
        assertThat(List.of(file.open(INPUT), file.next(), file.next(), file.close(), file.open(mode), file.close()))
                .containsExactly("05", "10", "46", "00", "05", "00");
        assertThat(file.unload()).isEmpty();
    }

    @Test
    void aClosedFileRefusesEveryRequest() {
        assertThat(List.of(
                        file.close(),
                        file.next(),
                        file.start(EQUAL),
                        file.write("A"),
                        file.rewrite("A"),
                        file.delete()))
                .containsExactly("42", "47", "47", "48", "49", "49");
    }

    @Test
    void requestsMustSuitTheOpenMode() {
        assertThat(List.of(file.open(OUTPUT), file.open(INPUT), file.next(), file.rewrite("AAAA"), file.close()))
                .containsExactly("00", "41", "47", "49", "00");
        assertThat(List.of(file.open(INPUT), file.write("AAAA"), file.rewrite("AAAA"), file.close()))
                .containsExactly("00", "48", "49", "00");
        assertThat(List.of(file.open(I_O), file.write("AAAA"))).containsExactly("00", "48");
    }

    @Test
    void rewriteMustFollowARead() {
        file.load(OUTPUT, List.of("AAAA"));
        file.open(I_O);
        assertThat(List.of(file.rewrite("BBBB"), file.next(), file.rewrite("CCCC"), file.rewrite("DDDD")))
                .containsExactly("43", "00", "00", "43");
        assertThat(List.of(file.next(), file.rewrite("EEEE"), file.next())).containsExactly("10", "43", "46");
    }

    @Test
    void lengthsAreChecked() {
        file.variable(2, 6).open(OUTPUT);
        assertThat(Stream.of("A", "BB", "CCCCCC", "DDDDDDD").map(file::write)).containsExactly("44", "00", "00", "44");
        file.close();
        assertThat(List.of(file.open(I_O), file.next(), file.rewrite("BBB"), file.close()))
                .containsExactly("00", "00", "44", "00");
        file.variable(3, 5).open(INPUT);
        assertThat(List.of(file.next(), file.record(), file.next(), file.record()))
                .containsExactly("04", "BB", "04", "CCCCC");
    }

    @Test
    void tapePhrasesLeaveADiscFileInPlace() {
        assertThat(List.of(file.open(OUTPUT | NO_REWIND), file.write("AAAA"), file.close(CLOSE_REEL)))
                .containsExactly("07", "00", "07");
        assertThat(List.of(file.write("BBBB"), file.close(CLOSE_NO_REWIND))).containsExactly("00", "07");
        assertThat(file.unload()).containsExactly("AAAA", "BBBB");
    }

    @Test
    void aLockLastsForTheStep() {
        assertThat(List.of(file.open(OUTPUT), file.close(CLOSE_LOCK), file.open(INPUT)))
                .containsExactly("00", "00", "38");
        assertThat(site.program("MASTER").fixed(4).open(INPUT)).isEqualTo("00");
    }

    @Test
    void theLabelMustAgreeWithTheProgram() {
        file.key(0, 2, false).load(OUTPUT, List.of("AAAA"));
        assertThat(Stream.of(
                                site.program("MASTER").fixed(4),
                                site.program("MASTER").fixed(5).key(0, 2, false),
                                site.program("MASTER").fixed(4).key(1, 2, false),
                                site.program("MASTER").fixed(4).key(0, 2, false).key(2, 2, true))
                        .map(other -> other.open(INPUT)))
                .containsOnly("39");
    }

    @Test
    void onlyReadersShareAFile() {
        file.load(OUTPUT, List.of("AAAA"));
        file.open(INPUT);
        Program other = site.program("MASTER").fixed(4);
        assertThat(other.unload()).containsExactly("AAAA");
        other.open(OUTPUT);
        assertCause(other, "STATUS 37", "already open");
    }

    @Test
    void aTapeTakesNeitherKeysNorUpdates() {
        assertThat(site.tape("REEL", "T1").open(I_O)).isEqualTo("37");
        assertThat(site.tape("REEL", "T1").relative(0).open(OUTPUT)).isEqualTo("37");
    }

    @Test
    void recordNumbersMustFitTheRelativeKey() {
        file.relative(3).load(OUTPUT, List.of("AAAA", "BBBB", "CCCC"));
        assertThat(List.of(file.open(EXTEND), file.write("DDDD"), file.close())).containsExactly("00", "24", "00");
        assertThat(List.of(file.relative(2).open(INPUT), file.next(), file.next(), file.next(), file.next()))
                .containsExactly("00", "00", "00", "14", "46");
    }

    @Test
    void sequentialAccessKeepsThePrimeKeyInOrder() {
        file.key(0, 2, false).load(OUTPUT, List.of("BBBB"));
        assertThat(List.of(file.open(EXTEND), file.write("AAAA"), file.write("BBXX"), file.write("CCCC"), file.close()))
                .containsExactly("00", "21", "22", "00", "00");
        assertThat(List.of(
                        file.open(I_O), file.next(), file.rewrite("CCXX"), file.delete(), file.next(), file.delete()))
                .containsExactly("00", "00", "21", "43", "00", "00");
        file.close();
        assertThat(file.unload()).containsExactly("BBBB");
    }

    @Test
    void aWrongControlBlockCancelsTheJob() {
        assertThatThrownBy(() -> file.request(12, 0)).hasMessageContainingAll("U954", "REQUEST CANNOT BE 12");
        assertThatThrownBy(() -> file.set(32, 7).open(OUTPUT)).hasMessageContaining("ORGANIZATION CANNOT BE 7");
    }
}
