package univac.console.bare;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import univac.console.process.CommandFailure;
import univac.cpu.LowStorage;
import univac.cpu.Processor;
import univac.cpu.Psw;
import univac.cpu.Stop;
import univac.devices.Device;
import univac.devices.DiscDrive;
import univac.devices.InitialLoad;
import univac.devices.InputOutput;
import univac.devices.SectorDrive;
import univac.devices.TapeDrive;
import univac.devices.Uniservo;
import univac.disks.CkdPack;
import univac.disks.Image;
import univac.disks.SectorPack;
import univac.disks.TapeImage;

/** A processor with its channels and units, and no supervisor. */
final class BareMachine {
    static final int CONSOLE = 0x000;
    static final int READER = 0x001;
    static final int PRINTER = 0x002;
    static final int PUNCH = 0x003;

    private static final int FIRST_DISC = 0x300;
    private static final int FIRST_TAPE = 0x400;
    private static final int DRIVES_A_CHANNEL = 8;
    private static final long SLICE = 1_000_000;

    private static final List<InterruptClass> INTERRUPTS = List.of(
            new InterruptClass("A PROGRAM EXCEPTION", LowStorage.PROGRAM_OLD_PSW),
            new InterruptClass("AN SVC", LowStorage.SVC_OLD_PSW),
            new InterruptClass("AN I/O INTERRUPT", LowStorage.IO_OLD_PSW),
            new InterruptClass("A TIMER INTERRUPT", LowStorage.TIMER_OLD_PSW));

    private final Processor processor;
    private final InputOutput channels;
    private int discs;
    private int tapes;

    private record InterruptClass(String title, int oldPsw) {}

    /** How a run ended, in the operator's terms. */
    record Outcome(boolean normal, String message) {}

    BareMachine(Processor processor) {
        this.processor = processor;
        channels = new InputOutput(processor.storage());
        processor.attach(channels);
    }

    void attach(int address, Device unit) {
        channels.attach(address, unit);
    }

    boolean hasDisc() {
        return discs > 0;
    }

    /** Puts a volume on the next free drive of its kind. */
    Device mount(Image volume) {
        if ((volume instanceof TapeImage ? tapes : discs) == DRIVES_A_CHANNEL) {
            throw new CommandFailure("the machine has " + DRIVES_A_CHANNEL + " tape drives, and as many for discs");
        }
        if (volume instanceof TapeImage reel) {
            return attached(FIRST_TAPE + tapes++, new TapeDrive(Uniservo.MODEL_16, reel, TapeDrive.FULL_REEL_FEET));
        }
        return attached(
                FIRST_DISC + discs++,
                volume instanceof CkdPack pack ? new DiscDrive(pack) : new SectorDrive((SectorPack) volume));
    }

    /** Loads from a unit, and runs until the processor stops, the limit is passed or the operator stops it. */
    Outcome start(Device unit, long limit, BooleanSupplier stopKey) {
        Optional<String> refusal = InitialLoad.press(processor, unit);
        if (refusal.isPresent()) {
            return new Outcome(false, BareMessage.LOAD_FAILED.line(refusal.get()));
        }
        while (processor.instructions() < limit && !stopKey.getAsBoolean()) {
            // An interrupt with no new PSW goes to address 0, and from there loops for ever without a sign.
            if (processor.storage().getDoubleword(LowStorage.PROGRAM_OLD_PSW + Long.BYTES) == 0) {
                processor.breakpoints().add(0);
            } else {
                processor.breakpoints().clear();
            }
            Stop stop = processor.runWithInterrupts(Math.min(SLICE, limit - processor.instructions()));
            if (stop instanceof Stop.Halt halt) {
                return new Outcome(halt.display() == 0, BareMessage.HALT.line(halt.display(), halt.address()));
            }
            if (stop instanceof Stop.Unsupported lack) {
                return new Outcome(false, BareMessage.NOT_SUPPORTED.line(lack.feature(), lack.address()));
            }
            if (stop instanceof Stop.Breakpoint) {
                return new Outcome(false, BareMessage.ADDRESS_ZERO.line(unhandled()));
            }
        }
        String cause =
                processor.instructions() < limit ? "BY THE OPERATOR" : "AFTER " + limit + " INSTRUCTIONS (--limit)";
        return new Outcome(
                false, BareMessage.STOPPED.line(cause, processor.psw().get(Psw.Field.ADDRESS)));
    }

    /** Names the interrupt that has left an old PSW and has no new one. */
    private String unhandled() {
        for (InterruptClass kind : INTERRUPTS) {
            Psw old = new Psw(processor.storage().getDoubleword(kind.oldPsw()));
            int newPsw = kind.oldPsw() + Long.BYTES;
            if (old.bits() != 0 && processor.storage().getDoubleword(newPsw) == 0) {
                return ": %s, CODE %02X, BEFORE %06X, HAS NO NEW PSW AT %02X"
                        .formatted(
                                kind.title(), old.get(Psw.Field.INTERRUPTION_CODE), old.get(Psw.Field.ADDRESS), newPsw);
            }
        }
        return "";
    }

    private Device attached(int address, Device unit) {
        attach(address, unit);
        return unit;
    }
}
