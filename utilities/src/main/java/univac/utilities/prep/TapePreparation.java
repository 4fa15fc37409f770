package univac.utilities.prep;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import univac.codes.message.Message;
import univac.os3.program.AssignedFile;
import univac.os3.program.Severity;
import univac.os3.program.Step;
import univac.os3.program.TapeReel;
import univac.utilities.step.CardChecks;
import univac.utilities.step.RequiredFiles;

/** UTPREP00, which labels series of reels, as many at a time as it has drives. */
public final class TapePreparation {
    private static final int MOST_DRIVES = 9;

    private final Step step;
    private final List<AssignedFile> drives;
    private final Queue<SerialSeries> cards = new ArrayDeque<>();

    /** What is left of the series in hand. */
    private final Queue<String> serials = new ArrayDeque<>();

    private String owner = "";

    public TapePreparation(Step step) {
        this.step = step;
        drives = RequiredFiles.outputTapes(step, MOST_DRIVES).stream()
                .map(lfd -> RequiredFiles.file(step, lfd, AssignedFile.Device.TAPE, "UTPREP00"))
                .toList();
    }

    public Severity run() {
        CardChecks checks = new CardChecks(step, "UTPREP00");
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
            boolean goOn = isReply("C", PrepMessage.CONTINUE);
            if (!goOn) {
                serials.clear();
            }
            if (!hasMore() || (goOn && !isReply("C", PrepMessage.MOUNT))) {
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
                done.add(PrepMessage.LABELLED.line(drive.lfd(), serial, owner).strip());
            }
        }
        step.console(PrepMessage.DISMOUNT.line());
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
        return isReply("Y", PrepMessage.BLOCK_NUMBERS);
    }

    private boolean isReply(String letter, Message question) {
        return step.ask(question.line()).strip().equalsIgnoreCase(letter);
    }
}
