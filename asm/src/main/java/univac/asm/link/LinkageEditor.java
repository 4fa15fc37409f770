package univac.asm.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.asm.assemble.Sections;
import univac.asm.source.Cursor;
import univac.asm.source.Diagnostic;
import univac.asm.source.Place;
import univac.asm.source.SourceError;
import univac.asm.source.Statement;
import univac.asm.step.ListingPages;
import univac.asm.step.Parameters;
import univac.asm.step.Translator;
import univac.os3.module.LoadModule;
import univac.os3.module.LoadModuleFormat;
import univac.os3.module.ModuleFormatException;
import univac.os3.module.ModuleNames;
import univac.os3.module.ObjectModule;
import univac.os3.module.ObjectModule.Definition;
import univac.os3.module.OverlayTable;
import univac.os3.program.Library;
import univac.os3.program.Library.ModuleType;
import univac.os3.program.Severity;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;

/** Obeys the control statements of one load module, then links it, files it and prints its map. */
public final class LinkageEditor {
    public static final String NOTHING_FILED = "NO LOAD MODULE IS FILED.";

    private static final String UNNAMED = "LNKLOD";
    private static final String WITHOUT_CAPITALS = "µßÿ";

    private final Step step;
    private final Parameters parameters;
    private final ListingPages pages;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<ObjectLibrary> libraries = new ArrayList<>();
    private final Map<String, ObjectLibrary> namedLibraries = new HashMap<>();
    private final List<Statement> statements;
    private final Link link;
    private final Map<Phase, Statement> enters = new HashMap<>();
    private boolean includes;
    private int reserved;

    /** The statements have at most one LOADM. */
    public LinkageEditor(Step step, Parameters parameters, ListingPages pages, List<Statement> statements) {
        this.step = step;
        this.parameters = parameters;
        this.pages = pages;
        this.statements = statements;
        String name = UNNAMED;
        for (Statement statement : statements) {
            name = statement.is("LOADM") ? ModuleNames.of(statement.operands()) : name;
        }
        link = new Link(name, step.model(), diagnostics);
        diagnostics.addAll(parameters.takeDiagnostics());
        for (Library library : parameters.libraries("ALIB", "$Y$RUN")) {
            libraries.add(new ObjectLibrary(library));
        }
        for (Library library : parameters.libraries("RLIB", "$Y$OBJ")) {
            libraries.add(new ObjectLibrary(library));
        }
    }

    public Severity run() {
        Optional<Library> output = parameters.output();
        pages.title("LOAD MODULE " + link.name());
        pages.table(statements.isEmpty() ? "NO CONTROL STATEMENTS" : "CONTROL STATEMENTS");
        for (Statement statement : statements) {
            for (SourceCard card : statement.cards()) {
                pages.line(card.text());
            }
            try {
                obey(statement);
            } catch (SourceError e) {
                error(statement.place(e.position()), e.reason());
            }
        }
        if (!includes) {
            includeRunLibrary();
        }
        link.search(parameters.has("NOAUTO") ? List.of() : libraries);
        if (link.overlays().phases().size() > 1 && !parameters.has("NOV")) {
            link.findOverlayCalls();
        }
        String outcome = NOTHING_FILED;
        if (!link.members().isEmpty() && phasesAreFilled() && link.layOut(reserved)) {
            List<LoadModule> phases = link.overlays().phases().stream()
                    .map(phase -> link.build(phase, entryOffset(phase)))
                    .toList();
            LoadModule module = phases.get(0);
            printMap(phases);
            if (Diagnostic.errors(diagnostics) == 0 && output.isPresent()) {
                file(phases, output.get());
                outcome = "LOAD MODULE " + module.name() + " IS FILED IN "
                        + output.get().label() + ".";
            }
        }
        pages.diagnostics(diagnostics, outcome);
        return Translator.LINKAGE_EDITOR.tell(diagnostics, step);
    }

    private boolean phasesAreFilled() {
        List<Phase> empty = link.overlays().phases().stream()
                .filter(phase -> link.members(phase).isEmpty())
                .toList();
        empty.forEach(phase -> error(null, "Phase " + link.nameOf(phase) + " includes no module."));
        return empty.isEmpty();
    }

    /** The further overlays of an earlier link would no longer fit the root, and are deleted. */
    private void file(List<LoadModule> phases, Library library) {
        for (LoadModule phase : phases) {
            library.write(ModuleType.LOAD, phase.name(), LoadModuleFormat.write(phase));
        }
        for (int number = phases.size(); number <= Overlays.LAST_PHASE; number++) {
            String name = ModuleNames.phase(link.name(), number);
            if (library.read(ModuleType.LOAD, name)
                    .filter(LinkageEditor::isOverlay)
                    .isEmpty()) {
                return;
            }
            library.delete(ModuleType.LOAD, name);
        }
    }

    private static boolean isOverlay(byte[] stored) {
        try {
            return LoadModuleFormat.read(stored).origin() > 0;
        } catch (ModuleFormatException e) {
            return false;
        }
    }

    private void obey(Statement statement) {
        includes |= statement.is("INCLUDE") || statement.label().equals("INCLUDE");
        if (statement.fault() != null) {
            diagnostics.add(statement.fault());
        }
        if (statement.isWrong()) {
            return;
        }
        if (!statement.name().isEmpty() && !statement.is("EQU")) {
            throw new SourceError(SourceError.NAME, "Column 1 must be blank: only EQU has a name.");
        }
        Cursor in = new Cursor(statement.operands());
        switch (statement.operation()) {
            case "", "LINKOP" -> {}
            case "LOADM" -> moduleName(statement.operands());
            case "INCLUDE" -> include(statement.operands());
            case "ENTER" -> enters.put(link.overlays().current(), statement);
            case "RES" -> {
                reserved = Math.min(Sections.ADDRESS_SPACE, reserved + size(in));
                in.expectEnd();
            }
            case "EQU" -> equate(statement.label(), in);
            case "OVERLAY", "REGION" -> {
                String node = in.symbol();
                in.expectEnd();
                link.overlays().begin(node, statement.is("REGION"));
            }
            case "MOD" ->
                throw new SourceError(
                        SourceError.OPERATION, "MOD is not supported. Every module starts on a doubleword.");
            default ->
                throw new SourceError(
                        SourceError.OPERATION,
                        statement.operation()
                                + " is not a control statement. They are LOADM, INCLUDE, OVERLAY, REGION, ENTER, EQU, RES and LINKOP.");
        }
    }

    private static void moduleName(String name) {
        if (name.isEmpty() || StringUtils.containsAny(name, ",()'")) {
            throw new SourceError(0, "The name of one module is expected, with no list of sections or phases.");
        }
        if (StringUtils.containsAny(name, WITHOUT_CAPITALS)) {
            throw new SourceError(
                    0, "A module is named in capitals, and EBCDIC has none for " + WITHOUT_CAPITALS + ".");
        }
    }

    private static int size(Cursor in) {
        int size = in.atSelfDefiningTerm() ? in.selfDefiningTerm() : -1;
        if (size < 0 || size >= Sections.ADDRESS_SPACE) {
            throw new SourceError(0, "A number from 0 to " + (Sections.ADDRESS_SPACE - 1) + " is expected.");
        }
        return size;
    }

    /** INCLUDE module[,lfd]. In any of the libraries, the very name goes before a padded or shortened one. */
    private void include(String operands) {
        String name = StringUtils.substringBefore(operands, ',');
        String lfd = StringUtils.substringAfter(operands, ',');
        moduleName(name);
        List<ObjectLibrary> places = lfd.isEmpty() ? libraries : List.of(named(lfd, name.length() + 1));
        for (ObjectLibrary library : places) {
            if (include(library, ModuleNames.of(name))) {
                return;
            }
        }
        for (ObjectLibrary library : places) {
            Optional<String> meant = ModuleNames.find(name, library.names());
            if (meant.isPresent() && include(library, meant.get())) {
                return;
            }
        }
        throw new SourceError(
                0,
                "Object module " + name + " is not in "
                        + places.stream().map(ObjectLibrary::label).collect(Collectors.joining(" or ")) + ".");
    }

    private ObjectLibrary named(String lfd, int position) {
        return namedLibraries.computeIfAbsent(
                lfd,
                first -> new ObjectLibrary(step.library(lfd)
                        .orElseThrow(() -> new SourceError(position, "The job has no LFD for library " + lfd + "."))));
    }

    private boolean include(ObjectLibrary library, String name) {
        Optional<ObjectModule> module = library.module(name);
        if (module.isPresent()) {
            link.include(module.get(), library.label(), false);
        }
        return module.isPresent();
    }

    private void includeRunLibrary() {
        ObjectLibrary run = new ObjectLibrary(parameters.library("IN", "$Y$RUN"));
        for (String name : run.names()) {
            include(run, name);
        }
        if (link.members().isEmpty()) {
            error(null, "There is nothing to link: there is no INCLUDE, and $Y$RUN holds no object module.");
        }
    }

    /** name EQU number, or name EQU symbol for one that is already in the link. */
    private void equate(String name, Cursor in) {
        Link.Target target = in.atSelfDefiningTerm()
                ? new Link.Target(in.selfDefiningTerm(), false, null)
                : link.find(in.symbol(), link.overlays().current());
        in.expectEnd();
        if (target == null) {
            throw new SourceError(
                    0, in.since(0) + " is not defined by a module that is included before this statement.");
        }
        if (name.isEmpty() || !link.define(name, target)) {
            throw new SourceError(SourceError.NAME, "EQU needs a name that is not yet defined.");
        }
    }

    private int entryOffset(Phase phase) {
        Statement enter = enters.get(phase);
        if (enter == null || enter.operands().isEmpty()) {
            Link.Member first = link.members(phase).get(0);
            return first.offset() + first.module().entryOffset();
        }
        String name = enter.operands();
        Link.Target target = link.find(name, phase);
        if (target == null || !target.relocatable()) {
            error(
                    enter.place(0),
                    "ENTER names " + name + ", which is not a control section or an entry point of the program.");
            return 0;
        }
        return target.value();
    }

    private void error(@Nullable Place place, String cause) {
        diagnostics.add(new Diagnostic(true, place, cause));
    }

    private void printMembers(Phase phase) {
        for (Link.Member member : link.members(phase)) {
            pages.line(ListingPages.address(member.offset()) + " "
                    + ListingPages.address(member.module().length()) + " "
                    + StringUtils.rightPad(member.module().name(), 42) + member.source());
            for (Definition definition : member.module().definitions()) {
                pages.line(ListingPages.address(member.offset() + definition.offset())
                        + " ".repeat(18)
                        + definition.name());
            }
        }
    }

    private void printMap(List<LoadModule> phases) {
        LoadModule module = phases.get(0);
        pages.table("ADDR   LENGTH MODULE    ENTRY POINT                     FROM");
        for (Phase phase : link.overlays().phases()) {
            if (phases.size() > 1) {
                LoadModule built = phases.get(phase.number());
                pages.line(ListingPages.address(phase.start()) + " "
                        + ListingPages.address((int) phase.end() - phase.start()) + " PHASE     " + built.name()
                        + ", ENTRY AT " + ListingPages.address(built.entryOffset()));
            }
            printMembers(phase);
        }
        for (Map.Entry<String, Link.Area> common : link.commons().entrySet()) {
            Link.Area area = common.getValue();
            pages.line(ListingPages.address(area.offset()) + " " + ListingPages.address(area.length()) + " COMMON    "
                    + common.getKey());
        }
        link.overlayTableArea()
                .ifPresent(area -> pages.line(ListingPages.address(area.offset()) + " "
                        + ListingPages.address(area.length()) + " OVERLAYS  " + OverlayTable.NAME));
        for (String name : link.absent()) {
            pages.line("              ABSENT    " + name);
        }
        pages.space(1);
        pages.line("LENGTH " + ListingPages.address(module.length()) + " (" + module.length() + " BYTES), ENTRY AT "
                + ListingPages.address(module.entryOffset()));
    }
}
