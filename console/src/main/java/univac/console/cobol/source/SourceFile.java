package univac.console.cobol.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.console.process.CommandFailure;
import univac.disks.CardDeck;
import univac.disks.CardFormat;
import univac.disks.HostFile;
import univac.disks.HostText;
import univac.jcl.Card;

/**
 * Lines of a host file, before their layout is known.
 *
 * @param lines each with the file's name and its own number there. They may be longer than cards.
 */
public record SourceFile(Path path, List<Card> lines) {
    private static final int LONGEST_LINE = 1024;

    private static final int MOST_TOLD = 5;

    /** CP/M fills out a file's last sector with whatever was in storage. */
    private static final char END_OF_TEXT = '\u001A';

    private static final Pattern COMMENT = Pattern.compile(
            "(?i)^(.{6}[*/]|\\s*\\*|//\\*|[\\d\\s]*(AUTHOR|INSTALLATION|DATE-WRITTEN|SECURITY|REMARKS)\\.)|\\*>(?=[^\"']*$)");

    public static SourceFile read(Path path, Consumer<String> warnings) throws IOException {
        byte[] bytes = HostFile.readAll(path);
        String name = path.toString();
        CardDeck deck = isText(name, bytes)
                ? CardDeck.parse(
                        name, cleaned(name, HostText.decode(bytes), warnings).getBytes(UTF_8), LONGEST_LINE)
                : CardDeck.of(name, bytes);
        if (!deck.faults().isEmpty()) {
            tell(name, "error", deck.faults(), warnings);
            throw new CommandFailure(name + " cannot be punched on cards");
        }
        deck = deck.asSource();
        tell(name, "warning", deck.warnings(), warnings);
        List<Card> lines = new ArrayList<>();
        deck.cards().forEach(text -> lines.add(new Card(text, name, lines.size() + 1)));
        return new SourceFile(path, lines);
    }

    /** Some of its lines, such as one program of a job. */
    public SourceFile part(List<Card> some) {
        return new SourceFile(path, some);
    }

    /** The folder that it is in, which is the empty path for the current one. */
    public Path folder() {
        return path.resolveSibling("");
    }

    public List<String> texts() {
        return lines.stream().map(Card::text).toList();
    }

    private static void tell(String name, String severity, List<CardDeck.Fault> faults, Consumer<String> screen) {
        faults.stream()
                .limit(MOST_TOLD)
                .forEach(fault -> screen.accept(
                        "%s:%d:%d: %s: %s".formatted(name, fault.card(), fault.column(), severity, fault.cause())));
        if (faults.size() > MOST_TOLD) {
            screen.accept("u9400: " + name + " has more of these");
        }
    }

    /** What follows a Ctrl-Z could make text look like punches. */
    private static boolean isText(String name, byte[] bytes) {
        String start = StringUtils.substringBefore(new String(bytes, ISO_8859_1), END_OF_TEXT);
        boolean padded = start.length() < bytes.length && start.contains("\n") && !start.contains("\0");
        return CardFormat.of(name, padded ? start.getBytes(ISO_8859_1) : bytes) == CardFormat.TEXT;
    }

    private static String cleaned(String name, String whole, Consumer<String> warnings) {
        String text = StringUtils.substringBefore(whole, END_OF_TEXT);
        if (StringUtils.stripEnd(text, "\0").contains("\0\0")) {
            throw new CommandFailure(name + ": not a text file; a reel or a pack is given with --mount");
        }
        Lookalikes lookalikes = new Lookalikes();
        StringBuilder plain = new StringBuilder();
        int number = 0;
        for (String line : StringUtils.stripEnd(text, "\0").lines().toList()) {
            plain.append(lookalikes.replace(plainComment(StringUtils.stripStart(line, "\f")), ++number))
                    .append('\n');
        }
        lookalikes.warning().ifPresent(warning -> warnings.accept(name + ":" + warning));
        return plain.toString();
    }

    /** A comment may be in any script, since nothing reads it. */
    private static String plainComment(String line) {
        Matcher comment = COMMENT.matcher(line);
        if (StringUtils.isAsciiPrintable(line) || !comment.find()) {
            return line;
        }
        StringBuilder plain = new StringBuilder(line.substring(0, comment.end()));
        line.substring(comment.end())
                .codePoints()
                .forEach(character -> plain.appendCodePoint(Ebcdic.canEncode(character) ? character : '?'));
        return plain.toString();
    }
}
