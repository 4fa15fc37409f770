package univac.jcl;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;

/** System/3's operation control language for a sort, from LOAD to END, as the job control that it stands for. */
final class Ocl {
    private static final int MOST_CARDS = 1000;
    private static final Pattern LOAD = Pattern.compile("(?i)// +LOAD +\\$DSORT(,\\S+)?( .*)?");
    private static final String OPERANDS = "((?:[^ ']|'[^']*+')*+\\S*+).*";
    private static final Pattern STATEMENT = Pattern.compile("// +(\\S+) *" + OPERANDS);
    private static final Pattern END = Pattern.compile("(?i)(// +END|/\\*)( .*)?");
    private static final Pattern CONTINUATION = Pattern.compile("// +(?=\\S)" + OPERANDS);
    private static final Map<String, String> UNITS =
            Map.of("[FRD][1-4]", "50", "T[1-4]", "90", "MFCU[12]|1442|2501", "30");

    /** A keyword's value, and where it was punched. */
    private record Value(String text, Place place) {
        boolean is(String word) {
            return text.equals(word);
        }
    }

    private final Hopper hopper;
    private final List<ControlError> errors;
    private final List<Card> controlCards;
    private final List<Item> items = new ArrayList<>();

    /** Adds the faults, and the cards that the job log is to list, to these lists. */
    Ocl(Hopper hopper, List<ControlError> errors, List<Card> controlCards) {
        this.hopper = hopper;
        this.errors = errors;
        this.controlCards = controlCards;
    }

    static boolean starts(Card card) {
        return LOAD.matcher(card.text()).matches();
    }

    /** Reads one sort. Outside any job, it is a job by itself. */
    List<Item> read(boolean inJob) {
        Card load = take();
        if (!inJob) {
            give(load, "JOB DSORT");
        }
        Card last = load;
        hopper.passBlanks();
        while (!hopper.isEmpty() && isFileOrComment(hopper.peek()) && controlCards.size() < MOST_CARDS) {
            last = take();
            if (is(last, "FILE")) {
                file(last);
            }
            hopper.passBlanks();
        }
        if (hopper.isEmpty() || !is(hopper.peek(), "RUN")) {
            errors.add(ControlError.invalid(
                    load.at(4),
                    "AFTER LOAD $DSORT COME FILE STATEMENTS, ON FEWER THAN " + MOST_CARDS + " CARDS, AND THEN RUN"));
        } else {
            last = specifications(take());
        }
        if (!inJob) {
            hopper.passBlanks();
            items.add(new Item.EndOfJob((!hopper.isEmpty() && hopper.peek().is("/&") ? take() : last).at(1)));
        }
        return items;
    }

    private Card specifications(Card run) {
        give(run, "EXEC SORT3");
        int start = hopper.position();
        while (!hopper.isEmpty() && !hopper.peek().text().startsWith("/")) {
            hopper.take();
        }
        List<Card> cards = hopper.since(start);
        boolean closed = !hopper.isEmpty() && END.matcher(hopper.peek().text()).matches();
        Card closing = closed ? take() : run;
        if (!closed) {
            errors.add(ControlError.invalid(run.at(4), "THE SPECIFICATIONS AFTER RUN HAVE NO // END"));
        }
        items.add(new Item.Data(new DataSet(run, cards, closing)));
        return closing;
    }

    private void file(Card card) {
        Map<String, Value> values = keywords(card);
        Value name = remove(values, "NAME", card);
        Value unit = remove(values, "UNIT", card);
        String pack = remove(values, "PACK", card).text();
        String reel = remove(values, "REEL", card).text();
        String label = remove(values, "LABEL", card).text();
        String tracks = remove(values, "TRACKS", card).text();
        String record = remove(values, "RECL", card).text();
        String block = remove(values, "BLKL", card).text();
        // Files grow as they need to, so a count of records has nothing to add.
        values.remove("RECORDS");
        boolean work = name.text().matches("WORK[1-6]?");
        Value retain = remove(values, "RETAIN", card);
        require(
                retain.text().matches(work ? "[STP]?" : "[TP]?"),
                retain,
                "RETAIN MUST BE T OR P, OR S FOR A WORK FILE");
        values.forEach((keyword, value) ->
                errors.add(ControlError.unsupported(value.place(), "THE KEYWORD " + keyword + " OF FILE")));
        require(
                work || name.text().matches("INPUT[1-8]?|OUTPUT"),
                name,
                "NAME MUST BE INPUT, INPUT1 TO INPUT8, WORK OR OUTPUT");
        String device = UNITS.entrySet().stream()
                .filter(entry -> unit.text().matches(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("");
        require(!device.isEmpty(), unit, "UNIT MUST BE A DISC, SUCH AS R1, A TAPE FROM T1 TO T4, OR MFCU1");
        if (work || device.isEmpty()) {
            give(card, name.is("WORK") || !work ? "WORK1" : name.text());
            return;
        }
        boolean disc = device.equals("50");
        give(card, disc && pack.isEmpty() ? "DVC RES" : "DVC " + device);
        giveIf(card, "VOL ", disc ? pack : reel.equals("NL") ? "" : reel);
        giveIf(card, "EXT SQ,,1,", !disc || !name.is("OUTPUT") ? "" : tracks.isEmpty() ? "CYL,1" : "TRK," + tracks);
        giveIf(card, "LBL ", label);
        giveIf(card, "DD RCSZ=", record);
        giveIf(card, "DD BKSZ=", block);
        give(card, "LFD " + name.text());
    }

    /** KEYWORD-value pairs, which go on to the next card after a comma. */
    private Map<String, Value> keywords(Card first) {
        Map<String, Value> values = new LinkedHashMap<>();
        Card card = first;
        Matcher matcher = STATEMENT.matcher(card.text());
        while (matcher.matches()) {
            Operand operands =
                    Operand.at(card.at(1), matcher.group(matcher.groupCount())).inUpperCase();
            int column = matcher.start(matcher.groupCount()) + 1;
            for (Operand operand : operands.split(',')) {
                String pair = operand.text();
                Value value = new Value(StringUtils.substringAfter(pair, '-'), card.at(column));
                if (!pair.isEmpty()) {
                    boolean fresh = values.put(StringUtils.substringBefore(pair, '-'), value) == null;
                    require(fresh && !value.text().isEmpty(), value, "EACH KEYWORD IS GIVEN ONCE, AS KEYWORD-VALUE");
                }
                column += pair.length() + 1;
            }
            hopper.passBlanks();
            if (!operands.text().endsWith(",") || hopper.isEmpty() || controlCards.size() >= MOST_CARDS) {
                break;
            }

            card = take();
            matcher = CONTINUATION.matcher(card.text());
        }
        return values;
    }

    private static Value remove(Map<String, Value> values, String keyword, Card card) {
        Value value = values.remove(keyword);
        return value != null ? value : new Value("", card.at(4));
    }

    private void giveIf(Card card, String start, String rest) {
        if (!rest.isEmpty()) {
            give(card, start + rest);
        }
    }

    private void give(Card card, String statement) {
        Place place = card.at(4);
        items.add(new Item.Statement(
                Operand.at(place, ""),
                Operand.at(place, StringUtils.substringBefore(statement, ' ')),
                Operand.at(place, StringUtils.substringAfter(statement, ' '))));
    }

    private Card take() {
        controlCards.add(hopper.peek());
        return hopper.take();
    }

    private void require(boolean condition, Value value, String cause) {
        if (!condition) {
            errors.add(ControlError.invalid(value.place(), cause));
        }
    }

    private static boolean isFileOrComment(Card card) {
        return is(card, "FILE") || card.text().startsWith("*");
    }

    private static boolean is(Card card, String operation) {
        Matcher matcher = STATEMENT.matcher(card.text());
        return matcher.matches() && matcher.group(1).equalsIgnoreCase(operation);
    }
}
