package univac.console.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import univac.cobol.source.Spelling;
import univac.jcl.Action;
import univac.jcl.Job;
import univac.os3.message.SupervisorMessage;
import univac.os3.module.ModuleNames;

/** Finds the EXEC statements whose programs are not there, and which no earlier step could have made. */
final class ProgramCheck {
    private static final Set<String> SYSTEM_LIBRARIES = Set.of("$Y$LOD", "$Y$RUN");

    /** These make no load module, so a program that is missing before them is missing after them. */
    private static final String HARMLESS = "SORT.*|DATA";

    private final Set<String> supplied;
    private final List<String> filed;
    private final boolean siteIsKnown;
    private boolean anyMayBeMade;

    /**
     * A program that was not found.
     *
     * @param certain false if it may well lie in a site that the check was not given
     */
    record Missing(String message, boolean certain) {}

    /**
     * Starts before the first job.
     *
     * @param supplied the system's own programs
     * @param filed those in the site's $Y$LOD
     */
    ProgramCheck(Set<String> supplied, List<String> filed, boolean siteIsKnown) {
        this.supplied = supplied;
        this.filed = filed;
        this.siteIsKnown = siteIsKnown;
    }

    List<Missing> check(Job job) {
        List<Missing> missing = new ArrayList<>();
        for (Action action : job.actions()) {
            if (action instanceof Action.Execute step) {
                Optional<String> own = supplied.stream()
                        .filter(name -> name.equals(step.program())
                                || ModuleNames.padded(name).equals(step.program()))
                        .findFirst();
                boolean found = own.isPresent()
                        || !step.library().map(SYSTEM_LIBRARIES::contains).orElse(true)
                        || ModuleNames.find(step.program(), filed).isPresent();
                if (!found && !anyMayBeMade) {
                    missing.add(missing(job, step.program()));
                }
                anyMayBeMade |= found && !step.translates() && !step.program().matches(HARMLESS);
            }
        }
        return missing;
    }

    private Missing missing(Job job, String program) {
        Optional<String> meant =
                Spelling.nearest(program, supplied.stream().sorted().toList());
        boolean certain = siteIsKnown || meant.isPresent();
        String advice = meant.map(name -> "; IS " + name + " MEANT?")
                .orElse(certain ? "" : "; IF A SITE HAS IT, NAME THAT WITH --site");
        return new Missing(
                SupervisorMessage.PROGRAM_NOT_FOUND.line(
                        program, "$Y$LOD, AND JOB " + job.name() + " LINKS NOTHING BEFORE IT", advice),
                certain);
    }
}
