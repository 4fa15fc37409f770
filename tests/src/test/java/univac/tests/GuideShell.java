package univac.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import univac.console.Main;

/** As much of a shell as the guides use. It runs u9400 within the test's process, since Java is slow to start. */
final class GuideShell {
    private static final Pattern LINE = Pattern.compile("(?:printf '(?<input>[^']*)' \\|? ?)?(?<command>.*)");

    /** A word that names a file or a folder. The process has no current folder of its own to find it in. */
    private static final Pattern FILE_NAME =
            Pattern.compile("(?<= )(?:[a-z]\\S*[./]\\S+|(?<=--(?:site|out|files) )\\S+)|(?<==)[a-z]+\\.txt");

    private Path folder;

    GuideShell(Path folder) {
        this.folder = folder;
    }

    void copy(Path source, String name) throws IOException {
        try (Stream<Path> tree = Files.walk(source)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(name).resolve(source.relativize(file));
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    /** Gives what the line prints on standard output and standard error, as a terminal would mix them. */
    String obey(String line, String typed) throws IOException {
        Matcher parts = LINE.matcher(line);
        if (!parts.matches()) {
            throw new IllegalArgumentException(line);
        }
        String input = parts.group("input") == null
                ? placed(typed)
                : parts.group("input").replace("\\n", "\n");
        String[] words = parts.group("command").split(" ", -1);
        switch (words[0]) {
            case "cat" -> {
                return Files.readString(folder.resolve(words[1]));
            }
            case "u9400", "./u9400" -> {
                return u9400(parts.group("command"), input);
            }
            case "cd" -> folder = folder.resolve(words[1]);
            case "cp" -> copy(folder.resolve(words[words.length - 2]), words[words.length - 1]);
            case ">" -> Files.writeString(folder.resolve(words[1]), input);
            default -> throw new IllegalArgumentException("the guides' shell cannot do " + line);
        }
        return "";
    }

    private String u9400(String command, String input) {
        String prefix = folder + File.separator;
        String[] words = Stream.of(FILE_NAME.matcher(command).replaceAll("@$0").split(" "))
                .skip(1)
                .map(word -> word.replace("@", prefix))
                .toArray(String[]::new);
        ByteArrayOutputStream screen = new ByteArrayOutputStream();
        Main.execute(new ByteArrayInputStream(input.getBytes(UTF_8)), screen, screen, words);
        return screen.toString(UTF_8).replace(prefix, "").replace("\f", "");
    }

    private String placed(String typed) {
        return FILE_NAME.matcher(typed).replaceAll(Matcher.quoteReplacement(folder + File.separator) + "$0");
    }
}
