package univac.console.bare;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;
import univac.console.cli.Hardware;
import univac.console.process.CommandFailure;
import univac.console.process.ExitStatus;
import univac.cpu.Model;
import univac.cpu.Processor;
import univac.cpu.Psw;
import univac.cpu.Stop;
import univac.cpu.Storage;

/** Runs a flat binary on the processor alone. */
@Command(
        name = "bare",
        description = "Runs a flat binary in problem state, up to its first SVC or program exception.",
        footer = "%nExample: u9400 bare sum.bin --dump 2000-2020")
@SuppressWarnings("NullAway.Init") // picocli fills the fields
public final class BareCommand implements Callable<Integer> {
    private static final int STORAGE_SIZE = 512 * 1024;
    private static final int BYTES_A_LINE = 16;
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "IMAGE", description = "The machine code.")
    private Path image;

    @Option(
            names = "--origin",
            paramLabel = "HEX",
            converter = AddressConverter.class,
            description = "Where it is loaded and started (default 1000).")
    private int origin = 0x1000;

    @Option(
            names = "--dump",
            paramLabel = "FROM-TO",
            converter = RangeConverter.class,
            description = "Storage to print at the stop, in hexadecimal. TO is exclusive. Repeats.")
    private List<Range> dumps = new ArrayList<>();

    @Option(
            names = "--model",
            paramLabel = "MODEL",
            completionCandidates = Hardware.Models.class,
            description = "9400 or 90/30 (the default).")
    private Model model = Model.UNIVAC_9030;

    @Mixin
    private ProcessorOptions hardware;

    @Option(names = "--limit", paramLabel = "N", description = "Stops after this many instructions.")
    private long limit = Long.MAX_VALUE;

    @Override
    public Integer call() throws IOException {
        if (limit < 0) {
            throw new CommandFailure("--limit cannot be negative");
        }
        Processor processor = hardware.processor(model, load());
        processor.loadPsw(Psw.problem(origin));
        long start = System.nanoTime();
        Stop stop = processor.run(limit);
        hardware.report(processor, start, spec.commandLine().getErr());
        print(stop, processor, spec.commandLine().getOut());
        return stop instanceof Stop.Limit ? ExitStatus.FAILED : ExitStatus.SUCCEEDED;
    }

    private Storage load() throws IOException {
        if (Files.isDirectory(image)) {
            throw new CommandFailure(image + ": is a directory");
        }
        Storage storage = new Storage(STORAGE_SIZE);
        try (InputStream in = Files.newInputStream(image)) {
            byte[] code = in.readNBytes(STORAGE_SIZE + 1);
            if (!storage.contains(origin, code.length)) {
                throw new CommandFailure("%s: does not fit between the origin, %X, and the end of storage, %X"
                        .formatted(image, origin, STORAGE_SIZE));
            }
            storage.write(origin, code);
        }
        return storage;
    }

    private void print(Stop stop, Processor processor, PrintWriter out) {
        out.println("STOP " + reason(stop));
        out.println("CC " + processor.psw().get(Psw.Field.CONDITION_CODE));
        for (int register = 0; register < 16; register++) {
            out.println("R" + register + " " + HEX.toHexDigits(processor.register(register)));
        }
        for (Range range : dumps) {
            for (int at = range.from(); at < range.to(); at += BYTES_A_LINE) {
                byte[] line = processor.storage().read(at, Math.min(BYTES_A_LINE, range.to() - at));
                out.println(HEX.toHexDigits(at, 6) + " " + HEX.formatHex(line));
            }
        }
    }

    /** In problem state nothing else can stop the processor. */
    private static String reason(Stop stop) {
        if (stop instanceof Stop.SupervisorCall call) {
            return "svc " + HEX.toHexDigits(call.number(), 2);
        }
        if (stop instanceof Stop.ProgramCheck check) {
            return "exception " + HEX.toHexDigits(check.exception().code(), 2);
        }
        return "limit";
    }

    private static int address(String text) {
        if (!text.matches("\\p{XDigit}{1,7}") || Integer.parseInt(text, 16) > STORAGE_SIZE) {
            throw new TypeConversionException(
                    "'%s' is not a hexadecimal address from 0 to %X".formatted(text, STORAGE_SIZE));
        }
        return Integer.parseInt(text, 16);
    }

    record Range(int from, int to) {}

    static final class AddressConverter implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return address(text);
        }
    }

    static final class RangeConverter implements ITypeConverter<Range> {
        @Override
        public Range convert(String text) {
            String[] ends = text.split("-", -1);
            if (ends.length != 2 || address(ends[0]) > address(ends[1])) {
                throw new TypeConversionException("'" + text + "' is not a rising range, such as 2000-2020");
            }
            return new Range(address(ends[0]), address(ends[1]));
        }
    }
}
