package univac.panel.room;

/** Something that a person is offered, which a view shows as a button. */
public record Choice(String label, Runnable action) {}
