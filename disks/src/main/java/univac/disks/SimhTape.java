package univac.disks;

import java.nio.ByteBuffer;
import java.util.Optional;
import univac.disks.TapeItem.Block;
import univac.disks.TapeItem.Mark;

/**
 * SIMH's format: each block lies between two equal words, with a class in the top four bits and the length below. A
 * lone word is a mark. A block of odd length is padded, though some makers of images leave that out.
 */
final class SimhTape extends FramedTape {
    private static final int WORD = Integer.BYTES;
    private static final int TAPE_MARK = 0;
    private static final int END_OF_MEDIUM = 0xFFFFFFFF;
    private static final int GAP = 0xFFFFFFFE;

    /** Half of a gap's word, left by a block that was written over the other half, and half of the next. */
    private static final int HALF_GAP = 0xFFFEFFFF;

    private static final int CLASS = 0xF0000000;
    private static final int BAD = 0x80000000;

    /** A note about the tape, from whoever read it. */
    private static final int DESCRIPTION = 0xE0000000;

    private static final int MARKS_TRIED = 8;

    SimhTape(ImageFile file) {
        super(file);
    }

    @Override
    public TapeFormat format() {
        return TapeFormat.SIMH;
    }

    @Override
    TapeItem next() {
        for (long at = offset; bytes.has(at, 1); ) {
            int word = word(at, "a length word");
            if (word == END_OF_MEDIUM) {
                break;
            }
            if (word == TAPE_MARK) {
                offset = at + WORD;
                return Mark.TAPE_MARK;
            }
            if (word == GAP || word == HALF_GAP) {
                at += word == GAP ? WORD : WORD / 2;
            } else if ((word & CLASS) == DESCRIPTION) {
                at = blockEnd(at, word);
            } else {
                Block block = blockAt(at, word);
                offset = blockEnd(at, word);
                return block;
            }
        }
        return Mark.END;
    }

    @Override
    TapeItem previous() {
        while (offset >= WORD) {
            int word = word(offset - WORD, "a length word");
            if (word == TAPE_MARK) {
                offset -= WORD;
                return Mark.TAPE_MARK;
            }
            if ((word & CLASS) == CLASS) {
                offset -= word == GAP ? WORD : WORD / 2;
            } else {
                offset -= 2 * WORD + length(word);
                offset -= length(word) % 2 == 1 && isAt(offset - 1, word) ? 1 : 0;
                if ((word & CLASS) != DESCRIPTION) {
                    return blockAt(offset, word);
                }
            }
        }
        offset = 0;
        return Mark.END;
    }

    @Override
    Optional<TapeItem> nextDespiteBackLength() {
        if (!bytes.has(offset, WORD) || !isBlockWord(bytes.number(offset, WORD))) {
            return Optional.empty();
        }
        int word = bytes.number(offset, WORD);
        long end = paddedEnd(offset, word);
        if (end > file.size() || !isSoundFrom(end)) {
            return Optional.empty();
        }
        Block block = blockAt(offset, word);
        offset = end;
        return Optional.of(block);
    }

    /** Any four zeros pass for a tape mark, so marks are found only by going back from a block. */
    @Override
    boolean resumeAt(long place) {
        if (!bytes.has(place, WORD)) {
            return false;
        }
        long end = soundEnd(place, bytes.number(place, WORD));
        if (end < 0 || !isSoundFrom(end)) {
            return false;
        }
        long start = place;
        while (start - WORD > offset && probe(start - WORD) == TAPE_MARK) {
            start -= WORD;
        }
        offset = start;
        return true;
    }

    /** Whether a few tape marks at most lead from here to a sound block, or to the end. */
    private boolean isSoundFrom(long place) {
        long at = place;
        while (probe(at) == TAPE_MARK && at - place < MARKS_TRIED * WORD) {
            at += WORD;
        }
        int word = probe(at);
        return word == END_OF_MEDIUM || word == GAP || soundEnd(at, word) > 0;
    }

    /** The end of the block that starts here with this word, or -1 if the same word does not end it. */
    private long soundEnd(long at, int word) {
        if (!isBlockWord(word)) {
            return -1;
        }
        long end = paddedEnd(at, word);
        if (probe(end - WORD) == word) {
            return end;
        }
        return length(word) % 2 == 1 && probe(end - WORD - 1) == word ? end - 1 : -1;
    }

    private int probe(long at) {
        byte[] word = bytes.probe(at, WORD);
        return word.length < WORD
                ? END_OF_MEDIUM
                : Integer.reverseBytes(ByteBuffer.wrap(word).getInt());
    }

    private static boolean isBlockWord(int word) {
        return (word & ~BAD & ~LONGEST_BLOCK) == 0 && length(word) > 0;
    }

    private static long paddedEnd(long at, int word) {
        return at + 2 * WORD + length(word) + length(word) % 2;
    }

    @Override
    void frame(Block block) {
        int length = block.data().length;
        if (length == 0 && !block.bad()) {
            throw damage(offset, "a SIMH image cannot hold a block of no bytes");
        }
        int word = length | (block.bad() ? BAD : 0);
        bytes.putNumber(word, WORD);
        bytes.put(block.data(), 0, length);
        bytes.putNumber(0, length % 2);
        bytes.putNumber(word, WORD);
        offset += 2 * WORD + length + length % 2;
    }

    @Override
    void frameMark() {
        bytes.putNumber(TAPE_MARK, WORD);
        offset += WORD;
    }

    private Block blockAt(long at, int word) {
        if ((word & ~BAD & ~LONGEST_BLOCK) != 0) {
            throw damage(at, "%08X is neither a block's length nor a mark".formatted(word));
        }
        byte[] data = bytes.copy(at + WORD, length(word));
        if (data == null) {
            throw damage(at, "the image is cut short in a block of " + length(word) + " bytes");
        }
        return new Block(data, (word & BAD) != 0);
    }

    private long blockEnd(long at, int word) {
        long unpadded = at + WORD + length(word);
        long padded = unpadded + length(word) % 2;
        if (isAt(padded, word)) {
            return padded + WORD;
        }
        if (isAt(unpadded, word)) {
            return unpadded + WORD;
        }
        int closing = word(padded, "the word after a block");
        throw damage(at, "a block starts with the word %08X, and ends with %08X".formatted(word, closing));
    }

    private boolean isAt(long at, int word) {
        return bytes.has(at, WORD) && bytes.number(at, WORD) == word;
    }

    private int word(long at, String what) {
        if (!bytes.has(at, WORD)) {
            throw damage(at, "the image is cut short in " + what);
        }
        return bytes.number(at, WORD);
    }

    private static int length(int word) {
        return word & ~CLASS;
    }
}
