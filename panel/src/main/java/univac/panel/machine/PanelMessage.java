package univac.panel.machine;

import univac.codes.message.Definition;
import univac.codes.message.Message;

/** What the window says on its console. */
public enum PanelMessage implements Message {
    PAPER_SAVED(new Definition(
            "U9K35", "THE PAPER IS IN %s", "The window's paper has been torn off to this PDF.", Definition.NO_CURE)),
    NOT_FOR_VISITORS(new Definition(
            "U9K60",
            "THE COMMANDS HERE ARE %s",
            "The console of an exhibit takes only replies, and the commands that look at jobs or act on them.",
            "Use the shelf and the rack for decks and volumes. The curator's closing word allows SHUTDOWN.")),
    RUNAWAY(new Definition(
            "U9K61",
            "JOB %s IS STOPPED: IT HAS USED ITS %s",
            "A job in an exhibit has run too long, printed too much, or written too much on tape.",
            "Look for a loop in its program. The curator can raise the limits in the exhibit's file.")),
    PRINT_LEFT_OUT(new Definition(
            "U9K62",
            "THE REST OF JOB %s IS TOO LONG FOR THE WINDOW'S PAPER",
            "More lines or cards wait for the window's printer or punch than it will hold.",
            "Give `--out` or `--site`, which keep all of a job's output.")),
    RESTARTED(new Definition(
            "U9K63",
            "THE EXHIBIT STARTS AGAIN, BECAUSE ITS COMPUTER HAS FAILED: %s",
            "The computer of an exhibit could not go on, as when the host's disc is full. A fresh one is switched on.",
            "See to the cause that is given."));

    private final Definition definition;

    PanelMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
