package univac.sortmerge.disc8410;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import univac.disks.Sectors;
import univac.sortmerge.step.Faults;
import univac.sortmerge.step.RecordType;
import univac.sortmerge.step.Tags;
import univac.sortmerge.step.Word;

/** The rules that bind one statement to another. */
final class Rules {
    static final int ADDRESS = 7;

    private static final int MOST_INPUTS = 8;

    private final Statements cards;
    private final Faults faults;

    private Rules(Statements cards, Faults faults) {
        this.cards = cards;
        this.faults = faults;
    }

    static void check(Statements cards, Faults faults) {
        Rules rules = new Rules(cards, faults);
        if (rules.require(cards.has("SORT") && !cards.inputs.isEmpty(), "1072 THE SORT OR IN CARD IS MISSING")) {
            rules.checkStatements();
            cards.inputs.stream().limit(MOST_INPUTS).forEach(rules::checkInput);
            rules.checkUnits();
            rules.checkOutput();
        }
    }

    /** The length of the longest record that is written. */
    static int outputSize(Statements cards) {
        return switch (cards.tagOutput()) {
            case "A" -> ADDRESS;
            case "K" -> new Tags(cards.fields, ADDRESS).length();
            default -> cards.inputs.get(0).size();
        };
    }

    /** Tags are of fixed length. */
    static RecordType outputType(Statements cards) {
        return cards.tagOutput().equals("A") || cards.tagOutput().equals("K")
                ? RecordType.F
                : cards.inputs.get(0).type();
    }

    static Set<Integer> inputUnits(Statements cards) {
        Set<Integer> units = new HashSet<>();
        cards.inputs.forEach(input -> units.addAll(input.units()));
        return units;
    }

    private void checkStatements() {
        boolean restart = cards.has("RSTRT");
        require(!restart || !cards.has("MCYCL"), "1090 RSTRT AND MCYCL CANNOT BE USED TOGETHER");
        require(cards.inputs.size() <= (cards.isMerge() ? MOST_INPUTS : 1), "1055 THERE ARE TOO MANY IN CARDS");
        require(cards.inputLabels.size() <= cards.inputs.size(), "1052 THERE ARE TOO MANY ILB CARDS");
        require(cards.has(Routine.RSOC) || !cards.fields.isEmpty(), "1086 THERE IS NO FIELD CARD");
        require(!cards.has(Routine.RSOC) || cards.fields.isEmpty(), "1076 RSOC TAKES THE PLACE OF FIELD CARDS");
        require(
                cards.equalKeys().isEmpty() == cards.has(Routine.DROC),
                "1080 DATA REDUCTION MUST BE GIVEN ON SORT OR BY DROC, AND NOT BY BOTH");
        require(
                !cards.has(Routine.IPRO) || !(cards.has(Routine.ALYI) || cards.has(Routine.ERRO)),
                "1076 ALYI AND ERRO CANNOT BE USED WITH IPRO");
        if (cards.isMerge()) {
            require(
                    !(restart || cards.has("MCYCL") || cards.has(Routine.IPRO) || cards.has(Routine.ALYI)),
                    "1073 A MERGE CANNOT HAVE RSTRT, MCYCL, IPRO OR ALYI");
            require(cards.routines.isEmpty() || !cards.work.isEmpty(), "1009 A MERGE WITH OWN CODE NEEDS A WORK DISC");
        } else {
            require(!cards.work.isEmpty(), "1011 THERE IS NO DISCS CARD TO NAME THE WORK DISCS");
        }
        if (cards.isTagSort()) {
            require(!cards.has(Routine.IPRO), "1083 A TAG SORT CANNOT HAVE IPRO");
            require(!cards.has(Routine.RSOC) && !cards.has(Routine.DROC), "1085 A TAG SORT CANNOT HAVE RSOC OR DROC");
            require(
                    new Tags(cards.fields, ADDRESS).length() <= Sectors.SIZE,
                    "1087 THE KEYS OF A TAG SORT COME TO AT MOST 153 BYTES");
        }
    }

    private void checkInput(Statements.In input) {
        Word place = input.place();
        for (int index = 0; index < cards.fields.size(); index++) {
            cards.fieldPlaces
                    .get(index)
                    .require(
                            cards.fields.get(index).end() <= input.least(),
                            "1057 THE KEY DOES NOT LIE WITHIN THE " + input.least() + " BYTES OF THE RECORD");
        }
        Statements.In first = cards.inputs.get(0);
        place.require(
                input.type() == first.type() && input.size() == first.size(),
                "1073 THE FILES OF A MERGE MUST HAVE THE SAME RECORDS");
        if (cards.has(Routine.IPRO)) {
            place.require(input.units().isEmpty(), "1076 WITH IPRO, IN NAMES NO UNITS");
            return;
        }
        place.require(input.volumes() > 0, "1081 THE NUMBER OF VOLUMES IS NEEDED, UNLESS THERE IS IPRO");
        place.require(!input.units().isEmpty(), "1023 THE UNITS ARE NEEDED, UNLESS THERE IS IPRO");
        place.require(
                input.onError().isEmpty() == cards.has(Routine.ERRO),
                "1096 READ ERRORS NEED AN OPTION ON IN OR ERRO, AND NOT BOTH");
        place.require(
                cards.labelOf(input).isPresent(),
                cards.inputLabels.size() < cards.inputs.size()
                        ? "1086 THIS FILE HAS NO ILB CARD"
                        : "1056 NO ILB CARD HAS THE NAME " + input.name());
    }

    private void checkUnits() {
        Set<Integer> inputs = inputUnits(cards);
        List<Integer> outputs = cards.out().map(Statements.Out::units).orElse(List.of());
        if (cards.isMerge()) {
            long each = cards.inputs.stream()
                    .mapToLong(input -> Set.copyOf(input.units()).size())
                    .sum();
            require(each == inputs.size(), "1079 EACH FILE OF A MERGE NEEDS A DISC OF ITS OWN");
            require(Collections.disjoint(inputs, outputs), "1074 THE OUTPUT OF A MERGE CANNOT BE ON AN INPUT UNIT");
            require(cards.out().isEmpty() || !outputs.isEmpty(), "1039 IN A MERGE, OUT MUST NAME ITS UNITS");
            return;
        }
        require(Collections.disjoint(cards.work, outputs), "1095 AN OUTPUT UNIT IS ALSO A WORK DISC");
        long free = cards.work.stream().filter(unit -> !inputs.contains(unit)).count();
        if (cards.isTagSort()) {
            require(free == cards.work.size(), "1082 IN A TAG SORT, NO INPUT UNIT CAN BE A WORK DISC");
        }
        require(
                cards.work.isEmpty() || inputs.size() <= free,
                "1098 EACH INPUT UNIT NEEDS A WORK DISC THAT IS NOT AN INPUT UNIT");
        if (cards.tagOutput().equals("R")) {
            require(
                    Collections.disjoint(inputs, outputs) && cards.inputs.get(0).volumes() <= inputs.size(),
                    "1084 A TAG SORT THAT WRITES RECORDS NEEDS ALL ITS INPUT ON LINE, APART FROM THE OUTPUT");
        }
    }

    private void checkOutput() {
        if (cards.has(Routine.OPRO)) {
            require(!cards.has(Routine.ALYO), "1097 ALYO CANNOT BE USED WITH OPRO");
            return;
        }
        require(cards.has("OUT") && cards.has("OLB"), "1097 THE OUT AND OLB CARDS ARE NEEDED, UNLESS THERE IS OPRO");
        boolean variable = outputType(cards) == RecordType.V;
        cards.out().ifPresent(out -> {
            out.place()
                    .require(out.perBlock() * outputSize(cards) <= Sectors.SIZE, "1008 A BLOCK HAS AT MOST 160 BYTES");
            out.place().require(!variable || out.perBlock() == 1, "1036 VARIABLE RECORDS ARE NOT BLOCKED");
        });
    }

    private boolean require(boolean condition, String halt) {
        if (!condition) {
            faults.error(halt);
        }
        return condition;
    }
}
