package univac.console.image;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import univac.codes.page.CodePage;
import univac.console.copybook.Copybook;
import univac.console.copybook.KeyField;
import univac.disks.Organization;
import univac.os3.data.FileDescription;
import univac.os3.data.FileDescription.RecordKey;

/** The options with which {@code put} loads an indexed or a relative file. */
final class KeyOptions {
    private static final Pattern BYTES = Pattern.compile("([0-9]{1,5})-([0-9]{1,5})");
    private static final String DUPLICATES = ",duplicates";

    @Option(
            names = "--key",
            paramLabel = "KEY",
            description = "Makes an indexed file on a pack. KEY is a field of the book, or bytes such as 1-5."
                    + " Each one after the first is an alternate key, and may end in ,duplicates.")
    private List<String> keys = new ArrayList<>();

    @Option(
            names = "--relative",
            description = "Makes a relative file on a pack. Records are numbered from 1, or by the one --key.")
    private boolean relative;

    boolean isKeyed() {
        return relative || !keys.isEmpty();
    }

    /** The file as these options make it, from its description as a sequential one. */
    FileDescription describe(FileDescription file, @Nullable Copybook book, CodePage page) {
        if (!isKeyed()) {
            return file;
        }
        ImageCopy.require(!relative || keys.size() <= 1, "a relative file has one --key at most");
        ImageCopy.require(keys.isEmpty() || !hasDuplicates(keys.get(0)), "the first --key cannot have duplicates");
        List<RecordKey> places = new ArrayList<>();
        for (String key : keys) {
            KeyField field = field(key, book, page);
            ImageCopy.require(
                    field.offset() + field.size() <= file.greatestLength(),
                    "the key %s ends beyond the record's %d bytes".formatted(key, file.greatestLength()));
            places.add(new RecordKey(field.offset(), field.size(), hasDuplicates(key)));
        }
        return new FileDescription(
                relative ? Organization.RELATIVE : Organization.INDEXED,
                !keys.isEmpty(),
                file.format(),
                places.stream()
                        .mapToInt(key -> key.offset() + key.length())
                        .max()
                        .orElse(0),
                file.greatestLength(),
                0,
                false,
                false,
                relative ? List.of() : places,
                Integer.MAX_VALUE);
    }

    /** What gives each record of a relative file its number, if a key does. */
    @Nullable
    ToIntFunction<byte[]> numbering(@Nullable Copybook book, CodePage page) {
        return relative && !keys.isEmpty() ? field(keys.get(0), book, page)::number : null;
    }

    private static boolean hasDuplicates(String key) {
        return Strings.CI.endsWith(key, DUPLICATES);
    }

    private static KeyField field(String key, @Nullable Copybook book, CodePage page) {
        String name = Strings.CI.removeEnd(key, DUPLICATES);
        Matcher bytes = BYTES.matcher(name);
        if (book != null && !bytes.matches()) {
            return KeyField.named(book, name, page);
        }
        int first = bytes.matches() ? Integer.parseInt(bytes.group(1)) : 0;
        int last = bytes.matches() ? Integer.parseInt(bytes.group(2)) : 0;
        ImageCopy.require(
                first >= 1 && last >= first,
                "--key takes the first and last byte, as in 1-5, or a field of a --copybook, unlike '" + key + "'");
        return KeyField.at(first - 1, last - first + 1, page);
    }
}
