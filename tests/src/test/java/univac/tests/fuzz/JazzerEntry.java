package univac.tests.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** What Jazzer calls. It finds these methods by name, and needs them static. */
public final class JazzerEntry {
    private static FuzzTarget target;

    private JazzerEntry() {}

    /** Takes the target's name, the folder of its corpus, and a folder to work in. */
    public static void fuzzerInitialize(String[] arguments) throws IOException, ReflectiveOperationException {
        target = Class.forName(JazzerEntry.class.getPackageName() + "." + arguments[0] + "FuzzTest")
                .asSubclass(FuzzTarget.class)
                .getDeclaredConstructor()
                .newInstance();
        target.folder = Path.of(arguments[2]);
        List<byte[]> seeds = target.seeds();
        for (int seed = 0; seed < seeds.size(); seed++) {
            Files.write(Path.of(arguments[1], "seed" + seed), seeds.get(seed));
            // Classes are instrumented as they load, which would count against the first input's time.
            target.read(seeds.get(seed));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) throws IOException {
        target.read(input);
    }
}
