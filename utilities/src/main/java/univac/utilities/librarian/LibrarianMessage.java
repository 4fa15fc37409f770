package univac.utilities.librarian;

import org.apiguardian.api.API;
import univac.codes.message.Definition;
import univac.codes.message.Message;
import univac.os3.message.FileMessage;
import univac.os3.message.SupervisorMessage;

/** The messages of the librarian. Those about a statement take its card and column first. */
@API(status = API.Status.INTERNAL)
public enum LibrarianMessage implements Message {
    WRONG_STATEMENT(
            "U970",
            "CARD %d, COLUMN %d: %s",
            "A [librarian](librarian.md) statement is wrong or not supported, or there are none or too many."
                    + " Nothing is changed.",
            "Mend the card and column that the message names."),
    PARAM(WRONG_STATEMENT.reworded("CARD %d: THE LIBRARIAN DOES NOT SUPPORT PARAM %s")),
    TOO_MANY_STATEMENTS(WRONG_STATEMENT.reworded("CARD %d: THE LIBRARIAN TAKES AT MOST %d STATEMENTS IN A STEP")),
    NO_STATEMENTS(
            WRONG_STATEMENT.reworded("THE LIBRARIAN HAS NO STATEMENTS; THEY GO BETWEEN /$ AND /* AFTER THE EXEC")),
    TOO_MANY_ERRORS(WRONG_STATEMENT.reworded("ONLY THE FIRST %d ERRORS ARE GIVEN")),
    REST_NOT_DONE(
            "U971",
            "THE STATEMENTS FROM CARD %d ON WERE NOT DONE",
            "This notice in the listing tells which of the librarian's statements were not done after an error.",
            "Mend the error before it, and run those statements again."),
    NOTHING_CHANGED(REST_NOT_DONE.reworded("NO LIBRARY WAS CHANGED")),
    NOTHING_TO_DELETE(
            "U972",
            "CARD %d, COLUMN %d: WARNING: %s HAS NO %s TO DELETE",
            "This warning in the listing says that the module of a DEL is not in the library.",
            "None is needed, unless the name is misspelt."),
    UNSUITABLE_CHANGE(
            "U973",
            "CARD %d, COLUMN %d: %s",
            "A correction, a new name or a numbering does not suit its module, which is left as it was.",
            "Mend the statement or its corrections. SEQ numbers a module that has no numbers."),
    NO_MODULE(SupervisorMessage.JOB_NOT_FILED.reworded("CARD %d, COLUMN %d: MODULE %s NOT FOUND IN %s")),
    DAMAGED_TAPE(FileMessage.LIBRARY_UNUSABLE.reworded("LIBRARY ON %s, %s"));

    private final Definition definition;

    LibrarianMessage(String number, String text, String cause, String cure) {
        this(new Definition(number, text, cause, cure));
    }

    LibrarianMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
