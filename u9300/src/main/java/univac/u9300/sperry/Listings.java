package univac.u9300.sperry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import univac.u9300.message.SmallMessage;

/** Finds the faults in what Sperry's assembler, linker and RPG compiler print. */
final class Listings {
    /** A statement's number, and then its error letters. */
    private static final Pattern FLAGGED = Pattern.compile("(\\d{4})([ A-Z]{1,6}).*");

    private static final Pattern UNDEFINED = Pattern.compile(" +\\p{XDigit}{4} +NODEF +K +\\p{XDigit}{4} +(\\S+).*");

    /** The RPG compiler's own numbers below 3 and from 150 on are headings. */
    private static final Pattern RPG_MESSAGE = Pattern.compile("RG(\\d{3})[A-Z] .*");

    private static final int FIRST_RPG_FAULT = 3;
    private static final int LAST_RPG_FAULT = 149;
    private static final String CARD_NUMBER = " CARD NUMBER ";

    private static final Map<Character, String> LETTERS = Map.ofEntries(
            Map.entry('C', "NO USING COVERS AN ADDRESS"),
            Map.entry('D', "A NAME THAT IT USES IS DEFINED TWICE"),
            Map.entry('E', "AN EXPRESSION IS WRONG OR TOO LARGE"),
            Map.entry('H', "AN OPERAND IS NOT ON A HALFWORD BOUNDARY"),
            Map.entry('I', "THE OPERATION OR THE TYPE OF CONSTANT IS NOT KNOWN"),
            Map.entry('L', "THE LOCATION COUNTER IS TOO LARGE"),
            Map.entry('O', "ITS NAME IS DEFINED AGAIN, OR ITS ORG IS WRONG"),
            Map.entry('R', "ITS RELOCATABLE TERMS ARE WRONG"),
            Map.entry('S', "A WARNING: COLUMNS 76 TO 80 ARE OUT OF SEQUENCE"),
            Map.entry('T', "A WARNING: A TERM IS TOO LONG, AND IS CUT"),
            Map.entry('U', "A NAME IS NOT DEFINED"),
            Map.entry('X', "COLUMN 72 IS NOT BLANK"));

    /** One letter on one statement. */
    record Flag(int line, char letter) {
        boolean isError() {
            return letter != 'S' && letter != 'T';
        }

        String message(String source) {
            return SmallMessage.ASSEMBLY_ERROR.line(source, line, letter, LETTERS.get(letter));
        }
    }

    /** What the RPG compiler says of a card, by the number in its listing, or of no one card when that is zero. */
    record RpgFault(int card, String text) {}

    private Listings() {}

    static List<Flag> flags(List<String> assemblyListing) {
        List<Flag> flags = new ArrayList<>();
        for (String line : assemblyListing) {
            Matcher flagged = FLAGGED.matcher(line);
            if (flagged.matches()) {
                flagged.group(2)
                        .chars()
                        .filter(letter -> LETTERS.containsKey((char) letter))
                        .forEach(letter -> flags.add(new Flag(Integer.parseInt(flagged.group(1)), (char) letter)));
            }
        }
        return flags;
    }

    /** A fault takes several lines, and may end with the numbers of the cards that have it. */
    static List<RpgFault> rpgFaults(List<String> listing) {
        List<StringBuilder> texts = new ArrayList<>();
        boolean inFault = false;
        for (String line : listing) {
            Matcher message = RPG_MESSAGE.matcher(line);
            if (message.matches()) {
                int number = Integer.parseInt(message.group(1));
                inFault = number >= FIRST_RPG_FAULT && number <= LAST_RPG_FAULT;
                if (inFault) {
                    texts.add(new StringBuilder());
                }
            }
            if (inFault) {
                texts.get(texts.size() - 1).append(line).append(' ');
            }
        }
        return texts.stream()
                .flatMap(text -> byCard(StringUtils.normalizeSpace(text.toString())))
                .toList();
    }

    private static Stream<RpgFault> byCard(String text) {
        String cards = StringUtils.substringAfter(text, CARD_NUMBER);
        if (!cards.matches("\\d{1,5}( \\d{1,5})*+")) {
            return Stream.of(new RpgFault(0, text));
        }
        return Stream.of(StringUtils.split(cards))
                .map(card -> new RpgFault(Integer.parseInt(card), StringUtils.substringBefore(text, CARD_NUMBER)));
    }

    static List<String> undefinedNames(List<String> linkMap) {
        return linkMap.stream()
                .map(UNDEFINED::matcher)
                .filter(Matcher::matches)
                .map(line -> line.group(1))
                .distinct()
                .toList();
    }
}
