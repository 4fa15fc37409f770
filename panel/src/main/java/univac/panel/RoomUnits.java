package univac.panel;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.console.operator.Commands;
import univac.console.operator.JobCommands;
import univac.console.operator.Verb;
import univac.console.panel.Roll;
import univac.console.panel.Room;
import univac.console.pdf.Fanfold;
import univac.devices.CardReader;
import univac.devices.LinePrinter;
import univac.disks.CardDeck;
import univac.jcl.Deck;
import univac.os3.spool.Feed;
import univac.os3.supervisor.Event;
import univac.os3.supervisor.Refusal;
import univac.os3.supervisor.Speed;
import univac.os3.supervisor.Status;
import univac.system.deck.DeckFiles;
import univac.system.deck.JobDeck;

/** Sees to the room's reader, printer and console: decks in, paper out, and the operator's lines. One thread uses it. */
final class RoomUnits {
    private static final int CONSOLE_COLUMNS = 80;
    private static final int LARGEST_PRINTED = 20_000_000;
    private static final Pattern CONSOLE_LINE =
            Pattern.compile(".{1,%d}$|.{1,%<d}(?: |$)|.{%<d}".formatted(CONSOLE_COLUMNS));
    private static final Pattern IMAGE = Pattern.compile("(?i).*\\.(aws|het|tap|c?ckd|8410)");

    /** A card of a deck. After the last of its jobs the deck runs, and its data cards stay for the programs to read. */
    private record Card(String text, Optional<Path> lastOf, int dataCards) {}

    private final Roll console = new Roll();
    private final Roll paper = new Roll();
    private final Feed<Card> reader = new Feed<>(CardReader.CARDS_A_MINUTE);
    private final Feed<String> printer = new Feed<>(LinePrinter.LINES_A_MINUTE);
    private @Nullable Commands commands;
    private int dataCards;
    private String lastCard = "";
    private String lastDataCard = "";

    /** Takes up the console's commands, and adds those of the room. */
    void use(Commands available) {
        commands = available;
        available.add(new Verb(
                "READ",
                "deck...",
                "Puts decks through the card reader, and runs them",
                names -> JobCommands.files(names).forEach(this::read)));
        available.add(new Verb("TEAR", "[file]", "Tears the printer's paper off, as a PDF", this::tearOff));
    }

    /** Types on the console. Any thread may call it. */
    void type(String line) {
        CONSOLE_LINE
                .matcher(line.replaceAll("\\p{Cc}", " ") + (line.isEmpty() ? " " : ""))
                .results()
                .forEach(part -> console.add(part.group()));
    }

    /** Queues an ended job's print. Any thread may call it. */
    void print(List<Path> files) throws IOException {
        for (Path file : files) {
            if (Files.size(file) > LARGEST_PRINTED) {
                type("      " + file.getFileName() + " IS TOO LONG FOR THE WINDOW'S PAPER; --out DIR KEEPS IT");
                continue;
            }
            for (String sheet : StringUtils.split(Files.readString(file), '\f')) {
                printer.add(Roll.FOLD);
                Stream.of(StringUtils.stripEnd(sheet, "\n").split("\n", -1)).forEach(printer::add);
            }
        }
    }

    void obey(String line) {
        type("> " + line);
        commands().obey(line);
    }

    /** While a question waits, what is no command is its reply. */
    void enter(String line, Status status) {
        boolean asked = status.requests().stream().anyMatch(request -> request.kind() == Event.Kind.QUESTION);
        obey(asked && !commands().understands(line) ? "REPLY " + line : line);
    }

    void bring(Path file) {
        if (IMAGE.matcher(file.toString()).matches()) {
            mount(file);
        } else {
            read(file);
        }
    }

    void mount(Path image) {
        commands().obey("MOUNT " + image);
    }

    void read(Path deck) {
        commands().attempt(unused -> putInReader(deck), "");
    }

    /** The deck is read again when it runs, and that reading gives the warnings. */
    private void putInReader(Path file) throws IOException {
        CardDeck source = DeckFiles.read(file, warning -> {});
        Deck deck = JobDeck.of(source).divide(Map.of());
        if (deck.streams().isEmpty()) {
            commands().obey("LOAD \"" + file + "\"");
            return;
        }
        int data = deck.readerCards().size();
        int last = source.cards().size() - data - 1;
        source.cards().subList(0, last).forEach(card -> reader.add(new Card(card, Optional.empty(), 0)));
        reader.add(new Card(source.cards().get(last), Optional.of(file), data));
        dataCards += data;
    }

    /** Reads and prints as far as the machine's clock has come. */
    void tend(Status status) {
        if (status.stopped()) {
            return;
        }
        boolean paced = !status.speed().equals(Speed.FULL);
        for (Card card : reader.take(status.clock(), paced)) {
            lastCard = card.text();
            dataCards -= card.dataCards();
            card.lastOf().ifPresent(commands()::runDeck);
        }
        if (!status.reader().lastCard().equals(lastDataCard)) {
            lastDataCard = status.reader().lastCard();
            lastCard = lastDataCard;
        }
        printer.take(status.clock(), paced).forEach(paper::add);
    }

    boolean isIdle() {
        return reader.waiting() == 0 && printer.waiting() == 0;
    }

    Room room(String model, Status status, String caption) {
        return new Room(
                model,
                status,
                reader.waiting() + dataCards + status.reader().cards(),
                lastCard,
                console.view(),
                paper.view(),
                printer.waiting(),
                caption);
    }

    private void tearOff(String name) throws IOException {
        List<String> lines = paper.lines();
        if (lines.isEmpty()) {
            throw new Refusal("NOTHING HAS BEEN PRINTED");
        }
        Path file = name.isEmpty() ? unusedName() : Path.of(StringUtils.unwrap(name, '"'));
        if (Files.exists(file)) {
            throw new Refusal(file + " IS THERE ALREADY; GIVE ANOTHER NAME");
        }
        try (Fanfold pdf = new Fanfold(file)) {
            pdf.printText(new StringReader(lines.stream()
                    .map(line -> line.equals(Roll.FOLD) ? line : line + "\n")
                    .collect(Collectors.joining())));
            pdf.save();
        }
        paper.tearOff(lines.size());
        type(PanelMessage.PAPER_SAVED.line(file.toAbsolutePath()));
    }

    private static Path unusedName() {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> Path.of("printout-" + number + ".pdf"))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
    }

    private Commands commands() {
        return Objects.requireNonNull(commands);
    }
}
