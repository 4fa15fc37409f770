package univac.os3.iocs;

import java.util.Arrays;
import java.util.stream.IntStream;
import univac.os3.data.FileException;
import univac.os3.data.FileStatus;
import univac.os3.program.Caller;

/** GET and PUT on a DTFPF file. Its partitions share one relative file, in ranges of record numbers. */
record Partition(FileTable table, Records records, int address) {
    // The PCA, which starts with the number of the current block.
    private static final int BLOCK_SIZE = 4;
    private static final int AREA = 8;
    private static final int END_EXIT = 12;
    private static final int SEQUENTIAL = 16;

    private static final int MOST_PARTITIONS = 7;
    private static final int NUMBER_BITS = 24;

    void get() {
        choose();
        try {
            table.program().caller().store(word(AREA), Arrays.copyOf(records.read(), blockSize()));
        } catch (FileException fault) {
            if (fault.status() != FileStatus.NOT_FOUND) {
                throw fault;
            }
            throw new FileException(
                    word(END_EXIT) == 0 ? FileStatus.NOT_FOUND : FileStatus.AT_END,
                    "block " + word(0) + " of the partition has not been written");
        }
    }

    void put() {
        choose();
        byte[] block = table.program().caller().fetch(word(AREA), blockSize());
        try {
            records.write(block);
        } catch (FileException fault) {
            if (fault.status() != FileStatus.DUPLICATE_KEY) {
                throw fault;
            }
            records.rewrite(block);
        }
    }

    private void choose() {
        Caller caller = table.program().caller();
        int partition = IntStream.range(0, MOST_PARTITIONS)
                .filter(number ->
                        address != 0 && caller.fetchWord(table.partitions() + number * Integer.BYTES) == address)
                .findFirst()
                .orElseThrow(() -> table.misuse("GET AND PUT MUST NAME ONE OF ITS PCAS"));
        int block = word(0) + (word(SEQUENTIAL) == 0 ? 0 : 1);
        if (block < 1 || block >= 1 << NUMBER_BITS) {
            throw new FileException(FileStatus.KEYED_BOUNDARY, "a partition has no block " + block);
        }
        caller.storeWord(address, block);
        records.setNumber((partition << NUMBER_BITS) + block);
        table.set(FileTable.Word.END_EXIT, word(END_EXIT));
    }

    private int blockSize() {
        int size = word(BLOCK_SIZE);
        if (size < 1 || size > table.greatestLength()) {
            throw table.misuse("A PCA'S BLKSIZE IS FROM 1 TO " + table.greatestLength());
        }
        return size;
    }

    private int word(int offset) {
        return table.program().caller().fetchWord(address + offset);
    }
}
