package univac.os3.iocs;

import java.util.List;
import java.util.Optional;
import univac.codes.Ebcdic;
import univac.codes.message.Message;
import univac.devices.Ending;
import univac.devices.Sense;
import univac.devices.Status;
import univac.os3.data.DataManagement;
import univac.os3.data.PhysicalFile;
import univac.os3.message.FileMessage;
import univac.os3.program.AssignedFile;
import univac.os3.program.Caller;
import univac.os3.program.StepFailure;

/** RDFCB, EXCP and WAIT: a program's own channel programs, on the devices that its job has assigned. */
record PhysicalMacros(Requester program, DataManagement data) {
    // The command control block.
    private static final int FLAGS = 2;
    private static final int NEXT_COMMAND = 4;
    private static final int RESIDUAL = 8;
    private static final int CHANNEL_PROGRAM = 12;
    private static final int CONTROL_BLOCK = 16;
    private static final int SENSE = 20;
    private static final int STATUS = 26;

    private static final int TRAFFIC = 0x80;
    private static final int UNRECOVERABLE = 0x40;
    private static final int UNIQUE_ERROR = 0x20;
    private static final int NO_RECORD = 0x10;
    private static final int UNIT_EXCEPTION = 0x08;
    private static final int TRACK_END = 0x02;
    private static final int CYLINDER_END = 0x01;

    // The physical I/O control block.
    private static final int DEVICE = 8;
    private static final int EXTENT_COUNT = 9;
    private static final int SERIAL = 10;
    private static final int EXTENTS = 16;
    private static final int MOST_EXTENTS = 16;

    /** R1 is the PIOCB, and R0 the error routine or 0. */
    void readControlBlock() {
        int block = program.address(1);
        Optional<PhysicalFile> found = data.physical(name(block));
        if (found.isEmpty()) {
            fail(FileMessage.RDFCB_UNASSIGNED, name(block));
            return;
        }
        PhysicalFile file = found.get();
        List<byte[]> extents = file.extents();
        int count = Math.min(MOST_EXTENTS, extents.size());
        program.putByte(block + DEVICE, List.of(AssignedFile.Device.values()).indexOf(file.kind()) + 1);
        program.putByte(block + EXTENT_COUNT, count);
        program.caller().store(block + SERIAL, Ebcdic.encode(file.serial(), 6));
        for (int i = 0; i < count; i++) {
            program.caller().store(block + EXTENTS + i * extents.get(i).length, extents.get(i));
        }
    }

    /** R1 is the CCB. The channel program is over when this returns. */
    Ending execute() {
        Caller caller = program.caller();
        int block = program.address(1);
        int control = caller.fetchWord(block + CONTROL_BLOCK);
        String name = name(control);
        PhysicalFile file = data.physical(name)
                .filter(unused -> program.getByte(control + DEVICE) != 0)
                .orElseThrow(() -> new StepFailure(FileMessage.EXCP_BEFORE_RDFCB, name));
        Ending ending = file.execute(caller, caller.fetchWord(block + CHANNEL_PROGRAM) & 0xFF_FFFF);
        program.putByte(block + FLAGS, TRAFFIC | flags(ending, file.isOnDisc()));
        caller.storeWord(block + NEXT_COMMAND, ending.address());
        caller.storeWord(block + RESIDUAL, ending.residual());
        program.putHalfword(block + SENSE, ending.sense());
        program.putHalfword(block + STATUS, ending.deviceStatus() << Byte.SIZE | ending.channelStatus());
        if (ending.looped()) {
            program.step().console(FileMessage.EXCP_STOPPED.line(name, ending.cause()));
        }
        return ending;
    }

    /** R1 is the CCB, and R0 the error routine or 0. */
    void await() {
        int block = program.address(1);
        int flags = program.getByte(block + FLAGS);
        String name = name(program.caller().fetchWord(block + CONTROL_BLOCK));
        if ((flags & TRAFFIC) == 0) {
            throw new StepFailure(FileMessage.WAIT_BEFORE_EXCP, name);
        }
        int status = program.getHalfword(block + STATUS);
        if ((flags & UNRECOVERABLE) != 0) {
            fail(
                    FileMessage.EXCP_FAILED,
                    name,
                    status,
                    program.getHalfword(block + SENSE),
                    (status & Status.PROTECTION_CHECK) == 0
                            ? ""
                            : ": IT WOULD HAVE WRITTEN WHERE THE JOB MAY NOT, OR USED STORAGE NOT ITS OWN");
        }
    }

    private static int flags(Ending ending, boolean disc) {
        if (!ending.failed()) {
            return ending.unitException() ? UNIT_EXCEPTION : 0;
        }
        int unique = (ending.senses(Sense.NOT_FOUND) ? NO_RECORD : 0)
                | (ending.senses(Sense.TRACK_OVERRUN) ? TRACK_END : 0)
                | (ending.senses(Sense.END_OF_CYLINDER) ? CYLINDER_END : 0);
        return disc && unique != 0 && ending.channelStatus() == 0 ? UNIQUE_ERROR | unique : UNRECOVERABLE;
    }

    private void fail(Message reason, Object... arguments) {
        if (program.address(0) == 0) {
            throw new StepFailure(reason, arguments);
        }
        program.exitTo(program.address(0));
    }

    private String name(int block) {
        return program.text(block, 8).strip();
    }
}
