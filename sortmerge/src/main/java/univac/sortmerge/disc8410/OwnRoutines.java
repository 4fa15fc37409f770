package univac.sortmerge.disc8410;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.disks.SectorLabel;
import univac.disks.Sectors;
import univac.os3.module.LoadModule;
import univac.os3.program.OwnCode;
import univac.sortmerge.engine.Reduction;
import univac.sortmerge.engine.SortOrder;
import univac.sortmerge.step.Linkage;
import univac.sortmerge.step.RecordType;

/** Calls the own code. In front of its modules lie the places and fields that it may name in EXTRN statements. */
final class OwnRoutines {
    /** Where a routine goes, in place of returning through R14. They lie four bytes apart, after that return. */
    private static final List<String> RETURNS = List.of("EOI", "DLET", "RJCT", "DELE", "DROP");

    /** Each has the room of a sector. */
    private static final List<String> FIELDS =
            List.of("WORK", "RES", "RCNT", "ILBF", "ILBC", "ILBG", "ILBV", "OLBF", "OLBC", "OLBG", "OLBV", "OLBX");

    private static final int SAVE_AREA = Linkage.size(Sectors.SIZE) + Sectors.SIZE * FIELDS.size();

    /** The length of all that lies in front of the modules. */
    static final int AREA = SAVE_AREA + 72;

    private final OwnCode program;
    private final Map<String, Integer> entries = new HashMap<>();
    private final Linkage linkage;

    OwnRoutines(OwnCode program, LoadModule module, Statements cards) {
        this.program = program;
        module.entries().forEach(entry -> entries.put(entry.name(), program.origin() + entry.offset()));
        linkage = new Linkage(program, program.origin(), Sectors.SIZE);
        program.setRegister(13, program.origin() + SAVE_AREA);
        cards.inputLabels.stream().limit(1).forEach(label -> show("ILB", label));
        cards.outputLabel().ifPresent(label -> {
            show("OLB", label);
            program.store(address("OLBX"), Ebcdic.encode(label.expires()));
        });
    }

    static boolean offers(String name) {
        return RETURNS.contains(name) || FIELDS.contains(name);
    }

    static int offsetOf(String name) {
        return RETURNS.contains(name)
                ? 4 * (RETURNS.indexOf(name) + 1)
                : Linkage.size(Sectors.SIZE) + Sectors.SIZE * FIELDS.indexOf(name);
    }

    SortOrder order() {
        return linkage.order(entry("RSOC"));
    }

    Reduction reduction(RecordType type, int size) {
        return linkage.reduction(entry("DROC"), type, size);
    }

    /** IPRO's next record, or null at the end. */
    byte @Nullable [] supply(RecordType type, int size) {
        return call("IPRO") ? Linkage.fetch(program, address("WORK"), type, size) : null;
    }

    /** ALYI. Gives null for a record that is to be deleted. */
    byte @Nullable [] analyseInput(byte[] record, RecordType type, int size) {
        return offer("ALYI", 11, record, type, size);
    }

    void endInput() {
        if (entries.containsKey("EOFI")) {
            call("EOFI");
        }
    }

    /** ERRO. Gives null for a sector that is to be skipped. */
    byte @Nullable [] readError(byte[] sector) {
        return offer("ERRO", 11, sector, RecordType.F, sector.length);
    }

    /** ALYO. Gives null for a record that is to be dropped. */
    byte @Nullable [] analyseOutput(byte[] record, RecordType type, int size) {
        return offer("ALYO", 12, record, type, size);
    }

    /** Gives all the records to OPRO, and then goes to EOFO. RCNT counts those that it has been given. */
    void deliver(List<byte[]> records) {
        count(0);
        for (int index = 0; index < records.size(); index++) {
            count(index + 1);
            program.setRegister(11, linkage.lend(0, records.get(index)));
            call("OPRO");
        }
        call("EOFO");
    }

    private void count(int records) {
        program.store(address("RCNT"), HexFormat.of().parseHex(StringUtils.leftPad(records + "C", 8, '0')));
    }

    /** The routine may change the record, and the length of a variable one. */
    private byte @Nullable [] offer(String routine, int register, byte[] record, RecordType type, int size) {
        int address = linkage.lend(0, record);
        program.setRegister(register, address);
        return call(routine) ? Linkage.fetch(program, address, type, size) : null;
    }

    /** Gives whether it came back through R14. */
    private boolean call(String routine) {
        return linkage.call(entry(routine), entry(routine)) == 0;
    }

    private int entry(String routine) {
        return Objects.requireNonNull(entries.get(routine));
    }

    private int address(String field) {
        return program.origin() + offsetOf(field);
    }

    private void show(String prefix, Statements.Label label) {
        program.store(address(prefix + "F"), Ebcdic.encode(label.name(), SectorLabel.NAME_LENGTH));
        program.store(address(prefix + "C"), Ebcdic.encode(label.created()));
        program.store(address(prefix + "G"), Ebcdic.encode(label.generation()));
        program.store(address(prefix + "V"), Ebcdic.encode(label.identity(-1).volume()));
    }
}
