package univac.console.cobol.files;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import univac.console.site.Mount;

/**
 * All that the command has been given for a program's files.
 *
 * @param folder that of {@code --files}
 * @param decks those of {@code --cards}
 * @param standardInput reads it to its end, for a file that is assigned to the keyboard
 * @param jobData the DD statements of an IBM job, by name
 * @param sourceFolder where the main program lies
 * @param site the folder of a lasting one
 * @param outputIsFiled whether there is {@code --out}
 */
public record Supplies(
        List<HostAssignment> assignments,
        Optional<Path> folder,
        List<DataDeck> decks,
        Supplier<DataDeck> standardInput,
        List<Mount> mounts,
        Map<String, JobData> jobData,
        Path sourceFolder,
        Optional<Path> site,
        boolean outputIsFiled) {
    /** The same without the host's files, for a program whose errors may have hidden the files that they are for. */
    public Supplies withoutHostFiles() {
        return new Supplies(
                List.of(),
                Optional.empty(),
                List.of(),
                () -> DataDeck.EMPTY,
                mounts,
                Map.of(),
                sourceFolder,
                site,
                outputIsFiled);
    }
}
