package univac.os3.spool;

import java.util.Optional;
import org.apache.commons.lang3.CharUtils;
import univac.codes.Ebcdic;
import univac.devices.ChannelProgram;
import univac.devices.LinePrinter;
import univac.os3.message.ProgramMessage;
import univac.os3.program.Printer;
import univac.os3.program.StepFailure;

/** Prints the system's own lines on a printer. */
public final class Listing implements Printer {
    /** As much as a printer takes. */
    private static final int LONGEST_LINE = 1 << 24;

    private final LinePrinter printer;
    private final StringBuilder openLine = new StringBuilder();
    private final PageLimit limit;
    private boolean lineIsOpen;

    Listing(LinePrinter printer, PageLimit limit) {
        this.printer = printer;
        this.limit = limit;
    }

    /** Starts a line, or adds to it, for {@link #line} to finish. */
    public void part(String text) {
        requireRoom(text);
        limit.charge((openLine.length() % LinePrinter.POSITIONS + text.length()) / LinePrinter.POSITIONS);
        openLine.append(text);
        lineIsOpen = true;
    }

    @Override
    public void line(String text) {
        requireRoom(text);
        String whole = lineIsOpen ? openLine + text : text;
        openLine.setLength(0);
        lineIsOpen = false;
        new ChannelProgram()
                .write(LinePrinter.PRINT + LinePrinter.space(1), encode(whole))
                .run(printer);
    }

    @Override
    public void newPage() {
        new ChannelProgram()
                .control(LinePrinter.ADVANCE + LinePrinter.skip(LinePrinter.HOME))
                .run(printer);
    }

    /** The line that has been started and not finished. */
    public Optional<String> openLine() {
        return lineIsOpen ? Optional.of(openLine.toString()) : Optional.empty();
    }

    public void endOpenLine() {
        if (lineIsOpen) {
            line("");
        }
    }

    private void requireRoom(String text) {
        if (openLine.length() + text.length() > LONGEST_LINE) {
            throw new StepFailure(ProgramMessage.LINE_LIMIT, LONGEST_LINE);
        }
    }

    /** Storage as text, with a period for each byte that a printer would not have. */
    public static String characters(byte[] codes) {
        char[] text = Ebcdic.decode(codes).toCharArray();
        for (int i = 0; i < text.length; i++) {
            text[i] = CharUtils.isAsciiPrintable(text[i]) || text[i] == '¢' || text[i] == '¬' ? text[i] : '.';
        }
        return new String(text);
    }

    /** At least one byte, as a command needs. Only a host file's name can have a character that EBCDIC lacks. */
    public static byte[] encode(String text) {
        byte[] codes = new byte[Math.max(1, text.length())];
        codes[0] = Ebcdic.BLANK;
        for (int i = 0; i < text.length(); i++) {
            codes[i] = Ebcdic.encode(Ebcdic.canEncode(text.charAt(i)) ? text.charAt(i) : '?');
        }
        return codes;
    }
}
