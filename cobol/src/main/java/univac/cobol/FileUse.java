package univac.cobol;

import java.util.List;
import java.util.Set;
import org.apiguardian.api.API;
import univac.cobol.data.Assignment;
import univac.disks.Organization;
import univac.os3.data.FileDescription;

/**
 * A file that is not a sort file, and what its program does with it.
 *
 * @param name the one in its SELECT and FD
 * @param assigned the name that its ASSIGN clause gives the supervisor
 * @param operands the words and literals of that clause
 * @param literals its name as a literal spells it. If a data item names it, these are the item's values, provided that
 *     they are all literals.
 * @param firstOpened the place among its program's files in which an OPEN or a SORT first names it
 */
@API(status = API.Status.INTERNAL)
public record FileUse(
        String name,
        String assigned,
        List<String> operands,
        List<String> literals,
        Assignment.Device device,
        FileDescription description,
        Set<Trait> traits,
        int firstOpened,
        List<SignedNumber> signedNumbers) {
    /**
     * A DISPLAY number in the records, whose sign is punched over a digit.
     *
     * @param sign the offset of that digit in the record
     * @param certain whether no description of the records has other data there
     */
    public record SignedNumber(String name, int offset, int length, int sign, boolean certain) {}
    /** What may be true of a file. */
    public enum Trait {
        /** Opened for INPUT or I-O, or sorted from. */
        READ,
        /** Opened for OUTPUT, or sorted to. */
        CREATED,
        /** The first statement that opens it does so for OUTPUT. */
        CREATED_FIRST,
        /** Opened for I-O. */
        UPDATED,
        EXTENDED,
        /** More than one statement opens it to be read. */
        REREAD,
        /** Written with paper motion, or by the Report Writer. */
        PRINTED,
        LINE_SEQUENTIAL,
        /** A data item holds its name at each OPEN. */
        NAMED_BY_ITEM,
        /** A data item holds each record's length. */
        MEASURED,
        /** A record has a binary, packed or floating item. */
        COMPUTATIONAL,
        HAS_STATUS
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    public boolean isWritten() {
        return is(Trait.CREATED) || is(Trait.UPDATED) || is(Trait.EXTENDED);
    }

    public boolean isKeyed() {
        return description.organization() != Organization.SEQUENTIAL;
    }
}
