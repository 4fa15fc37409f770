package univac.cpu;

import java.util.Arrays;
import java.util.Optional;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** The processor models. */
public enum Model {
    UNIVAC_9400("9400", 256 * 1024, 6, Opcode.Repertoire.ONLY_9400),
    UNIVAC_9030("90/30", 512 * 1024, 4, Opcode.Repertoire.ONLY_9030);

    private final String title;
    private final int storageSize;
    private final int instructionMicroseconds;
    private final Opcode.Repertoire own;

    Model(String title, int storageSize, int instructionMicroseconds, Opcode.Repertoire own) {
        this.title = title;
        this.storageSize = storageSize;
        this.instructionMicroseconds = instructionMicroseconds;
        this.own = own;
    }

    /** The model with this {@link #title}. */
    public static Optional<Model> titled(String title) {
        return Arrays.stream(values())
                .filter(model -> model.title.equals(title))
                .findFirst();
    }

    /** The name on the command line and in listings. */
    public String title() {
        return title;
    }

    /** Bytes of main storage. */
    public int storageSize() {
        return storageSize;
    }

    /** The most that one program can be given. No real 90/30 had so much: it is all that its addresses reach. */
    public int extendedStorageSize() {
        return this == UNIVAC_9030 ? 1 << 24 : storageSize;
    }

    /** What every instruction adds to the emulated clock. The figure is this project's choice. */
    public int instructionMicroseconds() {
        return instructionMicroseconds;
    }

    /** Whether the instruction is in this model's repertoire. */
    public boolean has(Opcode opcode) {
        return opcode.repertoire() == Opcode.Repertoire.BOTH || opcode.repertoire() == own;
    }

    /** A new table of the instruction that each of the 256 codes stands for, with null where there is none. */
    @API(status = API.Status.INTERNAL)
    public @Nullable Opcode[] decodingTable() {
        @Nullable Opcode[] table = new Opcode[256];
        for (Opcode opcode : Opcode.values()) {
            if (has(opcode)) {
                table[opcode.code()] = opcode;
                if (this == UNIVAC_9400) {
                    table[opcode.codeOn9400()] = opcode;
                }
            }
        }
        return table;
    }
}
