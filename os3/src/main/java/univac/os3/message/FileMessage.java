package univac.os3.message;

import univac.codes.message.Definition;
import univac.codes.message.Message;

/** The messages of data management and the file macros. */
public enum FileMessage implements Message {
    NOT_FOUND(
            "U904",
            "FILE %s NOT FOUND ON %s",
            "A file is not on its volume. The job is cancelled, unless the program deals with this as status" + " 35.",
            "Check LBL and VOL against `u9400 image list`. A new disc file needs an EXT."),
    NOT_FOUND_ON_TAPE(NOT_FOUND.reworded("FILE %s NOT FOUND%s ON %s, %s")),
    NEW_FILE_NOT_FOUND(NOT_FOUND.reworded("FILE %s NOT FOUND ON %s; a new file needs an EXT statement")),
    REQUEST_FAILED(
            "U950",
            "FILE %s, STATUS %s: %s",
            "A request failed, and the program does not deal with its [file status](files.md#file-status). The"
                    + " job is cancelled.",
            "Remove the cause that is given, or handle it with FILE STATUS, INVALID KEY or an error routine."),
    UNUSABLE(
            "U951",
            "FILE %s: %s",
            "A file cannot be allocated or scratched, or a system program or MTC cannot use it. There is no"
                    + " room, or the file is protected, damaged or on the wrong device. The job is cancelled.",
            "Ask for less space or scratch other files, use another volume, or mend the assignment. `u9400"
                    + " image check` finds damage."),
    NO_ROOM_FOR_PARTITION_NAME(UNUSABLE.reworded("FILE %s: its name leaves no room for the number of a partition")),
    WRONG_DEVICE(UNUSABLE.reworded("FILE %s: the program needs a %s, and its DVC gives a %s")),
    LIBRARY_UNUSABLE(
            "U952",
            "LIBRARY %s: %s",
            "A library cannot be read or written, because it is damaged, full or protected, or the file is not"
                    + " a library. The job is cancelled.",
            "Check its LBL, or give it room. `// LFD name,,INIT` starts a library afresh."),
    NOT_CLOSED(
            "U953",
            "FILE %s COULD NOT BE CLOSED: %s",
            "A file could not be closed at the end of its step, mostly for lack of room.",
            "Free space on the pack or the host, and write the file again."),
    WRONG_CONTROL_BLOCK(
            "U954",
            "FILE %s, CONTROL BLOCK AT %06X: THE %s CANNOT BE %d",
            "A file control block has a wrong field, or the FILE call a wrong request. The job is cancelled.",
            "Check the field against [Supervisor calls](supervisor-calls.md#files). In a compiled program,"
                    + " look for a store beyond a table."),
    MACRO_MISUSED(
            "U955",
            "FILE %s: %s",
            "A [macro](macros.md#files) does not suit its file, or needs a keyword or an assignment that is"
                    + " missing. The job is cancelled.",
            "Mend the declaration or the job control."),
    NO_FILE_TABLE(MACRO_MISUSED.reworded("%s NAMES ADDRESS %06X, WHERE THERE IS NO DTF OR CDIB")),
    WRONG_DIRECT_MACRO(MACRO_MISUSED.reworded("FILE %s: %s CANNOT BE USED ON THE 8410'S DTFDA")),
    NO_8410(MACRO_MISUSED.reworded("FILE %s: THE JOB HAS NO 8410 WITH // LFD %s")),
    KEYWORD_MISSING(MACRO_MISUSED.reworded("FILE %s: THE REQUEST NEEDS %s, WHICH ITS DTF LEAVES OUT")),
    WRONG_MACRO_CODE(MACRO_MISUSED.reworded("SVC 150 WAS GIVEN %d IN R15, WHICH IS THE CODE OF NO MACRO")),
    NOT_IN_ERROR_ROUTINE(MACRO_MISUSED.reworded("THE PROGRAM RETURNS FROM AN ERRO ROUTINE THAT IT IS NOT IN")),
    CDIB_REQUEST_FAILED(
            "U956",
            "FILE %s, STATUS %s: %s",
            "A request on a CDIB failed, for the cause that is given. The program goes on.",
            "Remove the cause, and test `CD$ISUCC` after each request."),
    EXCP_FAILED(
            "U957",
            "EXCP ON %s ENDED WITH STATUS %04X AND SENSE %04X%s",
            "A [channel program](macros.md#channel-programs) failed with no error routine, or RDFCB, EXCP and"
                    + " WAIT are out of order. Either cancels the job. `IS STOPPED` is only a warning that a channel"
                    + " program loops.",
            "Look the status and sense up in [Devices](devices.md). Issue RDFCB, EXCP and WAIT in that order,"
                    + " and give the chain an end."),
    EXCP_BEFORE_RDFCB(EXCP_FAILED.reworded("EXCP ON %s COMES BEFORE ITS RDFCB")),
    EXCP_STOPPED(EXCP_FAILED.reworded("EXCP ON %s IS STOPPED: %s")),
    RDFCB_UNASSIGNED(EXCP_FAILED.reworded("RDFCB: THE JOB HAS NO // LFD %s")),
    WAIT_BEFORE_EXCP(EXCP_FAILED.reworded("WAIT ON %s WOULD NEVER END, AS ITS CCB HAS HAD NO EXCP")),
    HALT(
            "U958",
            "HALT %s, FILE %s ON LU%02d: %s",
            "The IOCS of an 8410 file has halted. Some halts ask the operator and may go on, and the rest"
                    + " cancel the job.",
            "Look the four digits up in [the table of halts](8410-files.md#halts), and reply or mend the DTF."),
    LABELS_NEED_TAPE(
            "U991",
            "FILE %s: THE PROGRAM HAS LABELS OF ITS OWN, WHICH ONLY A TAPE FILE CAN HOLD",
            "A COBOL [label procedure](cobol.md#labels) cannot do its work. Its file is not on tape, its label does not"
                    + " start with UHL or UTL, or it makes a request of its own file. The job is cancelled.",
            "Assign a tape, leave the first four characters of the label as they are given, and keep the file's statements"
                    + " out of the procedure."),
    LABEL_MISNAMED(LABELS_NEED_TAPE.reworded("FILE %s: THE PROGRAM'S LABEL MUST START WITH %s, NOT '%s'")),
    LABEL_ROUTINE_USES_FILE(
            LABELS_NEED_TAPE.reworded("FILE %s: ITS LABEL PROCEDURE CANNOT MAKE A REQUEST OF THE FILE ITSELF"));

    private final Definition definition;

    FileMessage(String number, String text, String cause, String cure) {
        this(new Definition(number, text, cause, cure));
    }

    FileMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
