package univac.os3.debug;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.apache.commons.lang3.StringUtils;
import univac.cpu.Storage;
import univac.os3.module.LoadModule;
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
                .map(found -> "LINE %d, %s, IN %s".formatted(found.line(), found.verb(), found.program()));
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
            throw new BadCommand("%d BYTES AT %06X PASS THE END OF STORAGE".formatted(length, address));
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
