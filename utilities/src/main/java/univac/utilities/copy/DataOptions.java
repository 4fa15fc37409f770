package univac.utilities.copy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import univac.codes.text.Nesting;
import univac.disks.RecordFormat;
import univac.disks.RecordLayout;
import univac.utilities.step.ControlCard;
import univac.utilities.step.WrongCard;

/** What the statements of DATA ask for. A size of 0 has not been given. */
final class DataOptions {
    private static final Pattern SIZES = Pattern.compile("([AB])=\\(([1-9]\\d{0,4})(?:,([1-9]\\d{0,4}))?\\)");
    private static final Pattern COUNT = Pattern.compile("([RH])([1-9]\\d{0,8})");
    private static final Map<String, RecordFormat> FORMATS =
            Map.of("FF", RecordFormat.FIXED, "FV", RecordFormat.VARIABLE, "FU", RecordFormat.UNDEFINED);

    record Sizes(int record, int block) {}

    /** The two letters after U, or nothing if the job's files are to say. */
    String devices = "";

    Sizes input = new Sizes(0, 0);
    Sizes output = new Sizes(0, 0);
    Optional<RecordFormat> format = Optional.empty();
    boolean compares;
    boolean printsToo;
    boolean inCharacters;
    boolean inHexadecimal;
    boolean sequentialOutput;
    boolean outputLabels = true;
    int spacing = 1;
    long firstRecord = 1;
    long mostRecords = Long.MAX_VALUE;
    final List<FieldMove> moves = new ArrayList<>();

    /** A record meets one of these if it meets all of its tests. */
    private final List<List<FieldTest>> selections = new ArrayList<>();

    private final List<List<FieldTest>> deletions = new ArrayList<>();

    /** Throws {@link WrongCard}. */
    void add(ControlCard statement) {
        String operation = statement.operation();
        List<String> parts = Nesting.split(statement.operands(), '/');
        switch (operation) {
            case "FS" -> parts.forEach(part -> moves.add(FieldMove.parse(part)));
            case "SEL" -> selections.add(parts.stream().map(FieldTest::parse).toList());
            case "DEL" -> deletions.add(parts.stream().map(FieldTest::parse).toList());
            default -> {
                WrongCard.unless(
                        operation.matches("U[CTD][CTDP]"),
                        operation
                                + " IS NOT SUPPORTED; THE STATEMENTS ARE FS, SEL, DEL, AND U WITH C, T OR D AND THEN C, T, D OR P");
                WrongCard.unless(devices.isEmpty() || operation.endsWith(devices), "AN EARLIER CARD SAYS U" + devices);
                devices = operation.substring(1);
                options(statement.operands());
            }
        }
    }

    void options(String text) {
        Nesting.split(ControlCard.capitals(text), ',').stream()
                .filter(StringUtils::isNotEmpty)
                .forEach(this::option);
    }

    boolean takes(byte[] record) {
        return (selections.isEmpty() || meets(record, selections)) && !meets(record, deletions);
    }

    /** Whether the records that are written keep their size and form. */
    boolean keepsLayout() {
        return moves.isEmpty() && output.record() == 0 && format.isEmpty();
    }

    /** How far the FS statements fill a record. */
    int movedLength() {
        return moves.stream().mapToInt(move -> move.to() + move.width()).max().orElse(0);
    }

    /** How far into a record the statements look. */
    int reach() {
        IntStream tested = Stream.concat(selections.stream(), deletions.stream())
                .flatMap(List::stream)
                .mapToInt(test -> test.from() + test.length());
        return IntStream.concat(tested, moves.stream().mapToInt(move -> move.from() + move.length()))
                .max()
                .orElse(0);
    }

    private static boolean meets(byte[] record, List<List<FieldTest>> statements) {
        return !statements.isEmpty()
                && statements.stream().anyMatch(tests -> tests.stream().allMatch(test -> test.holds(record)));
    }

    private void option(String option) {
        switch (option) {
            case "FF", "FV", "FU" -> format = Optional.ofNullable(FORMATS.get(option));
            case "K1", "K2" -> compares = option.equals("K2");
            case "DP" -> printsToo = true;
            case "OC" -> inCharacters = true;
            case "OX" -> inHexadecimal = true;
            case "OS" -> sequentialOutput = true;
            case "NL" -> outputLabels = false;
            case "S1", "S2", "S3" -> spacing = option.charAt(1) - '0';
            default -> numbers(option);
        }
    }

    private void numbers(String option) {
        Matcher count = COUNT.matcher(option);
        if (count.matches()) {
            long number = Long.parseLong(count.group(2));
            firstRecord = count.group(1).equals("R") ? number : firstRecord;
            mostRecords = count.group(1).equals("H") ? number : mostRecords;
            return;
        }
        Matcher sizes = SIZES.matcher(option);
        WrongCard.unless(
                sizes.matches(),
                "THE OPTION " + option
                        + " IS NOT SUPPORTED; THERE ARE A=(RECORD,BLOCK), B=(RECORD,BLOCK), FF, FV, FU, K1, K2, DP, OC, OX, OS, NL, S1-S3, RN AND HN");
        Sizes given = new Sizes(
                Integer.parseInt(sizes.group(2)), sizes.group(3) == null ? 0 : Integer.parseInt(sizes.group(3)));
        WrongCard.unless(
                Math.max(given.record(), given.block()) <= RecordLayout.LONGEST_BLOCK
                        && (given.block() == 0 || given.block() >= given.record()),
                "IN " + option + " THE BLOCK MUST HOLD A RECORD, AND HAVE AT MOST " + RecordLayout.LONGEST_BLOCK
                        + " BYTES");
        input = sizes.group(1).equals("A") ? given : input;
        output = sizes.group(1).equals("B") ? given : output;
    }
}
