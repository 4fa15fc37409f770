package univac.tests;

import static univac.tests.NumberPicture.MOST_DIGITS;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;

/**
 * One random statement on items of its own, with the outcome that the language's rules give. The statement leaves a
 * character in OUTCOME. Each item lies between guard bytes, which are part of what is expected.
 */
final class NumberTrial {
    private static final MathContext AMPLE = new MathContext(200, RoundingMode.DOWN);
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final String GUARD = "7B";

    private final Random random;
    private final String prefix;
    private final List<String> data = new ArrayList<>();
    private final List<String> words = new ArrayList<>();
    private final List<Item> receivers = new ArrayList<>();
    private final List<Item> operands = new ArrayList<>();
    private boolean sizeError;
    private boolean catches;
    private char outcome = '-';

    /** Some text of the program, and its value: null after a division by zero. */
    private record Term(String text, BigDecimal value) {
        Term with(String operator, Term other, BinaryOperator<BigDecimal> rule) {
            boolean undefined = value == null || other.value == null;
            return new Term(
                    "( " + text + " " + operator + " " + other.text + " )",
                    undefined ? null : rule.apply(value, other.value));
        }
    }

    private static final class Item {
        String name;
        String group;
        String before;
        NumberPicture picture;
        BigDecimal value;
        byte[] content;

        /** An overflow with no SIZE ERROR phrase is undefined, and a packed item may keep its minus on a zero. */
        boolean eitherSign;

        String pattern() {
            String bytes = HEX.formatHex(content);
            return " " + before + (eitherSign ? bytes.replaceFirst("0C$", "0[CD]") : bytes) + GUARD;
        }

        Term term() {
            return new Term(name, value);
        }
    }

    NumberTrial(Random random, int number) {
        this.random = random;
        this.prefix = "T" + number + "-";
        this.catches = random.nextBoolean();
        List<Runnable> kinds = List.of(
                this::move,
                this::move,
                this::moveCharacters,
                this::update,
                this::update,
                this::give,
                this::divideWithRemainder,
                this::compute,
                this::computeWithLongItems,
                this::inBinary,
                this::compare);
        any(kinds).run();
    }

    List<String> data() {
        return data;
    }

    /** The statement, a word to a line. */
    List<String> statement() {
        return words;
    }

    /** The group that holds each receiver. */
    List<String> groups() {
        return receivers.stream().map(item -> item.group).toList();
    }

    /** A regular expression for OUTCOME, and then each group in hexadecimal. */
    String expected() {
        return outcome + receivers.stream().map(Item::pattern).collect(Collectors.joining());
    }

    @Override
    public String toString() {
        return String.join("\n", data) + "\n" + String.join(" ", words);
    }

    private void move() {
        Term from = random.nextInt(6) == 0 ? source(shaped(true)).term() : operand();
        say("MOVE", from.text, "TO");
        for (int left = count(); left > 0; left--) {
            Item to = receiver(fitting(from.value));
            say(to.name);
            to.content = to.picture.bytes(to.picture.cut(from.value));
        }
    }

    /** Characters count as an unsigned integer, and an integer goes to characters without its sign. */
    private void moveCharacters() {
        int length = 1 + random.nextInt(20);
        if (random.nextBoolean()) {
            StoredPicture digits = new StoredPicture(length, 0, false, StoredPicture.Usage.DISPLAY);
            BigDecimal value = value(digits);
            Item to = receiver(fitting(value));
            say("MOVE", declare("PIC X(" + length + ")", digits.bytes(value)).name, "TO", to.name);
            to.content = to.picture.bytes(to.picture.cut(value));
            return;
        }
        int zeros = random.nextInt(4) == 0 ? 2 : 0;
        Item from = source(StoredPicture.random(random, 1 + random.nextInt(MOST_DIGITS - zeros), -zeros));
        boolean right = random.nextBoolean();
        Item to = declare("PIC X(" + length + ")" + (right ? " JUSTIFIED" : ""), new byte[length]);
        receivers.add(to);
        say("MOVE", from.name, "TO", to.name);
        String text = from.picture.digitsOf(from.value) + "0".repeat(zeros);
        to.content = Ebcdic.encode(right ? StringUtils.right(" ".repeat(length) + text, length) : text, length);
    }

    private record Verb(String word, String preposition, BinaryOperator<BigDecimal> rule, boolean sums) {}

    /** Says the verb and what precedes its preposition, and gives what that does to the operand after it. */
    private UnaryOperator<BigDecimal> verb() {
        Verb verb = any(List.of(
                new Verb("ADD", "TO", BigDecimal::add, true),
                new Verb("SUBTRACT", "FROM", BigDecimal::subtract, true),
                new Verb("MULTIPLY", "BY", BigDecimal::multiply, false),
                new Verb("DIVIDE", "INTO", NumberTrial::quotient, false)));
        say(verb.word);
        BigDecimal sum = BigDecimal.ZERO;
        for (int left = verb.sums ? count() : 1; left > 0; left--) {
            sum = sum.add(said(operand()));
        }
        say(verb.preposition);
        BigDecimal amount = sum;
        return value -> verb.rule.apply(value, amount);
    }

    private void update() {
        UnaryOperator<BigDecimal> change = verb();
        for (int left = count(); left > 0; left--) {
            Item item = target(shaped(false));
            store(item, change.apply(item.value), random.nextBoolean());
        }
        phrases();
    }

    private void give() {
        BigDecimal result = verb().apply(said(operand()));
        say("GIVING");
        storeAll(result);
        phrases();
    }

    private void compute() {
        Term term = expression(true);
        say("COMPUTE");
        storeAll(term.value);
        say("=", term.text);
        phrases();
    }

    /** Amounts and rates whose pictures outgrow the decimal instructions, though their numbers may not. */
    private void computeWithLongItems() {
        Term term = longItem();
        for (int left = random.nextInt(3); left > 0; left--) {
            term = random.nextBoolean() ? term.with("*", longItem(), BigDecimal::multiply) : combined(longItem(), term);
        }
        if (random.nextBoolean()) {
            Term divisor = random.nextBoolean() ? longItem() : combined(longItem(), operand());
            term = term.with("/", divisor, NumberTrial::quotient);
        }
        say("COMPUTE");
        storeAll(term.value);
        say("=", term.text);
        phrases();
    }

    private Term longItem() {
        return source(StoredPicture.random(random, 13 + random.nextInt(6), any(List.of(0, 2, 2, 6, 9, 12, 13))))
                .term();
    }

    /** Sums and comparisons that need no decimal instruction, unless the result is near its limit. */
    private void inBinary() {
        int scale = any(List.of(0, 0, 2));
        Term first = source(binary(scale)).term();
        StoredPicture other = binary(random.nextBoolean() ? scale : 0);
        Term second = source(random.nextBoolean() ? other : StoredPicture.random(random, other.digits(), other.scale()))
                .term();
        if (random.nextInt(3) == 0) {
            say("IF", first.text, ">", second.text, "MOVE 'T' TO OUTCOME END-IF");
            outcome = first.value.compareTo(second.value) > 0 ? 'T' : '-';
            return;
        }
        Term term = any(List.of(
                second,
                first.with("*", second, BigDecimal::multiply),
                first.with("+", second, BigDecimal::add),
                first.with("-", second, BigDecimal::subtract)));
        say("COMPUTE");
        store(target(binary(scale)), term.value, random.nextBoolean());
        say("=", term.text);
        phrases();
    }

    private StoredPicture binary(int scale) {
        int digits = any(List.of(4, 8, 9, 10, 13, MOST_DIGITS));
        return new StoredPicture(digits, scale, random.nextInt(3) > 0, StoredPicture.Usage.BINARY);
    }

    /** The remainder comes from the quotient before rounding. The standards differ when that has lost its sign. */
    private void divideWithRemainder() {
        say("DIVIDE");
        BigDecimal dividend = said(operand());
        say("BY");
        BigDecimal divisor = said(operand());
        BigDecimal exact = quotient(dividend, divisor);
        NumberPicture picture;
        do {
            picture = fitting(exact);
        } while (exact != null && exact.signum() < 0 && !picture.signed());
        catches |= exact == null || picture.overflows(exact.setScale(picture.scale(), RoundingMode.HALF_UP));
        say("GIVING");
        store(receiver(picture), exact, random.nextBoolean());
        BigDecimal rest =
                sizeError ? null : dividend.subtract(picture.cut(exact).multiply(divisor));
        say("REMAINDER");
        store(target(fitting(rest)), rest, false);
        phrases();
    }

    private void compare() {
        Term left = random.nextInt(3) == 0
                ? expression(false)
                : source(shaped(false)).term();
        Term right = random.nextInt(6) == 0 ? new Term("ZERO", BigDecimal.ZERO) : operand();
        if (random.nextBoolean()) {
            NumberPicture picture = fitting(left.value);
            StoredPicture near = StoredPicture.random(random, picture.digits(), picture.scale());
            right = holding(near, near.cut(left.value)).term();
        }
        int order = left.value.compareTo(right.value);
        int relation = random.nextInt(3);
        boolean not = random.nextBoolean();
        say("IF", left.text, not ? "NOT" : "IS", "<=>".substring(relation, relation + 1), right.text);
        say("MOVE 'T' TO OUTCOME ELSE MOVE 'F' TO OUTCOME END-IF");
        outcome = (order == relation - 1) != not ? 'T' : 'F';
    }

    /** A quotient is only ever added to, since (1 / 3) * 3 depends on how many digits are carried. */
    private Term expression(boolean divides) {
        if (random.nextInt(8) == 0) {
            int power = 1 + random.nextInt(3);
            return operand().with("**", new Term("" + power, BigDecimal.ONE), (base, ignored) -> base.pow(power));
        }
        Term term = combined(operand(), operand());
        if (random.nextBoolean()) {
            term = random.nextBoolean() ? combined(term, operand()) : combined(operand(), term);
        }
        if (divides && random.nextInt(3) == 0) {
            term = (random.nextBoolean() ? term : operand()).with("/", operand(), NumberTrial::quotient);
            term = random.nextBoolean() ? term : term.with("+", operand(), BigDecimal::add);
        }
        return term;
    }

    private Term combined(Term left, Term right) {
        return switch (random.nextInt(4)) {
            case 0 -> left.with("+", right, BigDecimal::add);
            case 1 -> left.with("-", right, BigDecimal::subtract);
            case 2 -> left.with("* -", right, (a, b) -> a.multiply(b.negate()));
            default -> left.with("*", right, BigDecimal::multiply);
        };
    }

    private static BigDecimal quotient(BigDecimal dividend, BigDecimal divisor) {
        return divisor.signum() == 0 ? null : dividend.divide(divisor, AMPLE);
    }

    private void storeAll(BigDecimal result) {
        for (int left = count(); left > 0; left--) {
            store(target(fitting(result)), result, random.nextBoolean());
        }
    }

    /** A size error leaves the item alone if there is a phrase for it, and otherwise loses the first digits. */
    private void store(Item item, BigDecimal result, boolean rounded) {
        say(item.name + (rounded ? " ROUNDED" : ""));
        if (result == null) {
            sizeError = true;
            catches = true;
            return;
        }
        BigDecimal value = rounded ? result.setScale(item.picture.scale(), RoundingMode.HALF_UP) : result;
        boolean overflows = item.picture.overflows(value);
        sizeError |= overflows;
        if (!overflows || !catches) {
            item.content = item.picture.bytes(item.picture.cut(value));
            item.eitherSign = overflows && item.picture.cut(value).signum() == 0;
        }
    }

    private void phrases() {
        if (catches) {
            say("ON SIZE ERROR MOVE 'E' TO OUTCOME", "NOT ON SIZE ERROR MOVE 'N' TO OUTCOME");
            outcome = sizeError ? 'E' : 'N';
        }
    }

    private Term operand() {
        if (random.nextInt(5) == 0) {
            BigDecimal value = value(shaped(false));
            return new Term(literal(value), value);
        }
        Item item = !operands.isEmpty() && random.nextInt(8) == 0 ? any(operands) : source(shaped(false));
        operands.add(item);
        return item.term();
    }

    private static String literal(BigDecimal value) {
        return value.toPlainString().replaceFirst("^(-?)0\\.", "$1.");
    }

    /** A new receiver, or now and then one of the statement's operands. */
    private Item target(NumberPicture picture) {
        Item item = operands.isEmpty() || random.nextInt(6) > 0 ? null : any(operands);
        if (item == null || receivers.contains(item)) {
            return receiver(picture);
        }
        receivers.add(item);
        return item;
    }

    /** Most items are short and most scales ordinary, as in real programs, where other code is chosen for them. */
    private NumberPicture shaped(boolean edited) {
        int digits = 1 + random.nextInt(any(List.of(4, 9, 9, MOST_DIGITS, MOST_DIGITS)));
        int scale = switch (random.nextInt(8)) {
            case 0 -> random.nextInt(digits - MOST_DIGITS, MOST_DIGITS + 1);
            case 1 -> random.nextInt(-3, digits + 4);
            case 2, 3 -> random.nextInt(digits + 1);
            case 4 -> 2;
            default -> 0;
        };
        return picture(digits, scale, edited);
    }

    /** Usually one whose integer part is about as long as the value's. */
    private NumberPicture fitting(BigDecimal value) {
        boolean edited = random.nextInt(3) == 0;
        if (value == null || random.nextInt(3) == 0) {
            return shaped(edited);
        }
        int whole = value.precision() - value.scale() + any(List.of(-1, 0, 0, 0, 1, 3));
        int scale = any(List.of(0, 0, 2, random.nextInt(-2, 10), Math.min(value.scale(), MOST_DIGITS) - 1));
        int digits = Math.max(1, Math.min(MOST_DIGITS, whole + scale));
        return picture(digits, digits - whole, edited);
    }

    private NumberPicture picture(int digits, int wanted, boolean edited) {
        int scale = Math.max(digits - MOST_DIGITS, Math.min(MOST_DIGITS, wanted));
        return edited ? EditedPicture.random(random, digits, scale) : StoredPicture.random(random, digits, scale);
    }

    private BigDecimal value(NumberPicture picture) {
        int length = random.nextBoolean() ? picture.digits() : 1 + random.nextInt(picture.digits());
        BigInteger limit = BigInteger.TEN.pow(length);
        BigInteger units = switch (random.nextInt(14)) {
            case 0 -> BigInteger.ZERO;
            case 1, 2 -> limit.subtract(BigInteger.ONE);
            case 3 -> limit.divide(BigInteger.TEN);
            case 4 -> limit.shiftRight(1);
            default -> new BigInteger(80, random).mod(limit);
        };
        return new BigDecimal(picture.signed() && random.nextBoolean() ? units.negate() : units, picture.scale());
    }

    private Item receiver(NumberPicture picture) {
        Item item = source(picture);
        receivers.add(item);
        return item;
    }

    private Item source(NumberPicture picture) {
        return holding(picture, value(picture));
    }

    private Item holding(NumberPicture picture, BigDecimal value) {
        byte[] content = picture.bytes(value);
        boolean literal = picture instanceof StoredPicture && random.nextInt(5) == 0;
        Item item = literal
                ? enclose("02 @ " + picture.clauses() + "\nVALUE " + literal(value) + ".", "", content)
                : declare(picture.clauses(), content);
        item.picture = picture;
        item.value = value;
        return item;
    }

    /** The content is given in hexadecimal, so that the compiler has no say in it. Some items need a subscript. */
    private Item declare(String clauses, byte[] content) {
        String subscript = any(List.of("", "", "", "", "", "", " (ONE)", " (ZONED-ONE)"));
        return enclose(
                "02 @-X PIC X(" + content.length + ") VALUE\nX'" + HEX.formatHex(content) + "'.\n"
                        + "02 @ REDEFINES @-X" + (subscript.isEmpty() ? "\n" : " OCCURS 1\n") + clauses + ".",
                subscript,
                content);
    }

    /** In the entries, @ stands for the item's name. */
    private Item enclose(String entries, String subscript, byte[] content) {
        Item item = new Item();
        String name = prefix + data.size();
        int guards = 1 + random.nextInt(4);
        item.name = name + subscript;
        item.group = name + "-G";
        item.before = GUARD.repeat(guards);
        item.content = content;
        data.add(String.join(
                "\n",
                "01 " + item.group + ". 02 PIC X(" + guards + ") VALUE ALL '#'.",
                entries.replace("@", name),
                "02 PIC X VALUE '#'."));
        return item;
    }

    private BigDecimal said(Term term) {
        say(term.text);
        return term.value;
    }

    private void say(String... more) {
        words.addAll(List.of(more));
    }

    private int count() {
        return random.nextInt(5) == 0 ? 2 : 1;
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
