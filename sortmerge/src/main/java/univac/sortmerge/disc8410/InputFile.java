package univac.sortmerge.disc8410;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.lang3.math.NumberUtils;
import org.jspecify.annotations.Nullable;
import univac.codes.Ebcdic;
import univac.disks.MediaException;
import univac.disks.Organization;
import univac.disks.SectorLabel;
import univac.disks.SectorVtoc;
import univac.disks.Sectors;
import univac.os3.program.SectorDisc;
import univac.sortmerge.engine.Records;
import univac.sortmerge.step.Faults;
import univac.sortmerge.step.RecordType;

/** The records of an IN card's file, from volume to volume. All its labels are checked before any is read. */
final class InputFile extends Records {
    private record Volume(int unit, SectorDisc disc, SectorLabel label) {}

    private final Statements cards;
    private final Statements.In input;
    private final Units units;
    private final @Nullable OwnRoutines own;
    private final List<Volume> volumes = new ArrayList<>();
    private byte @Nullable [] sector;
    private int volume;
    private int record = -1;

    InputFile(Statements cards, Statements.In input, Units units, @Nullable OwnRoutines own) {
        this.cards = cards;
        this.input = input;
        this.units = units;
        this.own = own;
        Statements.Label wanted = cards.labelOf(input).orElseThrow();
        for (int index = 0; index < input.volumes(); index++) {
            int unit = input.units().get(index % 2);
            SectorDisc disc = units.mountNext(unit, halt("7", "32"));
            SectorLabel label = label(unit, disc);
            compare(unit, label.identity(), wanted.identity(index));
            SectorLabel.Identity found = label.identity();
            wanted = new Statements.Label(
                    wanted.place(), wanted.name(), found.created(), found.generation(), wanted.volume(), "");
            volumes.add(new Volume(unit, disc, label));
        }
        Volume last = volumes.get(volumes.size() - 1);
        if (last.label().sequel() == SectorLabel.Sequel.ANOTHER_DISC) {
            units.ask(
                    Units.code(halt("5", "3C"), last.unit()),
                    input.name() + " GOES ON AFTER " + last.disc().serial()
                            + ", THE LAST VOLUME THAT IN COUNTS. THE REST IS TO BE LEFT OUT.",
                    "IGNORE");
        }
    }

    /** The records that its labels count. */
    long records() {
        return volumes.stream().mapToLong(each -> each.label().records()).sum();
    }

    /** The unit that is being read. */
    int unit() {
        return volumes.get(volume).unit();
    }

    /** The present record's address: unit, track and sector, and its place in the sector from 01. */
    byte[] address() {
        int address = volumes.get(volume).label().address(record / input.perBlock());
        return Ebcdic.encode(String.format(Locale.ROOT, "%d%04d%02d", unit(), address, record % input.perBlock() + 1));
    }

    /** The record at the address with which a tag starts. */
    byte[] fetch(byte[] tag) {
        int address = NumberUtils.toInt(Ebcdic.decode(tag, 0, Rules.ADDRESS));
        int place = address % 100 - 1;
        // After RSTRT the tags come from a work disc, to which anything may have been done.
        Volume holder = volumes.stream()
                .filter(each -> each.unit() == address / 1_000_000 && place >= 0 && place < input.perBlock())
                .findFirst()
                .orElseThrow(() ->
                        Faults.failure("A TAG ON THE WORK DISC IS NOT THE ADDRESS OF A RECORD OF " + input.name()));
        return Units.record(mended(holder.disc().read(address / 100 % 10_000)), place, input.type(), input.size());
    }

    @Override
    public boolean next() {
        do {
            record++;
            while (record == volumes.get(volume).label().records()) {
                if (volume + 1 == volumes.size()) {
                    return false;
                }
                volume++;
                record = 0;
                boolean alternate = !input.units().get(0).equals(input.units().get(1));
                units.inform(
                        Units.code(halt("5", alternate ? "3B" : "3C"), unit()),
                        "THE NEXT VOLUME OF " + input.name() + " IS READ");
            }
            if (record % input.perBlock() == 0) {
                sector = read(volumes.get(volume));
            }
        } while (sector == null);
        byte[] found = Units.record(sector, record % input.perBlock(), input.type(), input.size());
        return point(found, 0, found.length);
    }

    /** Gives null for a sector that is to be skipped. A wrong length field counts as a read error. */
    private byte @Nullable [] read(Volume from) {
        int address = from.label().address(record / input.perBlock());
        byte[] data = new byte[Sectors.SIZE];
        String cause = "HAS A WRONG LENGTH FIELD";
        try {
            data = from.disc().read(address);
            if (hasSoundLength(data)) {
                return data;
            }
        } catch (MediaException fault) {
            cause = "CANNOT BE READ: " + fault.getMessage();
        }
        String reason = String.format(
                Locale.ROOT, "SECTOR %04d OF %s %s", address, from.disc().serial(), cause);
        byte[] taken = switch (input.onError()) {
            case "C" -> throw Units.failure(halt("303", "3A02"), reason);
            case "D" -> {
                units.ask(halt("301", "3A03"), reason + ", AND IS TO BE TAKEN AS IT IS.", "IGNORE");
                yield data;
            }
            case "S" -> {
                units.ask(halt("302", "3A05"), reason + ", AND IS TO BE SKIPPED.", "IGNORE");
                yield null;
            }
            default -> Objects.requireNonNull(own).readError(data);
        };
        return taken == null ? null : mended(taken);
    }

    /** A variable record that is taken in spite of a wrong length field gets the greatest length. */
    private byte[] mended(byte[] sector) {
        if (!hasSoundLength(sector)) {
            sector[0] = 0;
            sector[1] = (byte) input.size();
        }
        return sector;
    }

    private boolean hasSoundLength(byte[] sector) {
        int length = input.type() == RecordType.F ? input.size() : input.type().length(sector, 0);
        return length >= input.least() && length <= input.size();
    }

    private SectorLabel label(int unit, SectorDisc disc) {
        Optional<SectorLabel> found = new SectorVtoc(disc).find(input.name());
        while (found.isEmpty()) {
            units.ask(Units.code(halt("7", "32"), unit), disc.serial() + " HAS NO FILE " + input.name() + ".", "RETRY");
            found = new SectorVtoc(disc).find(input.name());
        }
        SectorLabel.Shape shape = found.get().shape();
        if (shape.organization() == Organization.INDEXED) {
            throw Units.failure(halt("305", Units.code("36", unit)), input.name() + " IS AN INDEXED FILE");
        }
        if (shape.perSector() != input.perBlock()
                || (input.type() == RecordType.F && shape.recordSize() != input.size())) {
            throw Units.failure(
                    Units.code(halt("7", "32"), unit),
                    String.format(
                            Locale.ROOT,
                            "%s HAS %d RECORDS OF %d BYTES IN A SECTOR, AND THE IN CARD DOES NOT AGREE",
                            input.name(),
                            shape.perSector(),
                            shape.recordSize()));
        }
        if (shape.organization() != Organization.SEQUENTIAL) {
            units.ask(halt("306", Units.code("37", unit)), input.name() + " IS A DIRECT FILE.", "IGNORE");
        }
        return found.get();
    }

    private void compare(int unit, SectorLabel.Identity found, SectorLabel.Identity wanted) {
        compare(Units.code(halt("4", "33"), unit), "CREATION DATE", found.created(), wanted.created());
        compare(Units.code(halt("4", "34"), unit), "GENERATION", found.generation(), wanted.generation());
        compare(Units.code(halt("6", "35"), unit), "VOLUME NUMBER", found.volume(), wanted.volume());
    }

    private void compare(String code, String what, String found, String wanted) {
        boolean again = !found.equals(wanted);
        while (again) {
            String reason = "THE " + what + " OF " + input.name() + " IS " + found + ", NOT " + wanted + ".";
            again = units.ask(code, reason, "RETRY", "IGNORE").equals("RETRY");
        }
    }

    /** A halt of a sort, after the digit of its kind, or the halt of a merge. */
    private String halt(String ofSort, String ofMerge) {
        return cards.isMerge() ? ofMerge : cards.phase() + ofSort;
    }
}
