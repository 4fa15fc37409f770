package univac.console.panel;

/**
 * The buttons of the room, in the order of their function keys.
 *
 * @deprecated It serves only {@link Window}.
 */
@Deprecated
public enum Button {
    HELP,
    RUN,
    STOP,
    STEP,
    LOAD,
    SPEED,
    TEAR_OFF,
    DEMONSTRATION
}
