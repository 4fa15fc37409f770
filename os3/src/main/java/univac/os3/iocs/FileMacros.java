package univac.os3.iocs;

import java.util.List;
import java.util.Optional;
import univac.devices.TapeDrive;
import univac.disks.Organization;
import univac.os3.abi.FileCall;
import univac.os3.data.AccessMethod.Relation;
import univac.os3.data.DataManagement;
import univac.os3.data.FileException;
import univac.os3.data.FileStatus;
import univac.os3.data.OpenFiles;
import univac.os3.data.OpenMode;
import univac.os3.data.PhysicalFile;
import univac.os3.iocs.FileTable.Code;
import univac.os3.iocs.FileTable.Kind;
import univac.os3.iocs.FileTable.Word;
import univac.os3.message.FileMessage;
import univac.os3.program.OwnCode;
import univac.os3.program.StepFailure;

/** One imperative macro on one of OS/3's files: does it, sets the file's flags, and takes any exit. */
final class FileMacros {
    private static final int SUCCESS = 0x80;
    private static final int SPACE = 1;
    private static final int SKIP = 2;

    /** The commands for CNTRL's further codes: REW, RUN, FSF, BSF, FSR, BSR, WTM and ERG. */
    private static final List<Integer> TAPE_COMMANDS = List.of(
            TapeDrive.REWIND,
            TapeDrive.REWIND,
            TapeDrive.FORWARD_FILE,
            TapeDrive.BACK_FILE,
            TapeDrive.FORWARD_BLOCK,
            TapeDrive.BACK_BLOCK,
            TapeDrive.WRITE_MARK,
            TapeDrive.ERASE);

    private final FileTable table;
    private final Requester program;
    private final Records records;
    private final FileOpener opener;
    private final LabelExit labels;

    FileMacros(FileTable table, OpenFiles files, DataManagement data, OwnCode code) {
        labels = new LabelExit(table, code);
        this.table = table;
        program = table.program();
        records = new Records(table, files);
        opener = new FileOpener(table, records, data);
    }

    void serve(Verb verb) {
        if (!suits(verb)) {
            throw table.misuse(verb.title() + " CANNOT BE USED ON A " + table.kind());
        }
        try {
            if (verb != Verb.WAITF) {
                post(FileStatus.SUCCESS);
            }
            perform(verb);
        } catch (FileException fault) {
            table.note(FileTable.JUST_READ, false);
            post(fault.status());
            leave(fault);
        }
    }

    private boolean suits(Verb verb) {
        Kind kind = table.kind();
        boolean direct = kind == Kind.DTFDA || kind == Kind.DTFNI;
        boolean consolidated = kind == Kind.CDIB || kind == Kind.DTFMI;
        return switch (verb) {
            case OPEN, CLOSE -> true;
            case GET -> kind != Kind.DTFDA && kind != Kind.DTFPR && kind != Kind.CDIB;
            case PUT -> kind != Kind.DTFDA && kind != Kind.CDIB;
            case READ_ID, WRITE_ID, WRITE_AFTER -> direct;
            case READ_KEY, WRITE_KEY -> direct || kind == Kind.DTFIS;
            case WAITF -> direct || kind == Kind.DTFIS || kind == Kind.DTFPF;
            case WRITE_NEWKEY, SETFL, ENDFL, ESETL -> kind == Kind.DTFIS;
            case SETL_BOF, SETL_KEY, SETL_GKEY, SETL_GT -> kind == Kind.DTFIS || consolidated;
            case RELSE, TRUNC, FEOV -> kind == Kind.DTFMT || kind == Kind.DTFSD || kind == Kind.DTFNI;
            case NOTE, POINT, POINTS -> kind == Kind.DTFNI;
            case PRTOV -> kind == Kind.DTFPR;
            case CNTRL -> kind == Kind.DTFPR || kind == Kind.DTFMT;
            case DMINP, DMINP_SEQ, DMINP_RAN, DMOUT, DMOUT_SEQ, DMOUT_RAN, DMUPD, DMDEL -> consolidated;
        };
    }

    private void perform(Verb verb) {
        int state = table.get(Code.STATE);
        if (verb == Verb.OPEN) {
            open(program.address(0), state == FileOpener.CLOSED);
        } else if (verb == Verb.CNTRL && table.kind() == Kind.DTFMT) {
            moveTape(state == FileOpener.OPEN);
        } else if (state == FileOpener.CLOSED) {
            throw new FileException(FileStatus.NOT_OPEN, verb.title() + " needs the file to be open");
        } else if (verb == Verb.CLOSE) {
            withLabels(state == FileOpener.OPEN, false, opener::close);
        } else if (state == FileOpener.ABSENT) {
            if (verb.isInput()) {
                throw new FileException(FileStatus.AT_END, "the optional file is not assigned");
            }
        } else if (table.kind() == Kind.DTFPF && verb != Verb.WAITF) {
            Partition partition = new Partition(table, records, program.address(0));
            choose(verb == Verb.GET, partition::get, partition::put);
        } else {
            if (state == FileOpener.UNDIRECTED) {
                opener.direct(verb == Verb.PUT || verb.name().startsWith("DMOUT"));
            }
            transfer(verb, new RecordArea(table, program.address(0)));
        }
    }

    private void open(int attributes, boolean closed) {
        withLabels(closed, true, () -> opener.open(attributes));
        showLabels(true);
    }

    private void withLabels(boolean due, boolean header, Runnable work) {
        Optional<PhysicalFile> file = labelled(FileCall.OUTPUT);
        if (due && file.isPresent()) {
            labels.write(file.get(), header, work);
        } else {
            work.run();
        }
    }

    private void showLabels(boolean header) {
        labelled(FileCall.INPUT).ifPresent(file -> labels.read(file, header));
    }

    /** The assignment, if the file is of this type and has a routine for user labels. */
    private Optional<PhysicalFile> labelled(int type) {
        return labels.isWanted() && table.get(Code.TYPE) == type
                ? opener.data().physical(opener.lfd())
                : Optional.empty();
    }

    private void transfer(Verb verb, RecordArea area) {
        RecordRequests requests = new RecordRequests(table, records, area);
        boolean indexed = table.kind() == Kind.DTFIS;
        boolean random = table.kind() != Kind.DTFNI && table.has(FileTable.RANDOM);
        switch (verb) {
            case GET, DMINP -> choose(random, requests::readAtRandom, requests::readNext);
            case DMINP_SEQ -> requests.readNext();
            case READ_ID, DMINP_RAN -> requests.readAtRandom();
            case READ_KEY -> choose(indexed, requests::readAtRandom, requests::readByBlockKey);
            case PUT -> {
                boolean updating =
                        records.isOpenFor(OpenMode.UPDATE) && (indexed || table.get(Code.TYPE) == FileCall.UPDATE);
                choose(updating, requests::update, () -> output(random, requests));
            }
            case DMOUT -> output(random, requests);
            case DMOUT_SEQ -> output(false, requests);
            case WRITE_ID, DMOUT_RAN -> requests.writeAtRandom();
            case WRITE_KEY -> choose(indexed, requests::update, requests::writeByBlockKey);
            case WRITE_NEWKEY, WRITE_AFTER -> {
                if (indexed && records.isOpenFor(OpenMode.OUTPUT) && !table.recalls(FileTable.LOADING)) {
                    throw table.misuse("A FILE IS LOADED BETWEEN SETFL AND ENDFL");
                }
                requests.add();
            }
            case DMUPD -> requests.update();
            case DMDEL -> requests.delete();
            case SETL_BOF, SETL_KEY, SETL_GKEY, SETL_GT -> select(verb, requests);
            case SETFL, ENDFL -> table.note(FileTable.LOADING, verb == Verb.SETFL);
            case ESETL -> table.note(FileTable.JUST_READ, false);
            case NOTE -> requests.note();
            case POINT -> requests.point(program.caller().fetchWord(program.address(0)));
            case POINTS -> requests.point(1);
            case RELSE, TRUNC -> {
                assigned().endBlock();
                records.passed().ifPresent(count -> table.set(Word.NUMBER, count));
            }
            case FEOV -> records.changeReel();
            case PRTOV -> carriage().heedOverflow(program.address(0));
            case CNTRL -> movePaper();
            // Every transfer is over when its macro returns.
            case WAITF -> {}
            case OPEN, CLOSE -> throw new IllegalArgumentException(verb + " moves no record");
        }
    }

    private static void choose(boolean first, Runnable one, Runnable other) {
        (first ? one : other).run();
    }

    private void output(boolean random, RecordRequests requests) {
        if (records.isOpenFor(OpenMode.INPUT)) {
            throw new FileException(FileStatus.NOT_WRITABLE, "the file is open for input");
        }
        if (table.kind() == Kind.DTFPR
                || opener.file().filter(PhysicalFile::isPrinter).isPresent()) {
            byte[] record = requests.area().take();
            requests.area().offer();
            carriage().put(record);
        } else {
            choose(random, requests::writeAtRandom, requests::add);
        }
    }

    /** R0 is the key of reference from 1, or 0 to keep it. */
    private void select(Verb verb, RecordRequests requests) {
        int key = program.register(0);
        if (key < 0 || key > table.get(Code.KEYS)) {
            throw table.misuse("THE FILE HAS NO KEY " + key);
        }
        if (key > 0) {
            records.setKeyOfReference(key - 1);
        }
        table.note(FileTable.JUST_READ, false);
        switch (verb) {
            case SETL_KEY -> requests.select(Relation.EQUAL);
            case SETL_GKEY -> requests.select(Relation.NOT_LESS);
            case SETL_GT -> requests.select(Relation.GREATER);
            default -> requests.selectFirst();
        }
    }

    private Carriage carriage() {
        return new Carriage(table, records, assigned());
    }

    private void movePaper() {
        int code = program.register(15);
        if (code != SPACE && code != SKIP) {
            throw table.misuse("ON A PRINTER, CNTRL TAKES SP OR SK");
        }
        carriage().control(code == SKIP, program.register(0) >> Byte.SIZE & 0xFF, program.register(0) & 0xFF);
    }

    private void moveTape(boolean open) {
        int index = program.register(15) - SKIP - 1;
        if (index < 0 || index >= TAPE_COMMANDS.size()) {
            throw table.misuse("ON A TAPE, CNTRL TAKES REW, RUN, FSF, BSF, FSR, BSR, WTM OR ERG");
        }
        if (!open) {
            records.describe(opener.lfd(), Organization.SEQUENTIAL, false, 0, false);
        }
        assigned().moveTape(TAPE_COMMANDS.get(index));
    }

    private PhysicalFile assigned() {
        return opener.file()
                .orElseThrow(() -> new FileException(FileStatus.ABSENT, "the job has no // LFD " + table.name()));
    }

    private void post(FileStatus status) {
        int flags = switch (status) {
            case SUCCESS -> SUCCESS;
            case AT_END -> 0x40;
            case NOT_FOUND -> 0x20;
            case DUPLICATE_KEY -> 0x10;
            case OUT_OF_SEQUENCE -> 0x08;
            case KEYED_BOUNDARY, SEQUENTIAL_BOUNDARY -> 0x04;
            case BAD_LENGTH -> 0x02;
            default -> 0x01;
        };
        table.set(Code.FLAGS, flags);
        table.setStatus(status);
        if (table.get(Word.ERROR_BYTES) != 0) {
            program.putHalfword(table.get(Word.ERROR_BYTES), errorBytes(status));
        }
    }

    private static int errorBytes(FileStatus status) {
        return switch (status) {
            case NOT_FOUND -> 0x0008;
            case KEYED_BOUNDARY -> 0x0800;
            case BAD_LENGTH -> 0x4000;
            default -> 0;
        };
    }

    /** Takes the file's exit. A CDIB has none, so its grave failures are typed on the console. */
    private void leave(FileException fault) {
        FileStatus status = fault.status();
        if (status == FileStatus.AT_END) {
            table.note(FileTable.PASSED_END, true);
            showLabels(false);
        }
        if (status == FileStatus.AT_END && table.get(Word.END_EXIT) != 0) {
            program.exitTo(table.get(Word.END_EXIT));
        } else if (table.get(Word.ERROR_EXIT) != 0) {
            program.exitTo(table.get(Word.ERROR_EXIT));
        } else if (table.kind() == Kind.CDIB) {
            if (status.digits().charAt(0) > '2') {
                program.step()
                        .console(FileMessage.CDIB_REQUEST_FAILED.line(
                                table.name(), status.digits(), fault.getMessage()));
            }
        } else if (table.get(Word.ERROR_BYTES) == 0 || errorBytes(status) == 0) {
            throw new StepFailure(FileMessage.REQUEST_FAILED, table.name(), status.digits(), fault.getMessage());
        }
    }
}
