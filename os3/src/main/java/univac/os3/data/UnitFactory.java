package univac.os3.data;

import java.time.LocalDate;
import java.util.function.BooleanSupplier;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import univac.devices.CardReader;
import univac.disks.FileLabel.Contents;
import univac.disks.MediaException;
import univac.os3.volume.DiscFile;

/**
 * Makes the unit for each kind of assignment. The units lie in a package above this one, so {@link DataManagement} is
 * given a factory, or finds one as a service.
 */
@API(status = API.Status.INTERNAL)
public interface UnitFactory {
    /** For any assignment but a reader's. Checks the volumes, and allocates a new disc file. */
    Unit assign(Drives drives, String lfd, Assignment assignment, LocalDate today);

    /**
     * A card file.
     *
     * @param reader null for the embedded data
     * @param endsSet asked before each card of the embedded data
     */
    Unit cards(@Nullable CardReader reader, CardReader embedded, BooleanSupplier endsSet);

    /** A file on any kind of disc, with nothing allocated. */
    Unit disc(Drives drives, Assignment.Disc file);

    /** A file on a pack, which is allocated if need be. */
    Unit.OnPack allocated(Drives drives, Assignment.Disc file, LocalDate today);

    /** Reads every page of a library or a keyed file. Throws {@link MediaException} at damage. */
    void verifyPages(DiscFile file, Contents contents);
}
