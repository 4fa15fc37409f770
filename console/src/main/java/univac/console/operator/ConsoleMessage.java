package univac.console.operator;

import univac.codes.message.Definition;
import univac.codes.message.Message;
import univac.os3.message.OperatorMessage;

/** What the operator's console says for itself. */
public enum ConsoleMessage implements Message {
    READY(new Definition(
            "U9K30",
            "UNIVAC %s READY, %tF %<tT. HELP LISTS THE COMMANDS",
            "The console is ready.",
            "None is needed. HELP lists the commands.")),
    REFUSED(new Definition(
            "U9K31",
            "%s",
            "A command, or a deck in the reader folder, is refused for the reason given.",
            "Type it again as `HELP command` shows.")),
    READER_FOLDER_FAULT(REFUSED.reworded("THE READER FOLDER: %s")),
    UNFINISHED(new Definition(
            "U9K32",
            "JOB %s IS %s AT SHUTDOWN; IT WAS %s",
            "A job is cancelled, or not run, at shutdown.",
            "Give it what it waited for before SHUTDOWN, or run it again.")),
    QUEUED(OperatorMessage.JOB_QUEUED.reworded("JOB %s IS %s AS #%d")),
    MOUNTED(new Definition(
            "U9K34",
            "VOLUME %s IS MOUNTED%s",
            "A volume or some cards have been brought or taken away.",
            Definition.NO_CURE)),
    DISMOUNTED(MOUNTED.reworded("VOLUME %s IS DISMOUNTED")),
    PDF_WRITTEN(new Definition("U9K44", "THE PRINT OF JOB %s IS IN %s", "A PDF has been written.", Definition.NO_CURE)),
    CARDS_LOADED(MOUNTED.reworded("%d CARDS ARE LOADED")),
    CARDS_UNLOADED(MOUNTED.reworded("%d CARDS ARE TAKEN OUT"));

    private final Definition definition;

    ConsoleMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
