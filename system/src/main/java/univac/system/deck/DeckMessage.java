package univac.system.deck;

import univac.codes.message.Definition;
import univac.codes.message.Message;
import univac.jcl.JobControlMessage;

/** What can be wrong with a deck as a whole. */
public enum DeckMessage implements Message {
    NO_JOB(JobControlMessage.WRONG_CARD.reworded("%s: THERE IS NO JOB HERE; A JOB STARTS WITH // JOB name")),
    ONLY_JPROCS(JobControlMessage.WRONG_CARD.reworded("%s: THERE ARE ONLY JPROCS HERE; --file PUTS THEM IN $Y$JCS")),
    IBM_JOB(new Definition(
            "U9K42",
            "%s: THIS IS IBM JOB CONTROL, NOT OS/3'S; TO RUN THE COBOL PROGRAM IN IT: u9400 cobol %<s",
            "The deck is a job for IBM's OS or DOS, whose statements only look like OS/3's. None of it is run.",
            "`u9400 cobol` takes the source and the in-stream data out of a compile-and-go job, and runs them.")),
    JOB_AFTER_FIN(new Definition(
            "U917",
            "%s CARD %d: THIS JOB WAS NOT RUN, BECAUSE THE CARDS AFTER // FIN ARE DATA FOR THE READER",
            "A job lies after `// FIN`, where cards are data. It is not run.",
            "Move `// FIN` to the end of the jobs."));

    private final Definition definition;

    DeckMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
