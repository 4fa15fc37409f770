/** The window's classes as they were first released. They are fronts for {@code univac.panel}, and nothing else uses them. */
package univac.console.panel;
