package univac.panel.small;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import univac.console.small.SourceCards;
import univac.u9300.cards.Deck;
import univac.u9300.cards.PunchedCard;
import univac.u9300.loading.AssembledProgram;
import univac.u9300.loading.Loader;
import univac.u9300.machine.Job;
import univac.u9300.machine.Pass;
import univac.u9300.message.JobRefusal;
import univac.u9300.processor.ProgramState;
import univac.u9300.sperry.AssemblerJob;
import univac.u9300.sperry.AssemblerSource;
import univac.u9300.sperry.DeckFolder;
import univac.u9300.sperry.DeckSupply;
import univac.u9300.sperry.RpgJob;
import univac.u9300.sperry.RunPlan;
import univac.u9300.sperry.Source;
import univac.u9300.sperry.SperryDeck;
import univac.u9300.units.Equipment;

/** How the cards of a shelf's deck become a job. */
sealed interface Recipe {
    /** The name of the curator's file. */
    String name();

    /** Throws a {@link JobRefusal} if the cards can make none. */
    Job job(List<PunchedCard> cards, Equipment equipment);

    static Source source(String name, List<PunchedCard> cards) {
        return new Source(name, cards.stream().map(PunchedCard::text).toList());
    }

    /** Sperry's decks are read now, so that the exhibit does not depend on their folder later. */
    static Recipe bySperry(String name, boolean rpg, DeckFolder folder) {
        Map<SperryDeck, Deck> decks = new EnumMap<>(SperryDeck.class);
        return new BySperry(name, rpg, wanted -> {
            if (decks.isEmpty()) {
                decks.putAll(folder.take(wanted));
            }
            return decks;
        });
    }

    private static Job loading(String name, List<Deck> hopper) {
        return operator -> operator.run(Pass.program("Run " + name, hopper)).normal();
    }

    record SelfLoading(String name) implements Recipe {
        @Override
        public Job job(List<PunchedCard> cards, Equipment equipment) {
            return loading(name, List.of(new Deck(name, cards), Deck.TRAILING_BLANKS));
        }
    }

    /** This project's assembler takes no time on the machine, so the job is only the program's run. */
    record OwnAssembler(String name) implements Recipe {
        @Override
        public Job job(List<PunchedCard> cards, Equipment equipment) {
            List<String> lines = source(name, cards).lines();
            int length = SourceCards.length(name, lines);
            List<String> messages = new ArrayList<>();
            AssembledProgram program = AssembledProgram.of(
                            name, lines.subList(0, length), Loader.PROGRAM_ORIGIN, messages::add)
                    .orElseThrow(() -> new JobRefusal(String.join("\n", messages)));
            ProgramState state = AssemblerSource.stateFor(List.of(new Deck(name, cards.subList(0, length))));
            return loading(
                    name,
                    List.of(
                            new Loader().selfLoading(name, program.objectCards(), state, equipment.kilobytes()),
                            new Deck("the data cards", cards.subList(length, cards.size())),
                            Deck.TRAILING_BLANKS));
        }
    }

    record BySperry(String name, boolean rpg, DeckSupply decks) implements Recipe {
        @Override
        public Job job(List<PunchedCard> cards, Equipment equipment) {
            RunPlan plan = RunPlan.withData(List.of());
            return rpg
                    ? new RpgJob(decks, source(name, cards), List.of(), plan)
                    : new AssemblerJob(
                            decks,
                            List.of(source(name, cards)),
                            AssemblerJob.Options.usual(equipment.kilobytes()),
                            plan);
        }
    }
}
