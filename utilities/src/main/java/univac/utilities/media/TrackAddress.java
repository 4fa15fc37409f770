package univac.utilities.media;

import univac.disks.DiscType;
import univac.disks.Extent;
import univac.disks.Tracks;
import univac.utilities.step.WrongCard;

/** A track as the programs name it: its cylinder and its head, in hexadecimal. */
public final class TrackAddress {
    private TrackAddress() {}

    /** The track, counted from the start of the pack. Throws {@link WrongCard} if the pack has none such. */
    public static int parse(String digits, Tracks pack) {
        int address = Integer.parseInt(digits, 16);
        int cylinder = address >> Byte.SIZE;
        int head = address & 0xFF;
        int heads = pack.type().heads();
        WrongCard.unless(
                cylinder < pack.cylinders() && head < heads,
                "%s IS NOT ON THE PACK, WHOSE LAST CYLINDER IS %X AND LAST HEAD %X"
                        .formatted(digits, pack.cylinders() - 1, heads - 1));
        return cylinder * heads + head;
    }

    /** As the 9400's messages have it. */
    public static String title(DiscType type, int track) {
        return "CC=%02X HH=%02X".formatted(track / type.heads(), track % type.heads());
    }

    /** The first and last tracks, each in five digits. */
    public static String range(DiscType type, Extent extent) {
        int last = extent.end() - 1;
        int heads = type.heads();
        return "%03X%02X-%03X%02X"
                .formatted(extent.first() / heads, extent.first() % heads, last / heads, last % heads);
    }
}
