package univac.panel.keep;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Collectors;
import univac.console.pdf.Fanfold;
import univac.disks.CardFormat;
import univac.os3.supervisor.Refusal;
import univac.panel.draw.CardPicture;
import univac.panel.machine.Card;
import univac.panel.machine.Sheet;
import univac.system.deck.DeckFiles;

/**
 * Saves files in one folder, under numbered names of its own choosing.
 *
 * @param most how many of each kind there may be. After that the oldest gives way.
 */
public record Keepsakes(Path folder, int most) {
    /** In the current folder, where no file is ever replaced. */
    public static final Keepsakes HERE = new Keepsakes(Path.of(""), Integer.MAX_VALUE);

    public Path paper(List<Sheet> sheets) throws IOException {
        requirePrint(sheets);
        return paper(sheets, freeName("printout", "pdf"));
    }

    /** Saves paper under a name that a person has given. */
    public static Path paper(List<Sheet> sheets, Path file) throws IOException {
        requirePrint(sheets);
        if (Files.exists(file)) {
            throw new Refusal(file + " IS THERE ALREADY; GIVE ANOTHER NAME");
        }
        try (Fanfold pdf = new Fanfold(file)) {
            for (Sheet sheet : sheets) {
                pdf.printText(new StringReader(String.join("\n", sheet.lines()) + "\n"));
            }
            pdf.save();
        }
        return file;
    }

    public Path card(Card card) throws IOException {
        return write("card", "png", CardPicture.png(card));
    }

    /** A deck is saved as text if that loses no hole, and otherwise as card images. */
    public Path deck(List<Card> cards) throws IOException {
        if (cards.stream().allMatch(card -> card.text().matches("\\P{Cc}*") && card.equals(Card.of(card.text())))) {
            boolean jobs = cards.stream().map(Card::text).anyMatch(DeckFiles::isJobCard);
            String text = cards.stream().map(card -> card.text() + "\n").collect(Collectors.joining());
            return write("deck", jobs ? "jcl" : "txt", text.getBytes(UTF_8));
        }
        int[] columns =
                cards.stream().flatMapToInt(card -> card.holes().chars()).toArray();
        return write("deck", "h16", CardFormat.H16.punch(columns));
    }

    private static void requirePrint(List<Sheet> sheets) {
        if (sheets.isEmpty()) {
            throw new Refusal("NOTHING HAS BEEN PRINTED");
        }
    }

    private Path write(String kind, String suffix, byte[] bytes) throws IOException {
        return Files.write(freeName(kind, suffix), bytes, StandardOpenOption.CREATE_NEW);
    }

    private Path freeName(String kind, String suffix) throws IOException {
        Files.createDirectories(folder.toAbsolutePath());
        Path oldest = folder.resolve(kind + "-1." + suffix);
        for (int number = 1; number <= most; number++) {
            Path file = folder.resolve(kind + "-" + number + "." + suffix);
            if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
                return file;
            }
            if (file.toFile().lastModified() < oldest.toFile().lastModified()) {
                oldest = file;
            }
        }
        Files.delete(oldest);
        return oldest;
    }
}
