package univac.console.cobol.files;

import java.nio.file.Path;

/** Where the job puts a file. */
public sealed interface Location {
    /** The places that need nothing more said of them. */
    enum Unit implements Location {
        PRINTER,
        PUNCH,
        READER,
        MOUNTED_REEL,
        MOUNTED_PACK,
        BLANK_REEL,
        /** Under a label that a lasting site keeps. */
        SYSTEM_PACK,
        /** Disc space that goes with the job. It holds no file until the program makes one. */
        WORK_FILE,
        /** A file whose name the program makes up as it runs, and which gets no LFD. */
        NOWHERE
    }

    /** On a printer, whose text then goes to a host file. */
    record PrintedTo(Path file) implements Location {}

    /** In a work file, to which a step of the job copies the cards. */
    record CopiedCards(DataDeck deck) implements Location {}

    /** On a volume, to which lines that the job cannot carry as cards are copied before it. */
    record LoadedLines(DataDeck deck) implements Location {}

    /** On a volume, to which a host file is copied before the job, and from which it is copied back. */
    record Host(Path file, boolean binary) implements Location {}
}
