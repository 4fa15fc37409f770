package univac.console.bare;

import univac.codes.message.Definition;
import univac.codes.message.Message;
import univac.jcl.JobControlMessage;

/** How a program ends on the machine with no supervisor. */
public enum BareMessage implements Message {
    LOAD_FAILED(new Definition(
            "U9J10",
            "THE LOAD HAS FAILED: %s; is it self-loading?",
            "The file does not load itself, or is cut short.",
            "Make it with `u9400 ipl SOURCE --save FILE`.")),
    HALT(new Definition(
            "U9J11",
            "HALT %04X AT %06X",
            "The program has halted with HPR. The message gives its operand and its address.",
            "None is needed if the operand is zero. Otherwise see what the program means by it.")),
    ADDRESS_ZERO(new Definition(
            "U9J12",
            "THE PROGRAM HAS GONE TO ADDRESS 0%s",
            "The program went to address 0 while it had no new PSW for program exceptions. The message names any interrupt that sent it there.",
            "Give that class of interrupt a new PSW.")),
    STOPPED(new Definition(
            "U9J13",
            "STOPPED %s AT %06X",
            "The program was stopped by `--limit` or Ctrl-C.",
            "If it is not looping, raise the limit.")),
    NOT_SUPPORTED(JobControlMessage.UNSUPPORTED.reworded("%s IS NOT PART OF THIS SYSTEM; AT %06X"));

    private final Definition definition;

    BareMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
