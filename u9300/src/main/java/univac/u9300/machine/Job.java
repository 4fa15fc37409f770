package univac.u9300.machine;

/** Work that takes one or more passes, each of which may use what the ones before it punched. */
public interface Job {
    /** Tells whether all of it ended normally. */
    boolean run(Operator operator);
}
