package univac.os3.unit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.disks.MediaException;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.disks.ReelContents.TapeFile;
import univac.disks.TapeLabels;
import univac.disks.VolumeLabel;
import univac.jcl.Action;
import univac.os3.data.AccessMethod;
import univac.os3.data.Assignment;
import univac.os3.data.Assignment.Disposition;
import univac.os3.data.FileDescription;
import univac.os3.data.FileException;
import univac.os3.data.FileStatus;
import univac.os3.data.OpenMode;
import univac.os3.data.Opening;
import univac.os3.data.ReelProtection;
import univac.os3.data.Unit;
import univac.os3.data.Unit.Claim;
import univac.os3.message.FileMessage;
import univac.os3.program.Access;
import univac.os3.sequential.SequentialInput;
import univac.os3.sequential.SequentialOutput;
import univac.os3.sequential.TapeInput;
import univac.os3.sequential.TapeOutput;
import univac.os3.sequential.TapePosition;
import univac.os3.volume.Reel;

/** A tape file's assignment. A reel that has a volume label keeps its labels, unless a sort is told to erase them. */
final class TapeUnit implements Unit.OnTape {
    private static final int USUAL_BLOCK = 4096;

    /** ANSI's length field has four digits, and counts itself. */
    private static final int LONGEST_DECIMAL = 9995;

    private final List<Reel> reels;
    private final Reel first;
    private final Assignment.Tape assignment;
    private final String name;

    /** The place at which this assignment last wrote a file, or 0. The expiry date that it set does not bind it. */
    private int written;

    /** Whether that file had no labels, whatever its blocks may look like. */
    private boolean writtenUnlabelled;

    private @Nullable Boolean unprotected;
    private @Nullable TapePosition moved;

    TapeUnit(String lfd, List<Reel> reels, Assignment.Tape assignment) {
        this.reels = reels;
        this.assignment = assignment;
        first = reels.get(0);
        name = StringUtils.left(assignment.label() == null ? lfd : assignment.label(), TapeLabels.NAME_LENGTH);
    }

    @Override
    public List<Claim> claims() {
        return reels.stream()
                .map(reel -> new Claim("the reel " + reel.serial(), false))
                .toList();
    }

    @Override
    public Optional<RecordLayout> layout() {
        return Optional.ofNullable(findForInput(moved == null ? assignment.sequence() : moved.place())
                        .header())
                .map(TapeLabels::layout);
    }

    @Override
    public AccessMethod open(Opening opening) {
        if (opening.file().organization() != Organization.SEQUENTIAL) {
            throw new FileException(FileStatus.NOT_ALLOWED, "a relative or indexed file must be on disc, not on tape");
        }
        if (opening.mode() == OpenMode.UPDATE) {
            throw opening.refusal("a tape file");
        }
        if (opening.mode().writes()) {
            requireWritable(opening);
        }
        boolean init = assignment.disposition() == Disposition.INIT && written == 0;
        if (opening.mode() == OpenMode.INPUT || (opening.mode() == OpenMode.EXTEND && !init)) {
            return reopen(opening);
        }
        try {
            return assignment.disposition() == Disposition.EXTEND ? reopen(opening) : create(opening);
        } catch (FileException refused) {
            if (refused.status() != FileStatus.ABSENT) {
                throw refused;
            }
            return create(opening);
        }
    }

    @Override
    public AccessMethod make(Opening opening) {
        return create(opening);
    }

    @Override
    public boolean cut(Opening reading, long records) {
        Opening writing = reading.as(OpenMode.OUTPUT);
        requireWritable(writing);
        TapeInput found = find(place(reading));
        int place = found.file();
        RecordLayout layout = layoutOf(found, reading);
        ReelProtection.requireExpired(first, place, writing);
        TapeInput input = find(place);
        input.reblock(layout);
        if (!new SequentialInput(input, layout, false).pass(records)) {
            return false;
        }
        input.writeOn(writing).close(true);
        written = place;
        return true;
    }

    @Override
    public List<Reel> reels() {
        return reels;
    }

    @Override
    public Reel firstReel() {
        return first;
    }

    @Override
    public boolean mayWriteAnywhere(Opening opening) {
        if (unprotected == null) {
            unprotected = first.hasWriteRing() && assignment.disposition() != Disposition.READ_ONLY;
            try {
                first.keepingPlace(() -> ReelProtection.requireExpired(first, 1, opening));
            } catch (FileException | MediaException refused) {
                unprotected = false;
            }
        }
        return unprotected;
    }

    @Override
    public void move(Action.MoveTape request, Opening opening) {
        if (request.motion() == Action.MoveTape.Motion.WM) {
            requireWritable(opening);
        }
        TapePosition position = TapePosition.after(request, first, opening);
        moved = request.motion().rewinds() ? null : position;
    }

    @Override
    public boolean isMoved() {
        return moved != null;
    }

    @Override
    public void forgetMotion() {
        moved = null;
    }

    @Override
    public void prep(Reel reel, Opening opening) {
        requireWritable(opening);
        ReelProtection.requireWriteRing(reel);
        ReelProtection.requireExpired(reel, 1, opening);
        reel.rewind();
        reel.write(VolumeLabel.forReel(reel.serial()));
        reel.write(TapeLabels.emptyHeader());
        reel.writeMark();
        reel.leave(0, true);
    }

    private void requireWritable(Opening opening) {
        if (assignment.disposition() == Disposition.READ_ONLY) {
            throw opening.refusal(title() + " is read-only, and");
        }
    }

    /** How many blocks MTC has passed. Its position serves one OPEN. */
    private int takeMotion(Opening opening) {
        int blocks = moved == null ? 0 : moved.blocks();
        if (blocks > 0 && opening.mode() == OpenMode.OUTPUT) {
            throw opening.refusal("MTC has left " + first.serial() + " inside a file, which");
        }
        moved = null;
        return opening.mode().writes() || opening.reversed() ? 0 : blocks;
    }

    private AccessMethod reopen(Opening opening) {
        TapeInput input = opening.mode().writes() ? find(place(opening)) : findForInput(place(opening));
        for (int passed = takeMotion(opening); passed > 0; passed--) {
            input.read();
        }
        RecordLayout layout = layoutOf(input, opening);
        if (opening.mode().writes()) {
            return writing(input.extend(opening), layout, opening);
        }
        if (opening.reversed()) {
            input.reverse();
        }
        if (!opening.has(Access.Option.UNTRANSLATED) || !first.isAscii()) {
            input.reblock(layout);
        }
        if (!opening.has(Access.Option.UNTRANSLATED)) {
            input.translate(title(), layout);
        }
        return new SequentialInput(input, layout, opening.reversed());
    }

    private AccessMethod writing(TapeOutput output, RecordLayout layout, Opening opening) {
        if (!opening.has(Access.Option.UNTRANSLATED)) {
            output.translate(title(), layout);
        }
        return new SequentialOutput(output, layout);
    }

    /** That of the labels, which must agree with the program, or else the program's. */
    private RecordLayout layoutOf(TapeInput input, Opening opening) {
        TapeLabels header = input.header();
        if (header == null) {
            return layout(opening.file(), 0);
        }
        opening.overrides().check(header, title());
        RecordLayout layout = header.layout();
        if (layout != null) {
            opening.file().requireAgreement(layout, title());
            return layout;
        }
        if (!header.format().isEmpty() && opening.file().format() != RecordFormat.UNDEFINED) {
            throw new FileException(
                    FileStatus.CONFLICT,
                    "the record format %s of %s is not supported".formatted(header.format(), title()));
        }
        return layout(opening.file(), 0);
    }

    private AccessMethod create(Opening opening) {
        ReelProtection.requireWriteRing(first);
        int given = place(opening);
        takeMotion(opening);
        int place = given > 0 ? given : placeForOutput(opening);
        ReelProtection.requireExpired(first, place == written ? place + 1 : place, opening);
        if (written == 0 && assignment.disposition() != Disposition.INIT) {
            ReelProtection.requireNoStrayData(first);
        }
        boolean labelled = isToHaveLabels(place, opening);
        RecordLayout layout = layout(opening.file(), labelled ? USUAL_BLOCK : 0);
        TapeLabels header = labelled
                ? opening.overrides()
                        .stamped(
                                TapeLabels.header(
                                        name, first.serial(), place, opening.today(), assignment.expires(), layout),
                                opening.created())
                : null;
        if (header != null && first.isAscii()) {
            requireDecimalLength(layout);
            header = header.inAscii();
        }
        AccessMethod output = writing(new TapeOutput(reels, place, header, 0, opening), layout, opening);
        TapeOutput.begin(first, place, header, opening);
        written = place;
        writtenUnlabelled = !labelled;
        return output;
    }

    private void requireDecimalLength(RecordLayout layout) {
        if (layout.format() == RecordFormat.VARIABLE && layout.recordSize() > LONGEST_DECIMAL) {
            throw new FileException(
                    FileStatus.NOT_ALLOWED,
                    String.format(
                            Locale.ROOT,
                            "%s has ASCII labels, so a variable record may have at most %d bytes",
                            first.serial(),
                            LONGEST_DECIMAL));
        }
    }

    private boolean isToHaveLabels(int place, Opening opening) {
        if (writtenUnlabelled && place == written + 1 && opening.file().labelsOmitted()) {
            // The program may be writing standard labels itself, as files of their own.
            return false;
        }
        if (!first.isLabelled()) {
            return place == 1 && !opening.file().labelsOmitted();
        }
        if (opening.has(Access.Option.UNLABELLED) && place > 1) {
            throw new FileException(
                    FileStatus.NOT_ALLOWED,
                    "a file without labels cannot follow the labelled files of " + first.serial());
        }
        return !opening.has(Access.Option.UNLABELLED);
    }

    /** The place that the assignment or the reel's position gives, or 0 if neither does. */
    private int place(Opening opening) {
        if (moved != null) {
            return moved.place();
        }
        if (assignment.sequence() > 0) {
            return assignment.sequence();
        }
        if (first.leftAfter() > 0 && opening.reversed()) {
            return first.leftAfter();
        }
        return first.leftAfter() > 0 && opening.noRewind() ? first.leftAfter() + 1 : 0;
    }

    /** A file takes the place of its namesake. Without one it starts the reel, or follows the rest if it is to extend. */
    private int placeForOutput(Opening opening) {
        List<TapeLabels> headers = new ArrayList<>();
        try {
            if (first.isLabelled() && search(0, headers)) {
                return headers.size();
            }
        } catch (MediaException damaged) {
            first.rewind();
        }
        boolean adding = assignment.disposition() == Disposition.EXTEND || opening.mode() == OpenMode.EXTEND;
        return adding && assignment.disposition() != Disposition.INIT ? headers.size() + 1 : 1;
    }

    /** What lies beyond the end of a labelled reel may be read, by a job that gives its name or its place. */
    private TapeInput findForInput(int place) {
        try {
            return find(place);
        } catch (FileException refused) {
            if (refused.status() != FileStatus.ABSENT || !first.isLabelled()) {
                throw refused;
            }
            return first.contents().beyond().stream()
                    .filter(this::isAskedFor)
                    .findFirst()
                    .map(file -> TapeInput.beyondEnd(reels, file))
                    .orElseThrow(() -> refused);
        }
    }

    private boolean isAskedFor(TapeFile file) {
        TapeLabels header = file.header();
        boolean named = header != null && header.name().equals(name);
        if (moved == null && assignment.sequence() == 0) {
            return named;
        }
        boolean placed = moved == null
                ? file.place() == assignment.sequence()
                : file.marks() == moved.marks() || (header != null && file.marks() == moved.marks() + 1);
        return placed && (named || header == null || assignment.label() == null);
    }

    /** Goes to the file's data. */
    private TapeInput find(int place) {
        if (!first.isLabelled()) {
            return findUnlabelled(Math.max(1, place));
        }
        List<TapeLabels> headers = new ArrayList<>();
        boolean found = search(place, headers);
        if (!found && place == 0 && assignment.label() == null && !headers.isEmpty()) {
            return find(1);
        }
        TapeLabels header = found ? headers.get(headers.size() - 1) : null;
        if (header == null || (assignment.label() != null && !header.name().equals(name))) {
            throw absent(place, holdings(headers, header));
        }
        if (header.volumeSequence() > 1 && headers.size() == 1 && !assignment.fromAnyReel()) {
            throw new MediaException(String.format(
                    Locale.ROOT,
                    "%s is reel %d of %s; VOL must name its reels in order, from %s",
                    first.serial(),
                    header.volumeSequence(),
                    header.name(),
                    header.fileSerial()));
        }
        return new TapeInput(reels, headers.size(), header);
    }

    private TapeInput findUnlabelled(int place) {
        if (!first.toUnlabelled(place) || (first.read() == null && (place > 1 || first.ranBlank()))) {
            throw absent(place, "which has no labels and no data there");
        }
        first.backspace();
        return new TapeInput(reels, place, null);
    }

    /** Gathers headers up to that at a place or, for place 0, that with this name. Gives whether it was met. */
    private boolean search(int place, List<TapeLabels> headers) {
        first.rewind();
        for (Optional<TapeLabels> file = first.readHeader(); file.isPresent(); file = first.readNextHeader()) {
            headers.add(file.get());
            if (place == 0 ? file.get().name().equals(name) : headers.size() == place) {
                return true;
            }
        }
        return false;
    }

    private static String holdings(List<TapeLabels> headers, @Nullable TapeLabels there) {
        if (there != null) {
            return "where the file is " + there.name();
        }
        List<String> names = headers.stream().map(TapeLabels::name).toList();
        return "which holds " + (names.isEmpty() ? "no file" : StringUtils.abbreviate(String.join(", ", names), 120));
    }

    private FileException absent(int place, String holdings) {
        String where = place > 0 ? " AS FILE " + place : "";
        return new FileException(
                FileStatus.ABSENT, FileMessage.NOT_FOUND_ON_TAPE, name, where, first.serial(), holdings);
    }

    private static RecordLayout layout(FileDescription description, int usualBlock) {
        return description.layout(usualBlock, RecordLayout.LONGEST_BLOCK, "a tape block");
    }

    private String title() {
        return name + " on " + first.serial();
    }
}
