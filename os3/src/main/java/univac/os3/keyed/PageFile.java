package univac.os3.keyed;

import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.Locale;
import java.util.zip.CRC32C;
import univac.disks.DiscRecord;
import univac.disks.MediaException;
import univac.os3.volume.DiscFile;
import univac.os3.volume.FileTracks;

/** A disc file as numbered pages of one size, each a record that starts with a check of the rest. */
public final class PageFile {
    /** This size uses at least five sixths of a track on every kind of pack. */
    public static final int PAGE = 3072;

    static final int ROOM = PAGE - Integer.BYTES;

    private final DiscFile file;
    private final int perTrack;
    private FileTracks tracks;
    private int capacity;
    private int formattedTracks;

    public PageFile(DiscFile file) {
        this.file = file;
        perTrack = file.pack().type().recordsPerTrack(0, PAGE);
        tracks = file.tracks();
        capacity = tracks.count() * perTrack;
    }

    /** A page, with its position after the check. */
    public static ByteBuffer content(byte[] page) {
        return ByteBuffer.wrap(page).position(Integer.BYTES);
    }

    public int capacity() {
        return capacity;
    }

    int formattedTracks() {
        return formattedTracks;
    }

    public void setFormattedTracks(int count) {
        formattedTracks = count;
    }

    /** Grows the file until it has room for so many pages. */
    void provide(int pages) {
        if (pages > capacity) {
            tracks = file.provide((pages + perTrack - 1) / perTrack);
            capacity = tracks.count() * perTrack;
        }
    }

    /** Makes sure that a page's record is on its track. */
    void formatThrough(int page) {
        while (formattedTracks <= page / perTrack) {
            DiscRecord empty = DiscRecord.keyless(new byte[PAGE]);
            tracks.track(formattedTracks).format(0, Collections.nCopies(perTrack, empty));
            formattedTracks++;
        }
    }

    public byte[] read(int page) {
        if (page < 0 || page >= capacity) {
            tracks.requireAllPacks();
            throw new MediaException(
                    String.format(Locale.ROOT, "%s: page %d lies outside the file", file.title(), page));
        }
        byte[] bytes = tracks.track(page / perTrack).read(page % perTrack + 1);
        if (bytes.length != PAGE || ByteBuffer.wrap(bytes).getInt() != check(bytes)) {
            throw new MediaException(String.format(
                    Locale.ROOT,
                    "%s, record %d: the page is damaged",
                    tracks.place(page / perTrack),
                    page % perTrack + 1));
        }
        return bytes;
    }

    public void write(int page, byte[] bytes) {
        formatThrough(page);
        ByteBuffer.wrap(bytes).putInt(0, check(bytes));
        tracks.track(page / perTrack).update(page % perTrack + 1, DiscRecord.keyless(bytes));
    }

    private static int check(byte[] page) {
        CRC32C check = new CRC32C();
        check.update(page, Integer.BYTES, ROOM);
        return (int) check.getValue();
    }
}
