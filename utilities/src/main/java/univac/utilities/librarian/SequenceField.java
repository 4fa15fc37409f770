package univac.utilities.librarian;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.disks.CardDeck;
import univac.os3.program.SourceCard;
import univac.utilities.step.ControlCard;
import univac.utilities.step.WrongCard;

/** The columns that number the cards of a source module. The first counts from 1. */
record SequenceField(int first, int width) {
    private static final Pattern SKIP = Pattern.compile("(?i) *SKI +([^ ,]+)(?:,([^ ,]+))? *");

    SequenceField {
        WrongCard.unless(
                first >= 1 && width >= 1 && first + width - 1 <= CardDeck.COLUMNS,
                "THE SEQUENCE FIELD MUST LIE WITHIN COLUMNS 1 TO 80");
    }

    /** Numbers the cards, by adding to the digits at the end of the first card's field. */
    List<String> numbered(List<String> cards, String start, int increment) {
        String letters = start.replaceFirst("\\d+$", "");
        int digits = width - letters.length();
        long number = Long.parseLong(start.substring(letters.length()));
        List<String> numbered = new ArrayList<>();
        for (String card : cards) {
            String field = letters + StringUtils.leftPad(Long.toString(number), digits, '0');
            WrongCard.unless(
                    field.length() == width,
                    String.format(
                            Locale.ROOT,
                            "THE NUMBER OF CARD %d WOULD NEED MORE THAN %d DIGITS",
                            numbered.size() + 1,
                            digits));
            numbered.add(StringUtils.overlay(card, field, first - 1, first - 1 + width));
            number += increment;
        }
        return numbered;
    }

    /** Merges corrections into the cards. One with no number follows the correction before it. */
    List<String> corrected(List<String> cards, List<SourceCard> corrections) {
        requireOrder(cards);
        Deque<String> ahead = new ArrayDeque<>(cards);
        List<String> result = new ArrayList<>();
        String reached = "";
        for (SourceCard correction : corrections) {
            Matcher skip = SKIP.matcher(StringUtils.left(correction.text(), ControlCard.BEFORE_SEQUENCE));
            boolean skips = skip.matches();
            String from = skips ? number(skip, 1) : of(correction.text());
            String to = skips && skip.group(2) != null ? number(skip, 2) : from;
            if (!from.isBlank()) {
                WrongCard.unless(
                        isBefore(reached, from) && !isBefore(to, from),
                        String.format(
                                Locale.ROOT, "THE CORRECTION ON CARD %d IS OUT OF SEQUENCE", correction.number()));
                reached = to;
                while (!ahead.isEmpty() && isBefore(of(ahead.element()), from)) {
                    result.add(ahead.remove());
                }
                int dropped = drop(ahead, to);
                WrongCard.unless(
                        dropped > 0 || !skips,
                        String.format(
                                Locale.ROOT, "THE SKI ON CARD %d NAMES NO CARD OF THE MODULE", correction.number()));
            }
            if (!skips) {
                result.add(correction.text());
            }
        }
        result.addAll(ahead);
        return result;
    }

    /** Drops the cards up to a number, with any unnumbered ones between them. */
    private int drop(Deque<String> ahead, String last) {
        int count = 0;
        int seen = 0;
        for (String card : ahead) {
            if (isBefore(last, of(card))) {
                break;
            }
            seen++;
            count = of(card).isBlank() ? count : seen;
        }
        for (int left = count; left > 0; left--) {
            ahead.remove();
        }
        return count;
    }

    private void requireOrder(List<String> cards) {
        List<String> numbers =
                cards.stream().map(this::of).filter(StringUtils::isNotBlank).toList();
        WrongCard.unless(
                !numbers.isEmpty()
                        && IntStream.range(1, numbers.size())
                                .allMatch(at -> isBefore(numbers.get(at - 1), numbers.get(at))),
                String.format(
                        Locale.ROOT,
                        "THE MODULE HAS NO RISING NUMBERS IN COLUMNS %d-%d; SEQ GIVES IT THEM",
                        first,
                        first + width - 1));
    }

    private String of(String card) {
        return StringUtils.rightPad(card, CardDeck.COLUMNS).substring(first - 1, first - 1 + width);
    }

    /** An operand of SKI. If SKI was punched in small letters, the operand is raised to capitals too. */
    private String number(Matcher skip, int operand) {
        String number = skip.group(operand);
        return StringUtils.leftPad(skip.group().contains("SKI") ? number : ControlCard.capitals(number), width, '0');
    }

    private static boolean isBefore(String one, String other) {
        return Arrays.compareUnsigned(Ebcdic.encode(one), Ebcdic.encode(other)) < 0;
    }
}
