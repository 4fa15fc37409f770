package univac.panel.small;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import univac.console.process.CommandFailure;
import univac.console.site.YamlSection;
import univac.disks.CardDeck;
import univac.disks.CardFormat;
import univac.disks.MediaException;
import univac.panel.exhibit.DeckKind;
import univac.panel.machine.Card;
import univac.system.deck.DeckFiles;
import univac.system.host.HostFaults;
import univac.u9300.cards.Deck;
import univac.u9300.cards.PunchedCard;
import univac.u9300.machine.Job;
import univac.u9300.message.JobRefusal;
import univac.u9300.processor.SmallModel;
import univac.u9300.sperry.DeckFolder;
import univac.u9300.sperry.Source;
import univac.u9300.units.Equipment;

/** Reads an exhibit's entry for a 9200 or 9300. The shelf shows its source and its data, which a visitor may change. */
public record SmallDecks(SmallModel model) implements DeckKind {
    private static final String FILE = "the name of a file";
    private static final String END_OF_FILE = "/*";

    @Override
    public Optional<Job> read(YamlSection entry, Path folder, Setting setting) {
        Optional<Path> deck = entry.required("deck", FILE, YamlSection.pathFrom(folder));
        Optional<Path> data = entry.value("cards", FILE, YamlSection.pathFrom(folder));
        Optional<Path> sperry = entry.value("sperry", "the name of a folder", YamlSection.pathFrom(folder));
        try {
            return deck.isEmpty() ? Optional.empty() : Optional.of(job(deck.get(), data, sperry, setting));
        } catch (IOException fault) {
            entry.fault(HostFaults.describe(fault));
        } catch (MediaException | JobRefusal | CommandFailure fault) {
            String.valueOf(fault.getMessage()).lines().forEach(entry::fault);
        }
        return Optional.empty();
    }

    private Job job(Path file, Optional<Path> data, Optional<Path> sperry, Setting setting) throws IOException {
        String name = String.valueOf(file.getFileName());
        boolean selfLoading = CardFormat.ofName(name).isPresent();
        if (selfLoading && sperry.isPresent()) {
            throw new JobRefusal("sperry is for a source, and " + name + " is a deck of card images");
        }
        List<PunchedCard> cards = new ArrayList<>(cardsOf(file, selfLoading));
        Source source = Recipe.source(name, cards);
        if (!selfLoading && source.isRpg() && sperry.isEmpty()) {
            throw new JobRefusal("an RPG source needs sperry, with the folder that holds Sperry's decks");
        }
        if (data.isPresent()) {
            if (source.isRpg() && source.lines().stream().noneMatch(line -> line.startsWith(END_OF_FILE))) {
                cards.add(PunchedCard.ofText(END_OF_FILE));
            }
            cards.addAll(Deck.read(data.get(), warning -> {}).cards());
        }
        Recipe recipe;
        if (sperry.isPresent()) {
            recipe = Recipe.bySperry(name, source.isRpg(), new DeckFolder(sperry.get()));
        } else {
            recipe = selfLoading ? new Recipe.SelfLoading(name) : new Recipe.OwnAssembler(name);
        }
        Equipment equipment = Equipment.of(model);
        // Whatever is wrong with the curator's own cards is reported now.
        recipe.job(cards, equipment);
        return new Job(
                cards.stream().map(card -> Card.punched(card::column)).toList(),
                () -> new SmallComputer(equipment, recipe, setting));
    }

    private static List<PunchedCard> cardsOf(Path file, boolean cardImages) throws IOException {
        if (cardImages) {
            return Deck.read(file, warning -> {}).cards();
        }
        return DeckFiles.source(file, CardDeck.COLUMNS, warning -> {}).cards().stream()
                .map(PunchedCard::ofText)
                .toList();
    }
}
