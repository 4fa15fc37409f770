package univac.tests;

import java.nio.file.Path;
import java.util.List;

/** Pieces of decks that run assembler programs. */
final class Assemblies {
    private static final int END_COLUMN = 71;

    private Assemblies() {}

    /** Assembles and links a program whose statements follow its base register's loading. */
    static String program(String name, String statements) {
        return "//" + name + " ASML\n/$\n" + cards(name + " START 0\n BALR 12,0\n USING *,12\n" + statements + " END\n")
                + "/*";
    }

    /** Punches statements of any length, with continuation cards. */
    static String cards(String statements) {
        StringBuilder cards = new StringBuilder();
        for (String statement : statements.lines().toList()) {
            String rest = statement;
            while (rest.length() > END_COLUMN) {
                cards.append(rest, 0, END_COLUMN).append("X\n");
                rest = " ".repeat(15) + rest.substring(END_COLUMN);
            }
            cards.append(rest).append('\n');
        }
        return cards.toString();
    }

    /** Runs job J: the program, with these assignments and embedded data. */
    static Run run(Path folder, String assignments, String statements, String... data) {
        String embedded = data.length == 0 ? "" : Jobs.data(data);
        return Run.jobs(folder, Jobs.job("J", program("P", statements), assignments, "// EXEC P", embedded));
    }

    /** What job J's programs have typed on the console. */
    static List<String> typed(Run run) {
        return run.lines("J/console.txt").stream()
                .map(String::stripTrailing)
                .filter(line -> !line.startsWith("JC0"))
                .toList();
    }
}
