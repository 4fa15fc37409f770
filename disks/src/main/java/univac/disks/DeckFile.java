package univac.disks;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Optional;
import org.apiguardian.api.API;
import univac.disks.compress.Archive;
import univac.disks.compress.ExpansionException;
import univac.disks.store.ByteStore;
import univac.disks.store.ReadOnlyStore;

/**
 * The bytes of a deck, taken out of their archive if they are in one.
 *
 * @param name that of the file or of the archive's member, whose suffix may tell the format
 */
@API(status = API.Status.INTERNAL)
public record DeckFile(String name, ByteBuffer content) {
    private static final int LARGEST_EXPANDED = 100_000_000;

    /** Cards of a format that we cannot read are refused by name. */
    public static DeckFile read(Path file) throws IOException {
        DeckFile stored = new DeckFile(String.valueOf(file.getFileName()), HostFile.read(file));
        Optional<Archive> archive = Archive.startingWith(HostFile.part(stored.content, 0, Archive.SIGNATURE));
        DeckFile deck;
        try {
            deck = archive.isEmpty() ? stored : stored.expanded(archive.get(), file);
        } catch (ExpansionException refused) {
            throw new MediaException(file + ": " + refused.getMessage(), refused);
        }
        byte[] start = HostFile.part(deck.content, 0, ForeignFormats.SAMPLE);
        Optional<String> refusal = CardFormat.ofName(deck.name).isEmpty()
                ? ForeignFormats.cards(start, deck.content.limit())
                : ForeignFormats.jonesCards(start, deck.content.limit());
        if (refusal.isPresent()) {
            throw new MediaException(file + ": " + refusal.get());
        }
        return deck;
    }

    private DeckFile expanded(Archive archive, Path file) throws IOException {
        Archive.Member member = archive.expand(new Stored(content), name, ImageFormats::isUsualName);
        try (ByteStore bytes = member.content()) {
            if (bytes.size() > LARGEST_EXPANDED) {
                throw new MediaException(file + ": a deck in an archive may have at most 100 MB; take it out first");
            }
            return new DeckFile(member.name(), ByteBuffer.wrap(bytes.bytesAt(0, (int) bytes.size())));
        }
    }

    private record Stored(ByteBuffer bytes) implements ReadOnlyStore {
        @Override
        public long size() {
            return bytes.limit();
        }

        @Override
        public int read(long position, byte[] target, int offset, int length) {
            int start = (int) Math.min(position, size());
            int count = Math.min(length, bytes.limit() - start);
            bytes.get(start, target, offset, count);
            return count;
        }

        @Override
        public void close() {}
    }
}
