package univac.os3.iocs;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import univac.disks.Organization;
import univac.disks.SectorLabel;
import univac.os3.data.DataManagement;
import univac.os3.iocs.SectorTable.Field;
import univac.os3.message.FileMessage;
import univac.os3.program.Caller;
import univac.os3.program.StepFailure;

/** A file of the 8410's DTFDA: one record to a sector, numbered from 1 through all of its extents and volumes. */
final class DirectSectors implements SectorAccess {
    private static final int DIGITS = 6;
    private static final int EXTENT_TABLE = 24;

    private final SectorTable table;
    private final Halts halts;
    private final List<SectorVolume> volumes = new ArrayList<>();

    DirectSectors(SectorTable table, DataManagement data) {
        this.table = table;
        halts = new Halts(table);
        ByteBuffer extents = ByteBuffer.allocate(EXTENT_TABLE);
        for (int unit : table.units()) {
            SectorVolume volume = checked(unit, data);
            volumes.add(volume);
            for (SectorLabel.Run run : volume.label().extents()) {
                if (extents.hasRemaining()) {
                    extents.putShort((short) run.first()).putShort((short) run.last());
                }
            }
        }
        table.program().caller().store(table.required(Field.TABL), extents.array());
    }

    /** Space that is only reserved becomes the file that the program describes. */
    private SectorVolume checked(int unit, DataManagement data) {
        while (true) {
            SectorVolume volume = SectorVolume.find(table, unit, data).orElse(null);
            if (volume == null) {
                halts.ignores(unit, 0x4, "THE VTOC HAS NO FILE " + table.fileId(), "RETRY");
                continue;
            }
            SectorLabel label = volume.label();
            SectorLabel.Identity wanted = table.identity(volumes.size() + 1);
            if (label.shape().isReserved() && volume.isWritable()) {
                volume.relabel(label.afresh(wanted, SectorLabel.Shape.of(Organization.RELATIVE, table.recordSize(), 1))
                        .holding(label.sectors()));
            }
            Optional<String> difference = volume.label().shape().organization() == Organization.INDEXED
                    ? Optional.of("IT IS AN INDEXED FILE")
                    : volume.difference(wanted, false);
            if (difference.isEmpty()) {
                return volume;
            }
            halts.ignores(unit, 0x8, difference.get(), "RETRY");
        }
    }

    /** The record's number follows the macro, and the program goes on after it. */
    @Override
    public void serve(Verb verb, int work) {
        if (verb != Verb.GET && verb != Verb.PUT) {
            throw new StepFailure(FileMessage.WRONG_DIRECT_MACRO, table.name(), verb.title());
        }
        Requester program = table.program();
        String digits = program.text(program.next(), DIGITS);
        program.goOnAt(program.next() + DIGITS);
        if (!digits.matches("[0-9]+")) {
            throw halts.cancel(0xF, verb + " MUST BE FOLLOWED BY A RECORD NUMBER OF SIX DIGITS");
        }
        int rest = Integer.parseInt(digits) - 1;
        int total = 0;
        for (SectorVolume volume : volumes) {
            int sectors = volume.label().sectors();
            if (rest >= 0 && rest < sectors) {
                transfer(verb, volume, volume.label().address(rest), work);
                return;
            }
            rest -= sectors;
            total += sectors;
        }
        throw halts.cancel(0xF, String.format(Locale.ROOT, "RECORD %s IS NOT AMONG THE FILE'S 1 TO %d", digits, total));
    }

    private void transfer(Verb verb, SectorVolume volume, int sector, int work) {
        Caller caller = table.program().caller();

        caller.store(work, SectorVolume.address(volume.unit(), sector));
        if (verb == Verb.GET) {
            caller.store(work + SectorVolume.ADDRESS, volume.read(sector, 0, table.recordSize()));
        } else {
            volume.write(sector, caller.fetch(work + SectorVolume.ADDRESS, table.recordSize()));
        }
    }

    /** Each PUT has already been written, and the label does not change. */
    @Override
    public void close() {}
}
