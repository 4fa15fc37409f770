package univac.sortmerge.step;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** A control statement's keyword operands. Those that are never asked for are faults. */
public final class Statement {
    private static final int LONGEST_VALUE = 8;
    private static final String DELIMITERS = "=(),";

    /** A keyword alone has no values. */
    private record Operand(Word keyword, List<Word> values) {}

    private final Word name;
    private final Map<String, Operand> operands = new LinkedHashMap<>();
    private final Set<String> asked = new HashSet<>();
    private final Deque<Word> tokens = new ArrayDeque<>();
    private Word last;

    /** The operands are given as the pieces that lie on each card. A word may run on from one piece to the next. */
    public Statement(Word name, List<Word> pieces) {
        this.name = name;
        last = name;
        pieces.forEach(this::scan);
        boolean more = !tokens.isEmpty();
        while (more) {
            more = operand() && !tokens.isEmpty() && expect(",");
        }
    }

    public Word name() {
        return name;
    }

    public boolean has(String keyword) {
        return operands.containsKey(keyword);
    }

    public int size() {
        return operands.size();
    }

    /** Where a keyword stands, or else the statement's name. */
    public Word place(String keyword) {
        Operand operand = operands.get(keyword);
        return operand == null ? name : operand.keyword();
    }

    /** The first of these keywords that is there, or else the very first. They must not be used together. */
    public String either(String... keywords) {
        List<String> given = Stream.of(keywords).filter(this::has).toList();
        for (String extra : given.subList(Math.min(1, given.size()), given.size())) {
            asked.add(extra);
            place(extra).reject(extra + " CANNOT BE USED WITH " + given.get(0));
        }
        return given.isEmpty() ? keywords[0] : given.get(0);
    }

    /** Whether a keyword that takes no value is there. */
    public boolean flag(String keyword) {
        place(keyword).require(values(keyword).isEmpty(), keyword + " TAKES NO VALUE");
        return has(keyword);
    }

    /** A keyword's values, however many it has. */
    public List<Word> values(String keyword) {
        asked.add(keyword);
        Operand operand = operands.get(keyword);
        return operand == null ? List.of() : operand.values();
    }

    /** From one to so many values, or none if the keyword is not there. */
    public List<Word> list(String keyword, int most) {
        List<Word> values = values(keyword);
        place(keyword).require(!values.isEmpty() || !has(keyword), keyword + " NEEDS A VALUE");
        if (values.size() > most) {
            values.get(most).reject(keyword + " TAKES AT MOST " + most + (most == 1 ? " VALUE" : " VALUES"));
            return values.subList(0, most);
        }
        return values;
    }

    /** Such a list of numbers, in which one that is left out is 0. */
    public List<Integer> numbers(String keyword, int count, int least, int most) {
        List<Integer> numbers = new ArrayList<>();
        for (Word value : list(keyword, count)) {
            numbers.add(value.numberOr(0, keyword, least, most));
        }
        return numbers;
    }

    public int number(String keyword, int usual, int least, int most) {
        List<Word> value = list(keyword, 1);
        return value.isEmpty() ? usual : value.get(0).number(keyword, least, most);
    }

    /** One of the choices, or the usual value if the keyword is not there. */
    public String choice(String keyword, String usual, String... choices) {
        List<Word> value = list(keyword, 1);
        return value.isEmpty() ? usual : value.get(0).choice(keyword, choices);
    }

    /** For keywords that the manual accepts and gives no meaning. */
    public void ignore(String... keywords) {
        asked.addAll(List.of(keywords));
    }

    public void rejectRest() {
        operands.forEach((keyword, operand) ->
                operand.keyword().require(asked.contains(keyword), keyword + " IS NOT A KEYWORD OF " + name.text()));
    }

    private void scan(Word piece) {
        String text = piece.text();
        for (int from = 0; from < text.length(); ) {
            int delimiter = StringUtils.indexOfAny(text.substring(from), DELIMITERS);
            int to = delimiter < 0 ? text.length() : from + Math.max(1, delimiter);
            Word token = piece.part(from, to);
            if (from == 0 && isValue(token) && !tokens.isEmpty() && isValue(tokens.getLast())) {
                Word head = tokens.removeLast();
                token = new Word(head.text() + token.text(), head.card(), head.column(), head.faults());
            }
            tokens.add(token);
            from = to;
        }
    }

    /** keyword [= value | = (value, ...)]. Gives whether it was well formed. */
    private boolean operand() {
        Word keyword = value();
        if (!keyword.require(!keyword.isBlank(), "A KEYWORD IS MISSING")) {
            return false;
        }
        List<Word> values = new ArrayList<>();
        boolean formed = true;
        if (take("=")) {
            boolean listed = take("(");
            do {
                values.add(value());
            } while (listed && take(","));
            formed = !listed || expect(")");
        }
        for (Word value : values) {
            value.require(value.text().length() <= LONGEST_VALUE, "A VALUE HAS AT MOST 8 CHARACTERS");
        }
        Operand earlier = operands.putIfAbsent(keyword.text(), new Operand(keyword, values));
        keyword.require(earlier == null, keyword.text() + " IS GIVEN TWICE");
        return formed;
    }

    /** The next word, which is empty if a delimiter comes first. */
    private Word value() {
        if (!tokens.isEmpty() && isValue(tokens.getFirst())) {
            last = tokens.removeFirst();
            return last;
        }
        return here().part(0, 0);
    }

    private Word here() {
        return tokens.isEmpty() ? last.item(List.of(), 0) : tokens.getFirst();
    }

    private boolean take(String delimiter) {
        boolean found = !tokens.isEmpty() && tokens.getFirst().is(delimiter);
        if (found) {
            last = tokens.removeFirst();
        }
        return found;
    }

    private boolean expect(String delimiter) {
        return here().require(take(delimiter), "'" + delimiter + "' IS MISSING");
    }

    private static boolean isValue(Word token) {
        return !DELIMITERS.contains(token.text());
    }
}
