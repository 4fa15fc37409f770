package univac.panel.room;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import univac.panel.machine.Snapshot;

/** What jobs want of the operator. One request is shown at a time, with a button for each likely answer. */
public final class Requests {
    private static final int MOST_ANSWERS = 6;
    private static final int LINES_SHOWN = 2;

    private final Room room;

    /** The replies of the deck that was loaded last, for a question that suggests none itself. */
    private List<String> expected = List.of();

    private String chosenId = "";

    Requests(Room room) {
        this.room = room;
    }

    /** The one that has been chosen, or else the oldest. */
    public Optional<Snapshot.Request> shown() {
        List<Snapshot.Request> all = room.snapshot().requests();
        return Stream.concat(all.stream().filter(request -> request.id().equals(chosenId)), all.stream())
                .findFirst();
    }

    void expect(List<String> replies) {
        expected = replies;
    }

    /** The second tap of a double tap finds its request gone, and does nothing. */
    void reply(Snapshot.Request request, String text) {
        room.order(computer -> {
            if (computer.look().requests().contains(request)) {
                computer.reply(request, text);
            }
        });
    }

    Prompt prompt(Snapshot.Request request) {
        List<Choice> choices = new ArrayList<>(answers(request));
        choices.add(new Choice("Cancel job", () -> room.cancel(request.jobNumber())));
        List<Snapshot.Request> all = room.snapshot().requests();
        if (all.size() > 1) {
            Snapshot.Request next = all.get((all.indexOf(request) + 1) % all.size());
            choices.add(new Choice((all.size() - 1) + " more", () -> chosenId = next.id()));
        }
        List<String> lines = request.lines();
        return new Prompt(
                Prompt.Tone.REQUEST,
                request.job(),
                lines.subList(Math.max(0, lines.size() - LINES_SHOWN), lines.size()),
                choices);
    }

    private List<Choice> answers(Snapshot.Request request) {
        return switch (request.need()) {
            case REPLY ->
                Stream.concat(
                                (request.answers().isEmpty() ? expected : request.answers())
                                        .stream().distinct().limit(MOST_ANSWERS).map(text -> answer(request, text)),
                                Stream.of(new Choice("Type…", () -> room.show(Screen.CONSOLE)))
                                        .filter(choice -> room.screen() != Screen.CONSOLE))
                        .toList();
            case GO ->
                request.answers().stream().map(text -> answer(request, text)).toList();
            case VOLUME -> mounts(request);
            case CARDS ->
                List.of(
                        new Choice("Punch cards", room.keypunch()::open),
                        new Choice("Go without", () -> reply(request, "")));
        };
    }

    private List<Choice> mounts(Snapshot.Request request) {
        String serial = request.answers().get(0);
        if (room.snapshot().volume(serial).isPresent()) {
            return List.of(new Choice("Mount " + serial, () -> reply(request, serial)));
        }
        return List.of(
                new Choice("Blank reel", () -> room.rack().mountBlank(serial, true)),
                new Choice("Blank pack", () -> room.rack().mountBlank(serial, false)),
                new Choice("The rack", () -> room.show(Screen.RACK)));
    }

    private Choice answer(Snapshot.Request request, String text) {
        return new Choice(text, () -> reply(request, text));
    }
}
