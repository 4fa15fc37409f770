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

    private static final String SHUTDOWN = "SHUTDOWN";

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
        String serial = Strings.CS.removeStart(words, "MOUNT ");
        boolean askedFor = requests.stream()
                .anyMatch(request ->
                        request.need() == Need.VOLUME && request.answers().contains(serial));
        if ((askedFor || !serial.equals(words)) && computer.rack().has(serial)) {
            typewriter.accept("> MOUNT " + serial);
            computer.rack().mount(serial);
        } else if (fitting.visitors()) {
            fromVisitor(line, words, inView(shown, requests));
        } else {
            fromOperator(line, words, inView(shown, requests));
        }
    }

    private void fromOperator(String line, String words, Optional<Request> request) {
        boolean asked = request.filter(shown -> shown.need() == Need.REPLY || words.equals("GO"))
                .isPresent();
        boolean command = session.commands().understands(line) && (!asked || words.contains(" "));
        if (request.isPresent() && !command) {
            computer.reply(request.get(), line);
            return;
        }
        typewriter.accept("> " + line);
        String verb = StringUtils.substringBefore(words, ' ');
        if (verb.length() > 1 && SHUTDOWN.startsWith(verb) && !verb.equals(SHUTDOWN)) {
            throw new Refusal("To end the program, type SHUTDOWN in full.");
        }
        session.commands().obey(line);
    }

    private void fromVisitor(String line, String words, Optional<Request> request) {
        String closingWord = fitting.exhibit().closingWord();
        if (!closingWord.isEmpty() && words.equalsIgnoreCase(SHUTDOWN + " " + closingWord)) {
            session.commands().obey(SHUTDOWN + " NOW");
        } else if (request.filter(shown -> shown.need() == Need.REPLY || shown.need() == Need.GO)
                .isPresent()) {
            computer.reply(request.get(), line);
        } else if (!words.isEmpty()) {
            typewriter.accept("> " + line);
            if (FOR_VISITORS.contains(StringUtils.substringBefore(words, ' ')) && words.matches("[A-Z0-9#$@ ]+")) {
                session.commands().obey(words);
            } else {
                typewriter.accept(PanelMessage.NOT_FOR_VISITORS.line(String.join(", ", FOR_VISITORS)));
            }
        }
    }

    /** If a mount is in view and a question waits behind it, what is typed can only be for the question. */
    private static Optional<Request> inView(String shown, List<Request> requests) {
        return Stream.concat(requests.stream().filter(request -> request.id().equals(shown)), requests.stream())
                .filter(request -> request.need() == Need.REPLY || request.need() == Need.GO)
                .findFirst();
    }
}
