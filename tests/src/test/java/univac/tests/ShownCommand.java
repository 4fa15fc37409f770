package univac.tests;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A command that a guide shows after a {@code $}, with the lines under it. Those are all that it prints, but that
 * {@code ...} stands for any lines, or for any text within a line. A line after {@code >} is typed at the console.
 */
record ShownCommand(String line, List<String> shown) {
    private static final Pattern COMMAND = Pattern.compile("(?m)^    \\$ (.*)\n((?:\n*    (?!\\$ ).*\n)*)");

    static List<ShownCommand> in(String page) {
        return COMMAND.matcher(page)
                .results()
                .map(match -> new ShownCommand(
                        match.group(1),
                        match.group(2).replaceAll("(?m)^    ", "").lines().toList()))
                .toList();
    }

    String typed() {
        return shown.stream()
                .filter(text -> text.startsWith("> "))
                .map(text -> text.substring(2) + "\n")
                .collect(Collectors.joining());
    }

    Pattern output() {
        return Pattern.compile(shown.stream().map(ShownCommand::pattern).collect(Collectors.joining()));
    }

    private static String pattern(String text) {
        if (text.equals("...")) {
            return "(?s:.*\n)?";
        }
        return Stream.of(text.split(" ?\\.\\.\\. ?", -1))
                .map(Pattern::quote)
                .collect(Collectors.joining(".*", "", "\n"));
    }
}
