package univac.console.small;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;
import univac.console.process.CommandFailure;
import univac.devices.Form;
import univac.u9300.machine.Key;
import univac.u9300.processor.SmallModel;
import univac.u9300.units.BarPrinter;
import univac.u9300.units.Equipment;
import univac.u9300.units.TypeBar;

/** The options that only the 9200 and 9300 have. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class SmallOptions {
    private static final Pattern LOOP_HOLE = Pattern.compile("([1-6])=(\\d{1,2})");

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--press",
            paramLabel = "KEY",
            converter = Keys.class,
            completionCandidates = Keys.class,
            description = "The key for the next halt of a 9300: " + Key.FORMS + ". Repeats.")
    List<Key> keys = new ArrayList<>();

    @Option(
            names = "--punch",
            paramLabel = "FILE",
            description = "Keeps the cards that a 9300 punches: as .h16, .h80, .ebc or .txt, by the name's ending.")
    @Nullable
    Path punch;

    @Option(
            names = "--second-stacker",
            paramLabel = "FILE",
            description = "Keeps the cards of a 9300's second stacker.")
    @Nullable
    Path secondStacker;

    @Option(
            names = "--punch-hopper",
            paramLabel = "FILE",
            description = "Puts cards in the hopper of a 9300's punch, to be read there or punched again. Repeats.")
    List<Path> punchHopper = new ArrayList<>();

    @Option(names = "--pdf", paramLabel = "FILE", description = "Also writes a 9300's print as a PDF on fanfold paper.")
    @Nullable
    Path pdf;

    @Option(
            names = "--debug",
            paramLabel = "COMMANDS",
            description = "Commands for the debugger, such as 'BREAK 0400', done before a 9300 starts. Repeats.")
    List<String> debug = new ArrayList<>();

    @Option(
            names = "--show-deck",
            description = "Lists the decks that are stacked for a 9300, and the keys that are pressed.")
    boolean showDeck;

    @Option(
            names = "--storage",
            paramLabel = "K",
            description = "The storage of a 9200 or 9300: 8, 12, 16 or 32. The default is its largest.")
    private @Nullable String storage;

    @Option(
            names = "--loop",
            paramLabel = "CODE=LINE",
            description =
                    "Punches a 9300's paper loop, so that a skip to 2 to 6 stops at a line. 1 is overflow, at 60. Repeats.")
    private List<String> loop = new ArrayList<>();

    @Option(
            names = "--bar",
            paramLabel = "N",
            description = "The characters on a 9300's type bar: 63 (the default) or 48.")
    private int bar = 63;

    @Option(
            names = "--positions",
            paramLabel = "N",
            description = "The width of a 9300's print: 96, 120 or 132 (the default).")
    private int positions = 132;

    @Option(
            names = "--subchannel",
            paramLabel = "N",
            description = "The subchannel of a 9300's tapes, from 5 to 15. The default, 8, makes them C0 to C7.")
    private int subchannel = Equipment.USUAL_SUBCHANNEL;

    /** Reads the keys, and lists them for Tab. */
    static final class Keys implements ITypeConverter<Key>, Iterable<String> {
        @Override
        public Key convert(String text) {
            return Key.parse(text)
                    .orElseThrow(
                            () -> new TypeConversionException("the keys are " + Key.FORMS + ", not '" + text + "'"));
        }

        @Override
        public Iterator<String> iterator() {
            return List.of("start", "load", "clear", "request", "reply=", "alter=")
                    .iterator();
        }
    }

    /** The names of all these options. */
    public List<String> names() {
        return spec.options().stream().map(OptionSpec::longestName).toList();
    }

    Equipment equipment(SmallModel model) {
        int kilobytes = storage == null ? model.largestSize() : NumberUtils.toInt(Strings.CI.removeEnd(storage, "K"));
        require(model.sizes().contains(kilobytes), "--storage of the " + model.title() + " is " + oneOf(model.sizes()));
        require(bar == 63 || bar == 48, "--bar is 63 or 48");
        require(Equipment.POSITIONS.contains(positions), "--positions is " + oneOf(Equipment.POSITIONS));
        require(
                subchannel >= Equipment.FIRST_SUBCHANNEL && subchannel <= Equipment.LAST_SUBCHANNEL,
                "--subchannel is from " + Equipment.FIRST_SUBCHANNEL + " to " + Equipment.LAST_SUBCHANNEL);
        return new Equipment(
                model,
                kilobytes,
                positions,
                bar == 48 ? TypeBar.CHARACTERS_48 : TypeBar.CHARACTERS_63,
                form(),
                subchannel);
    }

    private Form form() {
        int length = Form.STANDARD.length();
        int overflow = Form.STANDARD.overflow();
        Map<Integer, List<Integer>> codes = new HashMap<>();
        for (String hole : loop) {
            Matcher parts = LOOP_HOLE.matcher(hole);
            int line = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
            require(
                    line >= 1 && line <= length,
                    "--loop takes a code from 1 to 6 and a line from 1 to " + length + ", as in 2=10");
            int code = Integer.parseInt(parts.group(1));
            if (code == BarPrinter.OVERFLOW_CODE) {
                overflow = line;
            } else {
                codes.computeIfAbsent(code, first -> new ArrayList<>()).add(line);
            }
        }
        return new Form(length, overflow, codes);
    }

    private static String oneOf(List<Integer> values) {
        return StringUtils.join(values.subList(0, values.size() - 1), ", ") + " or " + values.get(values.size() - 1);
    }

    private static void require(boolean holds, String rule) {
        if (!holds) {
            throw new CommandFailure(rule);
        }
    }
}
