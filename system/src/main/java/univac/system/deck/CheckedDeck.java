package univac.system.deck;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import univac.jcl.Card;
import univac.jcl.DeviceKind;
import univac.jcl.RunRequest;
import univac.os3.control.Order;
import univac.os3.supervisor.Batch;

/**
 * A deck that has been read and checked.
 *
 * @param data its cards after FIN
 * @param errors the lines that tell what is wrong with it outside its jobs
 */
public record CheckedDeck(Batch batch, List<Card> data, List<String> errors) {
    /** Jobs that are filed in $Y$JCS, and so have no cards of their own. */
    public static CheckedDeck ofFiled(List<RunRequest> requests, Map<Integer, DeviceKind> siteUnits) {
        List<Order> orders = requests.stream()
                .map(request -> Order.filed(request, siteUnits))
                .toList();
        return new CheckedDeck(new Batch(orders, List.of()), List.of(), List.of());
    }

    /** Warns of a job among so many unread data cards. Someone who joins two decks in one file expects both to run. */
    public Optional<String> unreadJob(int cardsLeft) {
        return data.stream()
                .skip(data.size() - cardsLeft)
                .filter(card -> DeckFiles.isJobCard(card.text()))
                .findFirst()
                .map(card -> DeckMessage.JOB_AFTER_FIN.line(card.origin(), card.number()));
    }
}
