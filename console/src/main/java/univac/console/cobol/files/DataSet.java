package univac.console.cobol.files;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import univac.cobol.FileUse;
import univac.cobol.FileUse.Trait;
import univac.cobol.data.Assignment;

/** One file of the job, which several SELECT entries may name. Its location and then its LFD name are settled in turn. */
public final class DataSet {
    private final List<FileUse> uses = new ArrayList<>();
    private final String assigned;
    private final Optional<String> literal;
    private Location location = Location.Unit.NOWHERE;
    private String lfd = "";
    private String label = "";

    /**
     * Starts with one SELECT.
     *
     * @param assigned the name that the program gives the supervisor
     * @param literal the same as the program spells it, if it is a literal
     */
    DataSet(FileUse use, String assigned, Optional<String> literal) {
        uses.add(use);
        this.assigned = assigned;
        this.literal = literal;
    }

    /** The name in its first SELECT. */
    public String name() {
        return first().name();
    }

    public Location location() {
        return location;
    }

    public String lfd() {
        return lfd;
    }

    /** Its name on SYSRES or on a mounted pack. */
    public String label() {
        return label.isEmpty() ? StringUtils.defaultIfEmpty(LfdNames.shortened(assigned), lfd) : label;
    }

    public boolean isKeyed() {
        return uses.stream().anyMatch(FileUse::isKeyed);
    }

    /** The length of its longest record. */
    public int width() {
        return uses.stream()
                .mapToInt(use -> use.description().greatestLength())
                .max()
                .orElseThrow();
    }

    List<FileUse> uses() {
        return uses;
    }

    FileUse first() {
        return uses.get(0);
    }

    /** The SELECT whose description the file must have before the job. */
    FileUse reader() {
        return uses.stream()
                .filter(use -> use.is(Trait.READ) || use.is(Trait.EXTENDED))
                .findFirst()
                .orElse(first());
    }

    /** The SELECT whose description it has after the job. */
    FileUse writer() {
        return uses.stream().filter(FileUse::isWritten).findFirst().orElse(first());
    }

    String assigned() {
        return assigned;
    }

    Optional<String> literal() {
        return literal;
    }

    Assignment.Device device() {
        return first().device();
    }

    boolean is(Trait trait) {
        return uses.stream().anyMatch(use -> use.is(trait));
    }

    boolean isWritten() {
        return uses.stream().anyMatch(FileUse::isWritten);
    }

    /** Whether what it held before the job can matter. */
    boolean usesOldRecords() {
        return is(Trait.READ) || is(Trait.EXTENDED);
    }

    /** Whether the program expects records that it has not written itself. */
    boolean needsData() {
        return usesOldRecords() && !is(Trait.CREATED) && !reader().description().optional();
    }

    void absorb(DataSet other) {
        uses.addAll(other.uses);
    }

    void locate(Location place) {
        location = place;
    }

    void name(String lfdName) {
        lfd = lfdName;
    }

    void label(String onSystemPack) {
        label = onSystemPack;
    }
}
