package univac.panel.os3;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.apache.commons.lang3.Strings;
import univac.os3.supervisor.Refusal;
import univac.panel.machine.PanelMessage;
import univac.panel.machine.Snapshot.Need;
import univac.panel.machine.Snapshot.Request;

/** Decides what a typed line is for. A visitor's reaches the console's commands only if it is one of a few. */
final class TypedLines {
    /** None of these names a file of the host, changes the clock, or ends the session. */
    private static final List<String> FOR_VISITORS =
            List.of("MIX", "DISPLAY", "QUESTIONS", "CANCEL", "PAUSE", "GO", "DELETE");

    /** The shortened commands that would end the program, and which a stray hand could type. */
    private static final String SHORT_ENDINGS = "(SH|SHU|SHUT|SHUTD|SHUTDO|SHUTDOW|QUI|EX|EXI)( .*)?";

    private final Session session;
    private final Os3Computer computer;
    private final Os3Computer.Fitting fitting;
    private final Consumer<String> typewriter;

    TypedLines(Session session, Os3Computer computer, Os3Computer.Fitting fitting, Consumer<String> typewriter) {
        this.session = session;
        this.computer = computer;
        this.fitting = fitting;
        this.typewriter = typewriter;
    }

    /** @param shown the id of the request that the person could see */
    void enter(String line, String shown, List<Request> requests) {
        String words = StringUtils.normalizeSpace(line).toUpperCase(Locale.ROOT);
        if (fitting.visitors()) {
            fromVisitor(line, words, shown, requests);
        } else {
            fromOperator(line, words, shown, requests);
        }
    }

    /** The console has its own rules for replies. The window adds that, of several questions, the one in view is meant. */
    private void fromOperator(String line, String words, String shown, List<Request> requests) {
        List<Request> questions = requests.stream()
                .filter(request -> request.need() == Need.REPLY)
                .toList();
        if (questions.size() > 1
                && !words.isEmpty()
                && !isAskedFor(words, requests)
                && !session.commands().understands(line)) {
            computer.reply(inView(shown, questions).orElseThrow(), line);
            return;
        }
        typewriter.accept("> " + line);
        if (questions.isEmpty() && words.matches(SHORT_ENDINGS)) {
            throw new Refusal("To end the program, type SHUTDOWN in full.");
        }
        session.commands().obey(line);
    }

    private void fromVisitor(String line, String words, String shown, List<Request> requests) {
        String closingWord = fitting.exhibit().closingWord();
        String serial = Strings.CS.removeStart(words, "MOUNT ");
        Optional<Request> answerable = inView(
                shown,
                requests.stream()
                        .filter(request -> request.need() == Need.REPLY || request.need() == Need.GO)
                        .toList());
        if (!closingWord.isEmpty() && words.equalsIgnoreCase("SHUTDOWN " + closingWord)) {
            session.commands().obey("SHUTDOWN NOW");
        } else if (isAskedFor(serial, requests)
                || (!serial.equals(words) && computer.rack().has(serial))) {
            if (!computer.rack().has(serial)) {
                throw new Refusal("The rack has no volume " + serial + ".");
            }
            typewriter.accept("> MOUNT " + serial);
            computer.rack().mount(serial);
        } else if (answerable.isPresent()) {
            computer.reply(answerable.get(), line);
        } else if (!words.isEmpty()) {
            typewriter.accept("> " + line);
            if (FOR_VISITORS.contains(StringUtils.substringBefore(words, ' ')) && words.matches("[A-Z0-9#$@ ]+")) {
                session.commands().obey(words);
            } else {
                typewriter.accept(PanelMessage.NOT_FOR_VISITORS.line(String.join(", ", FOR_VISITORS)));
            }
        }
    }

    private static boolean isAskedFor(String serial, List<Request> requests) {
        return requests.stream()
                .anyMatch(request ->
                        request.need() == Need.VOLUME && request.answers().contains(serial));
    }

    /** The one that is in view, or else the oldest. */
    private static Optional<Request> inView(String shown, List<Request> among) {
        return Stream.concat(among.stream().filter(request -> request.id().equals(shown)), among.stream())
                .findFirst();
    }
}
