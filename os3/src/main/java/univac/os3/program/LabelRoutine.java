package univac.os3.program;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.apiguardian.api.API;
import univac.codes.Ebcdic;

/** A program's routine that reads or writes its own labels: a DTF's LABADDR, or a sort's exit. It returns by LBRET. */
@API(status = API.Status.INTERNAL)
public final class LabelRoutine {
    /** What LBRET leaves in R0 to ask for another label. */
    private static final int ANOTHER = 2;

    /** Why the routine is called, which it learns from a letter in R0. */
    public enum Occasion {
        /** The start of the file, or of any later reel. */
        OPENING('O'),
        END_OF_VOLUME('V'),
        END_OF_FILE('F');

        private final char letter;

        Occasion(char letter) {
            this.letter = letter;
        }
    }

    private final Caller program;
    private final int area;
    private final Runnable call;

    /**
     * Describes a routine.
     *
     * @param area where it finds and leaves each label
     * @param call sets the other registers, and runs it once
     */
    public LabelRoutine(Caller program, int area, Runnable call) {
        this.program = program;
        this.area = area;
        this.call = call;
    }

    /** Shows it one label, and gives whether it asks for another. */
    public boolean show(byte[] label, Occasion occasion) {
        byte[] filled = Ebcdic.encode("", UserLabels.LENGTH);
        System.arraycopy(label, 0, filled, 0, Math.min(label.length, filled.length));
        program.store(area, filled);
        program.setRegister(0, Ebcdic.encode(occasion.letter) & 0xFF);
        call.run();
        return program.register(0) == ANOTHER;
    }

    /** Shows it labels for as long as it asks for another. */
    public void read(List<byte[]> labels, Occasion occasion) {
        for (byte[] label : labels) {
            if (!show(label, occasion)) {
                return;
            }
        }
    }

    /**
     * Has it fill in labels for as long as it asks for another, up to a number.
     *
     * @param names gives the text with which the label of each number, from 1, must start
     */
    public List<byte[]> write(Occasion occasion, int most, IntFunction<String> names) {
        List<byte[]> labels = new ArrayList<>();
        boolean more = true;
        while (more && labels.size() < most) {
            byte[] name = Ebcdic.encode(names.apply(labels.size() + 1));
            more = show(name, occasion);
            program.store(area, name);
            labels.add(program.fetch(area, UserLabels.LENGTH));
        }
        return labels;
    }
}
