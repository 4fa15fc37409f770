package univac.console.small;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import univac.console.process.Keyboard;
import univac.disks.MediaException;
import univac.os3.debug.BadCommand;
import univac.os3.debug.Debugger;
import univac.system.host.HostFaults;
import univac.u9300.cards.Deck;
import univac.u9300.machine.Computer;
import univac.u9300.machine.Key;
import univac.u9300.units.CardReader;

/** What a person can do at a terminal while the machine is stopped: press keys, handle cards, and use the debugger. */
final class HaltPrompt {
    private static final String QUIT = "quit";
    private static final Map<String, String> INITIALS =
            Map.of("s", "start", "l", "load", "c", "clear", "q", QUIT, "?", "help");

    /** The debugger's commands that let a program run on. At a halt they press START too. */
    private static final Pattern RESUMING = Pattern.compile("(?i)(?:.*;)?\\s*(?:STEP|NEXT|CONTINUE|EXIT)\\b[^;]*");

    private static final String HELP = """
            START (S)         goes on after the halt
            LOAD (L)          reads the next card to address 0 and starts it; storage is kept
            CLEAR (C)         resets the machine, so that START does the instruction at 0016
            REPLY=HH          stores a byte at 0004, where a program looks for its answer
            ALTER=ADDRESS:HH  stores a byte anywhere
            REQUEST           presses the operator request key
            CARDS FILE        puts a deck behind the cards in the reader's hopper
            BLANKS            puts two blank cards there, for a program that reads ahead
            EMPTY             takes all the cards out of that hopper
            QUIT (Q)          ends the run
            The debugger's commands work here too, such as SHOW, SHOW 0400,32, LIST, BREAK 0420 and STEP.""";

    private final Keyboard keyboard;
    private final PrintWriter screen;
    private final Computer computer;
    private final Debugger debugger;

    HaltPrompt(Keyboard keyboard, PrintWriter screen, Computer computer, Debugger debugger) {
        this.keyboard = keyboard;
        this.screen = screen;
        this.computer = computer;
        this.debugger = debugger;
    }

    /**
     * Takes commands until one names a key, or gives nothing to end the run.
     *
     * @param usual what Enter alone does
     */
    Optional<Key> nextKey(Optional<Key> usual) {
        String fallback = usual.map(Key::toString).orElse("QUIT");
        while (true) {
            String line = read("START, LOAD, CLEAR, QUIT or HELP [" + fallback + "]> ", fallback);
            if (line.equalsIgnoreCase(QUIT)) {
                return Optional.empty();
            }
            Optional<Key> key = Key.parse(line);
            if (key.isPresent()) {
                return key;
            }
            if (obey(line) && RESUMING.matcher(line).matches() && !Strings.CI.contains(line, " DO ")) {
                return Optional.of(Key.Plain.START);
            }
        }
    }

    /** Takes commands while the debugger holds the program. Tells whether the run is to go on. */
    boolean debugWhile(BooleanSupplier held) {
        while (held.getAsBoolean()) {
            String line = read("debug [CONTINUE]> ", "CONTINUE");
            if (line.equalsIgnoreCase(QUIT)) {
                return false;
            }
            Optional<Key> key = Key.parse(line);
            if (key.isEmpty() || key.get() == Key.Plain.START) {
                obey(key.isEmpty() ? line : "CONTINUE");
            } else {
                computer.press(key.get()).ifPresent(screen::println);
            }
        }
        return true;
    }

    private String read(String prompt, String fallback) {
        String line = keyboard.ask(prompt).map(String::strip).orElse(QUIT);
        return line.isEmpty() ? fallback : INITIALS.getOrDefault(line.toLowerCase(Locale.ROOT), line);
    }

    /** Tells whether the command was good. */
    private boolean obey(String line) {
        CardReader reader = computer.units().reader();
        try {
            if (line.equalsIgnoreCase("help")) {
                HELP.lines().forEach(screen::println);
            } else if (line.equalsIgnoreCase("blanks")) {
                reader.load(Deck.TRAILING_BLANKS);
            } else if (line.equalsIgnoreCase("empty")) {
                reader.emptyHopper();
            } else if (Strings.CI.startsWith(line, "cards ")) {
                reader.load(
                        Deck.read(Path.of(StringUtils.substringAfter(line, " ").strip()), screen::println));
                screen.println("The hopper has " + reader.cardsInHopper() + " cards.");
            } else if (line.equalsIgnoreCase("detach")) {
                debugger.obey("CLEAR ALL; TRACE OFF; CONTINUE");
            } else {
                debugger.obey(line).forEach(screen::println);
            }
            return true;
        } catch (BadCommand wrong) {
            screen.println(wrong.getMessage() + "; HELP LISTS WHAT CAN BE TYPED");
        } catch (MediaException | InvalidPathException unfit) {
            screen.println(unfit.getMessage());
        } catch (IOException unreadable) {
            screen.println(HostFaults.describe(unreadable));
        }
        return false;
    }
}
