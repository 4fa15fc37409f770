package univac.os3.message;

import univac.codes.message.Definition;
import univac.codes.message.Message;

/** A job's dealings with the operator. */
public enum OperatorMessage implements Message {
    NO_REPLY(
            "U907",
            "NO REPLY FOR: %s%s\n     GIVE ONE WITH --reply",
            "A question on the console has no reply. The job is cancelled.",
            "Give one `--reply` for each question, or run at a terminal."),
    REPLY_CUT(
            "U916",
            "THE PROGRAM TAKES ONLY THE FIRST %s CHARACTERS OF THE REPLY",
            "This is a warning. A reply is longer than the program takes, and the rest is not used.",
            "Give a shorter reply."),
    QUESTION("U920", "? %s", "A program asks the operator a question.", "Answer with `--reply`, or at the terminal."),
    REPLY(
            "U921",
            "REPLY: %s",
            "This is the operator's reply, or an unsolicited message to a program.",
            Definition.NO_CURE),
    UNSOLICITED_MESSAGE(REPLY.reworded("UNSOLICITED: %s")),
    PAUSE(
            "U926",
            "PAUSE: %s",
            "The job has come to a PAUSE statement. It waits at the console, and goes on under `run`.",
            "Do what the message says, and type GO."),
    CANCELLED_BY_OPERATOR(
            "U929",
            "THE OPERATOR HAS CANCELLED THE JOB",
            "The operator pressed Ctrl-C, or typed CANCEL, DUMP or SHUTDOWN.",
            "Run the job again, with `--restart` if U9K14 follows."),
    LOAD_CARDS(
            "U9K01",
            "LOAD THE CARDS FOR %s, OR GO WITHOUT",
            "At the console, the job has assigned the reader and there are no cards. It waits.",
            "LOAD some cards, or type GO to go on without."),
    STOPPED_BY_OPERATOR(
            "U9K02",
            "THE OPERATOR HAS STOPPED THE JOB AFTER STEP #%03d",
            "The operator typed STOP, and the job has ended abnormally after its step.",
            "Run its later steps when they are wanted."),
    EXTENDED_STORAGE(
            "U9K03",
            "THE STEP HAS %d KIB OF EXTENDED STORAGE; OUR %s ITSELF HAS %d",
            "The program is larger than the 90/30's storage, and has been given more.",
            Definition.NO_CURE),
    JOB_QUEUED("U9K33", "JOB %s IS QUEUED%s", "A job has been put in the queue.", Definition.NO_CURE);

    private final Definition definition;

    OperatorMessage(String number, String text, String cause, String cure) {
        this(new Definition(number, text, cause, cure));
    }

    OperatorMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
