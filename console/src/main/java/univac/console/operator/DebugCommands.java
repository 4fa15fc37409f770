package univac.console.operator;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import univac.os3.supervisor.Controls;
import univac.os3.supervisor.Refusal;
import univac.os3.supervisor.Supervisor.Start;

/** Passes the debugger's commands to the job that is being debugged. */
final class DebugCommands {
    private static final String WHEN = " [AFTER n] [IF test] [DO command;...]";

    private final Controls controls;
    private final Consumer<String> typewriter;

    /** The job that DEBUG last named. */
    private String chosen = "";

    DebugCommands(Controls controls, Consumer<String> typewriter) {
        this.controls = controls;
        this.typewriter = typewriter;
    }

    List<Verb> verbs(JobCommands jobs, Verb.Action quit) {
        return List.of(
                new Verb(
                                "DEBUG",
                                "job|deck...",
                                "Halts a job's program, or runs a deck and halts before its program",
                                operands -> debug(operands, jobs))
                        .offering(jobs::names),
                passed("BREAK", "place" + WHEN, "Halts before a paragraph, a line or an instruction")
                        .offering("LINE", "PARAGRAPH"),
                passed("WATCH", "operand" + WHEN, "Halts after a store"),
                passed("POINTS", "", "Lists the breaks and watches"),
                passed("CLEAR", "n|ALL", "Removes one of them, or all").offering("ALL"),
                passed("STEP", "[n]", "Does one instruction, or so many"),
                passed("NEXT", "[n]", "Runs to the next statement"),
                passed("CONTINUE", "", "Runs on"),
                passed("RETRY", "", "Does a statement that has failed again"),
                passed("TRACE", "LINES|INSTRUCTIONS|OFF", "Shows each as it is done")
                        .offering("LINES", "INSTRUCTIONS", "OFF"),
                passed("SHOW", "[operand]", "Shows an item, a register or storage, or else all the registers"),
                passed("ALTER", "operand value", "Changes one to a number, 'text' or X'hex'"),
                passed("LIST", "[place[,n]]", "Disassembles"),
                passed("WHERE", "", "Shows the next instruction and its source"),
                passed("JUMP", "place", "Makes that the next instruction"),
                passed("FLAG", "letter ON|OFF", "Sets a flag, for IF FLAG to test"),
                new Verb("EXIT", "", "Ends the step normally, here. With no job being debugged, it is QUIT.", none -> {
                    (isInUse() ? passed("EXIT", "", "").action() : quit).perform("");
                }),
                new Verb(
                        "DETACH",
                        "",
                        "Removes all the points, and leaves the job to itself",
                        none -> controls.detach(job())));
    }

    boolean isInUse() {
        return !controls.debuggedJobs().isEmpty();
    }

    private void debug(String operands, JobCommands jobs) throws IOException {
        String name = JobCommands.upper(operands);
        if (jobs.names().contains(name) || name.matches("#?\\d+")) {
            chosen = controls.attach(name);
        } else {
            jobs.run(operands, Start.DEBUG);
            chosen = "";
        }
    }

    private Verb passed(String name, String operands, String help) {
        return new Verb(
                name,
                operands,
                help,
                given -> controls.whileStill(
                        () -> controls.debug(job(), name + " " + given).forEach(typewriter)));
    }

    private String job() {
        List<String> debugged = controls.debuggedJobs();
        return Optional.of(chosen)
                .filter(debugged::contains)
                .or(() -> debugged.stream().findFirst())
                .orElseThrow(() -> new Refusal("NO ACTIVE JOB IS BEING DEBUGGED; START WITH DEBUG"));
    }
}
