package univac.utilities.librarian;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import univac.os3.program.AssignedFile;
import univac.os3.program.AssignedFile.Device;
import univac.os3.program.Step;
import univac.utilities.librarian.LibraryPlanner.Mistake;
import univac.utilities.librarian.LibraryStatement.Word;

/** The libraries that FIL statements have named. A tape may be read or written in a step, but not read and then written. */
final class LibraryNames {
    private static final String RUN_LIBRARY = "$Y$RUN";
    private static final Pattern BINDING = Pattern.compile("([DT]\\d{1,2})=(.+)");

    private final Step step;
    private final Map<String, LibraryFile> bound = new HashMap<>();
    private final Map<String, TapeLibraryFile> tapes = new LinkedHashMap<>();

    /** For each reel, the file that first used it. */
    private final Map<String, TapeLibraryFile> users = new HashMap<>();

    private final Set<TapeLibraryFile> written = new HashSet<>();

    LibraryNames(Step step) {
        this.step = step;
    }

    void bind(Word operand) {
        Matcher binding = BINDING.matcher(operand.text());
        if (!binding.matches()) {
            throw new Mistake(operand, "FIL NEEDS OPERANDS SUCH AS D0=LFDNAME OR T0=LFDNAME");
        }
        String lfd = binding.group(2);
        bound.put(binding.group(1), binding.group(1).startsWith("T") ? tape(operand, lfd) : disc(operand, lfd));
    }

    LibraryFile input(Word operand) {
        return use(operand, false);
    }

    LibraryFile output(Word operand) {
        return use(operand, true);
    }

    LibraryFile.OnDisc changed(Word operand) {
        if (!(find(operand) instanceof LibraryFile.OnDisc disc)) {
            throw new Mistake(operand, "A LIBRARY ON TAPE CANNOT BE CHANGED IN PLACE; COPY IT TO DISC FIRST");
        }
        return disc;
    }

    void closeTapes() {
        tapes.values().forEach(TapeLibraryFile::close);
    }

    private LibraryFile use(Word operand, boolean writing) {
        LibraryFile library = find(operand);
        if (library instanceof TapeLibraryFile tape) {
            for (String reel : tape.reels()) {
                TapeLibraryFile user = users.putIfAbsent(reel, tape);
                boolean itsOwnOutput = tape.equals(user) && written.contains(tape);
                if (user != null && !itsOwnOutput && (writing || written.contains(user))) {
                    throw new Mistake(
                            operand, "THE STEP ALREADY USES THE REEL " + reel + ", AND WRITING IT WOULD ERASE IT");
                }
            }
            if (writing) {
                written.add(tape);
            }
        }
        return library;
    }

    private LibraryFile find(Word operand) {
        LibraryFile library = operand.isOmitted() ? disc(operand, RUN_LIBRARY) : bound.get(operand.text());
        if (library == null) {
            throw new Mistake(operand, "NO FIL STATEMENT HAS GIVEN A LIBRARY THE NAME " + operand.text());
        }
        return library;
    }

    private LibraryFile disc(Word operand, String lfd) {
        return new LibraryFile.OnDisc(step.library(lfd)
                .orElseThrow(() -> new Mistake(operand, "THE JOB HAS NO DISC FILE WITH // LFD " + lfd)));
    }

    private LibraryFile tape(Word operand, String lfd) {
        AssignedFile file = step.file(lfd)
                .filter(found -> found.device() == Device.TAPE)
                .orElseThrow(() -> new Mistake(operand, "THE JOB HAS NO TAPE FILE WITH // LFD " + lfd));
        return tapes.computeIfAbsent(lfd, first -> new TapeLibraryFile(file));
    }
}
