package univac.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.devices.Bench.DATA;
import static univac.devices.Bench.WORDS;
import static univac.devices.CardReader.READ;
import static univac.devices.CommandWord.CHAIN_COMMAND;
import static univac.devices.CommandWord.CHAIN_DATA;
import static univac.devices.CommandWord.SKIP;
import static univac.devices.CommandWord.SUPPRESS_LENGTH;
import static univac.devices.CommandWord.TRANSFER_IN_CHANNEL;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import univac.cpu.Channels;
import univac.cpu.LowStorage;
import univac.cpu.Model;
import univac.cpu.Processor;
import univac.cpu.Psw;
import univac.cpu.Stop;
import univac.cpu.Storage;

class ChannelTest {
    private final CardReader reader = new CardReader();
    private final Bench bench = new Bench(reader);

    ChannelTest() {
        reader.load(List.of("ABCDEFGHIJ", "SECOND"));
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void sioEndsInAnInterruptWhenTheCardHasPassed(Model model) {
        Storage storage = bench.storage;
        bench.word(READ, DATA, 0, 80);
        storage.putWord(LowStorage.CHANNEL_ADDRESS_WORD, WORDS);
        // SIO X'301', then a branch to itself. The interrupt's routine is an HPR.
        storage.write(0x800, HexFormat.of().parseHex("9C000301" + "47F00804" + "99000000"));
        storage.putDoubleword(LowStorage.IO_OLD_PSW + 8, Psw.supervisor(0x808).bits());
        Processor processor = new Processor(model, storage);
        processor.attach(bench.channels);
        processor.loadPsw(Psw.supervisor(0x800).with(Psw.Field.IO_ALLOWED, 1));

        assertThat(processor.runWithInterrupts(1_000_000)).isEqualTo(new Stop.Halt(0, 0x808));
        Psw old = new Psw(storage.getDoubleword(LowStorage.IO_OLD_PSW));
        assertThat(old.get(Psw.Field.ADDRESS)).isEqualTo(0x804);
        assertThat(old.get(Psw.Field.CONDITION_CODE)).isEqualTo(Channels.STARTED);
        assertThat(old.get(Psw.Field.INTERRUPTION_CODE)).isEqualTo(0x01);
        assertThat(storage.getDoubleword(InputOutput.STATUS_WORD)).isEqualTo(0x00000408_0C000000L);
        assertThat(storage.getHalfword(InputOutput.STATUS_DEVICE)).isEqualTo(Bench.UNIT);
        assertThat(bench.textAt(DATA, 12)).isEqualTo("ABCDEFGHIJ  ");
        assertThat(processor.microseconds()).isBetween(120_000L, 120_100L);
    }

    @Test
    void theConditionCodeTellsBusyFromAbsentAndRefused() {
        assertThat(bench.channels.startIo(0x302, 0)).isEqualTo(Channels.NOT_OPERATIONAL);
        assertThat(bench.word(READ, DATA, 0, 0).start(0)).isEqualTo(Channels.STATUS_POSTED);
        assertThat(bench.take(READ, 80).start(0)).isEqualTo(Channels.STARTED);
        assertThat(bench.take(READ, 80).start(0)).isEqualTo(Channels.BUSY);
        assertThat(reader.cardsLeft()).isOne();
    }

    @Test
    void interruptsComeInTheOrderOfTheirTimes() {
        bench.channels.attach(0x003, new CardPunch(card -> {}));
        bench.word(CardPunch.PUNCH, DATA, 0, 80);
        bench.storage.putWord(LowStorage.CHANNEL_ADDRESS_WORD, WORDS);
        bench.channels.startIo(0x003, 0);
        bench.storage.putByte(WORDS, READ);
        bench.start(0);
        assertThat(List.of(bench.channels.acceptInterrupt(), bench.channels.acceptInterrupt()))
                .containsExactly(0x01, 0x03);
        assertThat(bench.channels.nextInterruptTime()).isEqualTo(Long.MAX_VALUE);
    }

    @ParameterizedTest
    @CsvSource({"100, 20", "30, 0"})
    void anIncorrectLengthEndsTheChainUnlessItIsSuppressed(int count, int residual) {
        assertThat(bench.word(READ, DATA, CHAIN_COMMAND, count).take(READ, 80).run())
                .isEqualTo(0x0C40);
        assertThat(bench.residual()).isEqualTo(residual);
        assertThat(bench.word(READ, DATA, SUPPRESS_LENGTH, count).run()).isEqualTo(0x0C00);
        assertThat(bench.textAt(DATA, 6)).isEqualTo("SECOND");
    }

    @Test
    void chainedDataIsScatteredAndSkipped() {
        bench.word(READ, DATA + 3, CHAIN_DATA, 2)
                .word(0, DATA, CHAIN_DATA | SKIP, 5)
                .word(TRANSFER_IN_CHANNEL, WORDS + 24, 0, 0)
                .word(0, DATA, SUPPRESS_LENGTH, 3);
        assertThat(bench.run()).isEqualTo(0x0C00);
        assertThat(bench.textAt(DATA, 5)).isEqualTo("HIJAB");
    }

    @ParameterizedTest
    @CsvSource({"0, 4096, 0, 80", "2, 4096, 1, 80", "2, 65500, 0, 80", "8, 1024, 0, 0", "8, 1027, 0, 0"})
    void aWrongCommandWordIsAProgramCheck(int command, int address, int flags, int count) {
        assertThat(bench.word(command, address, flags, count).run() & 0xFF).isEqualTo(Status.PROGRAM_CHECK);
    }

    @Test
    void aChainThatLoopsIsEnded() {
        bench.take(Device.SENSE, 2).word(TRANSFER_IN_CHANNEL, WORDS, 0, 0);
        assertThat(bench.run() & 0xFF).isEqualTo(Status.PROGRAM_CHECK);
    }

    @Test
    void theChannelStoresOnlyUnderItsKey() {
        bench.storage.setKeyByte(DATA, 0x30);
        assertThat(bench.word(READ, DATA, 0, 80).run(2) & 0xFF).isEqualTo(Status.PROTECTION_CHECK);
        assertThat(bench.storage.getWord(DATA)).isZero();
        assertThat(bench.word(READ, DATA, 0, 80).run(3)).isEqualTo(0x0C00);
    }

    @Test
    void aLoopOfChainedDataGivesOneLineOfBoundedLength() {
        List<String> typed = new ArrayList<>();
        Bench console = new Bench(new Console(typed::add, Optional::empty));
        console.word(Console.WRITE, DATA, CommandWord.CHAIN_DATA, 50_000)
                .word(CommandWord.TRANSFER_IN_CHANNEL, WORDS, 0, 0);

        assertThat(console.run()).isEqualTo(0x0C40);
        assertThat(typed.stream().map(String::length)).containsExactly(1 << 24);
    }

    @Test
    void aLoopOfSlowCommandsEndsAfterADayOfTheDevicesTime() {
        List<String> typed = new ArrayList<>();
        Bench console = new Bench(new Console(typed::add, Optional::empty));
        console.take(Console.WRITE, 25_000).word(CommandWord.TRANSFER_IN_CHANNEL, WORDS, 0, 0);

        assertThat(console.run()).isEqualTo(0x0C20);
        assertThat(typed).hasSize(87);
    }
}
