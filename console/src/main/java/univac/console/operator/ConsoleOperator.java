package univac.console.operator;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.lang3.StringUtils;
import univac.console.process.Interrupt;
import univac.disks.store.Host;
import univac.os3.message.JobLogMessage;
import univac.os3.message.OperatorMessage;
import univac.os3.supervisor.Event;
import univac.os3.supervisor.Operator;
import univac.system.OpenSite;
import univac.system.host.SpoolFolders;

/** The operator of a console, as the supervisor sees one: types the messages, and sees to the output. */
final class ConsoleOperator implements Operator {
    /** What to type for each request for action, by its number. */
    private static final Map<String, String> HINTS = Map.of(
            OperatorMessage.PAUSE.number(),
            "WHEN THAT IS DONE, TYPE GO %s",
            JobLogMessage.MOUNT_VOLUME.number(),
            "TYPE MOUNT file TO BRING ITS IMAGE, BLANK FOR A NEW REEL, OR CANCEL %s");

    private final OpenSite site;
    private final SpoolFolders folders;
    private final ConsoleFrontEnd frontEnd;
    private final Interrupt interrupt;
    private final SpoolQueue queue;
    private final Map<String, Event.Ended> ended = new ConcurrentHashMap<>();
    private final Map<String, String> lastSaid = new ConcurrentHashMap<>();

    ConsoleOperator(OpenSite site, SpoolFolders folders, ConsoleFrontEnd frontEnd, Interrupt interrupt) {
        this.site = site;
        this.folders = folders;
        this.frontEnd = frontEnd;
        this.interrupt = interrupt;
        queue = new SpoolQueue(site.scratch(), frontEnd);
    }

    @Override
    public void notice(Event event) throws IOException {
        frontEnd.notice(event instanceof Event.Ended end ? queue.withoutHeld(end) : event);
        if (event instanceof Event.Message message) {
            frontEnd.type(message.line());
            if (message.kind() == Event.Kind.NEWS) {
                lastSaid.put(message.job(), message.text());
            } else if (message.kind() == Event.Kind.ACTION && frontEnd.showsHints()) {
                hint(message).ifPresent(text -> frontEnd.type("    " + text));
            }
        } else if (event instanceof Event.Queued queued) {
            queue.add(queued);
        } else if (event instanceof Event.Ended end) {
            site.keepImages(end);
            frontEnd.print(queue.withoutHeld(end).report());
            folders.release(end.folder());
            ended.put(end.job(), end);
            lastSaid.remove(end.job());
        }
    }

    @Override
    public Path spoolFolder(String job) throws IOException {
        ended.remove(job);
        return folders.create(job);
    }

    @Override
    public Host spoolHost() {
        return site.spoolHost();
    }

    @Override
    public Optional<Path> earlierFolder(String job) {
        return folders.earlier(job);
    }

    @Override
    public boolean hasCancelled() {
        return interrupt.hasCome();
    }

    @Override
    public boolean isWatched() {
        return frontEnd.isInteractive();
    }

    SpoolQueue queue() {
        return queue;
    }

    /** A job's last console line that asked for nothing. */
    String lastSaidBy(String job) {
        return lastSaid.getOrDefault(job, "");
    }

    Optional<Event.Ended> endOf(String job) {
        return Optional.ofNullable(ended.get(job));
    }

    private static Optional<String> hint(Event.Message request) {
        return Optional.ofNullable(HINTS.get(StringUtils.substringBefore(request.text(), ' ')))
                .map(hint -> hint.formatted(request.job()));
    }
}
