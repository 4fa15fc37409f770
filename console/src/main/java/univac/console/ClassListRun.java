package univac.console;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;

/** What the build runs to learn which classes the commonest commands load, so that they can be shared for a quick start. */
final class ClassListRun {
    private ClassListRun() {}

    /** The arguments are a folder of the build's for scratch files, and then the decks to run. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Files.createTempDirectory(Path.of(arguments[0]), "class-list");
        Path reel = folder.resolve("parts.aws");
        Path book = Files.writeString(
                folder.resolve("part.cpy"), "01 PART. 02 N PIC 9. 02 T PIC X(4). 02 P PIC S9 COMP-3.\n");
        Path rows = Files.writeString(folder.resolve("parts.csv"), "N,T,P\n1,BOLT,2\n");
        execute(ArrayUtils.insert(0, ArrayUtils.remove(arguments, 0), "run"));
        image("create", reel, "--serial", "PARTS");
        image("put", reel, "PARTS", rows, "--copybook", book);
        image("list", reel);
        image("get", reel, "PARTS", folder.resolve("copy.csv"), "--copybook", book);
    }

    private static void image(Object... words) {
        execute(Stream.concat(Stream.of("image"), Stream.of(words))
                .map(String::valueOf)
                .toArray(String[]::new));
    }

    private static void execute(String[] words) {
        if (Main.execute(System.out, System.err, words) != 0) {
            throw new IllegalStateException("u9400 " + String.join(" ", words) + " failed");
        }
    }
}
