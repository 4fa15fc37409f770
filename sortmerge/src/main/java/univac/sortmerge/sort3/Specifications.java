package univac.sortmerge.sort3;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import univac.os3.program.SourceCard;
import univac.sortmerge.step.Faults;
import univac.sortmerge.step.Word;

/** The cards: the header, any ALTSEQ cards, and the sets of record type and field cards. */
final class Specifications {
    private static final int PAIRS_COLUMN = 9;
    private static final int LAST_COLUMN = 80;

    private final Faults faults;
    private final Deque<SourceCard> cards;
    private final Context context;
    private final List<RecordSet> sets = new ArrayList<>();
    private @Nullable Word outOfOrder;

    Specifications(List<SourceCard> deck, Faults faults, LocalDate today) {
        this.faults = faults;
        cards = new ArrayDeque<>(deck);
        cards.removeIf(card -> card.isBlank() || faults.columns(card, 7, 7).is("*"));
        if (cards.isEmpty()) {
            faults.error("THE STEP HAS NO SORT SPECIFICATIONS");
        } else {
            Word form = faults.columns(cards.getFirst(), 6, 6);
            form.require(form.is("H"), "THE FIRST CARD MUST BE THE HEADER, WITH H IN COLUMN 6");
        }
        faults.refuseIfAny();
        SourceCard first = cards.removeFirst();
        int before = faults.errors();
        Header header = Header.read(first, faults);
        // After a wrong header, the widest one lets the other cards be checked for faults of their own.
        Header usable = faults.errors() == before
                ? header
                : new Header(
                        header.kind(),
                        Header.LONGEST_CONTROL,
                        false,
                        header.alternateSequence(),
                        0,
                        false,
                        Header.LONGEST_RECORD,
                        true);
        context = new Context(faults, usable, readSequence(faults.columns(first, 26, 26)), today, new ArrayList<>());
        checkNumbers();
        cards.forEach(this::read);
        if (sets.stream().noneMatch(RecordSet::includes)) {
            faults.error("THERE ARE NO FIELD CARDS");
        }
        sets.forEach(
                set -> set.place().require(!set.includes() || set.hasFields(), "THIS RECORD TYPE HAS NO FIELD CARDS"));
    }

    Header header() {
        return context.header();
    }

    List<RecordSet> sets() {
        return sets;
    }

    /** The first card whose number is less than that of the card before. */
    Optional<Word> outOfOrder() {
        return Optional.ofNullable(outOfOrder);
    }

    void checkPositions(int recordSize) {
        for (Span span : context.spans()) {
            span.place()
                    .require(
                            span.offset() + span.length() <= recordSize,
                            "THE INPUT RECORD HAS " + recordSize + " BYTES");
        }
    }

    private byte[] readSequence(Word option) {
        byte[] ranks = new byte[256];
        for (int code = 0; code < ranks.length; code++) {
            ranks[code] = (byte) code;
        }
        List<Word> lists = new ArrayList<>();
        while (!cards.isEmpty() && faults.columns(cards.getFirst(), 1, 6).is("ALTSEQ")) {
            SourceCard card = cards.removeFirst();
            Word gap = faults.columns(card, 7, 8);
            gap.require(gap.isBlank(), "COLUMNS 7 AND 8 MUST BE BLANK");
            lists.add(faults.columns(card, PAIRS_COLUMN, LAST_COLUMN).split(' ').get(0));
        }
        boolean any = !lists.isEmpty();
        boolean closed = !cards.isEmpty() && cards.getFirst().text().startsWith("**");
        boolean numbered = closed
                && !faults.columns(cards.removeFirst(), Faults.SEQUENCE_COLUMN, LAST_COLUMN)
                        .isBlank();
        lists.forEach(pairs -> readPairs(pairs, numbered, ranks));
        option.require(option.is("S") == any, any ? "ALTSEQ CARDS NEED S IN COLUMN 26" : "NO ALTSEQ CARD FOLLOWS");
        option.require(closed || !any, "THE ALTSEQ CARDS MUST END WITH A CARD THAT HAS ** IN COLUMNS 1 AND 2");
        return ranks;
    }

    /** Pairs may fill a card, and so in a numbered deck they could run into its number. */
    private static void readPairs(Word pairs, boolean numbered, byte[] ranks) {
        Word last = pairs.part(Faults.SEQUENCE_COLUMN - PAIRS_COLUMN, LAST_COLUMN);
        last.require(
                !numbered || last.isBlank(),
                "THESE MAY BE PAIRS OR A SEQUENCE NUMBER; ON A NUMBERED CARD, LEAVE COLUMN 72 BLANK");
        for (int at = 0; at == 0 || at < pairs.text().length(); at += 4) {
            Word pair = pairs.part(at, at + 4);
            if (pair.require(pair.text().matches("[0-9A-F]{4}"), "A PAIR IS FOUR HEXADECIMAL DIGITS")) {
                byte[] codes = HexFormat.of().parseHex(pair.text());
                ranks[codes[0] & 0xFF] = codes[1];
            }
        }
    }

    private void checkNumbers() {
        String last = "";
        for (SourceCard card : cards) {
            Word number = faults.columns(card, 1, 5);
            String digits = number.text().replace(' ', '0');
            if (!number.isBlank()
                    && number.require(digits.matches("\\d+"), "COLUMNS 1 TO 5 MUST BE A NUMBER, OR BLANK")) {
                outOfOrder = outOfOrder == null && digits.compareTo(last) < 0 ? number : outOfOrder;
                last = digits;
            }
        }
    }

    private void read(SourceCard card) {
        Word form = faults.columns(card, 6, 6);
        if (!form.is(form.choice("COLUMN 6", "I", "O", "F"))) {
            return;
        }
        RecordSet last = sets.isEmpty() ? null : sets.get(sets.size() - 1);
        if (form.is("F")) {
            (last != null && last.includes() ? last : begin(form, true)).addField(card);
            return;
        }
        Word column = faults.columns(card, 7, 7);
        String continuation = column.choice("COLUMN 7", "", "A", "O");
        if (continuation.isEmpty()) {
            form.require(last == null || !last.takesAll(), "ALL RECORDS THAT REMAIN HAVE ALREADY BEEN INCLUDED");
            RecordSet set = begin(form, form.is("I"));
            if (form.is("O") || !faults.columns(card, 8, 39).isBlank()) {
                set.addTest(card, false);
            }
        } else if (last != null && !last.takesAll() && !last.hasFields() && last.includes() == form.is("I")) {
            last.addTest(card, continuation.equals("A"));
        } else {
            column.reject("THE CARD BEFORE IS NOT AN " + form.text() + " CARD WITH A TEST, SO THIS CANNOT CONTINUE IT");
        }
    }

    private RecordSet begin(Word place, boolean includes) {
        RecordSet set = new RecordSet(context, place, includes);
        sets.add(set);
        return set;
    }
}
