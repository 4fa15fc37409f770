package univac.system.symbiont;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.devices.CardPunch;
import univac.devices.ChannelProgram;
import univac.devices.DeviceState;
import univac.devices.Form;
import univac.devices.LinePrinter;
import univac.devices.Paper;
import univac.os3.spool.Listing;
import univac.os3.spool.SpoolFiles;
import univac.os3.supervisor.Event;
import univac.os3.supervisor.Status;

/**
 * Prints and punches what jobs spool, while they run. The printer keeps to one file for as long as that has lines, and
 * starts each on a new page. Any thread may call it.
 */
public final class OutputWriter {

    /** How long the printer waits for more of a file before it turns to another. */
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    /** Where the output goes. */
    public interface Tray {
        /** The paper is at the top of a page, and what follows is this job's. */
        void begin(int number, String job);

        void punched(String card);

        /** Too much waits already, so no more of this job's output is taken. */
        void leftOut(String job);
    }

    private record Command(int code, String text) {}

    private record Card(int number, String text) {}

    private final Tray tray;
    private final LinePrinter printer;
    private final CardPunch punch;
    private final Pacer printing;
    private final Pacer punching;
    private final boolean listsAll;
    private final int mostWaiting;
    private final List<SpoolFile> files = new ArrayList<>();
    private final Deque<Card> cards = new ArrayDeque<>();
    private final Map<Integer, Boolean> listed = new HashMap<>();
    private final Set<Integer> dropped = new HashSet<>();

    /** The punch files that are being taken as they come, each as its job's number, a slash and its name. */
    private final Set<String> punchFiles = new HashSet<>();

    private @Nullable SpoolFile current;
    private LocalDateTime lastPrinted = LocalDateTime.MIN;
    private int waiting;

    /**
     * Makes a writer with nothing to print.
     *
     * @param listsAll whether a job's log and system listings are printed, unless {@link #list} says otherwise
     * @param mostWaiting the lines and cards that may wait, since a job can spool far faster than they come out
     */
    public OutputWriter(Paper paper, Tray tray, boolean listsAll, int mostWaiting) {
        this.mostWaiting = mostWaiting;
        this.tray = tray;
        this.listsAll = listsAll;
        printer = LinePrinter.spooled(paper, Form.STANDARD);
        punch = new CardPunch(tray::punched);
        printing = new Pacer(printer);
        punching = new Pacer(punch);
    }

    /**
     * Says whether a job's log and its file PRNTR, which has the system's listings, are printed. If not, they still are
     * when the job fails, and PRNTR is when the job has no other output.
     */
    public synchronized void list(int number, boolean wanted) {
        listed.put(number, wanted);
    }

    public synchronized void notice(Event event) {
        if (event instanceof Event.Spooled text && !dropped.contains(text.number())) {
            if (text.file().endsWith(SpoolFiles.CARDS)) {
                punchFiles.add(text.number() + "/" + text.file());
                text.text().lines().forEach(card -> cards.add(new Card(text.number(), card)));
            } else if (isListed(text.number()) || !text.file().equals(SpoolFiles.LISTINGS)) {
                open(text.number(), text.job(), text.file()).add(text.text());
            }
            dropIfFull(text.number(), text.job());
        } else if (event instanceof Event.Ended end) {
            finish(end);
        }
    }

    /** Forgets what waits to be printed and punched for a job. */
    public synchronized void discard(int number) {
        for (SpoolFile file : files) {
            if (file.number == number) {
                waiting -= file.commands.size();
                file.commands.clear();
            }
        }
        cards.removeIf(card -> card.number() == number);
    }

    /** Prints and punches as far as the machine's clock has come. */
    public synchronized void catchUp(Status machine) {
        printing.catchUp(machine, () -> printLine(machine.clock()));
        punching.catchUp(machine, this::punchCard);
    }

    public synchronized int linesWaiting() {
        return waiting;
    }

    public synchronized int cardsWaiting() {
        return cards.size();
    }

    public synchronized DeviceState printer() {
        return printer.state();
    }

    public synchronized DeviceState punch() {
        return punch.state();
    }

    private boolean isListed(int number) {
        return listed.getOrDefault(number, listsAll);
    }

    /** What was not printed as it came, such as a further copy or a file that was held, is read from the job's folder. */
    private void finish(Event.Ended end) {
        Set<String> streamed = new HashSet<>();
        for (SpoolFile file : files) {
            if (file.number == end.number()) {
                streamed.add(file.name);
                file.open = false;
            }
        }
        boolean all = isListed(end.number()) || end.report().failure().isPresent();
        boolean hasOther = !streamed.isEmpty() || !end.report().punched().isEmpty();
        List<Path> logLast = end.report().printed().stream()
                .sorted(Comparator.comparing(file -> file.endsWith(SpoolFiles.LOG)))
                .toList();
        for (Path file : logLast) {
            String name = String.valueOf(file.getFileName());
            boolean wanted = all || !(name.equals(SpoolFiles.LOG) || (name.equals(SpoolFiles.LISTINGS) && hasOther));
            if (!streamed.remove(name) && wanted && !dropped.contains(end.number())) {
                queue(end, file);
            }
        }
        for (Path file : end.report().punched()) {
            if (!punchFiles.remove(end.number() + "/" + file.getFileName()) && !dropped.contains(end.number())) {
                queueCards(end, file);
            }
        }
        listed.remove(end.number());
        dropped.remove(end.number());
    }

    private void queue(Event.Ended end, Path path) {
        SpoolFile file = open(end.number(), end.job(), path.toString());
        char[] buffer = new char[LinePrinter.POSITIONS];
        try (BufferedReader text = Files.newBufferedReader(path)) {
            for (int count = text.read(buffer);
                    count > 0 && !dropped.contains(end.number());
                    count = text.read(buffer)) {
                file.add(new String(buffer, 0, count));
                dropIfFull(end.number(), end.job());
            }
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        file.open = false;
    }

    private void queueCards(Event.Ended end, Path path) {
        try (Stream<String> lines = Files.lines(path)) {
            lines.takeWhile(card -> !dropped.contains(end.number())).forEach(card -> {
                cards.add(new Card(end.number(), card));
                dropIfFull(end.number(), end.job());
            });
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    private void dropIfFull(int number, String job) {
        if (waiting + cards.size() > mostWaiting && dropped.add(number)) {
            tray.leftOut(job);
        }
    }

    private SpoolFile open(int number, String job, String name) {
        for (SpoolFile file : files) {
            if (file.open && file.number == number && file.name.equals(name)) {
                return file;
            }
        }
        SpoolFile file = new SpoolFile(number, job, name);
        files.add(file);
        return file;
    }

    private boolean printLine(LocalDateTime now) {
        files.removeIf(file -> !file.open && file.commands.isEmpty());
        SpoolFile file = current;
        if (file == null || file.commands.isEmpty()) {
            boolean mayGoOn = file != null
                    && file.open
                    && Duration.between(lastPrinted, now).abs().compareTo(PATIENCE) < 0;
            Optional<SpoolFile> next =
                    files.stream().filter(other -> !other.commands.isEmpty()).findFirst();
            if (mayGoOn || next.isEmpty()) {
                return false;
            }
            file = next.get();
            current = file;
            new ChannelProgram().control(SpoolFile.NEW_PAGE).run(printer);
            tray.begin(file.number, file.job);
        }
        Command command = file.commands.remove();
        waiting--;
        lastPrinted = now;
        ChannelProgram program = new ChannelProgram();
        (command.text().isEmpty()
                        ? program.control(command.code())
                        : program.write(command.code(), Listing.encode(command.text())))
                .run(printer);
        return true;
    }

    private boolean punchCard() {
        if (cards.isEmpty()) {
            return false;
        }
        String text = cards.remove().text();
        new ChannelProgram()
                .write(CardPunch.PUNCH, Listing.encode(text.isEmpty() ? " " : text))
                .run(punch);
        return true;
    }

    /** A printer file's text, as the commands that print it. */
    private final class SpoolFile {
        static final int NEW_PAGE = LinePrinter.ADVANCE + LinePrinter.skip(LinePrinter.HOME);

        final int number;
        final String job;
        final String name;
        final Deque<Command> commands = new ArrayDeque<>();
        boolean open = true;

        private final StringBuilder line = new StringBuilder();

        SpoolFile(int number, String job, String name) {
            this.number = number;
            this.job = job;
            this.name = name;
        }

        void add(String text) {
            for (int at = 0; at < text.length(); at++) {
                char next = text.charAt(at);
                switch (next) {
                    case '\f' -> end(NEW_PAGE);
                    case '\r' -> end(line.isEmpty() ? LinePrinter.ADVANCE : LinePrinter.PRINT);
                    case '\n' -> end((line.isEmpty() ? LinePrinter.ADVANCE : LinePrinter.PRINT) + LinePrinter.space(1));
                    default -> line.append(next);
                }
            }
        }

        private void end(int code) {
            commands.add(new Command(code, line.toString()));
            line.setLength(0);
            waiting++;
        }
    }
}
