package univac.console.copybook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.cobol.CopybookItem;
import univac.cobol.source.CopyLibraries;
import univac.cobol.source.Diagnostic;
import univac.cobol.source.Dialect;
import univac.cobol.source.Problem;
import univac.disks.CardDeck;
import univac.os3.program.SourceCard;

/**
 * A host file of data descriptions, which the compiler reads inside a program that is made for it.
 *
 * @param name the file's, for messages
 */
public record Copybook(String name, List<CopybookItem> records) {
    private static final int LONGEST_LINE = 1024;
    private static final int ERRORS_SHOWN = 10;
    private static final int INDICATOR = 6;
    private static final int MARGIN = 72;
    private static final int LAST_LEVEL = 49;
    private static final String CARD_START = " ".repeat(INDICATOR + 1);
    private static final List<String> HEADER =
            List.of("IDENTIFICATION DIVISION.", "PROGRAM-ID. COPYBOOK.", "DATA DIVISION.", "WORKING-STORAGE SECTION.");

    private static final Pattern PROGRAM = Pattern.compile("(?i)\\s*(ID(ENTIFICATION)? +DIVISION|PROGRAM-ID).*");
    private static final Pattern HEADING = Pattern.compile("(?i)\\s*(DATA +DIVISION|[A-Z-]+ +SECTION) *\\.\\s*");
    private static final Pattern FILE_ENTRY = Pattern.compile("(?i)\\s*[FS]D\\s.*");
    private static final Pattern LEVEL = Pattern.compile("\\s*(\\d{1,2})(\\s.*|\\.)?");
    private static final Pattern FREE_ENTRY = Pattern.compile(" {0,3}\\d{1,2} +[A-Za-z:].*| {4,5}\\d\\d? +[A-Za-z:].*");

    /** What COPY REPLACING would replace in a name, as in :TAG:-AMOUNT. */
    private static final Pattern TAG = Pattern.compile(":([A-Za-z0-9-]+):");

    private record Reading(List<CopybookItem> records, List<Diagnostic> errors, boolean cut) {}

    /** Nothing in a copybook says whether it has a card's columns, so both layouts may be tried. */
    public static Copybook read(Path file) throws IOException {
        List<String> lines = lines(file);
        boolean seemsFree = lines.stream().anyMatch(FREE_ENTRY.asMatchPredicate());
        Reading first = read(file, lines, seemsFree);
        if (first.errors().isEmpty() && !first.cut()) {
            return of(file, first);
        }
        Reading second = read(file, lines, !seemsFree);
        boolean better = second.errors().isEmpty()
                ? !second.cut() || !first.errors().isEmpty()
                : second.errors().size() < first.errors().size();
        return of(file, better ? second : first);
    }

    /** The size of its largest record. */
    public int recordSize() {
        return records.stream().mapToInt(LayoutBuilder::extent).max().orElseThrow();
    }

    private static Copybook of(Path file, Reading reading) {
        if (!reading.errors().isEmpty()) {
            throw new CopybookException(reading.errors().stream()
                    .limit(ERRORS_SHOWN)
                    .map(Copybook::message)
                    .collect(Collectors.joining("\n")));
        }
        if (reading.records().isEmpty()) {
            throw new CopybookException(file + ": there is no record description here");
        }
        return new Copybook(file.toString(), reading.records());
    }

    /** No statement here refers to the names, so one that is a reserved word, such as DATE, does no harm. */
    private static Reading read(Path file, List<String> lines, boolean free) {
        Aliases aliases = new Aliases();
        Reading reading = compile(file, lines, free);
        while (aliases.addFrom(reading.errors())) {
            reading = compile(file, lines.stream().map(aliases::disguise).toList(), free);
        }
        return new Reading(reading.records().stream().map(aliases::restore).toList(), reading.errors(), reading.cut());
    }

    private static Reading compile(Path file, List<String> lines, boolean free) {
        List<SourceCard> cards = cards(file, lines, free);
        List<String> texts = cards.stream().map(card -> text(card.text(), free)).toList();
        List<SourceCard> program = new ArrayList<>();
        if (texts.stream().anyMatch(PROGRAM.asMatchPredicate())) {
            program.addAll(cards);
        } else {
            List<Integer> entries = entries(texts);
            Stream.concat(
                            HEADER.stream(),
                            lacksRecord(entries.stream().map(texts::get)) ? Stream.of("01 FILLER.") : Stream.of())
                    .forEach(line -> program.add(new SourceCard((free ? " " : CARD_START) + line, file.toString(), 1)));
            entries.forEach(index -> program.add(cards.get(index)));
        }
        List<Diagnostic> found = new ArrayList<>();
        List<CopybookItem> records =
                CopybookItem.records(program, Dialect.ANS_85, new Neighbours(file, free), found::add);
        return new Reading(
                records,
                found.stream()
                        .filter(diagnostic -> diagnostic.problem().isError())
                        .toList(),
                found.stream().anyMatch(diagnostic -> diagnostic.problem() == Problem.TEXT_CUT));
    }

    /** The indexes of the lines that are left without headings and FD entries, which would need a SELECT. */
    private static List<Integer> entries(List<String> texts) {
        List<Integer> kept = new ArrayList<>();
        boolean inFileEntry = false;
        for (int index = 0; index < texts.size(); index++) {
            String text = texts.get(index);
            inFileEntry |= FILE_ENTRY.matcher(text).matches();
            if (!inFileEntry && !HEADING.matcher(text).matches()) {
                kept.add(index);
            }
            inFileEntry &= !text.stripTrailing().endsWith(".");
        }
        return kept;
    }

    /** Many books leave the 01 level to the program that copies them. */
    private static boolean lacksRecord(Stream<String> texts) {
        return texts.map(LEVEL::matcher)
                .filter(Matcher::matches)
                .map(entry -> Integer.parseInt(entry.group(1)))
                .findFirst()
                .filter(level -> level > 1 && level <= LAST_LEVEL)
                .isPresent();
    }

    /** The program text of a line; none for a comment. */
    private static String text(String line, boolean free) {
        int indicator = free ? 0 : INDICATOR;
        boolean comment = line.length() > indicator && "*/".indexOf(line.charAt(indicator)) >= 0;
        if (comment) {
            return "";
        }
        return free ? line : StringUtils.substring(line, INDICATOR + 1, MARGIN);
    }

    private static List<String> lines(Path file) throws IOException {
        return CardDeck.read(file, LONGEST_LINE).asSource().cards();
    }

    private static List<SourceCard> cards(Path file, List<String> lines, boolean free) {
        return IntStream.range(0, lines.size())
                .mapToObj(index -> new SourceCard(card(lines.get(index), free), file.toString(), index + 1))
                .toList();
    }

    private static String card(String line, boolean free) {
        if (line.stripLeading().startsWith("*")) {
            return free ? "*" : StringUtils.leftPad("*", INDICATOR + 1);
        }
        // The identification area must stay in its columns.
        String text = free ? line : StringUtils.left(line, MARGIN);
        String untagged = TAG.matcher(text).replaceAll("$1");
        return free || line.length() <= MARGIN
                ? untagged
                : StringUtils.rightPad(untagged, MARGIN) + line.substring(MARGIN);
    }

    private static String message(Diagnostic error) {
        SourceCard card = error.position().line().card();
        return "%s:%d:%d: %s"
                .formatted(card.origin(), card.number(), error.position().column(), error.text());
    }

    /** COPY in a copybook finds the files beside it. */
    private record Neighbours(Path book, boolean free) implements CopyLibraries {
        private static final List<String> SUFFIXES = List.of("", ".cpy", ".cbl", ".cob");

        @Override
        public Optional<List<SourceCard>> member(String name, @Nullable String library) {
            try (Stream<Path> files = Files.list(book.toAbsolutePath().resolveSibling(""))) {
                Optional<Path> found = files.filter(Files::isRegularFile)
                        .filter(file -> SUFFIXES.stream()
                                .anyMatch(
                                        suffix -> file.getFileName().toString().equalsIgnoreCase(name + suffix)))
                        .min(Comparator.naturalOrder());
                return found.isEmpty() ? Optional.empty() : Optional.of(cards(found.get(), lines(found.get()), free));
            } catch (IOException unreadable) {
                throw new UncheckedIOException(unreadable);
            }
        }

        @Override
        public String describe(@Nullable String library) {
            return "the copybook's folder";
        }
    }
}
