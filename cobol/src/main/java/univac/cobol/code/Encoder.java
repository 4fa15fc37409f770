package univac.cobol.code;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.source.Position;
import univac.cobol.source.SourceLine;
import univac.codes.Ebcdic;
import univac.cpu.Opcode;
import univac.os3.module.ObjectModule;
import univac.os3.module.SourceMap;

/** Writes laid-out blocks as bytes, and gathers the object module's relocations and source map. */
final class Encoder {
    private final Layout layout;
    private final ByteBuffer code;
    private final Map<ObjectModule.Reference, Integer> references = new LinkedHashMap<>();
    private final List<ObjectModule.Relocation> relocations = new ArrayList<>();
    private final List<SourceMap.Statement> statements = new ArrayList<>();
    private final List<SourceMap.DecimalOperand> operands = new ArrayList<>();
    private final List<ObjectCode.Placed> instructions = new ArrayList<>();
    private final Set<Line.Suspect> suspects = new LinkedHashSet<>();
    /** The operands that are addressed by a work register, each with the offset in the code from which that holds. */
    private final Map<Line.Suspect, Integer> basedSuspects = new LinkedHashMap<>();

    private @Nullable Position statement;
    private int statementStart;

    /** Static storage follows the code. */
    Encoder(Layout layout, int codeSize) {
        this.layout = layout;
        this.code = ByteBuffer.allocate(codeSize);
    }

    void encode(Block block) {
        code.position(layout.offset(block.start()));
        for (Line line : block.lines()) {
            if (line instanceof Line.Instruction instruction) {
                instruction(instruction, block);
            } else if (line instanceof Line.Branch branch) {
                branch(branch, block);
            } else if (line instanceof Line.Landing landing) {
                code.position(layout.offset(landing.label()));
            } else if (line instanceof Line.Rebase rebase) {
                int distance = block.offsetOf(new Literal.CodeAddress(block.start())) - code.position();
                rx(Opcode.L, Layout.CODE_BASE, new Address.Based(rebase.register(), distance), block);
            } else if (line instanceof Line.Word word) {
                literal(word.literal(), code.position());
                code.position(code.position() + Literal.WORD);
            } else if (line instanceof Line.Mark mark) {
                mark(mark.statement());
            } else if (line instanceof Line.Suspect suspect) {
                suspect(suspect);
            } else if (line instanceof Line.Release release) {
                release(release.register());
            }
        }
        block.pool().forEach(this::literal);
    }

    private void instruction(Line.Instruction instruction, Block block) {
        int start = code.position();
        code.put((byte) instruction.opcode().code()).put((byte) instruction.secondByte());
        for (Address operand : instruction.operands()) {
            Address.Based based = operand instanceof Address.Pooled pooled
                    ? inBlock(block.offsetOf(pooled.literal()) + pooled.offset(), block)
                    : (Address.Based) operand;
            code.putShort(based.field());
        }
        instructions.add(
                new ObjectCode.Placed(start, code.position() - start, statement, layout.offset(block.start())));
    }

    private void release(int register) {
        for (Line.Suspect suspect : List.copyOf(basedSuspects.keySet())) {
            if (suspect.address() instanceof Address.Based item && item.register() >= register) {
                int from = Objects.requireNonNull(basedSuspects.remove(suspect));
                operands.add(new SourceMap.DecimalOperand(
                        from,
                        code.position(),
                        suspect.name(),
                        item.register(),
                        item.displacement(),
                        suspect.length(),
                        suspect.zoned()));
            }
        }
    }

    private Address.Based inBlock(int offset, Block block) {
        return new Address.Based(Layout.CODE_BASE, offset - layout.offset(block.start()));
    }

    private void rx(Opcode opcode, int first, Address operand, Block block) {
        instruction(new Line.Instruction(opcode, first << 4, List.of(operand)), block);
    }

    private void branch(Line.Branch branch, Block block) {
        Block home = layout.home(branch.target());
        int mask = branch.mask();
        if (layout.isFar(branch, block)) {
            if (mask != Emitter.ALWAYS) {
                rx(
                        Opcode.BC,
                        Emitter.ALWAYS - mask,
                        inBlock(code.position() + layout.size(branch, block, 0), block),
                        block);
            }
            rx(Opcode.L, Layout.CODE_BASE, Address.of(new Literal.CodeAddress(home.start())), block);
            mask = Emitter.ALWAYS;
        }
        rx(Opcode.BC, mask, inBlock(layout.offset(branch.target()), home), block);
    }

    private void literal(Literal literal, int offset) {
        if (literal instanceof Literal.Bytes bytes) {
            code.put(offset, Ebcdic.encode(bytes.text()));
            return;
        }
        int reference = ObjectModule.Relocation.SELF;
        if (literal instanceof Literal.External external) {
            reference = references.computeIfAbsent(external.reference(), first -> references.size());
        } else {
            code.putInt(
                    offset,
                    literal instanceof Literal.CodeAddress address
                            ? layout.offset(address.label())
                            : code.capacity() + ((Literal.StaticAddress) literal).offset());
        }
        relocations.add(new ObjectModule.Relocation(offset, Literal.WORD, reference, false));
    }

    private void suspect(Line.Suspect suspect) {
        if (suspect.address() instanceof Address.Static) {
            suspects.add(suspect);
        } else {
            basedSuspects.putIfAbsent(suspect, code.position());
        }
    }

    private void mark(Op.Mark mark) {
        endStatement();
        statement = mark.position();
        if (!statements.isEmpty() && statements.get(statements.size() - 1).offset() == code.position()) {
            statements.remove(statements.size() - 1);
        }
        SourceLine line = statement == null ? null : statement.line();
        String verb = line != null && line.copied()
                ? mark.verb() + " (COPY " + line.card().origin() + ")"
                : mark.verb();
        statements.add(
                new SourceMap.Statement(code.position(), mark.program(), line == null ? 0 : line.number(), verb));
    }

    private void endStatement() {
        for (Line.Suspect suspect : suspects) {
            int offset = code.capacity() + ((Address.Static) suspect.address()).offset();
            operands.add(new SourceMap.DecimalOperand(
                    statementStart, code.position(), suspect.name(), 0, offset, suspect.length(), suspect.zoned()));
        }
        suspects.clear();
        statementStart = code.position();
    }

    ObjectCode finish(String name, Map<String, Label> entries, Operations operations) {
        endStatement();
        int codeSize = code.capacity();
        List<ObjectModule.Text> texts = new ArrayList<>(List.of(new ObjectModule.Text(0, code.array())));
        operations
                .interned()
                .forEach((text, place) ->
                        texts.add(new ObjectModule.Text(codeSize + place.offset(), Ebcdic.encode(text))));
        List<ObjectModule.Definition> definitions = entries.entrySet().stream()
                .map(entry -> new ObjectModule.Definition(entry.getKey(), layout.offset(entry.getValue())))
                .toList();
        ObjectModule module = new ObjectModule(
                name,
                Math.toIntExact(codeSize + operations.storageSize()),
                definitions.get(0).offset(),
                texts,
                definitions,
                List.copyOf(references.keySet()),
                relocations,
                new SourceMap(statements, codeSize, operands));
        return new ObjectCode(module, code.array(), codeSize, instructions);
    }
}
