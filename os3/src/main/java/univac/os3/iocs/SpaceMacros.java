package univac.os3.iocs;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import univac.disks.MediaException;
import univac.disks.NoRoomException;
import univac.disks.Vtoc;
import univac.os3.data.DataManagement;
import univac.os3.data.Unit;
import univac.os3.message.ProgramMessage;
import univac.os3.program.StepFailure;
import univac.os3.volume.DiscFile;
import univac.os3.volume.Pack;

/** ALLOC, EXTEND, SCRTCH and OBTAIN. R1 is the address of an LFD name, and R0 the error routine or 0. */
record SpaceMacros(Requester program, DataManagement data) {
    private static final int NAME_LENGTH = 8;

    // The list of OBTAIN, after the name.
    private static final int FUNCTION = 8;
    private static final int READ = 0x80;
    private static final int VOLUME_LABEL = 0;
    private static final int FORMAT_1 = 1;
    private static final int FORMAT_3 = 3;
    private static final int FORMAT_4 = 4;
    private static final int FORMAT_5 = 5;
    private static final int BY_ADDRESS = 7;

    private static final byte[] VOLUME_LABEL_ADDRESS = {0, 0, 0, 0, 3};

    // What the error routine gets in R0.
    private static final int NO_SET = 1;
    private static final int NOT_FOUND = 2;
    private static final int EXISTS = 3;
    private static final int NO_ROOM = 4;
    private static final int NOT_ALLOWED = 5;

    private static final class Refused extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final int code;

        Refused(int code, String cause) {
            super(cause);
            this.code = code;
        }
    }

    /** R15 is the number of cylinders, or 0. */
    void allocate() {
        serve("ALLOC", unit -> {
            if (unit.file().find().isPresent()) {
                throw new Refused(EXISTS, unit.file().title() + " is there already");
            }
            unit.allocate(program.address(15), data.today());
        });
    }

    void extend() {
        serve("EXTEND", unit -> {
            requireChangeable(unit);
            unit.file().extend();
        });
    }

    void scratch() {
        serve("SCRTCH", unit -> {
            requireChangeable(unit);
            if (unit.isProtected(data.today())) {
                throw new Refused(NOT_ALLOWED, unit.file().title() + " has not expired");
            }
            data.scratch(name());
        });
    }

    /** R15 is the number of the pack, or 0. */
    void obtain() {
        serve("OBTAIN", unit -> {
            int function = program.getByte(program.address(1) + FUNCTION);
            int buffer = program.caller().fetchWord(program.address(1) + FUNCTION) & 0xFF_FFFF;
            Pack pack = pack(unit.file(), program.address(15));
            int kind = function & ~READ;
            Optional<byte[]> found = address(pack.vtoc(), unit.file().name(), kind, buffer);
            if ((function & READ) != 0) {
                found = kind == VOLUME_LABEL
                        ? Optional.of(pack.read(0).get(2).keyAndData())
                        : found.flatMap(pack.vtoc()::labelAt);
            }
            program.caller()
                    .store(
                            buffer,
                            found.orElseThrow(() -> new Refused(
                                    NOT_FOUND,
                                    "%s has no label for the code X'%02X'".formatted(pack.serial(), function))));
        });
    }

    private Optional<byte[]> address(Vtoc vtoc, String file, int kind, int buffer) {
        return switch (kind) {
            case VOLUME_LABEL -> Optional.of(VOLUME_LABEL_ADDRESS);
            case FORMAT_1 -> vtoc.addresses(file).stream().findFirst();
            case FORMAT_3 -> vtoc.addresses(file).stream().skip(1).findFirst();
            case FORMAT_4, FORMAT_5 -> vtoc.address(kind);
            case BY_ADDRESS -> Optional.of(program.caller().fetch(buffer, VOLUME_LABEL_ADDRESS.length));
            default -> Optional.empty();
        };
    }

    private static Pack pack(DiscFile file, int number) {
        List<Pack> further = file.further();
        if (number > further.size() + 1) {
            throw new Refused(NO_SET, "its VOL has no pack " + number);
        }
        return number <= 1 ? file.pack() : further.get(number - 2);
    }

    private void requireChangeable(Unit.OnPack unit) {
        if (unit.file().find().isEmpty()) {
            throw new Refused(NOT_FOUND, unit.file().title() + " is not there");
        }
        if (unit.isReadOnly() || data.isOpen(unit)) {
            throw new Refused(NOT_ALLOWED, unit.file().title() + (unit.isReadOnly() ? " is read-only" : " is open"));
        }
    }

    private void serve(String macro, Consumer<Unit.OnPack> work) {
        try {
            work.accept(
                    data.onPack(name()).orElseThrow(() -> new Refused(NO_SET, "the job has no such set for a pack")));
        } catch (Refused refused) {
            refuse(macro, refused.code, refused);
        } catch (MediaException fault) {
            refuse(macro, fault instanceof NoRoomException ? NO_ROOM : NOT_ALLOWED, fault);
        }
    }

    private void refuse(String macro, int code, RuntimeException cause) {
        int routine = program.address(0);
        if (routine == 0) {
            throw new StepFailure(ProgramMessage.SPACE_REQUEST_REFUSED, macro, name(), cause.getMessage());
        }
        program.caller().setRegister(0, code);
        program.exitTo(routine);
    }

    private String name() {
        return program.text(program.address(1), NAME_LENGTH).strip();
    }
}
