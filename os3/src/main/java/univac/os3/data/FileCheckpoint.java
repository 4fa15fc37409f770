package univac.os3.data;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import univac.disks.Organization;
import univac.os3.checkpoint.NoCheckpoint;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;
import univac.os3.data.AccessMethod.Request;
import univac.os3.data.AccessMethod.Result;
import univac.os3.message.CheckpointMessage;
import univac.os3.program.StepFailure;

/**
 * One open file at a checkpoint, and at the restart. A file that is being written is closed and opened again, so that it
 * is whole on its volume whatever happens next. Of one that only grows, the checkpoint keeps the number of records; of
 * one that is updated in place, the records themselves.
 */
final class FileCheckpoint {
    private final DataManagement data;
    private final String lfd;
    private final Opening opening;
    private final boolean sequential;

    /** @param opening as the program asked for it */
    FileCheckpoint(DataManagement data, String lfd, Opening opening) {
        this.data = data;
        this.lfd = lfd;
        this.opening = opening;
        sequential = opening.file().organization() == Organization.SEQUENTIAL;
    }

    /** Gives the file with which the program goes on. */
    RecordFile take(RecordFile file, StateWriter out) {
        if ((file.method().isOnTape() && opening.noRewind()) || (data.isOnVolume(lfd) && !file.isCountable())) {
            throw new NoCheckpoint("THE PROGRAM HAS POSITIONED FILE " + lfd + " ITSELF");
        }
        if (!isWritten()) {
            out.bytes(file.cursor());
            return file;
        }
        if (opening.file().keys().stream().anyMatch(FileDescription.RecordKey::duplicates)) {
            throw new NoCheckpoint("FILE " + lfd + " IS BEING WRITTEN, AND HAS A KEY WITH DUPLICATES");
        }
        byte[] cursor = file.cursor();
        file.close();
        if (grows()) {
            long count = file.countsFromStart() ? file.count() : read(unused -> {});
            out.each(List.of(count), out::number);
            return extended(count);
        }
        out.each(() -> read(record -> out.number(record.number()).bytes(record.record())));
        out.bytes(cursor);
        return positioned(data.open(lfd, goingOn()), cursor);
    }

    /** @param open opens the file as the program did */
    RecordFile restart(StateReader in, Function<Opening, RecordFile> open) {
        if (!isWritten()) {
            return positioned(open.apply(opening), in.bytes());
        }
        if (grows()) {
            // An older checkpoint has the counts of those before it too.
            List<Long> counts = in.list(() -> in.number(0, Long.MAX_VALUE));
            in.require(!counts.isEmpty());
            long count = counts.get(counts.size() - 1);
            if (!data.cut(lfd, opening, count)) {
                throw changed();
            }
            return extended(count);
        }
        if (sequential) {
            undoUpdates(in);
        } else {
            rewrite(in);
        }
        return positioned(data.open(lfd, goingOn()), in.bytes());
    }

    private boolean isWritten() {
        return opening.mode().writes() && data.isOnVolume(lfd);
    }

    private boolean grows() {
        return sequential && !opening.mode().reads();
    }

    private Opening goingOn() {
        return opening.mode().reads() ? opening : opening.as(OpenMode.EXTEND);
    }

    private RecordFile extended(long count) {
        RecordFile file = data.open(lfd, goingOn());
        file.countFrom(count);
        return file;
    }

    /** The readers of cards are put back in their places by the supervisor. */
    private RecordFile positioned(RecordFile file, byte[] cursor) {
        if (!file.seek(cursor, sequential && data.isOnVolume(lfd))) {
            throw changed();
        }
        return file;
    }

    /** Gives the number of records. */
    private long read(Consumer<Result> taker) {
        try (RecordFile file = data.open(lfd, opening.as(OpenMode.INPUT))) {
            for (Result record = file.next(); record != null; record = file.next()) {
                taker.accept(record);
            }
            return file.count();
        }
    }

    private void rewrite(StateReader in) {
        try (RecordFile file = data.openAfresh(
                lfd, data.opening(opening.file().toBuilder().byKey(true).build(), OpenMode.OUTPUT, false, false))) {
            in.each(() -> file.write(saved(in), Motion.NONE));
        }
    }

    private void undoUpdates(StateReader in) {
        long count = in.number();
        if (read(unused -> {}) != count) {
            throw changed();
        }
        try (RecordFile file = data.open(lfd, opening)) {
            while (file.count() < count) {
                Request record = saved(in);
                if (!Arrays.equals(file.read().orElseThrow(), record.record())) {
                    file.rewrite(record);
                }
            }
        }
    }

    private static Request saved(StateReader in) {
        int number = in.integer();
        return new Request(in.bytes(), number, 0, 0);
    }

    private StepFailure changed() {
        return new StepFailure(CheckpointMessage.FILE_CHANGED, lfd);
    }
}
