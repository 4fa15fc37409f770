package univac.os3.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import univac.devices.SectorDrive;
import univac.disks.DiscRecord;
import univac.disks.Extent;
import univac.disks.FileLabel;
import univac.disks.ImageControl.Hold;
import univac.disks.SectorVtoc;
import univac.os3.message.SafetyMessage;
import univac.os3.volume.Cartridge;
import univac.os3.volume.Pack;

/**
 * The writing of a file over its own only copy. Its volume is held, so a crash leaves the old file. A failure puts back
 * that file's tracks and label alone, since other jobs may be writing on the same disc meanwhile.
 *
 * @param restore puts the old content back, once the new file has been closed
 * @param notice what to say when that has been done
 */
record Replacement(Hold hold, Runnable restore, String notice) {
    /** One for each volume that has something to lose. */
    static List<Replacement> begin(Drives drives, Assignment file) {
        List<Replacement> parts = new ArrayList<>();
        if (file instanceof Assignment.Tape tape) {
            tape.reels().forEach(serial -> parts.add(onReel(drives, serial)));
        } else if (file instanceof Assignment.Disc disc) {
            Optional<SectorDrive> drive = drives.sectorDrive(disc.volume());
            if (drive.isPresent()) {
                on8410(drives, new Cartridge(disc.volume(), drive.get(), false), disc.label())
                        .ifPresent(parts::add);
            } else {
                disc.volumes()
                        .forEach(serial -> onPack(drives, serial, disc.label()).ifPresent(parts::add));
            }
        }
        return parts;
    }

    private static Replacement onReel(Drives drives, String serial) {
        Hold hold = drives.image(serial).control().hold();
        Runnable restore = () -> {
            hold.restore();
            drives.reel(serial).leave(0, true);
        };
        return new Replacement(hold, restore, SafetyMessage.REEL_RESTORED.line(serial));
    }

    private static Optional<Replacement> onPack(Drives drives, String serial, String name) {
        Pack pack = drives.pack(serial);
        Optional<FileLabel> found = pack.vtoc().find(name);
        return found.map(old -> {
            DiscRecord format1 = pack.vtoc().format1(name);
            Hold hold = drives.image(serial).control().hold();
            Runnable restore = () -> {
                old.extents().forEach(hold::restore);
                pack.drive().forgetTrack();
                pack.vtoc().adopt(old, format1);
            };
            return new Replacement(hold, restore, SafetyMessage.FILE_RESTORED.line(name, serial));
        });
    }

    private static Optional<Replacement> on8410(Drives drives, Cartridge disc, String name) {
        SectorVtoc vtoc = new SectorVtoc(disc);
        return vtoc.find(name).map(old -> {
            Hold hold = drives.image(disc.serial()).control().hold();
            Runnable restore = () -> {
                old.extents().forEach(run -> hold.restore(new Extent(run.first(), run.sectors())));
                vtoc.store(old);
            };
            return new Replacement(hold, restore, SafetyMessage.FILE_RESTORED.line(name, disc.serial()));
        });
    }
}
