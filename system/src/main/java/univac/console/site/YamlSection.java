package univac.console.site;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.lang3.BooleanUtils;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;
import univac.disks.VolumeLabel;

/** A YAML mapping read as text, so that a serial such as 000123 or NO stays as it was typed. */
@API(status = API.Status.INTERNAL)
public final class YamlSection {
    private final List<Fault> faults;
    private final int line;
    private final Map<String, NodeTuple> entries = new LinkedHashMap<>();
    private final List<String> asked = new ArrayList<>();

    record Fault(int line, String cause) {}

    /** An absent or empty node is an empty section. */
    YamlSection(@Nullable Node node, List<Fault> faults) {
        this.faults = faults;
        line = node == null ? 1 : lineOf(node);
        if (node instanceof MappingNode mapping) {
            for (NodeTuple entry : mapping.getValue()) {
                String key = text(entry.getKeyNode());
                if (entries.put(key, entry) != null) {
                    fault(entry.getKeyNode(), key + " is given twice");
                }
            }
        } else if (node != null && !isEmpty(node)) {
            fault(node, "expected keys with values, as in 'serial: DSP001'");
        }
    }

    public List<String> keys() {
        return List.copyOf(entries.keySet());
    }

    /** A key's value. The parser gives nothing for text that is not what is wanted. */
    public <T> Optional<T> value(String key, String wanted, Function<String, Optional<T>> parser) {
        return node(key).flatMap(node -> {
            Optional<T> value = parser.apply(text(node));
            if (value.isEmpty()) {
                String found = text(node).isEmpty() ? "" : ", not '" + text(node) + "'";
                fault(node, key + " must be " + wanted + found);
            }
            return value;
        });
    }

    public <T> Optional<T> required(String key, String wanted, Function<String, Optional<T>> parser) {
        if (!entries.containsKey(key)) {
            fault(key + " is missing; it must be " + wanted);
        }
        return value(key, wanted, parser);
    }

    public boolean flag(String key, boolean usual) {
        return value(key, "true or false", text -> Optional.ofNullable(BooleanUtils.toBooleanObject(text)))
                .orElse(usual);
    }

    /** Parses a volume's serial, which may be in small letters. */
    public static Optional<String> serial(String text) {
        return Optional.of(text.toUpperCase(Locale.ROOT)).filter(VolumeLabel::isSerial);
    }

    /** A parser of names of files that count from this folder. */
    public static Function<String, Optional<Path>> pathFrom(Path folder) {
        return name -> {
            try {
                return name.isBlank() ? Optional.empty() : Optional.of(folder.resolve(name));
            } catch (InvalidPathException wrong) {
                return Optional.empty();
            }
        };
    }

    public YamlSection section(String key) {
        return new YamlSection(node(key).orElse(null), faults);
    }

    public List<YamlSection> list(String key) {
        Node node = node(key).orElse(null);
        if (node instanceof SequenceNode sequence) {
            return sequence.getValue().stream()
                    .map(member -> new YamlSection(member, faults))
                    .toList();
        }
        if (node != null && !isEmpty(node)) {
            fault(node, key + " must be a list, with '- ' before each member");
        }
        return List.of();
    }

    /** A list of plain values. One value by itself is a list of one. */
    public List<String> texts(String key) {
        Node node = node(key).orElse(null);
        if (node == null || isEmpty(node)) {
            return List.of();
        }
        List<Node> members = node instanceof SequenceNode sequence ? sequence.getValue() : List.of(node);
        members.stream()
                .filter(member -> !(member instanceof ScalarNode))
                .forEach(member -> fault(member, key + " must be a list of plain values, as in [ONE, TWO]"));
        return members.stream().map(YamlSection::text).toList();
    }

    /** Reports the keys that nobody asked for. */
    public void finish() {
        for (String key : entries.keySet()) {
            if (!asked.contains(key)) {
                faultAt(key, "'" + key + "' is not a key here; the keys are " + String.join(", ", asked));
            }
        }
    }

    public void fault(String cause) {
        faults.add(new Fault(line, cause));
    }

    public void faultAt(String key, String cause) {
        NodeTuple entry = entries.get(key);
        faults.add(new Fault(entry == null ? line : lineOf(entry.getKeyNode()), cause));
    }

    private Optional<Node> node(String key) {
        asked.add(key);
        return Optional.ofNullable(entries.get(key)).map(NodeTuple::getValueNode);
    }

    private void fault(Node node, String cause) {
        faults.add(new Fault(lineOf(node), cause));
    }

    private static boolean isEmpty(Node node) {
        return node.getTag().equals(Tag.NULL);
    }

    private static String text(Node node) {
        return node instanceof ScalarNode scalar ? scalar.getValue() : "";
    }

    private static int lineOf(Node node) {
        return node.getStartMark().getLine() + 1;
    }
}
