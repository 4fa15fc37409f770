package univac.os3.task;

import java.util.Arrays;
import univac.cpu.Processor;
import univac.cpu.Psw;
import univac.cpu.Storage;
import univac.os3.checkpoint.StateReader;
import univac.os3.checkpoint.StateWriter;
import univac.os3.message.CheckpointMessage;
import univac.os3.module.LoadModule;
import univac.os3.program.StepFailure;

/** A program's storage and registers in a checkpoint. */
record ProgramState(Processor processor, LoadModule module) {
    void save(StateWriter out) {
        Storage storage = processor.storage();
        out.text(identity())
                .bytes(storage.read(0, storage.size()))
                .number(processor.psw().bits());
        for (int number = 0; number < 16; number++) {
            out.number(processor.register(number)).number(processor.floatingRegister(number % 4 * 2));
        }
    }

    void restore(StateReader in) {
        if (!in.text().equals(identity())) {
            throw new StepFailure(CheckpointMessage.PROGRAM_CHANGED, module.name());
        }
        processor.storage().write(0, in.bytes(processor.storage().size()));
        ProgramStatus.restore(processor, new Psw(in.number()));
        for (int number = 0; number < 16; number++) {
            processor.setRegister(number, in.integer());
            processor.setFloatingRegister(number % 4 * 2, in.number());
        }
    }

    private String identity() {
        return processor.model().title() + " " + Arrays.hashCode(module.image(Region.START));
    }
}
