package univac.os3.iocs;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import univac.disks.MediaException;
import univac.os3.abi.Svc;
import univac.os3.checkpoint.NoCheckpoint;
import univac.os3.data.DataManagement;
import univac.os3.iocs.SectorTable.Field;
import univac.os3.message.FileMessage;
import univac.os3.program.OwnCode;
import univac.os3.program.StepFailure;

/** The 8410's IOCS for one step: its open files, and what becomes of their errors. */
final class SectorMacros {
    private static final int FIRST_SAVED = 8;
    private static final int LAST_SAVED = 13;

    private record Open(SectorTable table, SectorAccess file) {}

    /** What an indexed file's ERRO routine is to be given back. */
    private record Interrupted(int address, List<Integer> registers) {}

    private final DataManagement data;
    private final Map<Integer, Open> files = new LinkedHashMap<>();
    private @Nullable Interrupted interrupted;

    SectorMacros(DataManagement data) {
        this.data = data;
    }

    /** The program has branched to one of a table's links, with its way back in R14. GET and PUT are followed by a Y constant. */
    void serveLink(Requester program, OwnCode code) {
        int distance = program.getHalfword(program.next());
        int address = program.next() - Short.BYTES - distance;
        SectorTable table = SectorTable.at(program, address)
                .orElseThrow(() -> new StepFailure(FileMessage.NO_FILE_TABLE, "SVC " + Svc.FILE_LINK, address));
        Verb verb = table.linkedVerb(distance);
        int back = program.address(14);
        boolean namesArea = verb == Verb.GET || verb == Verb.PUT;
        program.goOnAt(namesArea ? back + Short.BYTES : back);
        serve(table, verb, namesArea ? program.getHalfword(back) : 0, code);
    }

    void serve(SectorTable table, Verb verb, int work, OwnCode code) {
        Halts halts = new Halts(table);
        boolean indexed = table.method() == 'I';
        if (interrupted != null && indexed) {
            throw halts.cancel(0xC, verb.title() + " COMES BEFORE THE ERRO ROUTINE HAS RETURNED BY REGISTER 14");
        }
        Open open = files.get(table.address());
        if ((open != null) == (verb == Verb.OPEN)) {
            boolean transfer = verb != Verb.OPEN && verb != Verb.CLOSE;
            throw halts.cancel(
                    transfer && !indexed ? 0x7 : 0x2,
                    verb.title() + " ON A FILE THAT IS " + (open == null ? "NOT OPEN" : "OPEN"));
        }
        try {
            if (open == null) {
                files.put(table.address(), new Open(table, open(table, RoutinePart.leftOutOf(code))));
                table.markOpen(true);
            } else if (verb == Verb.CLOSE) {
                files.remove(table.address());
                table.markOpen(false);
                open.file().close();
            } else {
                open.file().serve(verb, work);
            }
        } catch (SectorVolume.Failure failure) {
            if (open == null || (indexed && verb == Verb.CLOSE)) {
                throw halts.cancel(failure.unit(), indexed ? 0x6 : 0x3, String.valueOf(failure.getMessage()));
            }
            recover(table, failure);
        } catch (MediaException fault) {
            String cause = String.valueOf(fault.getMessage());
            throw halts.cancel(!indexed ? 0x3 : fault instanceof SectorVolume.Unlabelled ? 0x7 : 0x6, cause);
        }
    }

    private SectorAccess open(SectorTable table, Set<RoutinePart> leftOut) {
        return switch (table.method()) {
            case 'S' -> new SequentialSectors(table, data, leftOut);
            case 'R' -> new DirectSectors(table, data);
            default -> new IndexedSectors(table, data, leftOut);
        };
    }

    private void recover(SectorTable table, SectorVolume.Failure failure) {
        Halts halts = new Halts(table);
        Requester program = table.program();
        String cause = String.valueOf(failure.getMessage());
        if (table.method() == 'I') {
            halts.ignores(failure.unit(), 0x0, cause, "IGNORE");
            interrupted = new Interrupted(
                    program.next(),
                    IntStream.rangeClosed(FIRST_SAVED, LAST_SAVED)
                            .mapToObj(program::register)
                            .toList());
            table.exitTo(Field.ERRO, failure.details());
            program.load(14, table.errorReturn());
        } else if (failure.refused()) {
            throw halts.cancel(failure.unit(), table.method() == 'S' ? 0x5 : 0x6, cause);
        } else if (table.get(Field.ERRO) != 0) {
            table.exitTo(Field.ERRO, failure.details());
        } else if (!table.has(SectorTable.IGNORE_ERRORS)) {
            throw halts.cancel(failure.unit(), 0x6, cause);
        }
    }

    /** An ERRO routine has returned. */
    void resume(Requester program) {
        if (interrupted == null) {
            throw new StepFailure(FileMessage.NOT_IN_ERROR_ROUTINE);
        }
        for (int number = FIRST_SAVED; number <= LAST_SAVED; number++) {
            program.load(number, interrupted.registers().get(number - FIRST_SAVED));
        }
        program.goOnAt(interrupted.address());
        interrupted = null;
    }

    void allowCheckpoint() {
        if (!files.isEmpty()) {
            throw new NoCheckpoint("A FILE ON AN 8410 IS OPEN");
        }
    }

    /** Closes what the program has left open, so that its records are not lost. */
    void endStep() {
        for (Open open : files.values()) {
            try {
                open.file().close();
            } catch (SectorVolume.Failure | MediaException fault) {
                SectorTable table = open.table();
                table.program().step().console(FileMessage.NOT_CLOSED.line(table.name(), fault.getMessage()));
            }
        }
        files.clear();
    }
}
