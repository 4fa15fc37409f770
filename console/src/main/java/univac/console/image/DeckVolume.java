package univac.console.image;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import univac.codes.Ebcdic;
import univac.codes.Hollerith;
import univac.codes.text.Plural;
import univac.disks.CardDeck;
import univac.disks.CardFormat;
import univac.disks.DeckFile;
import univac.disks.FaultList;
import univac.disks.HostFile;
import univac.disks.MediaException;
import univac.disks.Medium;

/** A deck of cards. It has no files, and is only looked into or converted. */
final class DeckVolume extends Volume {
    private final ByteBuffer content;
    private final CardDeck deck;

    /** Whether the file's name leaves its format to be guessed. */
    private final boolean guessed;

    private DeckVolume(Path path, LocalDate today, DeckFile file) {
        super(path, today);
        content = file.content();
        deck = CardDeck.of(file.name(), content);
        guessed = CardFormat.ofName(file.name()).isEmpty() && !isText();
    }

    /** The deck in a file that is no reel or disc. It stays unknown if its name says that it should be one. */
    static Volume in(Path path, LocalDate today, MediaException unknown) throws IOException {
        DeckFile file = DeckFile.read(path);
        if (Medium.SUFFIXES.contains(Medium.suffixOf(Path.of(file.name())))) {
            throw unknown;
        }
        DeckVolume volume = new DeckVolume(path, today, file);
        if (volume.isText() && volume.deck.cards().stream().anyMatch(card -> card.contains("\0"))) {
            String cure = file.content().limit() % CardDeck.COLUMNS == 0
                    ? "if it is a deck of binary cards, give it a name that ends in .ebc, .h16 or .h80"
                    : "if it holds raw records, image put --binary puts them on a reel";
            throw new MediaException(unknown.getMessage() + "\n" + cure, unknown);
        }
        return volume;
    }

    @Override
    List<String> guesses() {
        if (CardFormat.isTransmission(HostFile.part(content, 0, CardDeck.COLUMNS))) {
            return List.of("The cards are a TSO transmission file (XMI). Unpacking what they carry is not supported.");
        }
        return guessed
                ? List.of("The format is a guess, from the content. A name that ends in .ebc, .h16 or .h80 settles it.")
                : List.of();
    }

    @Override
    public List<String> listing() {
        return List.of("%s: %s deck, %s".formatted(path, deck.format().title(), Plural.count(cards(), "card")));
    }

    @Override
    public List<String> labelFaults() {
        FaultList faults = new FaultList();
        faults().forEach(faults::add);
        return messages(faults.lines());
    }

    @Override
    public List<String> check() {
        return labelFaults();
    }

    @Override
    StoredFile find(FileRequest request) {
        throw noFiles();
    }

    @Override
    public void put(Addition addition) {
        throw noFiles();
    }

    @Override
    public void dump(Optional<String> name, HexDump dump) {
        if (name.isPresent()) {
            throw noFiles();
        }
        for (int card = 0; card < cards(); card++) {
            if (dump.admits(card + 1)) {
                dump.part("card " + (card + 1), codes(card));
            }
        }
        faults().forEach(this::passOver);
    }

    @Override
    public void convert(Path target, String type) throws IOException {
        CardFormat format = CardFormat.titled(type)
                .orElseThrow(() -> fault("this is a deck, so the type must be text, ebcdic, h16 or h80"));
        boolean asPunched = keepsPunches(format) && keepsPunches(deck.format());
        if (!asPunched) {
            faults().forEach(this::passOver);
        } else if (content.limit() % deck.format().cardSize() != 0) {
            passOver("card %d: the file is cut short".formatted(cards() + 1));
        }
        try (HostOutput host = new HostOutput(target, format)) {
            for (int card = 0; card < cards(); card++) {
                if (asPunched) {
                    host.write(format.punch(punches(card)));
                } else {
                    host.add(codes(card), 0, CardDeck.COLUMNS);
                }
            }
            host.keep();
        }
    }

    private List<String> faults() {
        List<String> faults = new ArrayList<>();
        deck.faults().forEach(fault -> faults.add(fault.message()));
        if (deck.isAbandoned()) {
            // It must be among the few that are shown.
            faults.add(
                    1,
                    "there are so many faults that the %s stops at card %d"
                            .formatted(
                                    isText() ? "reading" : "search for them",
                                    deck.cards().size()));
        }
        return faults;
    }

    /** Punched cards are taken from the file itself, since a binary deck has a fault in nearly every column. */
    private int cards() {
        return isText() ? deck.cards().size() : content.limit() / deck.format().cardSize();
    }

    private byte[] codes(int card) {
        if (card < deck.cards().size()) {
            return Ebcdic.encode(deck.cards().get(card), CardDeck.COLUMNS);
        }
        byte[] codes = new byte[CardDeck.COLUMNS];
        int[] punches = punches(card);
        for (int column = 0; column < codes.length; column++) {
            codes[column] = (byte) Hollerith.code(punches[column]).orElse(Ebcdic.encode('?'));
        }
        return codes;
    }

    private int[] punches(int card) {
        int size = deck.format().cardSize();
        return deck.format().columns(HostFile.part(content, card * size, size));
    }

    private boolean isText() {
        return deck.format() == CardFormat.TEXT;
    }

    /** Only these formats hold a column that has no EBCDIC code. */
    private static boolean keepsPunches(CardFormat format) {
        return format == CardFormat.H16 || format == CardFormat.H80;
    }

    private MediaException noFiles() {
        return fault("this is a deck of cards, which holds no files; convert copies it");
    }
}
