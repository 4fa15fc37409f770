package univac.os3.sequential;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import univac.codes.page.CodePage;
import univac.disks.Reading;
import univac.disks.RecordLayout;
import univac.os3.data.Deblocker;
import univac.os3.data.FileException;
import univac.os3.data.FileStatus;
import univac.os3.message.MountMessage;

/**
 * Translates a sequential file's records between its volume's code page and the machine's. Nothing tells a packed field
 * from text, so a record that is plainly not text is refused, and the job's log says that the rest were translated.
 */
public final class Translation {
    /** The euro pages gave the code of the currency sign, which the machine has, to the euro sign, which it lacks. */
    private static final char EURO = '\u20AC';

    private static final char CURRENCY = '\u00A4';
    private static final String ASCII_LAYOUT = "\t\n\f\r";

    private final String file;
    private final Reading reading;
    private final RecordLayout layout;

    /** Whether the {@link Reblocker} takes the records for Latin-1, as it does where the labels are ASCII. */
    private final boolean asciiLabels;

    private boolean told;

    private Translation(String file, Reading reading, RecordLayout layout, boolean asciiLabels) {
        this.file = file;
        this.reading = reading;
        this.layout = layout;
        this.asciiLabels = asciiLabels;
    }

    /** One for a file on these volumes, or null if its codes are the machine's. */
    public static @Nullable Translation of(
            String file, List<Reading> volumes, RecordLayout layout, boolean asciiLabels) {
        if (volumes.stream()
                        .map(volume -> pageOf(volume).map(CodePage::name))
                        .distinct()
                        .count()
                > 1) {
            throw new FileException(
                    FileStatus.NOT_ALLOWED, "the volumes of " + file + " are not all mounted with one code page");
        }
        Reading first = volumes.get(0);
        return asciiLabels || pageOf(first).isPresent() ? new Translation(file, first, layout, asciiLabels) : null;
    }

    /** Translation would change the order of keys, and such files are this system's own. */
    public static void requireNone(String file, Reading volume) {
        if (pageOf(volume).isPresent()) {
            throw new FileException(
                    FileStatus.NOT_ALLOWED,
                    file + " is relative or indexed, and a mount's code page serves only sequential files");
        }
    }

    private static Optional<CodePage> pageOf(Reading volume) {
        return volume.page().filter(page -> !page.equals(CodePage.EBCDIC));
    }

    /** A block that has been read, as the program is to have it. */
    byte[] toMachine(byte[] block, Supplier<String> place) {
        return translate(block, place, true);
    }

    /** A block of the program's, as it is to be written. */
    byte[] toVolume(byte[] block, Supplier<String> place) {
        return translate(block, place, false);
    }

    private byte[] translate(byte[] block, Supplier<String> place, boolean inward) {
        Deblocker records = new Deblocker(layout, place);
        CodePage page = reading.page().orElse(null);
        for (int index = 0, count = records.split(block.clone()); index < count; index++) {
            byte[] record = records.record(index);
            if (page == null) {
                warnUnlessText(record);
                continue;
            }
            if (asciiLabels && inward) {
                record = CodePage.EBCDIC.translate(record, CodePage.LATIN_1);
            }
            if (!page.equals(CodePage.EBCDIC)) {
                translateText(record, inward ? page : CodePage.EBCDIC, inward ? CodePage.EBCDIC : page, index, place);
                if (!told) {
                    tell(MountMessage.TRANSLATED.line(file, page.name()));
                }
            }
            records.replace(
                    index, asciiLabels && !inward ? CodePage.LATIN_1.translate(record, CodePage.EBCDIC) : record);
        }
        return records.block();
    }

    private void translateText(byte[] record, CodePage from, CodePage into, int index, Supplier<String> place) {
        boolean ascii = from.isAscii() || into.isAscii();
        for (int at = 0; at < record.length; at++) {
            char character = from.decode(record[at]);
            if (!into.canEncode(character) && (character == EURO || character == CURRENCY)) {
                character = character == EURO ? CURRENCY : EURO;
            }
            boolean text = from.prints(record[at]) || (ascii && ASCII_LAYOUT.indexOf(character) >= 0);
            if (!text || !into.canEncode(character)) {
                String cause = text
                        ? "is a character that " + into + " lacks"
                        : "is not text in " + from + ", and translation would spoil a packed or binary field";
                throw new FileException(
                        FileStatus.PERMANENT_ERROR,
                        String.format(
                                Locale.ROOT,
                                "%s: X'%02X' at byte %d of the block's record %d %s; with code-page=037 no byte is changed",
                                place.get(),
                                record[at],
                                at + 1,
                                index + 1,
                                cause));
            }
            record[at] = into.encode(character);
        }
    }

    /** Where only the labels ask for translation, it goes both ways without loss, and a job may rely on that. */
    private void warnUnlessText(byte[] record) {
        for (int at = 0; at < record.length && !told; at++) {
            if (!CodePage.EBCDIC.prints(record[at]) && ASCII_LAYOUT.indexOf(CodePage.EBCDIC.decode(record[at])) < 0) {
                tell(MountMessage.NOT_TEXT.line(file));
            }
        }
    }

    private void tell(String line) {
        told = true;
        reading.warn(line);
    }
}
