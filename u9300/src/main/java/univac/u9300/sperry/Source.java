package univac.u9300.sperry;

import java.util.List;
import org.apache.commons.lang3.Strings;
import univac.u9300.message.JobRefusal;
import univac.u9300.message.SmallMessage;

/** A file of source cards. */
public record Source(String name, List<String> lines) {
    private static final int FORM_COLUMN = 5;

    public Source {
        lines = List.copyOf(lines);
    }

    /** The name tells, or else the first card, which in RPG has an H in column 6. */
    public boolean isRpg() {
        if (Strings.CI.endsWithAny(name, ".rpg", ".asm")) {
            return Strings.CI.endsWith(name, ".rpg");
        }
        return lines.stream()
                .filter(line -> !line.isBlank())
                .findFirst()
                .filter(line -> line.matches("[ 0-9]{" + FORM_COLUMN + "}H.*"))
                .isPresent();
    }

    /** @param line counted from 1 */
    JobRefusal refusal(int line, String fault) {
        return new JobRefusal(SmallMessage.WRONG_SOURCE.line(name + ":" + line, fault));
    }

    JobRefusal refusal(String fault) {
        return new JobRefusal(SmallMessage.WRONG_SOURCE.line(name, fault));
    }
}
