package univac.os3.commit;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import univac.disks.Image;
import univac.disks.MediaException;

/**
 * Decides what one undo takes back, and what the history calls it. Of a run, it is all that the run wrote on an image.
 * At the console it is one job, or the jobs that had the image at the same time.
 */
public final class UndoRecords {
    private static final int NAMES_KEPT = 8;

    private final boolean attended;
    private final Map<Image, Writers> open = new LinkedHashMap<>();

    private static final class Writers {
        /** Who has the image, with its count of changes when each came. */
        final Map<Object, Long> present = new LinkedHashMap<>();

        final Set<String> names = new LinkedHashSet<>();
    }

    public UndoRecords(boolean attended) {
        this.attended = attended;
    }

    boolean isAttended() {
        return attended;
    }

    /** Says that somebody may write an image from now on. */
    public void enter(Object writer, String name, Image image) {
        Writers writers = open.computeIfAbsent(image, unused -> new Writers());
        writers.present.putIfAbsent(writer, image.changes());
        Set<String> names = new LinkedHashSet<>(writers.names);
        names.add(name);
        image.control().nameWriter(title(names));
    }

    /** Commits what a writer has written. Throws {@link MediaException} if the host refuses it. */
    public void leave(Object writer, String name, Image image) {
        Writers writers = open.get(image);
        Long before = writers == null ? null : writers.present.remove(writer);
        if (writers == null || before == null) {
            return;
        }
        if (image.changes() > before && writers.names.size() <= NAMES_KEPT) {
            writers.names.add(name);
        }
        if (!writers.names.isEmpty()) {
            image.control().nameWriter(title(writers.names));
        }
        if (attended && writers.present.isEmpty()) {
            open.remove(image);
            image.control().endRecord();
        } else {
            image.control().commit();
        }
    }

    /** Ends every record, even if the host refuses one. */
    public void close() {
        MediaException first = null;
        // Java refuses an interrupted thread's writes, and the images must still get their last ones.
        boolean interrupted = Thread.interrupted();
        for (Image image : open.keySet()) {
            try {
                image.control().endRecord();
            } catch (MediaException refused) {
                first = first == null ? refused : first;
            }
        }
        open.clear();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (first != null) {
            throw first;
        }
    }

    private String title(Set<String> names) {
        List<String> shown = names.stream().limit(NAMES_KEPT).toList();
        return (attended ? "console " : "run ")
                + String.join(", ", shown)
                + (names.size() > NAMES_KEPT ? " and more" : "");
    }
}
