package univac.panel.room;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import univac.os3.supervisor.Status;
import univac.panel.machine.Snapshot;
import univac.panel.sound.Sound;

/** Turns the changes from one snapshot to the next into sounds, lit lamps and smoothly turning reels. */
public final class Activity {
    private static final long LAMP_MILLISECONDS = 300;

    /** The time in which a reel covers most of the way to where its tape really is. */
    private static final float EASING_MILLISECONDS = 250;

    private static final float CLOSE_ENOUGH_FEET = 0.02f;

    /** However fast the computer runs, one sound is not started more often than this. */
    private static final long SOUND_MILLISECONDS = 45;

    private final Consumer<Sound> speaker;
    private final Map<Sound, Long> sounded = new HashMap<>();
    private final Map<String, Drive> drives = new HashMap<>();
    private @Nullable Snapshot before;
    private long now;

    private record Drive(Status.Unit unit, long worked, float position) {}

    Activity(Consumer<Sound> speaker) {
        this.speaker = speaker;
    }

    void follow(Snapshot seen, long time) {
        float share = 1 - (float) Math.exp((now - time) / EASING_MILLISECONDS);
        now = time;
        if (before != null) {
            soundIf(seen.reader().read() > before.reader().read(), Sound.CARD_READ);
            soundIf(seen.printer().printed() > before.printer().printed(), Sound.LINE_PRINTED);
            soundIf(seen.punch().punched() > before.punch().punched(), Sound.CARD_PUNCHED);
            soundIf(seen.console().typed() > before.console().typed(), Sound.LINE_TYPED);
            soundIf(!before.requests().containsAll(seen.requests()), Sound.BELL);
        }
        before = seen;
        drives.keySet()
                .retainAll(seen.drives().stream().map(Status.Unit::serial).collect(Collectors.toSet()));
        seen.drives().forEach(unit -> drives.put(unit.serial(), follow(unit, share)));
    }

    /** Whether the unit that makes this sound has just worked. */
    public boolean isWorking(Sound sound) {
        return now - sounded.getOrDefault(sound, -LAMP_MILLISECONDS) < LAMP_MILLISECONDS;
    }

    public boolean isWorking(Status.Unit unit) {
        return now - lastWorked(unit) < LAMP_MILLISECONDS;
    }

    /** When the drive last worked, or else when its volume was mounted. */
    public long lastWorked(Status.Unit unit) {
        Drive drive = drives.get(unit.serial());
        return drive == null ? now : drive.worked();
    }

    /** The feet of tape to show as wound, which follow the true ones closely. */
    public float feet(Status.Unit unit) {
        Drive drive = drives.get(unit.serial());
        return drive == null ? unit.position() : drive.position();
    }

    /** Whether the picture will soon change though the computer does not. */
    public boolean isFading() {
        return sounded.keySet().stream().anyMatch(this::isWorking)
                || drives.values().stream()
                        .anyMatch(drive -> isWorking(drive.unit())
                                || drive.position() != drive.unit().position());
    }

    private Drive follow(Status.Unit unit, float share) {
        Drive last = drives.get(unit.serial());
        if (last == null) {
            return new Drive(unit, now, unit.position());
        }
        boolean worked = unit.operations() != last.unit().operations();
        soundIf(unit.tape() && worked, Sound.TAPE_MOVED);
        soundIf(!unit.tape() && unit.position() != last.unit().position(), Sound.ARM_MOVED);
        float gap = unit.position() - last.position();
        boolean eased = unit.tape() && Math.abs(gap) > CLOSE_ENOUGH_FEET;
        return new Drive(unit, worked ? now : last.worked(), eased ? last.position() + share * gap : unit.position());
    }

    private void soundIf(boolean happened, Sound sound) {
        if (happened && now - sounded.getOrDefault(sound, -SOUND_MILLISECONDS) >= SOUND_MILLISECONDS) {
            sounded.put(sound, now);
            speaker.accept(sound);
        }
    }
}
