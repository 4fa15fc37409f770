package univac.console.operator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import univac.console.process.Background;
import univac.os3.supervisor.Controls;
import univac.os3.supervisor.Event;

/** What the Tab key offers: commands and the ids of questions, then whatever the command takes. */
record TabKey(Commands commands, Controls controls) implements Completer {
    private static final long PATIENCE_MILLISECONDS = 500;

    /** A job that is typing holds the machine and waits for the terminal, so this must not wait long for the machine. */
    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        Optional<Verb> verb = line.wordIndex() == 0
                ? Optional.empty()
                : commands.find(line.words().get(0));
        Supplier<List<String>> choices =
                line.wordIndex() == 0 ? this::openIds : verb.map(Verb::choices).orElse(List::of);
        Background.supply(choices)
                .completeOnTimeout(List.of(), PATIENCE_MILLISECONDS, TimeUnit.MILLISECONDS)
                .exceptionally(refused -> List.of())
                .join()
                .forEach(word -> candidates.add(new Candidate(word)));
        if (line.wordIndex() == 0) {
            commands.all().forEach(known -> candidates.add(new Candidate(known.name())));
        } else if (verb.filter(Verb::takesFiles).isPresent()) {
            candidates.addAll(files(line.word()));
        }
    }

    private List<String> openIds() {
        return controls.status().requests().stream().map(Event.Message::id).toList();
    }

    private static List<Candidate> files(String typed) {
        String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
        try (Stream<Path> entries = Files.list(Path.of(folder))) {
            return entries.filter(entry -> !String.valueOf(entry.getFileName()).startsWith("."))
                    .map(entry -> {
                        boolean isFile = !Files.isDirectory(entry);
                        String name = entry.getFileName() + (isFile ? "" : "/");
                        return new Candidate(folder + name, name, null, null, null, null, isFile);
                    })
                    .toList();
        } catch (IOException | UncheckedIOException | InvalidPathException noSuchFolder) {
            return List.of();
        }
    }
}
