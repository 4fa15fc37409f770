package univac.console.cobol.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import univac.cobol.FileUse;
import univac.cobol.FileUse.Trait;
import univac.cobol.data.Assignment.Device;
import univac.console.cobol.files.Location.Unit;
import univac.console.cobol.source.Folders;
import univac.console.process.CommandFailure;
import univac.disks.Medium;
import univac.disks.TapeFormat;
import univac.disks.TapeImage;

/** Where each of a program's files lies. Output never goes to a mounted volume, which may be someone's only copy. */
public final class FilePlan {
    private static final Set<String> SCREEN_NAMES = Set.of("PRINTER", "TERMINAL", "/DEV/STDOUT", "CON", "CON:", "LPT1");
    private static final Set<String> KEYBOARD_NAMES = Set.of("KEYBOARD", "/DEV/STDIN");

    /** The DD statement that ACCEPT reads. */
    private static final String SYSTEM_INPUT = "SYSIN";

    private final Supplies supplies;
    private final List<String> notes = new ArrayList<>();
    private final List<DataSet> sets = new ArrayList<>();
    private final Map<String, JobData> unusedJobData;
    private final HostNames hostNames;
    private final CardSupply cards;
    private final LfdNames lfdNames;
    private final SiteLabels labels;

    /** Plans the files of a program, which may also have an ACCEPT that would read cards. */
    public FilePlan(List<FileUse> uses, boolean accepts, Supplies supplies) {
        this.supplies = supplies;
        unusedJobData = new LinkedHashMap<>(supplies.jobData());
        hostNames = new HostNames(uses, supplies, notes::add);
        cards = new CardSupply(accepts, notes::add);
        uses.forEach(this::enter);
        List<DataSet> named = List.copyOf(sets);
        sets.clear();
        named.forEach(this::locate);
        sets.forEach(this::checkHostFile);
        dealCards(accepts);
        sets.forEach(this::explain);
        noteUnusedJobData();
        lfdNames = new LfdNames(dataSets(), supplies.outputIsFiled() ? Set.of() : Set.of("PRNTR", "SYSLST"));
        labels = new SiteLabels(supplies.site());
        labels.label(
                sets.stream().filter(set -> set.location() == Unit.SYSTEM_PACK).toList());
        requireDistinctOnMountedPack();
    }

    /** Those that get an LFD name, in the order of their SELECTs. */
    public List<DataSet> dataSets() {
        return sets.stream().filter(set -> set.location() != Unit.NOWHERE).toList();
    }

    /** The cards for the reader. */
    public DataDeck hopper() {
        return cards.hopper();
    }

    /** Whether ACCEPT reads the standard input. */
    public boolean acceptsTypedLines() {
        return !cards.servesAccept();
    }

    /** The warnings and notes for the user, as whole lines. */
    public List<String> notes() {
        return notes;
    }

    /** The compiler's options for the files of one source whose ASSIGN clauses would not lead to their own LFDs. */
    public List<String> lfdOptions(List<FileUse> source) {
        List<String> options = new ArrayList<>();
        for (FileUse use : source) {
            // The compiler gives the options for one name to its files in turn, so they all need one or none does.
            if (source.stream().anyMatch(other -> other.name().equals(use.name()) && needsOption(other))) {
                dataSetOf(use).ifPresent(set -> options.add("LFD=(%s,%s)".formatted(use.name(), set.lfd())));
            }
        }
        return options;
    }

    SiteLabels labels() {
        return labels;
    }

    private void requireDistinctOnMountedPack() {
        Map<String, DataSet> byLabel = new HashMap<>();
        for (DataSet set : sets) {
            DataSet other = set.location() == Unit.MOUNTED_PACK ? byLabel.put(set.label(), set) : null;
            if (other != null) {
                throw new CommandFailure(
                        "%s and %s would both be the file %s of a mounted pack; give one of them with --assign"
                                .formatted(other.name(), set.name(), set.label()));
            }
        }
    }

    private boolean needsOption(FileUse use) {
        return use.is(Trait.NAMED_BY_ITEM)
                ? hostNames.assignedTo(use).isPresent()
                : dataSetOf(use)
                        .filter(set -> !lfdNames.finds(use.assigned(), set))
                        .isPresent();
    }

    private Optional<DataSet> dataSetOf(FileUse use) {
        return dataSets().stream().filter(set -> set.uses().contains(use)).findFirst();
    }

    private void enter(FileUse use) {
        Optional<Location.Host> host = hostNames.assignedTo(use);
        if (!use.is(Trait.NAMED_BY_ITEM)) {
            enter(new DataSet(use, use.assigned(), use.literals().stream().findFirst()), host);
        } else if (host.isPresent() || use.literals().isEmpty()) {
            enter(new DataSet(use, use.name(), Optional.empty()), host);
        } else {
            use.literals()
                    .forEach(name -> enter(new DataSet(use, name.toUpperCase(Locale.ROOT), Optional.of(name)), host));
        }
    }

    /** SELECTs that give one name share a file, unless {@code --assign} gives them one each. */
    private void enter(DataSet set, Optional<Location.Host> host) {
        DataSet same = sets.stream()
                .filter(other -> other.assigned().equals(set.assigned()) && isSpeltAlike(other, set))
                .filter(other -> host.isEmpty() || other.location() == Unit.NOWHERE)
                .findFirst()
                .orElse(set);
        if (same.equals(set)) {
            sets.add(set);
        } else {
            same.absorb(set);
        }
        host.ifPresent(same::locate);
    }

    private static boolean isSpeltAlike(DataSet one, DataSet other) {
        return one.literal().isEmpty()
                || other.literal().isEmpty()
                || one.literal().equals(other.literal());
    }

    private void locate(DataSet set) {
        Optional<JobData> definition = takeJobData(set);
        if (set.location() == Unit.NOWHERE) {
            set.locate(definition
                    .flatMap(data -> locationOf(set, data))
                    .or(() -> terminalOf(set))
                    .or(() -> hostNames.find(set))
                    .orElseGet(() -> usualLocation(set)));
        }
        if (!(set.location() instanceof Location.Host host)) {
            sets.add(set);
        } else if (!joinsAnother(set, host)) {
            addHostFile(set, host);
        }
        if (definition.orElse(null) instanceof JobData.Elsewhere elsewhere
                && !elsewhere.dataSet().isEmpty()
                && set.location() instanceof Unit) {
            notes.add("u9400: note: passed over: the data set %s, for %s".formatted(elsewhere.dataSet(), set.name()));
        }
    }

    /** Compilers for small computers have names for the standard streams. */
    private Optional<Location> terminalOf(DataSet set) {
        if (KEYBOARD_NAMES.contains(set.assigned()) && set.is(Trait.READ) && !set.isWritten()) {
            return Optional.of(
                    supplies.decks().isEmpty()
                            ? cards.ownCopy(supplies.standardInput().get())
                            : Unit.READER);
        }
        return (SCREEN_NAMES.contains(set.assigned()) && !set.usesOldRecords())
                ? Optional.of(Unit.PRINTER)
                : Optional.empty();
    }

    private Optional<JobData> takeJobData(DataSet set) {
        Optional<String> name = set.uses().stream()
                .flatMap(HostNames::externalNames)
                .flatMap(external -> supplies.jobData().keySet().stream().filter(external::equalsIgnoreCase))
                .findFirst();
        name.ifPresent(unusedJobData::remove);
        return name.map(supplies.jobData()::get);
    }

    private Optional<Location> locationOf(DataSet set, JobData data) {
        if (data instanceof JobData.Cards given && supplies.decks().isEmpty()) {
            DataDeck deck = new DataDeck("the data for " + set.name(), given.lines());
            return Optional.of(set.isKeyed() ? new Location.LoadedLines(deck) : cards.ownCopy(deck));
        }
        if (data instanceof JobData.Dummy) {
            return Optional.of(set.usesOldRecords() ? new Location.LoadedLines(DataDeck.EMPTY) : Unit.WORK_FILE);
        }
        return data instanceof JobData.Printer ? Optional.of(Unit.PRINTER) : Optional.empty();
    }

    /** Names that lead to one host file are one file, if it is written. */
    private boolean joinsAnother(DataSet set, Location.Host host) {
        for (DataSet other : sets) {
            if (other.location() instanceof Location.Host theirs
                    && Folders.isSame(theirs.file(), host.file())
                    && Files.isRegularFile(host.file()) == Files.exists(host.file())
                    && (other.isWritten() || set.isWritten())) {
                if (other.is(Trait.CREATED) && set.is(Trait.CREATED)) {
                    throw new CommandFailure("%s and %s would both be written to %s; give each its own file"
                            .formatted(other.name(), set.name(), host.file()));
                }
                other.absorb(set);
                return true;
            }
        }
        return false;
    }

    /** Readers of one host file each get a copy, since their records may differ. */
    private void addHostFile(DataSet set, Location.Host host) {
        if (set.isWritten() || set.is(Trait.NAMED_BY_ITEM)) {
            sets.add(set);
            return;
        }
        for (FileUse use : set.uses()) {
            DataSet copy = new DataSet(use, set.assigned(), set.literal());
            copy.locate(host);
            sets.add(copy);
        }
    }

    private void checkHostFile(DataSet set) {
        if (!(set.location() instanceof Location.Host host)) {
            return;
        }
        if (Files.isDirectory(host.file())) {
            throw new CommandFailure("%s, for %s: a folder, not a file".formatted(host.file(), set.name()));
        }
        // A disc does not record the motion of the paper.
        if (set.is(Trait.PRINTED) && !set.usesOldRecords() && !host.binary()) {
            set.locate(new Location.PrintedTo(host.file()));
        } else if (set.needsData() && !Files.exists(host.file())) {
            String lack = "%s, for %s: there is no such file".formatted(host.file(), set.name());
            if (hostNames.assignedTo(set.first()).isPresent() && !set.is(Trait.HAS_STATUS)) {
                throw new CommandFailure(lack);
            }
            notes.add("u9400: warning: " + lack + "; put it there, or give --assign " + set.name() + "=FILE");
        }
    }

    private Location usualLocation(DataSet set) {
        Device device = set.device();
        boolean written = set.isWritten();
        boolean onVolume = set.isKeyed() || device == Device.TAPE || device == Device.DISC;
        boolean anywhere = device == Device.ANY && !onVolume;
        if (set.is(Trait.NAMED_BY_ITEM) && set.literal().isEmpty()) {
            return Unit.NOWHERE;
        }
        if (device == Device.PRINTER || (anywhere && written && !set.is(Trait.READ))) {
            return Unit.PRINTER;
        }
        if (device == Device.PUNCH) {
            return Unit.PUNCH;
        }
        if (!written
                && !supplies.mounts().isEmpty()
                && (onVolume || (anywhere && supplies.decks().isEmpty()))) {
            boolean tape = onVolume
                    ? device == Device.TAPE
                    : isReel(supplies.mounts().get(0).file());
            return tape ? Unit.MOUNTED_REEL : Unit.MOUNTED_PACK;
        }
        if (device == Device.READER || (!written && !set.isKeyed())) {
            return Unit.READER;
        }
        return device == Device.TAPE ? Unit.BLANK_REEL : Unit.SYSTEM_PACK;
    }

    /** The name of an archive does not tell what it holds. */
    private static boolean isReel(Path image) {
        return TapeFormat.ofName(image).isPresent() || Medium.kindIn(image).equals(Optional.of(TapeImage.class));
    }

    private void dealCards(boolean accepts) {
        List<DataSet> files = sets.stream()
                .filter(set -> set.location() == Unit.READER && set.is(Trait.READ))
                .toList();
        List<DataSet> lacking = cards.deal(files, supplies.decks());
        if (supplies.decks().isEmpty() && unusedJobData.get(SYSTEM_INPUT) instanceof JobData.Cards given) {
            // DOS gives its cards no name, so they are for the one card file if nothing would ACCEPT them.
            List<DataSet> taker = files.size() == 1 && !accepts ? files : List.of();
            if (accepts || !taker.isEmpty()) {
                cards.deal(taker, List.of(new DataDeck(SYSTEM_INPUT, given.lines())));
                unusedJobData.remove(SYSTEM_INPUT);
                lacking = taker.isEmpty() ? files : List.of();
            }
        }
        lacking.forEach(this::leaveWithoutCards);
    }

    private void leaveWithoutCards(DataSet set) {
        if (set.is(Trait.LINE_SEQUENTIAL) || (cards.servesAccept() && !set.needsData())) {
            set.locate(Unit.WORK_FILE);
            return;
        }
        if (set.needsData()) {
            notes.add(
                    "u9400: warning: %s is on the card reader, and --cards has put none there; give --cards FILE, or %s"
                            .formatted(set.name(), hostOptions(set)));
        }
        if (cards.servesAccept()) {
            set.locate(new Location.LoadedLines(DataDeck.EMPTY));
        }
    }

    private void explain(DataSet set) {
        boolean temporary =
                set.location() == Unit.SYSTEM_PACK && supplies.site().isEmpty();
        if (set.location() == Unit.NOWHERE && (set.usesOldRecords() || set.isWritten())) {
            notes.add(
                    "u9400: warning: the program makes up the name of %s as it runs; --assign %<s=FILE gives it a file"
                            .formatted(set.name()));
        } else if ((temporary || set.location() == Unit.WORK_FILE) && set.needsData()) {
            notes.add("u9400: warning: %s has no data; give %s".formatted(set.name(), hostOptions(set)));
        } else if (temporary && !set.is(Trait.READ)) {
            notes.add("u9400: warning: %s will be written and not kept; to keep it, give %s"
                    .formatted(set.name(), hostOptions(set)));
        } else if (set.location() == Unit.PRINTER
                && set.device() == Device.ANY
                && supplies.folder().isPresent()
                && supplies.jobData().isEmpty()
                && !SCREEN_NAMES.contains(set.assigned())) {
            notes.add("u9400: warning: %s goes to the printer, and not to the folder of --files; to file it, give %s"
                    .formatted(set.name(), hostOptions(set)));
        }
    }

    private static String hostOptions(DataSet set) {
        return "--assign " + set.name() + "=FILE"
                + set.literal()
                        .map(name -> ", or --files DIR for the folder of " + name)
                        .orElse("");
    }

    private void noteUnusedJobData() {
        unusedJobData.forEach((name, data) -> {
            if (data instanceof JobData.Elsewhere
                    || (data instanceof JobData.Cards given && !given.lines().isEmpty())) {
                notes.add("u9400: note: passed over: the DD statement " + name + ", which the program does not use");
            }
        });
    }
}
