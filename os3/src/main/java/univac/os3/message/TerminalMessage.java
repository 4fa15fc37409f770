package univac.os3.message;

import univac.codes.message.Definition;
import univac.codes.message.Message;

/** What can go wrong when an ACCEPT reads a terminal or a pipe. */
public enum TerminalMessage implements Message {
    INPUT_ENDED(new Definition(
            "U9K40",
            "NO DATA CARD IS LEFT FOR %s, AND THE INPUT HAS ENDED; TYPE A LINE, PIPE ONE IN, OR GIVE --cards FILE",
            "Under `u9400 cobol`, an ACCEPT has come to the end of the standard input. The job is cancelled.",
            "Give a line for each ACCEPT, or give the data as cards with `--cards`.")),
    NOT_A_NUMBER(new Definition(
            "U9K41",
            "'%s' IS NOT A NUMBER, WHICH %s NEEDS",
            "A line of the standard input does not suit the item that ACCEPT is to put it in. At a terminal the line is"
                    + " asked for again, and from a pipe the job is cancelled.",
            "Give a number as it is usually written, such as `-12.5`, that fits the item's picture. Data that is"
                    + " punched to the picture belongs in `--cards`.")),
    NEGATIVE(NOT_A_NUMBER.reworded("%s IS NEGATIVE, AND %s HAS NO SIGN")),
    TOO_LARGE(NOT_A_NUMBER.reworded("%s IS TOO LARGE FOR %s, WHICH HAS ROOM FOR %d DIGITS BEFORE THE POINT")),
    NOT_EBCDIC(NOT_A_NUMBER.reworded("'%s', FOR %s, HAS A CHARACTER THAT EBCDIC LACKS"));

    private final Definition definition;

    TerminalMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
