package univac.utilities.step;

import java.util.HexFormat;
import java.util.Locale;
import univac.codes.Ebcdic;
import univac.os3.program.Printer;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;

/** What the programs' listings have in common. */
public final class Report {
    private static final int GROUP = 4;
    private static final int UPSI_DIFFERENT = 0x20;
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private Report() {}

    /** Starts a page with a title, the date and the time. */
    public static Printer heading(Step step, String title) {
        Printer printer = step.printer();
        printer.newPage();
        printer.line(String.format(Locale.ROOT, "%-68s %tF %<tT", title, step.now()));
        printer.line("");
        return printer;
    }

    /** Gives a message to both the printer and the console. */
    public static void tell(Step step, String message) {
        step.printer().line(message);
        step.console(message);
    }

    /** Tells later steps that a comparison has found differences. */
    public static void flagDifferences(Step step) {
        step.setUpsi(UPSI_DIFFERENT, UPSI_DIFFERENT);
    }

    public static String listed(SourceCard card) {
        return String.format(Locale.ROOT, "%6d  %s", card.number(), card.text());
    }

    /** Whether a character is one of EBCDIC's graphics, or the blank. */
    public static boolean isPrintable(char character) {
        return (character >= ' ' && character <= '~') || character == '¢' || character == '¬' || character == '¦';
    }

    /** Bytes as characters, with a full stop for each that cannot be printed. */
    public static String characters(byte[] bytes) {
        char[] text = Ebcdic.decode(bytes).toCharArray();
        for (int at = 0; at < text.length; at++) {
            text[at] = isPrintable(text[at]) ? text[at] : '.';
        }
        return new String(text);
    }

    /** Bytes in hexadecimal, with a blank between words. */
    public static String hexadecimal(byte[] bytes) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < bytes.length; at += GROUP) {
            HEX.formatHex(text.append(at == 0 ? "" : " "), bytes, at, Math.min(bytes.length, at + GROUP));
        }
        return text.toString();
    }
}
