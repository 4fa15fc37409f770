package univac.disks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.codes.Hollerith;

/**
 * A host file read as cards. Every card fits its width and has an EBCDIC code for each character. What had to be cut or
 * replaced to make it so is listed in the faults, and a deck with faults must not be used as if it were whole.
 *
 * @param name the file's name, for messages
 * @param cards the text of each card, without trailing blanks
 * @param warnings what was read as it was meant, and not as it was written
 */
public record CardDeck(String name, CardFormat format, List<String> cards, List<Fault> faults, List<Fault> warnings) {
    public static final int COLUMNS = 80;

    private static final int TAB_STOPS = 8;
    private static final int WARNINGS_SHOWN = 5;
    private static final String FALSE_BLANKS = "\u00A0\f";
    private static final List<String> ROWS = List.of("12 11 0 1 2 3 4 5 6 7 8 9".split(" "));

    /** Something that cannot be punched as it is. Cards and columns count from 1. */
    public record Fault(int card, int column, String cause) {
        public String message() {
            return "card %d, column %d: %s".formatted(card, column, cause);
        }
    }

    public CardDeck {
        cards = List.copyOf(cards);
        faults = List.copyOf(faults);
        warnings = List.copyOf(warnings);
    }

    public static CardDeck read(Path file) throws IOException {
        return read(file, COLUMNS);
    }

    /** Reads a file of any {@link CardFormat}. Lines of text may be this long. */
    public static CardDeck read(Path file, int columns) throws IOException {
        String name = String.valueOf(file.getFileName());
        byte[] content = Files.readAllBytes(file);
        return of(name, content, CardFormat.of(name, content), columns);
    }

    public static CardDeck of(String name, byte[] file) {
        return of(name, file, CardFormat.of(name, file), COLUMNS);
    }

    /** The codes of cards that need not hold characters, so that only the file's name can give its format. */
    public static List<byte[]> readBinary(Path file) throws IOException {
        String name = file.toString();
        CardDeck deck =
                of(name, Files.readAllBytes(file), CardFormat.ofName(name).orElse(CardFormat.EBCDIC), COLUMNS);
        if (!deck.faults.isEmpty()) {
            throw new MediaException(name + ", " + deck.faults.get(0).message());
        }
        return deck.punched();
    }

    private static CardDeck of(String name, byte[] file, CardFormat format, int width) {
        if (format == CardFormat.TEXT) {
            return parse(name, file, width);
        }
        int[] columns = format.columns(file);
        List<String> cards = new ArrayList<>();
        List<Fault> faults = new ArrayList<>();
        for (int first = 0; first + COLUMNS <= columns.length; first += COLUMNS) {
            cards.add(interpret(Arrays.copyOfRange(columns, first, first + COLUMNS), cards.size() + 1, faults));
        }
        if (file.length % format.cardSize() != 0) {
            String cause = "the file is cut short: a card has %d bytes in the %s format"
                    .formatted(format.cardSize(), format.title());
            faults.add(new Fault(cards.size() + 1, columns.length % COLUMNS + 1, cause));
        }
        return new CardDeck(name, format, cards, faults, List.of());
    }

    public static CardDeck parse(String name, byte[] text) {
        return parse(name, text, COLUMNS);
    }

    /** Reads lines as records of another width than a card's. */
    public static CardDeck parse(String name, byte[] text, int columns) {
        Punch punch = new Punch(columns, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Normalizer.normalize(HostText.decode(text), Normalizer.Form.NFC).lines().forEachOrdered(punch::line);
        return new CardDeck(name, CardFormat.TEXT, punch.cards(), punch.faults(), punch.warnings());
    }

    /** As job control or source, where a no-break space or a form feed can only be meant as a blank. */
    public CardDeck asSource() {
        if (format != CardFormat.TEXT) {
            return this;
        }
        List<String> plain = new ArrayList<>();
        List<Fault> more = new ArrayList<>(warnings);
        for (String card : cards) {
            int at = StringUtils.indexOfAny(card, FALSE_BLANKS);
            if (at >= 0) {
                more.add(new Fault(plain.size() + 1, at + 1, describe(card.charAt(at)) + " is read as a blank"));
            }
            plain.add(at < 0 ? card : StringUtils.stripEnd(StringUtils.replaceChars(card, FALSE_BLANKS, "  "), " "));
        }
        more.sort(Comparator.comparingInt(Fault::card));
        return new CardDeck(name, format, plain, faults, more);
    }

    /** The first few warnings, and how many more there are. */
    public List<String> warningLines() {
        List<String> lines = new ArrayList<>();
        warnings.stream()
                .limit(WARNINGS_SHOWN)
                .forEach(warning -> lines.add("u9400: warning: " + name + ", " + warning.message()));
        if (warnings.size() > WARNINGS_SHOWN) {
            lines.add("u9400: warning: " + name + " has " + (warnings.size() - WARNINGS_SHOWN) + " more of these");
        }
        return lines;
    }

    /** The cards as 80 EBCDIC codes each. */
    public List<byte[]> punched() {
        return cards.stream().map(card -> Ebcdic.encode(card, COLUMNS)).toList();
    }

    private record Punch(int columns, List<String> cards, List<Fault> faults, List<Fault> warnings) {
        /** A form feed that starts a line is a page break. Further on it may be data, as the end of a packed number. */
        void line(String line) {
            String text = StringUtils.stripStart(line, "\f");
            if (text.length() < line.length()) {
                warnings.add(new Fault(cards.size() + 1, 1, "a form feed is passed over"));
            }
            if (!text.isEmpty() || line.isEmpty()) {
                cards.add(card(text, cards.size() + 1));
            }
        }

        private String card(String line, int number) {
            StringBuilder card = new StringBuilder(line.length());
            for (int character : line.codePoints().toArray()) {
                int column = card.length() + 1;
                Optional<String> meant = Ebcdic.canEncode(character) ? Optional.empty() : Typography.meant(character);
                if (character == '\t') {
                    card.append(" ".repeat(TAB_STOPS - card.length() % TAB_STOPS));
                } else if (column > columns
                        && character != ' '
                        && meant.filter(String::isBlank).isEmpty()) {
                    faults.add(new Fault(number, column, "the text runs past column " + columns));
                    break;
                } else if (Ebcdic.canEncode(character)) {
                    card.append((char) character);
                } else if (meant.isPresent()) {
                    card.append(meant.get());
                    String reading =
                            meant.get().isEmpty() ? "nothing" : meant.get().isBlank() ? "a blank" : meant.get();
                    warnings.add(new Fault(number, column, describe(character) + " is read as " + reading));
                } else {
                    faults.add(new Fault(number, column, "EBCDIC has no character " + describe(character)));
                    card.append('?');
                }
            }
            return StringUtils.stripEnd(card.toString(), " ");
        }
    }

    private static String interpret(int[] columns, int number, List<Fault> faults) {
        StringBuilder card = new StringBuilder(COLUMNS);
        for (int punches : columns) {
            OptionalInt code = Hollerith.code(punches);
            card.append(code.isPresent() ? Ebcdic.decode((byte) code.getAsInt()) : '?');
            if (code.isEmpty()) {
                faults.add(new Fault(number, card.length(), "EBCDIC has no code for the punches " + rows(punches)));
            }
        }
        return StringUtils.stripEnd(card.toString(), " ");
    }

    private static String rows(int punches) {
        return IntStream.range(0, ROWS.size())
                .filter(row -> (punches >> (ROWS.size() - 1 - row) & 1) != 0)
                .mapToObj(ROWS::get)
                .collect(Collectors.joining("-"));
    }

    private static String describe(int character) {
        String name = Character.getName(character);
        return "U+%04X".formatted(character) + (name == null ? "" : " (" + name + ")");
    }
}
