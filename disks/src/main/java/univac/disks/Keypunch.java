package univac.disks;

import java.nio.ByteBuffer;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.codes.Hollerith;
import univac.codes.page.CodePage;
import univac.disks.CardDeck.Fault;

/** Makes cards of a host file, one at a time, and notes what cannot be punched as it is. */
public final class Keypunch {
    /** So many faults show a file to be no deck, and end its reading. No more warnings than this are kept. */
    static final int MOST_NOTES = 1000;

    private static final int TAB_STOPS = 8;
    private static final List<String> ROWS = List.of("12 11 0 1 2 3 4 5 6 7 8 9".split(" "));

    /** What UTF-8's signs, accented letters and quotation marks look like when they are taken for Windows-1252. */
    private static final Pattern MISREAD = Pattern.compile("[ÂÃ][\u00A0-\u00BF]|â€");

    private final ByteBuffer file;
    private final CardFormat format;
    private final int width;
    private final @Nullable HostText text;
    private final List<Fault> faults = new ArrayList<>();
    private final List<Fault> warnings = new ArrayList<>();

    private CodePage page = CodePage.EBCDIC;

    /** The number of the card in hand. */
    private int number;

    /** Cards may have this many columns. */
    public Keypunch(ByteBuffer file, CardFormat format, int width) {
        this.file = file;
        this.format = format;
        this.width = width;
        text = format == CardFormat.TEXT ? new HostText(file) : null;
    }

    /** Makes this one take the characters of another page than 037, and gives it. */
    @API(status = API.Status.INTERNAL)
    public Keypunch in(CodePage other) {
        page = other;
        return this;
    }

    /** The next card, without trailing blanks. */
    public Optional<String> next() {
        number++;
        if (faults.size() >= MOST_NOTES) {
            return Optional.empty();
        }
        return text == null ? nextImage() : nextLine(text);
    }

    /** A deck of these cards, with what has been noted so far. */
    public CardDeck deck(String name, List<String> cards) {
        return new CardDeck(name, format, cards, faults, warnings);
    }

    /** A form feed that starts a line is a page break. Further on it may be data, as the end of a packed number. */
    private Optional<String> nextLine(HostText lines) {
        for (Optional<String> next = lines.nextLine(); next.isPresent(); next = lines.nextLine()) {
            String line = StringUtils.stripStart(next.get(), "\f");
            if (line.length() < next.get().length()) {
                warn(1, "a form feed is passed over");
            }
            if (!line.isEmpty() || next.get().isEmpty()) {
                return Optional.of(StringUtils.stripEnd(isPlain(line) ? line : punched(line), " "));
            }
        }
        return Optional.empty();
    }

    private boolean isPlain(String line) {
        return line.length() <= width && StringUtils.isAsciiPrintable(line);
    }

    private String punched(String line) {
        StringBuilder card = new StringBuilder();
        for (int character :
                Normalizer.normalize(line, Normalizer.Form.NFC).codePoints().toArray()) {
            int column = card.length() + 1;
            String reading = reading(character, column);
            if (card.length() + reading.length() > width && !StringUtils.containsOnly(reading, ' ')) {
                faults.add(new Fault(number, column, "the text runs past column " + width));
                break;
            }
            card.append(reading);
        }
        Matcher misread = MISREAD.matcher(card);
        if (misread.find()) {
            warn(misread.start() + 1, misread.group() + " may be UTF-8 in a file that is not; save it in one encoding");
        }
        return card.toString();
    }

    private String reading(int character, int column) {
        if (character == '\t') {
            return " ".repeat(TAB_STOPS - (column - 1) % TAB_STOPS);
        }
        if (column > width && (character == '\f' || character == '\u00A0')) {
            warn(column, Typography.reading(character, " "));
            return " ";
        }
        if (page.canEncode(character)) {
            return Character.toString(character);
        }
        Optional<String> meant = Typography.meant(character);
        if (meant.isPresent()) {
            warn(column, Typography.reading(character, meant.get()));
        } else if (column <= width) {
            faults.add(new Fault(number, column, page + " has no character " + Typography.name(character)));
        }
        return meant.orElse("?");
    }

    private Optional<String> nextImage() {
        int offset = (int) Math.min(file.limit(), (number - 1L) * format.cardSize());
        byte[] image = HostFile.part(file, offset, format.cardSize());
        int[] columns = format.columns(image);
        if (image.length == format.cardSize()) {
            return Optional.of(interpreted(columns));
        }
        if (image.length > 0) {
            String cause = String.format(
                    Locale.ROOT,
                    "the file is cut short: a card has %d bytes in the %s format",
                    format.cardSize(),
                    format.title());
            faults.add(new Fault(number, columns.length + 1, cause));
        }
        return Optional.empty();
    }

    private String interpreted(int[] columns) {
        StringBuilder characters = new StringBuilder(columns.length);
        for (int punches : columns) {
            OptionalInt code = Hollerith.code(punches);
            characters.append(code.isPresent() ? Ebcdic.decode((byte) code.getAsInt()) : '?');
            if (code.isEmpty()) {
                faults.add(
                        new Fault(number, characters.length(), "EBCDIC has no code for the punches " + rows(punches)));
            }
        }
        String card = StringUtils.stripEnd(characters.toString(), " ");
        if (card.length() > width) {
            faults.add(new Fault(number, card.length(), "the card is punched beyond column " + width));
        }
        return card;
    }

    private void warn(int column, String cause) {
        if (warnings.size() < MOST_NOTES) {
            warnings.add(new Fault(number, column, cause));
        }
    }

    private static String rows(int punches) {
        return IntStream.range(0, ROWS.size())
                .filter(row -> (punches >> (ROWS.size() - 1 - row) & 1) != 0)
                .mapToObj(ROWS::get)
                .collect(Collectors.joining("-"));
    }
}
