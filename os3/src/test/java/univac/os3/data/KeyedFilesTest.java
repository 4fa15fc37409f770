package univac.os3.data;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.os3.data.Program.INPUT;
import static univac.os3.data.Program.I_O;
import static univac.os3.data.Program.NOT_LESS;
import static univac.os3.data.Program.OUTPUT;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import univac.disks.DiscType;

class KeyedFilesTest extends InstallationTest {
    @Test
    void aKeyedReadTakesLogarithmicallyManyDiscCommands() throws IOException {
        assertThat(mostCommandsForARead(200)).isEqualTo(2);
        assertThat(mostCommandsForARead(20_000)).isEqualTo(3);
        assertThat(mostCommandsForARead(200_000)).isEqualTo(3);
    }

    @Test
    void aKilledUpdateLeavesTheFileAsItWasLastClosed() {
        List<String> records = Program.records(300, 200);
        master(site).fixed(200).load(OUTPUT, records);
        Program file = master(site).fixed(200);
        file.open(I_O);
        records.forEach(record -> file.with(record).delete());
        Program.records(9000, 200).forEach(file::write);
        site.nextRun();
        assertThat(master(site).fixed(200).unload()).isEqualTo(records);
    }

    @Test
    void aFullPackKeepsEveryRecordThatWasTaken() {
        Program file = master(site).fixed(900);
        file.open(OUTPUT);
        List<String> taken = Program.records(9000, 900).stream()
                .takeWhile(record -> file.write(record).equals("00"))
                .toList();
        assertCause(file, "STATUS 24", "DSP001 is full");
        assertThat(file.close()).isEqualTo("00");
        site.nextRun();
        assertThat(master(site).fixed(900).unload()).hasSizeGreaterThan(5800).isEqualTo(taken);
    }

    @Test
    void aFileThatFillsMostOfItsPackCanBeRewrittenWhole() {
        List<String> records = Program.records(5000, 900);
        Program file = master(site).fixed(900);
        file.load(OUTPUT, records);
        List<String> changed =
                records.stream().map(record -> record.substring(0, 899) + "X").toList();
        file.open(I_O);
        assertThat(changed.stream().map(file::rewrite)).containsOnly("00");
        file.close();
        assertThat(file.unload()).isEqualTo(changed);
    }

    @Test
    void keysThatAProgramLeavesOutAreKeptUp() {
        master(site).fixed(8).key(6, 2, true).load(OUTPUT, List.of("000001ZZ"));
        master(site).fixed(8).load(I_O, List.of("000002AA"));
        Program file = master(site).fixed(8).key(6, 2, true);
        file.open(INPUT);
        file.with("      AA").by(1, 2).start(NOT_LESS);
        assertThat(file.rest()).containsExactly("000002AA", "000001ZZ");
    }

    /** The channel programs that a READ needs when none of the file is in storage. */
    private static long mostCommandsForARead(int count) throws IOException {
        try (Installation own = new Installation(DiscType.D8430)) {
            List<String> records = Program.records(count, 80);
            master(own).load(OUTPUT, records);
            own.nextRun();
            Program file = master(own);
            long most = 0;
            for (int number = 0; number < count; number += count / 50) {
                file.open(INPUT);
                long before = own.drives.operations();
                assertThat(file.with(records.get(number).substring(0, 6)).read())
                        .isEqualTo("00");
                most = Math.max(most, own.drives.operations() - before);
                assertThat(file.record()).isEqualTo(records.get(number));
                file.close();
            }
            return most;
        }
    }

    private static Program master(Installation site) {
        return site.disc("MASTER").key(0, 6, false).dynamic();
    }
}
