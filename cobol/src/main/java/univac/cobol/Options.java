package univac.cobol;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.EnumUtils;
import org.apache.commons.lang3.StringUtils;
import univac.cobol.data.Compilation;
import univac.cobol.listing.Listing;
import univac.cobol.source.Dialect;
import univac.cobol.source.ReferenceFormat;
import univac.cobol.source.Spelling;
import univac.cobol.source.Token;
import univac.os3.program.Finding;
import univac.os3.program.SourceCard;

/** What the PARAM statements ask of the compiler. */
final class Options {
    private static final Pattern OPTION = Pattern.compile("(?:\\([^)]*\\)|[^,\\s])++");

    private static final Pattern FILE_AND_LFD = Pattern.compile("\\([^,()]+,[A-Z0-9$#@_]{1,8}\\)");

    private static final Map<String, Listing.Part> PARTS = Map.of(
            "LIST", Listing.Part.SOURCE,
            "CPYTXT", Listing.Part.COPY_TEXT,
            "OBJLST", Listing.Part.INSTRUCTIONS,
            "MAP", Listing.Part.DATA_MAP,
            "PROVER", Listing.Part.VERB_MAP,
            "AXREF", Listing.Part.NAMES_BY_ALPHABET,
            "MXREF", Listing.Part.NAMES_BY_LINE,
            "DIAG", Listing.Part.DIAGNOSTICS,
            "DIAGWN", Listing.Part.WARNINGS);

    /** The letters of the 1968 compilers' LST and OUT, as recalled, in the 1974 compiler's words. */
    private static final Map<String, List<String>> LETTERS = Map.ofEntries(
            Map.entry("LST=S", List.of("LIST=YES")),
            Map.entry("LST=I", List.of("CPYTXT=NO")),
            Map.entry("LST=O", List.of("OBJLST=YES")),
            Map.entry("LST=M", List.of("MAP=YES")),
            Map.entry("LST=P", List.of("PROVER=YES")),
            Map.entry("LST=C", List.of("MAP=YES", "MXREF=YES")),
            Map.entry("LST=D", List.of("AXREF=YES")),
            Map.entry("LST=X", List.of("AXREF=YES")),
            Map.entry("LST=W", List.of("DIAGWN=NO")),
            Map.entry("LST=N", List.of("LIST=NO", "MAP=NO", "AXREF=NO", "DIAG=NO")),
            Map.entry("OUT=N", List.of("OBJMOD=NO")));

    /** Each of these asks for what the compiler always does. */
    private static final Set<String> STANDING = Set.of("CALLST=YES", "IMSCOD=NO", "OUT=S", "OUT=L", "LST=L", "LST=K");

    private final Map<String, String> libraries = new HashMap<>(Map.of("LIN", "$Y$SRC", "OBJ", "$Y$RUN"));
    private final Map<String, Boolean> switches = new HashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Finding> findings = new ArrayList<>();
    private final Map<String, Deque<String>> lfdNames = new HashMap<>();
    private Optional<ReferenceFormat> format = Optional.empty();
    private final Set<String> given = new HashSet<>();

    Options(List<SourceCard> parameters) {
        List.of("LIST", "CPYTXT", "MAP", "AXREF", "DIAG", "DIAGWN", "OBJMOD", "TRUNC", "PORTWN")
                .forEach(name -> switches.put(name, true));
        List.of("OBJLST", "PROVER", "MXREF", "SYNCHK", "SUBCK", "PERIOD", "EDITNUM")
                .forEach(name -> switches.put(name, false));
        for (SourceCard card : parameters) {
            OPTION.matcher(Token.capitals(card.text())).results().forEach(option -> take(option.group(), card));
        }
    }

    private void take(String option, SourceCard card) {
        String keyword = StringUtils.substringBefore(option, '=');
        String value = StringUtils.substringAfter(option, '=');
        if (value.startsWith("(") && (keyword.equals("LST") || keyword.equals("OUT"))) {
            Stream.of(StringUtils.split(value, "(), ")).forEach(letter -> take(keyword + "=" + letter, card));
        } else if (LETTERS.containsKey(option)) {
            LETTERS.get(option).forEach(meaning -> take(meaning, card));
        } else if (switches.containsKey(keyword) && (value.equals("YES") || value.equals("NO"))) {
            switches.put(keyword, value.equals("YES"));
            given.add(keyword);
        } else if (keyword.equals("FORMAT") && EnumUtils.isValidEnum(ReferenceFormat.class, value)) {
            format = Optional.of(ReferenceFormat.valueOf(value));
        } else if (keyword.equals("LFD") && FILE_AND_LFD.matcher(value).matches()) {
            String[] names = StringUtils.split(value, "(,)");
            lfdNames.computeIfAbsent(names[0], first -> new ArrayDeque<>()).add(names[1]);
        } else if ((keyword.equals("IN") || libraries.containsKey(keyword)) && !value.isEmpty()) {
            libraries.put(keyword, value);
        } else if (!STANDING.contains(option)) {
            String hint = switches.containsKey(keyword)
                    ? " Give it as YES or NO."
                    : Spelling.suggest(keyword, switches.keySet());
            warnings.add(CompilerMessage.UNKNOWN_OPTION.line(card.number(), card.origin(), option, hint));
            findings.add(Finding.warning(CompilerMessage.OPTION_WITHOUT_PLACE, option, hint)
                    .at(card, 0));
        }
    }

    List<String> warnings() {
        return warnings;
    }

    /** The warnings as values. */
    List<Finding> findings() {
        return findings;
    }

    Optional<ReferenceFormat> format() {
        return format;
    }

    /** The LFD name that is given for a file. Files that have one name take theirs in the order of the source. */
    Optional<String> takeLfd(String file) {
        return Optional.ofNullable(lfdNames.get(file)).map(Deque::poll);
    }

    /** The source as module/library, when it is not embedded. */
    Optional<String> source() {
        return Optional.ofNullable(libraries.get("IN"));
    }

    String copyLibrary() {
        return Objects.requireNonNull(libraries.get("LIN"));
    }

    String objectLibrary() {
        return Objects.requireNonNull(libraries.get("OBJ"));
    }

    boolean generatesCode() {
        return !isOn("SYNCHK");
    }

    boolean filesModules() {
        return isOn("OBJMOD");
    }

    boolean checksSubscripts() {
        return isOn("SUBCK");
    }

    boolean flagsLaterFeatures() {
        return isOn("PERIOD");
    }

    /** Programs from other compilers come to COBL85, so only it warns of their differences unasked. */
    Compilation.Numbers numbers(Dialect dialect) {
        boolean warned = isOn("PORTWN") && (dialect == Dialect.ANS_85 || given.contains("PORTWN"));
        return new Compilation.Numbers(isOn("TRUNC"), isOn("EDITNUM"), given.contains("EDITNUM"), warned);
    }

    Set<Listing.Part> parts() {
        return PARTS.keySet().stream().filter(this::isOn).map(PARTS::get).collect(Collectors.toSet());
    }

    private boolean isOn(String name) {
        return switches.getOrDefault(name, false);
    }
}
