package univac.os3.control;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import univac.jcl.CatalogueEntry;
import univac.jcl.DeviceKind;
import univac.jcl.DeviceSet.Volumes;
import univac.jcl.Generations;
import univac.jcl.Passwords;
import univac.jcl.plan.CatalogueStore;
import univac.os3.data.DataManagement;
import univac.os3.message.StatementMessage;
import univac.os3.program.Library.ModuleType;
import univac.os3.program.StepFailure;

/**
 * $Y$CAT: a library with a source module for each file, under its label, and a macro module for each file that has
 * generations, under their name.
 *
 * <p>{@code $Y$CAT} is a library of cards. A file's entry is a source module under its label. The first card is {@code
 * CAT1}, the kind of device and the file's place on its reel, and each further card is a serial. With passwords it
 * starts {@code CAT2}, and ends with {@code read/write/entry}. Generations are a macro module under their name. Its
 * first card is {@code GEN1}, the number to keep, and {@code SCR} or {@code KEEP}, and the labels follow, the newest
 * first.
 */
final class Catalogue implements CatalogueStore {
    private static final Pattern ENTRY = Pattern.compile("CAT[12] (DISC|TAPE) (\\d{1,4})(?: (\\S*)/(\\S*)/(\\S*))?");
    private static final Pattern GENERATIONS = Pattern.compile("GEN1 ([1-9]\\d?) (SCR|KEEP)");

    private final SystemFile file;

    Catalogue(DataManagement data, String systemSerial) {
        file = new SystemFile(data, systemSerial, "$Y$CAT");
    }

    @Override
    public Optional<CatalogueEntry> entry(String label) {
        return file.read(ModuleType.SOURCE, label).map(cards -> {
            Matcher heading = heading(ENTRY, label, cards);
            int sequence = Integer.parseInt(heading.group(2));
            return new CatalogueEntry(
                    DeviceKind.valueOf(heading.group(1)),
                    new Volumes.Named(cards.subList(1, cards.size()), true),
                    sequence == 0 ? OptionalInt.empty() : OptionalInt.of(sequence),
                    heading.group(3) == null
                            ? Passwords.NONE
                            : new Passwords(heading.group(3), heading.group(4), heading.group(5)));
        });
    }

    /** An entry without passwords keeps the first release's format. */
    @Override
    public void setEntry(String label, Optional<CatalogueEntry> entry) {
        entry.ifPresentOrElse(
                known -> {
                    Passwords passwords = known.passwords();
                    String place = known.kind() + " " + known.sequence().orElse(0);
                    String heading = passwords.equals(Passwords.NONE)
                            ? "CAT1 " + place
                            : "CAT2 " + place + " "
                                    + String.join("/", passwords.read(), passwords.write(), passwords.entry());
                    write(ModuleType.SOURCE, label, heading, ((Volumes.Named) known.volumes()).serials());
                },
                () -> file.delete(ModuleType.SOURCE, label));
    }

    @Override
    public Optional<Generations> generations(String name) {
        return file.read(ModuleType.MACRO, name).map(cards -> {
            Matcher heading = heading(GENERATIONS, name, cards);
            return new Generations(
                    name,
                    Integer.parseInt(heading.group(1)),
                    heading.group(2).equals("SCR"),
                    cards.subList(1, cards.size()));
        });
    }

    @Override
    public void setGenerations(String name, Optional<Generations> generations) {
        generations.ifPresentOrElse(
                known -> write(
                        ModuleType.MACRO,
                        name,
                        "GEN1 " + known.limit() + (known.scratching() ? " SCR" : " KEEP"),
                        known.labels()),
                () -> file.delete(ModuleType.MACRO, name));
    }

    /** An entry that cannot be read guards nothing, so that a whole set still reaches the file, and CAT can mend the entry. */
    @Override
    public Optional<CatalogueEntry> readableEntry(String label) {
        try {
            return entry(label);
        } catch (StepFailure spoilt) {
            return Optional.empty();
        }
    }

    private void write(ModuleType type, String name, String heading, List<String> lines) {
        file.write(type, name, Stream.concat(Stream.of(heading), lines.stream()).toList());
    }

    private static Matcher heading(Pattern form, String name, List<String> cards) {
        Matcher heading = form.matcher(cards.size() < 2 ? "" : cards.get(0));
        if (!heading.matches()) {
            throw new StepFailure(StatementMessage.CATALOGUE_SPOILT, name);
        }
        return heading;
    }
}
