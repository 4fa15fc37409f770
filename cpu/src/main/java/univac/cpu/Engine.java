package univac.cpu;

/** How a {@link Processor} does its instructions. A program cannot tell the two apart. */
public enum Engine {
    /** Decodes every instruction each time. It is the reference. */
    INTERPRETER,
    /** Interprets at first, and turns the code that proves hot into JVM bytecode. */
    TRANSLATOR
}
