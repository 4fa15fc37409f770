package univac.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.Test;
import univac.cpu.Model;

/** A checkpoint whose check sum is right. The input is all of it but the program's storage. */
class CheckpointFuzzTest extends RiggedTarget {
    private static final String JOB = """
// DVC RES // EXT SQ,,0,CYL,1 // LBL S // LFD S
// DVC RES // EXT MI,,0,CYL,1 // LBL K // LFD K,,INIT
// DVC 40 // LFD C
// EXEC P
/$
ONE
TWO
/*
""";

    /** It fails after its checkpoint, unless it has been restarted. */
    private static final String PROGRAM = """
 STXIT IT,DONE,SAVE
 SETIME 9000,,S
 OPEN I,S,L,C
 OPEN K,(R)
 BAL 9,COPY
 CHKPT
 LTR 0,0
 BZ FAIL
 BAL 9,COPY
DONE EOJ
FAIL CANCEL
COPY GET I,W
 PUT S,W
 PUT L,W
 PUT C,W
 DMOUT K,W
 BR 9
I DTFCD WORKA=YES,EOFADDR=DONE
S DTFSD TYPEFLE=OUTPUT,BLKSIZE=80,WORKA=YES
L DTFPR BLKSIZE=8,WORKA=YES
C DTFCD TYPEFLE=OUTPUT,WORKA=YES
K CDIB
R RIB RCSZ=8,KEY1=(4,0),KARG=W,WORK=YES
SAVE DS 18F
W DS CL80
""";

    private static final int STORAGE = Model.UNIVAC_9030.storageSize();

    private byte[] storage;
    private int storageAt;

    @Override
    List<byte[]> prepare() throws IOException {
        rig.install("P", PROGRAM);
        rig.run(JOB);
        try (InputStream in = new GZIPInputStream(Files.newInputStream(rig.spooled("checkpoint")))) {
            byte[] whole = in.readAllBytes();
            while (ByteBuffer.wrap(whole).getLong(storageAt) != STORAGE) {
                storageAt++;
            }
            storageAt += Long.BYTES;
            storage = Arrays.copyOfRange(whole, storageAt, storageAt + STORAGE);
            byte[] seed = ArrayUtils.addAll(
                    Arrays.copyOf(whole, storageAt), Arrays.copyOfRange(whole, storageAt + STORAGE, whole.length));
            Rig.requireNormal(restart(seed));
            return List.of(seed);
        }
    }

    @Override
    void read(byte[] input) throws IOException {
        restart(input);
    }

    @Override
    int mutations() {
        return 12;
    }

    @Test
    void aLongListOfNamelessModulesIsRefusedAtTheFirst() throws IOException {
        // The last module list is empty, and the program's identity comes after it. Zeros follow in place of that.
        byte[] seed = seeds().get(0);
        int identity = new String(seed, StandardCharsets.ISO_8859_1).indexOf("90/30") - Long.BYTES;
        byte[] input = Arrays.copyOf(Arrays.copyOf(seed, identity), storageAt);
        ByteBuffer.wrap(input).putLong(identity - Long.BYTES, Integer.MAX_VALUE);

        assertThat(restart(input))
                .anyMatch(line -> line.startsWith(
                        "U9K12 THE CHECKPOINT CANNOT BE READ: IT IS DAMAGED AT BYTE " + (identity - 12) + ","));
    }

    private List<String> restart(byte[] input) throws IOException {
        rig.run(JOB);
        int before = Math.min(storageAt, input.length);
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(rig.spooled("checkpoint")))) {
            out.write(input, 0, before);
            out.write(storage);
            out.write(input, before, input.length - before);
        }
        return rig.run("// RST\n" + JOB);
    }
}
