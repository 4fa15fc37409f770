package univac.os3.message;

import univac.codes.message.Definition;
import univac.codes.message.Message;

/** What the statements on files, the catalogue and filed jobs have done. */
public enum StatementMessage implements Message {
    FILE_LEFT_OUT(
            "U922",
            "THE OPTIONAL FILE %s IS LEFT OUT, BECAUSE ITS VOLUME IS NOT MOUNTED",
            "An optional file's volume is not mounted, so the file is left out, with any CAT, MTC or PREP for" + " it.",
            "Mount the volume if the file is wanted."),
    STATEMENT_LEFT_OUT(FILE_LEFT_OUT.reworded("%s IS NOT DONE, BECAUSE THE FILE IS LEFT OUT")),
    SCRATCHED(
            "U923",
            "FILE %s IS SCRATCHED",
            "This says what SCR did. It cancels the job only if the file is not on disc.",
            "Use SCR only for disc files. One that has not expired is kept until its date."),
    NOTHING_TO_SCRATCH(SCRATCHED.reworded("%s FINDS NO FILE ON %s")),
    SCRATCH_NEEDS_PACK(SCRATCHED.reworded("%s: ONLY A DISC FILE CAN BE SCRATCHED")),
    ALREADY_SCRATCHED(SCRATCHED.reworded("FILE %s IS NOT THERE TO BE SCRATCHED")),
    SCRATCH_OUTCOME(SCRATCHED.reworded("FILE %s ON %s %s")),
    SCRATCH_NEEDS_DISC_FILE(SCRATCHED.reworded("SCR %s: ONLY A DISC FILE CAN BE SCRATCHED")),
    CATALOGUED(
            "U9J02", "FILE %s ON %s IS IN THE CATALOGUE", "This says what CAT or DECAT has done.", Definition.NO_CURE),
    DECATALOGUED(CATALOGUED.reworded("FILE %s %s THE CATALOGUE")),
    GENERATION_DROPPED(CATALOGUED.reworded("GENERATION %s IS TAKEN OUT OF THE CATALOGUE%s")),
    TAPE_MOVED("U9J03", "%s IS DONE", "MTC has moved the reel.", Definition.NO_CURE),
    REEL_PREPPED("U9J04", "REEL %s IS PREPPED", "PREP has labelled the reel.", Definition.NO_CURE),
    CATALOGUE_SPOILT(
            "U9J05",
            "THE ENTRY FOR %s IN $Y$CAT IS SPOILT, OR OF A LATER FORMAT",
            "An entry in `$Y$CAT` cannot be read. The job is not run.",
            "Give the whole device assignment set, with CAT after it."),
    NOT_ONE_JOB(
            "U9J06",
            "%s IN %s HOLDS %d JOBS, AND RV RUNS ONE",
            "The module of an RV holds no job, or several. Nothing is run.",
            "File each job under its own name."),
    FILED(
            "U9J07",
            "%s %s IS FILED IN %s%s",
            "This says what FILE has done, or why it has filed nothing.",
            "If nothing is filed, mend the cards that the messages before this one name."),
    NOTHING_TO_FILE(FILED.reworded("NOTHING IS FILED, BECAUSE THE DECK HAS NO JOB AND NO JPROC")),
    DECK_NOT_FILED(FILED.reworded("NOTHING IS FILED, BECAUSE THE DECK HAS ERRORS")),
    PASSWORD_REFUSED(
            "U930",
            "FILE %s IS CATALOGUED WITH A PASSWORD THAT %s DOES NOT GIVE",
            "A catalogued file, or its entry, has a [password](catalogue.md#passwords), and the job gives none"
                    + " or a wrong one. The job is cancelled.",
            "Give the file's passwords after its name, as in `// LBL PAY(READ/WRITE)`, and that of its entry"
                    + " on CAT or DECAT."),
    READ_ONLY_WITHOUT_PASSWORD(
            "U931",
            "FILE %s IS READ-ONLY, BECAUSE LBL DOES NOT GIVE ITS WRITE PASSWORD",
            "A catalogued file has a write password, and the job does not give it. The job may read the file.",
            "To write the file, give the password, as in `// LBL PAY(/WRITE)`."),
    GENERATION_TAKEN(
            "U932",
            "THE NEW GENERATION %s IS IN THE CATALOGUE ALREADY",
            "Another job has catalogued this [generation](catalogue.md#generations) since this job was"
                    + " planned, or a file of its own has that label. The job is cancelled, and the file is not touched.",
            "Run the job again, or DECAT the other file."),
    GENERATION_IN_THE_WAY(
            "U967",
            "THE NEW GENERATION %s WOULD ERASE %s, WHICH IS KEPT ON %s",
            "The reel that VOL names holds a [generation](catalogue.md#generations) that the catalogue is still to"
                    + " keep. The job is cancelled, and the reel is not touched.",
            "Name another reel, or put the new file after the old with EXTEND on its LFD, or DECAT the old one."),
    SPOOLING(
            "U9J08",
            "OUTPUT %s: %s",
            "This says what SPL asks of the operator. See [held and retained output](operating.md#held-and-retained-output).",
            Definition.NO_CURE);

    private final Definition definition;

    StatementMessage(String number, String text, String cause, String cure) {
        this(new Definition(number, text, cause, cure));
    }

    StatementMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
