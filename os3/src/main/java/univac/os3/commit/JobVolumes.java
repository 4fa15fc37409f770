package univac.os3.commit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import univac.codes.text.Shell;
import univac.disks.Image;
import univac.disks.ImageControl;
import univac.disks.MediaException;
import univac.disks.TapeImage;
import univac.disks.store.MountMode;
import univac.os3.data.Drives;
import univac.os3.data.FileChanges;
import univac.os3.message.MountMessage;
import univac.os3.message.SafetyMessage;
import univac.os3.program.StepFailure;

/** The images that one job has had. It commits them as the job goes, and says what a job that fails has done to them. */
public final class JobVolumes {
    private final String job;
    private final Drives drives;
    private final String systemSerial;
    private final UndoRecords undoRecords;
    private final FileChanges files;
    private final Map<String, Image> images = new LinkedHashMap<>();

    /** Each volume's count of writes when a step last began or ended. */
    private final Map<String, Long> writesSeen = new HashMap<>();

    /** The volumes that a program has written by tracks, sectors or blocks, with no file open. */
    private final Set<String> writtenDirectly = new HashSet<>();

    /** The volumes whose failure has been told. */
    private final Set<String> refused = new HashSet<>();

    public JobVolumes(String job, Drives drives, String systemSerial, UndoRecords undoRecords, FileChanges files) {
        this.job = job;
        this.drives = drives;
        this.systemSerial = systemSerial;
        this.undoRecords = undoRecords;
        this.files = files;
    }

    public void use(String serial) {
        if (!images.containsKey(serial)) {
            Image image = drives.image(serial);
            images.put(serial, image);
            writesSeen.put(serial, writes(image));
            undoRecords.enter(this, job, image);
        }
    }

    public void beginStep() {
        noteWrites(false);
        files.beginStep();
    }

    public void endStep() {
        noteWrites(true);
    }

    /** Makes what has been written outlast a kill. Throws {@link StepFailure} if the host refuses it. */
    public void commit() {
        forEach(image -> image.control().commit());
    }

    /** Whether a sort of another job holds one of the volumes, so that nothing written there can count yet. */
    public boolean isAnyHeld() {
        return images.values().stream().anyMatch(image -> image.control().isHeld());
    }

    /** Makes what has been written outlast a power cut. */
    public void force() {
        forEach(image -> image.control().force());
    }

    public void endJob() {
        noteWrites(false);
        forEach(image -> undoRecords.leave(this, job, image));
    }

    /** What the person should know of the volumes now that the job has ended. */
    public List<String> notices(boolean failed) {
        List<String> lines = new ArrayList<>();
        images.forEach((serial, image) -> {
            ImageControl control = image.control();
            lines.addAll(control.reading().takeWarnings());
            List<String> changes = failed && control.mode().isRecorded() ? changes(serial) : List.of();
            if (!control.hasFailed()) {
                lines.addAll(changes);
            }
            if (control.wroteWithoutRecord()) {
                lines.add(SafetyMessage.NO_PLACE_FOR_UNDO.line(serial, image.path()));
            } else if (!changes.isEmpty() && control.mode() == MountMode.UNDOABLE) {
                SafetyMessage undo = undoRecords.isAttended() ? SafetyMessage.UNDO_JOB : SafetyMessage.UNDO_RUN;
                lines.add(undo.line(serial, Shell.word(image.path())));
            } else if (!changes.isEmpty()) {
                lines.add(SafetyMessage.NO_UNDO.line(serial));
            }
        });
        return lines;
    }

    /** A line for each piece of damage that was passed over on a volume which is being salvaged. */
    public List<String> takeDamage() {
        List<String> lines = new ArrayList<>();
        images.forEach((serial, image) -> image.control()
                .reading()
                .takeDamage()
                .forEach(cause -> lines.add(MountMessage.DAMAGE_PASSED.line(serial, cause))));
        return lines;
    }

    /** Between steps, job control may write over a reel, but on a disc it only allocates and scratches. */
    private void noteWrites(boolean inStep) {
        images.forEach((serial, image) -> {
            boolean written = writes(image) > Objects.requireNonNull(writesSeen.put(serial, writes(image)));
            boolean explained =
                    inStep ? files.hasOpenedOn(serial) || serial.equals(systemSerial) : !(image instanceof TapeImage);
            if (written && !explained) {
                writtenDirectly.add(serial);
            }
        });
    }

    private List<String> changes(String serial) {
        List<String> changes = files.notices(serial);
        return changes.isEmpty() && writtenDirectly.contains(serial)
                ? List.of(SafetyMessage.VOLUME_CHANGED.line(serial))
                : changes;
    }

    /** Does something to every image, and then fails for the first that the host has newly refused. */
    private void forEach(Consumer<Image> work) {
        List<StepFailure> failures = new ArrayList<>();
        images.forEach((serial, image) -> {
            try {
                work.accept(image);
            } catch (MediaException fault) {
                if (refused.add(serial)) {
                    failures.add(new StepFailure(SafetyMessage.NOT_STORED, serial, fault.getMessage()));
                }
            }
        });
        if (!failures.isEmpty()) {
            throw failures.get(0);
        }
    }

    /** On a reel, writing after the last file destroys nothing. */
    private static long writes(Image image) {
        return image instanceof TapeImage ? image.control().overwrites() : image.changes();
    }
}
