package univac.sortmerge.independent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.os3.program.Step;
import univac.sortmerge.step.Estimate;
import univac.sortmerge.step.Faults;
import univac.sortmerge.step.RecordType;
import univac.sortmerge.step.Statement;
import univac.sortmerge.step.Word;
import univac.sortmerge.step.WorkSpace;

/** What the control statements and PARAM statements say. A number that they leave out is 0. */
final class Specification {
    static final int MOST_INPUTS = 16;
    static final int MOST_PARTITIONS = 7;

    private static final int MOST_RECORDS = 99_999_999;

    /** Records with this character at this position, from 1, are deleted. */
    record Deblank(Word place, byte character, int position) {}

    /** A partition that is carried over. */
    record Copy(Word place, int from, int to) {}

    final boolean merge;
    final Statement sort;
    final Statement record;
    final Statement option;
    final WorkSpace work;
    final Fields fields;
    final Mods mods;
    final FileOptions input;
    final FileOptions output;
    final int inputs;
    final int size;

    /** That of the output, and then those of the inputs. */
    final List<Integer> partitions;

    final boolean copiesAll;
    final List<Copy> copies = new ArrayList<>();

    /** Input, sorted and output. */
    final List<Integer> lengths;

    final @Nullable RecordType type;
    final @Nullable Deblank deblank;
    final boolean bypass;

    /** Whether the records are in ASCII. */
    final boolean ascii;

    final boolean leadingMark;
    final int outputPartitions;
    final List<Integer> partitionSizes;
    final List<String> partitionTypes = new ArrayList<>();

    /** A, D, or empty for a sort of whole records. */
    final String addresses;

    /** NO, YES, or empty for no estimate. */
    final String estimate;

    final boolean printsAll;

    /** S, N or U: that of the output, and then those of the inputs and the work files. */
    private final List<String> labels = new ArrayList<>();

    private final ControlCards cards;

    Specification(Step step, Faults faults) {
        cards = new ControlCards(step, faults);
        work = new WorkSpace(step, faults);
        merge = cards.has("MERGE");
        if (merge && cards.has("SORT")) {
            cards.get("SORT").name().reject("A STEP HAS SORT OR MERGE, NOT BOTH");
            faults.refuseIfAny();
        }
        sort = cards.get(merge ? "MERGE" : "SORT");
        fields = new Fields(sort);
        inputs = sort.number(sort.either("FILE", "FILES", "ORDER"), merge ? 0 : 1, merge ? 2 : 1, MOST_INPUTS);
        partitions = sort.numbers(merge ? "MERGEP" : "SORTP", 1 + MOST_INPUTS, 1, MOST_PARTITIONS);
        size = merge ? 0 : sort.number("SIZE", Estimate.USUAL_SIZE, 0, MOST_RECORDS);
        copiesAll = !merge && readCopies();
        if (!merge) {
            readWork();
        }

        record = cards.get("RECORD");
        String lengthKeyword = record.either("LENGTH", "RCSZ");
        lengths = record.numbers(lengthKeyword, lengthKeyword.equals("RCSZ") ? 1 : 5, 1, WorkSpace.LONGEST_RECORD);
        type = record.has("TYPE") ? RecordType.valueOf(record.choice("TYPE", "F", "F", "V", "D")) : null;
        ascii = cards.get("INPFIL").choice("DATA", "E", "A", "E").equals("A") || type == RecordType.D;
        deblank = readDeblank();
        work.readBin(record);

        Statement inpfil = cards.get("INPFIL");
        input = FileOptions.read(inpfil, MOST_INPUTS, inpfil.number("SKIPBYTE", 0, 0, WorkSpace.LONGEST_RECORD));
        bypass = inpfil.flag("BYPASS");

        inpfil.ignore("VOLUME");

        Statement outfil = cards.get("OUTFIL");
        output = FileOptions.read(outfil, MOST_PARTITIONS, 0);
        leadingMark = !outfil.flag("NOTPMK");
        outputPartitions = outfil.number("NPTN", 0, 1, MOST_PARTITIONS);
        partitionSizes = outfil.numbers("RCSZ", MOST_PARTITIONS, 1, WorkSpace.LONGEST_RECORD);
        readOutputSpace(outfil);

        option = cards.get("OPTION");
        addresses = option.choice("ADDROUT", "", "A", "D");
        estimate = option.has("CALCAREA") && option.values("CALCAREA").isEmpty()
                ? "NO"
                : option.choice("CALCAREA", "", "NO", "YES");
        printsAll = option.choice("PRINT", "ALL", "ALL", "CRITICAL", "NONE").equals("ALL");
        readOptions();

        mods = new Mods(step, cards.get("MODS"), merge);
        cards.rejectRest();
    }

    boolean has(String statement) {
        return cards.has(statement);
    }

    boolean isTagSort() {
        return !addresses.isEmpty();
    }

    /** The record at this size: cut, or if it is fixed, filled out with blanks of its own code. */
    byte[] fit(RecordType kind, byte[] record, int size) {
        byte[] fitted = kind.fit(record, size);
        if (ascii && fitted.length > record.length) {
            Arrays.fill(fitted, record.length, fitted.length, (byte) ' ');
        }
        return fitted;
    }

    /** The labels of the output, which is file 0, or of an input. */
    String labels(int file) {
        return file < labels.size() ? labels.get(file) : "S";
    }

    /** The partition of the output, which is file 0, or of an input. */
    int partition(int file) {
        return Math.max(1, FileOptions.at(partitions, file));
    }

    private void readWork() {
        work.readDevices(sort);
        if (sort.has("WORK")) {
            sort.either("WORK", "DISC", "TAPE");
            int files = sort.number("WORK", 0, 0, WorkSpace.MOST_DISCS);
            work.useDiscs(files, List.of());
            work.useTapes(Math.min(files, WorkSpace.MOST_TAPES));
        }
        sort.ignore("CHPT", "CHKPT");
    }

    private boolean readCopies() {
        List<Word> values = sort.list("COPY", MOST_PARTITIONS - 1);
        if (values.size() == 1 && values.get(0).is("ALL")) {
            return true;
        }
        for (Word value : values) {
            List<Word> pair = value.split('.');
            if (value.require(pair.size() == 2, "COPY TAKES ALL, OR PAIRS OF PARTITIONS SUCH AS 2.3")) {
                copies.add(new Copy(
                        value,
                        pair.get(0).number("THE INPUT PARTITION", 1, MOST_PARTITIONS),
                        pair.get(1).number("THE OUTPUT PARTITION", 1, MOST_PARTITIONS)));
            }
        }
        return false;
    }

    private @Nullable Deblank readDeblank() {
        List<Word> values = record.list("DEBLANK", 2);
        if (values.isEmpty()) {
            return null;
        }
        Word character = values.get(0);
        character.require(character.text().length() <= 1, "DEBLANK TAKES ONE CHARACTER");
        Word position = character.item(values, 1);
        char sought = (character.asPunched() + " ").charAt(0);
        return new Deblank(
                position,
                ascii ? (byte) sought : Ebcdic.encode(sought),
                position.number("THE POSITION", 1, WorkSpace.LONGEST_RECORD));
    }

    /** Files grow as they need to, and the three kinds without an index are stored alike, so these are only checked. */
    private void readOutputSpace(Statement outfil) {
        outfil.list("TYPE", MOST_PARTITIONS)
                .forEach(word -> partitionTypes.add(word.choice("TYPE", "F", "V", "D", "")));
        outfil.choice("FILTYPE", "", "IRAM", "NI", "SAM");
        outfil.numbers("UOS", MOST_PARTITIONS, 0, 100);
        int shares = 0;
        for (int share : outfil.numbers("SIZE", MOST_PARTITIONS, 0, 100)) {
            shares += share;
        }
        outfil.place("SIZE").require(shares <= 100, "THE PARTITIONS' SIZES COME TO MORE THAN 100 PERCENT");
    }

    private void readOptions() {
        for (Word word : option.list("LABEL", MOST_INPUTS + 2)) {
            labels.add(word.isBlank() ? "S" : word.choice("LABEL", "S", "N", "U"));
        }
        if (!merge) {
            work.labelTapes(labels(inputs + 1).equals("S"));
        }
        option.number("KEYLEN", 0, 0, 255);
        option.number("STORAGE", 0, 1, MOST_RECORDS);
        option.flag("VERIFY");
        option.ignore("ALTWK", "DUMP", "ERASE", "ROUTE", "SORTIN", "SORTOUT", "SORTWK");
        work.readUnits(option);
        work.readParameters(option.choice("CSPRAM", "NO", "NO", "YES", "OPTION"), true);
        boolean restart = option.flag("RESTART");
        option.place("RESTART")
                .require(
                        restart == work.isResumed(),
                        "A RESTART NEEDS RESTART AND CSPRAM ON OPTION, AND // PARAM RESUME=(PASS,nnn)");
    }
}
