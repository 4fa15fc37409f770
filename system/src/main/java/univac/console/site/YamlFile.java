package univac.console.site;

import java.io.IOException;
import java.io.StringReader;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.reader.ReaderException;
import univac.console.site.YamlSection.Fault;
import univac.disks.store.OpenFiles;

/** Reads a YAML file that a person has written, and reports all that is wrong with it at once, each with its line. */
@API(status = API.Status.INTERNAL)
public final class YamlFile {
    private static final int LARGEST = 1_000_000;

    private YamlFile() {}

    /**
     * Tabs have the first width at which the file is sound. If there is none, the faults are those of the last.
     *
     * @param reader makes the value from the top section, where it also notes its faults
     * @throws SiteException if there are any
     */
    public static <T> T read(Path file, Consumer<String> warnings, Function<YamlSection, Optional<T>> reader)
            throws IOException {
        if (Files.size(file) > LARGEST) {
            throw new SiteException(file + ": this file may have at most 1 MB");
        }
        YamlText text = new YamlText(
                file.toString(),
                OpenFiles.read(file, channel -> Channels.newInputStream(channel).readAllBytes()),
                warnings);
        Iterator<Integer> widths = YamlText.TAB_WIDTHS.iterator();
        while (true) {
            try {
                return parse(file.toString(), text.withTabsOf(widths.next()), reader);
            } catch (SiteException faults) {
                if (!widths.hasNext()) {
                    throw faults;
                }
            }
        }
    }

    /** @param name the file's name, for messages */
    static <T> T parse(String name, String text, Function<YamlSection, Optional<T>> reader) {
        List<Fault> faults = new ArrayList<>();
        Node root = compose(text, faults);
        Optional<T> value = faults.isEmpty() ? reader.apply(new YamlSection(root, faults)) : Optional.empty();
        if (value.isEmpty() || !faults.isEmpty()) {
            throw new SiteException(faults.stream()
                    .sorted(Comparator.comparingInt(Fault::line))
                    .map(fault -> name + ", line " + fault.line() + ": " + fault.cause())
                    .collect(Collectors.joining("\n")));
        }
        return value.get();
    }

    private static @Nullable Node compose(String text, List<Fault> faults) {
        try {
            return new Yaml().compose(new StringReader(text));
        } catch (MarkedYAMLException fault) {
            faults.add(new Fault(fault.getProblemMark().getLine() + 1, fault.getProblem()));
        } catch (ReaderException fault) {
            String before = text.substring(0, Math.max(0, text.indexOf(fault.getCodePoint())));
            faults.add(new Fault(
                    (int) (before + ".").lines().count(),
                    "YAML does not allow the character U+%04X".formatted(fault.getCodePoint())));
        } catch (YAMLException fault) {
            faults.add(new Fault(1, String.valueOf(fault.getMessage())));
        }
        return null;
    }
}
