package univac.codes.message;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A numbered message. The messages page and the console's HELP are made from the enums that implement this. */
public interface Message {
    Definition definition();

    default String number() {
        return definition().number();
    }

    /** The text with its blanks filled in, and no number. */
    default String text(@Nullable Object... arguments) {
        return String.format(Locale.ROOT, definition().text(), arguments);
    }

    /** The whole line that a person sees: the number, and then the text. */
    default String line(@Nullable Object... arguments) {
        return number() + " " + text(arguments);
    }

    /** Defines another text for the same number, cause and cure. */
    default Definition reworded(String text) {
        Definition base = definition();
        return new Definition(base.number(), text, base.cause(), base.cure());
    }
}
