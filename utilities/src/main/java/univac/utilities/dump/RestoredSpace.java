package univac.utilities.dump;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import univac.disks.DiscType;
import univac.disks.Extent;
import univac.disks.Tracks;
import univac.disks.Vtoc;

/** Where a file from a dump can go on a pack, once any file of its name is gone, or else the code that says why not. */
record RestoredSpace(List<Extent> extents, Optional<Refusal> refusal) {
    /** The codes of the allocate routine. */
    enum Refusal {
        A2("NO ROOM IN VTOC"),
        A4("THE FILE CANNOT GO ON THIS TYPE OF DISC"),
        A5("CANNOT ALLOCATE ABSOLUTE REQUEST"),
        A6("CONTIGUOUS REQUEST CANNOT BE ASSIGNED"),
        A8("NO ROOM ON DISC");

        private final String meaning;

        Refusal(String meaning) {
            this.meaning = meaning;
        }

        String title() {
            return name() + "  " + meaning;
        }
    }

    static RestoredSpace find(Tracks pack, Vtoc vtoc, DumpItem.File file, DiscType origin) {
        DiscType type = pack.type();
        if (origin != type && (file.absolute() || !file.portable())) {
            return refused(Refusal.A4);
        }
        BitSet free = new BitSet();
        free.set(
                1,
                (file.absolute() ? pack.cylinders() : Math.min(pack.cylinders(), type.dataCylinders())) * type.heads());
        free.clear(vtoc.extent().first(), vtoc.extent().end());
        vtoc.files().stream()
                .filter(other -> !other.name().equals(file.name()))
                .flatMap(other -> other.extents().stream())
                .forEach(taken -> free.clear(taken.first(), taken.end()));
        if (file.absolute() || file.extents().isEmpty()) {
            boolean clear =
                    file.extents().stream().allMatch(extent -> free.nextClearBit(extent.first()) >= extent.end());
            return clear ? new RestoredSpace(file.extents(), Optional.empty()) : refused(Refusal.A5);
        }
        int tracks = file.tracks();
        return free.stream()
                .filter(first -> free.nextClearBit(first) >= first + tracks)
                .mapToObj(first -> new RestoredSpace(List.of(new Extent(first, tracks)), Optional.empty()))
                .findFirst()
                .orElseGet(() -> refused(free.cardinality() < tracks ? Refusal.A8 : Refusal.A6));
    }

    private static RestoredSpace refused(Refusal refusal) {
        return new RestoredSpace(List.of(), Optional.of(refusal));
    }
}
