package univac.cobol.data;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import univac.cobol.ir.Place;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Program;

/** Checks the environment and data divisions of an outermost program and of those nested in it. */
public final class Checker {
    private static final int DOUBLEWORD = 8;

    private final Compilation compilation;

    public Checker(Compilation compilation) {
        this.compilation = compilation;
    }

    public CheckedProgram check(Program program) {
        Registers registers = new Registers(compilation, program.name().position());
        return check(program, registers, null);
    }

    private CheckedProgram check(Program program, Registers registers, @Nullable CheckedProgram outer) {
        Scope scope = new Scope(outer == null ? registers.scope() : outer.scope(), compilation.diagnostics());
        SpecialNames specialNames = new SpecialNames(
                compilation, scope, program.environment(), outer == null ? null : outer.specialNames());
        ItemTypes types = new ItemTypes(compilation, specialNames.signs());
        Records records = new Records(compilation, scope, types);
        FileChecker fileChecker = new FileChecker(compilation, scope, records);
        List<DataFile> files = fileChecker.define(program);
        List<Item> workingStorage = records.build(program.data().workingStorage(), null);
        List<Item> linkage = records.build(program.data().linkage(), null);
        allocate(workingStorage, (record, size) -> ownStorage(record, size, program.recursive()));
        allocate(
                linkage,
                (record, size) -> compilation.operations().word().place().pointee(size));
        List<Report> reports = new ReportChecker(compilation, scope, types)
                .define(program.data().reports(), files);
        boolean debuggingMode = program.environment().debuggingMode() || (outer != null && outer.debuggingMode());
        CheckedProgram checked = new CheckedProgram(
                program,
                scope,
                specialNames,
                registers,
                debuggingMode,
                files,
                workingStorage,
                linkage,
                reports,
                new ArrayList<>());
        checked.records().forEach(records::resolveCounters);
        files.forEach(file -> fileChecker.resolveClauses(file, program, linkage));
        program.nested().forEach(inner -> checked.nested().add(check(inner, registers, checked)));
        return checked;
    }

    /** Records that redefine one another share storage as large as the largest. */
    private void allocate(List<Item> section, BiFunction<Item, Integer, Place> storage) {
        List<List<Item>> families = new ArrayList<>();
        Redefinitions redefinitions = new Redefinitions(compilation.diagnostics());
        for (Item record : section) {
            if (redefinitions.redefinedBy(record).isEmpty()) {
                families.add(new ArrayList<>());
            }
            families.get(families.size() - 1).add(record);
        }
        for (List<Item> family : families) {
            Place home = storage.apply(
                    family.get(0),
                    family.stream().mapToInt(Records::extent).max().orElseThrow());
            family.forEach(record -> record.settle(home));
        }
    }

    /** Each call of a recursive program has local storage of its own, so its records are reached through pointers. */
    private Place ownStorage(Item record, int size, boolean recursive) {
        if (record.entry().has(Clause.Flag.BASED)
                || (recursive && record.entry().has(Clause.Flag.LOCAL))) {
            return compilation.operations().word().place().pointee(size);
        }
        return record.entry().has(Clause.Flag.EXTERNAL)
                ? Place.of(new Place.Common(record.name().text(), size), size)
                : recordStorage(compilation, size);
    }

    /** A record starts on a doubleword, so that SYNCHRONIZED and any subprogram can count on it. */
    static Place recordStorage(Compilation compilation, int size) {
        return compilation.operations().allocate(Math.max(size, DOUBLEWORD)).part(0, size);
    }
}
