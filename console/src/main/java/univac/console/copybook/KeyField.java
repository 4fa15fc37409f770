package univac.console.copybook;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import univac.cobol.CopybookItem;
import univac.codes.page.CodePage;

/** The bytes of a record by which a keyed file finds it. */
public record KeyField(int offset, Field field) {
    /** Bytes that are taken for characters, as an item with no picture of its own is. */
    public static KeyField at(int offset, int size, CodePage page) {
        return new KeyField(offset, Field.of(null, size, new Characters(page)));
    }

    /** An item or a group that lies in no table. */
    public static KeyField named(Copybook book, String name, CodePage page) {
        List<KeyField> found = book.records().stream()
                .flatMap(KeyField::outsideTables)
                .filter(item -> item.name().equalsIgnoreCase(name))
                .map(item -> new KeyField(item.offset(), Field.of(item.format(), item.size(), new Characters(page))))
                .toList();
        if (found.isEmpty() || name.isEmpty()) {
            throw new CopybookException("%s has no field %s outside its tables".formatted(book.name(), name));
        }
        KeyField first = found.get(0);
        if (found.stream().anyMatch(other -> other.offset != first.offset || other.size() != first.size())) {
            throw new CopybookException(
                    "%s has several fields %s; give the key's bytes, as in --key 1-5".formatted(book.name(), name));
        }
        return first;
    }

    public int size() {
        return field.size();
    }

    /** The relative record number in this field of a record; 0, which no record can have, if it holds none. */
    public int number(byte[] record) {
        Optional<String> cell =
                offset + size() > record.length ? Optional.empty() : RecordDecoder.cell(field, record, offset);
        return cell.map(String::strip)
                .filter(digits -> digits.matches("0*[0-9]{1,9}(\\.0*)?"))
                .map(digits -> new BigDecimal(digits).intValue())
                .orElse(0);
    }

    private static Stream<CopybookItem> outsideTables(CopybookItem item) {
        return item.occurs() != null
                ? Stream.empty()
                : Stream.concat(Stream.of(item), item.children().stream().flatMap(KeyField::outsideTables));
    }
}
