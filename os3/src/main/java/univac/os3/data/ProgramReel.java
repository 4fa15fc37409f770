package univac.os3.data;

import static univac.os3.data.ProgramFile.guarded;
import static univac.os3.data.ProgramFile.perform;

import univac.disks.TapeItem;
import univac.os3.program.TapeReel;
import univac.os3.program.UserLabels;
import univac.os3.volume.Reel;

/**
 * A reel that one of the system's programs moves for itself.
 *
 * @param opening gives the date by which files have expired or not
 */
record ProgramReel(String lfd, Drives drives, Reel reel, boolean readOnly, Opening opening) implements TapeReel {
    @Override
    public String serial() {
        return reel.serial();
    }

    @Override
    public void rewind() {
        perform(lfd, () -> reel.leave(0, true));
    }

    @Override
    public TapeItem read() {
        return guarded(lfd, reel::readAsRecorded);
    }

    @Override
    public void backspace() {
        perform(lfd, reel::backspace);
    }

    @Override
    public boolean passMarks(int marks) {
        return guarded(lfd, () -> reel.passMarks(marks));
    }

    @Override
    public void startAfresh() {
        perform(lfd, () -> ReelProtection.requireExpired(writable(), 1, opening));
        rewind();
    }

    @Override
    public boolean write(byte[] block) {
        return guarded(lfd, () -> writable().write(block));
    }

    @Override
    public void writeMark() {
        perform(lfd, () -> writable().writeMark());
    }

    @Override
    public boolean hasUnexpiredFile() {
        return guarded(lfd, () -> {
            try {
                ReelProtection.requireExpired(reel, 1, opening);
                return false;
            } catch (FileException unexpired) {
                return true;
            }
        });
    }

    @Override
    public void relabel(String serial) {
        drives.relabel(reel, serial);
    }

    @Override
    public UserLabels userLabels() {
        return reel.userLabels();
    }

    @Override
    public void setUserLabels(UserLabels labels) {
        reel.setUserLabels(labels);
    }

    private Reel writable() {
        if (readOnly) {
            throw opening.refusal(serial() + " is read-only, and");
        }
        ReelProtection.requireWriteRing(reel);
        return reel;
    }
}
