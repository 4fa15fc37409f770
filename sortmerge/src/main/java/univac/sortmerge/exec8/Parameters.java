package univac.sortmerge.exec8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;
import univac.sortmerge.step.Faults;
import univac.sortmerge.step.Word;
import univac.sortmerge.step.WorkSpace;

/** The parameter lists, one to a card, up to the @EOF card. */
final class Parameters {
    private static final int MOST_KEYS = 40;
    private static final int LONGEST = WorkSpace.LONGEST_RECORD;
    private static final int LARGE = 999_999_999;
    private static final int CHARACTERS_IN_A_WORD = Fieldata.WORD / Fieldata.BITS;
    private static final String INCORRECT = "PARAMETER CARD INCORRECT: ";
    private static final Pattern FIELD = Pattern.compile("\\G *('[^']*'|[^ ,;]*)(,| *;|)");
    private static final Set<String> SPLIT_RUNS = Set.of("PARTA", "PARTB", "PARTC", "REDOA", "REDOB", "CONTA", "CONTB");
    private static final Set<String> ADDRESSES = Set.of("FPOC", "LPOC", "COMP", "DROC", "FINAL", "CONTC");

    private final Faults faults;
    private final Deque<SourceCard> cards;
    private final List<Key> keys = new ArrayList<>();
    private final byte[] ranks = new byte[Fieldata.CODES];
    private int size;
    private int link;
    private boolean variable;
    private boolean quiet;

    /** Takes the lists from the cards, and leaves those after the @EOF. */
    Parameters(Step step, Faults faults, Deque<SourceCard> cards) {
        this.faults = faults;
        this.cards = cards;
        for (int code = 0; code < ranks.length; code++) {
            ranks[code] = (byte) code;
        }
        List<SourceCard> lists = cards.stream().takeWhile(card -> !isEnd(card)).toList();
        faults.limitCards(lists.size());
        lists.forEach(card -> step.log("     " + card.text()));
        while (!cards.isEmpty() && !isEnd(cards.getFirst())) {
            List<Word> list = nextList();
            if (list.size() > 1 || !list.get(0).isBlank()) {
                read(list.get(0), list.subList(1, list.size()));
            }
        }
        cards.pollFirst();
    }

    static String code(String code) {
        return "SORT ERROR CODE " + code + ": ";
    }

    /** The keys, major first. */
    List<Key> keys() {
        return keys;
    }

    byte[] ranks() {
        return ranks;
    }

    /** The characters in a record, or in the longest. */
    int size() {
        return size;
    }

    boolean isVariable() {
        return variable;
    }

    /** Whether the closing messages are kept from the console. */
    boolean isQuiet() {
        return quiet;
    }

    /** Checks the lists against each other. If none gives a size, it is this one, unless that is 0. */
    void check(int usualSize) {
        size = size == 0 ? usualSize : size;
        if (size == 0) {
            faults.error(code("B1") + "NO LIST GIVES THE SIZE OF A RECORD");
        }
        if (keys.isEmpty()) {
            faults.error(code("M1") + "THERE IS NO 'KEY' OR 'KEYW' LIST");
        }
        int room = variable ? link : size;
        boolean ranked = keys.stream().anyMatch(key -> key.rank() > 0);
        Set<Integer> taken = new HashSet<>();
        for (Key key : keys) {
            key.place()
                    .require(
                            size == 0 || key.reach() <= room,
                            code("M5") + "THE KEY ENDS IN CHARACTER " + key.reach() + ", AND THE "
                                    + (variable ? "LINK" : "RECORD") + " HAS " + room);
            key.place()
                    .require(
                            !ranked || (key.rank() > 0 && key.rank() <= keys.size() && taken.add(key.rank())),
                            code("M6") + "THE KEYS MUST BE NUMBERED FROM 1 TO " + keys.size() + ", OR NOT AT ALL");
        }
        keys.sort(Comparator.comparingInt(Key::rank));
    }

    private static boolean isEnd(SourceCard card) {
        return Ebcdic.capitals(card.text()).startsWith("@EOF");
    }

    /** A list goes on to the next card at a semicolon, and otherwise ends at a blank. Blanks may follow a comma. */
    private List<Word> nextList() {
        List<Word> list = new ArrayList<>();
        boolean goesOn = true;
        for (int number = 1; goesOn && !cards.isEmpty() && !isEnd(cards.getFirst()); number++) {
            SourceCard card = cards.removeFirst();
            faults.limitContinuation(card, number);
            Word whole = withoutNumber(
                    faults.columns(card, 1, Math.max(1, card.text().length())));
            Matcher field = FIELD.matcher(whole.text());
            boolean more = true;
            boolean first = true;
            while (more && field.find()) {
                more = field.group(2).equals(",");
                goesOn = field.group(2).endsWith(";");
                boolean empty = field.group(1).isEmpty();
                if (!empty || !(goesOn || (first && !list.isEmpty()))) {
                    list.add(whole.part(field.start(1), field.end(1)));
                }
                first = false;
            }
            Word rest = whole.part(field.end(), whole.text().length());
            rest.require(
                    goesOn || rest.isBlank() || rest.text().strip().startsWith("."),
                    INCORRECT + "A CARD HOLDS ONE LIST");
        }
        return list.isEmpty() ? List.of(new Word("", new SourceCard("", "", 0), 1, faults)) : list;
    }

    /** A list may run to the card's end. What stands there after a blank, with none of a list's signs, is its number. */
    private static Word withoutNumber(Word card) {
        int blank = Faults.SEQUENCE_COLUMN - 2;
        return card.part(blank, card.text().length()).text().matches(" [^',;]*")
                ? card.part(0, card.part(0, blank).text().stripTrailing().length())
                : card;
    }

    private void read(Word head, List<Word> values) {
        String name = literal(head);
        switch (name) {
            case "RSZ", "RSZW", "VRSZ", "VRSZW" -> readSize(head, name, values);
            case "KEY", "KEYW" -> readKey(head, values, name.equals("KEYW"));
            case "SEQ" -> readSequence(head, values);
            case "DELCON" -> quiet = count(head, values, 0, 0);
            case "PSORT" -> count(head, values, 0, 0);
            case "BIAS", "VOL", "LIMDRM", "LIMFST", "CORE", "PAD" -> {
                count(head, values, 1, 1);
                values.forEach(value -> number(value, 0, name.equals("BIAS") ? 9999 : LARGE));
            }
            case "CHECK" -> {
                count(head, values, 1, 3);
                values.forEach(value -> value.choice(INCORRECT + "THE DEVICE", "'D'", "'F'", "'T'"));
            }
            case "SMRG" -> {
                count(head, values, 1, 3);
                values.stream().limit(1).forEach(Parameters::literal);
                values.stream().skip(1).filter(value -> !value.isBlank()).forEach(value -> number(value, 0, LARGE));
            }
            case "FILES" -> {
                count(head, values, 1, 26);
                values.forEach(Parameters::literal);
            }
            case "COPY" ->
                head.require(
                        values.size() == 1 && values.get(0).is("RSTD$"),
                        "'COPY' IS NOT SUPPORTED, EXCEPT OF RSTD$, SINCE IT NAMES AN ADDRESS IN AN 1108");
            default ->
                head.reject(
                        SPLIT_RUNS.contains(name)
                                ? head.text() + " IS NOT SUPPORTED: A SORT HERE IS NEVER SPLIT INTO RUNS"
                                : ADDRESSES.contains(name)
                                        ? head.text() + " IS NOT SUPPORTED, SINCE IT NAMES AN ADDRESS IN AN 1108"
                                        : INCORRECT + "THERE IS NO LIST " + head.text());
        }
    }

    private void readSize(Word head, String name, List<Word> values) {
        head.require(size == 0, INCORRECT + "ANOTHER LIST HAS GIVEN THE SIZE");
        variable = name.startsWith("V");
        count(head, values, 1, variable ? Integer.MAX_VALUE : 1);
        int unit = name.endsWith("W") ? CHARACTERS_IN_A_WORD : 1;
        size = unit * head.item(values, 0).number(code("B7") + "THE SIZE", 1, LONGEST / unit);
        link = unit * head.item(values, 1).numberOr(size / unit, INCORRECT + "THE LINK'S SIZE", 1, size / unit);
        values.stream().skip(2).forEach(value -> number(value, 0, LARGE));
    }

    private void readKey(Word head, List<Word> values, boolean inWords) {
        int typeAt = inWords ? 3 : 2;
        count(head, values, typeAt, typeAt + 3);
        head.require(keys.size() != MOST_KEYS, code("M3") + "THERE CAN BE AT MOST 40 KEYS");
        int position = head.item(values, 0).number(code("M5") + "THE POSITION", 1, LONGEST) - 1;
        int first = Fieldata.BITS * position;
        int bits = head.item(values, typeAt - 1).number(code("M2") + "THE LENGTH", 1, LONGEST);
        if (inWords) {
            int bit = head.item(values, 1).number(code("M2") + "THE BIT", 0, Fieldata.WORD - 1);
            first = Fieldata.WORD * position + Fieldata.WORD - 1 - bit;
        } else {
            bits *= Fieldata.BITS;
        }
        Word letter = head.item(values, typeAt);
        letter.require(
                !letter.text().matches("'[QRS]'"),
                "THE KEY TYPE " + letter.text() + " IS NOT SUPPORTED, SINCE IT NEEDS 9-BIT CHARACTERS");
        Key.Type type =
                Key.Type.valueOf(letter.choice(code("M0") + "THE TYPE", "'A'", "'U'", "'B'", "'M'", "'D'", "'P'")
                        .substring(1, 2));
        head.require(
                !type.isCharacters() || (first % Fieldata.BITS == 0 && bits % Fieldata.BITS == 0),
                code("M2") + "A KEY OF TYPE " + type + " MUST BE WHOLE CHARACTERS");
        String order = head.item(values, typeAt + 1).choice(INCORRECT + "THE ORDER", "'A'", "'D'", "' '", "");
        int rank = head.item(values, typeAt + 2).numberOr(0, code("M6") + "THE KEY'S NUMBER", 1, MOST_KEYS);
        keys.add(new Key(head, first, bits, type, order.equals("'D'"), rank));
    }

    /** Of the 128 codes of ASCII, the first 64 are taken as those of Fieldata. */
    private void readSequence(Word head, List<Word> values) {
        int count = values.size();
        head.require(
                count == Fieldata.CODES || count == 2 * Fieldata.CODES,
                code("M4") + "'SEQ' NEEDS 64 OR 128 CODES, AND HAS " + count);
        Set<Integer> seen = new HashSet<>();
        for (Word value : values) {
            int code = value.text().matches("[0-7]{1,4}") ? Integer.parseInt(value.text(), 8) : -1;
            boolean sound = code >= 0 && code < Math.max(Fieldata.CODES, count) && seen.add(code);
            if (value.require(sound, code("M4") + "EACH CODE MUST BE GIVEN ONCE, IN OCTAL") && code < Fieldata.CODES) {
                ranks[code] = (byte) (seen.size() - 1);
            }
        }
    }

    private static String literal(Word word) {
        word.require(word.text().matches("'.+'"), INCORRECT + "A NAME STANDS BETWEEN APOSTROPHES");
        return StringUtils.strip(word.text(), "'");
    }

    private static void number(Word word, int least, int most) {
        word.number(INCORRECT + "THE VALUE", least, most);
    }

    private static boolean count(Word head, List<Word> values, int least, int most) {
        return head.require(
                values.size() >= least && values.size() <= most,
                INCORRECT + head.text() + " HAS TOO " + (values.size() < least ? "FEW" : "MANY") + " FIELDS");
    }
}
