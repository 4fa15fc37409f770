package univac.os3.module;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import univac.os3.module.ObjectModule.Definition;
import univac.os3.module.ObjectModule.Text;

/**
 * Writes the fields of a stored module. A number takes seven bits a byte, low bits first, with its sign in the lowest.
 * A name is spelt out once, and after that given by its number. A list is its count, then its items.
 */
final class ModuleWriter {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Map<String, Integer> names = new HashMap<>();

    ModuleWriter(String signature, int version) {
        out.writeBytes(signature.getBytes(StandardCharsets.US_ASCII));
        number(version);
    }

    void number(int value) {
        int bits = value << 1 ^ value >> 31;
        while ((bits & ~0x7F) != 0) {
            out.write(bits | 0x80);
            bits >>>= 7;
        }
        out.write(bits);
    }

    void flag(boolean value) {
        number(value ? 1 : 0);
    }

    void bytes(byte[] bytes) {
        number(bytes.length);
        out.writeBytes(bytes);
    }

    void name(String name) {
        Integer known = names.putIfAbsent(name, names.size());
        number(known == null ? -1 : known);
        if (known == null) {
            bytes(name.getBytes(StandardCharsets.UTF_8));
        }
    }

    <T> void list(List<T> items, Consumer<T> writer) {
        number(items.size());
        items.forEach(writer);
    }

    void definitions(List<Definition> definitions) {
        list(definitions, definition -> {
            name(definition.name());
            number(definition.offset());
        });
    }

    void texts(List<Text> texts) {
        list(texts, text -> {
            number(text.offset());
            bytes(text.bytes());
        });
    }

    /** Offsets and lines are given as steps from those before, which mostly fit one byte. */
    void sourceMap(SourceMap map) {
        number(map.codeEnd());
        number(map.statements().size());
        int offset = 0;
        int line = 0;
        for (SourceMap.Statement statement : map.statements()) {
            number(statement.offset() - offset);
            name(statement.program());
            number(statement.line() - line);
            name(statement.verb());
            offset = statement.offset();
            line = statement.line();
        }
        number(map.operands().size());
        offset = 0;
        for (SourceMap.DecimalOperand operand : map.operands()) {
            number(operand.from() - offset);
            number(operand.to() - operand.from());
            name(operand.name());
            number(operand.register());
            number(operand.displacement());
            number(operand.length());
            flag(operand.zoned());
            offset = operand.from();
        }
        list(map.items(), item -> {
            name(item.name());
            number(item.owner());
            number(item.pointer());
            number(item.offset());
            number(item.length());
            number(item.occurs());
            number(ModuleReader.USAGES.indexOf(item.usage()));
            number(item.scale());
        });
        list(map.lines(), text -> {
            number(text.offset());
            name(text.origin());
            number(text.card());
            name(text.text());
            number(text.base());
        });
        list(map.procedures(), procedure -> {
            name(procedure.name());
            name(procedure.section());
            name(procedure.program());
            number(procedure.offset());
        });
    }

    byte[] toByteArray() {
        return out.toByteArray();
    }
}
