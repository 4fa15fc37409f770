package univac.os3.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import univac.jcl.CatalogueEntry;
import univac.jcl.DeviceKind;
import univac.jcl.DeviceSet.Volumes;
import univac.os3.data.DataManagement;
import univac.os3.message.StatementMessage;
import univac.os3.program.Library.ModuleType;
import univac.os3.program.StepFailure;

/**
 * $Y$CAT: a library with a source module for each file, under its label. The first card has the format's version, the
 * kind of device and the file's place on its reel. Each further card has a serial.
 */
final class Catalogue {
    private static final Pattern HEADING = Pattern.compile("CAT1 (DISC|TAPE) (\\d{1,4})");

    private final SystemFile file;

    Catalogue(DataManagement data, String systemSerial) {
        file = new SystemFile(data, systemSerial, "$Y$CAT");
    }

    Optional<CatalogueEntry> find(String label) {
        return file.read(ModuleType.SOURCE, label).map(cards -> {
            Matcher heading = HEADING.matcher(cards.size() < 2 ? "" : cards.get(0));
            if (!heading.matches()) {
                throw new StepFailure(StatementMessage.CATALOGUE_SPOILT, label);
            }
            int sequence = Integer.parseInt(heading.group(2));
            return new CatalogueEntry(
                    DeviceKind.valueOf(heading.group(1)),
                    new Volumes.Named(cards.subList(1, cards.size()), true),
                    sequence == 0 ? OptionalInt.empty() : OptionalInt.of(sequence));
        });
    }

    /** The sequence is 0 when the file is found by its label. */
    void enter(String label, DeviceKind kind, List<String> serials, int sequence) {
        List<String> cards = new ArrayList<>(List.of("CAT1 " + kind + " " + sequence));
        cards.addAll(serials);
        file.write(ModuleType.SOURCE, label, cards);
    }

    boolean remove(String label) {
        return file.delete(ModuleType.SOURCE, label);
    }
}
