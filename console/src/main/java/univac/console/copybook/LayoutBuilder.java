package univac.console.copybook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import univac.cobol.CopybookItem;
import univac.cobol.CopybookItem.Occurs;
import univac.codes.page.CodePage;
import univac.console.copybook.Node.Alternative;
import univac.console.copybook.Node.Choice;
import univac.console.copybook.Node.Condition;
import univac.console.copybook.Node.Value;
import univac.disks.RecordLayout;

/** Makes the nodes of a copybook's records, taking of each set of alternatives those that the rules name. */
final class LayoutBuilder {
    private static final int NO_COLUMN = -1;

    /** Sixteen times the longest record of a file, since a spanned one may be longer. */
    private static final int LONGEST_RECORD = 16 * (RecordLayout.LONGEST_BLOCK + 1);

    /** An item, and the groups that hold it, outermost first. */
    private record Path(CopybookItem item, List<CopybookItem> owners) {
        Stream<CopybookItem> lineage() {
            return Stream.concat(owners.stream(), Stream.of(item));
        }
    }

    private final Copybook book;
    private final List<LayoutRule> rules;
    private final Characters characters;
    private final ColumnNames columns = new ColumnNames();
    private final Set<LayoutRule> used = new HashSet<>();
    private final List<Path> paths = new ArrayList<>();

    /** The groups round the item in hand, outermost first, and the occurrence that is in hand of each table. */
    private final List<CopybookItem> owners = new ArrayList<>();

    private final IdentityHashMap<CopybookItem, Integer> occurrence = new IdentityHashMap<>();
    private int decisions;
    private boolean varies;

    LayoutBuilder(Copybook book, List<LayoutRule> rules, CodePage page) {
        this.book = book;
        this.rules = rules;
        characters = new Characters(page);
        book.records().forEach(record -> index(record, List.of()));
    }

    RowLayout build() {
        Choice root = choice(book.records(), Map.of());
        rules.stream().filter(rule -> !used.contains(rule)).findFirst().ifPresent(rule -> {
            throw unused(rule);
        });
        List<Column> named = columns.columns();
        if (named.isEmpty()) {
            throw refusal("the record has no field with a name");
        }
        List<String> names = book.records().stream().map(LayoutBuilder::key).toList();
        boolean byDefault = names.size() > 1 && rules.stream().noneMatch(rule -> names.contains(rule.name()));
        return new RowLayout(
                book.name(),
                characters.page(),
                root,
                named,
                decisions,
                book.records().stream().map(LayoutBuilder::extent).toList(),
                varies,
                byDefault
                        ? List.of("%s: the first of its records, %s, is used for all; --layout can choose %s"
                                .formatted(
                                        book.name(), names.get(0), String.join(" or ", names.subList(1, names.size()))))
                        : List.of());
    }

    private void index(CopybookItem item, List<CopybookItem> groups) {
        Path path = new Path(item, groups);
        paths.add(path);
        List<CopybookItem> lineage = path.lineage().toList();
        item.children().forEach(child -> index(child, lineage));
    }

    /** The keys are those that the object round this choice has so far. */
    private Choice choice(List<CopybookItem> family, Map<String, Integer> keys) {
        List<Alternative> alternatives = new ArrayList<>();
        List<LayoutRule> named = rules.stream()
                .filter(rule -> family.stream().anyMatch(item -> item.name().equals(rule.name())))
                .sorted(Comparator.comparing(rule -> !rule.isConditional()))
                .toList();
        if (named.stream().filter(rule -> !rule.isConditional()).count() > 1) {
            throw refusal("%s and %s describe the same bytes; say when each applies, as in --layout %s:FIELD=VALUE"
                    .formatted(
                            named.get(named.size() - 2).name(),
                            named.get(named.size() - 1).name(),
                            named.get(named.size() - 1).name()));
        }
        for (LayoutRule rule : named) {
            CopybookItem item = family.stream()
                    .filter(member -> member.name().equals(rule.name()))
                    .findFirst()
                    .orElseThrow();
            alternatives.add(alternative(item, rule.isConditional() ? condition(rule, item) : null, keys));
        }
        used.addAll(named);
        return new Choice(
                decisions++, named.isEmpty() ? List.of(alternative(family.get(0), null, keys)) : alternatives);
    }

    private Alternative alternative(CopybookItem item, @Nullable Condition condition, Map<String, Integer> keys) {
        if (extent(item) > LONGEST_RECORD) {
            throw refusal("%s has %d bytes, and a record may have at most %d"
                    .formatted(key(item), extent(item), LONGEST_RECORD));
        }
        List<Node> members = new ArrayList<>();
        boolean record =
                owners.isEmpty() && item.occurs() == null && !item.children().isEmpty();
        if (record) {
            addMembers(item, members, new HashMap<>());
        } else {
            add(item, members, new HashMap<>(keys));
        }
        return new Alternative(key(item), condition, extent(item), List.copyOf(members));
    }

    private void addMembers(CopybookItem group, List<Node> members, Map<String, Integer> keys) {
        owners.add(group);
        List<CopybookItem> children = group.children();
        for (int first = 0, end = 1; first < children.size(); first = end++) {
            while (end < children.size() && children.get(end).redefines()) {
                end++;
            }
            List<CopybookItem> family = children.subList(first, end);
            boolean chosen = family.size() > 1
                    && rules.stream()
                            .anyMatch(rule ->
                                    family.stream().anyMatch(item -> item.name().equals(rule.name())));
            if (chosen) {
                members.add(choice(family, keys));
            } else {
                add(family.get(0), members, keys);
            }
        }
        owners.remove(owners.size() - 1);
    }

    /** A FILLER adds nothing of its own, but its named members stand in its place, and its table may move others. */
    private void add(CopybookItem item, List<Node> members, Map<String, Integer> keys) {
        Occurs occurs = item.occurs();
        if (occurs == null && item.name().isEmpty()) {
            addMembers(item, members, keys);
        } else if (occurs == null) {
            members.add(element(item, ColumnNames.numbered(key(item), keys)));
        } else if (hasNames(item) || occurs.counter() != null) {
            String key = hasNames(item) ? ColumnNames.numbered(key(item), keys) : "";
            List<Node> elements = new ArrayList<>();
            for (int index = 0; index < occurs.most(); index++) {
                occurrence.put(item, index);
                elements.add(element(item, key));
            }
            occurrence.remove(item);
            members.add(new Node.Table(key, decisions++, List.copyOf(elements), varying(item, occurs)));
        }
    }

    private Node element(CopybookItem item, String key) {
        if (!item.children().isEmpty() || item.name().isEmpty()) {
            List<Node> members = new ArrayList<>();
            addMembers(item, members, new HashMap<>());
            return new Node.Group(key, List.copyOf(members));
        }
        Path path = new Path(item, owners);
        List<Integer> subscripts = path.lineage()
                .filter(occurrence::containsKey)
                .map(table -> occurrence.getOrDefault(table, 0) + 1)
                .toList();
        List<String> names = new ArrayList<>();
        owners.stream().map(CopybookItem::name).filter(name -> !name.isEmpty()).forEach(name -> names.add(0, name));
        Field field = field(item);
        return new Value(key, columns.columnOf(item, names, subscripts, offset(path), field), offset(path), field);
    }

    private Node.@Nullable Varying varying(CopybookItem table, Occurs occurs) {
        CopybookItem counter = occurs.counter();
        if (counter == null) {
            return null;
        }
        CopybookItem record = owners.isEmpty() ? table : owners.get(0);
        if (within(record).noneMatch(path -> path.item().equals(counter))) {
            throw refusal("%s depends on %s, which is not in the record".formatted(key(table), counter.name()));
        }
        varies = true;
        Value value = new Value(counter.name(), NO_COLUMN, counter.offset(), field(counter));
        return new Node.Varying(value, occurs.least(), table.size(), table.offset() + extent(table));
    }

    /** The field is looked for in the alternative, then in each group round it, and last in the book's other records. */
    private Condition condition(LayoutRule rule, CopybookItem alternative) {
        List<CopybookItem> scopes = new ArrayList<>(List.of(alternative));
        owners.forEach(owner -> scopes.add(1, owner));
        scopes.addAll(book.records());
        Path path = scopes.stream()
                .flatMap(this::within)
                .filter(found -> found.item().name().equals(rule.field()))
                .findFirst()
                .orElseThrow(() -> refusal("there is no field " + rule.field()));
        boolean moves = within(path.lineage().findFirst().orElseThrow())
                .map(Path::item)
                .anyMatch(table -> table.occurs() != null
                        && table.occurs().counter() != null
                        && table.offset() + extent(table) <= path.item().offset());
        if (moves || path.lineage().anyMatch(item -> item.occurs() != null && !occurrence.containsKey(item))) {
            throw refusal("%s lies in a table or after one that varies, so it cannot choose %s"
                    .formatted(rule.field(), rule.name()));
        }
        Field field = field(path.item());
        return new Condition(
                new Value(rule.field(), NO_COLUMN, offset(path), field),
                rule.values().stream().map(value -> asCell(value, field, rule)).toList());
    }

    /** The value as it would be read from a record, so that 07 is 7. X'07' gives the bytes themselves. */
    private String asCell(String value, Field field, LayoutRule rule) {
        byte[] bytes = new byte[field.size()];
        try {
            if (value.matches("(?i)X'([0-9A-F]{2}){" + field.size() + "}'")) {
                bytes = HexFormat.of().parseHex(value, 2, value.length() - 1);
            } else if (field instanceof Field.Numeric number) {
                number.write(Field.Amount.of(value.strip()), bytes, 0);
            } else {
                ((TextField) field).write(value, bytes, 0);
            }
        } catch (CopybookException | NumberFormatException unfit) {
            throw refusal("%s cannot hold '%s'".formatted(rule.field(), value));
        }
        return RecordDecoder.cell(field, bytes, 0)
                .orElseThrow(() -> refusal("%s cannot hold '%s'".formatted(rule.field(), value)));
    }

    private CopybookException unused(LayoutRule rule) {
        String choices = paths.stream()
                .filter(this::isAlternative)
                .map(path -> path.item().name())
                .filter(name -> !name.isEmpty())
                .distinct()
                .collect(Collectors.joining(", "));
        Optional<Path> found = paths.stream()
                .filter(path -> path.item().name().equals(rule.name()) && isAlternative(path))
                .findFirst();
        return refusal(
                found.isPresent()
                        ? "%s lies within a record or a redefinition that no --layout chooses".formatted(rule.name())
                        : "%s is not one of its records or redefinitions, which are %s"
                                .formatted(rule.name(), choices.isEmpty() ? "unnamed" : choices));
    }

    private boolean isAlternative(Path path) {
        if (path.owners().isEmpty() || path.item().redefines()) {
            return true;
        }
        List<CopybookItem> siblings =
                path.owners().get(path.owners().size() - 1).children();
        int next = siblings.indexOf(path.item()) + 1;
        return next < siblings.size() && siblings.get(next).redefines();
    }

    @SuppressWarnings("ReferenceEquality") // two groups may be alike in everything
    private Stream<Path> within(CopybookItem scope) {
        return paths.stream().filter(path -> path.lineage().anyMatch(item -> item == scope));
    }

    private int offset(Path path) {
        return path.item().offset()
                + path.lineage()
                        .mapToInt(table -> occurrence.getOrDefault(table, 0) * table.size())
                        .sum();
    }

    private Field field(CopybookItem item) {
        return Field.of(item.format(), item.size(), characters);
    }

    private static boolean hasNames(CopybookItem item) {
        return !item.name().isEmpty() || item.children().stream().anyMatch(LayoutBuilder::hasNames);
    }

    static int extent(CopybookItem item) {
        return item.size() * (item.occurs() == null ? 1 : item.occurs().most());
    }

    private static String key(CopybookItem item) {
        return item.name().isEmpty() ? "FILLER" : item.name();
    }

    private CopybookException refusal(String cause) {
        return new CopybookException(book.name() + ": " + cause);
    }
}
