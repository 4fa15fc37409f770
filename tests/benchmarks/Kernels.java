import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import univac.asm.StandaloneProgram;
import univac.cpu.Model;

/**
 * Times each kernel on {@code u9400 bare} and on Hercules. A kernel starts with its registers zero and ends with SVC 0,
 * and both must leave the same registers. Neither time includes the start of the process, and u9400's includes its
 * warm-up. The images are left in tests/target/kernels.
 */
public final class Kernels {
    private static final int ORIGIN = 0x1000;
    private static final int RUNS = Integer.getInteger("runs", 3);
    private static final int MOST_SECONDS = 300;
    private static final double CLOCK_UNITS_A_SECOND = 4096e6;

    /** Hercules' low storage. It reads the clock round the kernel, and leaves its report at address 100 hex. */
    private static final String FRAME = """
            FRAME    START 0
                     USING FRAME,0
                     DC    A(0,BEGIN)          The restart PSW
                     ORG   FRAME+X'60'
                     DC    A(0,FINISH)         After an SVC
                     DC    A(0,FINISH)         After an exception
                     ORG   FRAME+X'100'
            REPORT   DS    16F
            CLOCKS   DS    2D
            KERNEL   DC    X'0001000000001000'
            WAIT     DC    X'0002000000000000'
            BEGIN    DC    X'B205',S(CLOCKS)   STCK, which only System/370 has
                     LPSW  KERNEL
            FINISH   DC    X'B205',S(CLOCKS+8)
                     STM   0,15,REPORT
                     LPSW  WAIT
                     END
            """;

    /** Hercules wants a device, so it has a printer. */
    private static final String MACHINE = """
            ARCHMODE S/370
            MAINSIZE 2
            NUMCPU 1
            HERCPRIO 0
            CPUPRIO 0
            000E 1403 printer.txt
            """;

    /** Its automatic operator shows the report when the processor enters the wait state, and then ends it. */
    private static final String COMMANDS = """
            hao tgt ^HHCCP011I
            hao cmd r 100.50
            hao tgt ^R:00000140
            hao cmd quit
            loadcore core 0
            restart
            """;

    private record Run(List<Integer> registers, double seconds, long instructions) {}

    private final Path home;
    private final Path work;

    private Kernels(Path home) throws IOException {
        this.home = home;
        work = Files.createDirectories(home.resolve("../target/kernels"));
    }

    /** Takes the folder of the benchmarks, and then the names of any kernels. */
    public static void main(String[] arguments) throws InterruptedException {
        try {
            Kernels kernels = new Kernels(Path.of(arguments[0]));
            kernels.compare(arguments.length > 1 ? List.of(arguments).subList(1, arguments.length) : kernels.names());
        } catch (IOException e) {
            System.err.println("FAILED: " + e);
            System.exit(1);
        }
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(home.resolve("kernels"))) {
            return files.map(file -> file.getFileName().toString().replace(".asm", ""))
                    .sorted()
                    .toList();
        }
    }

    private void compare(List<String> names) throws IOException, InterruptedException {
        System.out.println("kernel      instructions  seconds Hercules  times");
        double logarithms = 0;
        for (String name : names) {
            byte[] image = assemble(name, Files.readString(home.resolve("kernels/" + name + ".asm")), ORIGIN);
            Path file = Files.write(work.resolve(name + ".bin"), image);
            List<Run> ours = new ArrayList<>();
            List<Run> theirs = new ArrayList<>();
            for (int i = 0; i < RUNS; i++) {
                ours.add(onU9400(file));
                theirs.add(onHercules(image));
                if (!ours.get(i).registers().equals(theirs.get(i).registers())) {
                    throw new IOException(name + " gave " + ours.get(i) + ", and on Hercules " + theirs.get(i));
                }
            }
            double ratio = median(theirs) / median(ours);
            logarithms += Math.log(ratio);
            System.out.printf(
                    Locale.ROOT,
                    "%-10s %13d %8.3f %8.3f %6.1f%n",
                    name,
                    ours.get(0).instructions(),
                    median(ours),
                    median(theirs),
                    ratio);
        }
        System.out.printf(Locale.ROOT, "geometric mean %34.1f%n", Math.exp(logarithms / names.size()));
    }

    private static double median(List<Run> runs) {
        return runs.stream().mapToDouble(Run::seconds).sorted().toArray()[runs.size() / 2];
    }

    private static byte[] assemble(String name, String source, int origin) throws IOException {
        StandaloneProgram program = StandaloneProgram.assemble(name, source.lines().toList(), Model.UNIVAC_9030);
        return program.module()
                .orElseThrow(() -> new IOException(String.join("\n", program.messages())))
                .image(origin);
    }

    private Run onU9400(Path image) throws IOException, InterruptedException {
        String output = outputOf(home.resolve("../../u9400").toString(), "bare", image.toString(), "--stats");
        Matcher stats = Pattern.compile("STATS instructions=(\\d+) seconds=(\\S+)").matcher(output);
        if (!output.contains("STOP svc 00") || !stats.find()) {
            throw new IOException(image.getFileName() + " did not end with SVC 0:\n" + output);
        }
        return new Run(
                registers(hexadecimal("(?m)^R\\d+ (\\w{8})$", output)),
                Double.parseDouble(stats.group(2)),
                Long.parseLong(stats.group(1)));
    }

    private Run onHercules(byte[] image) throws IOException, InterruptedException {
        byte[] core = Arrays.copyOf(assemble("frame", FRAME, 0), ORIGIN + image.length);
        System.arraycopy(image, 0, core, ORIGIN, image.length);
        Files.write(work.resolve("core"), core);
        Files.writeString(work.resolve("hercules.cnf"), MACHINE);
        Files.writeString(work.resolve("hercules.rc"), COMMANDS);
        String output = outputOf("hercules", "-d", "-f", "hercules.cnf");
        ByteBuffer report = hexadecimal("(?m)^R:000001.0:K:..=((?:\\w{8} ){4})", output);
        if (report.remaining() < 16 * Integer.BYTES + 2 * Long.BYTES) {
            throw new IOException("Hercules gave no report:\n" + output);
        }
        List<Integer> registers = registers(report);
        long start = report.getLong();
        return new Run(registers, (report.getLong() - start) / CLOCK_UNITS_A_SECOND, 0);
    }

    /** The bytes that the first group of each match spells. */
    private static ByteBuffer hexadecimal(String pattern, String text) {
        StringBuilder digits = new StringBuilder();
        Pattern.compile(pattern).matcher(text).results().forEach(match -> digits.append(match.group(1)));
        return ByteBuffer.wrap(HexFormat.of().parseHex(digits.toString().replace(" ", "")));
    }

    private static List<Integer> registers(ByteBuffer words) {
        return Stream.generate(words::getInt).limit(16).toList();
    }

    private String outputOf(String... command) throws IOException, InterruptedException {
        Path log = work.resolve("output.txt");
        Process process = new ProcessBuilder(command)
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        process.getOutputStream().close();
        if (!process.waitFor(MOST_SECONDS, TimeUnit.SECONDS)) {
            process.destroyForcibly();
        }
        return Files.readString(log, StandardCharsets.ISO_8859_1);
    }
}
