package univac.console.cobol.files;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import univac.cobol.FileUse.Trait;
import univac.console.process.CommandFailure;
import univac.os3.abi.FileControlBlock;
import univac.os3.data.OpenFiles;

/** Gives each data set an LFD name of its own. The supervisor knows a file by only the start of its name. */
public final class LfdNames {
    private static final int LENGTH = 8;

    private final Set<String> taken = new HashSet<>();

    /** @param reserved the names whose print is not the program's own */
    LfdNames(List<DataSet> sets, Set<String> reserved) {
        taken.addAll(reserved);
        for (DataSet set : sets) {
            String natural = shortened(set.assigned());
            boolean shared = sets.stream()
                            .filter(other -> shortened(other.assigned()).equals(natural))
                            .count()
                    > 1;
            if (!natural.isEmpty() && !shared && taken.add(natural)) {
                set.name(natural);
            }
        }
        sets.stream().filter(set -> set.lfd().isEmpty()).forEach(this::number);
        taken.removeAll(reserved);
        sets.forEach(set -> taken.add(set.lfd()));
        taken.add("PRNTR");
        for (DataSet set : sets) {
            if (set.is(Trait.NAMED_BY_ITEM) && set.literal().isPresent() && !finds(set.assigned(), set)) {
                throw new CommandFailure(
                        "%s is opened as \"%s\", which the supervisor cannot tell from another file; make the names differ in their first 7 letters and digits"
                                .formatted(set.name(), set.literal().get()));
            }
        }
    }

    /** The part of a name that job control can hold. */
    public static String shortened(String name) {
        return StringUtils.left(plain(name), LENGTH);
    }

    /** Whether a program that gives the supervisor this name is given this data set. */
    boolean finds(String name, DataSet set) {
        Optional<String> found = OpenFiles.lfdsFor(StringUtils.left(name, FileControlBlock.NAME_LENGTH))
                .filter(taken::contains)
                .findFirst();
        return found.equals(Optional.of(set.lfd()));
    }

    private static String plain(String name) {
        return name.toUpperCase(Locale.ROOT).replaceAll("[^A-Z0-9$#@_]", "");
    }

    private void number(DataSet set) {
        String stem = StringUtils.defaultIfEmpty(plain(set.assigned()), "FILE");
        String lfd = "";
        for (int number = 1; lfd.isEmpty() || !taken.add(lfd); number++) {
            lfd = StringUtils.left(stem, LENGTH - String.valueOf(number).length()) + number;
        }
        set.name(lfd);
    }
}
