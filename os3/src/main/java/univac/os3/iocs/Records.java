package univac.os3.iocs;

import java.util.OptionalInt;
import org.apache.commons.lang3.ArrayUtils;
import univac.disks.Organization;
import univac.os3.data.AccessMethod.Relation;
import univac.os3.data.ControlBlock;
import univac.os3.data.FileDescription;
import univac.os3.data.FileRequest.Closing;
import univac.os3.data.Motion;
import univac.os3.data.OpenFiles;
import univac.os3.data.OpenMode;
import univac.os3.iocs.FileTable.Code;

/** A file's records, reached through the file control block within the file's table. */
final class Records {
    private final FileTable table;
    private final OpenFiles files;
    private final ControlBlock block;

    /** An empty record but for the key that the next request is to use. */
    private byte[] keys = ArrayUtils.EMPTY_BYTE_ARRAY;

    Records(FileTable table, OpenFiles files) {
        this.table = table;
        this.files = files;
        block = new ControlBlock(table.program().caller(), table.controlBlock());
    }

    /** Fills in the control block. The device is the code of that which the file expects. */
    void describe(String lfd, Organization organization, boolean byKey, int device, boolean optional) {
        FileDescription file = FileDescription.builder(table.format(), table.greatestLength())
                .organization(organization)
                .byKey(byKey)
                .optional(optional)
                .labelsOmitted(table.has(FileTable.NO_LABELS))
                .blocking(table.blocking())
                .build();
        block.describe(lfd, device, file, table.keyTable(), table.get(Code.KEYS));
    }

    String lfd() {
        return block.name();
    }

    Organization organization() {
        return block.organization();
    }

    boolean isOpenFor(OpenMode mode) {
        return block.isOpenFor(mode);
    }

    void open(OpenMode mode) {
        files.open(block, mode, table.has(FileTable.OPEN_WITHOUT_REWIND), table.has(FileTable.BACKWARD));
    }

    void close() {
        files.close(block, table.has(FileTable.CLOSE_WITHOUT_REWIND) ? Closing.NO_REWIND : Closing.PLAIN);
    }

    void changeReel() {
        files.close(block, Closing.REEL);
    }

    byte[] next() {
        return files.next(block).record();
    }

    /** Reads by the record number, or by the key that has been set. */
    byte[] read() {
        return files.read(block, keys).record();
    }

    void start(Relation relation) {
        files.start(block, keys, relation);
    }

    OptionalInt passed() {
        return files.passed(block);
    }

    OptionalInt approach(int records) {
        return files.approach(block, records);
    }

    void write(byte[] record) {
        write(record, Motion.NONE);
    }

    void write(byte[] record, Motion motion) {
        files.write(block, record, motion);
    }

    void rewrite(byte[] record) {
        files.rewrite(block, record);
    }

    void delete() {
        files.delete(block, keys);
    }

    int number() {
        return block.number();
    }

    void setNumber(int number) {
        block.setNumber(number);
    }

    int keyOfReference() {
        return block.keyOfReference();
    }

    void setKeyOfReference(int key) {
        block.setKeyOfReference(key);
    }

    /** Gives one of the keys a value, for the next request. */
    void setKey(int key, byte[] value) {
        int offset = table.keyOffset(key);
        keys = new byte[Math.max(table.greatestLength(), offset + value.length)];
        System.arraycopy(value, 0, keys, offset, value.length);
    }
}
