package univac.panel.os3;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import univac.os3.supervisor.Event;
import univac.os3.supervisor.Status;
import univac.panel.machine.Snapshot;
import univac.panel.machine.Snapshot.Need;

/** Words each job's request for a person, with what its program typed just before, which is often the real question. */
public final class Conversations {
    private static final int LINES_KEPT = 2;

    private static final Pattern NUMBER = Pattern.compile("^(U9\\w{2,4}|[A-Z]{2}\\d{2,3}) +(\\? ?)?");

    /** For each slot, the program's latest lines since the system last spoke. */
    private final Map<Character, List<String>> leadIns = new HashMap<>();

    /** Any thread may call it. */
    public synchronized void notice(Event event) {
        if (event instanceof Event.Message message && message.kind() == Event.Kind.NEWS) {
            List<String> lines = leadIns.computeIfAbsent(message.id().charAt(0), slot -> new ArrayList<>());
            if (NUMBER.matcher(message.text()).find()) {
                lines.clear();
            } else {
                lines.add(message.text().strip());
                lines.subList(0, Math.max(0, lines.size() - LINES_KEPT)).clear();
            }
        }
    }

    public synchronized List<Snapshot.Request> requests(Status status) {
        List<Snapshot.Request> requests = new ArrayList<>();
        for (Event.Message message : status.requests()) {
            status.jobs().stream()
                    .filter(job -> message.id().startsWith(String.valueOf(job.slot())))
                    .forEach(job -> requests.add(request(message, job)));
        }
        return List.copyOf(requests);
    }

    private Snapshot.Request request(Event.Message message, Status.JobStatus job) {
        String words = NUMBER.matcher(message.text()).replaceFirst("").strip();
        Need need = Need.GO;
        List<String> lines = List.of(words);
        List<String> answers = List.of("GO");
        if (message.kind() == Event.Kind.QUESTION) {
            need = Need.REPLY;
            lines = question(leadIns.getOrDefault(message.id().charAt(0), List.of()), words);
            answers = LikelyAnswers.of(lines);
        } else if (job.reason().startsWith(Status.JobStatus.FOR_VOLUME)) {
            need = Need.VOLUME;
            answers = List.of(StringUtils.substringAfter(job.reason(), Status.JobStatus.FOR_VOLUME));
            lines = List.of("The job waits for you to mount " + answers.get(0) + ".");
        } else if (job.reason().equals(Status.JobStatus.FOR_CARDS)) {
            need = Need.CARDS;
        }
        return new Snapshot.Request(message.id(), job.number(), job.name(), need, lines, answers);
    }

    private static List<String> question(List<String> leadIn, String words) {
        List<String> lines = new ArrayList<>(leadIn);
        if (lines.isEmpty() || !(words.isEmpty() || words.startsWith("AWAITING REPLY"))) {
            lines.add(words.isEmpty() ? "The job waits for a reply." : words);
        }
        return List.copyOf(lines);
    }
}
