package univac.os3.keyed;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Values of any length under keys of one length. A value is cut into pieces, each an entry whose key ends with the
 * piece's number. The last piece is the first that is not full.
 */
final class RecordTree {
    private static final int PIECE_NUMBER = 2;

    private final Tree tree;
    private final int keyLength;
    private final int pieceLength;

    RecordTree(TreeStore store, int number, int keyLength) {
        this.keyLength = keyLength;
        tree = new Tree(store, number, entry -> entry.key().length == keyLength + PIECE_NUMBER);
        pieceLength = Node.LONGEST_ENTRY - keyLength - PIECE_NUMBER;
    }

    int longestValue() {
        return Character.MAX_VALUE * pieceLength;
    }

    byte @Nullable [] get(byte[] key) {
        byte[] piece = tree.get(pieceKey(key, 0));
        if (piece == null || piece.length < pieceLength) {
            return piece;
        }
        ByteArrayOutputStream value = new ByteArrayOutputStream();
        for (int number = 1; piece != null; number++) {
            value.writeBytes(piece);
            piece = piece.length < pieceLength || number > Character.MAX_VALUE ? null : tree.get(pieceKey(key, number));
        }
        return value.toByteArray();
    }

    boolean contains(byte[] key) {
        return tree.get(pieceKey(key, 0)) != null;
    }

    /** The first key that is not below the bound. */
    byte @Nullable [] ceilingKey(byte[] bound) {
        return keyOf(tree.ceiling(bound));
    }

    /** The last key that is below the bound. */
    byte @Nullable [] lowerKey(byte[] bound) {
        return keyOf(tree.lower(bound));
    }

    byte @Nullable [] lastKey() {
        return keyOf(tree.last());
    }

    /** The bound for {@link #ceilingKey} that passes every key that starts so. */
    byte[] above(byte[] prefix) {
        return Tree.above(prefix, keyLength + PIECE_NUMBER);
    }

    /** The most new pages that it can take to put or remove a value of up to this length. */
    int mostPagesFor(int length) {
        return tree.mostPagesForAChange() + 2 * (length / pieceLength);
    }

    void put(byte[] key, byte[] value) {
        int pieces = value.length / pieceLength + 1;
        for (int number = 0; number < pieces; number++) {
            int from = number * pieceLength;
            int to = Math.min(value.length, from + pieceLength);
            tree.put(pieceKey(key, number), pieces == 1 ? value : Arrays.copyOfRange(value, from, to));
        }
        removeFrom(key, pieces);
    }

    void remove(byte[] key) {
        removeFrom(key, 0);
    }

    private void removeFrom(byte[] key, int first) {
        for (int number = first; tree.get(pieceKey(key, number)) != null; number++) {
            tree.remove(pieceKey(key, number));
        }
    }

    private byte[] pieceKey(byte[] key, int number) {
        byte[] pieceKey = Arrays.copyOf(key, keyLength + PIECE_NUMBER);
        pieceKey[keyLength] = (byte) (number >> Byte.SIZE);
        pieceKey[keyLength + 1] = (byte) number;
        return pieceKey;
    }

    private byte @Nullable [] keyOf(Tree.@Nullable Entry entry) {
        return entry == null ? null : Arrays.copyOf(entry.key(), keyLength);
    }
}
