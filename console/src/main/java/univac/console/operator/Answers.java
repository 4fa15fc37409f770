package univac.console.operator;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.Strings;
import univac.os3.supervisor.Controls;
import univac.os3.supervisor.Event;
import univac.os3.supervisor.Refusal;
import univac.os3.supervisor.Status;

/** What jobs wait for at one moment, and how a line with no id is taken as the answer. */
final class Answers {
    private static final Set<String> GOING_ON = Set.of("GO", "OK");
    private static final Set<String> ASSENT = Set.of("", "Y", "YES", "DONE");

    private final Controls controls;
    private final Status status;
    private final List<Event.Message> questions;
    private final UnaryOperator<String> leadIn;

    /** @param leadIn gives what a job said last before its question, which is often the real question */
    Answers(Controls controls, UnaryOperator<String> leadIn) {
        this.controls = controls;
        this.leadIn = leadIn;
        status = controls.status();
        questions = status.requests().stream()
                .filter(request -> request.kind() == Event.Kind.QUESTION)
                .toList();
    }

    boolean hasQuestion() {
        return !questions.isEmpty();
    }

    /** Whether some request has an id that starts so. */
    boolean hasRequest(String id) {
        return status.requests().stream().anyMatch(request -> request.id().startsWith(id));
    }

    boolean hasJob(String name) {
        return name.matches("#?\\d+")
                || status.jobs().stream().anyMatch(job -> job.name().equals(name));
    }

    /** Whether a question offers this word, as one does that says TYPE GO. */
    boolean offers(String word) {
        Pattern alone = Pattern.compile("(?i)(?<![\\w-])" + Pattern.quote(word) + "(?![\\w-])");
        return !word.isEmpty()
                && questions.stream()
                        .anyMatch(question -> alone.matcher(leadIn.apply(question.job()) + " " + question.text())
                                .find());
    }

    /** Gives false unless these words are the serial that a job asks for, or let a paused job go on. */
    boolean takeAction(String words, Consumer<String> mounter) {
        String serial = Strings.CS.removeStart(words, "VSN=");
        if (!waiting(Status.JobStatus.FOR_VOLUME + serial).isEmpty()) {
            mounter.accept(serial);
            return true;
        }
        List<String> paused = waiting(Status.JobStatus.FOR_GO);
        boolean goesOn = GOING_ON.contains(words) ? !offers(words) : ASSENT.contains(words) && !hasQuestion();
        if (paused.isEmpty() || !goesOn) {
            return false;
        }
        if (paused.size() > 1) {
            throw new Refusal("SAY WHICH JOB IS TO GO ON: GO " + String.join(", OR GO ", paused));
        }
        controls.go(paused.get(0));
        return true;
    }

    /** Answers the one question that waits. */
    void reply(String text) {
        if (questions.size() > 1) {
            throw new Refusal("SEVERAL QUESTIONS WAIT, SO START THE REPLY WITH "
                    + questions.stream().map(Event.Message::id).collect(Collectors.joining(" OR ")));
        }
        controls.reply(questions.get(0).id(), text);
    }

    private List<String> waiting(String reason) {
        return status.jobs().stream()
                .filter(job -> job.state() == Status.State.NEEDS_OPERATOR
                        && job.reason().equals(reason))
                .map(Status.JobStatus::name)
                .toList();
    }
}
