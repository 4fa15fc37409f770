package univac.console.cobol.files;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import univac.cobol.FileUse.Trait;
import univac.disks.DiscType;

/** The volumes that carry the host's files: one pack, and a reel for each file that is too wide or too large for it. */
public final class HostVolumes {
    public static final String PACK = "HOST00";

    static final DiscType PACK_TYPE = DiscType.D8430;

    /** With more input than this, the input and its output might not fit the pack together. */
    private static final long MOST_ON_PACK = 20_000_000;

    /** The length that is supposed for a line of text, in guessing how many records a file has. */
    private static final int SHORT_LINE = 20;

    /** Room for the length fields of a block and a record. */
    private static final int OVERHEAD = 8;

    private final Map<DataSet, String> serials = new LinkedHashMap<>();

    public HostVolumes(FilePlan plan) {
        List<DataSet> sets = plan.dataSets().stream()
                .filter(set ->
                        set.location() instanceof Location.Host || set.location() instanceof Location.LoadedLines)
                .toList();
        boolean large = sets.stream().mapToLong(HostVolumes::size).sum() > MOST_ON_PACK;
        int reels = 0;
        for (DataSet set : sets) {
            boolean wide = set.width() + OVERHEAD > PACK_TYPE.trackCapacity();
            boolean onReel = (large || wide) && !set.isKeyed() && !set.is(Trait.UPDATED);
            serials.put(set, onReel ? "HOST%02d".formatted(++reels) : PACK);
        }
    }

    /** The serial of the volume that a data set lies on, if it is one of these. */
    public Optional<String> serialOf(DataSet set) {
        return Optional.ofNullable(serials.get(set));
    }

    public boolean isEmpty() {
        return serials.isEmpty();
    }

    Map<DataSet, String> serials() {
        return serials;
    }

    /** Short lines grow when they are filled out to records, which is allowed for roughly. */
    private static long size(DataSet set) {
        if (set.location() instanceof Location.Host host && set.usesOldRecords()) {
            File file = host.file().toFile();
            return file.length() * (host.binary() ? 1 : Math.max(1, set.width() / SHORT_LINE));
        }
        return set.location() instanceof Location.LoadedLines loaded
                ? (long) loaded.deck().lines().size() * set.width()
                : 0;
    }
}
