package univac.cobol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.cobol.code.ObjectCode;
import univac.cobol.data.CheckedProgram;
import univac.cobol.source.Position;
import univac.cobol.source.SourceLine;
import univac.cobol.syntax.Program;
import univac.cobol.syntax.Word;
import univac.os3.module.SourceMap;
import univac.os3.program.SourceCard;

/** Lists the statements' cards and the paragraphs in a module's source map, for failures and for the debugger. */
final class SourceTable {
    private final List<SourceMap.Line> lines = new ArrayList<>();
    private final List<SourceMap.Procedure> procedures = new ArrayList<>();

    /** For each statement, the offsets at which a stretch of its code starts. */
    private final Map<Position, List<Integer>> starts = new HashMap<>();

    private SourceTable(ObjectCode code) {
        Position previous = null;
        SourceLine shown = null;
        int block = 0;
        for (ObjectCode.Placed instruction : code.instructions()) {
            Position statement = instruction.statement();
            if (statement != null && !statement.equals(previous)) {
                starts.computeIfAbsent(statement, first -> new ArrayList<>(1)).add(instruction.offset());
            }
            if (statement != null && !(statement.line().equals(shown) && instruction.block() == block)) {
                shown = statement.line();
                block = instruction.block();
                SourceCard card = shown.card();
                lines.add(new SourceMap.Line(instruction.offset(), card.origin(), card.number(), card.text(), block));
            }
            previous = statement;
        }
    }

    static ObjectCode addTo(ObjectCode code, CheckedProgram program) {
        SourceTable table = new SourceTable(code);
        program.withNested().forEach(table::add);
        SourceMap map = code.module().sourceMap().withSource(table.lines, table.procedures);
        return new ObjectCode(code.module().with(map), code.code(), code.staticOffset(), code.instructions());
    }

    private void add(CheckedProgram program) {
        for (Program.Section section : program.source().procedures().sections()) {
            String sectionName = section.name() == null ? "" : section.name().text();
            add(section.name(), "", program, section.paragraphs().stream());
            section.paragraphs()
                    .forEach(paragraph -> add(paragraph.name(), sectionName, program, Stream.of(paragraph)));
        }
    }

    /** A procedure with no code has no place at which a program could halt, and is left out. */
    private void add(@Nullable Word name, String section, CheckedProgram program, Stream<Program.Paragraph> body) {
        if (name != null) {
            body.flatMap(paragraph -> paragraph.sentences().stream())
                    .flatMap(sentence -> sentence.statements().stream())
                    .flatMap(statement -> start(statement.verb().position()).stream())
                    .findFirst()
                    .ifPresent(offset ->
                            procedures.add(new SourceMap.Procedure(name.text(), section, program.name(), offset)));
        }
    }

    /** A member that is copied twice has its statements twice, so those of earlier procedures are passed over. */
    private Optional<Integer> start(Position statement) {
        int earliest =
                procedures.isEmpty() ? 0 : procedures.get(procedures.size() - 1).offset();
        List<Integer> offsets = starts.getOrDefault(statement, List.of());
        return offsets.stream()
                .filter(offset -> offset >= earliest)
                .findFirst()
                .or(() -> offsets.stream().findFirst());
    }
}
