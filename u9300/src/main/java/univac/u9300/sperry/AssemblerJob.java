package univac.u9300.sperry;

import static univac.u9300.sperry.SperryDeck.ASSEMBLER_1;
import static univac.u9300.sperry.SperryDeck.ASSEMBLER_2;
import static univac.u9300.sperry.SperryDeck.LINKER;
import static univac.u9300.sperry.SperryDeck.MACRO_PASS;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import univac.u9300.cards.Deck;
import univac.u9300.cards.PunchedCard;
import univac.u9300.loading.Loader;
import univac.u9300.loading.ObjectCards;
import univac.u9300.machine.Halts;
import univac.u9300.machine.Job;
import univac.u9300.machine.Key;
import univac.u9300.machine.Operator;
import univac.u9300.machine.Pass;
import univac.u9300.message.SmallMessage;
import univac.u9300.processor.ProgramState;

/** Assembles and links sources with Sperry's assembler and linker, and runs the program behind this project's loader. */
public final class AssemblerJob implements Job {
    /** The linker takes its first module for the loader, and leaves it where it is. Ours is put in front afterwards. */
    private static final Deck LOADER_MODULE =
            new Deck("an empty module, in the place of Sperry's loader", ObjectCards.emptyModule("L?DR"));

    /**
     * How the program is built.
     *
     * @param macros a library, with which each source goes through the macro pass first
     * @param origin the address of the first module
     * @param state the state that the program is entered in, unless its sources are to decide
     * @param kilobytes the storage of the machine
     */
    public record Options(Optional<Deck> macros, int origin, Optional<ProgramState> state, int kilobytes) {
        public static Options usual(int kilobytes) {
            return new Options(Optional.empty(), Loader.PROGRAM_ORIGIN, Optional.empty(), kilobytes);
        }
    }

    private final List<AssemblerSource> sources;
    private final Options options;
    private final RunPlan plan;
    private final Map<SperryDeck, Deck> sperry;

    /** Throws {@code JobRefusal} if a source cannot be stacked, or a deck is wanting. */
    public AssemblerJob(DeckSupply supply, List<Source> sources, Options options, RunPlan plan) {
        this.sources = sources.stream().map(AssemblerSource::of).toList();
        this.options = options;
        this.plan = plan;
        Set<SperryDeck> wanted = EnumSet.range(ASSEMBLER_1, options.macros().isPresent() ? MACRO_PASS : LINKER);
        wanted.addAll(plan.decks());
        sperry = supply.take(wanted);
    }

    @Override
    public boolean run(Operator operator) {
        List<Deck> expanded = new ArrayList<>();
        List<Deck> modules = new ArrayList<>();
        for (AssemblerSource source : sources) {
            Optional<Deck> cards = expand(operator, source.cards());
            cards.ifPresent(expanded::add);
            cards.flatMap(deck -> assemble(operator, deck)).ifPresent(modules::add);
        }
        Optional<List<PunchedCard>> linked =
                modules.size() == sources.size() ? link(operator, modules) : Optional.empty();
        if (linked.isEmpty()) {
            return false;
        }
        ProgramState state = options.state().orElseGet(() -> AssemblerSource.stateFor(expanded));
        Deck program = new Loader().selfLoading("the linked program", linked.get(), state, options.kilobytes());
        Deck data = Deck.joined(
                "the data cards after END",
                sources.stream().map(AssemblerSource::data).toList());
        return plan.carryOut(operator, List.of(program), data, sperry);
    }

    /** The macro pass drops the first card after the library, so that one is blank. */
    private Optional<Deck> expand(Operator operator, Deck source) {
        if (options.macros().isEmpty()) {
            return Optional.of(source);
        }
        Pass pass = Pass.translator(
                "Expand the macros of " + source.name(),
                List.of(deck(MACRO_PASS), options.macros().get(), Deck.blanks(1), source, Deck.TRAILING_BLANKS),
                new Pass.Answer(Halts.LIBRARY_READ, Key.Plain.START));
        return ended(operator, pass, "THE MACRO PASS")
                .map(result -> result.punched().named(source.name() + " as expanded"));
    }

    private Optional<Deck> assemble(Operator operator, Deck source) {
        Pass pass = Pass.translator(
                "Assemble " + source.name(),
                List.of(deck(ASSEMBLER_1), source, deck(ASSEMBLER_2), source, Deck.TRAILING_BLANKS));
        Optional<Operator.Result> result = ended(operator, pass, "THE ASSEMBLY OF " + source.name());
        List<Listings.Flag> flags =
                result.map(ran -> Listings.flags(ran.printed())).orElse(List.of());
        List<String> messages =
                flags.stream().map(flag -> flag.message(source.name())).toList();
        if (flags.stream().anyMatch(Listings.Flag::isError)) {
            operator.complain(messages);
            return Optional.empty();
        }
        messages.forEach(operator::warn);
        return result.map(ran -> ran.punched().named("the object module of " + source.name()));
    }

    /** The linker reads all its input twice. */
    private Optional<List<PunchedCard>> link(Operator operator, List<Deck> modules) {
        int last = options.kilobytes() * 1024 - 1;
        List<Deck> input = new ArrayList<>();
        input.add(controlCards("CTL   2,16383," + last, "PHASE PROG," + options.origin() + ",A"));
        input.add(LOADER_MODULE);
        input.addAll(modules);
        input.addAll(List.of(controlCards("END"), Deck.TRAILING_BLANKS));
        List<Deck> hopper = new ArrayList<>(List.of(deck(LINKER)));
        hopper.addAll(input);
        hopper.addAll(input);
        Optional<Operator.Result> result = ended(
                operator,
                Pass.translator("Link", hopper, new Pass.Answer(Halts.FIRST_PASS_LINKED, Key.Plain.START)),
                "THE LINK");
        List<String> undefined =
                result.map(ran -> Listings.undefinedNames(ran.printed())).orElse(List.of());
        if (!undefined.isEmpty()) {
            operator.complain(
                    undefined.stream().map(SmallMessage.UNDEFINED_NAME::line).toList());
            return Optional.empty();
        }
        return result.map(
                ran -> ran.punched().cards().stream().map(this::withEntry).toList());
    }

    /** When no END names an entry the linker gives zero, and the program is then entered at its first byte. */
    private PunchedCard withEntry(PunchedCard card) {
        return ObjectCards.entry(card).equals(Optional.of(0)) ? ObjectCards.end(0, options.origin()) : card;
    }

    private static Optional<Operator.Result> ended(Operator operator, Pass pass, String title) {
        Operator.Result result = operator.run(pass);
        if (!result.normal()) {
            operator.complain(List.of(SmallMessage.PASS_FAILED.line(title)));
        }
        return Optional.of(result).filter(Operator.Result::normal);
    }

    private static Deck controlCards(String... statements) {
        return Deck.ofText(
                StringUtils.normalizeSpace(String.join("; ", statements)),
                Stream.of(statements)
                        .map(statement -> " ".repeat(9) + statement)
                        .toList());
    }

    private Deck deck(SperryDeck deck) {
        return Objects.requireNonNull(sperry.get(deck));
    }
}
