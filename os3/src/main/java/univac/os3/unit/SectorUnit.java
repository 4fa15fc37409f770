package univac.os3.unit;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import univac.disks.MediaException;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.disks.SectorLabel;
import univac.disks.SectorLabel.Identity;
import univac.disks.SectorLabel.Shape;
import univac.disks.SectorVtoc;
import univac.disks.Sectors;
import univac.os3.data.AccessMethod;
import univac.os3.data.Assignment;
import univac.os3.data.Assignment.Space;
import univac.os3.data.FileDescription;
import univac.os3.data.FileException;
import univac.os3.data.FileStatus;
import univac.os3.data.Opening;
import univac.os3.data.Unit;
import univac.os3.data.Unit.Claim;
import univac.os3.sequential.SectorBlocks;
import univac.os3.sequential.SequentialInput;
import univac.os3.sequential.SequentialOutput;
import univac.os3.volume.Cartridge;

/** The assignment of a file on an 8410. Data management opens only sequential files of fixed records there. */
final class SectorUnit implements Unit.OnCartridge {
    private final Cartridge disc;
    private final Assignment.Disc assignment;

    /** Whether this assignment has started the file afresh. The expiry date that it set does not bind it. */
    private boolean started;

    private int recordsAtOpen;

    SectorUnit(Cartridge disc, Assignment.Disc assignment) {
        this.disc = disc;
        this.assignment = assignment;
    }

    @Override
    public Cartridge disc() {
        return disc;
    }

    /** Reserves the space that was asked for, unless the file is there. A cylinder is one track. */
    void allocate() {
        Space space = assignment.space();
        if (space == null || find().isPresent()) {
            return;
        }
        Organization organization = switch (space.type()) {
            case DA -> Organization.RELATIVE;
            case IS -> Organization.INDEXED;
            default -> Organization.SEQUENTIAL;
        };
        long sectors = (long) space.amount() * (space.unit() == Space.Unit.BLK ? 1 : Sectors.PER_TRACK);
        vtoc().allocate(SectorLabel.of(assignment.label(), Identity.UNDATED, Shape.of(organization, 0, 0)), (int)
                Math.max(1, Math.min(sectors, Integer.MAX_VALUE / 2)));
    }

    @Override
    public boolean scratch(LocalDate today) {
        find().ifPresent(label -> requireExpired(label, today));
        return vtoc().scratch(assignment.label());
    }

    @Override
    public List<Claim> claims() {
        return List.of(new Claim(title(), true));
    }

    @Override
    public Optional<RecordLayout> layout() {
        return find().map(SectorLabel::shape)
                .filter(shape -> !shape.isReserved())
                .map(Shape::layout);
    }

    @Override
    public AccessMethod open(Opening opening) {
        SectorLabel label = find().orElseThrow(() -> opening.notFound(assignment.label(), disc.serial()));
        recordsAtOpen = label.records();
        if (opening.file().organization() != Organization.SEQUENTIAL) {
            throw new FileException(
                    FileStatus.NOT_ALLOWED, "only DTFDA and DTFIA reach a direct or indexed file on an 8410");
        }
        if (opening.mode().writes() && !disc.isWritable()) {
            throw opening.refusal(title() + " is read-only, and");
        }
        if (opening.startsAfresh(
                assignment.disposition(), started, !label.shape().isReserved())) {
            return output(create(label, opening));
        }
        if (label.shape().isReserved()) {
            throw new FileException(FileStatus.ABSENT, title() + " has its space, but no program has created it");
        }
        if (label.shape().organization() == Organization.INDEXED) {
            throw new FileException(FileStatus.CONFLICT, title() + " is an indexed file, which only DTFIA reaches");
        }
        opening.file().requireAgreement(label.shape().layout(), title());
        return opening.mode().reads()
                ? new SequentialInput(
                        new SectorBlocks.Input(disc, label, opening.reversed()),
                        label.shape().layout(),
                        opening.reversed())
                : output(label);
    }

    @Override
    public int recordsAtOpen() {
        return recordsAtOpen;
    }

    /** A sector may be filled in two goes, so any record can be the last. */
    @Override
    public boolean cut(Opening reading, long records) {
        open(reading).close(true);
        SectorLabel label = find().orElseThrow();
        requireExpired(label, reading.today());
        if (label.records() < records) {
            return false;
        }
        vtoc().store(label.holding((int) records));
        started = true;
        return true;
    }

    private SectorLabel create(SectorLabel old, Opening opening) {
        FileDescription file = opening.file();
        if (file.format() != RecordFormat.FIXED) {
            throw new FileException(FileStatus.NOT_ALLOWED, "an 8410 holds only records of fixed length");
        }
        int size = file.greatestLength();
        int perSector = file.layout(0, Sectors.SIZE, "a sector of an 8410").blockSize() / size;
        try {
            requireExpired(old, opening.today());
        } catch (MediaException unexpired) {
            throw new FileException(FileStatus.NOT_ALLOWED, unexpired);
        }
        SectorLabel label = vtoc().store(old.afresh(
                Identity.dated(opening.today(), null),
                Shape.of(Organization.SEQUENTIAL, size, Math.min(perSector, Shape.mostPerSector(size)))));
        started = true;
        // The expiry date is stored at CLOSE, so that a killed run can be run again.
        return label.afresh(Identity.dated(opening.today(), assignment.expires()), label.shape());
    }

    private AccessMethod output(SectorLabel label) {
        Space space = assignment.space();
        int increment = space == null ? 0 : space.increment() * Sectors.PER_TRACK;
        return new SequentialOutput(
                new SectorBlocks.Output(disc, label, increment), label.shape().layout());
    }

    private void requireExpired(SectorLabel label, LocalDate today) {
        if (!started && label.identity().protects(today)) {
            throw new MediaException(title() + " is protected by its expiry date, "
                    + label.identity().expires());
        }
    }

    private Optional<SectorLabel> find() {
        return vtoc().find(assignment.label());
    }

    private SectorVtoc vtoc() {
        return new SectorVtoc(disc);
    }

    private String title() {
        return assignment.label() + " on " + disc.serial();
    }
}
