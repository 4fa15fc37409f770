package univac.panel.os3;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import univac.cpu.Psw;
import univac.os3.supervisor.Controls;
import univac.os3.supervisor.Refusal;
import univac.os3.supervisor.Status;
import univac.panel.machine.Snapshot;

/** The processor's lamps and keys: two rows for the PSW, and one for each general register. */
public final class ProcessorPanel {
    public static final String RUN = "Run";
    public static final String STOP = "Stop";
    public static final String STEP = "Step";

    private static final int REGISTERS = 16;

    private ProcessorPanel() {}

    public static Snapshot.Processor of(Status status, List<String> position) {
        long psw = status.processor().map(registers -> registers.psw().bits()).orElse(0L);
        List<Snapshot.Lamps> lamps = new ArrayList<>();
        lamps.add(new Snapshot.Lamps((int) (psw >> Integer.SIZE), Integer.SIZE, true));
        lamps.add(new Snapshot.Lamps((int) psw, Integer.SIZE, true));
        status.processor()
                .map(Status.Registers::general)
                .orElse(Collections.nCopies(REGISTERS, 0))
                .forEach(value -> lamps.add(new Snapshot.Lamps(value, Integer.SIZE, false)));
        String display = status.processor()
                .map(registers -> String.format(
                        Locale.ROOT,
                        "%-8s AT %06X",
                        registers.job(),
                        registers.psw().get(Psw.Field.ADDRESS)))
                .orElse(status.jobs().isEmpty() ? "WAITING FOR WORK" : "SYSTEM AT WORK");
        return new Snapshot.Processor(
                status.stopped(),
                display,
                List.copyOf(lamps),
                List.of(
                        new Snapshot.Key(RUN, !status.stopped()),
                        new Snapshot.Key(STOP, status.stopped()),
                        new Snapshot.Key(STEP, false)),
                position);
    }

    /** The next instruction and the statement that it belongs to, as the debugger tells them. */
    static List<String> position(Controls controls, Status status) {
        if (status.processor().isEmpty()) {
            return List.of("No program is in storage. Nothing moves until you press Run.");
        }
        try {
            return controls.debug(status.processor().get().job(), "WHERE");
        } catch (Refusal noProgram) {
            return List.of("The job is between programs. Step goes on to the first instruction of its next.");
        }
    }
}
