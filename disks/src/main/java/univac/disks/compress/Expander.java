package univac.disks.compress;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.function.FailableSupplier;
import univac.disks.compress.Archive.Member;
import univac.disks.store.ByteStore;
import univac.disks.store.FileStore;

/** Takes a file out of an archive. It is apart from {@link Archive}, so that the library is loaded only for this. */
final class Expander {
    private static final int PIECE = 1 << 16;
    private static final int NAMES_SHOWN = 200;

    private Expander() {}

    static Member fromStream(Archive kind, ByteStore archive, String name) throws IOException {
        InputStream stored = new BufferedInputStream(Channels.newInputStream(new StoreChannel(archive)), PIECE);
        try (InputStream content = reading(
                kind,
                () -> kind == Archive.GZIP
                        ? GzipCompressorInputStream.builder()
                                .setInputStream(stored)
                                .setDecompressConcatenated(true)
                                .get()
                        : new BZip2CompressorInputStream(stored, true))) {
            return new Member(
                    name.replaceFirst("(?i)\\.(gz|bz2)$", ""), copy(kind, content, Compression.limit(archive.size())));
        }
    }

    static Member fromZip(ByteStore archive, Predicate<String> wanted) throws IOException {
        try (ZipFile zip = reading(
                Archive.ZIP,
                () -> ZipFile.builder()
                        .setSeekableByteChannel(new StoreChannel(archive))
                        .get())) {
            ZipArchiveEntry entry = choose(Collections.list(zip.getEntries()), wanted);
            if (entry.getSize() > Compression.MOST_EXPANDED) {
                throw tooLarge(Archive.ZIP, Compression.MOST_EXPANDED);
            }
            if (!zip.canReadEntryData(entry) || !isSupported(entry)) {
                throw new ExpansionException(
                        "%s is encrypted, or compressed in a way that is not supported; take it out first"
                                .formatted(entry.getName()));
            }
            CRC32 sum = new CRC32();
            try (InputStream content =
                    new CheckedInputStream(reading(Archive.ZIP, () -> zip.getInputStream(entry)), sum)) {
                ByteStore copy = copy(Archive.ZIP, content, Compression.limit(archive.size()));
                if (sum.getValue() != entry.getCrc()) {
                    copy.close();
                    throw damaged(Archive.ZIP, new IOException("the check sum is wrong"));
                }
                return new Member(baseName(entry).replaceAll("[^\\w.+ -]", "_"), copy);
            }
        }
    }

    /** The methods from LZMA on, such as xz, need libraries that we do not have. */
    private static boolean isSupported(ZipArchiveEntry entry) {
        return entry.getMethod() < ZipMethod.LZMA.getCode();
    }

    private static ZipArchiveEntry choose(List<ZipArchiveEntry> entries, Predicate<String> wanted)
            throws ExpansionException {
        // macOS adds a hidden file beside each.
        List<ZipArchiveEntry> files = entries.stream()
                .filter(entry -> !entry.isDirectory() && !baseName(entry).startsWith("."))
                .toList();
        List<ZipArchiveEntry> likely = files.size() == 1
                ? files
                : files.stream().filter(entry -> wanted.test(baseName(entry))).toList();
        if (likely.size() == 1) {
            return likely.get(0);
        }
        String names = (likely.isEmpty() ? files : likely)
                .stream().limit(NAMES_SHOWN).map(ZipArchiveEntry::getName).collect(Collectors.joining(", "));
        throw new ExpansionException(
                files.isEmpty()
                        ? "this zip archive is empty"
                        : "this zip archive holds %s; take out the one that you want, with: unzip IN NAME"
                                .formatted(StringUtils.abbreviate(names, NAMES_SHOWN)
                                        .replaceAll("\\p{Cc}", "?")));
    }

    private static String baseName(ZipArchiveEntry entry) {
        return entry.getName().substring(entry.getName().lastIndexOf('/') + 1);
    }

    /** Pieces of zeros are left as holes, since most of a pack may be empty. */
    private static ByteStore copy(Archive kind, InputStream content, long limit) throws IOException {
        ByteStore copy = FileStore.scratch();
        try {
            byte[] piece = new byte[PIECE];
            byte[] zeros = new byte[PIECE];
            long size = 0;
            for (int count = PIECE; count == PIECE; size += count) {
                count = reading(kind, () -> content.readNBytes(piece, 0, PIECE));
                if (size + count > limit) {
                    throw tooLarge(kind, limit);
                }
                if (!Arrays.equals(piece, 0, count, zeros, 0, count)) {
                    copy.write(size, piece, 0, count);
                }
            }
            if (copy.size() < size) {
                copy.write(size - 1, zeros, 0, 1);
            }
            return copy;
        } catch (IOException fault) {
            copy.close();
            throw fault;
        }
    }

    /** The library also throws unchecked exceptions at some kinds of damage. */
    private static <T> T reading(Archive kind, FailableSupplier<T, IOException> work) throws ExpansionException {
        try {
            return work.get();
        } catch (IOException | IllegalArgumentException | IllegalStateException | IndexOutOfBoundsException fault) {
            throw damaged(kind, fault);
        }
    }

    private static ExpansionException damaged(Archive kind, Exception fault) {
        String cure = kind == Archive.GZIP ? "; what is sound of it is given by: gunzip -c IN > OUT" : "";
        return new ExpansionException("this %s file is damaged or cut short%s".formatted(kind.title, cure), fault);
    }

    private static ExpansionException tooLarge(Archive kind, long limit) {
        return new ExpansionException("this %s file expands to more than %s; expand it yourself, with: %s IN"
                .formatted(kind.title, Compression.title(limit), kind.command));
    }
}
