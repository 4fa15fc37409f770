/** The machine room in a window. It draws a {@link univac.console.panel.Room}, and passes on what the operator does. */
package univac.console.panel;
