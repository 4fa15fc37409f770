package univac.os3.debug;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import univac.cpu.Storage;
import univac.os3.module.LoadModule;
import univac.os3.module.SourceMap;
import univac.os3.module.SourceMap.Statement;

/** A program in storage, with what its load module tells of it. */
final class Program {
    static final int ADDRESS_MASK = 0xFF_FFFF;

    private static final int LONGEST_INSTRUCTION = 6;

    final DebugTarget processor;
    final LoadModule module;
    final int origin;

    /** By address. A module's code ends in an entry that holds no statement. */
    private final NavigableMap<Integer, Optional<Statement>> statements = new TreeMap<>();

    private final Map<Integer, Statement> starts = new HashMap<>();

    Program(DebugTarget processor, LoadModule module, int origin) {
        this.processor = processor;
        this.module = module;
        this.origin = origin;
        for (LoadModule.Part part : module.parts()) {
            int base = origin + part.offset();
            statements.put(base + part.sourceMap().codeEnd(), Optional.empty());
            for (Statement statement : part.sourceMap().statements()) {
                statements.put(base + statement.offset(), Optional.of(statement).filter(any -> any.line() != 0));
            }
        }
        statements.forEach((address, found) -> found.ifPresent(statement -> starts.put(address, statement)));
    }

    /** The address of the next instruction. */
    int here() {
        return processor.address();
    }

    boolean startsStatement(int address) {
        return starts.containsKey(address);
    }

    boolean hasStatements() {
        return !starts.isEmpty();
    }

    /**
     * The address of the first statement on a line.
     *
     * @param program empty for the first module that has such a line
     */
    int addressOfLine(int line, String program) {
        Map.Entry<Integer, Statement> nearest = starts.entrySet().stream()
                .filter(start -> program.isEmpty() || start.getValue().program().equals(program))
                .filter(start -> start.getValue().line() >= line)
                .min(Comparator.<Map.Entry<Integer, Statement>>comparingInt(
                                start -> start.getValue().line())
                        .thenComparing(Map.Entry::getKey))
                .orElseThrow(() -> new BadCommand("NO STATEMENT" + (program.isEmpty() ? "" : " OF " + program)
                        + " IS ON LINE " + line + " OR AFTER IT"));
        if (nearest.getValue().line() != line) {
            throw new BadCommand("NO STATEMENT STARTS ON LINE " + line + "; THE NEXT IS ON LINE "
                    + nearest.getValue().line());
        }
        return nearest.getKey();
    }

    /** The statement that an address belongs to, in words. */
    Optional<String> statement(int address) {
        return Optional.ofNullable(statements.floorEntry(address))
                .flatMap(Map.Entry::getValue)
                .map(found ->
                        String.format(Locale.ROOT, "LINE %d, %s, IN %s", found.line(), found.verb(), found.program()));
    }

    /** The card of the statement that an address belongs to. */
    Optional<SourceMap.Line> sourceLine(int address) {
        return statement(address)
                .flatMap(known -> module.partAt(address - origin))
                .flatMap(part -> part.sourceMap().lineAt(address - origin - part.offset()));
    }

    /** That card without its sequence numbers and its margin. */
    Optional<String> sourceText(int address) {
        return sourceLine(address)
                .map(line -> line.text().replaceFirst("^\\d{6}", "").strip());
    }

    /** Makes this the next instruction, with the base register that a compiled statement there expects. */
    void jump(int address) {
        sourceLine(address)
                .filter(line -> line.base() != SourceMap.Line.NO_BASE)
                .ifPresent(line -> {
                    int start = origin
                            + module.partAt(address - origin).orElseThrow().offset();
                    processor.setRegister(SourceMap.Line.BASE_REGISTER, start + line.base());
                });
        processor.jump(address);
    }

    /** Whether the name is that of an object module or an entry point. */
    boolean hasSymbol(String name) {
        return module.find(name).isPresent()
                || module.parts().stream().anyMatch(part -> part.name().equals(name));
    }

    boolean hasProcedure(String name) {
        return !procedures(name, List.of()).isEmpty();
    }

    /** The address of the first statement of a paragraph or a section, which its section and its program may qualify. */
    int addressOfProcedure(String name, List<String> qualifiers) {
        Map<Integer, SourceMap.Procedure> found = procedures(name, qualifiers);
        if (found.isEmpty()) {
            throw new BadCommand("THE PROGRAM HAS NO PARAGRAPH OR SECTION " + name
                    + qualifiers.stream().map(owner -> " IN " + owner).collect(Collectors.joining())
                    + " WITH A STATEMENT TO HALT AT");
        }
        if (found.size() > 1) {
            throw new BadCommand("SAY WHICH IS MEANT: "
                    + found.values().stream()
                            .map(each -> name + (each.section().isEmpty() ? "" : " IN " + each.section()) + " IN "
                                    + each.program())
                            .collect(Collectors.joining(", ")));
        }
        return found.keySet().iterator().next();
    }

    private Map<Integer, SourceMap.Procedure> procedures(String name, List<String> qualifiers) {
        Map<Integer, SourceMap.Procedure> found = new TreeMap<>();
        for (LoadModule.Part part : module.parts()) {
            part.sourceMap().procedures().stream()
                    .filter(each -> each.name().equals(name)
                            && List.of(each.section(), each.program()).containsAll(qualifiers))
                    .forEach(each -> found.put(origin + part.offset() + each.offset(), each));
        }
        return found;
    }

    NextInstruction nextInstruction() {
        int address = here();
        String text = processor.storage().contains(address, 1)
                ? StringUtils.normalizeSpace(processor.disassemble(code(address)))
                : "";
        return new NextInstruction(address, text, statement(address), sourceText(address));
    }

    String place(int address) {
        return statement(address).map(line -> line + ", ").orElse("")
                + "ADDRESS %06X".formatted(address)
                + module.partAt(address - origin)
                        .map(part -> " (%s+%X)".formatted(part.name(), address - origin - part.offset()))
                        .orElse("");
    }

    /** An instruction's address, bytes and assembler statement. */
    String instruction(int address) {
        if (!processor.storage().contains(address, 1)) {
            return "%06X  IS BEYOND THE END OF STORAGE".formatted(address);
        }
        byte[] code = code(address);
        String bytes = Field.HEX.formatHex(code, 0, processor.instructionLength(code));
        return "%06X  %s  %s".formatted(address, StringUtils.rightPad(bytes, 12), processor.disassemble(code));
    }

    int instructionLength(int address) {
        return processor.instructionLength(code(address));
    }

    byte[] read(int address, int length) {
        if (!processor.storage().contains(address, length)) {
            throw new BadCommand(
                    String.format(Locale.ROOT, "%d BYTES AT %06X PASS THE END OF STORAGE", length, address));
        }
        return processor.storage().read(address, length);
    }

    /** The debugger can change no more than the program itself. */
    void write(int address, byte[] bytes) {
        if ((address < origin && processor.protectsStorage())
                || !processor.storage().contains(address, bytes.length)) {
            throw new BadCommand("%06X IS OUTSIDE THE PROGRAM'S STORAGE".formatted(address));
        }
        processor.storage().write(address, bytes);
    }

    private byte[] code(int address) {
        Storage storage = processor.storage();
        return read(address, Math.max(1, Math.min(LONGEST_INSTRUCTION, storage.size() - address)));
    }
}
