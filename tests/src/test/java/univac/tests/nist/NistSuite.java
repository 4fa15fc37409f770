package univac.tests.nist;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A copy of the suite in a folder, with a file for each program, copybook and set of data cards. */
final class NistSuite {
    /** Communication, the suite's own preparer, and the programs that are only to be compiled for their warnings. */
    private static final Pattern LEFT_OUT = Pattern.compile("CM.*|DB205A|EXEC85|..[34]0\\dM");

    /** Each of these reads the files that the program before it has left. */
    private static final Pattern SEQUEL = Pattern.compile("IX(10[23]|11[014-9]|120|20[23])A"
            + "|RL(10[239]|110|20[2378]|213)A|SM[12]0[24]A|SQ203A|OBSQ[45]A|ST(10[2357]|11[013467]|12[01346])[AM]");

    private static final Pattern NAME_IN_QUOTES = Pattern.compile("\"(\\w{6})\\W");
    private static final Pattern COPY = Pattern.compile("\\bCOPY (\\w+)");

    private final Map<String, NistProgram> programs = new TreeMap<>();
    private final Map<String, NistProgram> copybooks = new TreeMap<>();
    private final Map<String, List<String>> data = new TreeMap<>();

    NistSuite(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.toList()) {
                String[] parts = file.getFileName().toString().split("\\.", 2);
                switch (parts.length == 2 ? parts[1] : "") {
                    case "CBL" -> programs.put(parts[0], NistProgram.read(file));
                    case "CPY" -> copybooks.put(parts[0], NistProgram.read(file));
                    case "DAT" -> data.put(parts[0], NistProgram.lines(file));
                    default -> {}
                }
            }
        }
        programs.keySet().removeIf(LEFT_OUT.asMatchPredicate());
    }

    /** The main programs. Those of one list share their files, and must run in its order. */
    List<List<NistProgram>> chains() {
        Set<String> called = new LinkedHashSet<>();
        programs.values().forEach(program -> subprograms(program).forEach(other -> called.add(other.name())));
        List<List<NistProgram>> chains = new ArrayList<>();
        for (NistProgram program : programs.values()) {
            if (called.contains(program.name())) {
                continue;
            }
            if (chains.isEmpty() || !SEQUEL.matcher(program.name()).matches()) {
                chains.add(new ArrayList<>());
            }
            chains.get(chains.size() - 1).add(program);
        }
        return chains;
    }

    /** A CALL may take its name from an item, so any literal that names a later program counts. */
    Set<NistProgram> subprograms(NistProgram caller) {
        Set<NistProgram> found = new LinkedHashSet<>();
        String text = caller.text();
        if (text.contains(" CALL ")) {
            for (NistProgram other : named(NAME_IN_QUOTES, text, programs)) {
                if (other.name().compareTo(caller.name()) > 0) {
                    found.add(other);
                    found.addAll(subprograms(other));
                }
            }
        }
        return found;
    }

    List<NistProgram> copybooks(NistProgram program) {
        return named(COPY, program.text(), copybooks);
    }

    /** The text that the second library has under the name ALTLB. */
    NistProgram alternateCopybook() {
        return copybooks.get("ALTL1");
    }

    List<String> data(NistProgram program) {
        return data.getOrDefault(program.name(), List.of());
    }

    private static List<NistProgram> named(Pattern pattern, String text, Map<String, NistProgram> among) {
        return pattern.matcher(text)
                .results()
                .map(match -> match.group(1))
                .distinct()
                .filter(among::containsKey)
                .map(among::get)
                .toList();
    }
}
