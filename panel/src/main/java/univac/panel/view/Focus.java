package univac.panel.view;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import univac.panel.draw.Box;
import univac.panel.draw.Picture.Control;

/** The control that Enter presses. There is none until Tab or an arrow asks for one. */
final class Focus {
    /** How much worse it is for a control to lie to the side of an arrow's way than further along it. */
    private static final float SIDEWAYS_COST = 3;

    private @Nullable Control held;

    void clear() {
        held = null;
    }

    /** A control that changes its name, as a switch does, is still known by its place. */
    Optional<Control> among(List<Control> controls) {
        Control last = held;
        if (last == null) {
            return Optional.empty();
        }
        return controls.stream()
                .filter(control -> control.box().equals(last.box()))
                .findFirst()
                .or(() -> controls.stream()
                        .filter(control -> control.name().equals(last.name()))
                        .findFirst());
    }

    /** Moves on to the next control, or back. */
    void step(List<Control> controls, boolean back) {
        int place = among(controls).map(controls::indexOf).orElse(back ? 0 : -1);
        held = controls.get(Math.floorMod(place + (back ? -1 : 1), controls.size()));
    }

    /** Moves to the nearest control that lies one way. */
    void move(List<Control> controls, int across, int down) {
        Box from = among(controls).map(Control::box).orElse(null);
        if (from == null) {
            step(controls, false);
            return;
        }
        controls.stream()
                .filter(control -> along(from, control.box(), across, down) > 1)
                .min(Comparator.comparingDouble(control -> along(from, control.box(), across, down)
                        + SIDEWAYS_COST * Math.abs(along(from, control.box(), down, across))))
                .ifPresent(control -> held = control);
    }

    private static float along(Box from, Box to, int across, int down) {
        return across * (to.centreX() - from.centreX()) + down * (to.centreY() - from.centreY());
    }
}
