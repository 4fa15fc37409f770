package univac.u9300.loading;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import univac.asm.PlacedProgram;
import univac.asm.assemble.InstructionSet;
import univac.os3.module.LoadModule;
import univac.os3.module.ObjectModule;
import univac.u9300.cards.PunchedCard;
import univac.u9300.processor.Operation;

/** A source that this project's assembler has assembled for the 9200 and 9300. */
public record AssembledProgram(LoadModule module, int origin) {
    private static final int ADDRESSABLE = 1 << 15;

    /**
     * Gives nothing after errors.
     *
     * @param usualOrigin where the program lies, unless its START gives an address
     * @param messages takes the errors and warnings
     */
    public static Optional<AssembledProgram> of(
            String name, List<String> source, int usualOrigin, Consumer<String> messages) {
        Map<String, InstructionSet.Sibling.Entry> table = new HashMap<>();
        for (Operation operation : Operation.values()) {
            table.put(operation.name(), new InstructionSet.Sibling.Entry(operation.code(), operation.operands()));
        }
        PlacedProgram placed = PlacedProgram.assemble(
                name, source, new InstructionSet.Sibling("9300", ADDRESSABLE, usualOrigin, table));
        placed.program().messages().forEach(messages);
        return placed.program().module().map(module -> new AssembledProgram(module, placed.origin()));
    }

    public int entry() {
        return origin + module.entryOffset();
    }

    /** Its bytes, from its origin on. */
    public byte[] image() {
        return module.image(origin);
    }

    /** Its text cards and its end card. What DS reserves is not punched. */
    public List<PunchedCard> objectCards() {
        byte[] image = image();
        List<PunchedCard> cards = new ArrayList<>();
        for (ObjectModule.Text text : module.texts()) {
            cards.addAll(ObjectCards.text(
                    origin + text.offset(),
                    Arrays.copyOfRange(image, text.offset(), text.offset() + text.bytes().length)));
        }
        cards.add(ObjectCards.end(cards.size(), entry()));
        return cards;
    }

    /** The address after its last byte of text. */
    int textEnd() {
        return origin
                + module.texts().stream()
                        .mapToInt(text -> text.offset() + text.bytes().length)
                        .max()
                        .orElse(0);
    }
}
