package univac.os3.iocs;

import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import univac.disks.Organization;
import univac.os3.abi.FileCall;
import univac.os3.abi.FileControlBlock;
import univac.os3.data.DataManagement;
import univac.os3.data.FileException;
import univac.os3.data.FileStatus;
import univac.os3.data.OpenMode;
import univac.os3.data.PhysicalFile;
import univac.os3.iocs.FileTable.Code;
import univac.os3.iocs.FileTable.Kind;
import univac.os3.iocs.FileTable.Word;

/** OPEN and CLOSE: decides from a file's table and its assignment how the FILE call is to open it. */
record FileOpener(FileTable table, Records records, DataManagement data) {
    // The states of a table.
    static final int CLOSED = 0;
    static final int OPEN = 1;

    /** Open, but the first request is to show whether for input or for output. */
    static final int UNDIRECTED = 2;

    /** An optional file that the job has not assigned. It has no records, and keeps none. */
    static final int ABSENT = 3;

    /** The attributes are those of the RIB at an address, or with 0 the table's own. */
    void open(int attributes) {
        if (table.get(Code.STATE) != CLOSED) {
            throw new FileException(FileStatus.ALREADY_OPEN, "the file is already open");
        }
        takeAttributes(attributes);
        table.set(Code.HISTORY, 0);
        table.set(Word.NUMBER, 0);
        records.describe(lfd(), Organization.SEQUENTIAL, false, 0, false);
        if (file().isEmpty() && table.has(FileTable.OPTIONAL)) {
            table.set(Code.STATE, ABSENT);
        } else if (table.get(Code.TYPE) != 0) {
            openAs(declaredMode());
        } else if (file().isEmpty()) {
            openAs(OpenMode.INPUT);
        } else if (organization(false) != Organization.SEQUENTIAL || table.has(FileTable.RANDOM)) {
            if (isWritable()) {
                openAs(OpenMode.EXTEND);
                closeRecords();
            }
            openAs(updateIfWritable());
        } else {
            table.set(Code.STATE, UNDIRECTED);
        }
        new RecordArea(table, 0).offer();
    }

    /** Opens a file that has waited for its first request. On disc, output goes after the records that are there. */
    void direct(boolean writing) {
        if (table.get(Code.STATE) == UNDIRECTED) {
            openAs(!writing ? OpenMode.INPUT : isOnDisc() ? OpenMode.EXTEND : OpenMode.OUTPUT);
        }
    }

    /** A disc file that no request has touched is made, or with INIT emptied, as output of no records would do. */
    void close() {
        if (table.get(Code.STATE) == UNDIRECTED
                && file().filter(PhysicalFile::awaitsOutput).isPresent()) {
            direct(true);
        }
        closeRecords();
    }

    private void closeRecords() {
        int state = table.get(Code.STATE);
        table.set(Code.STATE, CLOSED);
        if (state == OPEN) {
            records.close();
        }
    }

    Optional<PhysicalFile> file() {
        return data.physical(records.lfd());
    }

    String lfd() {
        String name = table.name();
        return Stream.of(name, StringUtils.left(name, 7), table.kind() == Kind.DTFPR ? "PRNTR" : name)
                .filter(data::isAssigned)
                .findFirst()
                .orElse(name);
    }

    private void takeAttributes(int address) {
        Requester program = table.program();
        int own = table.address() + FileTable.ATTRIBUTES;
        if (address != 0 && table.kind() != Kind.CDIB) {
            throw table.misuse("OPEN NAMES A RIB, WHICH GOES WITH A CDIB AND NOT WITH A DTF");
        }
        int source = address == 0 ? own : address;
        if (!program.text(source, 4).equals(FileTable.ATTRIBUTES_MARK)) {
            throw table.misuse("OPEN NEEDS THE ADDRESS OF A RIB, AS IN OPEN " + table.name() + ",(NAME)");
        }
        program.caller().store(own, program.caller().fetch(source, FileTable.ATTRIBUTES_LENGTH));
    }

    /** The table has the FILE call's code for a mode, or a greater one for a file that is updated if it may be. */
    private OpenMode declaredMode() {
        return switch (table.get(Code.TYPE)) {
            case FileCall.INPUT -> OpenMode.INPUT;
            case FileCall.OUTPUT -> OpenMode.OUTPUT;
            case FileCall.UPDATE -> OpenMode.UPDATE;
            case FileCall.EXTEND -> OpenMode.EXTEND;
            default -> updateIfWritable();
        };
    }

    private OpenMode updateIfWritable() {
        return isWritable() ? OpenMode.UPDATE : OpenMode.INPUT;
    }

    private void openAs(OpenMode mode) {
        Organization organization = organization(mode == OpenMode.OUTPUT);
        boolean loading = table.kind() == Kind.DTFIS && mode == OpenMode.OUTPUT;
        boolean byKey = organization != Organization.SEQUENTIAL && !loading;
        records.describe(lfd(), organization, byKey, expectedDevice(mode), mode == OpenMode.EXTEND);
        records.open(mode);
        if (byKey && mode == OpenMode.OUTPUT) {
            records.close();
            records.open(OpenMode.UPDATE);
        }
        table.set(Code.STATE, OPEN);
    }

    private int expectedDevice(OpenMode mode) {
        if (table.kind() == Kind.DTFPR) {
            return FileControlBlock.PRINTER;
        }
        return table.kind() == Kind.DTFCD && mode != OpenMode.OUTPUT
                ? FileControlBlock.READER
                : FileControlBlock.ANY_DEVICE;
    }

    /** The files that allow both kinds of access take an old file as they find it. */
    private Organization organization(boolean fresh) {
        return switch (table.kind()) {
            case DTFCD, DTFPR, DTFMT, DTFSD -> Organization.SEQUENTIAL;
            case DTFDA, DTFPF -> Organization.RELATIVE;
            case DTFIS -> Organization.INDEXED;
            case DTFNI, DTFMI, CDIB -> {
                if (table.kind() != Kind.DTFNI && table.get(Code.KEYS) > 0) {
                    yield Organization.INDEXED;
                }
                yield file().filter(found -> !fresh && !found.awaitsOutput())
                        .flatMap(PhysicalFile::organization)
                        .filter(found -> found == Organization.SEQUENTIAL || found == Organization.RELATIVE)
                        .orElse(table.has(FileTable.RANDOM) ? Organization.RELATIVE : Organization.SEQUENTIAL);
            }
        };
    }

    private boolean isOnDisc() {
        return file().filter(PhysicalFile::isOnDisc).isPresent();
    }

    private boolean isWritable() {
        return file().filter(PhysicalFile::isWritable).isPresent();
    }
}
