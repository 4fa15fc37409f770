package univac.console.cli;

/** A command of a module above this one, such as the window. It is found as a service, and is described to picocli. */
public interface ExtraCommand {}
