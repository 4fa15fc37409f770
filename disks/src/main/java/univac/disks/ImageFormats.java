package univac.disks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import univac.disks.TapeItem.Block;
import univac.disks.TapeItem.Mark;

/** Tells the formats of images apart by their content. A file's name only settles what that leaves open. */
final class ImageFormats {
    private static final int ITEMS_TRIED = 16;
    private static final String EXPAND_PACK = "compressed CCKD packs are not supported; expand it with: ";

    /** What other files start with, and why each is refused. */
    private static final Map<String, String> REFUSED = Map.of(
            "CKD_C", EXPAND_PACK + "dasdcopy -o CKD IN OUT",
            "CKD_S", "this is the shadow file of a CCKD pack; merge and expand it with: dasdcopy -o CKD BASE sf=IN OUT",
            "CKD_P064", "CKD64 packs are not supported; convert it with: dasdcopy64 -o CKD IN OUT",
            "FBA_", "FBA discs are not supported",
            "\u001F\u008B\u0008", "this is compressed by gzip; expand it with: gunzip -k IN",
            "PK\u0003\u0004", "this is a zip archive; take the image out of it first");

    private ImageFormats() {}

    static Image recognise(ImageFile file) {
        byte[] start = new byte[8];
        start = Arrays.copyOf(start, file.read(0, start, 0, start.length));
        String magic = new String(start, ISO_8859_1);
        String suffix = Medium.suffixOf(file.path());
        if (magic.equals(CkdPack.MAGIC)) {
            return new CkdPack(file);
        }
        boolean labelled = SectorVtoc.canStartWith(start);
        boolean named = suffix.equals(Sectors.TYPE);
        if (file.size() == SectorPack.BYTES ? labelled || named : labelled && named && file.size() < SectorPack.BYTES) {
            return new SectorPack(file);
        }
        if (suffix.matches("841[68]")) {
            throw file.fault("images of the " + suffix + " disc are not supported");
        }
        if (CardFormat.ofName(file.path().toString()).isPresent()) {
            throw refusal(file, magic);
        }
        Optional<TapeFormat> format =
                start.length == 0 && (named || suffix.equals("ckd")) ? Optional.empty() : tapeFormat(file, start);
        return format.orElseThrow(() -> refusal(file, magic)).on(file);
    }

    private static MediaException refusal(ImageFile file, String magic) {
        return REFUSED.entrySet().stream()
                .filter(known -> magic.startsWith(known.getKey()))
                .map(known -> file.fault(known.getValue()))
                .findFirst()
                .orElseGet(() -> new UnknownImageException(file.path()
                        + ": offset 0: this is not an AWS or SIMH reel, a Hercules CKD pack or an 8410 disc"));
    }

    /** A reel can start alike in both formats, so each is tried for some way. */
    private static Optional<TapeFormat> tapeFormat(ImageFile file, byte[] start) {
        Optional<TapeFormat> named = TapeFormat.ofName(file.path());
        int aws = soundItems(TapeFormat.AWS.on(file));
        int simh = soundItems(TapeFormat.SIMH.on(file));
        if (aws > 0 && aws == simh) {
            return named.or(() -> Optional.of(TapeFormat.AWS));
        }
        if (simh > aws) {
            return Optional.of(TapeFormat.SIMH);
        }
        if (start.length >= AwsTape.HEADER && AwsTape.canStartWith(start)) {
            if (AwsTape.isCompressed(start[4])) {
                throw file.fault(AwsTape.COMPRESSED);
            }
            return Optional.of(TapeFormat.AWS);
        }
        // A reel that is cut in its first block has only a likely length, and its name, to show for it.
        boolean likely = start.length >= Integer.BYTES && (start[3] & 0x7F) == 0;
        return named.filter(format -> format == TapeFormat.SIMH && likely);
    }

    /** Tape marks count only before a block or the end, since any run of zeros reads as SIMH's. */
    private static int soundItems(TapeImage reel) {
        int sound = 0;
        try {
            for (int items = 1; items <= ITEMS_TRIED; items++) {
                TapeItem item = reel.read();
                if (item == Mark.END) {
                    return ITEMS_TRIED + 1;
                }
                sound = item instanceof Block ? items : sound;
            }
            return sound;
        } catch (MediaException damage) {
            return sound;
        }
    }
}
