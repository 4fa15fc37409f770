package univac.asm.assemble;

import java.util.Map;
import java.util.Optional;
import univac.cpu.Model;
import univac.cpu.Opcode;
import univac.cpu.Operands;

/** The processor that a source is assembled for. */
public sealed interface InstructionSet {
    String title();

    /** The most bytes that a program may have. */
    int storageSize();

    /** Whether an address field can hold any address itself, and the registers are only 8 to 15. */
    boolean hasDirectAddresses();

    /** The address of a program whose START gives none. */
    int usualOrigin();

    /** The instruction of this name, which may be one that only another processor {@link #has}. */
    Optional<Mnemonic> named(String name);

    boolean has(Mnemonic mnemonic);

    /** The 9400 or the 90/30. */
    record OfModel(Model model) implements InstructionSet {
        @Override
        public String title() {
            return model.title();
        }

        @Override
        public int storageSize() {
            return model.extendedStorageSize();
        }

        @Override
        public boolean hasDirectAddresses() {
            return false;
        }

        @Override
        public int usualOrigin() {
            return 0;
        }

        @Override
        public Optional<Mnemonic> named(String name) {
            return Mnemonic.named(name);
        }

        @Override
        public boolean has(Mnemonic mnemonic) {
            return model.has(mnemonic.opcode());
        }
    }

    /**
     * The 9200 or the 9300, whose module gives its table. Its instructions hold their addresses, so a program runs only
     * where it was assembled.
     */
    record Sibling(String title, int storageSize, int usualOrigin, Map<String, Entry> table) implements InstructionSet {
        private static final int LACKING = -1;

        public record Entry(int code, Operands operands) {}

        @Override
        public boolean hasDirectAddresses() {
            return true;
        }

        @Override
        public Optional<Mnemonic> named(String name) {
            Optional<Mnemonic> shared = Mnemonic.named(name);
            Entry own = table.get(name);
            if (shared.isEmpty() && own != null) {
                return Optional.of(new Mnemonic(Opcode.MVI, Mnemonic.NO_MASK, own.code(), own.operands()));
            }
            return shared.map(known -> {
                Entry entry = table.get(known.opcode().name());
                return new Mnemonic(
                        known.opcode(), known.mask(), entry == null ? LACKING : entry.code(), known.operands());
            });
        }

        @Override
        public boolean has(Mnemonic mnemonic) {
            return mnemonic.code() != LACKING;
        }
    }
}
