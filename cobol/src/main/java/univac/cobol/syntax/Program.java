package univac.cobol.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A source program, with those nested in it. */
public record Program(
        Word name,
        boolean initial,
        boolean common,
        Environment environment,
        Data data,
        Procedures procedures,
        List<Program> nested,
        boolean recursive) {
    public Program(
            Word name,
            boolean initial,
            boolean common,
            Environment environment,
            Data data,
            Procedures procedures,
            List<Program> nested) {
        this(name, initial, common, environment, data, procedures, nested, false);
    }
    /** The statements of its own paragraphs, each followed by those that it holds. */
    @API(status = API.Status.INTERNAL)
    public Stream<Statement> statements() {
        return procedures.sections().stream()
                .flatMap(section -> section.paragraphs().stream())
                .flatMap(paragraph -> paragraph.sentences().stream())
                .flatMap(Statement.Block::withInner)
                .map(Statement.Located::statement);
    }

    /** The data division. */
    public record Data(
            List<Description> files, List<Entry> workingStorage, List<Entry> linkage, List<Description> reports) {}

    /** An FD, SD or RD entry with the entries under it. */
    public record Description(Entry header, boolean sort, List<Entry> records) {}

    /**
     * The procedure division.
     *
     * @param byValue those of the parameters that are passed by value
     */
    public record Procedures(
            List<Expression.Name> parameters,
            List<Section> sections,
            List<Packet> packets,
            List<Expression.Name> byValue,
            Expression.@Nullable Name returning) {
        public Procedures(List<Expression.Name> parameters, List<Section> sections, List<Packet> packets) {
            this(parameters, sections, packets, List.of(), null);
        }
    }

    /** A section. Paragraphs outside any section are in one with no name. Only declaratives have a USE. */
    public record Section(
            @Nullable Word name, int segment, @Nullable Use use, List<Paragraph> paragraphs) {}

    /** A paragraph. Sentences outside any paragraph are in one with no name. */
    public record Paragraph(@Nullable Word name, List<Statement.Block> sentences) {}

    /** A DEBUG packet: sentences to be run at the start of a procedure. */
    public record Packet(Expression.Name procedure, List<Statement.Block> sentences) {}
}
