package univac.console.image;

import java.io.IOException;
import java.time.ZoneId;
import java.util.List;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import univac.codes.text.Plural;
import univac.console.image.Table.Row;
import univac.console.process.CommandFailure;
import univac.console.process.ExitStatus;
import univac.disks.MediaException;
import univac.disks.store.Host;
import univac.disks.store.UndoHistory;
import univac.disks.store.UndoHistory.Change;

/** Lists what {@link ImageUndo} can take back. */
@Command(
        name = "history",
        description = "Lists the last commands that wrote an image, in the order in which undo takes them back.")
final class ImageHistory extends ImageCommand.OnImage {
    @Override
    int perform() {
        List<Change> changes;
        try {
            changes = new UndoHistory(Host.LOCAL, image).changes();
        } catch (IOException refused) {
            throw new CommandFailure(image + ": " + MediaException.causeOf(refused));
        }
        Table<Integer> table = new Table<>(
                "UNDO TIME BYTES WRITER",
                IntStream.range(0, changes.size()).boxed().toList(),
                index -> row(index + 1, changes.get(index)));
        print(table.lines(image + ": " + Plural.count(changes.size(), "change") + " on record"));
        return ExitStatus.SUCCEEDED;
    }

    static String time(Change change) {
        return "%tF %<tT".formatted(change.time().atZone(ZoneId.systemDefault()));
    }

    private static Row row(int number, Change change) {
        return Row.of(
                number,
                time(change),
                change.bytes(),
                change.writer()
                        + (change.finished() ? "" : " (did not finish)")
                        + (change.undoable()
                                ? ""
                                : " (cannot be undone: another program has changed the image since)"));
    }
}
