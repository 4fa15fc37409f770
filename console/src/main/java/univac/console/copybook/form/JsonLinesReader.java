package univac.console.copybook.form;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import univac.console.copybook.Cells;
import univac.console.copybook.CopybookException;
import univac.console.copybook.Field;
import univac.console.copybook.Node;
import univac.console.copybook.RowLayout;
import univac.disks.HostText;

/** Reads an object from each line. A key may stand for a field in each of several alternatives. */
final class JsonLinesReader implements RowReader {
    private final JsonFactory json = new JsonFactory();
    private final RowLayout layout;
    private final Consumer<String> faults;
    private final BufferedReader lines;
    private final Node.Group record;
    private final IdentityHashMap<Node.Group, Map<String, List<Node>>> membersByKey = new IdentityHashMap<>();
    private final Map<String, String> normalKeys = new HashMap<>();
    private long number;

    JsonLinesReader(RowLayout layout, ByteBuffer file, Consumer<String> faults) {
        this.layout = layout;
        this.faults = faults;
        lines = new BufferedReader(HostText.decoded(file).reader());
        record = new Node.Group("the line", List.of(layout.root()));
    }

    @Override
    public Optional<Cells> next() {
        try {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                number++;
                Optional<Cells> cells = line.isBlank() ? Optional.empty() : parse(line);
                if (cells.isPresent()) {
                    return cells;
                }
            }
            return Optional.empty();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    private Optional<Cells> parse(String line) throws IOException {
        JsonCells cells = new JsonCells();
        JsonParser parser = json.createParser(line);
        try (parser) {
            parser.nextToken();
            cells.fill(parser, List.of(record));
            if (parser.nextToken() != null) {
                throw new CopybookException("a line has one object, and nothing after it");
            }
            return Optional.of(cells);
        } catch (JsonProcessingException malformed) {
            int column = malformed.getLocation() == null
                    ? 1
                    : malformed.getLocation().getColumnNr();
            faults.accept("line %d, column %d: this is not JSON, with one whole object on each line"
                    .formatted(number, column));
        } catch (CopybookException unfit) {
            faults.accept("line %d: %s".formatted(number, unfit.getMessage()));
        }
        return Optional.empty();
    }

    private List<Node> members(Node.Group group, String key) {
        return membersByKey
                .computeIfAbsent(group, unused -> index(group.members(), new HashMap<>()))
                .getOrDefault(key, List.of());
    }

    private static Map<String, List<Node>> index(List<Node> members, Map<String, List<Node>> byKey) {
        for (Node member : members) {
            if (member instanceof Node.Choice choice) {
                choice.alternatives().forEach(alternative -> index(alternative.members(), byKey));
            } else {
                byKey.computeIfAbsent(Names.normal(member.key()), unused -> new ArrayList<>())
                        .add(member);
            }
        }
        return byKey;
    }

    private final class JsonCells implements Cells {
        private final long line = number;
        private final @Nullable String[] texts = new String[layout.columns().size()];
        private final int[] origins = new int[texts.length];
        private int values;

        /** Gives the parser's value to each of the nodes that is of its kind. */
        void fill(JsonParser parser, List<Node> nodes) throws IOException {
            JsonToken token = parser.currentToken();
            if (token == JsonToken.START_OBJECT) {
                fillObject(parser, only(Node.Group.class, nodes));
            } else if (token == JsonToken.START_ARRAY) {
                fillArray(parser, only(Node.Table.class, nodes));
            } else {
                List<Node.Value> fields = only(Node.Value.class, nodes);
                if (token.isBoolean()) {
                    throw new CopybookException(nodes.get(0).key() + " must be text or a number");
                }
                values++;
                for (Node.Value field : fields) {
                    if (texts[field.column()] != null && origins[field.column()] != values) {
                        throw new CopybookException(field.key() + " is given twice");
                    }
                    texts[field.column()] = token == JsonToken.VALUE_NULL ? "" : parser.getText();
                    origins[field.column()] = values;
                }
            }
        }

        private void fillObject(JsonParser parser, List<Node.Group> groups) throws IOException {
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String name = parser.currentName();
                String key = normalKeys.containsKey(name) ? normalKeys.get(name) : Names.normal(name);
                List<Node> members = new ArrayList<>();
                groups.forEach(group -> members.addAll(members(group, key)));
                if (members.isEmpty()) {
                    throw new CopybookException("%s has no field %s here".formatted(layout.book(), name));
                }
                normalKeys.put(name, key);
                parser.nextToken();
                fill(parser, members);
            }
        }

        private void fillArray(JsonParser parser, List<Node.Table> tables) throws IOException {
            for (int index = 0; parser.nextToken() != JsonToken.END_ARRAY; index++) {
                List<Node> elements = new ArrayList<>();
                for (Node.Table table : tables) {
                    if (index < table.elements().size()) {
                        elements.add(table.elements().get(index));
                    }
                }
                if (elements.isEmpty()) {
                    throw new CopybookException(
                            "%s occurs at most %d times".formatted(tables.get(0).key(), index));
                }
                fill(parser, elements);
            }
        }

        private <T extends Node> List<T> only(Class<T> kind, List<Node> nodes) {
            List<T> found =
                    nodes.stream().filter(kind::isInstance).map(kind::cast).toList();
            if (found.isEmpty()) {
                Node wanted = nodes.get(0);
                String what = wanted instanceof Node.Group
                        ? "an object"
                        : wanted instanceof Node.Table ? "an array" : "text or a number";
                throw new CopybookException(wanted.key() + " must be " + what);
            }
            return found;
        }

        @Override
        public @Nullable String text(int column) {
            return texts[column];
        }

        @Override
        public Field.Amount amount(int column) {
            try {
                return Field.Amount.of(String.valueOf(texts[column]).strip());
            } catch (NumberFormatException other) {
                throw new CopybookException("this is not a number");
            }
        }

        @Override
        public int origin(int column) {
            return origins[column];
        }

        @Override
        public String place() {
            return "line " + line;
        }

        @Override
        public String place(int column) {
            return place() + ", " + layout.columns().get(column).name();
        }
    }
}
