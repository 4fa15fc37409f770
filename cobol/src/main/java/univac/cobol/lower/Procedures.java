package univac.cobol.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.Symbol;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Service;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Control;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Program;
import univac.cobol.syntax.Relation;
import univac.cobol.syntax.Statement;
import univac.cobol.syntax.Use;
import univac.cobol.syntax.Word;

/** The sections and paragraphs of a program: their names, their code, and the transfers between them. */
final class Procedures {
    /** A section with its USE. */
    record Declarative(Procedure section, Use use) {}

    private final Context context;
    private final Operations ops;
    private final IdentityHashMap<Object, Procedure> bySource = new IdentityHashMap<>();
    private final Map<String, List<Procedure>> byName = new HashMap<>();

    /** Paragraphs by their name and their section's. */
    private final Map<List<String>, List<Procedure>> byPath = new HashMap<>();

    private final Map<Integer, List<Place>> alterationsBySegment = new LinkedHashMap<>();
    private final Map<Label, Symbol> symbols = new HashMap<>();

    private final List<Declarative> declaratives = new ArrayList<>();
    private final Map<Procedure, List<Statement.Block>> packets = new HashMap<>();
    private List<Program.Section> sections = List.of();
    private final PerformGraph graph = new PerformGraph();
    private Label paragraphEnd;
    private Label sectionEnd;
    private @Nullable Place exits;
    private @Nullable Place tracing;
    private @Nullable Procedure current;

    Procedures(Context context, Operations ops) {
        this.context = context;
        this.ops = ops;
        this.paragraphEnd = ops.label();
        this.sectionEnd = paragraphEnd;
    }

    /** Without WITH DEBUGGING MODE, debugging sections are commentary. */
    void declare() {
        Program.Procedures division = context.program().source().procedures();
        sections = division.sections().stream()
                .filter(section -> context.program().debuggingMode() || !(section.use() instanceof Use.ForDebugging))
                .toList();
        exits = ops.allocate(Format.WORD.size()
                * sections.stream()
                        .mapToInt(section -> 1 + section.paragraphs().size())
                        .sum());
        for (Program.Section source : sections) {
            Procedure section = define(source, source.name(), null, source.segment(), false);
            if (source.use() != null) {
                declaratives.add(new Declarative(section, source.use()));
            }
            source.paragraphs()
                    .forEach(paragraph ->
                            define(paragraph, paragraph.name(), section, source.segment(), isGoTo(paragraph)));
        }
        for (Program.Packet packet : division.packets()) {
            context.diagnostics()
                    .attempt(() -> packets.computeIfAbsent(resolve(packet.procedure()), procedure -> new ArrayList<>())
                            .addAll(packet.sentences()));
        }
        if (statements().anyMatch(Control.Simple.READY_TRACE::equals)) {
            tracing = ops.allocate(1);
        }
    }

    Stream<Statement> statements() {
        Stream<Statement.Block> sentences = sections.stream()
                .flatMap(section -> section.paragraphs().stream())
                .flatMap(paragraph -> paragraph.sentences().stream());
        return Stream.concat(sentences, packets.values().stream().flatMap(List::stream))
                .flatMap(Statements::within);
    }

    private static boolean isGoTo(Program.Paragraph paragraph) {
        return paragraph.sentences().stream()
                .flatMap(Statements::within)
                .findFirst()
                .filter(first -> first instanceof Control.GoTo goTo && goTo.dependingOn() == null)
                .isPresent();
    }

    private Procedure define(
            Object source, @Nullable Word name, @Nullable Procedure section, int segment, boolean alterable) {
        Place exit = Objects.requireNonNull(exits).part(bySource.size() * Format.WORD.size(), Format.WORD.size());
        Procedure procedure = new Procedure(
                name == null ? "" : name.text(),
                section,
                segment,
                ops.label(),
                exit,
                alterable ? ops.word().place() : null);
        if (procedure.alteration() != null) {
            alterationsBySegment
                    .computeIfAbsent(segment, first -> new ArrayList<>())
                    .add(procedure.alteration());
        }
        bySource.put(source, procedure);
        graph.add(procedure);
        if (name != null) {
            symbols.put(procedure.entry(), context.scope().noteProcedure(name));
            byName.computeIfAbsent(name.text(), unused -> new ArrayList<>(1)).add(procedure);
            if (section != null) {
                byPath.computeIfAbsent(List.of(name.text(), section.name()), unused -> new ArrayList<>(1))
                        .add(procedure);
            }
        }
        return procedure;
    }

    List<Declarative> declaratives() {
        return declaratives;
    }

    Procedure current() {
        return Objects.requireNonNull(current);
    }

    boolean isDefined(Expression.Name name) {
        return byName.containsKey(name.first());
    }

    /** A paragraph's name need not be qualified within its own section. */
    Procedure resolve(Expression.Name name) {
        List<Procedure> found = name.path().size() == 1
                ? byName.getOrDefault(name.first(), List.of())
                : byPath.getOrDefault(name.path(), List.of());
        if (found.isEmpty()) {
            throw context.diagnostics()
                    .abandon(
                            Problem.UNDEFINED,
                            name.position(),
                            "Paragraph or section " + name.qualified(),
                            context.diagnostics().nearest(name.first(), byName.keySet()));
        }
        Procedure here = current;
        if (found.size() > 1 && here != null) {
            List<Procedure> near = byPath.getOrDefault(
                    List.of(name.first(), here.enclosingSection().name()), List.of());
            context.compared(near.size());
            found = near.stream()
                    .filter(procedure -> here.enclosingSection().equals(procedure.section()))
                    .toList();
        }
        if (found.size() != 1) {
            throw context.diagnostics().abandon(Problem.AMBIGUOUS, name.position(), name.qualified());
        }
        Procedure procedure = found.get(0);
        context.scope().noteReference(Objects.requireNonNull(symbols.get(procedure.entry())), name.position());
        return procedure;
    }

    /** The code of all the procedures. It starts after the declaratives, and falls out at the end. */
    void lower() {
        Label start = ops.label();
        ops.jump(start);
        sections.stream().filter(section -> section.use() != null).forEach(this::section);
        ops.define(start);
        sections.stream()
                .filter(section -> section.use() == null)
                .flatMap(section -> section.paragraphs().stream())
                .flatMap(paragraph -> paragraph.sentences().stream())
                .flatMap(sentence -> sentence.statements().stream())
                .findFirst()
                .ifPresent(first -> context.within(first.verb()));
        context.debugging().cause("START PROGRAM");
        sections.stream().filter(section -> section.use() == null).forEach(this::section);
        graph.reentered().forEach(ops::guard);
    }

    private void section(Program.Section source) {
        Procedure section = Objects.requireNonNull(bySource.get(source));
        context.debugging().suspend(source.use() instanceof Use.ForDebugging);
        if (current != null) {
            enterSegment(section);
        }
        sectionEnd = ops.label();
        procedure(section, () -> {
            source.paragraphs().forEach(this::paragraph);
            ops.define(sectionEnd);
        });
        context.debugging().suspend(false);
    }

    private void paragraph(Program.Paragraph source) {
        Procedure paragraph = Objects.requireNonNull(bySource.get(source));
        paragraphEnd = ops.label();
        procedure(paragraph, () -> {
            source.sentences().forEach(context.statements()::sentence);
            ops.define(paragraphEnd);
        });
        boolean leaves = source.sentences().stream()
                .flatMap(sentence -> sentence.statements().stream())
                .map(Statement.Located::statement)
                .anyMatch(statement -> statement == Control.Simple.STOP_RUN
                        || statement == Control.Simple.GOBACK
                        || (statement instanceof Control.GoTo goTo && goTo.dependingOn() == null));
        if (leaves) {
            graph.noteClosed(paragraph);
        }
    }

    void exitParagraph() {
        ops.jump(current().section() == null ? sectionEnd : paragraphEnd);
    }

    void exitSection() {
        if (current().enclosingSection().name().isEmpty()) {
            throw context.badStatement("EXIT SECTION belongs in a section");
        }
        ops.jump(sectionEnd);
    }

    private void procedure(Procedure procedure, Runnable body) {
        current = procedure;
        ops.define(procedure.entry());
        if (tracing != null && !procedure.name().isEmpty()) {
            ops.when(
                    tracing,
                    Relation.EQUAL,
                    "Y",
                    () -> ops.supervisor(Service.DISPLAY, Place.constant(procedure.name())));
        }
        context.debugging().entering(procedure);
        packets.getOrDefault(procedure, List.of()).forEach(context.statements()::sentence);
        body.run();
        ops.add(new Op.Exit(procedure.exit()));
        context.debugging().cause("FALL THROUGH");
    }

    void trace(boolean on) {
        if (tracing != null) {
            ops.copy(on ? "Y" : "N", tracing);
        }
    }

    void goTo(Procedure target) {
        graph.noteGoTo(current(), target);
        enterSegment(target);
        context.debugging().cause("");
        ops.jump(target.entry());
    }

    /** Performs a range. The cause is what DEBUG-CONTENTS is to say. */
    void perform(Procedure first, Procedure last, String cause) {
        context.debugging().cause(cause);
        Op.Perform perform = new Op.Perform(first.entry(), last.exit());
        if (current != null) {
            graph.notePerform(perform, current, first, last);
        }
        ops.add(perform);
    }

    void perform(Control.Range range, String cause) {
        Procedure first = resolve(range.first());
        enterSegment(first);
        perform(first, resolve(range.last()), cause);
    }

    /** An independent segment is in its first state whenever control comes to it from another. */
    void enterSegment(Procedure target) {
        enterSegment(current(), target);
    }

    void enterSegment(Procedure from, Procedure target) {
        if (target.isIndependent() && target.segment() != from.segment()) {
            forgetAlterations(target.segment());
        }
    }

    void forgetAlterations() {
        alterationsBySegment.keySet().forEach(this::forgetAlterations);
    }

    private void forgetAlterations(int segment) {
        alterationsBySegment.getOrDefault(segment, List.of()).forEach(cell -> ops.fill(cell, '\0'));
    }

    /** A program may have been left from within a PERFORM. */
    void forgetPerforms() {
        ops.fill(exits(), '\0');
    }

    Place exits() {
        return Objects.requireNonNull(exits);
    }
}
