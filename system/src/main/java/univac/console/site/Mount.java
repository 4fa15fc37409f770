package univac.console.site;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import univac.codes.page.CodePage;
import univac.disks.Reading;
import univac.disks.VolumeLabel;
import univac.disks.store.MountMode;

/**
 * An image that is brought for one run.
 *
 * @param serial the name by which jobs know it, if that is not to be the one in its label
 * @param readOnly whether jobs are kept from writing on it
 * @param shadow whether jobs write on a temporary copy, so that the file never changes
 * @param codePage the code of the text in its sequential files, such as {@code 273} or {@code ascii}, which jobs then
 *     read and write as their own. A record that is not text is refused.
 * @param salvage whether jobs go on past damage, and report it. Such an image is read-only.
 */
public record Mount(
        Optional<String> serial,
        Path file,
        boolean readOnly,
        boolean shadow,
        Optional<String> codePage,
        boolean salvage) {
    private static final Pattern OPTIONS =
            Pattern.compile("(,ro|,shadow|,salvage|,code-page=[^,/]*){1,4}$", Pattern.CASE_INSENSITIVE);
    private static final String CODE_PAGE = ",code-page=";

    /** Describes a mount whose image is read as it is. */
    public Mount(Optional<String> serial, Path file, boolean readOnly, boolean shadow) {
        this(serial, file, readOnly, shadow, Optional.empty(), false);
    }

    /** Describes a mount that is not a shadow. */
    public Mount(Optional<String> serial, Path file, boolean readOnly) {
        this(serial, file, readOnly, false);
    }

    /** Reads {@code [SERIAL=]FILE[,ro|,shadow][,code-page=PAGE][,salvage]}. With both ro and shadow, the image is read-only. */
    public static Mount parse(String text) {
        String named = OPTIONS.matcher(text).replaceFirst("");
        String options = text.substring(named.length()).toLowerCase(Locale.ROOT);
        boolean readOnly = options.contains(",ro");
        String serial = StringUtils.substringBefore(named, '=').toUpperCase(Locale.ROOT);
        boolean hasSerial = named.contains("=") && VolumeLabel.isSerial(serial) && !Files.exists(Path.of(named));
        return new Mount(
                hasSerial ? Optional.of(serial) : Optional.empty(),
                Path.of(hasSerial ? StringUtils.substringAfter(named, '=') : named),
                readOnly,
                !readOnly && options.contains(",shadow"),
                Optional.ofNullable(StringUtils.substringBetween(options + ",", CODE_PAGE, ",")),
                options.contains(",salvage"));
    }

    /** The same mount, with the code page of its text. */
    public Mount withCodePage(String page) {
        return new Mount(serial, file, readOnly, shadow, Optional.of(page), salvage);
    }

    /** The same mount, on which jobs go on past damage. */
    public Mount withSalvage() {
        return new Mount(serial, file, readOnly, shadow, codePage, true);
    }

    /** Refuses a code page or salvage, for a machine that has no data management to serve them. */
    @API(status = API.Status.INTERNAL)
    public Mount requirePlain() {
        if (codePage.isPresent() || salvage) {
            throw new SiteException(
                    file + ": code-page and salvage serve only OS/3 jobs;" + " image get and image convert have both");
        }
        return this;
    }

    Reading reading() {
        if (salvage && shadow) {
            throw new SiteException(file + ": an image that is salvaged is read-only, so it cannot be a shadow");
        }
        return new Reading(
                codePage.map(name -> CodePage.named(name)
                        .orElseThrow(() -> new SiteException(
                                "%s: '%s' is not a code page; give %s".formatted(file, name, CodePage.NAMES)))),
                salvage);
    }

    /** What becomes of writes, where undo records are kept or not. */
    @API(status = API.Status.INTERNAL)
    public MountMode mode(boolean undo) {
        if (readOnly || salvage || shadow) {
            return readOnly || salvage ? MountMode.READ_ONLY : MountMode.SHADOW;
        }
        return undo ? MountMode.UNDOABLE : MountMode.NO_UNDO;
    }
}
