package univac.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The image command, on files in a folder. */
record Images(Path folder) {
    static final String TEXT =
            IntStream.range(0, 300).mapToObj(line -> "LINE " + line + "\n").collect(Collectors.joining());

    /** Does an image command. A word with a suffix, such as .aws, names a file in the folder. */
    Run run(String command) {
        return Run.command(Stream.of(("image " + command).split(" "))
                .map(word -> word.matches(".*\\.([a-z]{3}|8410|jsonl|xlsx|cckd|gz|bz2|h16|h80)")
                        ? folder.resolve(word)
                        : word)
                .toArray());
    }

    /** Does a command that must succeed, and gives its output with the blanks squeezed. */
    List<String> ok(String command) {
        return run(command)
                .endedWith(0)
                .output()
                .lines()
                .map(StringUtils::normalizeSpace)
                .toList();
    }

    /** Makes an image with the serial VOL001 that holds {@link #TEXT}, in.txt, as the file DATA. */
    Path withData(String image, String type) {
        Run.write(folder.resolve("in.txt"), TEXT);
        ok("create " + image + " --serial VOL001 --type " + type);
        ok("put " + image + " DATA in.txt --record 80 --date 1975-06-02 --block " + (type.equals("8410") ? 160 : 800));
        return folder.resolve(image);
    }

    /** A file of an image, as text. */
    String get(String imageAndName) throws IOException {
        ok("get " + imageAndName + " out.txt");
        return Files.readString(folder.resolve("out.txt"));
    }
}
