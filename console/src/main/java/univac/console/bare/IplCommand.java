package univac.console.bare;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.lang3.Strings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import univac.codes.Ebcdic;
import univac.console.bare.BareMachine.Outcome;
import univac.console.cli.Replies;
import univac.console.output.SpoolPrinter;
import univac.console.process.CommandFailure;
import univac.console.process.ExitStatus;
import univac.console.process.Interrupt;
import univac.console.site.Configuration;
import univac.console.site.Mount;
import univac.console.small.CommonOptions;
import univac.console.small.SmallIpl;
import univac.console.small.SmallOptions;
import univac.cpu.Model;
import univac.cpu.Processor;
import univac.cpu.Storage;
import univac.devices.CardReader;
import univac.devices.Console;
import univac.devices.Device;
import univac.disks.CardDeck;
import univac.disks.DiscType;
import univac.disks.Image;
import univac.disks.Medium;
import univac.disks.TapeFormat;
import univac.disks.store.Host;
import univac.disks.store.MountMode;
import univac.os3.program.StepFailure;
import univac.os3.spool.Spool;
import univac.os3.supervisor.JobReport;
import univac.system.deck.DeckFiles;
import univac.system.host.DiscardedFolders;
import univac.system.host.KeptFolders;
import univac.system.host.SpoolFolders;
import univac.system.host.TemporaryFolder;
import univac.u9300.processor.SmallModel;

/** Boots the machine with no supervisor. */
@Command(
        name = "ipl",
        description =
                "Boots a self-loading deck, tape or pack with no supervisor. Assembler source is made into a deck first.",
        footer = {
            "%nUnits: 000 console, 001 reader, 002 printer, 003 punch, discs from 300, tapes from 400.",
            "On a 9200 or 9300: 1 reader, 2 punch, 3 printer, tapes from C0.",
            "Examples: u9400 ipl examples/bare-machine.asm",
            "          u9400 ipl examples/bare-machine.asm --save boot.aws",
            "          u9400 ipl --model 9300 examples/9300/interest.asm"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class IplCommand implements Callable<Integer> {
    private static final long USUAL_LIMIT = 1_000_000_000;

    @Spec
    private CommandSpec spec;

    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description =
                    "Source (.asm), a tape (.aws, .tap), a pack (.ckd), or a deck (.h80, .h16, or else 80-byte EBCDIC)."
                            + " A 9200 or 9300 takes several decks, of card images or of text.")
    private List<Path> files;

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            completionCandidates = Models.class,
            description = "9200, 9300, 9400 or 90/30 (the default).")
    private String modelTitle = Model.UNIVAC_9030.title();

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description =
                    "Writes the source's self-loading deck, tape or pack, by the name's ending, and runs nothing.")
    private @Nullable Path save;

    @Option(
            names = "--origin",
            paramLabel = "HEX",
            converter = BareCommand.AddressConverter.class,
            description = "Where the source's first byte is loaded (default 0, and 400 on a 9300).")
    private @Nullable Integer origin;

    @Option(names = "--cards", paramLabel = "FILE", description = "Puts cards in the hopper, behind the deck. Repeats.")
    private List<Path> cards = new ArrayList<>();

    @Option(
            names = "--mount",
            paramLabel = "FILE[,ro|,shadow]",
            description = "Puts a reel or a pack on the next drive. With no pack, 300 has a new 8411. Repeats.")
    private List<String> mounts = new ArrayList<>();

    @Option(names = "--reply", paramLabel = "TEXT", description = "The next line that the console reads. Repeats.")
    private List<String> replies = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "Files the print and the punched cards in DIR/IPL.")
    private @Nullable Path out;

    @Option(
            names = "--limit",
            paramLabel = "N",
            description = "Stops after this many instructions (default 10^9, and a quarter of that on a 9300).")
    private @Nullable Long limit;

    @Mixin
    private ProcessorOptions hardware;

    @Mixin
    private SmallOptions small;

    private final List<Image> images = new ArrayList<>();

    /** What is booted on a 9400 or 90/30, and which of the two that is. */
    private Path file;

    private Model model;

    /** Lists the models for Tab. */
    static final class Models implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.concat(
                            Stream.of(SmallModel.values()).map(SmallModel::title),
                            Stream.of(Model.values()).map(Model::title))
                    .iterator();
        }
    }

    @Override
    public Integer call() throws IOException {
        file = files.get(0);
        boolean isSource = Strings.CI.endsWith(file.toString(), ".asm");
        if (!isSource && (save != null || origin != null)) {
            throw new CommandFailure("--save and --origin are for assembler source, whose name ends in .asm");
        }
        Optional<SmallModel> sibling = SmallModel.titled(modelTitle);
        if (sibling.isPresent()) {
            refuse(List.of("--engine", "--reply"), "the 9400 and 90/30");
            CommonOptions common = new CommonOptions(
                    mounts,
                    Optional.ofNullable(out),
                    limit == null ? CommonOptions.USUAL_LIMIT : limit,
                    hardware.wantsStats());
            return new SmallIpl(spec, sibling.get(), small, common)
                    .run(
                            Stream.concat(files.stream(), cards.stream()).toList(),
                            Optional.ofNullable(origin),
                            Optional.ofNullable(save));
        }
        model = Model.titled(modelTitle)
                .orElseThrow(() ->
                        new CommandFailure("the models are 9200, 9300, 9400 and 90/30, not '" + modelTitle + "'"));
        refuse(small.names(), "--model 9200 or 9300");
        if (files.size() > 1) {
            throw new CommandFailure(
                    "the " + modelTitle + " boots one FILE; give data with --cards, or stack decks with --model 9300");
        }
        return boot(isSource);
    }

    private void refuse(List<String> options, String owner) {
        for (String option : options) {
            if (spec.commandLine().getParseResult().hasMatchedOption(option)) {
                throw new CommandFailure(option + " is for " + owner);
            }
        }
    }

    private int boot(boolean isSource) throws IOException {
        if (!isSource) {
            boolean compressed = Medium.suffixOf(file).matches("cckd|gz|bz2|zip");
            boolean volume = TapeFormat.ofName(file).isPresent()
                    || SelfLoading.isPack(file)
                    || (compressed && Medium.kindIn(file).isPresent());
            return run(volume ? Optional.empty() : Optional.of(CardDeck.readBinary(file)));
        }
        Optional<SelfLoading> program = SelfLoading.assemble(
                DeckFiles.source(file, CardDeck.COLUMNS, screen()::println),
                model,
                origin == null ? 0 : origin,
                screen());
        if (program.isEmpty()) {
            return ExitStatus.FAILED;
        }
        if (save == null) {
            return run(program.map(SelfLoading::deck));
        }
        program.get().save(save, screen());
        return ExitStatus.SUCCEEDED;
    }

    /** With no deck, the file is a volume. */
    private int run(Optional<List<byte[]>> deck) throws IOException {
        CardReader reader = new CardReader();
        deck.ifPresent(
                punched -> reader.load(punched.stream().map(Ebcdic::decode).toList()));
        for (Path more : cards) {
            reader.load(DeckFiles.data(more, screen()::println));
        }
        Processor processor = hardware.processor(model, new Storage(model.storageSize()));
        BareMachine machine = new BareMachine(processor);
        machine.attach(BareMachine.READER, reader);
        try (Interrupt interrupt = new Interrupt();
                TemporaryFolder scratch = new TemporaryFolder()) {
            try {
                Device unit = deck.isPresent() ? reader : machine.mount(open(Host.LOCAL, file, MountMode.UNDOABLE));
                mountOthers(machine, scratch);
                SpoolFolders folders = out == null ? new DiscardedFolders(scratch) : new KeptFolders(out);
                long start = System.nanoTime();
                Path folder = folders.create("IPL");
                Outcome outcome = operate(machine, unit, folder, interrupt);
                if (out != null) {
                    images.forEach(image -> deliverIfShadow(image, folder));
                }
                hardware.report(processor, start, screen());
                screen().println(outcome.message());
                return outcome.normal() ? ExitStatus.SUCCEEDED : ExitStatus.FAILED;
            } finally {
                images.forEach(Image::close);
            }
        }
    }

    private void mountOthers(BareMachine machine, TemporaryFolder scratch) {
        mounts.stream()
                .map(Mount::parse)
                .map(Mount::requirePlain)
                .forEach(mount -> machine.mount(open(Host.LOCAL, mount.file(), mount.mode(true))));
        if (!machine.hasDisc()) {
            Path pack = scratch.resolve("work.ckd");
            new Medium.Pack(DiscType.D8411).create(Host.TEMPORARY, pack, "WORK01", true);
            machine.mount(open(Host.TEMPORARY, pack, MountMode.DIRECT));
        }
    }

    private Outcome operate(BareMachine machine, Device unit, Path folder, Interrupt interrupt) throws IOException {
        Replies typist = new Replies(screen(), replies, interrupt);
        Spool spool = new Spool(folder, Configuration.USUAL.limits().pages());
        Outcome outcome;
        try (spool) {
            spool.enforceLimit(true);
            machine.attach(
                    BareMachine.CONSOLE, new Console(line -> screen().println(spool.console(line)), typist::next));
            machine.attach(BareMachine.PRINTER, spool.printer("PRNTR"));
            machine.attach(BareMachine.PUNCH, spool.punch("PUNCH"));
            outcome = machine.start(unit, limit == null ? USUAL_LIMIT : limit, interrupt::hasCome);
        } catch (StepFailure tooManyPages) {
            outcome = new Outcome(false, String.valueOf(tooManyPages.getMessage()));
        }
        if (out == null) {
            new SpoolPrinter(spec.commandLine().getOut(), screen())
                    .print(new JobReport(Optional.empty(), List.of(), spool.printed(), spool.punched(), Set.of()));
        }
        return outcome;
    }

    private static void deliverIfShadow(Image image, Path folder) {
        if (image.control().mode() == MountMode.SHADOW && image.changes() > 0) {
            image.control().copyInto(folder);
        }
    }

    private Image open(Host host, Path path, MountMode mode) {
        Image image = Image.open(host, path, mode);
        image.control().nameWriter("ipl " + file.getFileName());
        images.add(image);
        return image;
    }

    private PrintWriter screen() {
        return spec.commandLine().getErr();
    }
}
