package univac.console.operator;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.commons.lang3.StringUtils;
import univac.os3.supervisor.Controls;
import univac.os3.supervisor.Refusal;
import univac.os3.supervisor.Speed;
import univac.system.MachineBuilder;
import univac.system.deck.DeckFiles;

/** What the operator does in the machine room: cards, the drives and the clock. */
final class RoomCommands {
    private static final String SETTINGS = "DATE,yy/mm/dd|CLOCK,hh:mm:ss|SPEED,period|n|full|IO,unit,UP|DOWN";

    /** Two-digit years from this one on are of the twentieth century. */
    private static final int FIRST_SHORT_YEAR = 60;

    private final Controls controls;
    private final Consumer<String> typewriter;

    RoomCommands(Controls controls, Consumer<String> typewriter) {
        this.controls = controls;
        this.typewriter = typewriter;
    }

    List<Verb> verbs() {
        return List.of(
                new Verb(
                                "SET",
                                SETTINGS,
                                "Sets the date, the time or the speed, or takes a drive out of use",
                                this::set)
                        .offering("DATE", "CLOCK", "SPEED", "IO"),
                new Verb("LOAD", "file...", "Puts cards in the reader's hopper", this::load),
                new Verb(
                        "UNLOAD",
                        "",
                        "Takes the cards out of the hopper",
                        none -> typewriter.accept(ConsoleMessage.CARDS_UNLOADED.line(
                                controls.unloadHopper().size()))));
    }

    private void load(String names) throws IOException {
        List<String> cards = new ArrayList<>();
        for (Path file : JobCommands.files(names)) {
            cards.addAll(DeckFiles.data(file, typewriter));
        }
        typewriter.accept(ConsoleMessage.CARDS_LOADED.line(cards.size()));
        controls.loadHopper(cards);
    }

    private void set(String operands) {
        String[] parts = JobCommands.upper(operands).split("\\s*[,= ]\\s*", -1);
        String value = parts.length > 1 ? parts[1] : "";
        switch (StringUtils.left(parts[0], 2) + parts.length) {
            case "DA2" -> controls.setClock(now -> now.with(date(value)));
            case "CL2" -> controls.setClock(now -> now.with(time(value)));
            case "SP2" ->
                controls.setSpeed(Speed.parse(value)
                        .orElseThrow(() -> new Refusal("THE SPEED IS PERIOD, FULL OR A WHOLE NUMBER")));
            case "IO3" -> {
                if (!value.matches("[13][0-9A-F]{2}") || !parts[2].matches("UP|DOWN")) {
                    throw new Refusal("THE FORM IS SET IO,unit,UP|DOWN; TAPES START AT 100, AND DISCS AT 300");
                }
                controls.setUnit(value, parts[2].equals("UP"));
            }
            default -> throw new Refusal("THE FORM IS SET " + SETTINGS);
        }
    }

    private static LocalDate date(String text) {
        String iso = text.replace('/', '-');
        if (iso.matches("\\d\\d-.*")) {
            iso = (Integer.parseInt(iso.substring(0, 2)) < FIRST_SHORT_YEAR ? "20" : "19") + iso;
        }
        try {
            return MachineBuilder.requireUsable(LocalDate.parse(iso));
        } catch (DateTimeException | IllegalArgumentException wrong) {
            throw new Refusal(text + " IS NOT A DATE SUCH AS 75/06/02 OR 1975-06-02, FROM 1900 TO 2155");
        }
    }

    private static LocalTime time(String text) {
        try {
            return LocalTime.parse(text);
        } catch (DateTimeException wrong) {
            throw new Refusal(text + " IS NOT A TIME SUCH AS 09:30:00");
        }
    }
}
