package univac.cobol.code;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import univac.cobol.RuntimeLibrary;
import univac.cobol.ir.Routine;
import univac.cpu.Model;
import univac.cpu.Processor;
import univac.cpu.Stop;
import univac.cpu.Storage;
import univac.os3.module.ObjectModule;
import univac.os3.module.ObjectModuleFormat;

/** A processor that holds its model's library. Every call also checks the linkage, and that no neighbour changed. */
final class LibraryMachine {
    static final BigDecimal BASE = BigDecimal.TEN.pow(14);

    private static final int RETURN = 0x800;
    private static final int SAVE_AREA = 0x810;
    private static final int ARGUMENTS = 0x860;
    private static final int DATA = 0x1000;
    private static final int CODE = 0x8000;
    private static final int END = 0x20000;
    private static final int GUARD = 0xA5;
    private static final int GAP = 8;

    /** Shared by the tests, so that a routine meets whatever its last call left in its work areas. */
    private static final List<LibraryMachine> MACHINES =
            Stream.of(Model.values()).map(LibraryMachine::new).toList();

    private final Map<String, Supplier<byte[]>> library = RuntimeLibrary.modules();
    private final Map<String, Integer> entries = new HashMap<>();
    private final Map<Integer, Integer> fields = new HashMap<>();
    private final Storage storage = new Storage(END);
    private final Processor processor;
    private int nextCode = CODE;
    private int nextData;
    private long instructions;

    private LibraryMachine(Model model) {
        processor = new Processor(model, storage);
        storage.putHalfword(RETURN, 0x0A1A);
    }

    static void onBothModels(Consumer<LibraryMachine> test) {
        for (LibraryMachine machine : MACHINES) {
            machine.storage.fill(DATA, CODE - DATA, GUARD);
            machine.fields.clear();
            machine.nextData = DATA + GAP;
            test.accept(machine);
        }
    }

    static void onThe9030(Consumer<LibraryMachine> test) {
        onBothModels(machine -> {
            if (machine.model() == Model.UNIVAC_9030) {
                test.accept(machine);
            }
        });
    }

    Model model() {
        return processor.model();
    }

    /** How many instructions the last call took. */
    long instructions() {
        return instructions;
    }

    /** Gives R0. */
    int call(Routine routine, int... arguments) {
        return call(routine.entry(), arguments);
    }

    int call(String name, int... arguments) {
        int entry = load(CodeGenerator.libraryPrefix(model()) + name);
        for (int i = 0; i < arguments.length; i++) {
            storage.putWord(ARGUMENTS + 4 * i, arguments[i]);
        }
        processor.startProblemProgram(entry, 1, RETURN, END);
        int[] registers = new int[16];
        for (int r = 0; r < registers.length; r++) {
            registers[r] = switch (r) {
                case 1 -> ARGUMENTS;
                case 13 -> SAVE_AREA;
                case 14 -> RETURN;
                case 15 -> entry;
                default -> 0xDEADBE00 + r;
            };
            processor.setRegister(r, registers[r]);
        }
        long before = processor.instructions();
        assertThat(processor.run(5_000_000)).as("%s", this).isEqualTo(new Stop.SupervisorCall(26, RETURN));
        instructions = processor.instructions() - before - 1;
        for (int r = 2; r <= 13; r++) {
            assertThat(processor.register(r)).as("R%d", r).isEqualTo(registers[r]);
        }
        fields.forEach((address, length) -> assertThat(storage.read(address - 1, length + 2))
                .startsWith(GUARD)
                .endsWith(GUARD));
        return processor.register(0);
    }

    private int load(String name) {
        if (entries.containsKey(name)) {
            return entries.get(name);
        }
        ObjectModule module = ObjectModuleFormat.read(library.get(name).get());
        int origin = nextCode;
        entries.put(name, origin);
        nextCode += module.length() + (-module.length() & 7);
        module.texts().forEach(text -> storage.write(origin + text.offset(), text.bytes()));
        for (ObjectModule.Relocation relocation : module.relocations()) {
            int target = relocation.reference() == ObjectModule.Relocation.SELF
                    ? origin
                    : load(module.references().get(relocation.reference()).name());
            int word = origin + relocation.offset();
            storage.putWord(word, storage.getWord(word) + target);
        }
        return origin;
    }

    /** Puts bytes at an odd address. */
    int bytes(byte[] content) {
        return place(content, 1);
    }

    byte[] bytesAt(int address, int length) {
        return storage.read(address, length);
    }

    private int place(byte[] content, int offset) {
        int address = nextData + offset;
        storage.write(address, content);
        fields.put(address, content.length);
        nextData += content.length + (-content.length & 7) + GAP;
        return address;
    }

    int packed(BigInteger value, int length) {
        return bytes(Decimal.pack(value, length));
    }

    BigInteger packedAt(int address, int length) {
        String nibbles = HexFormat.of().formatHex(bytesAt(address, length));
        assertThat(nibbles).matches("\\d+[cd]");
        BigInteger magnitude = new BigInteger(nibbles.substring(0, nibbles.length() - 1));
        return nibbles.endsWith("d") ? magnitude.negate() : magnitude;
    }

    int wide(BigDecimal number) {
        return place(encode(number), 4);
    }

    /** Also checks that the number is in its one proper form. */
    BigDecimal wideAt(int address) {
        BigDecimal number = BigDecimal.ZERO;
        for (int limb = 0; limb < 5; limb++) {
            number = number.multiply(BASE).add(new BigDecimal(packedAt(address + 4 + 8 * limb, 8)));
        }
        number = number.scaleByPowerOfTen(14 * (storage.getWord(address) - 5));
        assertThat(bytesAt(address, PackedWides.SIZE)).isEqualTo(encode(number));
        return number;
    }

    int binary(BigDecimal number) {
        return place(Arrays.copyOf(BinaryWides.encode(number), WideCode.SIZE), 4);
    }

    /** Also checks that the number is in its one proper form, and that it is converted both ways. */
    BigDecimal binaryAt(int address) {
        int packed = wide(BigDecimal.TEN);
        int again = binary(BigDecimal.TEN);
        call("BWIDE", packed, address);
        call("BFROM", again, packed);
        BigDecimal number = wideAt(packed);
        assertThat(bytesAt(address, WideCode.SIZE)).startsWith(BinaryWides.encode(number));
        assertThat(bytesAt(again, WideCode.SIZE)).startsWith(BinaryWides.encode(number));
        return number;
    }

    /** A routine of wide numbers that must not fail, with its result stored over its first operand. */
    BigDecimal apply(Routine routine, BigDecimal first, BigDecimal... others) {
        int result = wide(first);
        int code = others.length == 0 ? call(routine, result, result) : call(routine, result, result, wide(others[0]));
        if (routine.failure().isPresent()) {
            assertThat(code).as("%s", this).isZero();
        }
        return wideAt(result);
    }

    static int exponent(BigDecimal number) {
        return number.signum() == 0 ? 0 : Math.floorDiv(number.precision() - number.scale() - 1, 14) + 1;
    }

    private static byte[] encode(BigDecimal number) {
        int exponent = exponent(number);
        BigInteger digits = number.scaleByPowerOfTen(14 * (5 - exponent)).toBigInteger();
        ByteBuffer bytes = ByteBuffer.allocate(PackedWides.SIZE).putInt(exponent);
        BigInteger base = BASE.toBigInteger();
        for (int limb = 4; limb >= 0; limb--) {
            bytes.put(Decimal.pack(digits.divide(base.pow(limb)).remainder(base), 8));
        }
        return bytes.array();
    }

    @Override
    public String toString() {
        return "the " + model().title();
    }
}
