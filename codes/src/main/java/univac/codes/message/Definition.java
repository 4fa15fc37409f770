package univac.codes.message;

/**
 * All that is known of a message.
 *
 * @param number what the message starts with, such as U901. A number keeps its meaning for good.
 * @param text what follows the number, as a {@link java.util.Formatter} pattern
 * @param cause why it appears, in whole sentences of Markdown
 * @param cure what the reader can do about it
 */
public record Definition(String number, String text, String cause, String cure) {
    /** The cure of a message that only tells what happened. */
    public static final String NO_CURE = "None is needed.";
}
