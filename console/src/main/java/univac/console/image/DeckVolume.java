package univac.console.image;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import univac.codes.Ebcdic;
import univac.disks.CardDeck;
import univac.disks.CardFormat;
import univac.disks.MediaException;
import univac.disks.Medium;

/** A deck of cards. It has no files, and is only looked into or converted. */
final class DeckVolume extends Volume {
    private static final long LARGEST = 1 << 28;

    private final byte[] content;
    private final CardDeck deck;

    private DeckVolume(Path path, byte[] content, LocalDate today) {
        super(path, today);
        this.content = content;
        deck = CardDeck.of(path.toString(), content);
    }

    /** The deck in a file that is no reel or disc, unless its name says that it should be one. */
    static Optional<Volume> in(Path path, LocalDate today) throws IOException {
        String suffix = Medium.suffixOf(path);
        if (Medium.SUFFIXES.contains(suffix) || Files.size(path) > LARGEST) {
            return Optional.empty();
        }
        DeckVolume volume = new DeckVolume(path, Files.readAllBytes(path), today);
        boolean binary = volume.deck.format() == CardFormat.TEXT
                && volume.deck.cards().stream().anyMatch(card -> card.contains("\0"));
        return binary ? Optional.empty() : Optional.of(volume);
    }

    @Override
    public List<String> listing() {
        return List.of("%s: %s deck, %s"
                .formatted(path, deck.format().title(), Table.count(deck.cards().size(), "card")));
    }

    @Override
    public List<String> labelFaults() {
        return few(deck.faults().stream().map(fault -> message(fault.message())).toList());
    }

    @Override
    public List<String> check() {
        return labelFaults();
    }

    @Override
    public void get(String name, OptionalInt recordSize, List<Path> nextReels, HostOutput host) {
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
        for (int card = 1; card <= deck.cards().size(); card++) {
            if (dump.admits(card)) {
                dump.line("card " + card);
                dump.bytes(Ebcdic.encode(deck.cards().get(card - 1), CardDeck.COLUMNS));
            }
        }
        labelFaults().forEach(this::passOver);
    }

    @Override
    public void convert(Path target, String type) throws IOException {
        CardFormat format = CardFormat.titled(type)
                .orElseThrow(() -> fault("this is a deck, so the type must be text, ebcdic, h16 or h80"));
        try (HostOutput host = new HostOutput(target, format)) {
            if (keepsPunches(format) && keepsPunches(deck.format())) {
                int whole = content.length / deck.format().cardSize() * CardDeck.COLUMNS;
                host.write(format.punch(Arrays.copyOf(deck.format().columns(content), whole)));
                if (content.length % deck.format().cardSize() != 0) {
                    passOver(message(deck.faults().get(deck.faults().size() - 1).message()));
                }
            } else {
                labelFaults().forEach(this::passOver);
                deck.punched().forEach(host::add);
            }
            host.keep();
        }
    }

    /** Only these formats hold a column that has no EBCDIC code. */
    private static boolean keepsPunches(CardFormat format) {
        return format == CardFormat.H16 || format == CardFormat.H80;
    }

    private MediaException noFiles() {
        return fault("this is a deck of cards, which holds no files; convert copies it");
    }
}
