package univac.console.image;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Command;
import univac.console.process.CommandFailure;
import univac.console.process.ExitStatus;
import univac.disks.MediaException;
import univac.disks.store.Host;
import univac.disks.store.UndoHistory;

/** Takes back the last command that wrote an image. */
@Command(
        name = "undo",
        description = "Puts an image back, byte for byte, as it was before the last command that wrote it."
                + " Undo again to go further back. An undo cannot itself be undone.",
        footer = "%nExample: u9400 image undo pay.ckd")
final class ImageUndo extends ImageCommand.OnImage {
    @Override
    int perform() {
        UndoHistory.Change undone;
        try {
            undone = new UndoHistory(Host.LOCAL, image).undo();
        } catch (IOException refused) {
            throw new CommandFailure(Volume.plain(image + ": " + MediaException.causeOf(refused)));
        }
        print(List.of("%s: it is now as it was before %s, at %s"
                .formatted(image, undone.writer(), ImageHistory.time(undone))));
        return ExitStatus.SUCCEEDED;
    }
}
