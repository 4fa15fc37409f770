package univac.jcl;

import java.util.OptionalInt;
import org.apiguardian.api.API;

/**
 * Where a catalogued file lies.
 *
 * @param sequence a tape file's place on its reel
 */
public record CatalogueEntry(DeviceKind kind, DeviceSet.Volumes volumes, OptionalInt sequence, Passwords passwords) {
    public CatalogueEntry(DeviceKind kind, DeviceSet.Volumes volumes, OptionalInt sequence) {
        this(kind, volumes, sequence, Passwords.NONE);
    }

    @API(status = API.Status.INTERNAL)
    public CatalogueEntry guardedBy(Passwords guards) {
        return new CatalogueEntry(kind, volumes, sequence, guards);
    }

    public static CatalogueEntry of(DeviceSet set) {
        return new CatalogueEntry(set.kind(), set.volumes(), set.label().sequence());
    }
}
