package univac.u9300;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import univac.cpu.Stop;
import univac.cpu.Storage;
import univac.devices.Form;
import univac.devices.Paper;
import univac.u9300.loading.AssembledProgram;
import univac.u9300.machine.Computer;
import univac.u9300.processor.Peripherals;
import univac.u9300.processor.Processor;
import univac.u9300.processor.SmallModel;
import univac.u9300.units.Equipment;
import univac.u9300.units.TypeBar;
import univac.u9300.units.Units;

/** A 16K machine for tests, with programs put straight into storage, and paper that notes what happens to it. */
public final class Bench implements Paper {
    public static final HexFormat HEX = HexFormat.of().withUpperCase();
    public static final int ORIGIN = 0x400;

    public final Computer computer;
    public final Storage storage;
    public final Processor processor;
    public final Units units;

    /** Each line of print, and each motion as {@code space n} or {@code eject}. */
    public final List<String> paper = new ArrayList<>();

    private long now;

    public Bench() {
        this(SmallModel.UNIVAC_9300, TypeBar.CHARACTERS_63, Form.STANDARD);
    }

    public Bench(SmallModel model, TypeBar bar, Form form) {
        computer = new Computer(new Equipment(model, 16, 132, bar, form, Equipment.USUAL_SUBCHANNEL), this);
        storage = computer.storage();
        processor = computer.processor();
        units = computer.units();
    }

    /** The cards of statements that are separated by semicolons. A name ends in a colon. */
    public static List<String> cards(String statements) {
        return Stream.of((statements + ";END").split(";"))
                .map(String::strip)
                .map(text -> text.matches("\\w+:.*") ? text.replaceFirst(":", " ") : " " + text)
                .toList();
    }

    public static AssembledProgram assemble(String statements) {
        List<String> messages = new ArrayList<>();
        return AssembledProgram.of("test", cards(statements), ORIGIN, messages::add)
                .orElseThrow(() -> new AssertionError(messages));
    }

    /** Puts a program at the origin, to be run in the I/O state. */
    public Bench load(String statements) {
        storage.write(ORIGIN, assemble(statements).image());
        processor.jump(ORIGIN);
        return this;
    }

    public Stop run() {
        return computer.run(1_000_000);
    }

    /** Runs to a halt, and gives its display. */
    public int halt() {
        Stop stop = run();
        assertThat(stop).as(processor.error().orElse("no halt")).isInstanceOf(Stop.Halt.class);
        return ((Stop.Halt) stop).display();
    }

    public Bench put(int address, String hex) {
        storage.write(address, HEX.parseHex(hex));
        return this;
    }

    public String hex(int address, int length) {
        return HEX.formatHex(storage.read(address, length));
    }

    public int xiof(int device, int function) {
        return units.execute(device, function, now);
    }

    /** TIO's condition code and status, such as {@code 1 04}. */
    public String tio(int device) {
        Peripherals.Answer answer = units.test(device);
        return answer.conditionCode() + " " + HEX.toHexDigits((byte) answer.status());
    }

    /** Lets every order end, and gives the microseconds that this took. */
    public long settle() {
        long start = now;
        while (units.nextEvent() != Long.MAX_VALUE) {
            now = units.nextEvent();
            units.advance(now);
        }
        return now - start;
    }

    /** Gives an order that must be accepted, and then what TIO finds at its end. */
    public String order(int device, int function) {
        assertThat(xiof(device, function)).isZero();
        settle();
        return tio(device);
    }

    @Override
    public void print(String text) {
        paper.add(text);
    }

    @Override
    public void space(int lines) {
        paper.add("space " + lines);
    }

    @Override
    public void eject() {
        paper.add("eject");
    }
}
