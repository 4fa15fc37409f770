package univac.tests.nist;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;

/**
 * A program or a copybook of the suite, made ready for this system. The suite leaves an "X-card" wherever each system
 * has a name of its own, and marks optional lines with a letter in column 7.
 *
 * @param xCards the numbers of the X-cards that it had
 */
record NistProgram(String name, List<String> cards, Set<Integer> xCards) {

    private static final int INDICATOR = 6;
    private static final int END_OF_TEXT = 72;
    private static final String USUAL_OPTIONS = "AEHLTY";
    private static final Pattern X_CARD = Pattern.compile("(.{6} {5})XXXX[A-Z](\\d{3})(\\.?).*");
    private static final String CHARACTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789 +-*/=$$,;.()<>";

    /** Any other X-card names a data file. */
    private static final Map<Integer, String> TEXTS = Map.ofEntries(
            Map.entry(47, "COPYLIB"),
            Map.entry(48, "ALTLIB"),
            Map.entry(49, "PRINTER-WRITER-FC"),
            Map.entry(51, "SYSSWCH-0"),
            Map.entry(52, "SYSSWCH-1"),
            Map.entry(55, "PRINTER-REPORT-FC"),
            Map.entry(56, "SYSLST"),
            Map.entry(57, "SYSIN"),
            Map.entry(63, quotedInOrder(Comparator.naturalOrder())),
            Map.entry(64, quotedInOrder(Comparator.reverseOrder())),
            Map.entry(65, "1000"),
            Map.entry(67, "64000"),
            Map.entry(70, "STANDARD-1"),
            Map.entry(73, "SYSCHAN-1"),
            Map.entry(74, "FILE-ID"),
            Map.entry(75, "\"FIRST\""),
            Map.entry(76, "\"SECOND\""),
            Map.entry(77, "\"THIRD\""),
            Map.entry(81, "\"#%&?@_#%\""),
            Map.entry(82, "UNIVAC-OS3"),
            Map.entry(83, "UNIVAC-OS3"),
            Map.entry(84, "OMITTED"),
            Map.entry(90, String.valueOf(code('A') + 1)),
            Map.entry(91, String.valueOf(code('D') + 1)));

    static NistProgram read(Path file) {
        List<String> cards = new ArrayList<>();
        Set<Integer> xCards = new TreeSet<>();
        for (String line : lines(file)) {
            String card = StringUtils.rightPad(StringUtils.left(line, END_OF_TEXT), END_OF_TEXT);
            char option = card.charAt(INDICATOR);
            if (USUAL_OPTIONS.indexOf(option) >= 0) {
                card = StringUtils.overlay(card, " ", INDICATOR, INDICATOR + 1);
            } else if (Character.isLetter(option) && option != 'D') {
                continue;
            }
            Matcher xCard = X_CARD.matcher(card);
            if (xCard.matches()) {
                int number = Integer.parseInt(xCard.group(2));
                xCards.add(number);
                card = xCard.group(1) + TEXTS.getOrDefault(number, lfd(number)) + xCard.group(3);
            }
            // The suite has P for 9 in one picture, which no compiler may accept.
            cards.add(card.replace("PIC P VALUE", "PIC 9 VALUE").stripTrailing());
        }
        return new NistProgram(StringUtils.substringBefore(file.getFileName().toString(), '.'), cards, xCards);
    }

    static List<String> lines(Path file) {
        try {
            return Files.readAllLines(file, ISO_8859_1);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    static String lfd(int xCard) {
        return "FILE" + xCard;
    }

    String module() {
        return name.substring(0, 2);
    }

    List<Integer> dataFiles() {
        return xCards.stream().filter(number -> !TEXTS.containsKey(number)).toList();
    }

    /** Its text on one line, without comments. */
    String text() {
        return StringUtils.normalizeSpace(cards.stream()
                .filter(card -> card.length() > INDICATOR && card.charAt(INDICATOR) == ' ')
                .map(card -> card.substring(INDICATOR))
                .collect(Collectors.joining()));
    }

    private static String quotedInOrder(Comparator<Integer> order) {
        return CHARACTERS
                .chars()
                .mapToObj(character -> (char) character)
                .sorted(Comparator.comparing(NistProgram::code, order))
                .map(String::valueOf)
                .collect(Collectors.joining("", "\"", "\""));
    }

    private static int code(char character) {
        return Byte.toUnsignedInt(Ebcdic.encode(character));
    }
}
