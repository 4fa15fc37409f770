package univac.console;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import univac.os3.supervisor.Event;
import univac.os3.supervisor.Operator;

/** The operator of a console, as the supervisor sees one: types the messages, and sees to the output. */
final class Desk implements Operator {
    private final Premises premises;
    private final Output output;
    private final Seat seat;
    private final Map<String, Event.Ended> ended = new ConcurrentHashMap<>();

    Desk(Premises premises, Output output, Seat seat) {
        this.premises = premises;
        this.output = output;
        this.seat = seat;
    }

    @Override
    public void notice(Event event) throws IOException {
        if (event instanceof Event.Message message) {
            seat.type(message.line());
        } else if (event instanceof Event.Ended end) {
            output.keep(end.folder(), premises.imagesToKeep(end.report()));
            seat.print(end.report().printed());
            output.deliver(end.folder(), end.report());
            ended.put(end.job(), end);
        }
    }

    @Override
    public Path spoolFolder(String job) throws IOException {
        ended.remove(job);
        return output.folder(job);
    }

    @Override
    public Optional<Path> earlierFolder(String job) throws IOException {
        return output.earlierFolder(job);
    }

    @Override
    public boolean hasCancelled() {
        return premises.interrupt().hasCome();
    }

    List<String> endedJobs() {
        return ended.keySet().stream().sorted().toList();
    }

    Optional<Event.Ended> endOf(String job) {
        return Optional.ofNullable(ended.get(job));
    }
}
