package univac.os3.supervisor;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import univac.codes.Ebcdic;
import univac.devices.CardReader;
import univac.disks.CardDeck;
import univac.jcl.DataSet;
import univac.jcl.Input;
import univac.os3.data.DataManagement;

/**
 * A running program's PARAM statements and embedded data. Card files, ACCEPT and GETCS all take the data from one
 * reader, so that each card is read once.
 */
final class ControlStream {
    private final CardReader reader;
    private final List<Control> controls = new ArrayList<>();
    private int dataCards;
    private int nextControl;
    private boolean hasData;

    /** A card that only GETCS sees, and how many data cards come before it. */
    private record Control(String text, int after) {}

    ControlStream(List<Input> stream, CardReader reader) {
        this.reader = reader;
        for (Input input : stream) {
            if (input instanceof Input.Parameter parameter) {
                controls.add(new Control("// PARAM " + parameter.operands().text(), dataCards));
            } else if (input instanceof DataSet set) {
                controls.add(new Control(set.opening().text(), dataCards));
                reader.load(set.cards().stream().map(card -> card.text()).toList());
                dataCards += set.cards().size();
                controls.add(new Control(set.closing().text(), dataCards));
                hasData = true;
            }
        }
    }

    boolean hasData() {
        return hasData;
    }

    /** The next card of any kind. */
    Optional<byte[]> nextCard() {
        int read = dataCards - reader.cardsLeft();
        while (nextControl < controls.size() && controls.get(nextControl).after() <= read) {
            Control control = controls.get(nextControl++);
            if (control.after() == read) {
                return Optional.of(Ebcdic.encode(control.text(), CardDeck.COLUMNS));
            }
        }
        return nextData();
    }

    /** The next data card of any set. */
    Optional<byte[]> nextData() {
        return DataManagement.readCard(reader);
    }
}
