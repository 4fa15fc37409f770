package univac.panel.room;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import univac.devices.CardPunch;
import univac.devices.CardReader;
import univac.devices.LinePrinter;
import univac.os3.supervisor.Status;

/** What each unit is, for a visitor. A figure that is only this emulator's choice is said to hold "here". */
public final class Explanations {
    private Explanations() {}

    public static Note reader(Room room) {
        return note(
                "The card reader",
                new Choice("Choose a deck", () -> room.show(Screen.SHELF)),
                "Programs and data come in on cards. A card has 80 columns, and the holes in each column stand for one"
                        + " character. The reader takes a deck from its hopper and senses the holes, card by card.",
                isSmall(room)
                        ? "The reader of the UNIVAC 9200 took in 400 cards a minute."
                        : "This one reads " + CardReader.CARDS_A_MINUTE + " cards a minute, as the reader of the UNIVAC"
                                + " 90/30 did. At that rate, one million characters take 25 minutes.",
                "Below the hopper is the card that it read last.");
    }

    public static Note punch(Room room) {
        return note(
                "The card punch",
                new Choice("See the stacker", room.shelf()::openStacker),
                "The computer can punch cards too, so that one job's results can be another's data, or even its program."
                        + " The finished cards fall into the stacker.",
                "Cutting holes is slow. The punch of the UNIVAC 9200 managed from 75 to 200 cards a minute"
                        + (isSmall(room) ? "." : ", and the one here does " + CardPunch.CARDS_A_MINUTE + "."));
    }

    public static Note processor(Room room) {
        String model = room.snapshot().model();
        String figures = switch (model) {
            case "9400" ->
                "A 9400 had from 24 to 131 kilobytes of plated-wire memory, and later up to 262 of semiconductor"
                        + " memory. One photograph from a phone would fill it many times over.";
            case "90/30" ->
                "The 90/30 was introduced in June 1974. The basic system had 32 kilobytes of semiconductor memory.";
            default ->
                "The 9200 and 9300 had only 35 kinds of instruction. A 9300 took about 20 millionths of a second to"
                        + " add two numbers.";
        };
        return new Note(
                "The UNIVAC " + model + " processor",
                List.of(
                        "The processor obeys a program's instructions, one after another. " + figures,
                        "Each lamp is one bit. Green lamps show the processor's own state, and amber ones the numbers"
                                + " that it is working on."
                                + (isSmall(room) ? "" : " While a job runs, press Stop and then Step to follow it.")),
                List.of(),
                List.of());
    }

    public static Note tape(Room room, Optional<Status.Unit> unit) {
        return note(
                "A UNISERVO tape drive",
                toRack(room, unit),
                "Magnetic tape holds large files cheaply, but must be read from one end to the other. That is why so much"
                        + " of a computer's day went on sorting records into the order in which they would be needed.",
                "A UNISERVO 16 moved its tape at 120 inches a second, with 1,600 characters on each inch: 192,000"
                        + " characters a second.",
                "The drive can write only on a reel that has a plastic ring, shown here in red. No ring, no writing.");
    }

    public static Note disc(Room room, Optional<Status.Unit> unit) {
        String type = unit.map(Status.Unit::type).orElse("8411");
        String figures = switch (type) {
            case "8410" -> "An 8410 had 1,600,000 characters within reach, in 10,000 sectors.";
            case "8414" -> pack(type, 29_170_000, 60);
            case "8430" -> pack(type, 100_018_280, 27);
            default -> pack(type, 7_250_000, 75);
        };
        return note(
                "A disc drive",
                toRack(room, unit),
                "A disc spins all the time, and an arm moves the heads in and out across it. So any record can be reached"
                        + " at once, with no winding. The pack can be lifted out and changed for another.",
                figures
                        + unit.map(drive -> " This arm now stands at cylinder " + drive.position() + ".")
                                .orElse(""));
    }

    public static Note console(Room room) {
        return note(
                "The operator's console",
                new Choice("Sit down at it", () -> room.show(Screen.CONSOLE)),
                "Only the operator talks to the computer. The operating system reports here as each job starts and ends,"
                        + " and asks for reels, packs and replies.",
                "A line starts with the job's slot and a letter. A question mark after them wants a reply, and a star"
                        + " wants something done.");
    }

    public static Note printer(Room room) {
        return note(
                "The line printer",
                new Choice("Read the paper", room.paper()::open),
                "Nearly all results come out on paper. A line printer strikes a whole line at a time, on sheets that are"
                        + " joined and folded like a fan. The green bars lead the eye along a row of figures.",
                isSmall(room)
                        ? "The printer of the UNIVAC 9200 printed 250 lines a minute, with up to 132 characters in each."
                        : String.format(
                                Locale.ROOT,
                                "The 9400's printer had 132 characters to a line, and printed over 1,000 lines a minute."
                                        + " The one here does %,d.",
                                LinePrinter.LINES_A_MINUTE));
    }

    private static boolean isSmall(Room room) {
        return room.snapshot().isSmallModel();
    }

    private static String pack(String type, int bytes, int seekMilliseconds) {
        return String.format(
                Locale.ROOT,
                "An %s pack held %,d characters, and its arm took %d thousandths of a second for an average move.",
                type,
                bytes,
                seekMilliseconds);
    }

    private static Choice toRack(Room room, Optional<Status.Unit> unit) {
        return unit.map(drive -> new Choice(
                        "See " + drive.serial() + " in the rack",
                        () -> room.rack().choose(drive.serial())))
                .orElseGet(() -> new Choice("Mount one from the rack", () -> room.show(Screen.RACK)));
    }

    private static Note note(String title, Choice choice, String... paragraphs) {
        return new Note(title, List.of(paragraphs), List.of(), List.of(choice));
    }
}
