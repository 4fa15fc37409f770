package univac.os3.program;

import java.util.Optional;
import org.apiguardian.api.API;
import univac.codes.message.Message;

/**
 * An error or a warning as a value.
 *
 * @param number that of its message, or nothing if it has none
 * @param severity FATAL for the failure that cancels a job
 * @param text without the number and the place. It may have several lines.
 * @param wording which of the texts with that number it has, if that is known
 */
@API(status = API.Status.INTERNAL)
public record Finding(String number, Severity severity, String text, Optional<Place> place, Optional<Message> wording) {
    /**
     * A card of a deck or of a library's module.
     *
     * @param column from 1, or 0 for the whole card
     */
    public record Place(String origin, int card, int column) {}

    public Finding(String number, Severity severity, String text) {
        this(number, severity, text, Optional.empty(), Optional.empty());
    }

    Finding(Message message, Severity severity, String text) {
        this(message.number(), severity, text, Optional.empty(), Optional.of(message));
    }

    public static Finding error(Message message, Object... arguments) {
        return new Finding(message, Severity.SERIOUS, message.text(arguments));
    }

    public static Finding warning(Message message, Object... arguments) {
        return new Finding(message, Severity.WARNING, message.text(arguments));
    }

    public Finding at(SourceCard card, int column) {
        return at(new Place(card.origin(), card.number(), column));
    }

    public Finding at(Place where) {
        return new Finding(number, severity, text, Optional.of(where), wording);
    }

    /** The same, with another line of text. */
    public Finding withLine(String line) {
        return new Finding(number, severity, text + "\n" + line, place, wording);
    }
}
