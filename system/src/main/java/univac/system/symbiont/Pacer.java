package univac.system.symbiont;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import univac.devices.Device;
import univac.os3.supervisor.Speed;
import univac.os3.supervisor.Status;

/** Keeps one device at work for as long as the machine's clock allows, by the time that the device says it takes. */
final class Pacer {
    /** No command takes longer, so a device that is due later has seen the clock set back. */
    private static final Duration LONGEST_COMMAND = Duration.ofSeconds(2);

    private final Device device;

    /** When its last command ends, unless it has since stood idle. */
    private @Nullable LocalDateTime free;

    Pacer(Device device) {
        this.device = device;
    }

    /** @param command gives the device its next command, or gives false if there is none */
    void catchUp(Status machine, BooleanSupplier command) {
        LocalDateTime now = machine.clock();
        boolean paced = !machine.speed().equals(Speed.FULL);
        LocalDateTime time = free == null || free.isAfter(now.plus(LONGEST_COMMAND)) ? now : free;
        while (!machine.stopped() && !(paced && time.isAfter(now))) {
            long before = device.busyMicroseconds();
            if (!command.getAsBoolean()) {
                free = null;
                return;
            }
            time = time.plus(device.busyMicroseconds() - before, ChronoUnit.MICROS);
        }
        free = time;
    }
}
