package univac.u9300.processor;

import org.apache.commons.lang3.ArrayUtils;
import univac.cpu.ProgramException;
import univac.cpu.Storage;
import univac.u9300.message.SmallMessage;

/** What lights the error lamp. The machine has no program interrupts, so it simply stops. */
public final class ProcessorError extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ProgramException kind;
    private final SmallMessage message;

    /** The details are what the message takes after the place. */
    private final transient Object[] details;

    public ProcessorError(ProgramException kind, SmallMessage message, Object... details) {
        super(null, null, false, false);
        this.kind = kind;
        this.message = message;
        this.details = details;
    }

    /** An access by an instruction or a unit has passed the end of storage. */
    public static ProcessorError beyond(int address, Storage storage) {
        return new ProcessorError(
                ProgramException.ADDRESSING, SmallMessage.BEYOND_STORAGE, address, storage.size() / 1024);
    }

    ProgramException kind() {
        return kind;
    }

    String line(String place) {
        return message.line(ArrayUtils.insert(0, details, new Object[] {place}));
    }
}
