package univac.os3.iocs;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import univac.os3.program.OwnCode;

/**
 * A part of the 8410's I/O routine that DSDIO, DISIO and their kin can leave out. They define an entry point for each
 * such part, so a program without those macros has every part.
 */
enum RoutinePart {
    // For sequential files.
    INPUT("SY$NOINP", "INPUT FILES"),
    OUTPUT("SY$NOOUT", "OUTPUT FILES"),
    REWRITE("SY$NOREW", "UPDATING"),
    WORK("SY$NOWOR", "WORK FILES"),

    // For indexed files.
    READ("SY$NOREA", "RETRIEVAL"),
    SEQUENTIAL("SY$NOSEQ", "SEQUENTIAL RETRIEVAL"),
    RANDOM("SY$NORAN", "RANDOM RETRIEVAL"),
    SETL("SY$NOSET", "SETL"),
    UPDATE("SY$NOUPD", "UPDATING"),
    ADD("SY$NOADD", "ADDING"),
    READ_AND_ADD("SY$NOMIX", "RETRIEVAL FROM A FILE THAT IS ADDED TO"),
    LOAD("SY$NOLOA", "LOADING"),
    NORMAL_LOAD("SY$NOSLO", "THE NORMAL LOAD"),
    HIGH_SPEED_LOAD("SY$NOHSP", "THE HIGH-SPEED LOAD"),
    BLOCKED("SY$NOBLK", "BLOCKED RECORDS");

    private final String marker;
    private final String title;

    RoutinePart(String marker, String title) {
        this.marker = marker;
        this.title = title;
    }

    static Set<RoutinePart> leftOutOf(OwnCode program) {
        return Stream.of(values()).filter(part -> program.defines(part.marker)).collect(Collectors.toUnmodifiableSet());
    }

    /** The reason for a halt. */
    String lack() {
        return "THE I/O ROUTINE WAS GENERATED WITHOUT " + title;
    }
}
