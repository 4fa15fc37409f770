package univac.system;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import univac.disks.store.Host;
import univac.jcl.DeviceKind;
import univac.os3.program.Terminal;
import univac.os3.spool.SpoolFiles;
import univac.os3.supervisor.Batch;
import univac.os3.supervisor.Event;
import univac.os3.supervisor.Operator;
import univac.os3.supervisor.Supervisor;
import univac.system.deck.CheckedDeck;
import univac.system.deck.JobDeck;
import univac.system.host.SpoolFolders;

/** Stands in for the operator during a run. Jobs may end in any order, and are handed over in the order of the decks. */
final class BatchOperator implements Operator {

    private final OpenSite site;
    private final Submission submission;
    private final RunListener listener;
    private final int slots;
    private final SpoolFolders folders;
    private final Deque<String> replies;
    private final Map<Integer, Event.Ended> waiting = new HashMap<>();
    private final Map<Integer, Tally> tallies = new HashMap<>();
    private int handedOver;
    private boolean failed;

    BatchOperator(OpenSite site, Submission submission, RunListener listener, int slots) throws IOException {
        this.site = site;
        this.submission = submission;
        this.listener = listener;
        this.slots = slots;
        folders = site.spoolFolders();
        replies = new ArrayDeque<>(submission.replies());
    }

    /** Gives whether every deck was sound, and every job ended normally. */
    boolean run(Supervisor supervisor) throws IOException {
        submission.warnings().forEach(listener::deckMessage);
        Map<Integer, DeviceKind> units = site.configuration().devices();
        List<CheckedDeck> decks = submission.check(units);
        for (JobDeck deck : submission.decksToFile()) {
            supervisor.file(deck.divide(units)).forEach(listener::deckMessage);
        }
        for (CheckedDeck deck : decks) {
            deck.errors().forEach(listener::deckMessage);
            failed |= !deck.errors().isEmpty();
        }
        supervisor.controls().loadHopper(submission.hopper());
        List<Batch> batches = decks.stream().map(CheckedDeck::batch).toList();
        int jobs = supervisor.submit(batches, submission.start()).size();
        supervisor.run();

        // A job that never ran leaves a gap, behind which others may still wait.
        failed |= handedOver < jobs;
        while (!waiting.isEmpty()) {
            handOverNext();
        }
        for (CheckedDeck deck : decks) {
            deck.unreadJob(deck.batch().cardsLeft().size()).ifPresent(listener::deckMessage);
        }
        return !failed;
    }

    @Override
    public void notice(Event event) throws IOException {
        if (event instanceof Event.Message message) {
            listener.consoleLine(slots == 1 ? message.text() : message.line());
        } else if (event instanceof Event.Displayed displayed) {
            listener.displayed(displayed.text(), displayed.endsLine());
        } else if (event instanceof Event.Found found) {
            Diagnostic diagnostic = new Diagnostic(found.finding());
            tally(found.number()).diagnostics.add(diagnostic);
            listener.diagnostic(diagnostic);
        } else if (event instanceof Event.Spooled spooled && spooled.file().equals(SpoolFiles.LISTINGS)) {
            tally(spooled.number()).listed += spooled.text().length();
        } else if (event instanceof Event.ProgramStarted started) {
            tally(started.number()).noteProgram();
            listener.programStarted();
        } else if (event instanceof Event.ProgramStopped) {
            listener.programStopped();
        } else if (event instanceof Event.Ended ended) {
            site.keepImages(ended);
            waiting.put(ended.number(), ended);
            while (waiting.containsKey(handedOver + 1)) {
                handOverNext();
            }
        }
    }

    @Override
    public Path spoolFolder(String job) throws IOException {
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
    public Optional<String> reply() {
        return replies.isEmpty() ? listener.reply() : Optional.of(replies.remove());
    }

    @Override
    public Optional<Terminal> terminal(Terminal.Use use) {
        return use == Terminal.Use.CONSOLE && !replies.isEmpty() ? Optional.empty() : listener.terminal(use);
    }

    @Override
    public boolean isWatched() {
        return listener.isWatched();
    }

    @Override
    public boolean hasCancelled() {
        return listener.isCancelled();
    }

    private void handOverNext() throws IOException {
        Event.Ended ended = waiting.remove(++handedOver);
        if (ended != null) {
            failed |= ended.report().failure().isPresent();
            Tally tally = tally(handedOver);
            tallies.remove(handedOver);
            listener.jobEnded(new EndedJob(ended, tally.diagnostics, Math.max(0, tally.listedBeforeProgram)));
            folders.release(ended.folder());
        }
    }

    private Tally tally(int job) {
        return tallies.computeIfAbsent(job, first -> new Tally());
    }

    /** What is gathered of a job while it runs. */
    private static final class Tally {
        final List<Diagnostic> diagnostics = new ArrayList<>();

        /** The characters printed on PRNTR so far, and when the first user's program started. */
        long listed;

        long listedBeforeProgram = -1;

        void noteProgram() {
            listedBeforeProgram = listedBeforeProgram < 0 ? listed : listedBeforeProgram;
        }
    }
}
