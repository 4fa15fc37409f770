package univac.panel.exhibit;

import java.io.IOException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import univac.codes.Ebcdic;
import univac.console.site.Configuration;
import univac.console.site.YamlFile;
import univac.console.site.YamlSection;
import univac.cpu.Model;
import univac.disks.DiscType;
import univac.disks.Image;
import univac.disks.MediaException;
import univac.disks.Medium;
import univac.disks.TapeFormat;
import univac.disks.TapeImage;
import univac.jcl.ControlError;
import univac.os3.data.Drives;
import univac.os3.supervisor.Speed;
import univac.panel.machine.Card;
import univac.panel.machine.Deck;
import univac.system.MachineBuilder;
import univac.system.deck.DeckFiles;
import univac.system.deck.JobDeck;
import univac.system.host.HostFaults;

/** Reads a curator's YAML file. Every deck and image that it names is tried now, and not when a visitor asks for it. */
public final class ExhibitFile {
    private static final int VERSION = 1;
    private static final int LEAST_IDLE_SECONDS = 5;
    private static final int LONGEST_TITLE = 40;
    private static final int LONGEST_SENTENCE = 200;
    private static final String COUNT = "a whole number from 1";
    private static final Medium REEL = new Medium.Reel(TapeFormat.AWS);

    private final Path folder;
    private final Exhibit usual;
    private final Map<String, DeckKind> kinds;
    private final Consumer<String> warnings;

    private ExhibitFile(Path file, Exhibit usual, Map<String, DeckKind> kinds, Consumer<String> warnings) {
        folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        this.usual = usual;
        this.kinds = kinds;
        this.warnings = warnings;
    }

    /**
     * Reads a file, or throws all its faults, each with its line.
     *
     * @param usual gives whatever the file leaves out
     * @param kinds the other computers, by the name of their model
     */
    public static Exhibit read(Path file, Exhibit usual, Map<String, DeckKind> kinds, Consumer<String> warnings)
            throws IOException {
        return YamlFile.read(file, warnings, new ExhibitFile(file, usual, kinds, warnings)::exhibit);
    }

    private Optional<Exhibit> exhibit(YamlSection top) {
        if (top.value("version", COUNT, ExhibitFile::count).orElse(VERSION) > VERSION) {
            top.faultAt("version", "this file needs a newer u9400");
            return Optional.empty();
        }
        DeckKind.Setting setting = new DeckKind.Setting(
                top.value("date", "a date such as 1975-06-02", ExhibitFile::date)
                        .orElse(usual.start().toLocalDate())
                        .atTime(top.value("time", "a time such as 09:30", ExhibitFile::time)
                                .orElse(usual.start().toLocalTime())),
                limits(top.section("limits")));
        boolean keepsShelf = top.flag("usual-shelf", !top.keys().contains("shelf"));
        boolean keepsDemonstration = !top.keys().contains("demonstration");
        List<Deck> shelf = new ArrayList<>(all(top.list("shelf"), entry -> shelfDeck(entry, setting)));
        shelf.addAll(keepsShelf ? usual.shelf() : List.of());
        List<Exhibit.Stage> stages = all(top.list("demonstration"), entry -> stage(entry, setting));

        Exhibit exhibit = new Exhibit(
                text(top, "title", LONGEST_TITLE).orElse(usual.title()),
                top.value("model", "9400 or 90/30", Model::titled).orElse(usual.model()),
                setting.start(),
                top.value("speed", "period, full or a whole number", Speed::parse)
                        .orElse(usual.speed()),
                top.flag("sound", usual.sound()),
                seconds(top, "idle-seconds", LEAST_IDLE_SECONDS).orElse(usual.idle()),
                seconds(top, "pause-seconds", 0).orElse(usual.pause()),
                top.value("closing-word", "4 to 40 letters or digits", ExhibitFile::word)
                        .orElse(usual.closingWord()),
                top.value("keepsakes", "the name of a folder", YamlSection.pathFrom(folder))
                        .orElse(folder.resolve(Exhibit.EMPTY.keepsakes())),
                setting.limits(),
                List.copyOf(shelf),
                keepsDemonstration ? usual.demonstration() : stages,
                volumes(top, keepsShelf || keepsDemonstration));
        top.finish();
        return Optional.of(exhibit);
    }

    private Exhibit.Limits limits(YamlSection section) {
        Exhibit.Limits limits = new Exhibit.Limits(
                seconds(section, "seconds", 1).orElse(usual.limits().time()),
                section.value("pages", COUNT, ExhibitFile::count)
                        .orElse(usual.limits().pages()),
                section.value("keepsakes", COUNT, ExhibitFile::count)
                        .orElse(usual.limits().keepsakes()));
        section.finish();
        return limits;
    }

    private Optional<Deck> shelfDeck(YamlSection entry, DeckKind.Setting setting) {
        String title = requiredText(entry, "title", LONGEST_TITLE);
        String about = text(entry, "about", LONGEST_SENTENCE).orElse("");
        String punch = text(entry, "punch", LONGEST_TITLE).orElse("");
        Optional<Deck> deck = deck(entry, title, about, punch, setting);
        if (!punch.isEmpty() && deck.filter(found -> found.lastDataCard() < 0).isPresent()) {
            entry.faultAt("punch", "the deck has no data card for the visitor's card to replace");
        }
        return deck;
    }

    private Optional<Exhibit.Stage> stage(YamlSection entry, DeckKind.Setting setting) {
        String caption = requiredText(entry, "caption", LONGEST_SENTENCE);
        boolean picture = entry.flag("picture", false);
        return deck(entry, "The demonstration", "", "", setting).map(deck -> new Exhibit.Stage(deck, caption, picture));
    }

    private Optional<Deck> deck(YamlSection entry, String title, String about, String punch, DeckKind.Setting setting) {
        List<String> replies = entry.texts("replies");
        if (!replies.stream().flatMapToInt(String::chars).allMatch(Ebcdic::canEncode)) {
            entry.faultAt("replies", "a reply has a character that EBCDIC lacks");
        }
        boolean listing = entry.flag("listing", false);
        if (kinds.isEmpty() || !entry.keys().contains("model")) {
            return cards(entry).map(cards -> new Deck(title, about, cards, punch, replies, listing, Optional.empty()));
        }
        return entry.value(
                        "model",
                        String.join(" or ", new TreeSet<>(kinds.keySet())),
                        model -> Optional.ofNullable(kinds.get(model)))
                .flatMap(kind -> kind.read(entry, folder, setting))
                .map(job -> new Deck(title, about, job.cards(), punch, replies, listing, Optional.of(job.computer())));
    }

    private Optional<List<Card>> cards(YamlSection entry) {
        return entry.required("deck", "the name of a file", YamlSection.pathFrom(folder))
                .flatMap(file -> {
                    try {
                        JobDeck deck = JobDeck.of(DeckFiles.read(file, warnings));
                        deck.misPunched().stream()
                                .map(ControlError::message)
                                .findFirst()
                                .ifPresent(fault -> entry.faultAt("deck", fault));
                        if (deck.cards().isEmpty()) {
                            entry.faultAt("deck", file + " has no cards");
                        }
                        return deck.misPunched().isEmpty()
                                ? Optional.of(deck.cards().stream()
                                        .map(card -> Card.of(card.text()))
                                        .toList())
                                : Optional.empty();
                    } catch (IOException fault) {
                        entry.faultAt("deck", HostFaults.describe(fault));
                    } catch (MediaException fault) {
                        entry.faultAt("deck", String.valueOf(fault.getMessage()));
                    }
                    return Optional.empty();
                });
    }

    private List<Exhibit.Volume> volumes(YamlSection top, boolean withUsual) {
        List<Exhibit.Volume> volumes = new ArrayList<>();
        for (YamlSection entry : top.list("volumes")) {
            volume(entry).ifPresent(volume -> {
                if (has(volumes, volume.serial())) {
                    entry.fault("another volume has the serial " + volume.serial());
                } else if (volume.serial()
                        .equals(Configuration.USUAL.volumes().get(0).serial())) {
                    entry.fault(volume.serial() + " is the system's own pack; give this one another serial");
                }
                volumes.add(volume);
            });
            entry.finish();
        }
        for (Exhibit.Volume volume : usual.volumes()) {
            if (withUsual && !has(volumes, volume.serial())) {
                volumes.add(volume);
            }
        }
        return List.copyOf(volumes);
    }

    private Optional<Exhibit.Volume> volume(YamlSection entry) {
        Optional<String> serial = entry.value("serial", "1 to 6 letters or digits", YamlSection::serial);
        String about = text(entry, "about", LONGEST_SENTENCE).orElse("");
        Optional<Path> image = entry.value("image", "the name of a file", YamlSection.pathFrom(folder));
        Optional<Medium> blank = entry.value(
                "blank",
                "reel, " + Medium.DISC_TYPES,
                type -> type.equalsIgnoreCase("reel") ? Optional.of(REEL) : Medium.disc(type));
        boolean writable = !entry.flag("read-only", false);
        boolean mounted = entry.flag("mounted", false);
        if (entry.keys().contains("image") == entry.keys().contains("blank")) {
            entry.fault("a volume needs either image, with the name of a file, or blank, with its type");
            return Optional.empty();
        }
        Optional<Medium> medium = blank;
        if (image.isPresent()) {
            try (Image opened = Image.open(image.get(), true)) {
                serial = serial.or(() -> Drives.serial(opened));
                medium = Optional.of(opened instanceof TapeImage ? REEL : new Medium.Pack(DiscType.D8411));
            } catch (MediaException fault) {
                entry.faultAt("image", String.valueOf(fault.getMessage()));
            }
        }
        if (medium.isEmpty() || serial.isEmpty()) {
            if (medium.isPresent() && !entry.keys().contains("serial")) {
                entry.fault("serial is missing, and the volume has no label from which to take it");
            }
            return Optional.empty();
        }
        return Optional.of(new Exhibit.Volume(serial.get(), about, image, medium.get(), writable, mounted));
    }

    private static boolean has(List<Exhibit.Volume> volumes, String serial) {
        return volumes.stream().anyMatch(volume -> volume.serial().equals(serial));
    }

    private static <T> List<T> all(List<YamlSection> entries, Function<YamlSection, Optional<T>> reader) {
        List<T> read = new ArrayList<>();
        for (YamlSection entry : entries) {
            reader.apply(entry).ifPresent(read::add);
            entry.finish();
        }
        return List.copyOf(read);
    }

    private static Optional<String> text(YamlSection section, String key, int longest) {
        return section.value(key, textOf(longest), text -> fitting(text, longest));
    }

    private static String requiredText(YamlSection section, String key, int longest) {
        return section.required(key, textOf(longest), text -> fitting(text, longest))
                .orElse("");
    }

    private static String textOf(int longest) {
        return "text of up to " + longest + " characters";
    }

    private static Optional<String> fitting(String text, int longest) {
        return Optional.of(text.strip().replaceAll("\\s+", " "))
                .filter(plain -> !plain.isEmpty() && plain.length() <= longest);
    }

    private static Optional<Duration> seconds(YamlSection section, String key, int least) {
        return section.value(
                key,
                "a whole number from " + least,
                text -> number(text).filter(number -> number >= least).map(Duration::ofSeconds));
    }

    private static Optional<Integer> count(String text) {
        return number(text).filter(number -> number > 0);
    }

    private static Optional<Integer> number(String text) {
        return text.matches("\\d{1,6}") ? Optional.of(Integer.parseInt(text)) : Optional.empty();
    }

    private static Optional<String> word(String text) {
        return Optional.of(text).filter(word -> word.matches("[A-Za-z0-9]{4,40}"));
    }

    private static Optional<LocalDate> date(String text) {
        try {
            return Optional.of(MachineBuilder.requireUsable(LocalDate.parse(text)));
        } catch (DateTimeException | IllegalArgumentException wrong) {
            return Optional.empty();
        }
    }

    private static Optional<LocalTime> time(String text) {
        try {
            return Optional.of(LocalTime.parse(text.matches("\\d:.*") ? "0" + text : text));
        } catch (DateTimeException wrong) {
            return Optional.empty();
        }
    }
}
