package univac.asm.source;

import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.os3.program.SourceCard;

/**
 * A statement cut into its fields. A comment has neither name nor operation.
 *
 * @param cards as punched; none for a generated statement
 * @param pieces where each card's share of the operands starts; the first is there even with no operands
 * @param context for a generated statement, where its model is, to be added to messages
 * @param fault what is wrong or doubtful in the cards themselves
 */
public record Statement(
        List<SourceCard> cards,
        String name,
        String operation,
        String operands,
        String remarks,
        Place operationPlace,
        List<Piece> pieces,
        String context,
        @Nullable Diagnostic fault) {

    /** The operands from this position on are at this place. */
    record Piece(int position, Place place) {}

    public boolean isComment() {
        return name.isEmpty() && operation.isEmpty();
    }

    public boolean isGenerated() {
        return cards.isEmpty();
    }

    /** Whether its cards have an error, and not just a warning. */
    public boolean isWrong() {
        return fault != null && fault.isError();
    }

    public boolean is(String wanted) {
        return operation.equals(wanted);
    }

    /** The name field in capitals, unless it holds a sequence symbol. */
    public String label() {
        return name.startsWith(".") ? "" : Ebcdic.capitals(name);
    }

    /** The place of a {@link SourceError}'s position. All of a generated statement is at the call that made it. */
    public Place place(int position) {
        if (position == SourceError.OPERATION || isGenerated()) {
            return operationPlace;
        }
        if (position == SourceError.NAME) {
            return new Place(cards.get(0), 1);
        }
        Piece last = pieces.get(0);
        for (Piece piece : pieces) {
            last = piece.position <= position ? piece : last;
        }
        return new Place(last.place.card(), last.place.column() + position - last.position);
    }

    /** A statement made from this model, on behalf of the call at a place. */
    public Statement generate(String newName, String newOperation, String newOperands, Place call, String where) {
        return new Statement(List.of(), newName, newOperation, newOperands, remarks, call, List.of(), where, fault);
    }

    /** The same cards, taken for another operation. */
    public Statement as(String other) {
        return new Statement(cards, name, other, operands, remarks, operationPlace, pieces, context, fault);
    }

    public Statement withFault(int position, String cause) {
        Diagnostic found = new Diagnostic(true, place(position), cause);
        return new Statement(cards, name, operation, operands, remarks, operationPlace, pieces, context, found);
    }

    /** The fields in the usual columns. */
    public String text() {
        if (isComment()) {
            return remarks;
        }
        String fields = StringUtils.rightPad(name, 8) + " " + StringUtils.rightPad(operation, 5) + " " + operands;
        return (StringUtils.rightPad(fields, 34) + " " + remarks).stripTrailing();
    }
}
