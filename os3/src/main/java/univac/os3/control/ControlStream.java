package univac.os3.control;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import org.apiguardian.api.API;
import univac.codes.Ebcdic;
import univac.devices.CardReader;
import univac.disks.CardDeck;
import univac.jcl.DataSet;
import univac.jcl.Input;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;
import univac.os3.data.DataManagement;
import univac.os3.message.CheckpointMessage;
import univac.os3.program.StepFailure;

/**
 * A running program's PARAM statements and embedded data. Card files, ACCEPT and GETCS all take the data from one
 * reader, so that each card is read once.
 */
@API(status = API.Status.INTERNAL)
public final class ControlStream {
    private static final String PARAM = "// PARAM ";

    private final CardReader reader;
    private final List<Control> controls = new ArrayList<>();
    private final StringBuilder parameterText = new StringBuilder();

    /** For each set that is not finished, how many data cards there are up to its end. */
    private final Deque<Integer> setEnds = new ArrayDeque<>();

    private int dataCards;
    private int nextControl;
    private boolean hasData;

    /** A card that only GETCS sees, and how many data cards come before it. */
    private record Control(String text, int after) {}

    public ControlStream(List<Input> stream, CardReader reader) {
        this.reader = reader;
        for (Input input : stream) {
            if (input instanceof Input.Parameter parameter) {
                addParameter(parameter.operands().text());
                parameterText.append(unquoted(parameter.operands().text().strip()));
            } else if (input instanceof DataSet set) {
                controls.add(new Control(set.opening().text(), dataCards));
                reader.load(set.cards().stream().map(card -> card.text()).toList());
                dataCards += set.cards().size();
                controls.add(new Control(set.closing().text(), dataCards));
                setEnds.add(dataCards);
                hasData = true;
            }
        }
    }

    public boolean hasData() {
        return hasData;
    }

    /** All the PARAM statements as one text, however much of the stream has been read. */
    public String parameterText() {
        return parameterText.toString();
    }

    private static String unquoted(String text) {
        boolean quoted = text.length() > 1 && text.startsWith("'") && text.endsWith("'");
        return quoted ? text.substring(1, text.length() - 1).replace("''", "'") : text;
    }

    /** The next card of any kind. */
    public Optional<byte[]> nextCard() {
        int read = cardsRead();
        while (nextControl < controls.size() && controls.get(nextControl).after() <= read) {
            Control control = controls.get(nextControl++);
            if (control.after() == read) {
                return Optional.of(Ebcdic.encode(control.text(), CardDeck.COLUMNS));
            }
        }
        return nextData();
    }

    /** The next data card of any set. Taking the last of a set leaves the next set to a card file. */
    public Optional<byte[]> nextData() {
        Optional<byte[]> card = DataManagement.readCard(reader);
        while (!setEnds.isEmpty() && setEnds.element() <= cardsRead()) {
            setEnds.remove();
        }
        return card;
    }

    /** Whether a card file has come to the end of a set. The next to read will start on the set after it. */
    public boolean passesEndOfSet() {
        boolean atEnd = !setEnds.isEmpty() && setEnds.element() == cardsRead();
        if (atEnd) {
            setEnds.remove();
        }
        return atEnd;
    }

    public void save(StateWriter out) {
        out.number(dataCards).number(cardsRead()).number(nextControl).number(setEnds.size());
    }

    public void restore(StateReader in) {
        if (in.integer() != dataCards) {
            throw new StepFailure(CheckpointMessage.DATA_CHANGED);
        }
        for (int read = in.integer(0, dataCards); cardsRead() < read; ) {
            DataManagement.readCard(reader);
        }
        nextControl = in.count();
        for (int sets = in.count(); setEnds.size() > sets; ) {
            setEnds.remove();
        }
    }

    /** Text that was continued may need several cards again. */
    private void addParameter(String text) {
        int room = CardDeck.COLUMNS - PARAM.length();
        for (int from = 0; from == 0 || from < text.length(); from += room) {
            controls.add(new Control(PARAM + StringUtils.mid(text, from, room), dataCards));
        }
    }

    private int cardsRead() {
        return dataCards - reader.cardsLeft();
    }
}
