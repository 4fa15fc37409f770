package univac.system.deck;

import univac.codes.message.Definition;
import univac.codes.message.Message;
import univac.jcl.JobControlMessage;

/** What can be wrong with a deck as a whole. */
public enum DeckMessage implements Message {
    NO_JOB(JobControlMessage.WRONG_CARD.reworded("%s: THERE IS NO JOB HERE; A JOB STARTS WITH // JOB name")),
    ONLY_JPROCS(JobControlMessage.WRONG_CARD.reworded("%s: THERE ARE ONLY JPROCS HERE; --file PUTS THEM IN $Y$JCS")),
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
