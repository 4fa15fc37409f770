package univac.sortmerge.disc8410;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.disks.SectorLabel;
import univac.disks.Sectors;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;
import univac.sortmerge.engine.KeyField;
import univac.sortmerge.engine.KeyFormat;
import univac.sortmerge.step.Faults;
import univac.sortmerge.step.RecordType;
import univac.sortmerge.step.Word;

/** What the statement cards say. */
final class Statements {
    private static final int MOST_KEYS = 12;
    private static final int MOST_UNITS = 8;
    private static final int LEAST_VARIABLE = 5;
    private static final int LONGEST_DECIMAL = 16;
    private static final int MOST_PER_BLOCK = 99;

    /**
     * An IN card.
     *
     * @param units the first and the alternate, or none if own code supplies the records
     * @param onError C, D, S, or empty if own code deals with it
     * @param least the length of the shortest record
     */
    record In(
            Word place,
            int perBlock,
            List<Integer> units,
            String onError,
            RecordType type,
            int least,
            int size,
            int volumes,
            String name) {}

    /** An OUT card, with no units if the sort is to choose. */
    record Out(Word place, int perBlock, List<Integer> units) {}

    /** An ILB or OLB card. The volume is one less than the first's number. */
    record Label(Word place, String name, String created, String generation, int volume, String expires) {
        SectorLabel.Identity identity(int index) {
            String number = StringUtils.leftPad(String.valueOf((volume + 1 + index) % 100), 2, '0');
            return new SectorLabel.Identity(created, generation, number, expires);
        }
    }

    final List<Integer> work = new ArrayList<>();
    final List<In> inputs = new ArrayList<>();
    final List<Label> inputLabels = new ArrayList<>();
    final List<KeyField> fields = new ArrayList<>();
    final List<Word> fieldPlaces = new ArrayList<>();
    final Set<Routine> routines = EnumSet.noneOf(Routine.class);

    /** The cards after END. */
    final Deque<SourceCard> rest = new ArrayDeque<>();

    private final Map<String, Card> single = new HashMap<>();
    private final StringBuilder signature = new StringBuilder();
    private @Nullable Out out;
    private @Nullable Label outputLabel;
    private String kind = "R";
    private String equalKeys = "";
    private String tagOutput = "";
    private int writeCheck;

    Statements(Step step, Faults faults) {
        step.data().forEach(rest::addAll);
        rest.removeIf(SourceCard::isBlank);
        faults.limitCards(rest.size());
        rest.forEach(card -> step.log("     " + card.text()));
        while (!rest.isEmpty() && !has("END")) {
            read(Card.read(rest.removeFirst(), faults));
        }
        if (!has("END")) {
            faults.error("1001 THE LAST STATEMENT MUST BE END");
        }
    }

    boolean has(String statement) {
        return single.containsKey(statement);
    }

    boolean has(Routine routine) {
        return routines.contains(routine);
    }

    Optional<Out> out() {
        return Optional.ofNullable(out);
    }

    Optional<Label> outputLabel() {
        return Optional.ofNullable(outputLabel);
    }

    Optional<Label> labelOf(In input) {
        int index = inputs.indexOf(input);
        return index < inputLabels.size() && inputLabels.get(index).name().equals(input.name())
                ? Optional.of(inputLabels.get(index))
                : inputLabels.stream()
                        .filter(label -> label.name().equals(input.name()))
                        .findFirst();
    }

    boolean isMerge() {
        return kind.equals("M");
    }

    boolean isTagSort() {
        return kind.equals("T");
    }

    /** The digit with which the halts of this kind of run begin. */
    String phase() {
        return String.valueOf("RTM".indexOf(kind) + 1);
    }

    /** R, D, or empty if own code decides. */
    String equalKeys() {
        return equalKeys;
    }

    /** A, K or R, or empty if this is no tag sort. */
    String tagOutput() {
        return tagOutput;
    }

    /** 0 for none, 1 for the output, 2 for the work discs too. */
    int writeCheck() {
        return writeCheck;
    }

    /** The same for the same cards, with or without RSTRT and MCYCL. */
    int signature() {
        return signature.toString().hashCode();
    }

    private void read(Card card) {
        String name = card.name().text();
        switch (name) {
            case "DISCS" -> readDiscs(once(card, "1010"));
            case "IN" -> readIn(card);
            case "ILB" -> inputLabels.add(readLabel(card, 1030, 4));
            case "OUT" -> readOut(once(card, "1053"));
            case "OLB" -> outputLabel = readLabel(once(card, "1054"), 1040, 5);
            case "FIELD" -> readFields(card);
            case "SORT" -> readSort(once(card, "1050"));
            case "OWNCD" -> readOwnCode(once(card, "1051"));
            case "RSTRT", "MCYCL", "END" -> single.put(name, card);
            default -> card.name().reject("1001 THERE IS NO STATEMENT '" + name + "'");
        }
        if (!name.equals("RSTRT") && !name.equals("MCYCL")) {
            signature
                    .append(name)
                    .append(card.operands().stream().map(Word::text).toList());
        }
    }

    private Card once(Card card, String halt) {
        String name = card.name().text();
        card.name().require(single.put(name, card) == null, halt + " THERE IS ALREADY A " + name + " CARD");
        return card;
    }

    private void readDiscs(Card card) {
        card.count(1, "1011", MOST_UNITS, "1013");
        for (int index = 0; index < card.operands().size(); index++) {
            int unit = card.unit(index, "1012");
            card.get(index).require(!work.contains(unit), "1014 THIS WORK DISC IS NAMED TWICE");
            work.add(unit);
        }
    }

    private void readIn(Card card) {
        card.count(5, "1020", 9, "1029");
        List<Integer> units = units(card, "1023");
        int perBlock = units.isEmpty() && !card.has(0) ? 1 : card.number(0, 2, 1, MOST_PER_BLOCK, "1022 THE BLOCKING");
        String onError = card.get(3).choice("1024 THE ERROR OPTION", "C", "D", "S", "");
        boolean variable = card.has(5) || card.has(6);
        card.get(4).require(!variable || !card.has(4), "1026 THE RECORDS ARE FIXED OR VARIABLE, NOT BOTH");
        int least = variable
                ? card.number(5, 3, LEAST_VARIABLE, Sectors.SIZE, "1026 THE LEAST LENGTH")
                : card.number(4, 3, 1, Sectors.SIZE, "1025 THE RECORD LENGTH");
        int size = variable ? card.number(6, 3, least, Sectors.SIZE, "1026 THE GREATEST LENGTH") : least;
        card.get(0).require(perBlock * size <= Sectors.SIZE, "1021 A BLOCK HAS AT MOST 160 BYTES");
        card.get(0).require(!variable || perBlock == 1, "1022 VARIABLE RECORDS ARE NOT BLOCKED");
        int volumes = card.has(7) ? card.number(7, 2, 1, 99, "1027 THE NUMBER OF VOLUMES") : 0;
        card.name().require(units.isEmpty() || card.has(8), "1020 IN LACKS THE FILE'S NAME");
        String name = card.has(8) ? card.fileName(8, "1028") : "";
        inputs.add(new In(
                card.name(),
                perBlock,
                units,
                onError,
                variable ? RecordType.V : RecordType.F,
                least,
                size,
                volumes,
                name));
    }

    private void readOut(Card card) {
        card.count(1, "1039", 3, "1038");
        out = new Out(card.get(0), card.number(0, 2, 1, MOST_PER_BLOCK, "1036 THE BLOCKING"), units(card, "1037"));
    }

    private static List<Integer> units(Card card, String halt) {
        return card.has(1) || card.has(2) ? List.of(card.unit(1, halt), card.unit(2, halt)) : List.of();
    }

    /** The halts of ILB and OLB are numbered alike, from this one. */
    private static Label readLabel(Card card, int halt, int operands) {
        card.count(operands, String.valueOf(halt), operands, String.valueOf(halt + operands + 1));
        return new Label(
                card.get(0),
                card.fileName(0, String.valueOf(halt + 1)),
                card.text(1, 6, (halt + 2) + " THE CREATION DATE"),
                card.text(2, 4, (halt + 3) + " THE GENERATION"),
                card.number(3, 2, 0, 98, (halt + 4) + " THE VOLUME NUMBER"),
                operands > 4 ? card.text(4, 6, (halt + 5) + " THE EXPIRY DATE") : "");
    }

    private void readFields(Card card) {
        card.name().require(card.has(0), "1047 FIELD HAS NO KEYS");
        for (Word key : card.operands()) {
            if (!key.require(key.text().length() == 8, "1047 A KEY HAS THE FORM fspppnnn")) {
                continue;
            }
            key.require(fields.size() != MOST_KEYS, "1049 THERE CAN BE AT MOST 12 KEYS");
            KeyFormat format = switch (key.part(0, 1).choice("1048 THE FORMAT", "C", "B", "D", "Z")) {
                case "B" -> KeyFormat.FI;
                case "D" -> KeyFormat.PD;
                case "Z" -> KeyFormat.ZD;
                default -> KeyFormat.CH;
            };
            boolean descending =
                    key.part(1, 2).choice("1048 THE SEQUENCE", "A", "D").equals("D");
            int position = key.part(2, 5).number("1048 THE POSITION", 1, Sectors.SIZE);
            int longest = format == KeyFormat.PD || format == KeyFormat.ZD ? LONGEST_DECIMAL : Sectors.SIZE;
            fields.add(new KeyField(
                    position - 1, key.part(5, 8).number("1048 THE LENGTH", 1, longest), format, descending));
            fieldPlaces.add(key);
        }
    }

    /** The manual's own example leaves out the comma for the top of storage, so that form is taken too. */
    private void readSort(Card card) {
        int first = card.get(0).text().matches("[RTM]") ? 0 : 1;
        card.count(first + 1, "1060", first + 5, "1069");
        card.get(0)
                .require(
                        first == 0 || card.get(0).text().matches("|[0-9A-F]{4,6}"),
                        "1063 THE TOP OF STORAGE IS NOT AN ADDRESS");
        kind = card.get(first).choice("1062 THE KIND OF SORT", "R", "T", "M");
        equalKeys = card.get(first + 1).choice("1064 THE DATA REDUCTION", "R", "D", "");
        if (isTagSort()) {
            tagOutput = card.get(first + 2).choice("1065 THE OUTPUT OF A TAG SORT", "A", "K", "R");
        } else {
            card.get(first + 2).require(!card.has(first + 2), "1066 ONLY A TAG SORT HAS A FORM OF OUTPUT");
        }
        if (card.has(first + 3)) {
            card.number(first + 3, 3, 1, Sectors.SIZE, "1067 THE COMMON AREA");
        }
        writeCheck = card.has(first + 4) ? card.number(first + 4, 1, 0, 2, "1068 THE WRITE CHECK") : 0;
    }

    private void readOwnCode(Card card) {
        card.count(0, "", Routine.values().length, "1071");
        int place = 0;
        for (Routine routine : Routine.values()) {
            if (card.get(place++)
                    .choice("1070 THE OPERAND FOR " + routine, "", "1")
                    .equals("1")) {
                routines.add(routine);
            }
        }
    }
}
