package univac.console.small;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.commons.lang3.EnumUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import univac.console.process.CommandFailure;
import univac.console.process.ExitStatus;
import univac.disks.CardDeck;
import univac.system.deck.DeckFiles;
import univac.u9300.cards.Deck;
import univac.u9300.loading.Loader;
import univac.u9300.machine.Job;
import univac.u9300.processor.ProgramState;
import univac.u9300.processor.SmallModel;
import univac.u9300.sperry.AssemblerJob;
import univac.u9300.sperry.DeckFolder;
import univac.u9300.sperry.RpgJob;
import univac.u9300.sperry.RunPlan;
import univac.u9300.sperry.Source;
import univac.u9300.sperry.SperryDeck;
import univac.u9300.units.Equipment;

/** Stacks Sperry's decks with a source, so that the user need not. */
@Command(
        name = "sperry",
        description =
                "Assembles and links, or compiles, a source with Sperry's own card software on a 9300, and runs it.",
        footer = {
            "%nSperry's decks do not come with u9400. docs/reference/9300-software.md says where they can be had.",
            "Examples: u9400 sperry CardFiles examples/9300/stock.rpg --cards examples/9300/stock.txt",
            "          u9400 sperry CardFiles main.asm print.asm --listing --show-deck"
        })
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class SperryCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FOLDER", description = "The folder that holds Sperry's decks.")
    private Path folder;

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "SOURCE",
            description = "One RPG source (.rpg), or the assembler sources (.asm) of one program.")
    private List<Path> sources;

    @Option(
            names = "--cards",
            paramLabel = "FILE",
            description = "Data cards. A /* card is added if they lack one. Repeats.")
    private List<Path> cards = new ArrayList<>();

    @Option(names = "--tables", paramLabel = "FILE", description = "The table cards of an RPG source. Repeats.")
    private List<Path> tables = new ArrayList<>();

    @Option(
            names = "--macros",
            paramLabel = "FILE",
            description = "A library, such as all_mac.h16, with which Sperry's macro pass expands each source first.")
    private @Nullable Path macros;

    @Option(names = "--origin", paramLabel = "HEX", description = "Where an assembler program is linked (default 400).")
    private @Nullable String origin;

    @Option(
            names = "--state",
            paramLabel = "STATE",
            description =
                    "io or processor: the state that it is entered in. The second is the default if it calls the supervisor.")
    private @Nullable String state;

    @Option(
            names = "--listing",
            description = "Prints the listings too. Without it they are printed only after errors.")
    private boolean listing;

    @Option(names = "--dump", description = "Loads Sperry's memory dump when the program has stopped.")
    private boolean dump;

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description = "Writes the program as a self-loading deck, and does not run it.")
    private @Nullable Path save;

    @Option(names = "--model", paramLabel = "MODEL", description = "9200 or 9300 (the default).")
    private String model = SmallModel.UNIVAC_9300.title();

    @Option(
            names = "--mount",
            paramLabel = "FILE[,ro|,shadow]",
            description = "Puts a reel on the next drive, from C0 on. Repeats.")
    private List<String> mounts = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Files the listings, the print and the punched cards in DIR/SPERRY.")
    private @Nullable Path out;

    @Option(
            names = "--limit",
            paramLabel = "N",
            description = "Stops the program after this many instructions with no halt.")
    private long limit = CommonOptions.USUAL_LIMIT;

    @Option(names = "--stats", description = "Gives the instructions and seconds of each pass on standard error.")
    private boolean stats;

    @Mixin
    private SmallOptions options;

    @Override
    public Integer call() throws IOException {
        Equipment equipment = options.equipment(SmallModel.titled(model)
                .orElseThrow(
                        () -> new CommandFailure("Sperry's decks are for the 9200 and 9300, not '" + model + "'")));
        DeckFolder decks = new DeckFolder(folder);
        List<Path> inputs = Stream.of(
                        decks.files(),
                        sources,
                        cards,
                        tables,
                        Stream.ofNullable(macros).toList())
                .flatMap(Collection::stream)
                .toList();
        if (save != null && (dump || !cards.isEmpty())) {
            throw new CommandFailure("--save runs nothing, so it cannot have --cards or --dump");
        }
        DeckOutput saved = save == null ? null : new DeckOutput(save, inputs);
        List<Deck> program = new ArrayList<>();
        RunPlan plan = new RunPlan(read(cards), dump, saved == null ? Optional.empty() : Optional.of(program::add));
        CommonOptions common = new CommonOptions(mounts, Optional.ofNullable(out), limit, stats);
        int status = SmallRun.of(
                new SmallRun.Request(
                        spec, equipment, options, common, "SPERRY", inputs, true, listing, Optional.empty()),
                job(decks, equipment, plan));
        return saved == null || program.isEmpty() ? status : ExitStatus.of(saved.write(program.get(0), screen()));
    }

    private Job job(DeckFolder decks, Equipment equipment, RunPlan plan) throws IOException {
        List<Source> texts = new ArrayList<>();
        for (Path file : sources) {
            texts.add(new Source(
                    file.toString(),
                    DeckFiles.source(file, CardDeck.COLUMNS, screen()::println).cards()));
        }
        if (texts.stream().anyMatch(Source::isRpg)) {
            if (texts.size() > 1) {
                throw new CommandFailure(
                        "an RPG program has one source; its data is given with --cards, and its tables with --tables");
            }
            if (macros != null || origin != null || state != null) {
                throw new CommandFailure("--macros, --origin and --state are for assembler sources");
            }
            return new RpgJob(decks, texts.get(0), read(tables), plan);
        }
        if (!tables.isEmpty()) {
            throw new CommandFailure("--tables is for an RPG source");
        }
        return new AssemblerJob(
                decks,
                texts,
                new AssemblerJob.Options(library(decks), origin(equipment), state(), equipment.kilobytes()),
                plan);
    }

    /** One of Sperry's libraries can be named without its folder. */
    private Optional<Deck> library(DeckFolder decks) throws IOException {
        if (macros == null) {
            return Optional.empty();
        }
        Optional<SperryDeck> known = SperryDeck.named(macros);
        return known.isPresent() && !Files.exists(macros)
                ? decks.take(Set.of(known.get())).values().stream().findFirst()
                : Optional.of(Deck.read(macros, screen()::println));
    }

    private int origin(Equipment equipment) {
        if (origin == null) {
            return Loader.PROGRAM_ORIGIN;
        }
        int address = origin.matches("\\p{XDigit}{1,4}") ? Integer.parseInt(origin, 16) : 0;
        if (address < Loader.PROGRAM_ORIGIN
                || address >= equipment.kilobytes() * 1024
                || address % Integer.BYTES != 0) {
            throw new CommandFailure(String.format(
                    Locale.ROOT,
                    "--origin is a hexadecimal multiple of 4, from %X and below %X",
                    Loader.PROGRAM_ORIGIN,
                    equipment.kilobytes() * 1024));
        }
        return address;
    }

    private Optional<ProgramState> state() {
        return Optional.ofNullable(state)
                .map(name -> Optional.ofNullable(EnumUtils.getEnumIgnoreCase(ProgramState.class, name))
                        .orElseThrow(() -> new CommandFailure("--state is io or processor, not '" + name + "'")));
    }

    private List<Deck> read(List<Path> files) throws IOException {
        List<Deck> decks = new ArrayList<>();
        for (Path file : files) {
            decks.add(Deck.read(file, screen()::println));
        }
        return decks;
    }

    private PrintWriter screen() {
        return spec.commandLine().getErr();
    }
}
