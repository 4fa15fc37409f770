package univac.utilities.patch;

import org.apiguardian.api.API;
import univac.codes.message.Definition;
import univac.codes.message.Message;

/** The messages of UTPTCH00, with the 9400's numbers. */
@API(status = API.Status.INTERNAL)
public enum PatchMessage implements Message {
    NO_FILE(
            "UA02",
            "UNDEF RDFCB: THE JOB HAS NO %s WITH // LFD %s",
            "UTPTCH00 has no tape TAPEIN or TAPEOT01. The job is cancelled.",
            "Assign it."),
    BLOCK_NUMBER(
            "UA03",
            "TP BLCK NO ERR: %s",
            "A block of TAPEIN has a number that is out of sequence. The job is cancelled.",
            "Use another copy of the library, or write it again with LIBS."),
    MODULE_FORMAT(
            "UA04",
            "MODULE FRMT ERR: %s",
            "TAPEIN is not a library or is too large a one, or a module is damaged or lacks its last block. The job"
                    + " is cancelled.",
            "Mount a library that LIBS or UTPTCH00 wrote whole."),
    NO_LOADER(
            "UA05",
            "NO TRNS LDRS: THE TAPE HAS NO %s; // SET UPSI,X1 KEEPS ITS OLD PREFIX LOADERS",
            "The tape has copies of `ASM00006` before its modules, but not the module itself. The job is cancelled.",
            "`// SET UPSI,X1` keeps the old copies.");

    private final Definition definition;

    PatchMessage(String number, String text, String cause, String cure) {
        definition = new Definition(number, text, cause, cure);
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
