# Writes a COBOL program of 400 different paragraphs, none of them much hotter than another.

function card(text) { print "       " text }
function draw(n) { seed = seed * 16807 % 2147483647; return int(seed / 7) % n }
function amount() { return "AMOUNT-" draw(ITEMS) }
function tally() { return "TALLY-" draw(ITEMS) }
function name() { return "NAME-" draw(ITEMS) }

function statement(    kind, count) {
    kind = draw(8)
    count = tally()
    if (kind == 0) {
        card("    COMPUTE " amount() " ROUNDED = " amount() " * ." (100 + draw(800)) " + " draw(90))
    } else if (kind == 1) {
        card("    ADD " (1 + draw(97)) " TO " count)
        card("    IF " count " > 900 SUBTRACT 887 FROM " count " END-IF")
    } else if (kind == 2) {
        card("    IF " count " > " draw(900) " ADD " amount() " TO TOTAL")
        card("    ELSE SUBTRACT " count " FROM TOTAL END-IF")
    } else if (kind == 3) {
        card("    MOVE " amount() " TO EDITED")
    } else if (kind == 4) {
        card("    IF " name() " < " name() " MOVE EDITED TO " name())
        card("    ELSE MOVE \"ITEM " draw(1000) "\" TO " name() " END-IF")
    } else if (kind == 5) {
        card("    ADD " amount() " TO SLOT (" count " + 1)")
    } else if (kind == 6) {
        card("    DIVIDE " count " BY " (2 + draw(9)) " GIVING " amount())
    } else {
        card("    MOVE " count " TO ENTRY-NO PERFORM POST")
    }
}

BEGIN {
    seed = 9400
    ITEMS = 60
    PARAGRAPHS = 400
    card("IDENTIFICATION DIVISION.")
    card("PROGRAM-ID. LARGE.")
    card("DATA DIVISION.")
    card("WORKING-STORAGE SECTION.")
    for (i = 0; i < ITEMS; i++) {
        card("77  AMOUNT-" i " PIC S9(5)V99 " (i % 3 ? "COMP-3 " : "") "VALUE " i ".")
        card("77  TALLY-" i " PIC S9(4) " (i % 4 ? "COMP " : "") "VALUE " i ".")
        card("77  NAME-" i " PIC X(" (12 + draw(20)) ") VALUE SPACES.")
    }
    card("77  ENTRY-NO PIC S9(4) COMP.")
    card("77  TOTAL PIC S9(13)V99 COMP-3 VALUE 0.")
    card("77  EDITED PIC ZZ,ZZ9.99-.")
    card("77  SHOWN PIC -(13)9.99.")
    card("01  SLOTS.")
    card("    02  SLOT PIC S9(11)V99 COMP-3 OCCURS 1000 TIMES VALUE 0.")
    card("PROCEDURE DIVISION.")
    card("START-HERE.")
    card("    PERFORM ONE-ROUND 20000 TIMES.")
    card("    MOVE TOTAL TO SHOWN.")
    card("    DISPLAY SHOWN.")
    card("    STOP RUN.")
    card("POST.")
    card("    ADD SLOT (ENTRY-NO + 1) TO TOTAL.")
    card("    MOVE ZERO TO SLOT (ENTRY-NO + 1).")
    card("ONE-ROUND.")
    for (i = 0; i < PARAGRAPHS; i++) {
        card("    PERFORM RULE-" i ".")
    }
    for (i = 0; i < PARAGRAPHS; i++) {
        card("RULE-" i ".")
        for (left = 3 + draw(5); left > 0; left--) {
            statement()
        }
        card("    CONTINUE.")
    }
}
