package univac.os3.unit;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import univac.devices.CardReader;
import univac.disks.FileLabel.Contents;
import univac.disks.MediaException;
import univac.os3.data.Assignment;
import univac.os3.data.Drives;
import univac.os3.data.Unit;
import univac.os3.data.UnitFactory;
import univac.os3.keyed.TreeStore;
import univac.os3.volume.Cartridge;
import univac.os3.volume.DiscFile;

/** The units of the devices that this system has. */
public final class StandardUnits implements UnitFactory {
    @Override
    public Unit assign(Drives drives, String lfd, Assignment assignment, LocalDate today) {
        if (assignment instanceof Assignment.Disc disc) {
            Optional<SectorUnit> on8410 = sectorUnit(drives, disc);
            on8410.ifPresent(SectorUnit::allocate);
            return on8410.isPresent() ? on8410.get() : allocated(drives, disc, today);
        }
        if (assignment instanceof Assignment.Tape tape) {
            if (tape.reels().stream().distinct().count() < tape.reels().size()) {
                throw new MediaException("VOL names a reel twice");
            }
            return new TapeUnit(lfd, tape.reels().stream().map(drives::reel).toList(), tape);
        }
        if (assignment instanceof Assignment.Punch punch) {
            return new PunchUnit(punch.device());
        }
        return new PrinterUnit(((Assignment.Printer) assignment).device());
    }

    @Override
    public Unit cards(@Nullable CardReader reader, CardReader embedded, BooleanSupplier endsSet) {
        return new CardUnit(reader, embedded, endsSet);
    }

    @Override
    public Unit disc(Drives drives, Assignment.Disc file) {
        return sectorUnit(drives, file).map(Unit.class::cast).orElseGet(() -> new DiscUnit(drives, file));
    }

    @Override
    public Unit.OnPack allocated(Drives drives, Assignment.Disc file, LocalDate today) {
        DiscUnit unit = new DiscUnit(drives, file);
        unit.allocate(today);
        return unit;
    }

    @Override
    public void verifyPages(DiscFile file, Contents contents) {
        TreeStore.open(file, contents).verify();
    }

    private static Optional<SectorUnit> sectorUnit(Drives drives, Assignment.Disc file) {
        boolean readOnly = file.disposition() == Assignment.Disposition.READ_ONLY;
        return drives.sectorDrive(file.volume())
                .map(drive -> new SectorUnit(new Cartridge(file.volume(), drive, readOnly), file));
    }
}
