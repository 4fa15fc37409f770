package univac.panel.room;

import java.util.List;

/**
 * The strip that every view has, which says what is happening and what to do next.
 *
 * @param tag a word or two before the lines, such as the name of the job that waits
 * @param lines one or two
 */
public record Prompt(Tone tone, String tag, List<String> lines, List<Choice> choices) {
    public enum Tone {
        HINT,
        CAPTION,
        /** Something waits for the operator. */
        REQUEST,
        SUCCESS,
        TROUBLE,
        /** Where a stopped processor stands. */
        POSITION
    }

    static Prompt of(Tone tone, String text, Choice... choices) {
        return new Prompt(tone, "", List.of(text), List.of(choices));
    }
}
