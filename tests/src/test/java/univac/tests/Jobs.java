package univac.tests;

/** Pieces of decks for the tests of job control and the run command. */
final class Jobs {
    private Jobs() {}

    static String job(String name, String... cards) {
        return "// JOB " + name + "\n" + String.join("\n", cards) + "\n/&\n";
    }

    /** Compiles and links a program with one item, W, and no files. Its first statement is on line 7. */
    static String program(String name, String... statements) {
        return linked(
                name,
                "DATA DIVISION.\nWORKING-STORAGE SECTION.\n01 W. 02 N PIC S9(3) COMP-3. 02 T PIC X(8).",
                statements);
    }

    /** Compiles and links COPIER, which copies the cards of the file FROM to the file INTO. */
    static String copier() {
        return linked(
                "COPIER",
                """
                ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
                SELECT A ASSIGN TO DISC-FROM-F. SELECT B ASSIGN TO DISC-INTO-F.
                DATA DIVISION. FILE SECTION.
                FD A. 01 RA PIC X(80). FD B. 01 RB PIC X(80).""",
                "OPEN INPUT A OUTPUT B.",
                "MORE. READ A AT END CLOSE A B STOP RUN.",
                "WRITE RB FROM RA. GO TO MORE.");
    }

    /** A step that copies these cards to the file of an assignment set that ends in LFD INTO. */
    static String write(String set, String... cards) {
        return "// DVC 30 // LFD FROM\n" + set + "\n// EXEC COPIER\n" + data(cards);
    }

    /** A step that prints as INTO the file of an assignment set that lacks only its LFD. */
    static String print(String set) {
        return set + " // LFD FROM\n// DVC 20 // LFD INTO\n// EXEC COPIER";
    }

    static String data(String... cards) {
        return "/$\n" + String.join("\n", cards) + "\n/*";
    }

    static String source(String name, String divisions, String... statements) {
        String text = "IDENTIFICATION DIVISION.\nPROGRAM-ID. %s.\n%s\nPROCEDURE DIVISION. BEGIN.\n%s"
                .formatted(name, divisions, String.join("\n", statements));
        return data(text.indent(7).stripTrailing());
    }

    private static String linked(String name, String divisions, String... statements) {
        return "//" + name + " COBL74L\n" + source(name, divisions, statements);
    }
}
