package univac.console.process;

import java.io.Console;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What the launcher knows and Java cannot tell. Where it has not said, as on Windows, Java makes its best guess. */
public final class Launcher {
    /** From this release on, Java may have a console that is no terminal. */
    private static final int CONSOLE_NEEDS_ASKING = 22;

    private Launcher() {}

    /** The folder that has the examples. */
    public static Path home() {
        return Path.of(System.getProperty("u9400.home", "."));
    }

    public static boolean inputIsTerminal() {
        return isTerminal(System.getProperty("u9400.terminal"));
    }

    /** Whether a person reads standard error. Only the launcher can be sure of that. */
    public static boolean isWatched() {
        return Boolean.getBoolean("u9400.watched");
    }

    /** Whether standard output is a terminal, so far as the launcher has said. */
    public static boolean outputGoesToTerminal() {
        return Boolean.getBoolean("u9400.paper");
    }

    public static boolean errorsGoToTerminal() {
        return isTerminal(System.getProperty("u9400.screen"));
    }

    /** Java knows only whether standard input and standard output are both a terminal. */
    @SuppressWarnings("SystemConsoleNull") // the later releases are seen to as well
    private static boolean isTerminal(@Nullable String said) {
        if (said != null) {
            return Boolean.parseBoolean(said);
        }
        Console console = System.console();
        if (console == null || Runtime.version().feature() < CONSOLE_NEEDS_ASKING) {
            return console != null;
        }
        try {
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException unknown) {
            return false;
        }
    }
}
