package univac.os3.loop;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import univac.cpu.Processor;
import univac.cpu.Psw;
import univac.cpu.Storage;

/**
 * What a program has done since some moment. Each time that it comes back to the instruction at which it then stood, some
 * values differ, such as a count. If none of them has a way to reach a branch or an address, the program will take the
 * same path again, and so for ever.
 */
final class Trace {
    /** A program that changes more than this is doing real work. */
    private static final int MOST_BYTES_STORED = 2048;

    /** The machine and the supervisor keep things here that change by themselves, such as the timer. */
    private static final int LOW_STORAGE = 0x1000;

    /** So many flows may be looked at again for each that is recorded. */
    private static final int REVIEWS = 30;

    private final Processor processor;
    private final FlowDecoder decoder;
    private final Psw startPsw;
    private final int[] startRegisters;
    private final byte[] startStorage;
    private final List<Flow> flows = new ArrayList<>();
    private final BitSet stored = new BitSet();
    private final BitSet executed = new BitSet();
    private int bytesStored;
    private long reviewed;

    /** The registers and the bytes whose values may differ from one time round to the next. */
    private static final class Varying {
        int registers;
        final BitSet bytes = new BitSet();

        boolean holds(Flow.Bytes operand) {
            int next = operand.length() == 0 ? -1 : bytes.nextSetBit(operand.from());
            return next >= 0 && next < operand.end();
        }
    }

    Trace(Processor processor) {
        this.processor = processor;
        decoder = new FlowDecoder(processor);
        startPsw = processor.psw();
        startRegisters = IntStream.range(0, 16).map(processor::register).toArray();
        startStorage = processor.storage().read(0, processor.storage().size());
    }

    int length() {
        return flows.size();
    }

    /** Records the instruction that is about to be done. Gives false if nothing can be proved of this trace. */
    boolean recordNext() {
        Optional<List<Flow>> next = decoder.next();
        int address = processor.psw().get(Psw.Field.ADDRESS);
        executed.set(address, address + lengthAt(address));
        for (Flow flow : next.orElse(List.of())) {
            if (isLow(flow.first()) || isLow(flow.second())) {
                return false;
            }
            flows.add(flow);
            for (int at = flow.stored().from(); at < flow.stored().end(); at++) {
                bytesStored += stored.get(at) ? 0 : 1;
                stored.set(at);
            }
        }
        return next.isPresent() && bytesStored <= MOST_BYTES_STORED && reviewed <= (long) REVIEWS * flows.size();
    }

    /** Whether the program stands where it started, and must do all that it has done since again and again. */
    boolean repeatsForEver() {
        if (processor.psw().get(Psw.Field.ADDRESS) != startPsw.get(Psw.Field.ADDRESS)) {
            return false;
        }
        Varying varying = differences();
        while (true) {
            Optional<Varying> after = review(varying);
            if (after.isEmpty()) {
                return false;
            }
            after.get().bytes.andNot(varying.bytes);
            if (after.get().bytes.isEmpty() && (after.get().registers & ~varying.registers) == 0) {
                return !stored.intersects(executed);
            }
            varying.registers |= after.get().registers;
            varying.bytes.or(after.get().bytes);
        }
    }

    private static boolean isLow(Flow.Bytes operand) {
        return operand.length() > 0 && operand.from() < LOW_STORAGE;
    }

    private int lengthAt(int address) {
        int code =
                processor.storage().contains(address, 1) ? processor.storage().getByte(address) : 0;
        return code < 0x40 ? 2 : code < 0xC0 ? 4 : 6;
    }

    private Varying differences() {
        Varying varying = new Varying();
        for (int number = 0; number < startRegisters.length; number++) {
            varying.registers |= processor.register(number) == startRegisters[number] ? 0 : 1 << number;
        }
        if (processor.psw().get(Psw.Field.CONDITION_CODE) != startPsw.get(Psw.Field.CONDITION_CODE)) {
            varying.registers |= Flow.CONDITION_CODE;
        }
        Storage storage = processor.storage();
        stored.stream()
                .filter(at -> storage.getByte(at) != Byte.toUnsignedInt(startStorage[at]))
                .forEach(varying.bytes::set);
        return varying;
    }

    /** Follows what varies through the trace. Gives what varies at its end, or nothing if that could alter the path. */
    private Optional<Varying> review(Varying start) {
        Varying now = new Varying();
        now.registers = start.registers;
        now.bytes.or(start.bytes);
        for (Flow flow : flows) {
            reviewed++;
            if ((flow.steering() & now.registers) != 0) {
                return Optional.empty();
            }
            boolean varies = (flow.read() & now.registers) != 0 || now.holds(flow.first()) || now.holds(flow.second());
            now.registers = varies ? now.registers | flow.written() : now.registers & ~flow.written();
            now.bytes.set(flow.stored().from(), flow.stored().end(), varies);
        }
        return Optional.of(now);
    }
}
