package univac.cobol;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;

/** The run-time library's object modules, which the build assembles from {@code src/main/asm}. */
public final class RuntimeLibrary {
    private RuntimeLibrary() {}

    /** The stored form of each module of both models, by name. A module is read only when it is asked for. */
    public static Map<String, Supplier<byte[]>> modules() {
        Map<String, Supplier<byte[]>> modules = new LinkedHashMap<>();
        new String(read("index.txt"), StandardCharsets.UTF_8)
                .lines()
                .forEach(name -> modules.put(name, () -> read(name + ".obj")));
        return Collections.unmodifiableMap(modules);
    }

    private static byte[] read(String file) {
        try (InputStream in = RuntimeLibrary.class.getResourceAsStream("library/" + file)) {
            if (in == null) {
                throw new IllegalStateException("this build lacks " + file + " of the COBOL run-time library");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
