package univac.console.pdf;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;

/** The sheet that parts one job from the last, with the job's name in letters made of themselves. */
final class Banner {
    private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789$#@-";

    /** For each letter seven rows of five dots, a row being a digit in base 32. */
    private static final List<String> SHAPES = List.of(StringUtils.split("""
            ehhvhhh uhhuhhu ehggghe uhhhhhu vgguggv vgguggg ehgnhhf hhhvhhh e44444e 72222ic
            hikokih ggggggv hrllhhh hpljhhh ehhhhhe uhhuggg ehhhlid uhhukih fgge11u v444444
            hhhhhhe hhhhha4 hhhllrh hha4ahh hha4444 v1248gv ehjlphe 4c4444e eh1248v u11e11u
            26aiv22 vgu11he 68guhhe v124888 ehhehhe ehhf12c 4fke5u4 aavavaa ehnlnge 000v000
            """));

    private static final int ROWS = 7;
    private static final int DOTS = 5;
    private static final int DOT_WIDTH = 2;
    private static final int DOT_HEIGHT = 2;
    private static final int FIRST_LINE = 21;
    private static final int MARGIN_LINES = 3;

    private Banner() {}

    static List<Sheets.Stroke> of(String job, int number) {
        List<Sheets.Stroke> strokes = new ArrayList<>();
        String rule = "*".repeat(Sheets.COLUMNS);
        strokes.add(new Sheets.Stroke(MARGIN_LINES, rule));
        for (int line = 0; line < ROWS * DOT_HEIGHT; line++) {
            int row = line / DOT_HEIGHT;
            strokes.add(centred(
                    FIRST_LINE + line,
                    job.chars().mapToObj(letter -> dots((char) letter, row)).collect(Collectors.joining("    "))));
        }
        strokes.add(centred(
                FIRST_LINE + ROWS * DOT_HEIGHT + 5, "START OF JOB " + job + "     NUMBER " + number + " OF THIS RUN"));
        strokes.add(new Sheets.Stroke(Sheets.LINES - 1 - MARGIN_LINES, rule));
        return strokes;
    }

    private static String dots(char letter, int row) {
        String shape = SHAPES.get(LETTERS.indexOf(LETTERS.indexOf(letter) < 0 ? '-' : letter));
        int bits = Character.digit(shape.charAt(row), 1 << DOTS);
        StringBuilder text = new StringBuilder();
        for (int dot = DOTS - 1; dot >= 0; dot--) {
            text.append(StringUtils.repeat(((bits >> dot) & 1) == 0 ? ' ' : letter, DOT_WIDTH));
        }
        return text.toString();
    }

    private static Sheets.Stroke centred(int line, String text) {
        return new Sheets.Stroke(line, StringUtils.center(text, Sheets.COLUMNS).stripTrailing());
    }
}
