package univac.os3.supervisor;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import univac.cpu.Processor;
import univac.devices.CardReader;
import univac.devices.Console;
import univac.os3.data.Drives;
import univac.os3.program.StepFailure;

/** The hardware that the jobs of a run share, and its clock. */
record Machine(
        Processor processor,
        Drives drives,
        VolumeStore volumes,
        CardReader reader,
        Console console,
        Operator operator,
        LocalDateTime switchedOn) {

    static Machine of(Processor processor, VolumeStore volumes, Operator operator, LocalDateTime switchedOn) {
        return new Machine(
                processor,
                new Drives(serial -> volumes.find(serial).map(VolumeStore.Volume::image)),
                volumes,
                new CardReader(),
                new Console(operator::read, operator::reply),
                operator,
                switchedOn);
    }

    void obeyCancel() {
        if (operator.hasCancelled()) {
            throw new StepFailure("U929 THE OPERATOR HAS CANCELLED THE JOB");
        }
    }

    /** A program waits for the drives and the reader, but not for the spool or the typewriter. */
    LocalDateTime now() {
        long microseconds = processor.microseconds() + drives.busyMicroseconds() + reader.busyMicroseconds();
        return switchedOn.plus(microseconds, ChronoUnit.MICROS);
    }
}
