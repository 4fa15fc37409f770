package univac.disks;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.lang3.StringUtils;
import univac.disks.TapeItem.Block;
import univac.disks.TapeItem.Mark;
import univac.disks.compress.Archive;
import univac.disks.compress.CompressedPack;

/** Tells the formats of images apart by their content. A file's name only settles what that leaves open. */
final class ImageFormats {
    private static final int ITEMS_TRIED = 16;
    private static final int WHOLE = ITEMS_TRIED + 1;
    private static final int MAGIC = 8;

    /** A pack of Hercules 4 that is laid out as the older kind is. */
    private static final String CKD64 = "CKD_P064";

    private ImageFormats() {}

    /** Whether a name ends as those of images and punched decks do. */
    static boolean isUsualName(String name) {
        String suffix = StringUtils.substringAfterLast(name, '.').toLowerCase(Locale.ROOT);
        return Medium.SUFFIXES.contains(suffix) || CardFormat.ofName(name).isPresent();
    }

    static Image recognise(ImageFile file) {
        Archive.startingWith(startOf(file, Archive.SIGNATURE))
                .ifPresent(archive -> file.perform(() -> {
                    Archive.Member member = archive.expand(file.stored(), nameOf(file), ImageFormats::isUsualName);
                    file.expanded(member.content(), member.name());
                }));
        byte[] start = startOf(file, MAGIC);
        String magic = new String(start, ISO_8859_1);
        String suffix = Medium.suffixOf(file.name());
        if (magic.startsWith(CompressedPack.SIGNATURE)) {
            CkdPack.typeOf(file);
            String plainName = nameOf(file).replaceFirst("(\\.[^.]*)?$", ".ckd");
            file.perform(() -> file.expanded(new CompressedPack(file.stored()), plainName));
            return new CkdPack(file);
        }
        if (magic.equals(CkdPack.MAGIC) || magic.equals(CKD64)) {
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
        if (CardFormat.ofName(nameOf(file)).isPresent()) {
            throw unknown(file);
        }
        Optional<TapeFormat> format = start.length == 0 && (named || suffix.endsWith("ckd"))
                ? Optional.empty()
                : tapeFormat(file, start, TapeFormat.ofSuffix(suffix));
        FramedTape reel = format.orElseThrow(() -> refusal(file)).on(file);
        if (reel instanceof AwsTape aws && aws.isCompressed()) {
            file.protectAsCompressed();
        }
        return reel;
    }

    private static String nameOf(ImageFile file) {
        return String.valueOf(file.name().getFileName());
    }

    private static MediaException refusal(ImageFile file) {
        if (Archive.startingWith(startOf(file, Archive.SIGNATURE)).isPresent()) {
            return file.fault("this archive holds another; take that out first");
        }
        return ForeignFormats.refusal(startOf(file, ForeignFormats.SAMPLE), file.size())
                .map(file::fault)
                .orElseGet(() -> unknown(file));
    }

    private static MediaException unknown(ImageFile file) {
        return new UnknownImageException(
                file.path() + ": offset 0: this is not an AWS or SIMH reel, a Hercules CKD pack or an 8410 disc");
    }

    /** A reel can start alike in several formats, so each is tried for some way. HET counts as AWS here. */
    private static Optional<TapeFormat> tapeFormat(ImageFile file, byte[] start, Optional<TapeFormat> name) {
        Optional<TapeFormat> named = name.map(format -> format == TapeFormat.HET ? TapeFormat.AWS : format);
        int aws = soundItems(TapeFormat.AWS.on(file));
        int simh = soundItems(TapeFormat.SIMH.on(file));
        boolean namedTpc = named.equals(Optional.of(TapeFormat.TPC));
        if ((namedTpc || Math.max(aws, simh) < ITEMS_TRIED) && isTpc(file, namedTpc, Math.max(aws, simh))) {
            return Optional.of(TapeFormat.TPC);
        }
        if (aws > 0 && aws == simh) {
            return named.or(() -> Optional.of(TapeFormat.AWS));
        }
        if (simh > aws) {
            return Optional.of(TapeFormat.SIMH);
        }
        // Records with length fields can start as AWS does, but seldom with its second flag byte too.
        if (start.length >= AwsTape.HEADER
                && AwsTape.canStartWith(start)
                && (aws > 1 || named.isPresent() || (start[5] & 0x7F) == 0)) {
            return Optional.of(TapeFormat.AWS);
        }
        // A reel that is damaged in its first block has only its name, and a likely length or later blocks, to show.
        boolean likely = start.length >= Integer.BYTES && (start[3] & 0x7F) == 0;
        return named.filter(format -> (format == TapeFormat.SIMH && likely) || hasLaterBlock(format.on(file)));
    }

    /** Nothing in TPC is written twice, so almost any file starts like it. It must add up to its end, or have VOL1. */
    private static boolean isTpc(ImageFile file, boolean named, int othersSound) {
        if (new TpcTape(file).isWhole(named)) {
            return named || !CardFormat.couldBeH16(startOf(file, ForeignFormats.SAMPLE));
        }
        try {
            return othersSound == 0
                    && new TpcTape(file).read() instanceof Block first
                    && (VolumeLabel.serial(first.data()).isPresent()
                            || (named && refusal(file) instanceof UnknownImageException));
        } catch (MediaException cutShort) {
            return false;
        }
    }

    private static boolean hasLaterBlock(TapeImage reel) {
        return reel.format() != TapeFormat.TPC && reel.read(damage -> {}) instanceof Block;
    }

    /** Tape marks count only before a block or the end, since any run of zeros reads as SIMH's. */
    private static int soundItems(TapeImage reel) {
        int sound = 0;
        try {
            for (int items = 1; items <= ITEMS_TRIED; items++) {
                TapeItem item = reel.read();
                if (item == Mark.END) {
                    return WHOLE;
                }
                sound = item instanceof Block ? items : sound;
            }
            return sound;
        } catch (MediaException damage) {
            return sound;
        }
    }

    private static byte[] startOf(ImageFile file, int length) {
        byte[] start = new byte[length];
        return Arrays.copyOf(start, file.read(0, start, 0, length));
    }
}
