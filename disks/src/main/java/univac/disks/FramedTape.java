package univac.disks;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import univac.disks.TapeItem.Block;
import univac.disks.TapeItem.Mark;
import univac.disks.store.Host;

/**
 * What the formats of reels share: the head's place, and writing that a crash cannot leave half done.
 *
 * <p>{@link #beginWriting} puts a fence behind the reel's present ending, and reading stops at a fence. New blocks go
 * to the host at their proper offsets, but for those first bytes which would cover the ending and the fence. These are
 * held back, and one last write puts them in place.
 */
abstract sealed class FramedTape extends HostImage implements TapeImage permits AwsTape, SimhTape, TpcTape {
    static final int LONGEST_BLOCK = 0xFFFFFF;

    private static final Block FENCE = new Block("u9400 unfinished write, version 1.".getBytes(US_ASCII));

    /** Room for the trailer labels of a file, or for the labels of an empty reel. */
    private static final int LONGEST_ENDING = 2048;

    /** How far beyond damage a sound item is looked for. */
    private static final int LONGEST_SEARCH = 1 << 22;

    /** A place between two items, with the length of the AWS chunk that ends there. */
    private record Place(long offset, int chunkBefore) {}

    /** The bytes that are held back from a place on, and the offset of the fence that they will cover. */
    private record Held(Place start, long fence, byte[] bytes) {
        long end() {
            return start.offset() + bytes.length;
        }
    }

    final TapeBytes bytes;
    long offset;
    int chunkBefore;

    /** Where the buffered bytes belong; null unless the last thing done was a write. */
    private @Nullable Place unwritten;

    private @Nullable Held held;
    private long overwrites;

    /** On a reel that is being salvaged no length leads back, so each item's start is kept under its end. */
    private final Map<Long, Place> starts = new HashMap<>();

    FramedTape(ImageFile file) {
        super(file);
        bytes = new TapeBytes(file);
    }

    /** Makes a reel that holds no file: labelled if it is given a serial, else blank. */
    static void create(Host host, Path path, TapeFormat format, @Nullable String serial) {
        ImageFile.create(host, path, file -> {
            // A compressed reel could never be written, and plain blocks are sound HET too.
            TapeImage reel = (format == TapeFormat.HET ? TapeFormat.AWS : format).on(file);
            if (serial != null) {
                reel.write(VolumeLabel.forReel(serial));
                reel.write(TapeLabels.emptyHeader());
                reel.writeMark();
            }
            reel.rewind();
        });
    }

    /** Passes the next item. At damage it throws, and the head stays where it was. */
    abstract TapeItem next();

    /** Passes the item before, which has been read or written and so is known to be sound. */
    abstract TapeItem previous();

    /** Passes the next item, if nothing is wrong with it but the length that leads back. */
    abstract Optional<TapeItem> nextDespiteBackLength();

    /** Moves the head to a place beyond damage, if the lengths there and further on show that an item starts there. */
    abstract boolean resumeAt(long place);

    /** Puts a block in the buffer, and moves the head past it. */
    abstract void frame(Block block);

    abstract void frameMark();

    @Override
    public final TapeItem read() {
        if (!reading.salvages()) {
            return readSound();
        }
        Place start = place();
        TapeItem item = readPast(damage -> reading.passed(damage.message()));
        if (item != Mark.END) {
            starts.put(offset, start);
        }
        return item;
    }

    private TapeItem readSound() {
        finishWriting();
        long start = offset;
        int before = chunkBefore;
        TapeItem item = next();
        if (item instanceof Block block && Arrays.equals(block.data(), FENCE.data())) {
            moveTo(start, before);
            return Mark.END;
        }
        return item;
    }

    final TapeItem readPast(Consumer<TapeDamage> onDamage) {
        while (true) {
            MediaException damage;
            try {
                return readSound();
            } catch (MediaException found) {
                damage = found;
            }
            String message = String.valueOf(damage.getMessage());
            boolean hopeless = damage instanceof ExpansionLimitException;
            Optional<TapeItem> item = hopeless ? Optional.empty() : nextDespiteBackLength();
            if (item.isPresent()) {
                onDamage.accept(new TapeDamage(message, false));
                return item.get();
            }
            if (hopeless || !resume()) {
                onDamage.accept(new TapeDamage(message, true));
                return Mark.END;
            }
            onDamage.accept(new TapeDamage(message + "; the reel is sound again at offset " + offset, true));
        }
    }

    private boolean resume() {
        long last = Math.min(file.size(), offset + LONGEST_SEARCH);
        for (long place = offset + 1; place < last; place++) {
            if (resumeAt(place)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public final TapeItem readBackward() {
        finishWriting();
        Place start = starts.get(offset);
        if (start == null) {
            return previous();
        }
        moveTo(start);
        TapeItem item = read();
        moveTo(start);
        return item;
    }

    @Override
    public final void write(Block block) {
        if (block.data().length > LONGEST_BLOCK) {
            throw tooLong();
        }
        startWriting();
        frame(block);
        if (bytes.isFull()) {
            flush();
        }
    }

    @Override
    public final void writeMark() {
        startWriting();
        frameMark();
        if (bytes.isFull() || !file.isBeingMade()) {
            flush();
        }
    }

    @Override
    public final void beginWriting(List<TapeItem> ending) {
        finishWriting();
        file.claim();
        Place start = place();
        countOverwrite();
        if (!passEnding(start)) {
            moveTo(start);
            for (TapeItem item : ending) {
                if (item instanceof Block block) {
                    frame(block);
                } else {
                    frameMark();
                }
            }
        }
        long fence = offset;
        try {
            endWithFence(offset - bytes.buffered(), new byte[0]);
            file.truncate(offset);
            held = new Held(start, fence, new byte[(int) (offset - start.offset())]);
            unwritten = start;
        } finally {
            moveTo(start);
        }
    }

    @Override
    public final void finishWriting() {
        if (unwritten == null) {
            return;
        }
        flush();
        Held first = held;
        unwritten = null;
        held = null;
        if (first == null) {
            return;
        }
        Place end = place();
        int length = (int) (end.offset() - first.start().offset());
        if (end.offset() >= first.end()) {
            file.writeLabel(first.start().offset(), first.bytes());
        } else if (length == 0) {
            file.truncate(first.fence());
        } else {
            endWithFence(first.start().offset(), Arrays.copyOf(first.bytes(), length));
            moveTo(end);
            file.truncate(end.offset());
        }
    }

    @Override
    public final void erase() {
        finishWriting();
        countOverwrite();
        bytes.forget();
        file.truncate(offset);
    }

    @Override
    public final void rewind() {
        finishWriting();
        bytes.release();
        moveTo(0, 0);
    }

    @Override
    public final long offset() {
        return offset;
    }

    @Override
    public final void close() {
        try (file) {
            finishWriting();
        }
    }

    /** Looks at the reel, and puts the head back where it was. */
    final <T> T peek(Function<TapeImage, T> look) {
        finishWriting();
        Place start = place();
        try {
            return look.apply(this);
        } finally {
            moveTo(start);
        }
    }

    @Override
    final long overwrites() {
        return overwrites;
    }

    @Override
    final void drain() {
        finishWriting();
    }

    @Override
    final void forget() {
        unwritten = null;
        held = null;
        bytes.drain();
        rewind();
    }

    final void moveTo(long newOffset, int lengthBefore) {
        offset = newOffset;
        chunkBefore = lengthBefore;
    }

    final MediaException damage(long place, String cause) {
        return file.fault("offset " + place + ": " + cause);
    }

    final MediaException tooLong() {
        return damage(offset, "a block cannot have more than " + LONGEST_BLOCK + " bytes");
    }

    private Place place() {
        return new Place(offset, chunkBefore);
    }

    private void moveTo(Place place) {
        moveTo(place.offset(), place.chunkBefore());
    }

    private void countOverwrite() {
        overwrites += peek(ReelLookahead::hasData) ? 1 : 0;
    }

    /** Goes to the end of the reel, if that is near and all is sound on the way. */
    private boolean passEnding(Place start) {
        try {
            while (offset - start.offset() <= LONGEST_ENDING) {
                if (read() == Mark.END) {
                    return true;
                }
            }
            return false;
        } catch (MediaException damaged) {
            return false;
        }
    }

    /** Writes these bytes, those in the buffer and a fence, all at once. */
    private void endWithFence(long at, byte[] first) {
        frame(FENCE);
        int length = bytes.buffered();
        byte[] whole = Arrays.copyOf(first, first.length + length);
        System.arraycopy(bytes.drain(), 0, whole, first.length, length);
        bytes.forget();
        file.writeLabel(at, whole);
    }

    private void startWriting() {
        if (unwritten == null) {
            erase();
            unwritten = place();
        }
    }

    private void flush() {
        Place start = unwritten;
        int length = bytes.buffered();
        if (start == null || length == 0) {
            return;
        }
        byte[] buffer = bytes.drain();
        Held first = held;
        int kept = first == null ? 0 : (int) Math.max(0, Math.min(length, first.end() - start.offset()));
        if (first != null && kept > 0) {
            System.arraycopy(
                    buffer,
                    0,
                    first.bytes(),
                    (int) (start.offset() - first.start().offset()),
                    kept);
        }
        try {
            file.write(start.offset() + kept, buffer, kept, length - kept);
            unwritten = place();
        } catch (MediaException hostFull) {
            // Leave the old ending, or else whole blocks only.
            unwritten = null;
            held = null;
            moveTo(first == null ? start : first.start());
            file.truncate(first == null ? start.offset() : first.fence());
            throw hostFull;
        }
    }
}
