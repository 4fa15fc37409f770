package univac.sortmerge.sort3;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import univac.codes.Ebcdic;
import univac.os3.program.SourceCard;
import univac.sortmerge.step.Tags;
import univac.sortmerge.step.Word;

/** The record type cards of one kind of record, and if it is included, its field cards. */
final class RecordSet {
    private static final int MOST_SUMMARIES = 24;
    private static final int LONGEST_SUMMARY = 256;

    /** A field of the output record that is added up. */
    record Total(int offset, int length, Portion portion) {}

    /** A byte of the output record that is changed if a total overflows. */
    record OverflowMark(int offset, byte character) {}

    private final Context context;
    private final Header header;
    private final Word place;
    private final boolean includes;

    /** A record belongs if it passes all the tests of any one list. */
    private final List<List<Comparison>> alternatives = new ArrayList<>();

    private final List<ControlField> controls = new ArrayList<>();
    private final List<UnaryOperator<byte[]>> data = new ArrayList<>();
    private final List<Total> totals = new ArrayList<>();
    private final List<OverflowMark> marks = new ArrayList<>();
    private int controlLength;
    private int outputLength;

    RecordSet(Context context, Word place, boolean includes) {
        this.context = context;
        this.place = place;
        this.includes = includes;
        header = context.header();
        outputLength = header.dataOffset();
    }

    Word place() {
        return place;
    }

    boolean includes() {
        return includes;
    }

    boolean takesAll() {
        return alternatives.isEmpty();
    }

    boolean hasFields() {
        return !controls.isEmpty() || !data.isEmpty();
    }

    List<Total> totals() {
        return totals;
    }

    List<OverflowMark> marks() {
        return marks;
    }

    void addTest(SourceCard card, boolean and) {
        if (!and) {
            alternatives.add(new ArrayList<>());
        }
        alternatives.get(alternatives.size() - 1).add(new Comparison(context, card));
    }

    void addField(SourceCard card) {
        Word column = context.column(card, 7);
        String type = column.choice("THE TYPE OF FIELD", "N", "O", "F", "D", "S");
        if (type.equals("D") || type.equals("S")) {
            if (header.kind() != Header.Kind.ADDRESSES) {
                addData(card, type.equals("S") && header.kind() == Header.Kind.SUMMARY);
            }
            return;
        }
        column.require(data.isEmpty(), "THE CONTROL FIELDS MUST COME BEFORE THE DATA FIELDS");
        Word continuation = context.column(card, 19);
        if (type.equals("F") && !continuation.isBlank()) {
            if (continuation.require(!controls.isEmpty(), "THERE IS NO CONTROL FIELD TO CONTINUE")) {
                controls.get(controls.size() - 1).addForce(card);
            }
            return;
        }
        ControlField field = new ControlField(context, card, type);
        controls.add(field);
        controlLength += field.length();
        column.require(
                controlLength <= header.controlLength(),
                "THE CONTROL FIELDS COME TO " + controlLength + " BYTES, AND THE HEADER ALLOWS "
                        + header.controlLength());
    }

    boolean matches(byte[] record) {
        for (List<Comparison> tests : alternatives) {
            if (tests.stream().allMatch(test -> test.test(record))) {
                return true;
            }
        }
        return takesAll();
    }

    /** The work record for an input record with this number. */
    byte[] workRecord(byte[] record, long number) {
        ByteBuffer work = ByteBuffer.allocate(header.controlLength() + header.outputLength());
        controls.forEach(field -> work.put(field.key(record)));
        work.position(header.controlLength());
        if (header.kind() == Header.Kind.ADDRESSES) {
            return work.put(Tags.address(number)).array();
        }
        if (header.keepsControl()) {
            controls.forEach(field -> work.put(field.kept(record)));
        }
        work.position(header.controlLength() + header.dataOffset());
        data.forEach(field -> work.put(field.apply(record)));
        Arrays.fill(work.array(), work.position(), work.limit(), Ebcdic.BLANK);
        return work.array();
    }

    private void addData(SourceCard card, boolean summed) {
        Word column = context.column(card, 8);
        if (column.choice("COLUMN 8", "C", "Z", "D", "P", "U", "V").equals("V")) {
            byte[] character = {context.character(card, 18)};
            if (summed) {
                boolean usual = context.column(card, 17).isBlank();
                marks.add(new OverflowMark(outputLength, usual ? Ebcdic.encode('*') : context.character(card, 17)));
            }
            add(column, 1, unused -> character);
            return;
        }
        Portion portion = Portion.read(column);
        Span span = context.span(card, 9, portion == Portion.C && !summed ? Header.LONGEST_RECORD : portion.longest());
        if (!summed) {
            add(column, span.length(), record -> portion.mask(span.of(record)));
            return;
        }
        int length = context.faults()
                .columns(card, 20, 22)
                .numberOr(span.length(), "THE OVERFLOW FIELD'S LENGTH", span.length(), LONGEST_SUMMARY);
        totals.add(new Total(outputLength, length, portion));
        column.require(totals.size() <= MOST_SUMMARIES, "A RECORD TYPE HAS AT MOST 24 SUMMARY FIELDS");
        add(column, length, record -> {
            byte[] field = portion.mask(span.of(record));
            return length == field.length ? field : portion.field(portion.value(field), length);
        });
    }

    private void add(Word column, int length, UnaryOperator<byte[]> field) {
        data.add(field);
        outputLength += length;
        column.require(
                outputLength <= header.outputLength(),
                "THE FIELDS COME TO " + outputLength + " BYTES, AND THE OUTPUT RECORD HAS " + header.outputLength());
    }
}
