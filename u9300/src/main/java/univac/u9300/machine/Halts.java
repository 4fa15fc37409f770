package univac.u9300.machine;

import java.util.Locale;
import java.util.Map;

/** What Sperry's programs, and this project's loader and supervisor, mean by the displays of their halts. */
public final class Halts {
    public static final int END = 0x1FFF;
    public static final int END_OF_COMPILATION = 0x41EF;
    public static final int FIRST_PASS_LINKED = 0x1F0F;
    public static final int LIBRARY_READ = 0x01FF;
    public static final int READY_TO_BEGIN = 0x0333;
    public static final int WARNINGS = 0x0D01;

    private static final String EMPTY_HOPPER = "THE READER'S HOPPER IS EMPTY. ADD CARDS, AND PRESS START";

    private static final Map<Integer, String> MEANINGS = Map.ofEntries(
            Map.entry(END, "NORMAL END"),
            Map.entry(END_OF_COMPILATION, "NORMAL END OF THE RPG COMPILER"),
            Map.entry(FIRST_PASS_LINKED, "THE LINKER HAS MADE ITS FIRST PASS. PRESS START"),
            Map.entry(LIBRARY_READ, "THE MACRO PASS HAS READ ITS LIBRARY. PRESS START"),
            Map.entry(READY_TO_BEGIN, "THE PROGRAM IS READY TO BEGIN. PRESS START"),
            Map.entry(0x6140, EMPTY_HOPPER),
            Map.entry(0x6104, EMPTY_HOPPER),
            Map.entry(0x6100, "THE LOADER HAS READ A CARD WHOSE CHECK BYTE IS WRONG, OR HAS RUN OUT OF CARDS"),
            Map.entry(0x4300, "THE LOADER HAS COUNTED THE WRONG NUMBER OF CARDS. START RUNS THE PROGRAM ANYWAY"),
            Map.entry(WARNINGS, "THE RPG COMPILER HAS GIVEN WARNINGS. START GOES ON"),
            Map.entry(0x0D14, "THE RPG COMPILER HAS FOUND ERRORS, WHICH ITS LISTING NAMES"),
            Map.entry(0x0D11, "THE RPG COMPILER WANTS AN H CARD"),
            Map.entry(0x0D12, "THE STORAGE SIZE IN COLUMNS 13 AND 14 OF THE H CARD IS WRONG"),
            Map.entry(0x0D18, "THE RPG COMPILER WANTS A /* CARD AFTER THE TABLES"),
            Map.entry(0x0E13, "A DATA CARD FITS NO RECORD TYPE OF THE RPG PROGRAM. START GOES ON"),
            Map.entry(0x29EE, "DIVIDE CHECK IN THE RPG PROGRAM"));

    private static final int PAPER_RUNAWAY = 0x40;

    private Halts() {}

    public static boolean isNormalEnd(int display) {
        return display == END || display == END_OF_COMPILATION;
    }

    public static String meaning(int display) {
        int low = display & 0xFF;
        String byClass = switch (display >> Byte.SIZE) {
            case 0x61 -> "THE READER HAS GIVEN STATUS %02X";
            case 0x62 -> "THE PUNCH HAS GIVEN STATUS %02X";
            case 0x63 ->
                (low & PAPER_RUNAWAY) == 0
                        ? "THE PRINTER HAS GIVEN STATUS %02X"
                        : "THE PAPER HAS RUN AWAY, STATUS %02X: ITS LOOP LACKS THE CODE OF A SKIP";
            case 0x7F -> "THE SUPERVISOR DOES NOT PROVIDE REQUEST %02X";
            default -> "THE DISPLAY IS THE PROGRAM'S OWN";
        };
        return MEANINGS.getOrDefault(display, String.format(Locale.ROOT, byClass, low));
    }
}
