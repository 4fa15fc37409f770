package univac.sortmerge.step;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.disks.DiscType;
import univac.os3.program.AssignedFile;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;
import univac.sortmerge.message.SortMessage;

/**
 * What cards, a parameter table and PARAM statements say of the work files. The engine keeps its runs on the host, so
 * they set no limit. The one that is written is a work tape that holds the {@link Checkpoint}.
 */
public final class WorkSpace {
    public static final int MOST_DISCS = 8;
    public static final int MOST_TAPES = 6;
    public static final int LONGEST_RECORD = 32_767;

    private static final int LEAST_TAPES = 3;
    private static final int MOST_BIN_VALUES = 13;
    private static final int MOST_RECORDS = 99_999_999;
    private static final List<String> OVERRIDES = List.of("BIN", "DISC", "NOCKSM", "RESERV", "RESUME", "SHARE", "TAPE");

    /** A work tape's unit that serves for another file too. */
    private record Dual(String tape, String file) {}

    private final Step step;
    private final Faults faults;
    private int mostDiscs = MOST_DISCS;
    private int mostTapes = MOST_TAPES;
    private List<String> discNames = List.of();
    private boolean labelled = true;
    private String unchecked = "";
    private int bin;
    private int pass;
    private @Nullable Dual reserved;
    private @Nullable Dual shared;
    private List<AssignedFile> discs = List.of();
    private List<AssignedFile> tapes = List.of();

    public WorkSpace(Step step, Faults faults) {
        this.step = step;
        this.faults = faults;
    }

    /** At most so many disc files, with these names or, if there are none, the standard ones. */
    public void useDiscs(int most, List<String> names) {
        mostDiscs = most;
        discNames = List.copyOf(names);
    }

    public void useTapes(int most) {
        mostTapes = most;
    }

    public void labelTapes(boolean standard) {
        labelled = standard;
    }

    /** The letter is D for discs or T for tapes. */
    public void omitChecksums(String letter) {
        unchecked += letter;
    }

    public void reserve(String tape, String file) {
        reserved = new Dual(tape, file);
    }

    public void share(String tape, String file) {
        shared = new Dual(tape, file);
    }

    public void resume(int number) {
        pass = number;
    }

    public void useBin(int bytes) {
        bin = bytes;
    }

    /** Takes DISC, TAPE and NOCKSM. */
    public void readDevices(Statement statement) {
        mostDiscs = statement.number("DISC", mostDiscs, 0, MOST_DISCS);
        for (Word value : statement.list("TAPE", 2)) {
            if (value.is("NO") || value.is("STD")) {
                labelled = value.is("STD");
            } else {
                mostTapes = value.number("TAPE", 0, MOST_TAPES);
            }
        }
        statement.list("NOCKSM", 2).forEach(letter -> omitChecksums(letter.choice("NOCKSM", "D", "T")));
    }

    /** Takes RESERV and SHARE. */
    public void readUnits(Statement statement) {
        reserved = statement.has("RESERV") ? dual(statement, "RESERV") : reserved;
        shared = statement.has("SHARE") ? dual(statement, "SHARE") : shared;
    }

    /** Takes BIN. The sizes and frequencies only tuned the original sort. */
    public void readBin(Statement statement) {
        List<Word> values = statement.list("BIN", MOST_BIN_VALUES);
        for (int at = 0; at < values.size(); at++) {
            int value = values.get(at).number("BIN", 1, at > 0 && at % 2 == 0 ? MOST_RECORDS : LONGEST_RECORD);
            bin = at == 0 ? value : bin;
        }
        statement
                .place("BIN")
                .require(values.isEmpty() || values.size() % 2 == 1, "EACH SIZE IN BIN NEEDS A FREQUENCY");
    }

    /** Takes the step's PARAM statements, as CSPRAM allows: NO, YES, or OPTION to ask the operator. */
    public void readParameters(String admission, boolean allAreTheSorts) {
        List<SourceCard> cards = new ArrayList<>(step.parameters());
        cards.removeIf(card -> !allAreTheSorts
                && !OVERRIDES.contains(
                        StringUtils.substringBefore(Ebcdic.capitals(card.text().strip()), '=')));
        if (cards.isEmpty()) {
            return;
        }
        if (admission.equals("NO")) {
            step.log(SortMessage.PARAM_NOT_READ.line());
        } else if (admission.equals("YES") || Operator.agrees(step, SortMessage.OBEY_PARAM.line())) {
            cards.forEach(this::readParameter);
        }
    }

    public boolean isResumed() {
        return pass > 0;
    }

    public boolean keepsChecksums() {
        return !unchecked.contains(tapes.isEmpty() ? "D" : "T");
    }

    /** The kind of pack that holds the work files, or the 8411 if there are none. */
    public DiscType discType() {
        return discs.isEmpty() || discs.get(0).sectorDisc().isPresent()
                ? DiscType.D8411
                : discs.get(0).pack().type();
    }

    /** Finds the work files, and checks them against all that has been said. */
    public void check(int keyReach) {
        discs = new ArrayList<>();
        tapes = new ArrayList<>();
        for (int number = 1; number <= MOST_DISCS; number++) {
            if (discNames.isEmpty()) {
                find("DM0" + number, AssignedFile.Device.DISC, discs, mostDiscs);
                find("$SCR" + number, AssignedFile.Device.DISC, discs, mostDiscs);
            }
            find("SM0" + number, AssignedFile.Device.TAPE, tapes, mostTapes);
        }
        discNames.forEach(name -> find(name, AssignedFile.Device.DISC, discs, mostDiscs));
        if (!discs.isEmpty() && !tapes.isEmpty()) {
            faults.error("THE WORK FILES MUST BE ALL DISCS OR ALL TAPES, AND THE STEP HAS "
                    + discs.get(0).lfd() + " AND " + tapes.get(0).lfd());
        } else if (!tapes.isEmpty() && tapes.size() < LEAST_TAPES) {
            faults.error("A TAPE SORT NEEDS 3 TO 6 WORK TAPES, SM01 TO SM06, AND HAS " + tapes.size());
        } else if (tapes.isEmpty() && isResumed()) {
            faults.error("ONLY A SORT WITH WORK TAPES CAN BE RESUMED");
        }
        if (bin > 0 && bin < keyReach) {
            faults.error("BIN IS " + bin + ", AND MUST COVER THE KEYS, WHICH END IN BYTE " + keyReach);
        }
        checkUnits();
    }

    /**
     * The checkpoint of a tape sort, on the first work tape that serves for nothing else.
     *
     * @param dataVolumes the reels that hold the sort's input and output
     */
    public Checkpoint checkpoint(String signature, Collection<String> dataVolumes) {
        for (AssignedFile tape : tapes) {
            if (!serves(reserved, tape) && !serves(shared, tape) && Collections.disjoint(tape.volumes(), dataVolumes)) {
                return new Checkpoint(step, tape, labelled, signature, pass);
            }
        }
        if (!tapes.isEmpty()) {
            throw Faults.failure("EVERY WORK TAPE IS ALSO A REEL OF THE INPUT OR THE OUTPUT");
        }
        return new Checkpoint(step, null, labelled, signature, pass);
    }

    /** Tells the operator of the reels that change at the end of the input. */
    public void changeReels() {
        if (shared != null) {
            step.console(SortMessage.SHARED_UNIT.line(
                    StringUtils.defaultIfEmpty(shared.file(), "THE INPUT"), shared.tape()));
        }
        if (reserved != null) {
            step.console(SortMessage.RESERVED_UNIT.line(
                    reserved.tape(), StringUtils.defaultIfEmpty(reserved.file(), "THE OUTPUT")));
        }
    }

    private void readParameter(SourceCard card) {
        String text = card.text().stripTrailing();
        int start = text.length() - text.stripLeading().length();
        int end = (text + " ").indexOf(' ', start);
        Statement statement =
                new Statement(new Word("PARAM", card, 1, faults), List.of(faults.columns(card, start + 1, end)));
        readDevices(statement);
        readUnits(statement);
        readBin(statement);
        List<Word> resume = statement.list("RESUME", 2);
        if (!resume.isEmpty()) {
            resume.get(0).choice("THE FIRST VALUE OF RESUME", "PASS");
            pass = resume.get(0).item(resume, 1).number("THE PASS", 1, 999);
        }
        statement.rejectRest();
    }

    private static Dual dual(Statement statement, String keyword) {
        List<Word> values = statement.list(keyword, 2);
        Word place = statement.place(keyword);
        return new Dual(
                place.item(values, 0).choice(keyword, "SM01", "SM02", "SM03", "SM04", "SM05", "SM06"),
                place.item(values, 1).text());
    }

    private void find(String lfd, AssignedFile.Device device, List<AssignedFile> found, int most) {
        AssignedFile file = step.file(lfd).orElse(null);
        if (file != null && file.device() != device) {
            faults.error("THE WORK FILE " + lfd + " MUST BE ON A " + device + ", NOT A " + file.device());
        } else if (file != null && found.size() < most) {
            found.add(file);
        }
    }

    private void checkUnits() {
        if (reserved != null && shared != null && reserved.tape().equals(shared.tape())) {
            faults.error("RESERV AND SHARE CANNOT BOTH NAME " + shared.tape());
        }
        for (Dual dual : Arrays.asList(reserved, shared)) {
            if (dual != null && tapes.stream().noneMatch(tape -> serves(dual, tape))) {
                faults.error("RESERV OR SHARE NAMES " + dual.tape() + ", WHICH IS NOT ONE OF THE SORT'S WORK TAPES");
            }
        }
    }

    private static boolean serves(@Nullable Dual dual, AssignedFile tape) {
        return dual != null && dual.tape().equals(tape.lfd());
    }
}
