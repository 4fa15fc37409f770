package univac.os3.spool;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.LongPredicate;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.devices.CardPunch;
import univac.devices.Form;
import univac.devices.LinePrinter;
import univac.devices.Paper;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;

/** The output of one job, in a folder of its own. Each LFD name has one file, to which every step adds. */
public final class Spool implements AutoCloseable {
    /** A job may have any number of files, but the host lets a process open few. */
    private static final int MOST_OPEN = 100;

    /** A card with one of these codes cannot be a line of text. */
    private static final String LINE_BREAKS = "\n\r";

    private final Path folder;
    private final PageLimit limit;
    private final TextFile log;
    private final TextFile console;
    private final List<Path> printed = new ArrayList<>();
    private final List<Path> punched = new ArrayList<>();
    private final Map<String, TextPaper> papers = new LinkedHashMap<>();
    private final Map<String, Loaded> printers = new HashMap<>();
    private final Map<String, TextFile> stackers = new LinkedHashMap<>();
    private final Map<Path, Integer> copies = new HashMap<>();
    private final Map<Path, QueuedFile> queued = new LinkedHashMap<>();
    private final List<TextFile> open = new ArrayList<>();
    private @Nullable HostNames names;
    private int spoiltCards;
    private BiConsumer<String, String> watcher = (file, text) -> {};

    private record Loaded(LinePrinter printer, Form form) {}

    public Spool(Path folder, int pageLimit) {
        this.folder = folder;
        limit = new PageLimit(pageLimit);
        log = new TextFile(folder.resolve(SpoolFiles.LOG), path -> printed.add(0, path));
        console = new TextFile(folder.resolve(SpoolFiles.CONSOLE), path -> {});
    }

    /** Tells of each piece of text for a printer or punch file, with the file's name. */
    public void watch(BiConsumer<String, String> reader) {
        watcher = reader;
    }

    /** When the page limit is passed, this is asked with the limit whether to double it. */
    public void onOverrun(LongPredicate operator) {
        limit.onOverrun(operator);
    }

    /** The pages of print, cards and log so far. */
    public long pages() {
        return limit.pagesUsed();
    }

    /** The printer of an LFD name. Other paper than it has now starts on a new page. */
    public LinePrinter printer(String lfd, Form form) {
        Loaded loaded = printers.get(lfd);
        if (loaded != null && loaded.form().equals(form)) {
            return loaded.printer();
        }
        if (loaded != null) {
            new Listing(loaded.printer(), limit).newPage();
        }
        TextPaper paper = papers.computeIfAbsent(lfd, this::newPaper);
        LinePrinter printer = LinePrinter.spooled(paper, form);
        printers.put(lfd, new Loaded(printer, form));
        return printer;
    }

    /** The printer of an LFD name, with whatever paper it has. */
    public LinePrinter printer(String lfd) {
        Loaded loaded = printers.get(lfd);
        return loaded == null ? printer(lfd, Form.STANDARD) : loaded.printer();
    }

    /** The paper of an LFD name, for a printer of another kind than the 9400's. */
    @API(status = API.Status.INTERNAL)
    public Paper paper(String lfd) {
        return papers.computeIfAbsent(lfd, this::newPaper);
    }

    public void setCopies(String lfd, int count) {
        copies.put(folder.resolve(names().printer(lfd)), count);
    }

    /** Keeps a file for the operator. The watcher hears nothing more of one that is held. */
    @API(status = API.Status.INTERNAL)
    public void queue(String lfd, boolean cards, boolean held, boolean retained) {
        Path path = folder.resolve(cards ? names().punch(lfd) : names().printer(lfd));
        queued.put(path, new QueuedFile(lfd, path, cards, copies.getOrDefault(path, 1), held, retained));
    }

    /** Those that have been queued, and have something in them. */
    @API(status = API.Status.INTERNAL)
    public List<QueuedFile> queued() {
        return queued.values().stream()
                .filter(file -> (file.cards() ? punched : printed).contains(file.path()))
                .toList();
    }

    public Listing listing(String lfd) {
        return new Listing(printer(lfd), limit);
    }

    public CardPunch punch(String lfd) {
        TextFile stacker = stacker(lfd);
        return new CardPunch(card -> {
            limit.charge(1);
            spoiltCards += StringUtils.containsAny(card, LINE_BREAKS) ? 1 : 0;
            stacker.write(StringUtils.replaceChars(card, LINE_BREAKS, "  ") + "\n");
        });
    }

    /** How many punched cards had a line break, which was changed to a blank. */
    public int spoiltCards() {
        return spoiltCards;
    }

    public void log(String line) {
        limit.chargeLine(line);
        log.write(TextFile.printable(line) + "\n");
    }

    /** The text with a blank for each control character, so that it can do a terminal no harm. */
    public static String printable(String text) {
        return TextFile.printable(text);
    }

    /** Keeps a line of the console's roll, and gives it as it is typed. */
    public String console(String line) {
        String typed = TextFile.printable(line);
        console.write(typed + "\n");
        return typed;
    }

    /** The page limit holds only while a program runs, so that the supervisor can always say what happened. */
    public void enforceLimit(boolean enforcing) {
        limit.enforce(enforcing);
    }

    /** The log, then the printer files in the order that they were first written, each once for each copy. */
    public List<Path> printed() {
        return printed.stream()
                .flatMap(file -> Collections.nCopies(copies.getOrDefault(file, 1), file).stream())
                .toList();
    }

    public List<Path> punched() {
        return List.copyOf(punched);
    }

    public Path folder() {
        return folder;
    }

    /** Notes how far each printer and punch file has got. */
    public void save(StateWriter out) {
        out.each(papers.entrySet(), paper -> {
            out.text(paper.getKey()).number(printer(paper.getKey()).carriage());
            paper.getValue().save(out);
        });
        out.each(stackers.entrySet(), stacker -> stacker.getValue().save(out.text(stacker.getKey())));
    }

    /** Cuts the files of an earlier run, which are in the folder, back to where they were saved. */
    public void restore(StateReader in) {
        in.each(() -> {
            String lfd = in.text(HostNames::isLfd);
            printer(lfd).setCarriage(in.count());
            papers.computeIfAbsent(lfd, this::newPaper).restore(in);
        });
        in.each(() -> stacker(in.text(HostNames::isLfd)).restore(in));
    }

    @Override
    public void close() {
        papers.values().forEach(TextPaper::close);
        stackers.values().forEach(TextFile::close);
        console.close();
        log.close();
    }

    private TextFile stacker(String lfd) {
        return stackers.computeIfAbsent(lfd, name -> watched(names().punch(name), punched));
    }

    private TextPaper newPaper(String lfd) {
        return new TextPaper(watched(names().printer(lfd), printed), limit);
    }

    private TextFile watched(String name, List<Path> kind) {
        return new TextFile(folder.resolve(name), kind::add).watchedBy(text -> tell(name, text), this::makeRoomFor);
    }

    private void tell(String name, String text) {
        QueuedFile file = queued.isEmpty() ? null : queued.get(folder.resolve(name));
        if (file == null || !file.held()) {
            watcher.accept(name, text);
        }
    }

    private void makeRoomFor(TextFile file) {
        if (open.size() == MOST_OPEN) {
            open.forEach(TextFile::close);
            open.clear();
        }
        open.add(file);
    }

    /** The log's heading comes before any file is assigned. */
    private HostNames names() {
        if (names == null) {
            names = HostNames.of(folder);
        }
        return names;
    }
}
