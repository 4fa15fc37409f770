package univac.os3.control;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import univac.jcl.CatalogueEntry;
import univac.jcl.Deck;
import univac.jcl.DeviceKind;
import univac.jcl.Environment;
import univac.jcl.Generations;
import univac.jcl.Job;
import univac.jcl.JobStream;
import univac.jcl.Jproc;
import univac.jcl.RunRequest;
import univac.os3.message.SupervisorMessage;

/**
 * A job that has been asked for.
 *
 * @param stream absent when the job is in $Y$JCS, under the request's name
 */
public record Order(Optional<JobStream> stream, RunRequest request, Map<Integer, DeviceKind> siteUnits) {
    /**
     * What can be said of a job before its turn.
     *
     * @param isFinal false if the plan depends on $Y$JCS, the catalogue or the reader, and must be made again
     */
    public record Draft(Job plan, boolean isFinal) {}

    /** RUN: the jobs of a deck. */
    public static List<Order> of(Deck deck, RunRequest request) {
        return deck.streams().stream()
                .map(stream -> new Order(Optional.of(stream), request, deck.siteUnits()))
                .toList();
    }

    /** RV: a filed job. */
    public static Order filed(RunRequest request, Map<Integer, DeviceKind> siteUnits) {
        return new Order(Optional.empty(), request, siteUnits);
    }

    public Draft draft() {
        if (stream.isEmpty()) {
            return new Draft(refused(SupervisorMessage.JOB_NOT_READ.line(request.name())), false);
        }
        Probe probe = new Probe(siteUnits, new AtomicBoolean());
        return new Draft(stream.get().plan(probe, request), !probe.asked().get());
    }

    Job refused(String message) {
        String name = request.newName().or(() -> stream.map(JobStream::name)).orElse(request.name());
        return Job.refused(name, Job.Priority.of(request.priority().orElse("")), message);
    }

    private record Probe(Map<Integer, DeviceKind> siteUnits, AtomicBoolean asked) implements Environment {
        @Override
        public Optional<Jproc> filedJproc(String name) {
            return nothing();
        }

        @Override
        public Optional<CatalogueEntry> catalogued(String label) {
            return nothing();
        }

        @Override
        public Optional<Generations> generations(String name) {
            return nothing();
        }

        @Override
        public Optional<String> readCard() {
            return nothing();
        }

        private <T> Optional<T> nothing() {
            asked.set(true);
            return Optional.empty();
        }
    }
}
