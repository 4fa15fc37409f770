package univac.disks.compress;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Optional;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/** The two ways in which Hercules compresses a block or a track. */
public enum Compression {
    ZLIB,
    BZIP2;

    /** The most that one image may expand to. A full reel holds less than a fifth of it. */
    public static final long MOST_EXPANDED = 1L << 30;

    /** More than the largest pack has. Beyond it only a sane ratio is allowed, so that a bomb is refused soon. */
    private static final long ALWAYS_ALLOWED = 1L << 28;

    private static final int GREATEST_RATIO = 2000;

    /** The most that a compressed image of this size may expand to. */
    public static long limit(long stored) {
        return Math.min(MOST_EXPANDED, Math.max(ALWAYS_ALLOWED, GREATEST_RATIO * stored));
    }

    /** A limit, for messages. */
    public static String title(long limit) {
        return limit == MOST_EXPANDED ? "1 GiB" : (limit >> 20) + " MiB";
    }

    /** The method with this number in Hercules' flags. */
    public static Optional<Compression> numbered(int number) {
        return switch (number) {
            case 1 -> Optional.of(ZLIB);
            case 2 -> Optional.of(BZIP2);
            default -> Optional.empty();
        };
    }

    /** The bytes as zlib compresses them. */
    public static byte[] deflate(byte[] data) {
        ByteArrayOutputStream compressed = new ByteArrayOutputStream();
        try (OutputStream deflater = new DeflaterOutputStream(compressed)) {
            deflater.write(data);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return compressed.toByteArray();
    }

    /** Stops as soon as there are more bytes than the most that is allowed. */
    public byte[] expand(byte[] compressed, int offset, int most) throws ExpansionException {
        byte[] data;
        try (InputStream expander = open(new ByteArrayInputStream(compressed, offset, compressed.length - offset))) {
            data = expander.readNBytes(most + 1);
        } catch (IOException damaged) {
            throw new ExpansionException("its %s data is damaged".formatted(name().toLowerCase(Locale.ROOT)), damaged);
        }
        if (data.length > most) {
            throw new ExpansionException("it expands to more than " + most + " bytes");
        }
        return data;
    }

    private InputStream open(InputStream compressed) throws IOException {
        return this == ZLIB ? new InflaterInputStream(compressed) : Bzip2.open(compressed);
    }

    /** A class of its own, so that the library is loaded only when it is needed. */
    private static final class Bzip2 {
        static InputStream open(InputStream compressed) throws IOException {
            return new BZip2CompressorInputStream(compressed);
        }
    }
}
