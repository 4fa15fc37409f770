package univac.console.operator;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import univac.console.process.Interrupt;
import univac.disks.store.Host;
import univac.os3.supervisor.Event;
import univac.os3.supervisor.Operator;
import univac.system.OpenSite;
import univac.system.host.SpoolFolders;

/** The operator of a console, as the supervisor sees one: types the messages, and sees to the output. */
final class ConsoleOperator implements Operator {
    private final OpenSite site;
    private final SpoolFolders folders;
    private final ConsoleFrontEnd frontEnd;
    private final Interrupt interrupt;
    private final SpoolQueue queue;
    private final Map<String, Event.Ended> ended = new ConcurrentHashMap<>();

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
        } else if (event instanceof Event.Queued queued) {
            queue.add(queued);
        } else if (event instanceof Event.Ended end) {
            site.keepImages(end);
            frontEnd.print(queue.withoutHeld(end).report());
            folders.release(end.folder());
            ended.put(end.job(), end);
        }
    }

    @Override
    public Path spoolFolder(String job) throws IOException {
        ended.remove(job);
        return folders.create(job);
    }

    @Override
    public Host spoolHost() {
        return site.output().isPresent() ? Host.LOCAL : Host.TEMPORARY;
    }

    @Override
    public Optional<Path> earlierFolder(String job) {
        return folders.earlier(job);
    }

    @Override
    public boolean hasCancelled() {
        return interrupt.hasCome();
    }

    SpoolQueue queue() {
        return queue;
    }

    List<String> endedJobs() {
        return ended.keySet().stream().sorted().toList();
    }

    Optional<Event.Ended> endOf(String job) {
        return Optional.ofNullable(ended.get(job));
    }
}
