package univac.os3.iocs;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.OptionalInt;
import org.apache.commons.lang3.ArrayUtils;
import univac.disks.Organization;
import univac.os3.data.AccessMethod.Relation;
import univac.os3.data.FileException;
import univac.os3.data.FileStatus;
import univac.os3.data.OpenMode;
import univac.os3.iocs.FileTable.Code;
import univac.os3.iocs.FileTable.Word;

/** Reads and writes the records of an open file: in sequence, by number or by key. */
record RecordRequests(FileTable table, Records records, RecordArea area) {
    private static final int ADDRESS_LENGTH = 6;

    void readNext() {
        byte[] record = records.next();
        deliver(record, isRelative() ? records.number() : table.get(Word.NUMBER) + 1);
        if (table.get(Word.SEEK_ADDRESS) != 0) {
            table.program().caller().storeWord(table.get(Word.SEEK_ADDRESS), table.get(Word.NUMBER));
        }
    }

    /** Reads an indexed file by key, and any other by number. */
    void readAtRandom() {
        if (isIndexed()) {
            records.setKey(records.keyOfReference(), keyArgument(records.keyOfReference()));
            deliver(records.read(), 0);
        } else if (isRelative()) {
            records.setNumber(wanted());
            deliver(records.read(), wanted());
        } else {
            int number = wanted();
            passTo(number);
            deliver(sequentialRecord(number), number);
        }
    }

    /** Finds a direct file's record by the key with which it starts, from the seek address on. */
    byte[] search() {
        byte[] key = keyArgument(0);
        records.setNumber(wanted());
        records.start(Relation.NOT_LESS);
        while (true) {
            byte[] record = sequentialRecord(0);
            if (Arrays.equals(Arrays.copyOf(record, key.length), key)) {
                return record;
            }
        }
    }

    void readByBlockKey() {
        byte[] record = search();
        deliver(record, records.number());
    }

    void writeByBlockKey() {
        byte[] record = area.take();
        search();
        records.rewrite(record);
        handled(records.number());
    }

    /** Makes a record the next in sequence. */
    void select(Relation relation) {
        if (isIndexed()) {
            records.setKey(records.keyOfReference(), keyArgument(records.keyOfReference()));
            records.start(relation);
        } else if (isRelative()) {
            records.setNumber(wanted());
            records.start(relation);
        } else {
            passTo(wanted() + (relation == Relation.GREATER ? 1 : 0));
        }
    }

    void selectFirst() {
        if (records.organization() == Organization.SEQUENTIAL) {
            reopen();
            return;
        }
        records.setKey(records.keyOfReference(), ArrayUtils.EMPTY_BYTE_ARRAY);
        records.setNumber(1);
        records.start(Relation.NOT_LESS);
    }

    /** A record's address is its number, and then two bytes of zeros. */
    void note() {
        table.program()
                .caller()
                .store(
                        table.notedAddress(),
                        ByteBuffer.allocate(ADDRESS_LENGTH)
                                .putInt(table.get(Word.NUMBER))
                                .array());
    }

    /** Makes the record with a number the next in sequence. */
    void point(int number) {
        table.note(FileTable.JUST_READ, false);
        if (isRelative()) {
            records.setNumber(number);
            records.start(Relation.NOT_LESS);
        } else {
            passTo(number);
        }
    }

    /** A relative file's record gets the first free number after that of the record last handled. */
    void add() {
        byte[] record = area.take();
        int number = table.get(Word.NUMBER) + 1;
        while (!tryToAdd(record, number) && number < Integer.MAX_VALUE) {
            number++;
        }
        handled(number);
        area.offer();
    }

    /** Writes at the seek address, over any record there. */
    void writeAtRandom() {
        if (!isRelative()) {
            if (isIndexed()) {
                add();
            } else {
                replaceInSequence();
            }
            return;
        }
        byte[] record = area.take();
        if (!tryToAdd(record, wanted())) {
            records.rewrite(record);
        }
        handled(wanted());
    }

    void update() {
        requireRead();
        byte[] record = area.take();
        if (isIndexed() && !Arrays.equals(primeKey(record), lastKey())) {
            throw new FileException(FileStatus.OUT_OF_SEQUENCE, "the key has been changed since the record was read");
        }
        records.setNumber(table.get(Word.NUMBER));
        records.rewrite(record);
    }

    void delete() {
        requireRead();
        if (isIndexed()) {
            records.setKey(0, lastKey());
        }
        records.setNumber(table.get(Word.NUMBER));
        records.delete();
    }

    /** A sequential file that is open for updating has a record written over, once it has been read again. */
    private void replaceInSequence() {
        if (!records.isOpenFor(OpenMode.UPDATE)) {
            throw new FileException(
                    FileStatus.NOT_WRITABLE, "a sequential file is written at random only if it is open for updating");
        }
        byte[] record = area.take();
        int number = wanted();
        if (number != table.get(Word.NUMBER) || !table.recalls(FileTable.JUST_READ)) {
            passTo(number);
            sequentialRecord(number);
        }
        table.note(FileTable.JUST_READ, false);
        handled(number);
        records.rewrite(record);
    }

    private void requireRead() {
        if (!records.isOpenFor(OpenMode.UPDATE)) {
            throw new FileException(FileStatus.NOT_UPDATABLE, "the file is not declared and assigned for updating");
        }
        if (!table.recalls(FileTable.JUST_READ)) {
            throw new FileException(FileStatus.NOT_READ, "a record must be read before it is updated or deleted");
        }
        table.note(FileTable.JUST_READ, false);
    }

    /** False if a relative file already has a record with this number. */
    private boolean tryToAdd(byte[] record, int number) {
        try {
            records.setNumber(number);
            records.write(record);
            return true;
        } catch (FileException fault) {
            if (fault.status() != FileStatus.DUPLICATE_KEY || !isRelative()) {
                throw fault;
            }
            return false;
        }
    }

    /** A sequential file has no directory, so a record is found by reading on from a place that is known. */
    private void passTo(int number) {
        if (number < 1) {
            throw new FileException(FileStatus.NOT_FOUND, "the file has no record " + number);
        }
        OptionalInt near = records.approach(number - 1);
        if (near.isPresent()) {
            table.set(Word.NUMBER, near.getAsInt());
            table.note(FileTable.PASSED_END, false);
        } else if (number <= table.get(Word.NUMBER) || table.recalls(FileTable.PASSED_END) || !isReadable()) {
            reopen();
        }
        for (int passed = table.get(Word.NUMBER); passed < number - 1; passed++) {
            sequentialRecord(number);
            table.set(Word.NUMBER, passed + 1);
        }
    }

    private void reopen() {
        OpenMode mode = records.isOpenFor(OpenMode.UPDATE) ? OpenMode.UPDATE : OpenMode.INPUT;
        if (!isReadable()) {
            throw new FileException(FileStatus.NOT_READABLE, "the file is open for output");
        }
        records.close();
        records.open(mode);
        table.set(Word.NUMBER, 0);
        table.note(FileTable.PASSED_END, false);
    }

    /** The next record, on the way to that with a number, or with 0 a key. */
    private byte[] sequentialRecord(int sought) {
        try {
            return records.next();
        } catch (FileException fault) {
            if (fault.status() != FileStatus.AT_END) {
                throw fault;
            }
            table.note(FileTable.PASSED_END, true);
            throw new FileException(
                    FileStatus.NOT_FOUND, "the file has no record " + (sought > 0 ? sought : "with this key"));
        }
    }

    private void deliver(byte[] record, int number) {
        area.give(record);
        handled(number);
        table.note(FileTable.JUST_READ, true);
        if (isIndexed()) {
            table.program().caller().store(table.lastKey(), primeKey(record));
        }
    }

    private void handled(int number) {
        table.set(Word.NUMBER, number);
        if (table.get(Word.FOUND_ADDRESS) != 0) {
            table.program().caller().storeWord(table.get(Word.FOUND_ADDRESS), number);
        }
    }

    private int wanted() {
        return table.program().caller().fetchWord(table.required(Word.SEEK_ADDRESS, "SEEKADR OR SKAD"));
    }

    private byte[] keyArgument(int key) {
        if (table.get(Code.KEYS) == 0) {
            throw table.misuse("THE REQUEST NEEDS A KEY, AND THE FILE'S DECLARATION GIVES NONE");
        }
        return table.program()
                .caller()
                .fetch(table.required(Word.KEY_ARGUMENT, "KEYARG OR KARG"), table.keyLength(key));
    }

    private byte[] primeKey(byte[] record) {
        int offset = Math.min(record.length, table.keyOffset(0));
        return Arrays.copyOfRange(record, offset, offset + table.keyLength(0));
    }

    private byte[] lastKey() {
        return table.program().caller().fetch(table.lastKey(), table.keyLength(0));
    }

    private boolean isRelative() {
        return records.organization() == Organization.RELATIVE;
    }

    private boolean isReadable() {
        return records.isOpenFor(OpenMode.INPUT) || records.isOpenFor(OpenMode.UPDATE);
    }

    private boolean isIndexed() {
        return records.organization() == Organization.INDEXED;
    }
}
