package univac.os3.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.codes.text.Plural;
import univac.disks.FileLabel;
import univac.disks.FileLabel.Contents;
import univac.disks.ImageControl;
import univac.disks.MediaException;
import univac.os3.message.SafetyMessage;

/**
 * Watches what one job does to files. It commits a file's volumes when the file is closed, keeps a sort from destroying
 * its own input, and knows what to tell if the job fails.
 */
@API(status = API.Status.INTERNAL)
public final class FileChanges {
    /** A commit costs the host two forces. So after this many in a step, only one CLOSE in this many makes one. */
    private static final int COMMITS_IN_A_STEP = 100;

    private final Drives drives;

    /** The first change to each file, or a later one that lost more. */
    private final Map<Place, String> notices = new LinkedHashMap<>();

    /** The files that were new or empty when the job first wrote them. */
    private final Set<Place> own = new HashSet<>();

    private final Set<Place> emptied = new HashSet<>();
    private final Map<Place, Replacing> replacements = new LinkedHashMap<>();
    private final Map<Place, Optional<Contents>> librariesAtStart = new HashMap<>();
    private final Set<String> volumesOpened = new HashSet<>();
    private final Set<Place> sortInputs = new HashSet<>();
    private final List<String> restored = new ArrayList<>();
    private boolean sorting;
    private int closings;

    /** A file on a disc, or a whole reel, which has no name here. */
    private record Place(String volume, String name) {}

    /** @param untilClose whether the file's CLOSE ends it, and not the end of the step */
    private record Replacing(
            List<Replacement> parts,
            boolean untilClose,
            @Nullable String noticeBefore) {}

    /** A file between its OPEN and its CLOSE. */
    final class Use {
        private final String lfd;
        private final @Nullable Assignment file;
        private final Map<String, Long> overwritesBefore = new LinkedHashMap<>();
        private final OpenMode mode;

        private Use(String lfd, @Nullable Assignment file, OpenMode mode) {
            this.lfd = lfd;
            this.file = file;
            this.mode = mode;
            if (mode.writes() && file instanceof Assignment.Tape tape) {
                tape.reels()
                        .forEach(
                                reel -> overwritesBefore.put(reel, control(reel).overwrites()));
            }
        }

        /** @param records how many a disc file had, or {@link Contents#UNKNOWN} */
        void opened(int records) {
            if (mode.writes()) {
                places(file).forEach(place -> volumesOpened.add(place.volume()));
                if (file instanceof Assignment.Disc disc && !disc.isTemporary()) {
                    noteOpened(disc, records);
                }
            }
        }

        /** @param whole false if a write has failed, or the CLOSE */
        void closed(boolean whole) {
            if (!mode.writes() || places(file).isEmpty()) {
                return;
            }
            if (file instanceof Assignment.Tape tape) {
                noteOverwritten(tape);
            }
            Replacing replacing = replacements.get(places(file).get(0));
            if (replacing != null && replacing.untilClose()) {
                endReplacement(places(file).get(0), whole);
            }
            boolean lasting = !(file instanceof Assignment.Disc disc && disc.isTemporary());
            if (lasting && (++closings <= COMMITS_IN_A_STEP || closings % COMMITS_IN_A_STEP == 0)) {

                places(file).forEach(place -> control(place.volume()).commit());
            }
        }

        private boolean adds(Assignment.Disposition disposition) {
            return mode == OpenMode.EXTEND
                    ? disposition != Assignment.Disposition.INIT
                    : disposition == Assignment.Disposition.EXTEND;
        }

        private void noteOpened(Assignment.Disc disc, int records) {
            Place place = new Place(disc.volume(), disc.label());
            if (records == 0 && !notices.containsKey(place)) {
                own.add(place);
            }
            if (own.contains(place)) {
                return;
            }
            if (mode == OpenMode.UPDATE || adds(disc.disposition())) {
                SafetyMessage message =
                        mode == OpenMode.UPDATE ? SafetyMessage.FILE_UPDATED : SafetyMessage.FILE_EXTENDED;
                notices.putIfAbsent(place, message.line(disc.label(), disc.volume()));
            } else if (emptied.add(place)) {
                String had = records == Contents.UNKNOWN ? "RECORDS" : Plural.count(records, "RECORD");
                notices.put(place, SafetyMessage.FILE_EMPTIED.line(disc.label(), disc.volume(), had));
            }
        }

        private void noteOverwritten(Assignment.Tape tape) {
            SafetyMessage message =
                    adds(tape.disposition()) ? SafetyMessage.FILE_EXTENDED : SafetyMessage.REEL_OVERWRITTEN;
            overwritesBefore.forEach((reel, before) -> {
                Place place = new Place(reel, "");
                if (control(reel).overwrites() == before) {
                    own.add(place);
                } else if (!own.contains(place)) {
                    notices.putIfAbsent(place, message.line(Objects.requireNonNullElse(tape.label(), lfd), reel));
                }
            });
        }
    }

    FileChanges(Drives drives) {
        this.drives = drives;
    }

    /** Says whether a program has a sort open. A file that it reads meanwhile, and then writes, is replaced whole. */
    public void setSorting(boolean open) {
        sorting = open;
        if (!open) {
            sortInputs.clear();
        }
    }

    /** What the job has done to the files of a volume that were there before it. */
    public List<String> notices(String volume) {
        List<String> lines = new ArrayList<>();
        notices.forEach((place, line) -> {
            if (place.volume().equals(volume)) {
                lines.add(line);
            }
        });
        return lines;
    }

    /** Whether this step has written on a volume through a file or a library. */
    public boolean hasOpenedOn(String volume) {
        return volumesOpened.contains(volume);
    }

    public void beginStep() {
        librariesAtStart.clear();
        volumesOpened.clear();
        closings = 0;
        setSorting(false);
    }

    /** Comes before the files that are still open are closed. No replacement counts as finished by that. */
    public void stepHasFailed() {
        replacements.replaceAll((place, one) -> new Replacing(one.parts(), false, one.noticeBefore()));
    }

    /** Comes after they have been closed. Gives a message for each file that has been put back during the step. */
    public List<String> endStep(boolean completed) {
        List.copyOf(replacements.keySet()).forEach(place -> endReplacement(place, completed));
        List<String> lines = List.copyOf(restored);
        restored.clear();
        return lines;
    }

    /** Notes the libraries that a step with errors has changed. */
    public void noteLibraries() {
        librariesAtStart.forEach((place, before) -> {
            if (before.isPresent() && !control(place.volume()).hasFailed() && !before.equals(contents(place))) {
                notices.putIfAbsent(place, SafetyMessage.LIBRARY_CHANGED.line(place.name(), place.volume()));
            }
        });
    }

    /** Comes before the OPEN. The file is null unless it is on a volume. */
    Use use(String lfd, @Nullable Assignment file, OpenMode mode) {
        if (sorting && mode == OpenMode.INPUT) {
            sortInputs.addAll(places(file));
        } else if (mode == OpenMode.OUTPUT
                && file != null
                && places(file).stream().anyMatch(sortInputs::contains)) {
            replace(file, true);
        }
        return new Use(lfd, file, mode);
    }

    /** Puts a file back as it now is, unless it is finished. */
    void replace(Assignment file, boolean untilClose) {
        List<Place> places = places(file);
        if (!places.isEmpty() && !replacements.containsKey(places.get(0))) {
            Place first = places.get(0);
            replacements.put(first, new Replacing(Replacement.begin(drives, file), untilClose, notices.get(first)));
        }
    }

    void watchLibrary(Assignment.Disc library) {
        volumesOpened.add(library.volume());
        if (!library.isTemporary()) {
            try {
                librariesAtStart.computeIfAbsent(new Place(library.volume(), library.label()), this::contents);
            } catch (MediaException unreadable) {
                // The library's first use reports that.
            }
        }
    }

    void noteScratched(Assignment.Disc file) {
        Place place = new Place(file.volume(), file.label());
        if (!file.isTemporary() && !own.contains(place)) {
            notices.put(place, SafetyMessage.FILE_SCRATCHED.line(file.label(), file.volume()));
        }
    }

    private void endReplacement(Place place, boolean finished) {
        Replacing replacing = Objects.requireNonNull(replacements.remove(place));
        for (Replacement part : replacing.parts()) {
            try {
                if (!finished && part.hold().isWritten()) {
                    part.restore().run();
                    restored.add(part.notice());
                }
                part.hold().release();
            } catch (MediaException hostFault) {
                // The volume goes back to its last commit, which has the old file. Its next use tells the cause.
                part.hold().abandon(hostFault);
            }
        }
        if (!finished) {
            notices.compute(place, (unused, notice) -> replacing.noticeBefore());
            emptied.remove(place);
        }
    }

    private Optional<Contents> contents(Place place) {
        return drives.pack(place.volume()).vtoc().find(place.name()).map(FileLabel::contents);
    }

    private ImageControl control(String volume) {
        return drives.image(volume).control();
    }

    private static List<Place> places(@Nullable Assignment file) {
        if (file instanceof Assignment.Tape tape) {
            return tape.reels().stream().map(reel -> new Place(reel, "")).toList();
        }
        return file instanceof Assignment.Disc disc
                ? disc.volumes().stream()
                        .map(pack -> new Place(pack, disc.label()))
                        .toList()
                : List.of();
    }
}
