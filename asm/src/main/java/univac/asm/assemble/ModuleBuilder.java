package univac.asm.assemble;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import univac.asm.source.Bytes;
import univac.asm.source.SourceError;
import univac.os3.module.ModuleNames;
import univac.os3.module.ObjectModule;
import univac.os3.module.ObjectModule.Binding;
import univac.os3.module.ObjectModule.Definition;
import univac.os3.module.ObjectModule.Reference;
import univac.os3.module.ObjectModule.Relocation;
import univac.os3.module.ObjectModule.Text;
import univac.os3.module.SourceMap;
import univac.os3.program.SourceCard;

/** Gathers the second pass's bytes, address constants and names into an object module. */
public final class ModuleBuilder {
    private static final String UNNAMED = "ASMOBJ";

    private final Sections sections;
    private final AssemblyLimits limits;
    private final String name;

    /** The common and external sections, each with its place among the module's references. */
    private final Map<Section, Integer> outside = new LinkedHashMap<>();

    private final byte[] image;
    private final BitSet filled = new BitSet();
    private final NavigableMap<Integer, List<Relocation>> relocations = new TreeMap<>();
    private final Map<String, Definition> definitions = new LinkedHashMap<>();
    private final NavigableMap<Integer, SourceMap.Statement> statements = new TreeMap<>();
    private final NavigableMap<Integer, SourceMap.Line> lines = new TreeMap<>();
    private final List<SourceMap.DecimalOperand> decimals = new ArrayList<>();
    private int codeEnd;
    private int entryOffset;

    ModuleBuilder(Sections sections, int length, AssemblyLimits limits) {
        this.sections = sections;
        this.limits = limits;
        name = ModuleNames.of(StringUtils.defaultIfEmpty(sections.first().name(), UNNAMED));
        image = new byte[length];
        for (Section section : sections.all()) {
            if (section.isExternal() || section.kind() == Section.Kind.COM) {
                outside.put(section, outside.size());
            } else if (section.kind() == Section.Kind.CSECT && !section.name().isEmpty()) {
                define(section.name(), Value.in(section, 0));
            }
        }
    }

    /** Whether a value is an address in one of the module's control sections. */
    boolean holds(Value address) {
        Section section = address.section();
        return section != null
                && section.kind() == Section.Kind.CSECT
                && offset(address) >= 0
                && offset(address) <= image.length;
    }

    private int offset(Value address) {
        return address.address() - sections.origin();
    }

    void define(String symbol, Value address) {
        definitions.put(symbol, new Definition(symbol, offset(address)));
    }

    void enterAt(Value address) {
        entryOffset = offset(address);
    }

    /** Stores bytes, in place of any that ORG has gone back over. Dummy and common sections keep none. */
    void store(Value at, byte[] bytes) {
        if (holds(at)) {
            int offset = offset(at);
            System.arraycopy(bytes, 0, image, offset, bytes.length);
            filled.set(offset, offset + bytes.length);
            if (!relocations.isEmpty() && relocations.lastKey() >= offset) {
                relocations.subMap(offset, offset + bytes.length).clear();
            }
        }
    }

    /** Stores an address constant, and gives its bytes as the listing shows them. */
    byte[] storeAddress(Value at, int length, Value target, int position) {
        if (!holds(at)) {
            return binary(target.address(), length);
        }
        int stored = target.address();
        List<Relocation> changes = new ArrayList<>();
        for (Map.Entry<Section, Integer> term : target.sections().entrySet()) {
            Section section = term.getKey();
            if (section.kind() == Section.Kind.DSECT) {
                throw new SourceError(
                        position,
                        "Dummy section " + section.name() + " has no address. Subtract its name to get an offset.");
            }
            boolean own = section.kind() == Section.Kind.CSECT;
            stored -= own ? sections.origin() * term.getValue() : 0;
            Relocation change = new Relocation(
                    offset(at),
                    length,
                    own ? Relocation.SELF : Objects.requireNonNull(outside.get(section)),
                    term.getValue() < 0);
            changes.addAll(Collections.nCopies(Math.abs(term.getValue()), change));
        }
        store(at, binary(stored, length));
        if (!changes.isEmpty()) {
            limits.spend(AssemblyLimits.Limit.ADDRESSES, changes.size());
            relocations.put(offset(at), List.copyOf(changes));
        }
        return binary(target.address(), length);
    }

    public static byte[] binary(long value, int length) {
        return Bytes.rightAligned(ByteBuffer.allocate(Long.BYTES).putLong(value).array(), length, 0);
    }

    /** Puts an instruction in the source map. What follows it belongs to no statement until another claims it. */
    void noteInstruction(Value at, int length, int line, String operation, SourceCard card) {
        if (holds(at)) {
            int offset = offset(at);
            statements.put(offset, new SourceMap.Statement(offset, name, line, operation));
            lines.put(
                    offset,
                    new SourceMap.Line(offset, card.origin(), card.number(), card.text(), SourceMap.Line.NO_BASE));
            statements.putIfAbsent(offset + length, new SourceMap.Statement(offset + length, name, 0, ""));
            codeEnd = Math.max(codeEnd, offset + length);
        }
    }

    /** Notes a packed operand of the instruction at an address, so that a data exception can name it. */
    void noteDecimal(Value at, String operand, int baseAndDisplacement, int length) {
        int register = baseAndDisplacement >> 12;
        if (holds(at) && register != 0) {
            decimals.add(new SourceMap.DecimalOperand(
                    offset(at),
                    offset(at) + at.length(),
                    operand,
                    register,
                    baseAndDisplacement & 0xFFF,
                    length,
                    false));
        }
    }

    /** The runs of an image's bytes that have been filled. */
    public static List<Text> texts(byte[] image, BitSet filled) {
        List<Text> texts = new ArrayList<>();
        int start = filled.nextSetBit(0);
        while (start >= 0) {
            int end = filled.nextClearBit(start);
            texts.add(new Text(start, Arrays.copyOfRange(image, start, end)));
            start = filled.nextSetBit(end);
        }
        return texts;
    }

    ObjectModule build() {
        return new ObjectModule(
                name,
                image.length,
                entryOffset,
                texts(image, filled),
                List.copyOf(definitions.values()),
                outside.keySet().stream().map(ModuleBuilder::reference).toList(),
                relocations.values().stream().flatMap(List::stream).toList(),
                new SourceMap(List.copyOf(statements.headMap(codeEnd).values()), codeEnd, decimals)
                        .withSource(List.copyOf(lines.values()), List.of()));
    }

    private static Reference reference(Section section) {
        Binding binding = switch (section.kind()) {
            case COM -> Binding.COMMON;
            case WXTRN -> Binding.WEAK;
            default -> section.isCalled() ? Binding.CALLED : Binding.REQUIRED;
        };
        return new Reference(section.name(), binding, section.length());
    }
}
