package univac.panel.room;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import univac.panel.machine.Snapshot.Volume;

/** The rack of reels and packs, and the one that has been chosen from it. */
public final class Rack {
    private final Room room;
    private String chosen = "";

    Rack(Room room) {
        this.room = room;
    }

    public List<Volume> volumes() {
        return room.snapshot().rack();
    }

    /** It is the first until another is chosen. */
    public Optional<Volume> chosen() {
        return Stream.concat(room.snapshot().volume(chosen).stream(), volumes().stream())
                .findFirst();
    }

    public void choose(String serial) {
        chosen = serial;
        room.show(Screen.RACK);
    }

    public void mount(Volume volume) {
        room.order(computer -> computer.rack().mount(volume.serial()));
    }

    public void takeOff(Volume volume) {
        room.order(computer -> computer.rack().takeOff(volume.serial()));
    }

    public void toggleWriteRing(Volume volume) {
        room.order(computer -> computer.rack().setWriteRing(volume.serial(), !volume.writable()));
    }

    public void makeBlank(boolean reel) {
        room.ask(computer -> computer.rack().makeBlank("", reel), serial -> chosen = serial);
    }

    public void listFiles(Volume volume) {
        room.ask(
                computer -> computer.rack().files(volume.serial()),
                table -> room.show(new Note("The files on " + volume.serial(), List.of(), table, List.of())));
    }

    /** Lets the room's owner choose an image of the host's. */
    public void chooseFile() {
        room.files()
                .open(
                        "Choose the image of a reel or a pack",
                        Screen.RACK,
                        file -> room.ask(computer -> computer.rack().add(file), serial -> chosen = serial));
    }

    /** For a job that asks for a serial which the rack does not have. */
    void mountBlank(String serial, boolean reel) {
        room.order(computer -> computer.rack().mount(computer.rack().makeBlank(serial, reel)));
    }
}
