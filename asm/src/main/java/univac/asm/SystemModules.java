package univac.asm;

import java.io.ByteArrayOutputStream;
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
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import univac.codes.Ebcdic;
import univac.os3.module.ObjectModule;
import univac.os3.module.ObjectModuleFormat;
import univac.os3.module.SourceMap;

/** What the assembler brings to the system's libraries, each module in the form in which a library holds it. */
public final class SystemModules {
    private static final String FOLDER = "macros/";
    private static final String SUFFIX = ".mac";
    private static final int CARD = 80;

    /** Real links include the printer's I/O module. The supervisor does its work here, so it is empty. */
    private static final String PRINTER_MODULE = "PR$IOE";

    private SystemModules() {}

    /** Made when a job first looks in $Y$MAC. */
    private static final class Macros {
        static final Map<String, Supplier<byte[]>> BY_NAME = fileNames().stream()
                .filter(file -> file.endsWith(SUFFIX))
                .map(file -> file.substring(file.lastIndexOf('/') + 1, file.length() - SUFFIX.length()))
                .collect(Collectors.toUnmodifiableMap(name -> name, name -> () -> stored(name)));
    }

    /** For $Y$MAC. */
    public static Map<String, Supplier<byte[]>> macros() {
        return Macros.BY_NAME;
    }

    /** For $Y$OBJ. */
    public static Map<String, Supplier<byte[]>> objectModules() {
        return Map.of(
                PRINTER_MODULE,
                () -> ObjectModuleFormat.write(new ObjectModule(
                        PRINTER_MODULE,
                        0,
                        0,
                        List.of(),
                        List.of(new ObjectModule.Definition(PRINTER_MODULE, 0)),
                        List.of(),
                        List.of(),
                        new SourceMap(List.of(), 0, List.of()))));
    }

    /** The source of one of the system's macros. */
    static Optional<String> macroText(String name) {
        try (InputStream in = SystemModules.class.getResourceAsStream(FOLDER + name + SUFFIX)) {
            return in == null ? Optional.empty() : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] stored(String name) {
        ByteArrayOutputStream cards = new ByteArrayOutputStream();
        macroText(name).orElseThrow().lines().forEach(line -> cards.writeBytes(Ebcdic.encode(line, CARD)));
        return cards.toByteArray();
    }

    private static List<String> fileNames() {
        URL known = Objects.requireNonNull(SystemModules.class.getResource(FOLDER + "EOJ" + SUFFIX));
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
