package univac.u9300.sperry;

import static univac.u9300.sperry.SperryDeck.RPG_1;
import static univac.u9300.sperry.SperryDeck.RPG_2;
import static univac.u9300.sperry.SperryDeck.RPG_3;
import static univac.u9300.sperry.SperryDeck.RPG_4;
import static univac.u9300.sperry.SperryDeck.RPG_5;
import static univac.u9300.sperry.SperryDeck.RPG_6;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import univac.u9300.cards.Deck;
import univac.u9300.cards.PunchedCard;
import univac.u9300.loading.Loader;
import univac.u9300.machine.Halts;
import univac.u9300.machine.Job;
import univac.u9300.machine.Key;
import univac.u9300.machine.Operator;
import univac.u9300.machine.Pass;
import univac.u9300.message.SmallMessage;

/** Compiles a source with Sperry's RPG compiler, and runs the deck that it punches under this project's supervisor. */
public final class RpgJob implements Job {
    private final String name;
    private final RpgSource source;
    private final RunPlan plan;
    private final Map<SperryDeck, Deck> sperry;

    /** Throws {@code JobRefusal} if the source cannot be stacked, or a deck is wanting. */
    public RpgJob(DeckSupply supply, Source source, List<Deck> tables, RunPlan plan) {
        name = source.name();
        this.source = RpgSource.of(source, tables);
        this.plan = plan;
        Set<SperryDeck> wanted = EnumSet.range(RPG_1, RPG_6);
        wanted.addAll(plan.decks());
        sperry = supply.take(wanted);
    }

    @Override
    public boolean run(Operator operator) {
        List<Deck> hopper = new ArrayList<>(List.of(
                deck(RPG_1),
                source.calculations(),
                deck(RPG_2),
                source.input(),
                deck(RPG_3),
                source.output(),
                deck(RPG_4),
                deck(RPG_5)));
        if (source.tables().size() > 0) {
            hopper.addAll(RunPlan.ended(List.of(source.tables())));
        }
        hopper.addAll(List.of(deck(RPG_6), Deck.TRAILING_BLANKS));
        Operator.Result compiled = operator.run(
                Pass.translator("Compile " + name, hopper, new Pass.Answer(Halts.WARNINGS, Key.Plain.START)));
        List<String> faults = Listings.rpgFaults(compiled.printed()).stream()
                .map(this::message)
                .toList();
        if (!compiled.normal()) {
            operator.complain(
                    faults.isEmpty() ? List.of(SmallMessage.PASS_FAILED.line("THE COMPILATION OF " + name)) : faults);
            return false;
        }
        faults.forEach(operator::warn);
        if (compiled.punched().cards().stream().allMatch(PunchedCard::isBlank)) {
            operator.complain(List.of(SmallMessage.NOT_RUN.line()));
            return plan.keeper().isEmpty();
        }
        return plan.carryOut(
                operator,
                List.of(new Loader().supervisorAlone(), compiled.punched().named("the deck that the compiler punched")),
                source.data(),
                sperry,
                new Pass.Answer(Halts.END, Key.Plain.LOAD),
                new Pass.Answer(Halts.READY_TO_BEGIN, Key.Plain.START));
    }

    private String message(Listings.RpgFault fault) {
        boolean placed = fault.card() >= 1 && fault.card() <= source.numbered().size();
        return SmallMessage.RPG_DIAGNOSTIC.line(
                placed ? name + ":" + source.numbered().get(fault.card() - 1) : name, fault.text());
    }

    private Deck deck(SperryDeck deck) {
        return Objects.requireNonNull(sperry.get(deck));
    }
}
