package univac.console.small;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Objects;
import univac.console.process.CommandFailure;
import univac.disks.CardFormat;
import univac.disks.MediaException;
import univac.disks.Medium;
import univac.disks.output.FileKind;
import univac.disks.output.OutputFile;
import univac.u9300.cards.Deck;

/** A file that the user has named for punched cards. It is checked before the run, and written after it. */
final class DeckOutput {
    private final Path file;
    private final CardFormat format;
    private final Collection<Path> inputs;

    /** A name that gives no format gets the one that keeps every hole. */
    DeckOutput(Path file, Collection<Path> inputs) throws IOException {
        this.file = file;
        this.inputs = inputs;
        String suffix = Medium.suffixOf(file);
        if (Medium.SUFFIXES.contains(suffix) || OutputFile.isStandardOutput(file)) {
            throw new CommandFailure(file + ": cards are kept in a file whose name ends in .h16, .h80, .ebc or .txt");
        }
        format = CardFormat.titled(suffix).orElse(suffix.equals("cards") ? CardFormat.TEXT : CardFormat.H16);
        OutputFile.check(file, kind(format), inputs);
        if (!Files.isDirectory(Objects.requireNonNullElse(file.toAbsolutePath().getParent(), file))) {
            throw new CommandFailure(file + ": no such directory");
        }
    }

    /** Cards that the format cannot hold are kept beside it as .h16, so that none is lost. Tells whether it could. */
    boolean write(Deck deck, PrintWriter screen) throws IOException {
        byte[] content;
        try {
            content = deck.encode(format);
        } catch (MediaException unfit) {
            Path whole = Path.of(file + ".h16");
            write(whole, CardFormat.H16, deck.encode(CardFormat.H16));
            screen.println("u9400: " + file + ", " + unfit.getMessage() + ", so the deck is in " + whole);
            return false;
        }
        write(file, format, content);
        return true;
    }

    private void write(Path name, CardFormat form, byte[] content) throws IOException {
        try (OutputFile output = OutputFile.open(name, kind(form), inputs, OutputStream.nullOutputStream())) {
            output.stream().write(content);
            output.keep();
        }
    }

    private static FileKind kind(CardFormat format) {
        return format == CardFormat.TEXT ? FileKind.TEXT : FileKind.BINARY;
    }
}
