package univac.tests.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import univac.console.Main;

/**
 * A reader of users' files. {@code tests/fuzz} gives it to Jazzer, and the build gives it a few seeded mutations. It
 * may refuse any input in its own words, but must not fail within.
 */
abstract class FuzzTarget {
    private static final int MOST_CHANGES = 4;
    private static final int LONGEST_PIECE = 40;

    /** An empty folder at first, which all inputs share. */
    @TempDir
    Path folder;

    /** Sound inputs, from which the others are made. */
    abstract List<byte[]> seeds() throws IOException;

    /** Throws if the reader fails within. */
    abstract void read(byte[] input) throws IOException;

    /** As many as take a second or two. */
    abstract int mutations();

    @Test
    void neverFailsWithin() throws IOException {
        Random random = new Random(9400);
        List<byte[]> seeds = seeds();
        for (int trial = 0; trial < mutations(); trial++) {
            byte[] input = mutated(seeds.get(trial % seeds.size()), random);
            assertThatCode(() -> read(input)).as("mutation %d", trial).doesNotThrowAnyException();
        }
    }

    /** Changes bytes and copies pieces. The length stays, so that an image's frames mostly survive. */
    private static byte[] mutated(byte[] seed, Random random) {
        byte[] input = seed.clone();
        for (int changes = random.nextInt(1, MOST_CHANGES + 1); changes > 0; changes--) {
            int from = random.nextInt(seed.length);
            int to = random.nextInt(seed.length);
            if (random.nextBoolean()) {
                input[to] ^= (byte) (1 << random.nextInt(Byte.SIZE));
            } else {
                int length = Math.min(random.nextInt(1, LONGEST_PIECE), seed.length - Math.max(from, to));
                System.arraycopy(seed, from, input, to, length);
            }
        }
        return input;
    }

    /** The files under a folder whose names end so, in order of name. */
    static List<byte[]> files(String folder, String ending) throws IOException {
        List<byte[]> contents = new ArrayList<>();
        try (Stream<Path> tree = Files.walk(Path.of(folder))) {
            for (Path file : tree.filter(path -> path.toString().endsWith(ending))
                    .sorted()
                    .toList()) {
                contents.add(Files.readAllBytes(file));
            }
        }
        return contents;
    }

    /** Does a command, and gives its exit status. The command reports its own faults, so its words are searched. */
    static int command(Object... arguments) {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        String[] words = Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new);
        int status = Main.execute(OutputStream.nullOutputStream(), errors, words);
        errors.toString(UTF_8)
                .lines()
                .filter(line -> line.matches("(?i)(u9400:|.*U919) .*(internal error|out of memory).*"))
                .findFirst()
                .ifPresent(line -> {
                    throw new AssertionError(line);
                });
        return status;
    }
}
