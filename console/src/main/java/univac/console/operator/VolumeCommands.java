package univac.console.operator;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import univac.console.site.Mount;
import univac.console.site.Volumes;
import univac.disks.Medium;
import univac.disks.TapeFormat;
import univac.disks.VolumeLabel;
import univac.os3.supervisor.Controls;
import univac.os3.supervisor.Refusal;
import univac.os3.supervisor.Status;
import univac.system.OpenSite;

/** What the operator does with reels and packs. */
final class VolumeCommands {
    private final Controls controls;
    private final Volumes volumes;
    private final Consumer<String> typewriter;

    VolumeCommands(Controls controls, OpenSite site, Consumer<String> typewriter) {
        this.controls = controls;
        this.typewriter = typewriter;
        volumes = site.volumes();
    }

    List<Verb> verbs() {
        return List.of(
                new Verb(
                                "MOUNT",
                                "serial|[serial=]file[,ro|,shadow][,code-page=n][,salvage]",
                                "Mounts a volume from the shelf, or brings the image of one",
                                this::mount)
                        .offering(this::wantedAndShelved),
                new Verb(
                        "BLANK",
                        "[serial][,type]",
                        "Makes an empty reel, or a pack of that type, and mounts it",
                        this::blank),
                new Verb(
                                "DISMOUNT",
                                "serial",
                                "Closes a volume's image, so that it can be copied or taken away",
                                this::dismount)
                        .offering(() -> controls.status().units().stream()
                                .map(Status.Unit::serial)
                                .toList()));
    }

    /** A name that is no file of the host is a serial. */
    void mount(String operands) {
        Mount mount = Mount.parse(operands.replace("\"", ""));
        String serial = JobCommands.upper(mount.file().toString());
        boolean bySerial =
                mount.serial().isEmpty() && VolumeLabel.isSerial(serial) && !Files.isRegularFile(mount.file());
        controls.whileStill(() -> {
            if (!bySerial) {
                bring(mount);
            } else if (isOnShelf(serial)) {
                takeFromShelf(serial, mount);
            } else {
                Path image = imageNamed(serial)
                        .orElseThrow(() -> new Refusal(
                                "NO VOLUME %s IS ON THE SHELF; MOUNT file BRINGS ITS IMAGE, AND BLANK %<s MAKES A NEW REEL"
                                        .formatted(serial)));
                bring(new Mount(
                        Optional.of(serial),
                        image,
                        mount.readOnly(),
                        mount.shadow(),
                        mount.codePage(),
                        mount.salvage()));
            }
        });
    }

    private void bring(Mount mount) {
        String manner = mount.shadow() ? " AS A SHADOW" : "";
        typewriter.accept(ConsoleMessage.MOUNTED.line(
                volumes.bring(mount), mount.readOnly() || mount.salvage() ? ", READ-ONLY" : manner));
    }

    private boolean isOnShelf(String serial) {
        return volumes.aside().contains(serial)
                || volumes.serials().contains(serial)
                || volumes.find(serial).isPresent();
    }

    private void takeFromShelf(String serial, Mount mount) {
        if (mount.readOnly() || mount.shadow()) {
            throw new Refusal(
                    "A VOLUME FROM THE SHELF IS PROTECTED IN site.yaml; ,ro AND ,shadow GO AFTER A FILE'S NAME");
        }
        if (mount.codePage().isPresent() || mount.salvage()) {
            throw new Refusal("A VOLUME FROM THE SHELF GETS ITS code-page AND salvage IN site.yaml");
        }
        volumes.setAside(serial, false);
        controls.putOnDrive(serial);
        typewriter.accept(ConsoleMessage.MOUNTED.line(serial, ""));
        // A job does not notice by itself an image that has been copied into the site while it waited.
        controls.status().jobs().stream()
                .filter(job -> job.state() == Status.State.NEEDS_OPERATOR
                        && job.reason().equals(Status.JobStatus.FOR_VOLUME + serial))
                .forEach(job -> controls.go("#" + job.number()));
    }

    /** An image in the current folder that is named after its serial. */
    private static Optional<Path> imageNamed(String serial) {
        return Stream.of(serial, serial.toLowerCase(Locale.ROOT))
                .flatMap(name -> Medium.SUFFIXES.stream().map(suffix -> Path.of(name + "." + suffix)))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** With no serial, it is the volume that a job waits for, or else gets the next serial for a blank reel. */
    private void blank(String operands) {
        String given =
                JobCommands.upper(StringUtils.substringBefore(operands, ',').strip());
        String type = StringUtils.substringAfter(operands, ',').strip();
        Medium medium = type.isEmpty()
                ? new Medium.Reel(TapeFormat.ofSuffix("aws").orElseThrow())
                : Medium.disc(type).orElseThrow(() -> new Refusal("THE TYPE OF A PACK IS " + Medium.DISC_TYPES));
        if (!given.isEmpty() && !VolumeLabel.isSerial(given)) {
            throw new Refusal("A SERIAL HAS 1 TO 6 LETTERS OR DIGITS");
        }
        controls.whileStill(() -> {
            if (!given.isEmpty() && isOnShelf(given)) {
                throw new Refusal("THERE IS A VOLUME " + given + " ALREADY; MOUNT " + given + " MOUNTS IT");
            }
            String serial = given.isEmpty() ? wanted().findFirst().orElseGet(volumes::blankReel) : given;
            volumes.declare(serial, medium);
            controls.putOnDrive(serial);
            typewriter.accept(
                    ConsoleMessage.MOUNTED.line(serial, type.isEmpty() ? ", A BLANK REEL" : ", AN EMPTY " + type));
        });
    }

    private void dismount(String operand) {
        String serial = JobCommands.upper(operand);
        controls.whileStill(() -> {
            if (!volumes.isOpen(serial)) {
                throw new Refusal("NO VOLUME " + serial + " IS MOUNTED");
            }
            controls.dismount(serial);
            volumes.remove(serial);
        });
        typewriter.accept(ConsoleMessage.DISMOUNTED.line(serial));
    }

    /** The serials that jobs wait for, and that the shelf does not have. */
    private Stream<String> wanted() {
        return controls.status().jobs().stream()
                .filter(job -> job.state() == Status.State.NEEDS_OPERATOR)
                .map(Status.JobStatus::reason)
                .filter(reason -> reason.startsWith(Status.JobStatus.FOR_VOLUME))
                .map(reason -> reason.substring(Status.JobStatus.FOR_VOLUME.length()))
                .filter(serial -> !volumes.aside().contains(serial));
    }

    private List<String> wantedAndShelved() {
        List<String> serials = new ArrayList<>();
        controls.whileStill(
                () -> Stream.concat(wanted(), volumes.serials().stream()).forEach(serials::add));
        return serials;
    }
}
