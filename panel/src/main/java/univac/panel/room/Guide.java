package univac.panel.room;

import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import univac.os3.supervisor.Status;
import univac.panel.machine.Sheet;
import univac.panel.machine.Snapshot;
import univac.panel.room.Prompt.Tone;

/** Chooses what the strip says: the most pressing thing first, and when nothing presses, what could be done next. */
final class Guide {
    private static final long WARNING_MILLISECONDS = 10_000;

    /** The lines that take the printer about ten seconds. */
    private static final int LONG_PRINT = 200;

    private final Room room;
    private final Snapshot seen;

    Guide(Room room) {
        this.room = room;
        seen = room.snapshot();
    }

    Prompt prompt() {
        return warning()
                .or(room::notice)
                .or(this::position)
                .or(() -> room.requests().shown().map(room.requests()::prompt))
                .orElseGet(() ->
                        room.demonstration().isRunning() ? room.demonstration().caption() : hint());
    }

    private Optional<Prompt> warning() {
        long left = room.untilReset();
        if (left > Math.min(WARNING_MILLISECONDS, room.exhibit().idle().toMillis() / 2)) {
            return Optional.empty();
        }
        return Optional.of(Prompt.of(
                Tone.REQUEST,
                "Are you still there? The room will start afresh in " + Words.counted(left / 1000 + 1, "second") + ".",
                new Choice("I am still here", () -> {})));
    }

    private Optional<Prompt> position() {
        Snapshot.Processor processor = seen.processor();
        boolean allWait = !seen.requests().isEmpty()
                && seen.requests().size() >= seen.jobs().size();
        if (!processor.stopped() || processor.position().isEmpty() || allWait) {
            return Optional.empty();
        }
        return Optional.of(new Prompt(
                Tone.POSITION,
                "Stopped",
                processor.position(),
                processor.keys().stream()
                        .filter(key -> !key.lit())
                        .map(key -> new Choice(key.name(), () -> room.press(key.name())))
                        .toList()));
    }

    private Prompt hint() {
        return switch (room.screen()) {
            case ROOM -> progress();
            case SHELF -> hint("Every job is a deck of punched cards. Choose one.");
            case DECK -> hint(room.shelf().advice());
            case KEYPUNCH -> hint(room.keypunch().advice());
            case RACK -> hint("Choose a reel or a pack. A job can use it once it is mounted on a drive.");
            case CONSOLE ->
                seen.isBusy() || seen.lastEnded().isPresent()
                        ? progress()
                        : hint("The operating system types here, and the operator replies. HELP lists the commands.");
            case PAPER -> hint("This is the printer's paper. Turn its pages, or keep them as a PDF.");
            case STACKER -> hint("Cards that a job punches fall into the stacker. They can be read, and even run.");
            case HELP ->
                Prompt.of(
                        Tone.HINT,
                        room.isExhibit()
                                ? "You cannot break anything. Try a deck."
                                : "Try a deck, or drop one of your own on the window.",
                        toShelf());
            case FILES -> hint("Choose a file, or open a folder.");
        };
    }

    private Prompt progress() {
        if (room.hasTakenOver()) {
            return Prompt.of(
                    Tone.SUCCESS, "The machine is yours. Try a deck, or touch a unit to learn about it.", toShelf());
        }
        if (!seen.remark().isEmpty()) {
            return hint(seen.remark());
        }
        if (seen.reader().awaitsStart()) {
            return Prompt.of(Tone.SUCCESS, "The deck is in the hopper. Now press START on the card reader.");
        }
        if (seen.reader().feeding()) {
            String card = StringUtils.normalizeSpace(seen.reader().last().text());
            return new Prompt(
                    Tone.HINT, "", List.of("The reader senses the holes of one card after another:", card), List.of());
        }
        if (!seen.jobs().isEmpty()) {
            Status.JobStatus job = seen.jobs().get(0);
            return Prompt.of(Tone.HINT, doing(job), new Choice("Cancel job", () -> room.cancel(job.number())));
        }
        List<Sheet> sheets = seen.printer().sheets();
        if (seen.printer().waiting() > LONG_PRINT && !sheets.isEmpty()) {
            int job = sheets.get(sheets.size() - 1).jobNumber();
            return Prompt.of(
                    Tone.HINT,
                    "The job has ended, but the printer has a long way to go.",
                    new Choice("Skip the rest", () -> room.cancel(job)));
        }
        if (seen.isBusy()) {
            return hint("The job has ended, but the " + (seen.printer().waiting() > 0 ? "printer" : "punch")
                    + " has still to catch up.");
        }
        return seen.lastEnded()
                .map(this::ending)
                .orElseGet(() -> Prompt.of(
                        Tone.HINT,
                        "You are the operator. Take a deck from the shelf, or touch a unit to learn what it is.",
                        toShelf()));
    }

    private Prompt ending(Snapshot.Ended end) {
        List<Sheet> sheets = seen.printer().sheets();
        boolean printed = sheets.stream().anyMatch(sheet -> sheet.jobNumber() == end.number());
        Choice read = printed ? new Choice("Read the paper", room.paper()::open) : toShelf();
        if (!end.well()) {
            return Prompt.of(
                    Tone.TROUBLE,
                    "Job " + end.job() + " did not end well. The " + (printed ? "paper" : "console") + " says why.",
                    read);
        }
        if (seen.punch().stacker().isEmpty()) {
            return Prompt.of(Tone.SUCCESS, "Job " + end.job() + " has ended.", read);
        }
        return Prompt.of(
                Tone.SUCCESS,
                "Job " + end.job() + " has ended, and there are cards in the stacker.",
                new Choice("See the cards", room.shelf()::openStacker),
                read);
    }

    private static String doing(Status.JobStatus job) {
        return "Job " + job.name()
                + switch (job.state()) {
                    case RUNNING, WAITING ->
                        job.step() == 0 ? " is starting." : " is running its program " + job.program() + ".";
                    case QUEUED -> " waits its turn.";
                    case HELD -> " is held, until GO or BEGIN is typed at the console.";
                    case HALTED -> " is halted in the debugger.";
                    case NEEDS_OPERATOR -> " waits for you.";
                };
    }

    private Choice toShelf() {
        return new Choice("Go to the shelf", () -> room.show(Screen.SHELF));
    }

    private static Prompt hint(String text) {
        return Prompt.of(Tone.HINT, text);
    }
}
