package univac.os3.unit;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import univac.devices.CardReader;
import univac.disks.CardDeck;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.os3.data.AccessMethod;
import univac.os3.data.DataManagement;
import univac.os3.data.FileDescription;
import univac.os3.data.FileException;
import univac.os3.data.FileStatus;
import univac.os3.data.Opening;
import univac.os3.data.Unit;
import univac.os3.program.AssignedFile;

/**
 * A card file. A record takes as much of its card as it has room for, and blanks beyond.
 *
 * @param reader null for the embedded data, which an empty reader gives too
 * @param endsSet asked before each card of the embedded data
 */
record CardUnit(@Nullable CardReader reader, CardReader embedded, BooleanSupplier endsSet) implements Unit.UnitRecord {
    @Override
    public AssignedFile.Device kind() {
        return AssignedFile.Device.READER;
    }

    @Override
    public CardReader device() {
        return reader == null || reader.cardsLeft() == 0 ? embedded : reader;
    }

    /** Readers, punches and printers have only sequential files, which go one way. */
    static void require(Opening opening, boolean input, String device) {
        if (opening.file().organization() != Organization.SEQUENTIAL) {
            throw new FileException(
                    FileStatus.NOT_ALLOWED, "a relative or indexed file must be on disc, not on " + device);
        }
        if (input ? opening.mode().writes() : opening.mode().reads()) {
            throw opening.refusal("a file on " + device);
        }
        if (opening.reversed()) {
            throw new FileException(FileStatus.NOT_ALLOWED, "a file on " + device + " cannot be read REVERSED");
        }
    }

    @Override
    public AccessMethod open(Opening opening) {
        require(opening, true, "the card reader");
        CardReader source = device();
        FileDescription file = opening.file();
        if (file.optional() && source.cardsLeft() == 0) {
            throw new FileException(FileStatus.ABSENT, "there are no cards");
        }
        int least = file.format() == RecordFormat.FIXED ? file.greatestLength() : file.leastLength();
        int length = Math.max(least, Math.min(CardDeck.COLUMNS, file.greatestLength()));
        return new AccessMethod() {
            @Override
            public @Nullable Result next() {
                if (source.equals(embedded) && endsSet.getAsBoolean()) {
                    return null;
                }
                return DataManagement.readCard(source)
                        .filter(card -> source.equals(embedded) || !DataManagement.isDelimiter(card))
                        .map(card -> Result.of(AccessMethod.resized(card, length)))
                        .orElse(null);
            }
        };
    }
}
