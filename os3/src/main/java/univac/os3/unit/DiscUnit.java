package univac.os3.unit;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.disks.DiscType;
import univac.disks.Expiry;
import univac.disks.FileLabel;
import univac.disks.FileLabel.Contents;
import univac.disks.FileType;
import univac.disks.MediaException;
import univac.disks.Organization;
import univac.disks.Reading;
import univac.disks.RecordLayout;
import univac.disks.Vtoc;
import univac.os3.data.AccessMethod;
import univac.os3.data.Assignment;
import univac.os3.data.Assignment.Disposition;
import univac.os3.data.Assignment.Space;
import univac.os3.data.Drives;
import univac.os3.data.FileDescription;
import univac.os3.data.FileException;
import univac.os3.data.FileStatus;
import univac.os3.data.KeyTable;
import univac.os3.data.Opening;
import univac.os3.data.Unit;
import univac.os3.data.Unit.Claim;
import univac.os3.keyed.DiscLibrary;
import univac.os3.keyed.IndexedFile;
import univac.os3.keyed.PageFile;
import univac.os3.keyed.RelativeFile;
import univac.os3.keyed.TreeStore;
import univac.os3.message.FileMessage;
import univac.os3.program.Access;
import univac.os3.program.Library;
import univac.os3.program.StepFailure;
import univac.os3.sequential.DiscInput;
import univac.os3.sequential.DiscOutput;
import univac.os3.sequential.SequentialInput;
import univac.os3.sequential.SequentialOutput;
import univac.os3.sequential.Translation;
import univac.os3.volume.DiscFile;
import univac.os3.volume.Pack;

/** A disc file's assignment. */
final class DiscUnit implements Unit.OnPack {
    private final DiscFile file;
    private final Assignment.Disc assignment;

    /** Whether this assignment has started the file afresh. The expiry date that it set does not bind it. */
    private boolean started;

    private int recordsAtOpen;

    DiscUnit(Drives drives, Assignment.Disc assignment) {
        this.assignment = assignment;
        file = new DiscFile(
                drives.pack(assignment.volume()),
                assignment.further().stream().map(drives::pack).toList(),
                assignment.label(),
                null);
    }

    /** Reserves the space that was asked for, unless the file is there. If any of it cannot be had, none is kept. */
    void allocate(LocalDate today) {
        if (assignment.space() != null && file.find().isEmpty()) {
            allocate(assignment.space(), assignment.shares(), today);
        }
    }

    @Override
    public void allocate(int cylinders, LocalDate today) {
        Space asked = assignment.space();
        if (cylinders == 0 && asked != null) {
            allocate(asked, assignment.shares(), today);
            return;
        }
        Space space = Space.cylinders(asked == null ? FileType.SQ : asked.type(), Math.max(1, cylinders));
        allocate(space, List.of(new Assignment.Share(0, OptionalInt.empty(), space)), today);
    }

    private void allocate(Space space, List<Assignment.Share> shares, LocalDate today) {
        requireWritable();
        FileLabel label = new FileLabel(file.name(), space.type(), today, null, space.increment(), null, List.of());
        file.pack().vtoc().allocate(label, requests(shares, 0));
        try {
            int last = shares.stream().mapToInt(Assignment.Share::pack).max().orElse(0);
            for (int pack = 1; pack <= last; pack++) {
                file.addPart(requests(shares, pack));
            }
        } catch (MediaException refused) {
            file.scratch();
            throw refused;
        }
    }

    /** A pack for which nothing is asked gets one track, to hold its place in the file. */
    private List<Vtoc.Request> requests(List<Assignment.Share> shares, int pack) {
        List<Vtoc.Request> requests = shares.stream()
                .filter(share -> share.pack() == pack)
                .map(share ->
                        new Vtoc.Request(tracks(share.space()), share.space().contiguous(), share.cylinder()))
                .toList();
        return requests.isEmpty() ? List.of(new Vtoc.Request(1, false, OptionalInt.empty())) : requests;
    }

    @Override
    public boolean scratch(LocalDate today) {
        Optional<FileLabel> label = file.find();
        if (label.isEmpty()) {
            return false;
        }
        requireWritable();
        requireExpired(today);
        file.pack().forgetLibrary(file.name());
        for (int number = 2; number <= DiscFile.MOST_PARTITIONS; number++) {
            new DiscFile(file.pack(), DiscFile.partitionName(file.name(), number))
                    .find()
                    .filter(partition -> partition.type() == FileType.NI)
                    .ifPresent(partition -> file.pack().vtoc().scratch(partition.name()));
        }
        file.scratch();
        return true;
    }

    @Override
    public Library library(LocalDate today) {
        if (file.find().filter(label -> label.part().isOneOfSeveral()).isPresent()) {
            throw new StepFailure(FileMessage.UNUSABLE, file.name(), "a library must lie on one pack");
        }
        return new DiscLibrary(new DiscFile(file.pack(), file.name()), () -> {
            requireWritable();
            if (!started
                    && (assignment.disposition() == Disposition.INIT
                            || file.label().contents() == null)) {
                startAfresh(today, today, assignment.expires());
            }
        });
    }

    @Override
    public List<Claim> claims() {
        return List.of(new Claim(file.title(), true));
    }

    @Override
    public Optional<RecordLayout> layout() {
        return file.find().map(FileLabel::contents).map(Contents::layout);
    }

    @Override
    public AccessMethod open(Opening opening) {
        FileLabel label = file.find()
                .orElseThrow(() -> opening.notFound(file.name(), file.pack().serial()));
        if (label.part().sequence() > 1) {
            throw new MediaException(String.format(
                    Locale.ROOT,
                    "%s is part %d of a file, and VOL must name its packs in order",
                    file.title(),
                    label.part().sequence()));
        }
        if (opening.mode().writes() && isReadOnly()) {
            file.pack().requireUncompressed();
            throw opening.refusal(file.title() + " is read-only, and");
        }
        Contents contents = label.contents();
        recordsAtOpen = contents == null ? 0 : contents.records();
        boolean init = assignment.disposition() == Disposition.INIT && !started;
        if (opening.startsAfresh(assignment.disposition(), started, contents != null)) {
            if (contents != null && contents.organization() == Organization.LIBRARY && !init) {
                throw new FileException(FileStatus.CONFLICT, file.title() + " is a library; INIT would write over it");
            }
            return create(opening);
        }
        if (contents == null) {
            throw new FileException(FileStatus.ABSENT, file.title() + " has its space, but no program has created it");
        }
        return reopen(opening, contents);
    }

    @Override
    public int recordsAtOpen() {
        return recordsAtOpen;
    }

    /** One write of the label does it, so a run that is killed meanwhile loses nothing. */
    @Override
    public boolean cut(Opening reading, long records) {
        if (!(open(reading) instanceof SequentialInput whole)) {
            return false;
        }
        requireWritable();
        requireExpired(reading.today());
        Contents contents = Objects.requireNonNull(file.label().contents());
        DiscInput blocks = new DiscInput(file, contents, false);
        if (!new SequentialInput(blocks, whole.layout(), false).pass(records)) {
            return false;
        }
        file.expiring(assignment.expires())
                .setContents(new Contents(
                        contents.organization(),
                        contents.layout(),
                        blocks.passed().anchor(),
                        (int) records));
        started = true;
        return true;
    }

    /** The expiry date is stored at CLOSE, so that a run that is killed before can be run again. */
    private AccessMethod create(Opening opening) {
        FileDescription description = opening.file();
        requireNoTranslation(description);
        if (!started) {
            opening.requireExpired(file.label().expires(), file.title());
        }
        if (description.organization() != Organization.SEQUENTIAL) {
            byte[] keys = KeyTable.encode(description);
            startAfresh(opening.today(), opening.created(), null);
            RecordLayout layout = new RecordLayout(description.format(), description.greatestLength(), PageFile.PAGE);
            TreeStore store = TreeStore.create(file, description.organization(), layout, keys);
            store.commit();
            store.expireOn(assignment.expires());
            return keyed(description, store);
        }
        RecordLayout layout = description.layout(file.pack().type());
        Translation translation = translation(layout, opening);
        startAfresh(opening.today(), opening.created(), null);
        Contents empty = new Contents(Organization.SEQUENTIAL, layout, 0, 0);
        file.setContents(empty);
        return new SequentialOutput(
                new DiscOutput(file.expiring(assignment.expires()), empty).translating(translation), layout);
    }

    private AccessMethod reopen(Opening opening, Contents contents) {
        FileDescription description = opening.file();
        if (contents.organization() != description.organization()) {
            throw new FileException(
                    FileStatus.CONFLICT,
                    "the organization of %s is %s, and the program's is %s"
                            .formatted(
                                    file.title(),
                                    contents.organization().title(),
                                    description.organization().title()));
        }
        description.requireAgreement(contents.layout(), file.title());
        requireNoTranslation(description);
        if (contents.organization() != Organization.SEQUENTIAL) {
            return keyed(description, TreeStore.open(file, contents));
        }
        if (contents.anchor() < Contents.UNKNOWN) {
            throw new MediaException("the label of " + file.title() + " gives an end that cannot be");
        }
        if (contents.anchor() == Contents.UNKNOWN
                && (opening.reversed() || !opening.mode().reads())) {
            throw new FileException(FileStatus.NOT_ALLOWED, "the label of " + file.title() + " does not give its end");
        }
        Translation translation = translation(contents.layout(), opening);
        return opening.mode().reads()
                ? new SequentialInput(
                        new DiscInput(file, contents, opening.reversed()).translating(translation),
                        contents.layout(),
                        opening.reversed())
                : new SequentialOutput(new DiscOutput(file, contents).translating(translation), contents.layout());
    }

    private @Nullable Translation translation(RecordLayout layout, Opening opening) {
        List<Reading> packs = Stream.concat(Stream.of(file.pack()), file.further().stream())
                .map(Pack::reading)
                .toList();
        return opening.has(Access.Option.UNTRANSLATED) ? null : Translation.of(file.title(), packs, layout, false);
    }

    private void requireNoTranslation(FileDescription description) {
        if (description.organization() != Organization.SEQUENTIAL) {
            Translation.requireNone(file.title(), file.pack().reading());
        }
    }

    private static AccessMethod keyed(FileDescription description, TreeStore store) {
        return description.organization() == Organization.RELATIVE
                ? new RelativeFile(description, store)
                : new IndexedFile(description, store);
    }

    /** Drops the old contents from the label before any of their tracks is written over. */
    private void startAfresh(LocalDate today, LocalDate created, @Nullable LocalDate expires) {
        requireExpired(today);
        file.pack().forgetLibrary(file.name());
        file.startAfresh(created, expires);
        started = true;
    }

    private void requireExpired(LocalDate today) {
        LocalDate expires = file.label().expires();
        if (!started && Expiry.protects(expires, today)) {
            throw new MediaException(file.title() + " is protected by its expiry date, " + expires);
        }
    }

    @Override
    public DiscFile file() {
        return file;
    }

    @Override
    public boolean awaitsInit() {
        return assignment.disposition() == Disposition.INIT && !started;
    }

    @Override
    public boolean isProtected(LocalDate today) {
        return !started && Expiry.protects(file.label().expires(), today);
    }

    @Override
    public boolean isReadOnly() {
        return assignment.disposition() == Disposition.READ_ONLY || file.pack().isReadOnly();
    }

    private void requireWritable() {
        if (isReadOnly()) {
            file.pack().requireUncompressed();
            throw new MediaException(file.title() + " cannot be changed, because it is read-only");
        }
    }

    private int tracks(Space space) {
        DiscType type = file.pack().type();
        long tracks = switch (space.unit()) {
            case CYL -> (long) space.amount() * type.heads();
            case TRK -> space.amount();
            case BLK -> {
                int perTrack = type.recordsPerTrack(0, Math.min(space.blockSize(), RecordLayout.LONGEST_BLOCK));
                if (perTrack == 0) {
                    throw new MediaException(String.format(
                            Locale.ROOT,
                            "%s: a block of %d bytes does not fit a track of an %s",
                            file.title(),
                            space.blockSize(),
                            type.title()));
                }
                yield (space.amount() + perTrack - 1L) / perTrack;
            }
        };
        return (int) Math.max(1, Math.min(tracks, Integer.MAX_VALUE / 2));
    }
}
