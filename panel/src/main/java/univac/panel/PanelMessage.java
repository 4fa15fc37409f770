package univac.panel;

import univac.codes.message.Definition;
import univac.codes.message.Message;
import univac.console.operator.ConsoleMessage;

/** What the window says on its console. */
public enum PanelMessage implements Message {
    PAPER_SAVED(new Definition(
            "U9K35", "THE PAPER IS IN %s", "The window's paper has been torn off to this PDF.", Definition.NO_CURE)),
    NO_DEMONSTRATION(ConsoleMessage.REFUSED.reworded(
            "THE DEMONSTRATION WRITES ON ITS VOLUMES, SO IT DOES NOT RUN WITH --site OR --mount"));

    private final Definition definition;

    PanelMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
