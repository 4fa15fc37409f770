package univac.cpu;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/**
 * The body of a loop that needs one of the translator's fast paths. R12 addresses the code, R11 the data and R10 a
 * place in the text that moves. R8 counts from 0 to 7 and round again. The data is made afresh between runs.
 *
 * @param way how translated code should do it
 */
record FastPath(String name, Way way, List<String> body) {
    enum Way {
        /** With decimal overflow unmasked, which forbids the decimal routines. */
        IN_LINE,
        DECIMAL_ROUTINE,
        INTERPRETER_CALL
    }

    static final int DATA = 0x3000;

    /** From R11, and also the length of the work fields. */
    private static final int WORK = 0x80;

    /** From R12. The subjects of EX lie here, eight bytes apart. */
    static final int SUBJECTS = 0x200;

    /** From R12: a pattern for ED, and then a halfword that is a base and displacement. */
    static final int LITERALS = 0x300;

    private static final List<String> EXECUTED = List.of(
            "MVC 0(1,10),$400(11)",
            "CLC 0(1,10),$400(11)",
            "XC 0(1,10),$400(11)",
            "PACK $80(8,11),0(1,10)",
            "MVC 1(1,10),0(10)",
            "TR 0(1,10),$400(11)",
            "AR 0,8",
            "XR 3,4");

    /** Ten bytes. */
    private static final List<String> HEAD = List.of("LA 8,1(0,8)", "NR 8,7", "LA 10,$100(8,11)");

    /** A paragraph of the file is a name and a way, and then an instruction to a line. */
    static Stream<FastPath> all() throws IOException {
        try (InputStream in = FastPath.class.getResourceAsStream("fast-paths.txt")) {
            return Stream.of(new String(in.readAllBytes(), StandardCharsets.UTF_8).split("\\R\\R"))
                    .map(paragraph -> paragraph.lines().toList())
                    .map(lines -> new FastPath(
                            StringUtils.substringBefore(lines.get(0), ": "),
                            Way.valueOf(StringUtils.substringAfter(lines.get(0), ": ")),
                            lines.subList(1, lines.size())));
        }
    }

    /** Puts the loop in a machine's storage. */
    void write(Machine machine) {
        Stream<String> loop = Stream.of(HEAD, body, List.of("BC 15,0(0,12)")).flatMap(List::stream);
        machine.program(Machine.CODE, loop.toArray(String[]::new));
        for (int i = 0; i < EXECUTED.size(); i++) {
            machine.program(Machine.CODE + SUBJECTS + 8 * i, EXECUTED.get(i));
        }
        machine.put(Machine.CODE + LITERALS, "40206B2020214B202020 0000 B080");
    }

    /**
     * Four packed numbers of 16 bytes, of which the last two have 15 digits, and three floating ones. The work fields
     * stay as they are, and the text after them is any bytes.
     */
    static byte[] data(Random random, Storage storage) {
        byte[] bytes = new byte[0x600];
        random.nextBytes(bytes);
        storage.read(DATA + WORK, bytes, WORK, WORK);
        ByteBuffer data = ByteBuffer.wrap(bytes);
        data.put(packed(random, 30))
                .put(packed(random, 30))
                .put(packed(random, 15))
                .put(packed(random, 15));
        for (int i = 0; i < 3; i++) {
            long fraction = (random.nextLong() >>> 8 | 1L << 55) >> random.nextInt(12);
            data.putLong((random.nextLong() & Long.MIN_VALUE) | (62L + random.nextInt(5)) << 56 | fraction);
        }
        return bytes;
    }

    private static byte[] packed(Random random, int digits) {
        BigInteger least = BigInteger.TEN.pow(digits - 1);
        BigInteger number = new BigInteger(128, random)
                .mod(least.multiply(BigInteger.valueOf(8)))
                .add(least);
        return HexFormat.of().parseHex("%031d%X".formatted(number, 10 + random.nextInt(6)));
    }

    @Override
    public String toString() {
        return name;
    }
}
