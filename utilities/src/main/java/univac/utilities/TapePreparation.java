package univac.utilities;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import univac.os3.program.AssignedFile;
import univac.os3.program.Severity;
import univac.os3.program.Step;
import univac.os3.program.TapeReel;

/** UTPREP00, which labels series of reels, as many at a time as it has drives. */
final class TapePreparation {
    private static final int MOST_DRIVES = 9;

    private final Step step;
    private final List<AssignedFile> drives;
    private final Queue<SerialSeries> cards = new ArrayDeque<>();

    /** What is left of the series in hand. */
    private final Queue<String> serials = new ArrayDeque<>();

    private String owner = "";

    TapePreparation(Step step) {
        this.step = step;
        drives = Assigned.outputTapes(step, MOST_DRIVES, "U975 UTPREP00");
    }

    Severity run() {
        Checks checks = new Checks(step, "UTPREP00");
        checks.noData();
        checks.parameters(text -> cards.add(SerialSeries.parse(text)));
        if (checks.failed()) {
            return Severity.SERIOUS;
        }
        if (cards.isEmpty()) {
            cards.add(SerialSeries.parse(""));
        }
        boolean numbered = asksForNumbers();
        for (int round = 0; ; round++) {
            labelMounted(round, numbered);
            boolean goOn = isReply("C", "UP02 REPLY (C) CONTINUE");
            if (!goOn) {
                serials.clear();
            }
            if (!hasMore()
                    || (goOn && !isReply("C", "UP03 MOUNT BLANK TAPES ON ALL AVAILABLE UNITS. REPLY (C) CONTINUE"))) {
                return Severity.NONE;
            }
            numbered = goOn ? numbered : asksForNumbers();
        }
    }

    /** A drive takes the reels that its VOL names, one in each round, and then whichever the operator has to hand. */
    private void labelMounted(int round, boolean numbered) {
        List<String> done = new ArrayList<>();
        for (AssignedFile drive : drives) {
            if (hasMore()) {
                TapeReel reel = round < drive.volumes().size() ? drive.reels().get(round) : drive.mountAnother();
                String serial = nextSerial();
                new ScratchLabels(serial, owner, step.now().toLocalDate(), numbered).write(reel);
                done.add("UP02 %s = VOL. SER. NO. %-6s = %s"
                        .formatted(drive.lfd(), serial, owner)
                        .strip());
            }
        }
        step.console("UP02 DISMOUNT TAPES.");
        done.forEach(step::console);
    }

    private boolean hasMore() {
        return !serials.isEmpty() || !cards.isEmpty();
    }

    private String nextSerial() {
        if (serials.isEmpty()) {
            SerialSeries series = cards.remove();
            serials.addAll(series.serials());
            owner = series.owner();
        }
        return serials.remove();
    }

    private boolean asksForNumbers() {
        return isReply("Y", "UP01 BLOCK NUMBER REPLY (Y,N).");
    }

    private boolean isReply(String letter, String question) {
        return step.ask(question).strip().equalsIgnoreCase(letter);
    }
}
