package univac.tests.nist;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The job that compiles, links and runs one main program of the suite. */
final class NistDeck {
    private static final int ALTERNATE_LIBRARY = 48;

    private final NistSuite suite;
    private final NistProgram main;
    private final List<NistProgram> copybooks;
    private final List<NistProgram> sources;
    private final List<String> cards = new ArrayList<>();

    private NistDeck(NistSuite suite, NistProgram main) {
        this.suite = suite;
        this.main = main;
        copybooks = suite.copybooks(main);
        sources =
                Stream.concat(Stream.of(main), suite.subprograms(main).stream()).toList();
    }

    static String of(NistSuite suite, NistProgram main) {
        return new NistDeck(suite, main).write();
    }

    private String write() {
        add("// JOB " + main.name(), "// DVC 20 // LFD PRNTR", "// DVC 20 // LFD REPORT", "// DVC 20 // LFD WRITER");
        if (!copybooks.isEmpty()) {
            fileCopybooks();
        }
        sources.forEach(this::compile);
        link();
        assignFiles();
        add("// WORK1", "// WORK2", "// WORK3", "// SET UPSI," + switches(), "// EXEC " + main.name() + ",$Y$RUN");
        if (!suite.data(main).isEmpty()) {
            addData(suite.data(main));
        }
        add("/&");
        return String.join("\n", cards);
    }

    private void fileCopybooks() {
        List<String> members = new ArrayList<>();
        copybooks.forEach(copybook -> members.addAll(member("D0", copybook.name(), copybook)));
        if (main.xCards().contains(ALTERNATE_LIBRARY)) {
            members.addAll(member("D1", "ALTLB", suite.alternateCopybook()));
        }
        members.add(0, " FIL D0=COPYLIB,D1=ALTLIB");
        for (String library : List.of("COPYLIB", "ALTLIB")) {
            add("// DVC RES // EXT ST,,1,CYL,2 // LBL " + library + " // LFD " + library);
        }
        add("// EXEC LIBS");
        addData(members);
    }

    private static List<String> member(String library, String name, NistProgram text) {
        return Stream.of(List.of(" ELE " + library + ",S," + name), text.cards(), List.of(" EOD"))
                .flatMap(List::stream)
                .toList();
    }

    private void compile(NistProgram source) {
        add("// WORK1", "// WORK2", "// WORK3", "// EXEC COBL85", "// PARAM LIST=NO");
        if (!copybooks.isEmpty()) {
            add("// PARAM LIN=COPYLIB");
        }
        addData(source.cards());
    }

    /** With no INCLUDE, the linkage editor takes every module that the job has compiled. */
    private void link() {
        add("// WORK1", "// EXEC LNKEDT");
        addData(List.of(" LOADM " + main.name()));
    }

    private void assignFiles() {
        Stream.concat(sources.stream(), copybooks.stream())
                .flatMap(source -> source.dataFiles().stream())
                .distinct()
                .map(NistProgram::lfd)
                .forEach(lfd -> add("// DVC RES // EXT MI,C,1,CYL,2 // LBL " + lfd + " // LFD " + lfd));
    }

    /** The first switch is the one that programs expect to be on. The last turns debugging on, which DB102A tests off. */
    private String switches() {
        boolean debugging = main.module().equals("DB") && !main.name().equals("DB102A");
        return debugging ? "10000001" : "10000000";
    }

    private void addData(List<String> data) {
        add("/$");
        cards.addAll(data);
        add("/*");
    }

    private void add(String... more) {
        cards.addAll(List.of(more));
    }
}
