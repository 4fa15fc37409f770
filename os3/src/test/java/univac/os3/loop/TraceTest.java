package univac.os3.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import univac.cpu.Engine;
import univac.cpu.Model;
import univac.cpu.Opcode;
import univac.cpu.Processor;
import univac.cpu.Stop;
import univac.cpu.Storage;

/** A wrong proof would cancel a sound job, so proofs are held against what random loops really go on to do. */
class TraceTest {
    private static final int CODE = 0x1000;
    private static final int BASE = 12;
    private static final int EXIT = 0x100;
    private static final int WORDS = 0x200;
    private static final int PACKED = 0x300;
    private static final int TRACED = 200;
    private static final int FOLLOWED = 5000;

    private static final List<Opcode> ON_REGISTERS =
            List.of(Opcode.LR, Opcode.AR, Opcode.SR, Opcode.CR, Opcode.LTR, Opcode.XR, Opcode.NR, Opcode.LCR);
    private static final List<Opcode> ON_WORDS = List.of(
            Opcode.L,
            Opcode.ST,
            Opcode.A,
            Opcode.S,
            Opcode.C,
            Opcode.IC,
            Opcode.STC,
            Opcode.STH,
            Opcode.LH,
            Opcode.MH,
            Opcode.N);
    private static final List<Opcode> ON_BYTES = List.of(Opcode.MVC, Opcode.CLC, Opcode.XC, Opcode.MVN, Opcode.OC);
    private static final List<Opcode> ON_PACKED = List.of(Opcode.AP, Opcode.SP, Opcode.ZAP, Opcode.CP);

    @Test
    void noLoopThatIsProvedEndlessEverEnds() {
        int proved = 0;
        int endedLate = 0;
        for (int seed = 0; seed < Integer.getInteger("loops", 3000); seed++) {
            Processor processor = randomLoop(new Random(seed));
            Trace trace = new Trace(processor);
            boolean endless = false;
            boolean running = true;
            while (running && !endless && trace.length() < TRACED && trace.recordNext()) {
                running = processor.run(1) instanceof Stop.Limit;
                endless = running && trace.repeatsForEver();
            }
            boolean ends = running && processor.run(FOLLOWED) instanceof Stop.SupervisorCall;

            assertThat(endless && ends).as("seed %d", seed).isFalse();
            proved += endless ? 1 : 0;
            endedLate += ends ? 1 : 0;
        }
        assertThat(proved).isGreaterThan(300);
        assertThat(endedLate).isGreaterThan(5);
    }

    private static Processor randomLoop(Random random) {
        Storage storage = new Storage(2 * CODE);
        Processor processor = new Processor(Model.UNIVAC_9030, storage, Engine.INTERPRETER);
        processor.startProblemProgram(CODE, 1, CODE, storage.size());
        processor.setRegister(BASE, CODE);
        for (int i = 0; i < 3; i++) {
            processor.setRegister(2 + i, value(random));
            storage.putWord(CODE + WORDS + Integer.BYTES * i, value(random));
            storage.putWord(CODE + PACKED + Integer.BYTES * i, Integer.parseInt(value(random) + "C", 16));
        }
        ByteArrayOutputStream code = new ByteArrayOutputStream();
        for (int left = 3 + random.nextInt(8); left > 0; left--) {
            addInstruction(code, random);
        }
        add(code, Opcode.BC, 0xF0, 0);
        storage.write(CODE, code.toByteArray());
        storage.putByte(CODE + EXIT, Opcode.SVC.code());
        return processor;
    }

    private static int value(Random random) {
        return random.nextBoolean() ? random.nextInt(3) : random.nextInt(300);
    }

    private static void addInstruction(ByteArrayOutputStream code, Random random) {
        int first = 2 + random.nextInt(3);
        int word = Integer.BYTES * random.nextInt(3);
        int other = Integer.BYTES * random.nextInt(3);
        switch (random.nextInt(8)) {
            case 0, 1 -> add(code, pick(ON_REGISTERS, random), first << 4 | (2 + random.nextInt(3)));
            case 2, 3 -> add(code, pick(ON_WORDS, random), first << 4, WORDS + word);
            case 4 -> add(code, pick(ON_BYTES, random), 3, WORDS + word, WORDS + other);
            case 5 -> add(code, pick(ON_PACKED, random), 0x33, PACKED + word, PACKED + other);
            case 6 -> add(code, random.nextBoolean() ? Opcode.STM : Opcode.LM, 0x23, WORDS + word % Long.BYTES);
            default -> add(code, Opcode.BC, 0x20 << random.nextInt(3), EXIT);
        }
    }

    private static Opcode pick(List<Opcode> opcodes, Random random) {
        return opcodes.get(random.nextInt(opcodes.size()));
    }

    private static void add(ByteArrayOutputStream code, Opcode opcode, int secondByte, int... displacements) {
        code.write(opcode.code());
        code.write(secondByte);
        for (int displacement : displacements) {
            code.write(BASE << 4 | displacement >> Byte.SIZE);
            code.write(displacement);
        }
    }
}
