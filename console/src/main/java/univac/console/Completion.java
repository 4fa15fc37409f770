package univac.console;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jline.reader.Candidate;
import org.jline.reader.Completer;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import univac.os3.supervisor.Controls;
import univac.os3.supervisor.Event;

/** What the Tab key offers: commands and the ids of questions, then whatever the command takes. */
record Completion(Commands commands, Controls controls) implements Completer {
    @Override
    public void complete(LineReader reader, ParsedLine line, List<Candidate> candidates) {
        if (line.wordIndex() == 0) {
            Stream.concat(
                            controls.status().requests().stream().map(Event.Message::id),
                            commands.all().stream().map(Verb::name))
                    .forEach(word -> candidates.add(new Candidate(word)));
            return;
        }
        commands.find(line.words().get(0)).ifPresent(verb -> {
            verb.choices().get().forEach(word -> candidates.add(new Candidate(word)));
            if (verb.takesFiles()) {
                candidates.addAll(files(line.word()));
            }
        });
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
