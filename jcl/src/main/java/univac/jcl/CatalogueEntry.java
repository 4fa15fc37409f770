package univac.jcl;

import java.util.OptionalInt;

/**
 * Where a catalogued file lies.
 *
 * @param sequence a tape file's place on its reel
 */
public record CatalogueEntry(DeviceKind kind, DeviceSet.Volumes volumes, OptionalInt sequence) {}
