package univac.sortmerge.independent;

import java.util.List;
import univac.disks.RecordLayout;
import univac.sortmerge.step.Statement;

/**
 * What INPFIL and OUTFIL have in common.
 *
 * @param exit whether own code takes the place of the files
 * @param blockSizes by file or by partition, with 0 for one that is left out
 * @param prefix the bytes before each block's first record
 * @param rewindIsStated whether OPEN=RWD is on the card, where it counts for more than an MTC statement
 */
record FileOptions(
        Statement statement,
        boolean exit,
        List<Integer> blockSizes,
        int prefix,
        boolean rewindsFirst,
        boolean rewindIsStated,
        boolean rewindsAfter) {
    private static final int LONGEST_PREFIX = 99;

    static FileOptions read(Statement statement, int most, int skipped) {
        boolean exit = statement.flag("EXIT");
        statement.place("EXIT").require(!exit || statement.size() == 1, "EXIT MUST BE THE ONLY OPERAND");
        // An image has no rotation, so the interlace of its blocks makes no difference.
        statement.numbers("INTERLACE", most, 1, 255);
        String open = statement.choice("OPEN", "", "RWD", "NORWD");
        return new FileOptions(
                statement,
                exit,
                statement.numbers("BLKSIZE", most, 1, RecordLayout.LONGEST_BLOCK),
                skipped + statement.number("BUFOFF", 0, 0, LONGEST_PREFIX),
                !open.equals("NORWD"),
                open.equals("RWD"),
                !statement.choice("CLOSE", "RWD", "RWD", "NORWD", "RWI", "UNLD").equals("NORWD"));
    }

    /** That of a file or partition, counted from 0, or 0 if none is given. One size serves for all. */
    int blockSize(int index) {
        return blockSizes.size() == 1 ? blockSizes.get(0) : at(blockSizes, index);
    }

    /** A number of a list, or 0 beyond its end. */
    static int at(List<Integer> numbers, int index) {
        return index < numbers.size() ? numbers.get(index) : 0;
    }
}
