package univac.os3.module;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.os3.module.ObjectModule.Definition;
import univac.os3.module.ObjectModule.Text;

/** Reads what {@link ModuleWriter} wrote, and trusts none of it. */
final class ModuleReader {
    static final List<SourceMap.Usage> USAGES = List.of(SourceMap.Usage.values());

    private static final int ADDRESS_SPACE = 1 << 24;

    /** The version from which both formats have the source's lines and paragraphs. */
    private static final int FIRST_WITH_SOURCE = 3;

    /** Far more than the digits of any number, which bound its bytes and its scale. */
    private static final int MOST_DIGITS = 1000;

    private final byte[] stored;
    private final List<String> names = new ArrayList<>();
    private final int version;
    private int position;

    /** Checks the signature and the version. */
    ModuleReader(byte[] stored, String signature, int newestVersion, String kind) {
        this.stored = stored;
        position = signature.length();
        if (stored.length < position || !new String(stored, 0, position, StandardCharsets.US_ASCII).equals(signature)) {
            throw new ModuleFormatException("IT IS NOT " + kind + " OF THIS SYSTEM");
        }
        version = number(1, Integer.MAX_VALUE);
        if (version > newestVersion) {
            throw new ModuleFormatException(
                    "IT HAS FORMAT VERSION " + version + ", AND THIS RELEASE READS UP TO " + newestVersion);
        }
    }

    int number() {
        int bits = 0;
        for (int shift = 0; shift < Integer.SIZE && position < stored.length; shift += 7) {
            byte next = stored[position++];
            bits |= (next & 0x7F) << shift;
            if (next >= 0) {
                return bits >>> 1 ^ -(bits & 1);
            }
        }
        throw damaged();
    }

    int number(int least, int greatest) {
        int number = number();
        if (number < least || number > greatest) {
            throw damaged();
        }
        return number;
    }

    /** A length or an offset in storage. */
    int size() {
        return number(0, ADDRESS_SPACE);
    }

    boolean flag() {
        return number(0, 1) == 1;
    }

    byte[] bytes() {
        int length = count();
        position += length;
        return Arrays.copyOfRange(stored, position - length, position);
    }

    /** Names go into storage and on to cards, so they must have codes. */
    String name() {
        return encodable(fileName());
    }

    private String fileName() {
        int known = number(-1, names.size() - 1);
        if (known >= 0) {
            return names.get(known);
        }
        String name = new String(bytes(), StandardCharsets.UTF_8);
        names.add(name);
        return name;
    }

    <T> List<T> list(Supplier<T> reader) {
        List<T> items = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            items.add(reader.get());
        }
        return List.copyOf(items);
    }

    List<Definition> definitions() {
        return list(() -> new Definition(name(), size()));
    }

    List<Text> texts(int moduleLength) {
        return list(() -> {
            Text text = new Text(size(), bytes());
            if (text.offset() + text.bytes().length > moduleLength) {
                throw damaged();
            }
            return text;
        });
    }

    SourceMap sourceMap() {
        int codeEnd = number();
        List<SourceMap.Statement> statements = new ArrayList<>();
        int offset = 0;
        int line = 0;
        for (int left = count(); left > 0; left--) {
            offset += number();
            String program = name();
            line += number();
            statements.add(new SourceMap.Statement(offset, program, line, name()));
        }
        List<SourceMap.DecimalOperand> operands = new ArrayList<>();
        offset = 0;
        for (int left = count(); left > 0; left--) {
            offset += number();
            operands.add(new SourceMap.DecimalOperand(
                    offset, offset + number(), name(), number(0, 15), number(), size(), flag()));
        }
        SourceMap map = new SourceMap(List.copyOf(statements), codeEnd, List.copyOf(operands), items());
        if (version < FIRST_WITH_SOURCE) {
            return map;
        }
        return map.withSource(
                list(() -> new SourceMap.Line(
                        size(), fileName(), number(), name(), number(SourceMap.Line.NO_BASE, ADDRESS_SPACE))),
                list(() -> new SourceMap.Procedure(name(), name(), name(), size())));
    }

    /** The first version of both formats has none. */
    private List<SourceMap.Item> items() {
        List<SourceMap.Item> items = new ArrayList<>();
        for (int left = version == 1 ? 0 : count(); left > 0; left--) {
            SourceMap.Item item = new SourceMap.Item(
                    name(),
                    number(SourceMap.Item.NO_OWNER, items.size() - 1),
                    number(SourceMap.Item.IN_MODULE, ADDRESS_SPACE),
                    size(),
                    size(),
                    size(),
                    USAGES.get(number(0, USAGES.size() - 1)),
                    number(-MOST_DIGITS, MOST_DIGITS));
            if (item.usage().isNumeric() && item.length() > MOST_DIGITS) {
                throw damaged();
            }
            items.add(item);
        }
        return List.copyOf(items);
    }

    private static String encodable(String name) {
        if (StringUtils.isAsciiPrintable(name)) {
            return name;
        }
        char[] characters = name.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            characters[i] = Ebcdic.canEncode(characters[i]) ? characters[i] : '?';
        }
        return new String(characters);
    }

    /** A count of things still to be read, each of at least a byte. */
    private int count() {
        int count = number();
        if (count < 0 || count > stored.length - position) {
            throw damaged();
        }
        return count;
    }

    private ModuleFormatException damaged() {
        return new ModuleFormatException("IT IS DAMAGED AT BYTE " + position);
    }
}
