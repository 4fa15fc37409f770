package univac.disks.compress;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import univac.disks.store.ByteStore;

/** The kinds of file that hold a whole image compressed. */
public enum Archive {
    GZIP("\\x1F\\x8B\\x08", "gzip", "gunzip -k"),
    BZIP2("BZh[1-9]1AY&SY", "bzip2", "bunzip2 -k"),
    ZIP("PK\\x03\\x04", "zip", "unzip");

    /** The bytes at the start of a file that show its kind. */
    public static final int SIGNATURE = 10;

    /** What an archive holds, in a temporary file that goes when it is closed. */
    public record Member(String name, ByteStore content) {}

    private final Pattern signature;
    final String title;
    final String command;

    Archive(String signature, String title, String command) {
        this.signature = Pattern.compile(signature);
        this.title = title;
        this.command = command;
    }

    public static Optional<Archive> startingWith(byte[] start) {
        String text = new String(start, ISO_8859_1);
        return Arrays.stream(values())
                .filter(kind -> kind.signature.matcher(text).lookingAt())
                .findFirst();
    }

    /**
     * Expands the one file that is in it.
     *
     * @param name the archive's own
     * @param wanted says by its name which to take of several
     */
    public Member expand(ByteStore archive, String name, Predicate<String> wanted) throws IOException {
        return this == ZIP ? Expander.fromZip(archive, wanted) : Expander.fromStream(this, archive, name);
    }
}
