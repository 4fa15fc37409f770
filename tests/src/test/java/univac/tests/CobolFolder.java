package univac.tests;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** A folder in which the cobol command is used. An @ in an argument stands for the folder, which the console then omits. */
record CobolFolder(Path root) {
    /** A program in card layout, from its SELECT entries, its FILE SECTION, its other data and its statements. */
    static String program(String selects, String files, String data, String statements) {
        return """
                IDENTIFICATION DIVISION. PROGRAM-ID. P.
                ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
                %s
                DATA DIVISION. FILE SECTION.
                %s
                WORKING-STORAGE SECTION. 01 DONE PIC X.
                %s
                PROCEDURE DIVISION.
                %s
                """.formatted(selects, files, data, statements).indent(7);
    }

    CobolFolder with(String name, String text) {
        try {
            Files.createDirectories(root.resolve(name).getParent());
            Run.write(root.resolve(name), text);
            return this;
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    String read(String name) {
        try {
            return Files.readString(root.resolve(name));
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    Run cobol(String arguments) {
        return piped("", arguments);
    }

    Run piped(String input, String arguments) {
        return command(input, ("cobol " + arguments).split(" "));
    }

    Run command(String input, String... words) {
        String prefix = root + File.separator;
        Run run = Run.piped(
                input, Stream.of(words).map(word -> word.replace("@", prefix)).toArray());
        String console = run.console().replace(prefix, "").replace(root.toString(), ".");
        return new Run(run.status(), run.output(), console, run.filed());
    }

    /** What {@code run} prints for the deck that these arguments show. */
    Run runShownDeck(String arguments) {
        return Run.deck(root, cobol(arguments + " --show-deck").endedWith(0).output());
    }
}
