package univac.console.cobol.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;

/**
 * The labels under which SYSRES keeps programs' files. The first file to want a label gets the start of its name, by which
 * decks know it. A lasting site notes whose each label is, so that a later program's file of a like name gets another.
 */
final class SiteLabels {
    private static final String FILE = "cobol-labels.txt";

    private final Optional<Path> notes;
    private final Map<String, String> labelsByName = new HashMap<>();
    private final List<String> newLines = new ArrayList<>();

    SiteLabels(Optional<Path> site) {
        notes = site.map(folder -> folder.resolve(FILE));
        try {
            for (String line :
                    notes.filter(Files::exists).isPresent() ? Files.readAllLines(notes.get()) : List.<String>of()) {
                labelsByName.put(StringUtils.substringAfter(line, ' '), StringUtils.substringBefore(line, ' '));
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** An input chooses first, since a file from before such notes were kept has the short label. */
    void label(List<DataSet> sets) {
        sets.stream()
                .sorted(Comparator.comparing(set -> !set.needsData()))
                .forEach(set -> set.label(labelsByName.computeIfAbsent(set.assigned(), this::newLabel)));
    }

    /** The site must be open, and so locked. */
    void save() throws IOException {
        if (notes.isPresent() && !newLines.isEmpty()) {
            Files.write(notes.get(), newLines, UTF_8, CREATE, APPEND);
        }
    }

    private String newLabel(String name) {
        String stem = StringUtils.defaultIfEmpty(LfdNames.shortened(name), "FILE");
        String label = stem;
        for (int number = 2; labelsByName.containsValue(label); number++) {
            label = stem + "." + number;
        }
        newLines.add(label + " " + name);
        return label;
    }
}
