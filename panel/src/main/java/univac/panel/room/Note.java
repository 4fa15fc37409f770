package univac.panel.room;

import java.util.List;

/**
 * A placard that covers the room until it is put away.
 *
 * @param table monospaced lines below the paragraphs
 * @param choices each of which also puts it away
 */
public record Note(String title, List<String> paragraphs, List<String> table, List<Choice> choices) {}
