package univac.os3.task;

import java.util.List;
import univac.cpu.Processor;
import univac.cpu.Psw;

/** Restores a PSW that the program could have changed in storage, without giving it any privilege. */
final class ProgramStatus {
    /** What a program could change by its own instructions. */
    private static final List<Psw.Field> OWN =
            List.of(Psw.Field.ADDRESS, Psw.Field.CONDITION_CODE, Psw.Field.PROGRAM_MASK);

    private ProgramStatus() {}

    static void restore(Processor processor, Psw saved) {
        Psw psw = processor.psw();
        for (Psw.Field field : OWN) {
            psw = psw.with(field, saved.get(field));
        }
        processor.loadPsw(psw);
    }
}
