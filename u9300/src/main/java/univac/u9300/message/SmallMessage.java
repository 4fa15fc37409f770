package univac.u9300.message;

import univac.codes.message.Definition;
import univac.codes.message.Message;

/** The messages of the 9200 and 9300. Those of a processor error take its place first. */
public enum SmallMessage implements Message {
    HALT(
            "U9J20",
            "HALT %04X AT %04X: %s",
            "A program on the 9200 or 9300 has halted. The message gives its display and its address, and what"
                    + " [Sperry's programs](9300-software.md#halts) or this project's mean by that display.",
            "None is needed after a normal end. Otherwise do what the message says, at the terminal or with `--press`."),
    NO_SUCH_OPERATION(
            "U9J21",
            "PROCESSOR ERROR AT %s: THERE IS NO OPERATION %02X",
            "The program has gone to an address that holds no instruction. At 0126 it has called a supervisor that is"
                    + " not in storage. Near address 0, the first card was probably not a load card.",
            "Look for a wrong branch with `--debug`. A compiled RPG program needs the supervisor, which"
                    + " `u9400 sperry` loads."),
    BEYOND_STORAGE(
            "U9J22",
            "PROCESSOR ERROR AT %s: ADDRESS %04X IS BEYOND THE END OF STORAGE, WHICH IS %dK",
            "An instruction, or the buffer control word of the unit that it started, names storage that the machine"
                    + " lacks.",
            "Mend the address, or give more `--storage`. Sperry's programs need 16K."),
    PROTECTED_STORAGE(
            "U9J23",
            "PROCESSOR ERROR AT %s: ADDRESS %04X IS BELOW 0040, WHICH ONLY THE I/O STATE MAY REACH",
            "A program in the processor state has used the first 64 bytes of storage as an operand or an instruction.",
            "Look for a base register that was never loaded, or do that work in the I/O state."),
    PRINT_LINE_BUSY(
            "U9J24",
            "PROCESSOR ERROR AT %s: IT STORES INTO THE PRINT LINE, AT %04X, WHILE THAT IS BEING PRINTED",
            "The printer was still working on the line at address 80 when the program changed it.",
            "Wait with TIO until the printer is no longer busy."),
    ZERO_DIVISOR(
            "U9J25",
            "PROCESSOR ERROR AT %s: DIVIDE CHECK; THE DIVISOR IS ZERO",
            "The divisor of a DP is zero, or the quotient does not fit in the left part of the first operand.",
            "Test the divisor first, or make the first operand longer."),
    LONG_QUOTIENT(ZERO_DIVISOR.reworded("PROCESSOR ERROR AT %s: DIVIDE CHECK; %s / %s DOES NOT FIT")),
    ODD_ADDRESS(
            "U9J26",
            "PROCESSOR ERROR AT %s: ADDRESS %04X IS ODD, AND AN INSTRUCTION OR A HALFWORD NEEDS AN EVEN ONE",
            "The program has branched to an odd address, or names a halfword there.",
            "Put `DS 0H` before the field."),
    NO_SUCH_REGISTER(
            "U9J27",
            "PROCESSOR ERROR AT %s: THERE IS NO REGISTER %d",
            "An instruction names a register from 0 to 7.",
            "Use one from 8 to 15."),
    LINE_FORMAT(
            "U9J28",
            "PROCESSOR ERROR AT %s: THE BUFFER CONTROL WORD AT %04X HAS THE FORMAT FOR COMMUNICATION LINES",
            "The first two bits of a tape's buffer control word are both on. Communication lines are not emulated.",
            "Set the first bit to write, or the second to read backward."),
    STOPPED(
            "U9J29",
            "STOPPED %s AT %04X",
            "The 9200 or 9300 was stopped by `--limit`, by Ctrl-C, or by a limit of [an exhibit](exhibit.md).",
            "If the program is not looping, raise the limit."),
    OVER_LIMIT(STOPPED.reworded("STOPPED AT %04X, AT THE EXHIBIT'S LIMIT OF TIME OR OF PAPER")),
    NOTHING_TO_LOAD(
            "U9J30",
            "LOAD HAS NO EFFECT: THE READER'S HOPPER IS EMPTY",
            "A key of the 9200 or 9300 was pressed when it could not act.",
            "Do what the message names first."),
    ERROR_LAMP(NOTHING_TO_LOAD.reworded("START HAS NO EFFECT AFTER A PROCESSOR ERROR; PRESS CLEAR OR LOAD")),
    REQUEST_DISABLED(NOTHING_TO_LOAD.reworded("REQUEST HAS NO EFFECT: NO PROGRAM HAS ENABLED THE KEY")),
    RESTRICTED(NOTHING_TO_LOAD.reworded("ALTER HAS STORED AT 0004: THE PROGRAM HAS RESTRICTED THE PANEL, UNTIL CLEAR")),
    NO_SUCH_ADDRESS(NOTHING_TO_LOAD.reworded("ALTER HAS NO EFFECT: ADDRESS %04X IS BEYOND THE END OF STORAGE")),
    DECK_MISSING(
            "U9J31",
            "%s, %s, IS NOT IN %s",
            "The job needs one of Sperry's decks, and no file in the folder has its check sum or its usual name.",
            "Give the folder `U9200/CardFiles` of the repository that [the manual](9300-software.md) names."),
    DECK_ALTERED(
            "U9J32",
            "%s IS NOT %s AS IT IS KNOWN: %s",
            "A file has the name of one of Sperry's decks, but not its check sum.",
            "Fetch it again. To try a deck that you have changed, stack it yourself with `u9400 ipl --model 9300`."),
    /** Takes the file, the line, the letter and its meaning. */
    ASSEMBLY_ERROR(
            "U9J33",
            "%s:%d: %s, %s",
            "Sperry's assembler has flagged a line with the letter that the message gives. Nothing is linked or run.",
            "Mend the line. [The manual](9300-software.md#assembler-programs) tells what that assembler accepts."),
    UNDEFINED_NAME(
            "U9J34",
            "NO MODULE HAS AN ENTRY FOR %s",
            "Sperry's linker has found an EXTRN that no module defines. The program is not run.",
            "Give the source that defines the name, and name it there on an ENTRY card."),
    NO_ROOM(
            "U9J35",
            "%s HAS TEXT FOR ADDRESS %04X, WHICH IS %s",
            "The program would be loaded over the loader, which lies below address 400, or beyond the end of storage.",
            "Leave the operand of START zero, or give another `--origin` or more `--storage`."),
    /** Takes the place and the fault. */
    WRONG_SOURCE(
            "U9J36",
            "%s: %s",
            "A source cannot be stacked for Sperry's software as it is.",
            "Mend what the message names."),
    PASS_FAILED(
            "U9J37",
            "%s HAS NOT ENDED NORMALLY, SO THE JOB GOES NO FURTHER",
            "One of Sperry's programs has stopped before its normal end. The message before this one tells how.",
            "Read the listing, which is printed."),
    NOT_RUN(
            "U9J38",
            "THE PROGRAM IS NOT RUN: COLUMN 10 OF ITS H CARD HAS NO S, SO THE COMPILER PUNCHED NOTHING",
            "The RPG source asks for a listing only.",
            "Put `S` in column 10 of the H card to run it."),
    /** Takes the place, and the compiler's own number and words. */
    RPG_DIAGNOSTIC(
            "U9J39",
            "%s: %s",
            "Sperry's RPG compiler has listed this error or warning. After errors the program is not run.",
            "Mend the line. [The manual](9300-software.md#rpg-programs) gives the columns.");

    private final Definition definition;

    SmallMessage(String number, String text, String cause, String cure) {
        this(new Definition(number, text, cause, cure));
    }

    SmallMessage(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }
}
