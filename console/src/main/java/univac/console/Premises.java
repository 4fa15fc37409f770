package univac.console;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import univac.console.site.Configuration;
import univac.console.site.Site;
import univac.console.site.Volumes;
import univac.os3.supervisor.JobReport;
import univac.os3.supervisor.Operator;
import univac.os3.supervisor.Setup;
import univac.os3.supervisor.Supervisor;

/** What a command holds open while its machine is on. */
record Premises(MachineOptions options, Interrupt interrupt, Scratch scratch, Site site, Volumes volumes) {
    interface Work {
        int on(Premises premises) throws IOException;
    }

    /** Opens the site and the volumes, does the work, and closes them. Gives the work's exit status. */
    static int use(MachineOptions options, PrintWriter screen, Work work) throws IOException {
        try (Interrupt interrupt = new Interrupt();
                Scratch scratch = new Scratch();
                Site site =
                        options.site == null ? Site.temporary(scratch.resolve("site")) : Site.lasting(options.site);
                Volumes volumes = new Volumes(site, options.site != null || options.out != null)) {
            site.warnings().forEach(screen::println);
            options.mounts().forEach(volumes::bring);
            volumes.find(volumes.systemSerial());
            return work.on(new Premises(options, interrupt, scratch, site, volumes));
        }
    }

    Configuration configuration() {
        return site.configuration();
    }

    /** Assembles the system. Unless told otherwise, an attended machine uses every slot, and an unattended one just one. */
    Supervisor switchOn(Operator operator, boolean attended) {
        Configuration configuration = configuration();
        Setup setup = new Setup(
                options.model(configuration),
                options.engine,
                configuration.limits(),
                options.slots(configuration, attended ? Setup.MOST_SLOTS : 1),
                attended,
                options.start());
        Supervisor supervisor = new Supervisor(setup, SystemSoftware.all(), volumes, operator);
        supervisor.controls().setSpeed(options.speed);
        return supervisor;
    }

    /** The images that a job has written and that would go with a temporary site. */
    List<Path> imagesToKeep(JobReport report) {
        return options.site == null && options.out != null ? volumes.newlyWritten(report.volumes()) : List.of();
    }
}
