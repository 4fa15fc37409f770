package univac.cobol.source;

import univac.codes.message.Definition;
import univac.codes.message.Message;

/** The diagnostics that have a place in the source. Numbers from 900 up are warnings. */
public enum Problem implements Message {
    BAD_INDICATOR(
            "U9C101",
            "'%s' in column 7 is not an indicator. Use a blank, *, /, - or D, and start the text in column 8.",
            "Column 7 holds something other than a blank, `*`, `/`, `-` or `D`.",
            "Start the text in column 8 or later."),
    OPEN_LITERAL(
            "U9C102",
            "This literal has no closing %s. Close it by column 72, or continue it with - in column 7 of the next card.",
            "A literal has no closing quotation mark.",
            "Close it by column 72, or continue it with `-` in column 7 of the next card."),
    BAD_CONTINUATION(
            "U9C103",
            "A continued literal must resume with its quotation mark.",
            "The card that continues a literal does not start with a quotation mark.",
            "Put one before the rest of the literal."),
    BAD_CHARACTER(
            "U9C104",
            "The character '%s' may appear only in a literal or a comment.",
            "A character that COBOL does not use stands outside a literal or a comment.",
            "Remove it, or put it in quotation marks."),
    BAD_LITERAL(
            "U9C105",
            "This literal is not valid: %s.",
            "A literal has more than 38 digits, or is hexadecimal and not made of pairs of digits, or a constant's value"
                    + " cannot be worked out.",
            "Correct it as the message says."),
    COPY_NOT_FOUND(
            "U9C106",
            "COPY text %s was not found in %s. File it with the librarian, or name its library with PARAM LIN=.",
            "The text that a COPY names is not in the library, or the library has no LFD.",
            "File it with the librarian, or name its library with `PARAM LIN=`."),
    BAD_COPY(
            "U9C107",
            "This %s statement needs %s here.",
            "A COPY or REPLACE lacks a name, an operand, BY, a closing `==` or `)`, or its period. Or a directive of"
                    + " conditional compilation lacks an operand or its partner.",
            "Supply what the message names."),
    LIMIT(
            "U9C108",
            "This is beyond the compiler's limit of %s.",
            "The source passes one of the compiler's [limits](limits.md), or a COPY member copies itself. The message"
                    + " gives the figure, and says if the compiler has stopped.",
            "Flatten the nesting, shorten the table, or split the program into subprograms. Look for a COPY or REPLACE"
                    + " that multiplies text."),
    STOPPED(LIMIT.reworded("This is beyond the compiler's limit of %,d %s.%s The compiler stops here.")),

    EXPECTED(
            "U9C201",
            "Expected %s, but found %s.%s",
            "The language needs another word here.",
            "Write what the message expects. Look for a misspelt word, a missing period, or text past column 72."),
    RESERVED_WORD(
            "U9C202",
            "%s is a reserved word, and cannot be used as a name. Choose another, such as %<s-1.",
            "The program defines a reserved word as a name.",
            "Choose another name, or use the compiler of the program's own year."),
    NOT_SUPPORTED(
            "U9C203",
            "%s is not supported by this compiler.",
            "The feature is [one that is refused](cobol.md#what-is-refused), or the implementor-name is unknown.",
            "Write it another way, or use a name from [SPECIAL-NAMES](cobol.md#special-names)."),
    REPEATED_CLAUSE(
            "U9C204",
            "This entry has that clause already. Remove one, or end the entry before it with a period.",
            "An entry has the same clause twice.",
            "Remove one, or end the entry before it with a period."),
    BAD_LEVEL(
            "U9C205",
            "Level %s cannot stand here: %s.",
            "A level number is not 01 to 49, 66, 77, 78 or 88, has no record to belong to, or lacks the clause that level 66"
                    + " or 88 needs.",
            "Start each record at level 01. Give level 66 a RENAMES clause, and level 88 a VALUE clause and no other."),
    WRONG_END_PROGRAM(
            "U9C206",
            "END PROGRAM names %s, but the program that ends here is %s.",
            "END PROGRAM names another program than the one that ends there.",
            "End the innermost program first, by its PROGRAM-ID."),
    STRAY_WORD(
            "U9C207",
            "%s has no statement to belong to. Look for a period or a scope terminator that ends it too early.",
            "ELSE, WHEN, a scope terminator or a phrase such as AT END belongs to no statement.",
            "Remove the period or terminator that ends the statement too early."),

    BAD_PICTURE(
            "U9C301",
            "PICTURE %s is not valid: %s.",
            "A PICTURE has a wrong symbol, symbols in a wrong order, or too many digits or characters.",
            "Correct it as the message says."),
    NO_PICTURE(
            "U9C302",
            "%s is an elementary item, so it needs a PICTURE clause.",
            "An elementary item has no PICTURE.",
            "Add one. If the item is meant as a group, give the next entry a higher level number."),
    BAD_CLAUSE(
            "U9C303",
            "The %s clause cannot be used here: %s.",
            "A clause does not suit its entry, such as PICTURE on a group, or REDEFINES of an item that is not the one"
                    + " before.",
            "Remove or move the clause that the message names."),
    BAD_VALUE(
            "U9C304",
            "This VALUE does not suit %s: %s.",
            "A VALUE is not a literal, is text though the item is a number, or gives several values outside level 88.",
            "Give one literal of the item's kind."),
    BAD_FILE(
            "U9C305",
            "File %s %s.",
            "A file lacks its SELECT, FD, ASSIGN or record, or its organization, access and keys disagree.",
            "Add or correct the entry that the message names."),
    DUPLICATE(
            "U9C306",
            "%s is defined already. Give one of the two another name.",
            "Two SELECT entries, or two programs that are nested in one, have the same name.",
            "Rename one of them."),
    NEEDS_FLOATING_POINT(
            "U9C307",
            "%s needs floating point, which the 9400 lacks. Run with --model 90/30.",
            "An item is COMP-1 or COMP-2, and the 9400 has no floating point.",
            "Run with `--model 90/30`, or use COMP-3."),
    BAD_REPORT(
            "U9C308",
            "This report description is not valid: %s.",
            "A report's RD entry or one of its groups breaks a rule of the Report Writer.",
            "Correct it as the message says."),
    TOO_BIG(
            "U9C309",
            "Program %s needs %,d bytes, and the %s has %,d bytes of storage.",
            "The program is larger than the model's storage.",
            "Shorten its tables, or on the 9400 try `--model 90/30`."),

    UNDEFINED(
            "U9C401",
            "%s is not defined.%s",
            "An item, file, report, procedure or function is not defined, or not under those qualifiers.",
            "Define it, or correct the spelling. An arithmetic operator needs a space on each side."),
    AMBIGUOUS(
            "U9C402",
            "%s is defined more than once. Say which is meant with OF or IN.",
            "A name stands for more than one thing.",
            "Qualify it with OF or IN, or rename one of them."),
    WRONG_KIND(
            "U9C403",
            "%s cannot be used here: %s is needed.",
            "A name or an operand is of the wrong kind, such as characters in arithmetic.",
            "Use the kind that the message asks for."),
    SUBSCRIPT_COUNT(
            "U9C404",
            "%s needs %d subscript(s), one for each OCCURS that it lies under, but has %d.",
            "An item has too few or too many subscripts.",
            "Give one for each OCCURS that the item lies under."),
    OUT_OF_RANGE(
            "U9C405",
            "%s is %s, outside the range 1 to %d.",
            "A constant subscript, starting position, length or ordinal number is out of range.",
            "Keep it within the range that the message gives."),
    BAD_MOVE(
            "U9C406",
            "%s cannot be moved to %s: %s.",
            "The rules of MOVE forbid this pair of operands, such as a fraction and an alphanumeric item.",
            "Move the operand to an edited item, or to one of its own category."),
    BAD_CONDITION(
            "U9C407",
            "This condition is not valid: %s.",
            "A condition has an unknown operator, compares with nothing, or compares arithmetic with characters.",
            "Write a whole relation with `=`, `NOT =`, `<`, `>`, `<=` or `>=`."),
    BAD_STATEMENT(
            "U9C408",
            "This %s statement is not valid: %s.",
            "A statement's phrases do not suit each other, its file or its place.",
            "Correct it as the message says."),
    BAD_ARGUMENTS(
            "U9C409",
            "FUNCTION %s takes %s.",
            "A function has too few or too many arguments.",
            "Give as many as the message says."),
    NAME_CLASH(
            "U9C410",
            "Programs %s and %s would both be filed as module %s. Make their names differ in the first 8 characters.",
            "Two outermost programs would be filed as one module.",
            "Make their names differ in the first eight characters."),

    VALUE_CUT(
            "U9C901",
            "This VALUE does not fit %s, and has been cut.",
            "This is a warning. A VALUE does not fit its item, and has been cut.",
            "Widen the picture, add S for a negative value, or shorten the literal."),
    MISSING_PERIOD(
            "U9C902",
            "A period is missing before %s, and has been assumed.",
            "This is a warning. A period is missing at the end of a line, and has been assumed.",
            "Add the period."),
    NO_CORRESPONDING(
            "U9C903",
            "No items correspond, so this statement does nothing.",
            "This is a warning. The groups of a CORRESPONDING phrase have no items that correspond.",
            "Give the items the same names. For ADD and SUBTRACT both must be numeric."),
    RECORD_SIZE(
            "U9C904",
            "The records of file %s have up to %d characters, not the %d stated. The larger size is used.",
            "This is a warning. A record is longer than its file's RECORD clause says, and the larger size is used.",
            "Correct the clause or the record."),
    VALUE_UNUSED(
            "U9C905",
            "VALUE has no effect in the %s, except for a condition-name.",
            "This is a warning. A VALUE in the FILE or LINKAGE SECTION, or in a redefinition, has no effect.",
            "Remove it, and MOVE the value instead."),
    LARGER_REDEFINITION(
            "U9C906",
            "%s is larger than %s, which it redefines. The items after it have been moved along.",
            "This is a warning. An item is larger than the one that it redefines, so later items have been moved along.",
            "Make it no larger."),
    NO_CHECKPOINTS(
            "U9C907",
            "Only RERUN EVERY n RECORDS takes checkpoints: this clause takes none.",
            "This is a warning. This form of RERUN takes no checkpoints.",
            "Write `RERUN EVERY n RECORDS OF file`, or remove the clause."),
    NOT_PASSED(
            "U9C908",
            "%s is in the LINKAGE SECTION but in no USING phrase, so it has no storage.",
            "This is a warning. A LINKAGE item is used but is in no USING phrase, so it has no storage.",
            "Name it in `PROCEDURE DIVISION USING` or an ENTRY, or move it to WORKING-STORAGE."),
    MANY_WARNINGS(
            "U9C909",
            "There are more than %,d warnings. The rest are not listed.",
            "This is a warning. There are more than 10,000 warnings, and the rest are not listed.",
            "Mend those that are listed, and compile again."),
    TEXT_CUT(
            "U9C910",
            "This card runs past column 72, so '%s' is ignored. If it is part of the program, move it to the next card.",
            "This is a warning, which goes to the console too. Columns 73 to 80 seem to hold program text and not a"
                    + " number or a label, and they are ignored.",
            "Move the text to the next card, or use the [terminal form](cobol.md#source)."),
    LATER_FEATURE(
            "U9C911",
            "%s is not in the COBOL of %s.",
            "This is a warning, which `PARAM PERIOD=YES` asks for. The program uses something that came after the"
                    + " compiler's language. Each such feature is flagged where it first stands.",
            "Write it in the language of the period, or leave the option out."),
    IGNORED_DIRECTIVE(
            "U9C912",
            "The directive %s is for another compiler, and has no effect.",
            "This is a warning. A line such as `CBL`, `PROCESS`, `$SET` or `>>SET` gives options to another compiler.",
            "Give the matching [option](cobol.md#options), if there is one, and remove the line."),
    ASSUMED(
            "U9C913",
            "%s.",
            "This is a warning. The program breaks a rule of the language in a way that later compilers allow, and the"
                    + " message says how it has been read.",
            "Check that this is what is meant, and write it so."),
    SHOWN_AS_STORED(
            "U9C914",
            "DISPLAY shows %s as mainframes do, %s. EDITNUM=YES shows it as later compilers do.",
            "This is a warning, given once for a program. Mainframes display"
                    + " -1.25 as `12N`, and compilers for personal computers as `-1.25`.",
            "Give `PARAM EDITNUM=YES` for the later form or `EDITNUM=NO` for the older, or display an edited item."),
    ASCII_CODE(
            "U9C915",
            "This looks like the ASCII code of %s, but the machine's code is EBCDIC, in which that is X\"%s\".",
            "This is a warning. A hexadecimal literal has the ASCII code of a control character or a blank.",
            "Write the EBCDIC code, if that character is meant."),
    FILE_NAME_CHANGED(
            "U9C916",
            "Changing %s does not change the file that %s stands for: job control assigns it before the program starts.",
            "This is a warning. The program stores into the item that an ASSIGN clause names, as if to choose a file while"
                    + " it runs.",
            "Give each file a SELECT entry of its own, or use `VALUE OF '' IS item` to choose among the job's LFD names."),
    NO_ENVIRONMENT(
            "U9C917",
            "A job has no environment variables, so this gives blanks and an exception.",
            "This is a warning. The program asks for an environment variable of the host.",
            "Pass the value as the program's PARM or as data."),
    SUM_CLEARED(
            "U9C918",
            "%s is cleared after its control footing, so it is zero here. The 1968 compiler keeps it.",
            "This is a warning. A report footing shows a sum of the final control footing, which the standards of 1974 and"
                    + " 1985 clear first.",
            "Use the compiler `COBOL`, or keep the sum in a USE BEFORE REPORTING section."),
    ROUNDED_FROM_FLOAT(
            "U9C919",
            "A floating-point value is rounded when it is stored in %s, as on mainframes, though ROUNDED is not written.",
            "This is a warning, given once for a program. Compilers for personal"
                    + " computers cut such a value, so their last digit may be one less.",
            "Use decimal items if the last digit matters."),
    SHOWN_IN_OWN_FORM(
            "U9C920",
            "Each compiler has its own way to DISPLAY %s. MOVE it to an edited item to choose the form.",
            "This is a warning, given once for a program. The standard does not say how an index, a pointer or a"
                    + " function's number is displayed.",
            "Display an edited item, or give `PARAM PORTWN=NO` if the form does not matter."),
    OWN_RANDOM_NUMBERS(
            "U9C921",
            "RANDOM gives other numbers than other compilers do. Compute them in the program if they must agree.",
            "This is a warning, given once for a program. The standard leaves the sequence to the compiler. Here it is the"
                    + " same in every run that has the same seed.",
            "Write a generator in the program, or give `PARAM PORTWN=NO` if any sequence will do."),
    CODES_AS_BINARY(
            "U9C922",
            "%s and %s view the same bytes as binary and as characters, which are EBCDIC here. Change any ASCII code that"
                    + " the program expects.",
            "This is a warning, given once for a program. The binary value of the character 1 is 241, and not 49 as in"
                    + " ASCII.",
            "Use the EBCDIC codes, or give `PARAM PORTWN=NO` if the program is written for them."),
    NEXT_GROUP_PASSED_OVER(
            "U9C923",
            "This footing's NEXT GROUP is passed over when a higher control breaks too, as the standard says. GnuCOBOL obeys"
                    + " it, so put the space in the higher footing's LINE if it is wanted.",
            "This is a warning, given once for a program. Of the control footings at one break, only the highest has its"
                    + " NEXT GROUP obeyed, so pages may end at other places than under GnuCOBOL.",
            "Put the space in the LINE clause of the higher footing, or give `PARAM PORTWN=NO`.");

    private static final int FIRST_WARNING = 900;

    private final Definition definition;

    Problem(String number, String text, String cause, String cure) {
        this(new Definition(number, text, cause, cure));
    }

    Problem(Definition definition) {
        this.definition = definition;
    }

    @Override
    public Definition definition() {
        return definition;
    }

    /** The same as {@link #number}. */
    public String code() {
        return number();
    }

    public boolean isError() {
        return Integer.parseInt(number().substring(number().length() - 3)) < FIRST_WARNING;
    }
}
