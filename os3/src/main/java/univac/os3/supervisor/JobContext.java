package univac.os3.supervisor;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;
import univac.os3.commit.JobVolumes;
import univac.os3.data.DataManagement;
import univac.os3.library.Libraries;
import univac.os3.message.OperatorMessage;
import univac.os3.spool.Spool;
import univac.os3.unit.StandardUnits;

/** What a job keeps from one step to the next. */
final class JobContext {
    private static final int UPSI = 11;

    final String name;
    final JobHandle machine;
    final Software software;
    final Spool spool;
    final JobLog log;
    final DataManagement data;
    final JobVolumes volumes;
    final Assignments assignments;
    final Libraries libraries;
    final Checkpoints checkpoints;

    /** Eleven bytes for the programs' own use, then UPSI. */
    final byte[] communicationRegion = new byte[UPSI + 1];

    private long daysAhead;

    JobContext(String name, JobHandle machine, Software software, Spool spool) {
        this.name = name;
        this.machine = machine;
        this.software = software;
        this.spool = spool;
        log = new JobLog(machine, spool);
        spool.onOverrun(pages -> log.mayOverrun(pages + " PAGES"));
        data = new DataManagement(machine.drives(), () -> now().toLocalDate(), new StandardUnits());
        volumes = new JobVolumes(
                machine.entry().name(),
                machine.drives(),
                machine.volumes().systemSerial(),
                machine.undoRecords(),
                data.changes());
        assignments = new Assignments(data, machine, volumes, spool, log);
        libraries = new Libraries(
                data, assignments::disc, machine.volumes().systemSerial(), software.objectModules(), software.macros());
        checkpoints = new Checkpoints(this);
    }

    /** The job's date, and the machine's time. */
    LocalDateTime now() {
        return machine.now().plusDays(daysAhead);
    }

    void setDate(LocalDate date) {
        daysAhead = ChronoUnit.DAYS.between(machine.now().toLocalDate(), date);
    }

    int upsi() {
        return communicationRegion[UPSI] & 0xFF;
    }

    void setUpsi(int mask, int bits) {
        communicationRegion[UPSI] = (byte) ((upsi() & ~mask) | bits);
    }

    void save(StateWriter out) {
        out.bytes(communicationRegion);
    }

    void restore(StateReader in) {
        System.arraycopy(in.bytes(communicationRegion.length), 0, communicationRegion, 0, communicationRegion.length);
    }

    /** Says whether the running program takes the operator's unsolicited messages. */
    void acceptMessages(boolean accepting) {
        machine.entry().acceptMessages(accepting);
    }

    Optional<String> takeMessage() {
        Optional<String> message = machine.entry().takeMessage();
        message.ifPresent(text -> log.note(OperatorMessage.UNSOLICITED_MESSAGE.line(text)));
        return message;
    }
}
