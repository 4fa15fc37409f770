package univac.cobol.data;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import univac.cobol.syntax.Program;

/** A program whose names are defined and whose data is laid out. */
public record CheckedProgram(
        Program source,
        Scope scope,
        SpecialNames specialNames,
        Registers registers,
        boolean debuggingMode,
        List<DataFile> files,
        List<Item> workingStorage,
        List<Item> linkage,
        List<Report> reports,
        List<CheckedProgram> nested) {
    public String name() {
        return source.name().text();
    }

    /** This program and all that it contains. */
    public Stream<CheckedProgram> withNested() {
        return Stream.concat(Stream.of(this), nested.stream().flatMap(CheckedProgram::withNested));
    }

    public Stream<Item> records() {
        return Stream.of(
                        files.stream().flatMap(file -> file.records().stream()),
                        workingStorage.stream(),
                        linkage.stream())
                .flatMap(Function.identity());
    }
}
