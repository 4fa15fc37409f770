package univac.panel.exhibit;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import univac.cpu.Model;
import univac.disks.Medium;
import univac.os3.supervisor.Speed;
import univac.panel.machine.Deck;

/**
 * What a curator's file says.
 *
 * @param title shown beside the machine's name
 * @param idle how long the room waits for a visitor who has gone
 * @param pause before each act of the demonstration
 * @param closingWord with which SHUTDOWN ends an exhibit; empty if there is none
 * @param keepsakes the folder for what visitors keep
 */
public record Exhibit(
        String title,
        Model model,
        LocalDateTime start,
        Speed speed,
        boolean sound,
        Duration idle,
        Duration pause,
        String closingWord,
        Path keepsakes,
        Limits limits,
        List<Deck> shelf,
        List<Stage> demonstration,
        List<Volume> volumes) {

    /** An exhibit with nothing in it, which has the default of every setting. */
    public static final Exhibit EMPTY = new Exhibit(
            "A batch shop of the 1970s",
            Model.UNIVAC_9400,
            LocalDateTime.of(1975, 6, 2, 9, 30),
            Speed.PERIOD,
            true,
            Duration.ofSeconds(90),
            Duration.ofSeconds(4),
            "",
            Path.of("keepsakes"),
            new Limits(Duration.ofSeconds(90), 20, 200),
            List.of(),
            List.of(),
            List.of());

    /** The same, with another folder for what visitors keep. */
    public Exhibit keepingIn(Path folder) {
        return new Exhibit(
                title,
                model,
                start,
                speed,
                sound,
                idle,
                pause,
                closingWord,
                folder,
                limits,
                shelf,
                demonstration,
                volumes);
    }

    /**
     * What a visitor may use.
     *
     * @param time of one job on the machine's clock, apart from its waits for the operator
     * @param pages of one job, its punched cards and console lines included
     * @param keepsakes the files of each kind that are kept
     */
    public record Limits(Duration time, int pages, int keepsakes) {}

    /** A job of the demonstration. The picture that {@code --screenshot} saves is of the one that is so marked. */
    public record Stage(Deck deck, String caption, boolean picture) {}

    /**
     * A reel or a pack of the rack.
     *
     * @param image the curator's own, which is never written; without one the volume is blank
     * @param medium what a blank one is, and whether an image is a reel
     * @param mounted whether it starts on a drive
     */
    public record Volume(
            String serial, String about, Optional<Path> image, Medium medium, boolean writable, boolean mounted) {}
}
