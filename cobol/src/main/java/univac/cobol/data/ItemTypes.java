package univac.cobol.data;

import java.util.Optional;
import univac.cobol.ir.Format;
import univac.cobol.ir.Shape;
import univac.cobol.source.Abandoned;
import univac.cobol.source.Limit;
import univac.cobol.source.Problem;
import univac.cobol.syntax.Clause;
import univac.cobol.syntax.Entry;
import univac.cobol.syntax.Expression;
import univac.cobol.syntax.Word;
import univac.cpu.Opcode;

/** Works out an elementary item's type and size from its clauses and those of its groups. */
final class ItemTypes {
    private final Compilation compilation;
    private final Picture.Signs signs;

    ItemTypes(Compilation compilation, Picture.Signs signs) {
        this.compilation = compilation;
        this.signs = signs;
    }

    void describe(Item item) {
        try {
            Clause.Usage usage = inherited(item, Clause.Usage.class).orElse(Clause.Usage.DISPLAY);
            switch (usage) {
                case INDEX -> withoutPicture(item, Type.INDEX, Format.WORD.size());
                case POINTER -> withoutPicture(item, Type.POINTER, Format.WORD.size());
                case SIGNED_BYTE, UNSIGNED_BYTE -> binary(item, Byte.BYTES, usage == Clause.Usage.SIGNED_BYTE);
                case SIGNED_HALFWORD, UNSIGNED_HALFWORD ->
                    binary(item, Short.BYTES, usage == Clause.Usage.SIGNED_HALFWORD);
                case SIGNED_WORD, UNSIGNED_WORD -> binary(item, Integer.BYTES, usage == Clause.Usage.SIGNED_WORD);
                case SIGNED_DOUBLEWORD, UNSIGNED_DOUBLEWORD ->
                    binary(item, Long.BYTES, usage == Clause.Usage.SIGNED_DOUBLEWORD);
                case BINARY, NATIVE_BINARY, COMPACT_BINARY -> binary(item, usage);
                case SHORT_FLOAT -> floating(item, Float.BYTES);
                case LONG_FLOAT -> floating(item, Double.BYTES);
                case STERLING -> sterling(item);
                default -> withPicture(item, usage, picture(item.entry()));
            }
        } catch (Abandoned reported) {
            item.describe(Type.ALPHANUMERIC, 1);
            item.markFaulty();
        }
    }

    private static <T extends Clause> Optional<T> inherited(Item item, Class<T> kind) {
        return item.lineage().stream().flatMap(level -> level.entry().all(kind)).reduce((outer, inner) -> inner);
    }

    private void binary(Item item, int size, boolean signed) {
        withoutPicture(item, Type.of(Format.Binary.full(size, 0, signed)), size);
    }

    /** COMP-5 and COMP-X may count their bytes with X. */
    private void binary(Item item, Clause.Usage usage) {
        Picture picture = picture(item.entry());
        if (usage != Clause.Usage.BINARY && picture.category() == Category.ALPHANUMERIC) {
            require(item, picture.size() <= Long.BYTES, "USAGE", "a binary item has at most 8 bytes");
            item.describe(Type.of(Format.Binary.full(picture.size(), 0, false)), picture.size());
            return;
        }
        require(item, picture.digits() <= Format.MOST_DIGITS, "USAGE", "a binary item has at most 18 digits");
        withPicture(item, Clause.Usage.BINARY, picture);
        if (usage != Clause.Usage.BINARY || !compilation.numbers().truncated()) {
            int bits = Shape.nines(picture.digits()).bitLength() + (picture.signed() ? 1 : 0);
            int size = usage == Clause.Usage.COMPACT_BINARY ? (bits + Byte.SIZE - 1) / Byte.SIZE : item.size();
            Format format = Format.Binary.full(size, picture.scale(), picture.signed());
            item.describe(new Type(Category.NUMERIC, format, "9".repeat(picture.digits()), false), size);
        }
    }

    private void floating(Item item, int size) {
        if (!compilation.model().has(Opcode.AD)) {
            throw compilation
                    .diagnostics()
                    .abandon(
                            Problem.NEEDS_FLOATING_POINT,
                            item.entry().position(),
                            item.name().text());
        }
        withoutPicture(item, Type.of(new Format.Floating(size)), size);
    }

    private void withoutPicture(Item item, Type type, int size) {
        require(
                item,
                item.entry().find(Clause.PictureString.class).isEmpty(),
                "PICTURE",
                "an item of this usage has none");
        item.describe(type, size);
    }

    private void sterling(Item item) {
        Word string = pictureString(item.entry());
        require(
                item,
                !item.entry().has(Clause.Flag.BLANK_WHEN_ZERO),
                "BLANK WHEN ZERO",
                "a sterling item has Z for that");
        require(
                item,
                item.entry().find(Clause.Sign.class).isEmpty(),
                "SIGN",
                "a sterling picture says where its sign is");
        Optional<SterlingPicture> plain = SterlingPicture.of(string.text());
        int size = plain.map(SterlingPicture::size)
                .or(() -> SterlingEditing.of(string.text())
                        .map(editing -> editing.template().length()))
                .orElseThrow(() -> compilation
                        .diagnostics()
                        .abandon(
                                Problem.BAD_PICTURE,
                                string.position(),
                                string.text(),
                                "a sterling picture has a form such as S999D88D7V9, or when edited £££9/DZ9/DZ9-"));
        item.describe(
                new Type(plain.isPresent() ? Category.STERLING : Category.STERLING_EDITED, null, string.text(), false),
                size);
    }

    private Word pictureString(Entry entry) {
        return entry.find(Clause.PictureString.class)
                .or(() -> impliedPicture(entry))
                .orElseThrow(() -> entry.has(Clause.Flag.FAULTY)
                        ? new Abandoned()
                        : compilation
                                .diagnostics()
                                .abandon(
                                        Problem.NO_PICTURE,
                                        entry.position(),
                                        entry.name().text()))
                .string();
    }

    /** An item with no PICTURE takes the size of its nonnumeric VALUE. */
    private Optional<Clause.PictureString> impliedPicture(Entry entry) {
        Optional<Expression> value = entry.find(Clause.Values.class)
                .map(values -> values.ranges().get(0).first());
        if (entry.has(Clause.Flag.FAULTY) || !(value.orElse(null) instanceof Expression.TextLiteral literal)) {
            return Optional.empty();
        }
        String picture = "X(" + literal.text().length() + ")";
        compilation
                .diagnostics()
                .report(
                        Problem.ASSUMED,
                        entry.position(),
                        entry.name().text() + " has no PICTURE, so " + picture + " is assumed");
        return Optional.of(new Clause.PictureString(new Word(picture, entry.position())));
    }

    Picture picture(Entry entry) {
        Word string = pictureString(entry);
        if (string.text().matches("([NG1](\\(\\d+\\))?)+")) {
            String feature = string.text().startsWith("1") ? "Boolean data" : "National or double-byte data";
            throw compilation.diagnostics().abandon(Problem.NOT_SUPPORTED, string.position(), feature);
        }
        try {
            return new Picture(
                    string.text(),
                    signs,
                    length -> compilation.diagnostics().spend(Limit.EXPANSION, length, string.position()));
        } catch (Picture.Invalid invalid) {
            throw compilation
                    .diagnostics()
                    .abandon(
                            Problem.BAD_PICTURE,
                            string.position(),
                            string.text(),
                            String.valueOf(invalid.getMessage()));
        }
    }

    private void withPicture(Item item, Clause.Usage usage, Picture picture) {
        Entry entry = item.entry();
        boolean blankWhenZero = entry.has(Clause.Flag.BLANK_WHEN_ZERO);
        boolean justified = entry.has(Clause.Flag.JUSTIFIED);
        boolean numeric = picture.category() == Category.NUMERIC && !blankWhenZero;
        require(
                item,
                numeric || picture.category() != Category.NUMERIC || picture.digits() <= Picture.MOST_EDITED_DIGITS,
                "BLANK WHEN ZERO",
                "the item has more than 30 digits");
        Type type = numeric ? Type.of(numericFormat(item, picture, usage)) : picture.type(blankWhenZero);
        require(
                item,
                numeric || usage == Clause.Usage.DISPLAY,
                "USAGE",
                "a computational item's picture may hold only S, 9, V and P");
        require(
                item,
                !blankWhenZero || type.category() == Category.NUMERIC_EDITED,
                "BLANK WHEN ZERO",
                "the item is not numeric");
        require(
                item,
                !justified || type.category() == Category.ALPHANUMERIC || type.category() == Category.ALPHABETIC,
                "JUSTIFIED",
                "the item is numeric or edited");
        require(
                item,
                entry.find(Clause.Sign.class).isEmpty() || (picture.signed() && usage == Clause.Usage.DISPLAY),
                "SIGN",
                "it needs a DISPLAY item with S in its picture");
        Format format = type.format();
        item.describe(
                new Type(type.category(), format, type.symbols(), justified),
                format == null ? picture.size() : format.size());
    }

    private Format numericFormat(Item item, Picture picture, Clause.Usage usage) {
        if (usage == Clause.Usage.BINARY) {
            return Format.Binary.of(picture.digits(), picture.scale(), picture.signed());
        }
        if (usage == Clause.Usage.PACKED) {
            return new Format.Packed(picture.digits(), picture.scale(), picture.signed());
        }
        Format.Sign sign =
                inherited(item, Clause.Sign.class).map(ItemTypes::sign).orElse(Format.Sign.TRAILING);
        return new Format.Zoned(picture.digits(), picture.scale(), picture.signed() ? sign : Format.Sign.NONE);
    }

    private static Format.Sign sign(Clause.Sign clause) {
        if (clause.separate()) {
            return clause.leading() ? Format.Sign.LEADING_SEPARATE : Format.Sign.TRAILING_SEPARATE;
        }
        return clause.leading() ? Format.Sign.LEADING : Format.Sign.TRAILING;
    }

    private void require(Item item, boolean condition, String clause, String cause) {
        if (!condition) {
            throw compilation
                    .diagnostics()
                    .abandon(Problem.BAD_CLAUSE, item.entry().position(), clause, cause);
        }
    }
}
