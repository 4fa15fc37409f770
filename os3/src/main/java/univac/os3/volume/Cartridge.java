package univac.os3.volume;

import java.util.Arrays;
import univac.devices.ChannelProgram;
import univac.devices.Ending;
import univac.devices.SectorDrive;
import univac.disks.MediaException;
import univac.disks.Sectors;
import univac.os3.program.SectorDisc;

/** An 8410 disc on its drive. Each access is one channel program. */
public record Cartridge(String serial, SectorDrive drive, boolean readOnly) implements SectorDisc {
    @Override
    public boolean isWritable() {
        return !readOnly && !drive.isFileProtected();
    }

    @Override
    public byte[] read(int address) {
        return run(address, SectorDrive.seeking(address).read(SectorDrive.READ));
    }

    @Override
    public void write(int address, byte[] sector) {
        write(SectorDrive.WRITE, address, sector);
    }

    @Override
    public void writeAndCheck(int address, byte[] sector) {
        write(SectorDrive.WRITE_AND_CHECK, address, sector);
    }

    private void write(int command, int address, byte[] sector) {
        if (!isWritable()) {
            throw new MediaException(serial + " cannot be changed, because it is read-only");
        }
        run(address, SectorDrive.seeking(address).write(command, Arrays.copyOf(sector, SIZE)));
    }

    private byte[] run(int address, ChannelProgram program) {
        Ending ending = program.run(drive);
        if (ending.failed()) {
            String place = Sectors.place(address);
            throw new MediaException(
                    serial + (ending.cause().contains(place) ? "" : ", " + place) + ": " + ending.cause());
        }
        return program.received();
    }
}
