package univac.system;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.OptionalInt;
import univac.cpu.Engine;
import univac.cpu.Model;
import univac.os3.supervisor.Limits;
import univac.os3.supervisor.Setup;
import univac.os3.supervisor.Speed;

/** A builder's choices, with the site's in place of those that were not made. */
record Settings(
        Model model,
        Engine engine,
        Limits limits,
        OptionalInt slots,
        Speed speed,
        Optional<LocalDate> date,
        Optional<LocalTime> time) {
    /** Unless told otherwise, a machine with an operator uses every slot, and one without uses just one. */
    Setup setup(boolean attended) {
        return new Setup(model, engine, limits, slots.orElse(attended ? Setup.MOST_SLOTS : 1), attended, start());
    }

    private LocalDateTime start() {
        if (date.isPresent()) {
            return date.get().atTime(time.orElse(LocalTime.MIDNIGHT));
        }
        LocalDateTime now = LocalDateTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS);
        return time.map(now::with).orElse(now);
    }
}
