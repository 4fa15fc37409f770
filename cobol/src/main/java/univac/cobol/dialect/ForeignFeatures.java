package univac.cobol.dialect;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import univac.cobol.source.Diagnostic;
import univac.cobol.source.Diagnostics;
import univac.cobol.source.Limit;
import univac.cobol.source.Position;
import univac.cobol.source.Problem;
import univac.cobol.source.Token;

/**
 * Names the features of other compilers that this one lacks, in place of the errors of syntax that they cause. It looks only
 * at a source that has errors, so it can never refuse a program that would compile.
 */
public final class ForeignFeatures {
    private static final String BURROUGHS = "Burroughs COBOL";
    private static final String DEC = "DEC COBOL";
    private static final Pattern BURROUGHS_COMPUTER = Pattern.compile("BURROUGHS.*|B-?\\d{3,4}|A-SERIES");
    private static final Pattern DEC_COMPUTER =
            Pattern.compile("DEC(SYSTEM)?(-?[12]0|-?1\\d{2,3})?|PDP-?1\\d|VAX.*|ALPHA");

    /** The errors that a feature causes when it is not understood. */
    private static final Set<Problem> SYMPTOMS = EnumSet.of(
            Problem.EXPECTED,
            Problem.STRAY_WORD,
            Problem.RESERVED_WORD,
            Problem.UNDEFINED,
            Problem.WRONG_KIND,
            Problem.BAD_CHARACTER,
            Problem.BAD_LEVEL,
            Problem.NO_PICTURE,
            Problem.BAD_CLAUSE,
            Problem.BAD_FILE,
            Problem.REPEATED_CLAUSE,
            Problem.BAD_CONDITION,
            Problem.BAD_VALUE,
            Problem.BAD_STATEMENT,
            Problem.BAD_PICTURE,
            Problem.NOT_SUPPORTED);

    /**
     * A feature.
     *
     * @param name a pattern, in which %s is the first word
     * @param pervasive whether it causes errors beyond its own sentence, as by defining names
     * @param dialect the maker's dialect that it gives away, or nothing
     */
    private record Feature(String name, boolean pervasive, String dialect) {}

    private final List<Token> tokens;
    private final Diagnostics diagnostics;
    private final Phrases<Feature> phrases = new Phrases<>();

    private ForeignFeatures(List<Token> tokens, Diagnostics diagnostics) {
        this.tokens = tokens;
        this.diagnostics = diagnostics;
        addLaterFeatures();
        addBurroughs();
        addDec();
    }

    public static void refuse(List<Token> tokens, Set<String> defined, Diagnostics diagnostics) {
        if (diagnostics.hasErrors()) {
            new ForeignFeatures(tokens, diagnostics).refuse(defined);
        }
    }

    private void pervasive(String name, String... words) {
        phrases.add(new Feature(name, true, ""), words);
    }

    private void local(String name, String... words) {
        phrases.add(new Feature(name, false, ""), words);
    }

    private void of(String dialect, String name, String... words) {
        phrases.add(new Feature(name + ", of " + dialect + ",", false, dialect), words);
    }

    private void addLaterFeatures() {
        for (String system : List.of("SQL", "CICS", "DLI", "SQLIMS", "HTML", "ADO")) {
            pervasive("EXEC " + system, "EXEC " + system);
        }
        pervasive("The SCREEN SECTION", "SCREEN SECTION");
        pervasive("A function of the program's own (FUNCTION-ID)", "FUNCTION-ID");
        pervasive(
                "Object-oriented COBOL (%s)",
                "CLASS-ID|METHOD-ID|INTERFACE-ID|CLASS-CONTROL", "INVOKE", "OBJECT REFERENCE");

        pervasive(
                "The %s SECTION",
                "CONSTANT|THREAD-LOCAL-STORAGE|OBJECT-STORAGE|EXTENDED-STORAGE|COMMON-STORAGE SECTION");
        pervasive("The CHAINING phrase", "CHAINING");
        pervasive("The IDMS database", "IDMS-CONTROL");
        local("%s GENERATE", "XML|JSON GENERATE");
        local("%s PARSE", "XML|JSON PARSE");
        local(
                "Screen handling",
                "AT #|LINE|COLUMN|COL",
                "DISPLAY|ACCEPT ... LINE|COLUMN|COL|POSITION #",
                "DISPLAY|ACCEPT (",
                "UPON|FROM|IS CRT|CRT-UNDER",
                "CRT STATUS",
                "CURSOR",
                "FROM LINES|COLUMNS|COLS|ESCAPE",
                "BLANK SCREEN|LINE",
                "DISPLAY WINDOW|BOX",
                "ERASE|BACKGROUND-COLOR|FOREGROUND-COLOR|BACKGROUND-COLOUR|FOREGROUND-COLOUR|HIGHLIGHT|LOWLIGHT|REVERSE-VIDEO",
                "BLINK|BELL|BEEP|UNDERLINE|SECURE|NO-ECHO|AUTO|AUTO-SKIP|PROMPT|TIMEOUT|TIME-OUT",
                "WITH UPDATE|CONVERSION",
                "ACCEPT ... AT");
        local(
                "An EXCEPTION phrase on this %s",
                "ACCEPT|DISPLAY * ON|NOT|EXCEPTION ... END-ACCEPT|END-DISPLAY", "ACCEPT * ON EXCEPTION");
        local("Setting an environment variable", "SET ENVIRONMENT", "UPON ENVIRONMENT-VALUE|COMMAND-LINE");
        local("ACCEPT from the host's user, input or exception status", "FROM USER|EXCEPTION|INPUT");
        local("National or double-byte data", "NATIONAL|NATIONAL-EDITED|DISPLAY-1|GROUP-USAGE|UTF-8", "N|NX|G|U \"");
        local("Boolean data", "USAGE BIT", "B|BX \"", "B-AND|B-OR|B-XOR|B-NOT");
        local(
                "USAGE %s",
                "COMP-0|COMP-6|COMPUTATIONAL-0|COMPUTATIONAL-6|PROCEDURE-POINTER|PROGRAM-POINTER|FUNCTION-POINTER|HANDLE",
                "FLOAT-EXTENDED|FLOAT-DECIMAL-16|FLOAT-DECIMAL-34|FLOAT-BINARY-32|FLOAT-BINARY-64|FLOAT-BINARY-128");
        local("An item of any or dynamic length", "ANY LENGTH|NUMERIC", "DYNAMIC LENGTH");
        local("A table with no greatest size", "UNBOUNDED", "OCCURS DYNAMIC");
        local("A currency string (PICTURE SYMBOL)", "WITH PICTURE|PIC");

        local("A program's second name (AS)", "PROGRAM-ID ... AS", "PROGRAM-ID . * AS", "EXTERNAL AS");
        local("A pointer to a program", "TO ENTRY", "OF PROGRAM|ENTRY");
        local("READ with PRIOR in place of PREVIOUS", "READ * PRIOR");
        local("START at the FIRST or LAST record", "START * FIRST|LAST");
        local("DELETE FILE", "DELETE FILE");
        local("%s FILE", "WRITE|REWRITE FILE");
        local("A key made of several items", "KEY IS * =|SOURCE", "KEY * =|SOURCE");
        local("A key with SUPPRESS WHEN", "SUPPRESS WHEN");
        local("A file's PASSWORD", "PASSWORD");
        local("RECORDING MODE S", "MODE|IS|RECORDING S");
        local("INSPECT BACKWARD", "INSPECT BACKWARD");
        local("CONTINUE AFTER", "CONTINUE AFTER");
        local("The statement %s", "COMMIT|ROLLBACK|RAISE|RESUME|VALIDATE|CHAIN", "SERVICE RELOAD|LABEL");
        local("Checking for exception conditions", "EXCEPTION CONDITION", "AFTER EC", "LAST EXCEPTION");
        local("The register %s", "NUMBER-OF-CALL-PARAMETERS|COB-CRT-STATUS|XML-CODE|JSON-CODE|SHIFT-IN|SHIFT-OUT");
        local("%s", "CALL-CONVENTION|LOCALE");
        local("The OPTIONS paragraph", "OPTIONS .");
        local("The Report Writer's PRESENT WHEN", "PRESENT WHEN|AFTER");
    }

    private void addBurroughs() {
        of(BURROUGHS, "The abbreviation %s", "PC|VA|OC|SZ|MD|JS|BZ|SY|CMP|CMP-1|CMP-3");
        of(BURROUGHS, "The statement %s", "ZIP|MONITOR|DUMP|WAIT|CAUSE|PROCESS|FILL|DETACH|ATTACH|ALLOW|DISALLOW");
        of(BURROUGHS, "A file or task attribute", "ATTRIBUTE", "MYSELF|MYJOB", "CHANGE ATTRIBUTE");
        of(
                BURROUGHS,
                "%s",
                "TODAYS-DATE|TODAYS-NAME|SAVE-FACTOR|AREASIZE|TIMER|SPO|CRUNCH|SEGMENT|OWN|EVENT|TASK|REAL|DOUBLE");
        of(BURROUGHS, "FILE CONTAINS", "FILE CONTAINS");
        of(BURROUGHS, "CLOSE with RELEASE, PURGE or SAVE", "WITH RELEASE|PURGE|SAVE", "CLOSE * RELEASE|PURGE|SAVE");
        of(BURROUGHS, "Advancing to a CHANNEL by number", "ADVANCING|AFTER|BEFORE TO|CHANNEL");
        of(
                BURROUGHS,
                "The clause %s in place of a PICTURE",
                "SIZE IS #",
                "SIZE #",
                "POINT LOCATION",
                "CLASS IS NUMERIC|ALPHANUMERIC|AN|ALPHABETIC");
        phrases.add(new Feature("The DATA-BASE SECTION, of " + BURROUGHS + ",", true, BURROUGHS), "DATA-BASE SECTION");
    }

    private void addDec() {
        of(DEC, "USAGE %s", "DISPLAY-6|DISPLAY-7|DISPLAY-9|DATABASE-KEY|DBKEY");
        of(DEC, "This RECORDING MODE", "RECORDING ... ASCII|SIXBIT|BINARY|STANDARD-ASCII|DENSITY|PARITY");
        of(DEC, "%s", "TODAY|USER-NUMBER|RMS-STS|RMS-STV|RMS-FILENAME|IDENT|RETAIN|DEFERRED");
        of(DEC, "CHANNEL or SWITCH with a number in parentheses", "CHANNEL|SWITCH (");
        of(DEC, "TRACE ON or OFF", "TRACE ON|OFF");
        of(DEC, "BY DESCRIPTOR", "DESCRIPTOR");
        of(DEC, "VALUE EXTERNAL or REFERENCE", "VALUE EXTERNAL|REFERENCE", "VALUE IS EXTERNAL|REFERENCE");
        of(DEC, "The condition %s", "SUCCESS|FAILURE");
        of(DEC, "CLOSE with DELETE", "WITH DELETE");
        of(DEC, "The ALLOWING phrase", "ALLOWING");
        phrases.add(new Feature("The %s SECTION, of " + DEC + ",", true, DEC), "SCHEMA|SUB-SCHEMA SECTION");
    }

    private void refuse(Set<String> defined) {
        int[] sentences = sentenceNumbers();
        Map<Integer, List<Diagnostic>> symptoms = symptomsBySentence(sentences);
        Map<String, Position> refusals = new LinkedHashMap<>();
        Set<Diagnostic> explained = new HashSet<>();
        String dialect = dialectOfComputer();
        boolean pervasive = false;
        for (Phrases.Found<Feature> found : phrases.findIn(tokens, defined)) {
            Feature feature = found.meaning();
            Token token = tokens.get(found.index());
            List<Diagnostic> near = symptoms.getOrDefault(sentences[found.index()], List.of());
            if (feature.pervasive() || isNear(near, found.index())) {
                refusals.putIfAbsent(feature.name().formatted(token.text()), token.position());
                explained.addAll(near);
                pervasive |= feature.pervasive();
                dialect = StringUtils.defaultIfEmpty(feature.dialect(), dialect);
            }
        }
        for (Diagnostic error : diagnostics.errors()) {
            boolean named = error.problem() == Problem.NOT_SUPPORTED && !explained.contains(error);
            if (explained.contains(error) || (pervasive && !named && SYMPTOMS.contains(error.problem()))) {
                diagnostics.withdraw(error);
            } else if (!dialect.isEmpty() && error.problem() == Problem.EXPECTED) {
                diagnostics.withdraw(error);
                diagnostics.report(
                        Problem.NOT_SUPPORTED, error.position(), "This form, which may be one of " + dialect + ",");
            }
        }
        refusals.forEach((name, position) -> diagnostics.report(Problem.NOT_SUPPORTED, position, name));
    }

    /** Whether one of the errors lies on a line of the phrase or of the words round it. A sentence may fill a page. */
    private boolean isNear(List<Diagnostic> errors, int index) {
        List<Token> around = tokens.subList(Math.max(0, index - 3), Math.min(tokens.size(), index + 6));
        diagnostics.spend(Limit.COMPARISONS, errors.size(), tokens.get(index).position());
        return errors.stream()
                .anyMatch(error ->
                        around.stream().anyMatch(token -> token.position().equals(error.position())));
    }

    private int[] sentenceNumbers() {
        int[] numbers = new int[tokens.size()];
        for (int at = 1; at < numbers.length; at++) {
            // PROGRAM-ID and its name are one sentence.
            boolean ended =
                    tokens.get(at - 1).is(".") && !(at > 1 && tokens.get(at - 2).is("PROGRAM-ID"));
            numbers[at] = numbers[at - 1] + (ended ? 1 : 0);
        }
        return numbers;
    }

    private Map<Integer, List<Diagnostic>> symptomsBySentence(int[] sentences) {
        Map<Position, List<Diagnostic>> byPosition = diagnostics.errors().stream()
                .filter(error -> SYMPTOMS.contains(error.problem()))
                .collect(Collectors.groupingBy(Diagnostic::position));
        Map<Integer, List<Diagnostic>> bySentence = new HashMap<>();
        for (int at = 0; at < tokens.size(); at++) {
            List<Diagnostic> errors = byPosition.remove(tokens.get(at).position());
            if (errors != null) {
                bySentence
                        .computeIfAbsent(sentences[at], unused -> new ArrayList<>())
                        .addAll(errors);
            }
        }
        return bySentence;
    }

    /** The dialect of the maker whose machine SOURCE-COMPUTER names, or nothing. */
    private String dialectOfComputer() {
        for (int at = 0; at + 2 < tokens.size(); at++) {
            String computer = tokens.get(at + 2).text();
            if (tokens.get(at).is("SOURCE-COMPUTER")) {
                if (BURROUGHS_COMPUTER.matcher(computer).matches()) {
                    return BURROUGHS;
                }
                return DEC_COMPUTER.matcher(computer).matches() ? DEC : "";
            }
        }
        return "";
    }
}
