package univac.sortmerge.message;

import org.apiguardian.api.API;
import univac.codes.message.Definition;
import univac.codes.message.Message;

/** The messages of the sorts. */
@API(status = API.Status.INTERNAL)
public enum SortMessage implements Message {
    WRONG_TABLE(
            "U980",
            "SORT PARAMETER TABLE AT %06X: %s",
            "A program's sort parameter table is wrong, its MR$ or MG$ macros come out of order, own code has"
                    + " called the sort, or ten sorts are under way already. The job is cancelled.",
            "Mend the [MR$PRM or the order of the macros](sort-macros.md), as the message says."),
    CALLED_BY_OWN_CODE(WRONG_TABLE.reworded("RSOC AND DROC ROUTINES MUST NOT CALL THE SORT")),
    UNKNOWN_REQUEST(WRONG_TABLE.reworded("THE SORT HAS NO REQUEST %d")),
    TOO_MANY_SORTS(WRONG_TABLE.reworded("A STEP CAN HAVE AT MOST %d SORTS UNDER WAY AT ONCE")),
    NO_SORT_OPEN(WRONG_TABLE.reworded("A RECORD WAS RELEASED OR ASKED FOR WITH NO SORT UNDER WAY")),
    WORK_FILE_FAILED(
            "U981",
            "THE SORT'S WORK FILE IN %s FAILED: %s",
            "The host could not store the sort's work file, or the records have passed the [limits](limits.md) of"
                    + " one sort. The job is cancelled.",
            "Make room in the temporary folder, or name another with `U9400_JAVA_OPTIONS=-Djava.io.tmpdir=DIR`."
                    + " Past a limit, sort the records in parts and merge those."),
    TOO_MANY_BYTES(WORK_FILE_FAILED.reworded(
            "THE SORT'S RECORDS AND KEYS COME TO MORE THAN %d MIB; SORT THEM IN PARTS, AND MERGE THOSE")),
    TOO_MANY_RUNS(WORK_FILE_FAILED.reworded(
            "THE SORT'S %d RUNS NEED MORE THAN %d MIB OF STORAGE TO BE MERGED; USE FEWER RECORDS OR SHORTER KEYS")),
    COUNTS(
            "U9S000",
            "%d RECORDS %s, %d DELETED",
            "This notice counts the records that were written, and those that were deleted or omitted.",
            Definition.NO_CURE),
    WRONG_CARD(
            "U9S100",
            "%s: %s",
            "A sort card has a fault. The card follows, with `*` under the column.",
            "Mend that card."),
    WRONG_STEP(
            "U9S101",
            "%s",
            "A file is missing or does not suit the sort, a card is missing, or two cards do not agree.",
            "Add or mend the assignment or the card that the message names."),
    NOT_DONE(
            "U9S102",
            "%sTHE SORT IS NOT DONE, BECAUSE OF %s; NOTHING HAS BEEN WRITTEN",
            "The sort is refused because of the faults before this message, or their listing has stopped at 100."
                    + " Nothing is written, and the job is cancelled.",
            "Mend each U9S100 and U9S101."),
    FAILED(
            "U9S200",
            "%s",
            "The data, own code or a checkpoint is not as the cards say, a merge's input is out of order or too"
                    + " large, or the operator has answered CANCEL. The job is cancelled.",
            "Check the lengths and keys against `u9400 image list`, and sort each input of a merge first. `INPFIL"
                    + " BYPASS` passes over bad blocks."),
    PARAM_NOT_READ(
            "U9S300",
            "THE SORT DOES NOT READ ITS PARAM STATEMENTS, SINCE CSPRAM IS NO",
            "This notice says that the step has PARAM statements which the sort does not read.",
            "Give `CSPRAM=YES` on OPTION or MR$PRM, if they are meant for the sort. SORT3, SORT8410 and"
                    + " SORT1100 take none."),
    PARAM_NOT_TAKEN(PARAM_NOT_READ.reworded("THIS SORT TAKES NO PARAM STATEMENTS, AND DOES NOT READ THEM")),
    OBEY_PARAM(
            "U9S301",
            "IS THE SORT TO OBEY ITS PARAM STATEMENTS?",
            "Under `CSPRAM=OPTION`, and in COBOL, the sort asks whether it is to obey its PARAM statements.",
            "Answer it, or give `--reply YES` or `--reply NO`."),
    SHARED_UNIT(
            "U9S302",
            "DEMOUNT %s, AND MOUNT A SCRATCH TAPE FOR %s",
            "This notice says that the input's unit now takes a work tape, as SHARE asked.",
            Definition.NO_CURE),
    RESERVED_UNIT(
            "U9S303",
            "DEMOUNT THE SCRATCH TAPE %s, AND MOUNT %s",
            "This notice says that a work tape's unit now takes the output, as RESERV asked.",
            Definition.NO_CURE),
    CHECKPOINT(
            "U9S304",
            "PASS 001 IS ON %s; TO GO ON FROM HERE, USE RESUME=(PASS,001)",
            "This notice says that the input is on a work tape, from which the sort can be"
                    + " [restarted](sorts.md#restart).",
            "None is needed. Keep that reel until the sort ends."),
    RESUMED(
            "U9S305",
            "THE SORT IS RESUMED AT PASS 001, WITH %d RECORDS",
            "This notice says that the sort has taken up its records from the work tape.",
            Definition.NO_CURE),
    ESTIMATE(
            "U9S306",
            "SORTING %d RECORDS TAKES ABOUT %.1f MINUTES, AND %d CYLINDERS OF AN %s",
            "This notice gives the time and the space that CALCAREA or CALC reckons.",
            "None is needed. Only with YES does the sort then run."),
    BLOCK_PASSED(
            "U9S307",
            "A BLOCK IS PASSED OVER: %s",
            "This notice in the log says that a bad block has been passed over, by BYPASS or after an error exit."
                    + " Its records are missing from the output.",
            "If they matter, look at the block with `u9400 image dump`, and sort a mended file."),
    LABELS_BYPASSED(
            "U9S308",
            "THE NONSTANDARD LABELS OF %s ARE BYPASSED; BLOCKS BEFORE ITS FIRST TAPE MARK: %d",
            "This notice says that the first blocks of a reel without standard labels look like [labels of its"
                    + " owner](sorts.md#labels), so the sort has taken its data from after them.",
            "If those blocks are the data, give `OPEN=NORWD` on INPFIL."),
    LABELS_POSSIBLE(
            "U9S309",
            "WHAT COMES BEFORE THE FIRST TAPE MARK OF %s IS TAKEN AS THE DATA, AND THE REST IS NOT READ",
            "This notice says that a reel without standard labels has a few blocks of 80 bytes and then more after"
                    + " a tape mark. They could be [labels](sorts.md#labels), but the sort has taken them for its"
                    + " file.",
            "If they are labels, pass them with `// MTC lfd,FM,1`."),
    LABEL_ERASED(
            "U9S310",
            "%s IS NOW AN UNLABELLED REEL; ITS VOLUME LABEL IS ERASED",
            "This notice says that `LABEL=(U)` has had the sort write over the VOL1 label of its output reel.",
            "None is needed. Mount the reel from now on as `--mount NAME=FILE`."),
    INPUT_NOT_READ(
            "U9S311",
            "%s IS ASSIGNED BUT NOT READ; FILE=%d WOULD READ IT",
            "This notice says that the job has assigned more input files than the SORT statement counts. The count is"
                    + " one unless FILE gives it.",
            "If the file belongs in this sort, raise FILE on the SORT statement."),
    HALT(
            "U9S400",
            "%s %s",
            "This is a halt of the 8410 sort: a notice, a question, or a failure that cancels the job.",
            "Look up its four-character code under [halts](sort-neighbours.md#halts). Answer a question with"
                    + " `--reply`."),
    SUMMARY_FIELDS_DIFFER(
            "U9S900",
            "%s: THE SUMMARY FIELDS OF THIS RECORD TYPE ARE NOT IN LINE WITH THOSE OF THE FIRST",
            "This is a warning that SORT3's record types have their summary fields in different places. Those of"
                    + " the first are used for all.",
            "Give each record type the same summary fields."),
    CARDS_OUT_OF_SEQUENCE(
            "U9S901",
            "%s: THE SPECIFICATIONS ARE OUT OF SEQUENCE.",
            "The numbers in columns 1 to 5 of SORT3's cards go down. The sort warns of it, and asks whether to go"
                    + " on.",
            "Put the cards in order, or reply GO or CANCEL.");

    private final Definition definition;

    SortMessage(String number, String text, String cause, String cure) {
        this(new Definition(number, text, cause, cure));
    }

    SortMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
