package univac.os3.data;

import java.util.Map;
import univac.disks.Organization;
import univac.disks.RecordFormat;
import univac.os3.abi.FileCall;
import univac.os3.abi.FileControlBlock;
import univac.os3.data.AccessMethod.Relation;
import univac.os3.data.FileRequest.Closing;

/** What the codes of the FILE call and of its control block mean. */
final class FileCodes {
    static final Map<Integer, Organization> ORGANIZATIONS = Map.of(
            FileControlBlock.SEQUENTIAL, Organization.SEQUENTIAL,
            FileControlBlock.RELATIVE, Organization.RELATIVE,
            FileControlBlock.INDEXED, Organization.INDEXED);
    static final Map<Integer, Boolean> ACCESS_BY_KEY = Map.of(
            FileControlBlock.SEQUENTIAL_ACCESS, false,
            FileControlBlock.RANDOM_ACCESS, true,
            FileControlBlock.DYNAMIC_ACCESS, true);
    static final Map<Integer, RecordFormat> FORMATS = Map.of(
            FileControlBlock.FIXED, RecordFormat.FIXED,
            FileControlBlock.VARIABLE, RecordFormat.VARIABLE,
            FileControlBlock.UNDEFINED, RecordFormat.UNDEFINED);
    static final Map<Integer, OpenMode> MODES = Map.of(
            FileCall.INPUT, OpenMode.INPUT,
            FileCall.OUTPUT, OpenMode.OUTPUT,
            FileCall.UPDATE, OpenMode.UPDATE,
            FileCall.EXTEND, OpenMode.EXTEND);
    static final Map<Integer, Closing> CLOSINGS = Map.of(
            FileCall.CLOSE_PLAIN, Closing.PLAIN,
            FileCall.CLOSE_REEL, Closing.REEL,
            FileCall.CLOSE_REEL_FOR_REMOVAL, Closing.REEL_FOR_REMOVAL,
            FileCall.CLOSE_NO_REWIND, Closing.NO_REWIND,
            FileCall.CLOSE_LOCK, Closing.LOCK);
    static final Map<Integer, Motion.Kind> MOTIONS = Map.of(
            FileCall.NO_MOTION, Motion.Kind.NOT_GIVEN,
            FileCall.SPACE_THEN_PRINT, Motion.Kind.SPACE_THEN_PRINT,
            FileCall.PRINT_THEN_SPACE, Motion.Kind.PRINT_THEN_SPACE,
            FileCall.SKIP_THEN_PRINT, Motion.Kind.SKIP_THEN_PRINT,
            FileCall.PRINT_THEN_SKIP, Motion.Kind.PRINT_THEN_SKIP,
            FileCall.BY_CONTROL_CHARACTER, Motion.Kind.CONTROL_CHARACTER,
            FileCall.SPACE_ONLY, Motion.Kind.SPACE,
            FileCall.SKIP_ONLY, Motion.Kind.SKIP);
    static final Map<Integer, Relation> RELATIONS = Map.of(
            FileCall.EQUAL,
            Relation.EQUAL,
            FileCall.GREATER,
            Relation.GREATER,
            FileCall.NOT_LESS,
            Relation.NOT_LESS,
            FileCall.LESS,
            Relation.LESS,
            FileCall.NOT_GREATER,
            Relation.NOT_GREATER);

    private FileCodes() {}

    static <T> byte code(Map<Integer, T> meanings, T meaning) {
        return meanings.entrySet().stream()
                .filter(entry -> entry.getValue().equals(meaning))
                .findFirst()
                .orElseThrow()
                .getKey()
                .byteValue();
    }
}
