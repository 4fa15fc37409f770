package univac.os3.message;

import univac.codes.message.Definition;
import univac.codes.message.Message;

/** The debugger's messages. */
public enum DebuggerMessage implements Message {
    COMMAND_OBEYED("U9K20", "%s", "A debugger command from the deck is obeyed.", Definition.NO_CURE),
    COMMAND_WRONG(
            "U9K21",
            "%s: %s",
            "A [debugger](debugger.md) command is wrong, which cancels the job if its program is just"
                    + " starting, or no linked program followed the command.",
            "Mend the command, and put it before the program's EXEC."),
    COMMAND_UNUSED(COMMAND_WRONG.reworded("%s: NO LINKED PROGRAM WAS RUN AFTER THIS")),
    HALTED(
            "U9K22",
            "%s FOR %s %s",
            "The debugger has halted the program. With no operator it prints the registers and goes on.",
            "Look round, and type CONTINUE."),
    LAST_LOOK(HALTED.reworded("HALTED FOR A LAST LOOK; CONTINUE ENDS THE STEP")),
    MAY_RETRY(
            HALTED.reworded("HALTED FOR A LAST LOOK; CONTINUE ENDS THE STEP, OR AFTER AN ALTER OR A JUMP TRIES AGAIN")),
    LAST_LOOK_OVER(HALTED.reworded("THE LAST LOOK IS OVER"));

    private final Definition definition;

    DebuggerMessage(String number, String text, String cause, String cure) {
        this(new Definition(number, text, cause, cure));
    }

    DebuggerMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
