package univac.os3.message;

import univac.codes.message.Definition;
import univac.codes.message.Message;

/** What has come of the code page or the salvage that a mount asked for. */
public enum MountMessage implements Message {
    TRANSLATED(
            "U965",
            "FILE %s WAS TRANSLATED AS TEXT IN CODE PAGE %s. THAT SPOILS ANY PACKED OR BINARY FIELD",
            "The volume has ASCII labels, or was mounted with a code page, so every byte of each record was"
                    + " translated. Nothing on a volume tells a packed or binary field from text.",
            "If the records hold only text, nothing is wrong. Otherwise mount the volume with `,code-page=037`, which"
                    + " changes no byte, or take the file out with `image get --copybook`, which knows the fields."),
    NOT_TEXT(
            TRANSLATED.reworded(
                    "FILE %s HAS ASCII LABELS AND WAS TRANSLATED, BUT IS NOT ALL TEXT. THAT SPOILS ANY PACKED OR BINARY FIELD")),
    DAMAGE_PASSED(
            "U966",
            "DAMAGE WAS PASSED OVER ON %s: %s",
            "The volume was mounted with `,salvage`, and the job met damage. It went on with what could be read, so"
                    + " its results may lack records, and the run ends with status 1.",
            "Keep the results only if you can do without what was lost.");

    private final Definition definition;

    MountMessage(String number, String text, String cause, String cure) {
        this(new Definition(number, text, cause, cure));
    }

    MountMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
