package univac.console.image;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import univac.codes.page.CodePage;
import univac.codes.text.Plural;
import univac.codes.text.Shell;
import univac.console.image.Table.Row;
import univac.console.image.reel.Guess;
import univac.console.image.reel.ReelCursor;
import univac.disks.FaultList;
import univac.disks.RecordLayout;
import univac.disks.ReelContents;
import univac.disks.ReelContents.TapeFile;
import univac.disks.TapeFormat;
import univac.disks.TapeImage;
import univac.disks.TapeItem.Block;
import univac.disks.TapeLabels;
import univac.disks.records.BlockFormat;

/** What {@code image list} says of a reel. */
record ReelListing(Path path, String serial, TapeImage reel, ReelContents contents) {
    private static final int MOST_GUESSES = 100;

    List<String> lines() {
        Table<TapeFile> table = new Table<>(
                "FILE NAME FORMAT RECORD BLOCK BLOCKS BYTES CREATED EXPIRES REEL", contents.allFiles(), this::row);
        return table.lines("%s: %s reel, %s%s%s%s"
                .formatted(
                        serial,
                        contents.serial().isPresent() ? "labelled" : "unlabelled",
                        Plural.count(contents.files().size(), "file"),
                        contents.leftovers() == 0 ? "" : ", and " + leftovers(contents),
                        contents.ascii() ? ", with ASCII labels" : "",
                        TapeFormat.ofName(path).equals(Optional.of(reel.format()))
                                ? ""
                                : ", in the " + reel.format() + " format"));
    }

    static String leftovers(ReelContents contents) {
        return Plural.count(contents.leftovers(), "block") + " beyond its end";
    }

    /** What each file seems to be, and the command that would take it out. Our own labelled reels need neither. */
    List<String> guesses() {
        List<TapeFile> files =
                contents.allFiles().stream().filter(file -> file.blocks() > 0).toList();
        if (files.isEmpty() || (contents.beyond().isEmpty() && isOurs())) {
            return List.of();
        }
        List<String> lines =
                new ArrayList<>(List.of("", "What follows is a guess, from the first blocks of each file."));
        FaultList damage = new FaultList();
        ReelCursor cursor = new ReelCursor(reel, contents, found -> damage.add(found.message()));
        for (TapeFile file : files.subList(0, Math.min(MOST_GUESSES, files.size()))) {
            Optional<BlockFormat> labelled = Optional.ofNullable(file.header()).flatMap(TapeLabels::blockFormat);
            cursor.toData(file);
            Guess guess = Guess.of(cursor, labelled.orElse(null));
            boolean whole = file.header() == null || isWhole(file, file.header(), cursor.labels());
            lines.add("File %d seems to be %s:".formatted(file.place(), guess.description(labelled.isPresent())));
            lines.add("  u9400 image get %s %d file%d.%s%s%s"
                    .formatted(
                            Shell.word(path),
                            file.place(),
                            file.place(),
                            guess.suffix(),
                            guess.options(labelled.isPresent(), contents.ascii() ? CodePage.ASCII : CodePage.EBCDIC),
                            whole && !guess.flawed() && damage.lines().isEmpty() ? "" : " --salvage"));
        }
        if (files.size() > MOST_GUESSES) {
            lines.add("No guess is made for the other %d files.".formatted(files.size() - MOST_GUESSES));
        }
        reel.rewind();
        return lines;
    }

    private static boolean isWhole(TapeFile file, TapeLabels header, Optional<TapeLabels> trailer) {
        return (header.volumeSequence() <= 1 || file.place() > 1)
                && trailer.filter(labels -> labels.kind() == TapeLabels.Kind.EOF && labels.counts(file.blocks()))
                        .isPresent();
    }

    private boolean isOurs() {
        reel.rewind();
        reel.read(damage -> {});
        boolean ours = reel.read(damage -> {}) instanceof Block header && TapeLabels.isOurs(header.data());
        reel.rewind();
        return ours;
    }

    private Row row(TapeFile file) {
        Optional<TapeLabels> header = Optional.ofNullable(file.header());
        Optional<RecordLayout> layout = header.map(TapeLabels::layout);
        // A spanned file's layout has room for its longest record in a block, whatever its label says.
        boolean spanned = header.filter(labels -> labels.format().endsWith("S")).isPresent();
        List<String> reelNotes = new ArrayList<>();
        header.ifPresent(labels -> reelNotes.add(String.valueOf(labels.volumeSequence())));
        if (file.continued()) {
            reelNotes.add("continued");
        }
        if (!contents.beyond().isEmpty()
                && file.place() >= contents.beyond().get(0).place()) {
            reelNotes.add("beyond the end");
        }
        return Row.of(
                file.place(),
                header.map(TapeLabels::name).filter(StringUtils::isNotEmpty).orElse(null),
                header.map(TapeLabels::format).filter(StringUtils::isNotEmpty).orElse(null),
                layout.map(RecordLayout::recordSize).orElse(null),
                layout.filter(known -> !spanned || known.formatTitle().endsWith("B"))
                        .map(RecordLayout::blockSize)
                        .orElse(file.longestBlock()),
                file.blocks(),
                file.bytes(),
                header.map(TapeLabels::created).orElse(null),
                header.map(TapeLabels::expires).orElse(null),
                reelNotes.isEmpty() ? null : String.join(", ", reelNotes));
    }
}
