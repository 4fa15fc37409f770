package univac.os3.loop;

import static univac.os3.loop.Flow.Bytes.NONE;
import static univac.os3.loop.Flow.CONDITION_CODE;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import univac.cpu.Opcode;
import univac.cpu.Processor;
import univac.cpu.Psw;
import univac.cpu.Storage;
import univac.os3.loop.Flow.Bytes;

/** Tells the flows of the instruction that a processor is about to do. It knows those that compiled programs mostly use. */
final class FlowDecoder {
    private static final int ADDRESS_MASK = 0xFF_FFFF;
    private static final int LONGEST_INSTRUCTION = 6;
    private static final int ALWAYS = 15;
    private static final int TABLE_LENGTH = 256;

    private final Processor processor;
    private final Storage storage;
    private final @Nullable Opcode[] opcodes;
    private int address;

    /** The registers from which the instruction in hand has made addresses. */
    private int addressing;

    FlowDecoder(Processor processor) {
        this.processor = processor;
        storage = processor.storage();
        opcodes = processor.model().decodingTable();
    }

    /** Gives nothing for an instruction that it cannot follow. */
    Optional<List<Flow>> next() {
        address = processor.psw().get(Psw.Field.ADDRESS);
        addressing = 0;
        Opcode opcode = storage.contains(address, LONGEST_INSTRUCTION) ? opcodes[storage.getByte(address)] : null;
        if (opcode == Opcode.STM || opcode == Opcode.LM) {
            return Optional.of(multiple(opcode == Opcode.STM));
        }
        return Optional.ofNullable(opcode).map(this::flow).map(List::of);
    }

    private @Nullable Flow flow(Opcode opcode) {
        int r1 = 1 << left();
        int r2 = 1 << right();
        int pair = r1 | 1 << (left() | 1);
        int target = right() == 0 ? 0 : r2;
        int tested = left() == 0 || left() == ALWAYS ? 0 : CONDITION_CODE;
        return switch (opcode) {
            case LR -> registers(r2, r1);
            case LTR, LPR, LNR, LCR -> registers(r2, r1 | CONDITION_CODE);
            case SR, XR, SLR -> registers(r1 == r2 ? 0 : r1 | r2, r1 | CONDITION_CODE);
            case AR, ALR, NR, OR -> registers(r1 | r2, r1 | CONDITION_CODE);
            case CR, CLR -> registers(r1 | r2, CONDITION_CODE);
            case MR, DR -> registers(pair | r2, pair);
            case BCR -> branch(target | tested, 0, 0);
            case BC -> branch(indexing() | tested, 0, 0);
            // The link has the condition code too, but only its address is ever used.
            case BALR -> branch(target, 0, r1);
            case BAL -> branch(indexing(), 0, r1);
            case BCTR -> branch(target == 0 ? 0 : target | r1, r1, r1);
            case BCT -> branch(indexing() | r1, r1, r1);
            case LA -> registers(indexing(), r1);
            case L -> fetch(0, r1, indexed(Integer.BYTES));
            case LH -> fetch(0, r1, indexed(Short.BYTES));
            case IC -> fetch(r1, r1, indexed(1));
            case CVB -> fetch(0, r1, indexed(Long.BYTES));
            case A, S, AL, SL, N, O, X -> fetch(r1, r1 | CONDITION_CODE, indexed(Integer.BYTES));
            case AH, SH -> fetch(r1, r1 | CONDITION_CODE, indexed(Short.BYTES));
            case C, CL -> fetch(r1, CONDITION_CODE, indexed(Integer.BYTES));
            case CH -> fetch(r1, CONDITION_CODE, indexed(Short.BYTES));
            case M, D -> fetch(pair, pair, indexed(Integer.BYTES));
            case MH -> fetch(r1, r1, indexed(Short.BYTES));
            case ST -> store(r1, indexed(Integer.BYTES));
            case STH -> store(r1, indexed(Short.BYTES));
            case STC -> store(r1, indexed(1));
            case CVD -> store(r1, indexed(Long.BYTES));
            case SLL, SRL -> registers(r1 | base(2), r1);
            case SLA, SRA -> registers(r1 | base(2), r1 | CONDITION_CODE);
            case SLDL, SRDL -> registers(pair | base(2), pair);
            case SLDA, SRDA -> registers(pair | base(2), pair | CONDITION_CODE);
            default -> storageFlow(opcode);
        };
    }

    private @Nullable Flow storageFlow(Opcode opcode) {
        int length = storage.getByte(address + 1) + 1;
        return switch (opcode) {
            case MVI -> store(0, operand(2, 1));
            case CLI, TM -> fetch(0, CONDITION_CODE, operand(2, 1));
            case NI, OI, XI -> update(operand(2, 1), NONE, CONDITION_CODE);
            case AI -> update(operand(2, Short.BYTES), NONE, CONDITION_CODE);
            case MVC -> move(operand(2, length), operand(4, length), 0);
            case MVN, MVZ -> update(operand(2, length), operand(4, length), 0);
            case NC, OC, XC, ED -> update(operand(2, length), operand(4, length), CONDITION_CODE);
            case TR -> update(operand(2, length), operand(4, TABLE_LENGTH), 0);
            case CLC -> compare(operand(2, length), operand(4, length));
            case PACK, UNPK -> move(operand(2, left() + 1), operand(4, right() + 1), 0);
            case ZAP -> move(operand(2, left() + 1), operand(4, right() + 1), CONDITION_CODE);
            case AP, SP -> update(operand(2, left() + 1), operand(4, right() + 1), CONDITION_CODE);
            case MP, DP, MVO -> update(operand(2, left() + 1), operand(4, right() + 1), 0);
            case CP -> compare(operand(2, left() + 1), operand(4, right() + 1));
            default -> null;
        };
    }

    /** The first flow is that of the address, and then each register has its own. */
    private List<Flow> multiple(boolean stores) {
        int start = operand(2, 0).from();
        int count = (right() - left() & 0xF) + 1;
        Flow addressed = branch(addressing, 0, 0);
        return IntStream.rangeClosed(0, count)
                .mapToObj(index -> {
                    int register = 1 << (left() + index - 1 & 0xF);
                    Bytes word = new Bytes(start + (index - 1) * Integer.BYTES, Integer.BYTES);
                    Flow moved = stores
                            ? new Flow(0, register, 0, NONE, NONE, word)
                            : new Flow(0, 0, register, word, NONE, NONE);
                    return index == 0 ? addressed : moved;
                })
                .toList();
    }

    private static Flow registers(int read, int written) {
        return new Flow(0, read, written, NONE, NONE, NONE);
    }

    private static Flow branch(int steering, int read, int written) {
        return new Flow(steering, read, written, NONE, NONE, NONE);
    }

    private Flow fetch(int read, int written, Bytes operand) {
        return new Flow(addressing, read, written, operand, NONE, NONE);
    }

    private Flow store(int read, Bytes operand) {
        return new Flow(addressing, read, 0, NONE, NONE, operand);
    }

    private Flow move(Bytes to, Bytes from, int written) {
        return new Flow(addressing, 0, written, from, NONE, to);
    }

    private Flow update(Bytes first, Bytes second, int written) {
        return new Flow(addressing, 0, written, first, second, first);
    }

    private Flow compare(Bytes first, Bytes second) {
        return new Flow(addressing, 0, CONDITION_CODE, first, second, NONE);
    }

    private int left() {
        return storage.getByte(address + 1) >> 4;
    }

    private int right() {
        return storage.getByte(address + 1) & 0xF;
    }

    /** The base register of the operand at this offset in the instruction, as a set. */
    private int base(int offset) {
        return 1 << (storage.getByte(address + offset) >> 4) & ~1;
    }

    private int indexing() {
        return base(2) | (1 << right() & ~1);
    }

    private Bytes operand(int offset, int length) {
        int field = storage.getHalfword(address + offset) & 0xFFFF;
        addressing |= base(offset);
        return new Bytes((value(field >> 12) + (field & 0xFFF)) & ADDRESS_MASK, length);
    }

    private Bytes indexed(int length) {
        addressing |= indexing();
        return new Bytes((operand(2, length).from() + value(right())) & ADDRESS_MASK, length);
    }

    private int value(int register) {
        return register == 0 ? 0 : processor.register(register);
    }
}
