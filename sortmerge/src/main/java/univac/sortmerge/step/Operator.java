package univac.sortmerge.step;

import java.util.Locale;
import univac.os3.program.Step;

/** Questions that have a few possible answers. */
public final class Operator {
    private Operator() {}

    public static boolean agrees(Step step, String question) {
        return choose(step, question, "YES", "NO").equals("YES");
    }

    /** Asks until the reply is one of the answers, or the start of one. */
    public static String choose(Step step, String question, String... answers) {
        while (true) {
            String reply = step.ask(question + " REPLY " + String.join(" OR ", answers))
                    .strip()
                    .toUpperCase(Locale.ROOT);
            for (String answer : answers) {
                if (!reply.isEmpty() && answer.startsWith(reply)) {
                    return answer;
                }
            }
        }
    }
}
