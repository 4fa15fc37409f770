package univac.panel.os3;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.apache.commons.lang3.StringUtils;
import univac.cpu.Psw;
import univac.os3.debug.NextInstruction;
import univac.os3.supervisor.Controls;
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

    /** The next instruction, and the line of source that it belongs to. */
    static List<String> position(Controls controls) {
        return controls.nextInstruction()
                .map(next -> List.of(
                        String.format(
                                Locale.ROOT,
                                "ADDRESS %06X   %s",
                                next.address(),
                                StringUtils.normalizeSpace(next.instruction())),
                        source(next)))
                .orElse(List.of(
                        "No program is in storage. Nothing moves until you press Run, or Step to the next program."));
    }

    private static String source(NextInstruction next) {
        return next.statement()
                .map(statement -> next.source()
                        .map(card -> StringUtils.substringBefore(statement, ',') + ": " + card.strip())
                        .orElse(statement))
                .orElse("(the program's housekeeping, or a routine of its library)");
    }
}
