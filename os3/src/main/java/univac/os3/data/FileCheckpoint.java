package univac.os3.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import univac.disks.Organization;
import univac.os3.checkpoint.NoCheckpoint;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;
import univac.os3.data.AccessMethod.Request;
import univac.os3.data.AccessMethod.Result;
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
            List<Long> breaks = new ArrayList<>(file.breaks());
            breaks.add(breaks.isEmpty() ? read(Long.MAX_VALUE, unused -> {}) : file.count());
            out.each(breaks, out::number);
            return extended(breaks);
        }
        List<Result> records = new ArrayList<>();
        read(Long.MAX_VALUE, records::add);
        out.each(records, record -> out.number(record.number()).bytes(record.record()));
        out.bytes(cursor);
        return positioned(data.open(lfd, goingOn()), cursor);
    }

    /** @param open opens the file as the program did */
    RecordFile restart(StateReader in, Function<Opening, RecordFile> open) {
        if (!isWritten()) {
            return positioned(open.apply(opening), in.bytes());
        }
        List<Result> records = new ArrayList<>();
        if (grows()) {
            List<Long> breaks = in.list(in::number);
            long count = breaks.get(breaks.size() - 1);
            if (read(count, records::add) < count) {
                throw changed();
            }
            rewrite(records, Set.copyOf(breaks));
            return extended(breaks);
        }
        in.each(() -> {
            int number = in.integer();
            records.add(new Result(FileStatus.SUCCESS, in.bytes(), number));
        });
        if (sequential) {
            undoUpdates(records);
        } else {
            rewrite(records, Set.of());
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

    private RecordFile extended(List<Long> breaks) {
        RecordFile file = data.open(lfd, goingOn());
        file.countFrom(breaks);
        return file;
    }

    /** The readers of cards are put back in their places by the supervisor. */
    private RecordFile positioned(RecordFile file, byte[] cursor) {
        if (!file.seek(cursor, sequential && data.isOnVolume(lfd))) {
            throw changed();
        }
        return file;
    }

    private long read(long most, Consumer<Result> taker) {
        long count = 0;
        try (RecordFile file = data.open(lfd, opening.as(OpenMode.INPUT))) {
            for (Result record = most == 0 ? null : file.next(); record != null; ) {
                taker.accept(record);
                record = ++count < most ? file.next() : null;
            }
        }
        return count;
    }

    /** Blocks end where they did before, so that the volume comes out the same. */
    private void rewrite(List<Result> records, Set<Long> breaks) {
        Opening output = opening.as(OpenMode.OUTPUT);
        try (RecordFile file = data.openAfresh(
                lfd,
                sequential ? output : data.opening(opening.file().withAccessByKey(), OpenMode.OUTPUT, false, false))) {
            for (Result record : records) {
                file.write(new Request(record.record(), record.number(), 0, 0), Motion.NONE);
                if (breaks.contains(file.count())) {
                    file.endBlock();
                }
            }
        }
    }

    private void undoUpdates(List<Result> records) {
        if (read(Long.MAX_VALUE, unused -> {}) != records.size()) {
            throw changed();
        }
        try (RecordFile file = data.open(lfd, opening)) {
            for (Result record : records) {
                if (!Arrays.equals(file.read().orElseThrow(), record.record())) {
                    file.rewrite(Request.of(record.record()));
                }
            }
        }
    }

    private StepFailure changed() {
        return new StepFailure("U9K12 FILE " + lfd + " NO LONGER HAS THE RECORDS THAT IT HAD AT THE CHECKPOINT");
    }
}
