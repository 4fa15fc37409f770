package univac.cobol.data;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.cobol.source.Token;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Word;
import univac.os3.abi.FileControlBlock;

/**
 * What an ASSIGN clause says, in any of the forms of OS/3 and of the System/360 compilers.
 *
 * @param name from which the supervisor takes the LFD name
 */
public record Assignment(String name, Device device, Clause.@Nullable RecordingMode mode) {
    /** The names by which Waterloo's programs ask for paper or a screen. */
    public static final List<String> PRINTER_NAMES = List.of("PRINTER", "TERMINAL");

    private static final Pattern OS3 = Pattern.compile("(CARDREADER|CARDPUNCH|PRINTER|TAPE|DIS[CK])-(.+)-([FVU])C?");
    private static final Pattern OS3_WITHOUT_MODE =
            Pattern.compile("(?:CARDREADER|CARDPUNCH|PRINTER|TAPE|DIS[CK])-(\\p{Alpha}.*)");
    private static final Pattern SYSTEM_360 =
            Pattern.compile("(?:SYS\\d+-)?(?:UR|UT|DA)-(?:\\d+\\w?-)?[A-Z](?:-(.+))?");

    /** The devices that a program may expect, by their codes in the file control block. */
    public enum Device {
        ANY(FileControlBlock.ANY_DEVICE, "UTILITY|UNIT-RECORD|UNITS?|OR|\\d+\\w?"),
        READER(FileControlBlock.READER, "(CARD-?)?READER.*|SYSIN|SYSIPT|(.*-)?(2540R|1442R|1402R|2501)(-.*)?"),
        PUNCH(FileControlBlock.PUNCH, "(CARD-?)?PUNCH.*|SYSPCH|SYSPUNCH|(.*-)?(2540P|1442P|1402P)(-.*)?"),
        PRINTER(FileControlBlock.PRINTER, "PRINTER.*|SYSLST|SYSOUT|(.*-)?(1403|1443|3211)(-.*)?"),
        TAPE(FileControlBlock.TAPE, "TAPES?(-.*)?|UNISERVO.*"),
        DISC(FileControlBlock.DISC, "DIS[CK](-.*)?|DIRECT-ACCESS");

        private final int code;
        private final Pattern spelling;

        Device(int code, String spelling) {
            this.code = code;
            this.spelling = Pattern.compile(spelling);
        }

        public int code() {
            return code;
        }
    }

    static Assignment of(Word file, List<Token> operands) {
        String name = null;
        Device device = Device.ANY;
        Clause.RecordingMode mode = null;
        for (Token operand : operands) {
            if (operands.size() > 1
                    && operand.kind() == Token.Kind.RESERVED
                    && operand.text().matches("RANDOM|INPUT|OUTPUT|INPUT-OUTPUT")) {
                continue;
            }
            String word = Token.capitals(operand.text());
            Optional<Device> named = Stream.of(
                            Device.PRINTER, Device.READER, Device.PUNCH, Device.TAPE, Device.DISC, Device.ANY)
                    .filter(each -> operand.kind() != Token.Kind.TEXT
                            && each.spelling.matcher(word).matches())
                    .findFirst();
            device = device == Device.ANY ? named.orElse(device) : device;
            Matcher os3 = OS3.matcher(word);
            Matcher brief = OS3_WITHOUT_MODE.matcher(word);
            Matcher system360 = SYSTEM_360.matcher(word);
            if (os3.matches()) {
                name = os3.group(2);
                mode = Clause.RecordingMode.BY_LETTER.get(os3.group(3));
            } else if (brief.matches()) {
                name = brief.group(1);
            } else if (system360.matches()) {
                name = system360.group(1);
            } else if (named.isEmpty() && name == null) {
                name = word;
            }
        }
        if (name == null || name.isBlank()) {
            return new Assignment(file.text(), device, mode);
        }
        if (device == Device.ANY && (PRINTER_NAMES.contains(name) || name.equals("DISPLAY"))) {
            device = Device.PRINTER;
        }
        return new Assignment(name, device == Device.ANY && name.equals("KEYBOARD") ? Device.READER : device, mode);
    }
}
