package univac.jcl;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.apache.commons.lang3.EnumUtils;
import org.apiguardian.api.API;

/**
 * What DD says of a file, in place of what its program says.
 *
 * @param keyLengths by the key's number, from 1
 * @param keyOffsets likewise; each counts the bytes before its key
 * @param labelled whether a reel has standard labels
 * @param leadingMark whether a reel without labels starts with a tape mark
 */
public record DataDefinition(
        OptionalInt recordSize,
        OptionalInt blockSize,
        Optional<Format> format,
        Map<Integer, Integer> keyLengths,
        Map<Integer, Integer> keyOffsets,
        Optional<Boolean> labelled,
        boolean leadingMark,
        boolean readOnly) {
    public static final DataDefinition NONE = new DataDefinition(
            OptionalInt.empty(),
            OptionalInt.empty(),
            Optional.empty(),
            Map.of(),
            Map.of(),
            Optional.empty(),
            false,
            false);

    private static final int LONGEST = 65_535;
    private static final int MOST_KEYS = 5;

    public enum Format {
        FIXBLK,
        FIXUNB,
        VARBLK,
        VARUNB,
        UNDEF
    }

    public DataDefinition {
        keyLengths = Map.copyOf(keyLengths);
        keyOffsets = Map.copyOf(keyOffsets);
    }

    /** With the keywords of {@code DD RCSZ=,BKSZ=,RCFM=,KLENn=,KLOCn=,ACCESS=,FILABL=,TPMARK=} in place of its own. */
    @API(status = API.Status.INTERNAL)
    public DataDefinition amended(OperandReader operands) {
        Optional<Format> newFormat = word(
                        operands, "RCFM", "(FIX|VAR)(BLK|UNB)?|UNDEF", "FIXBLK, FIXUNB, VARBLK, VARUNB OR UNDEF")
                .map(word -> Format.valueOf(EnumUtils.isValidEnum(Format.class, word) ? word : word + "BLK"));
        Optional<String> access = word(
                operands, "ACCESS", "EXCR?|SRDO?|SRDF|SUPD|SADD|UCP", "EXC, EXCR, SRDO, SRD, SRDF, SUPD, SADD OR UCP");
        return new DataDefinition(
                size(operands, "A RECORD SIZE", recordSize, "RCSZ", "RECSIZE"),
                size(operands, "A BLOCK SIZE", blockSize, "BKSZ", "BLKSZ", "BLCKSZ", "BLKSIZE"),
                newFormat.or(() -> format),
                byKey(operands, "KLEN", "A KEY LENGTH", 1, keyLengths),
                byKey(operands, "KLOC", "THE BYTES BEFORE A KEY", 0, keyOffsets),
                word(operands, "FILABL", "STD|NO|NSTD", "STD, NO OR NSTD")
                        .map("STD"::equals)
                        .or(() -> labelled),
                word(operands, "TPMARK", "YES|NO", "YES OR NO")
                        .map("YES"::equals)
                        .orElse(leadingMark),
                access.map(word -> word.startsWith("SRD")).orElse(readOnly));
    }

    private static Optional<String> word(OperandReader operands, String keyword, String form, String wanted) {
        return operands.keyword(keyword)
                .filter(value -> operands.optional(value, form, wanted))
                .map(Operand::text);
    }

    private static OptionalInt size(OperandReader operands, String what, OptionalInt old, String... spellings) {
        return Stream.of(spellings)
                .flatMap(keyword -> operands.keyword(keyword).stream())
                .mapToInt(value -> operands.number(value, what, 1, LONGEST))
                .mapToObj(OptionalInt::of)
                .reduce(old, (earlier, later) -> later);
    }

    private static Map<Integer, Integer> byKey(
            OperandReader operands, String keyword, String what, int least, Map<Integer, Integer> old) {
        Map<Integer, Integer> values = new HashMap<>(old);
        for (int suffix = 0; suffix <= MOST_KEYS; suffix++) {
            int key = Math.max(1, suffix);
            operands.keyword(keyword + (suffix == 0 ? "" : suffix))
                    .ifPresent(value -> values.put(key, operands.number(value, what, least, LONGEST)));
        }
        return values;
    }
}
