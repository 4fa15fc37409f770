package univac.asm;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import univac.asm.macro.MacroLibrary;
import univac.asm.macro.SourceLibraries;
import univac.asm.macro.Translation;
import univac.asm.source.Diagnostic;
import univac.asm.step.Translator;
import univac.codes.Ebcdic;
import univac.cpu.Model;
import univac.os3.module.ObjectModule;
import univac.os3.module.ObjectModuleFormat;
import univac.os3.module.SourceMap;
import univac.os3.program.SourceCard;

/**
 * Assembles a folder of sources during the build, for libraries that the system itself supplies.
 *
 * <p>{@code LibraryBuilder SOURCES OUTPUT 9400=4 90/30=3} assembles each {@code *.asm} once for each pair of a model
 * and a SYSPARM, with the folder's {@code NAME.mac} files as macro and COPY library. It writes {@code NAME.obj} for
 * each module and {@code index.txt} with their names, and fails on any error or warning. The modules have no source
 * map, so that a failure in one is reported at its caller's line.
 */
public final class LibraryBuilder {
    private static final String INDEX = "index.txt";
    private static final int CARD = 80;

    private final Path sources;
    private final Map<String, byte[]> modules = new TreeMap<>();
    private final Set<String> messages = new LinkedHashSet<>();

    private LibraryBuilder(Path sources) {
        this.sources = sources;
    }

    /**
     * Writes NAME.obj for each module, and index.txt with their names. Any diagnostic, even a warning, is thrown.
     *
     * @param arguments the folder of *.asm and *.mac files, the output folder, and then model=sysparm pairs
     */
    public static void main(String... arguments) throws IOException {
        if (arguments.length < 3) {
            throw new IllegalArgumentException("Usage: LibraryBuilder SOURCES OUTPUT MODEL=SYSPARM...");
        }
        LibraryBuilder builder = new LibraryBuilder(Path.of(arguments[0]));
        for (String pair : List.of(arguments).subList(2, arguments.length)) {
            Model model = Model.titled(StringUtils.substringBefore(pair, '='))
                    .orElseThrow(() -> new IllegalArgumentException(pair + " does not start with a model"));
            for (Path file : builder.sourcesFor(model)) {
                builder.assemble(file, model, StringUtils.substringAfter(pair, '='));
            }
        }
        if (!builder.messages.isEmpty()) {
            throw new IllegalStateException("The library has errors:\n" + String.join("\n", builder.messages));
        }
        builder.write(Path.of(arguments[1]));
    }

    /** A folder named after a model, such as 9030, holds the sources that are for it alone. */
    private List<Path> sourcesFor(Model model) throws IOException {
        List<Path> all = new ArrayList<>(files(sources, ".asm"));
        Path own = sources.resolve(StringUtils.getDigits(model.title()));
        if (Files.isDirectory(own)) {
            all.addAll(files(own, ".asm"));
        }
        return all;
    }

    private static List<Path> files(Path folder, String extension) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(extension))
                    .sorted()
                    .toList();
        }
    }

    private void assemble(Path file, Model model, String sysparm) {
        List<SourceCard> cards = read(file).orElseThrow();
        if (cards.isEmpty()) {
            messages.add(file.getFileName() + " is empty.");
            return;
        }
        SourceLibraries libraries = new SourceLibraries() {
            @Override
            public Optional<List<SourceCard>> macro(String name) {
                return read(sources.resolve(name + ".mac"));
            }

            @Override
            public Optional<List<SourceCard>> copyText(String name) {
                return macro(name);
            }
        };
        Translation translation = Translation.of(cards, model, libraries, Map.of("SYSPARM", sysparm));
        for (Diagnostic diagnostic : translation.diagnostics()) {
            messages.add(model.title() + ": " + Translator.ASSEMBLER.line(diagnostic));
        }
        translation.module().ifPresent(module -> {
            byte[] stored = ObjectModuleFormat.write(withoutSourceMap(module));
            byte[] earlier = modules.put(module.name(), stored);
            if (earlier != null && !Arrays.equals(earlier, stored)) {
                messages.add(model.title() + ": " + file.getFileName() + " makes a second module named " + module.name()
                        + ".");
            }
        });
    }

    /** A failure in a routine with no source map is reported at the line that called it, which its user can mend. */
    private static ObjectModule withoutSourceMap(ObjectModule module) {
        return new ObjectModule(
                module.name(),
                module.length(),
                module.entryOffset(),
                module.texts(),
                module.definitions(),
                module.references(),
                module.relocations(),
                SourceMap.NONE);
    }

    private Optional<List<SourceCard>> read(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try {
            List<SourceCard> cards = MacroLibrary.cards(Files.readString(file), String.valueOf(file.getFileName()));
            cards.removeIf(card -> !isPunchable(card));
            return Optional.of(cards);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + file, e);
        }
    }

    private boolean isPunchable(SourceCard card) {
        boolean punchable = card.text().length() <= CARD && card.text().chars().allMatch(Ebcdic::canEncode);
        if (!punchable) {
            messages.add("Line " + card.number() + " of " + card.origin()
                    + " has more than 80 columns, or a character that EBCDIC lacks.");
        }
        return punchable;
    }

    private void write(Path folder) throws IOException {
        Files.createDirectories(folder);
        for (Path stale : files(folder, ".obj")) {
            Files.delete(stale);
        }
        StringBuilder index = new StringBuilder();
        for (Map.Entry<String, byte[]> module : modules.entrySet()) {
            Files.write(folder.resolve(module.getKey() + ".obj"), module.getValue());
            index.append(module.getKey()).append('\n');
        }
        Files.writeString(folder.resolve(INDEX), index);
    }
}
