package univac.console.operator;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.lang3.time.DurationFormatUtils;
import univac.console.site.Volumes;
import univac.os3.supervisor.Controls;
import univac.os3.supervisor.Event;
import univac.os3.supervisor.Refusal;
import univac.os3.supervisor.Status;
import univac.os3.supervisor.Supervisor;
import univac.system.OpenSite;

/** The commands that show how things stand. */
final class DisplayCommands {
    private static final String JOB_COLUMNS = "%4s %-8s %-4s %-3s %-13s %-8s %s";
    private static final String UNIT_COLUMNS = "%-4s %-4s %-6s %-14s %10s %s";

    private final Supervisor supervisor;
    private final Controls controls;
    private final Volumes volumes;
    private final ConsoleOperator operator;
    private final Consumer<String> typewriter;

    DisplayCommands(Supervisor supervisor, OpenSite site, ConsoleOperator operator, Consumer<String> typewriter) {
        this.supervisor = supervisor;
        this.operator = operator;
        this.typewriter = line -> typewriter.accept(line.stripTrailing());
        controls = supervisor.controls();
        volumes = site.volumes();
    }

    List<Verb> verbs() {
        return List.of(
                new Verb("MIX", "", "Shows the clock, the jobs and what they wait for", none -> mix()),
                new Verb(
                                "DISPLAY",
                                "JBQ|ACT|MSG|IO|JCS|SPL",
                                "Lists the queue, active jobs, questions, drives, filed jobs or held output",
                                this::display)
                        .offering("JBQ", "ACT", "MSG", "IO", "JCS", "SPL"),
                new Verb("QUESTIONS", "", "Lists the outstanding questions and requests", none -> questions()),
                new Verb("AVR", "", "Lists the volumes that jobs can name", none -> volumes()));
    }

    static String state(Status.JobStatus job) {
        return switch (job.state()) {
            case RUNNING -> "RUNNING";
            case HELD -> job.slot() == 0 ? "HELD" : "PAUSED";
            case HALTED -> "HALTED BY THE DEBUGGER";
            case QUEUED -> job.reason().isEmpty() ? "QUEUED" : "QUEUED FOR " + job.reason();
            case WAITING, NEEDS_OPERATOR -> "WAITING FOR " + job.reason();
        };
    }

    private void mix() {
        Status status = controls.status();
        typewriter.accept("%tF %<tT, SPEED %s, %d CARDS IN THE HOPPER"
                .formatted(status.clock(), status.speed().title(), status.hopper()));
        jobs(job -> true, "THERE ARE NO JOBS");
        status.requests().forEach(request -> typewriter.accept(request.line()));
    }

    private void display(String what) {
        switch (JobCommands.upper(what)) {
            case "JBQ" -> jobs(job -> job.slot() == 0, "THE QUEUE IS EMPTY");
            case "ACT" -> jobs(job -> job.slot() > 0, "NO JOB IS ACTIVE");
            case "MSG" -> questions();
            case "IO" -> units();
            case "JCS" -> list(supervisor.filedJobs(), "NO JOB IS FILED");
            case "SPL" -> operator.queue().listing().forEach(typewriter);
            default -> throw new Refusal("DISPLAY TAKES JBQ, ACT, MSG, IO, JCS OR SPL");
        }
    }

    private void jobs(Predicate<Status.JobStatus> wanted, String none) {
        List<String> rows = controls.status().jobs().stream()
                .filter(wanted)
                .map(job -> JOB_COLUMNS.formatted(
                        "#" + job.number(),
                        job.name(),
                        job.slot() == 0 ? "" : job.slot(),
                        job.priority().name().charAt(0),
                        job.step() == 0 ? "" : "%03d %s".formatted(job.step(), job.program()),
                        DurationFormatUtils.formatDuration(job.processorTime().toMillis(), "HH:mm:ss"),
                        state(job)))
                .toList();
        table(JOB_COLUMNS.formatted("", "JOB", "SLOT", "PRI", "STEP", "CPU", "STATE"), rows, none);
    }

    private void units() {
        List<String> rows = controls.status().units().stream()
                .map(unit -> UNIT_COLUMNS.formatted(
                        unit.address(),
                        unit.tape() ? "TAPE" : "DISC",
                        unit.serial(),
                        unit.tape() ? unit.position() + " FEET" : "CYLINDER " + unit.position(),
                        unit.operations(),
                        unit.readOnly() ? "READ-ONLY" : ""))
                .toList();
        table(
                UNIT_COLUMNS.formatted("UNIT", "TYPE", "VSN", "POSITION", "OPERATIONS", ""),
                rows,
                "NO DRIVE HAS BEEN USED");
    }

    private void questions() {
        list(controls.status().requests().stream().map(Event.Message::line).toList(), "NO QUESTION IS OUTSTANDING");
    }

    private void volumes() {
        controls.whileStill(() -> volumes.serials()
                .forEach(serial -> typewriter.accept("%-6s %s".formatted(serial, volumes.describe(serial)))));
    }

    private void table(String heading, List<String> rows, String none) {
        if (!rows.isEmpty()) {
            typewriter.accept(heading);
        }
        list(rows, none);
    }

    private void list(List<String> lines, String none) {
        (lines.isEmpty() ? List.of(none) : lines).forEach(typewriter);
    }
}
