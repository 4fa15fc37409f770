package univac.utilities.prep;

import org.apiguardian.api.API;
import univac.codes.message.Definition;
import univac.codes.message.Message;

/** The messages of UTPREP00, with the 9400's numbers. */
@API(status = API.Status.INTERNAL)
public enum PrepMessage implements Message {
    BLOCK_NUMBERS(
            "UP01",
            "BLOCK NUMBER REPLY (Y,N).",
            "UTPREP00 asks whether the labels are to have block numbers.",
            "Reply `Y` or `N`."),
    DISMOUNT(
            "UP02",
            "DISMOUNT TAPES.",
            "UTPREP00 lists the reels that it has labelled, and then asks whether to go on.",
            "Reply `C` to go on. Any other reply drops the rest of the series."),
    LABELLED(DISMOUNT.reworded("%s = VOL. SER. NO. %-6s = %s")),
    CONTINUE(DISMOUNT.reworded("REPLY (C) CONTINUE")),
    MOUNT(
            "UP03",
            "MOUNT BLANK TAPES ON ALL AVAILABLE UNITS. REPLY (C) CONTINUE",
            "UTPREP00 asks for more reels to label.",
            "Reply `C`. Any other reply ends the step.");

    private final Definition definition;

    PrepMessage(String number, String text, String cause, String cure) {
        this(new Definition(number, text, cause, cure));
    }

    PrepMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
