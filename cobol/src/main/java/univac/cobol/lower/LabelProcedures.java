package univac.cobol.lower;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.cobol.data.DataFile;
import univac.cobol.data.Item;
import univac.cobol.ir.Format;
import univac.cobol.ir.Label;
import univac.cobol.ir.Op;
import univac.cobol.ir.Operations;
import univac.cobol.ir.Place;
import univac.cobol.ir.Value;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Relation;
import univac.cobol.syntax.Use;
import univac.os3.abi.FileCall;
import univac.os3.abi.FileControlBlock;

/**
 * USE LABEL PROCEDURE. Where a file has only the system's labels, OPEN and CLOSE perform the procedures for its two ends
 * themselves. For labels of the program's own, and between reels, the supervisor calls a routine that performs them.
 */
final class LabelProcedures {
    private final Context context;
    private final Operations ops;

    /** Set by GO TO MORE-LABELS. */
    private @Nullable Place more;

    /** For each file with labels of the program's own, a word that is not zero while its label routine runs. */
    private final Map<DataFile, Value.Load> running = new LinkedHashMap<>();

    private record Served(Procedure section, Use.OnLabels use) {}

    LabelProcedures(Context context, Operations ops) {
        this.context = context;
        this.ops = ops;
    }

    /** Those that may serve the file, with BEFORE ahead of AFTER. */
    private List<Served> serving(DataFile file) {
        return context.procedures().declaratives().stream()
                .flatMap(declarative -> declarative.use() instanceof Use.OnLabels use
                        ? Stream.of(new Served(declarative.section(), use))
                        : Stream.empty())
                .filter(served -> !file.has(Clause.Flag.LABELS_OMITTED)
                        && (served.use().files().mode() != null
                                || context.files()
                                        .isNamed(file, context, served.use().files())))
                .sorted(Comparator.comparing(served -> !served.use().before()))
                .toList();
    }

    /** Performs the procedures that go before or after an OPEN or a CLOSE. */
    void atEnd(DataFile file, boolean beginning, boolean before) {
        for (Served served : file.labelArea().isEmpty() ? serving(file) : List.<Served>of()) {
            if (served.use().before() == before && serves(served.use(), beginning, true)) {
                perform(file, served, () -> {});
            }
        }
    }

    private static boolean serves(Use.OnLabels use, boolean beginning, boolean ofFile) {
        return (beginning ? use.beginning() : use.ending()) && (ofFile ? use.ofFile() : use.ofReels());
    }

    private void perform(DataFile file, Served served, Runnable after) {
        context.files().whenServed(file, context, served.use().files(), () -> {
            context.procedures().perform(served.section(), served.section(), "USE PROCEDURE");
            after.run();
        });
    }

    void moreLabels() {
        Procedure section = context.procedures().current().enclosingSection();
        if (context.procedures().declaratives().stream()
                .noneMatch(declarative ->
                        declarative.section().equals(section) && declarative.use() instanceof Use.OnLabels)) {
            throw context.badStatement("GO TO MORE-LABELS belongs in a USE LABEL PROCEDURE section");
        }
        if (more == null) {
            more = ops.allocate(1);
        }
        ops.copy("Y", more);
        context.procedures().exitSection();
    }

    /** Puts the address of the file's label routine in its control block, if it needs one, and makes the routine. */
    void attach(DataFile file) {
        List<Served> procedures = serving(file).stream()
                .filter(served -> file.labelArea().isPresent() || served.use().ofReels())
                .toList();
        if (procedures.isEmpty()) {
            return;
        }
        // The routine runs with the registers of the request, which must therefore come from this module.
        if (file.isExternal()) {
            context.diagnostics()
                    .report(Problem.NOT_SUPPORTED, file.name().position(), "A label procedure for an EXTERNAL file");
            return;
        }
        Label routine = ops.label();
        Label past = ops.label();
        ops.add(new Op.Arm(
                field(file, FileControlBlock.LABEL_ROUTINE, Format.WORD).place(), routine));
        ops.add(new Op.SetBits(
                field(file, FileControlBlock.FLAGS, Format.BYTE).place(), FileControlBlock.HAS_LABEL_ROUTINE, true));
        file.labelArea()
                .ifPresent(area ->
                        ops.set(field(file, FileControlBlock.LABEL_AREA, Format.WORD), new Value.AddressOf(area)));
        ops.jump(past);
        ops.define(routine);
        Value.Load busy = ops.word(Value.ONE);
        file.labelArea().ifPresent(area -> running.put(file, busy));
        for (Item record : file.labelRecords()) {
            PointerStatements.pointerTo(record)
                    .ifPresent(pointer -> ops.set(
                            pointer, new Value.AddressOf(file.labelArea().orElseThrow())));
        }
        if (file.labelArea().isPresent()) {
            occasion(file, procedures, FileControlBlock.FILE_HEADER, true, true);
            occasion(file, procedures, FileControlBlock.FILE_TRAILER, false, true);
        }
        occasion(file, procedures, FileControlBlock.REEL_HEADER, true, false);
        occasion(file, procedures, FileControlBlock.REEL_TRAILER, false, false);
        ops.set(busy, Value.ZERO);
        ops.add(new Op.CallModule(
                new Value.AddressOf(file.control().part(FileControlBlock.LABEL_RETURN, Short.BYTES)),
                Value.ZERO,
                ops.word()));
        ops.define(past);
    }

    /** The supervisor closes files when the program has gone, which is too late for the program's trailer labels. */
    void closeOutputs() {
        running.forEach((file, busy) -> {
            FileBlock block = new FileBlock(file);
            Label past = ops.label();
            ops.jumpIf(busy, Relation.NOT_EQUAL, Value.ZERO, past);
            ops.jumpIf(block.openMode(), Relation.EQUAL, Value.ZERO, past);
            ops.jumpIf(block.openMode(), Relation.EQUAL, Value.of(FileCall.INPUT), past);
            context.files().issue(file, FileCall.CLOSE, FileCall.CLOSE_PLAIN);
            ops.jumpIf(block.status().part(0, 1), Relation.EQUAL, FileRequests.SUCCESS, past);
            context.files().issue(file, FileCall.ABANDON, 0);
            ops.define(past);
        });
        context.nested().forEach(inner -> inner.labels().closeOutputs());
    }

    private void occasion(DataFile file, List<Served> procedures, int occasion, boolean beginning, boolean ofFile) {
        Value.Load reply = field(file, FileControlBlock.LABEL_REPLY, Format.BYTE);
        Place asked = more;
        ops.when(field(file, FileControlBlock.LABEL_OCCASION, Format.BYTE), Relation.EQUAL, Value.of(occasion), () -> {
            if (asked != null) {
                ops.copy("N", asked);
            }
            procedures.stream()
                    .filter(served -> serves(served.use(), beginning, ofFile))
                    .forEach(served ->
                            perform(file, served, () -> ops.set(reply, Value.of(FileControlBlock.LAST_LABEL))));
            if (asked != null) {
                ops.when(asked, Relation.EQUAL, "Y", () -> ops.set(reply, Value.of(FileControlBlock.MORE_LABELS)));
            }
        });
    }

    private static Value.Load field(DataFile file, int offset, Format format) {
        return new Value.Load(file.control().part(offset, format.size()), format);
    }
}
