package univac.asm.macro;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The system's macros, which are resources of this module. */
public final class SystemMacros {
    private static final String FOLDER = "/univac/asm/macros/";
    private static final String SUFFIX = ".mac";

    private SystemMacros() {}

    public static List<String> names() {
        return fileNames().stream()
                .filter(file -> file.endsWith(SUFFIX))
                .map(file -> file.substring(file.lastIndexOf('/') + 1, file.length() - SUFFIX.length()))
                .toList();
    }

    /** The source of one of the system's macros. */
    public static Optional<String> text(String name) {
        try (InputStream in = SystemMacros.class.getResourceAsStream(FOLDER + name + SUFFIX)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> fileNames() {
        URL known = Objects.requireNonNull(SystemMacros.class.getResource(FOLDER + "EOJ" + SUFFIX));
        try {
            if (known.openConnection() instanceof JarURLConnection archive) {
                String folder = StringUtils.substringBeforeLast(archive.getEntryName(), "/");
                archive.setUseCaches(false);
                try (JarFile jar = archive.getJarFile()) {
                    return jar.stream()
                            .map(JarEntry::getName)
                            .filter(name -> name.startsWith(folder))
                            .toList();
                }
            }
            try (Stream<Path> files = Files.list(Path.of(known.toURI()).resolveSibling(""))) {
                return files.map(file -> file.getFileName().toString()).toList();
            }
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("the system's macros cannot be listed", e);
        }
    }
}
