package univac.console.panel;

import univac.os3.supervisor.Status;

/**
 * All that the window shows, at one moment. Two rooms are equal when nothing has changed.
 *
 * @param hopper the cards waiting in the reader
 * @param card the last that it read
 * @param unprinted the lines waiting for the printer
 * @param caption of the demonstration's stage, or nothing
 * @deprecated It serves only {@link Window}.
 */
@Deprecated
public record Room(
        String model,
        Status status,
        int hopper,
        String card,
        Roll.View console,
        Roll.View paper,
        int unprinted,
        String caption) {}
