package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A test that sorts files, which it puts on images as text and reads back. */
abstract class WithSorts extends WithImages {
    static final String OUTPUT = "// DVC 50 // VOL PACK01 // EXT SQ,C,1,CYL,1\n// LBL SORTED // LFD ";
    static final String WORK_TAPES = """
            // DVC 94 // VOL WORK01 // LFD SM01
            // DVC 95 // VOL SCRATCH // LFD SM02
            // DVC 96 // VOL SCRATCH // LFD SM03""";

    private final Map<String, Path> volumes = new LinkedHashMap<>();
    private int copies;

    /** The image with this serial. One that starts with PACK is an 8411, with CART an 8410, and any other a reel. */
    Path volume(String serial) {
        return volumes.computeIfAbsent(serial, unused -> {
            String type = serial.startsWith("PACK") ? "8411" : serial.startsWith("CART") ? "8410" : "aws";
            Path image = folder.resolve(serial + "." + (type.equals("8411") ? "ckd" : type));
            Run.command("image", "create", image, "--serial", serial, "--type", type)
                    .endedWith(0);
            return image;
        });
    }

    /** Puts a file of records, given with bars between them, and gives its assignment up to the LFD's name. */
    String file(String serial, String name, String options, String records) {
        Path text = Run.write(folder.resolve("in.txt"), records.isEmpty() ? "" : records.replace('|', '\n') + "\n");
        Run.command(Stream.concat(Stream.of("image", "put", volume(serial), name, text), Stream.of(options.split(" ")))
                        .toArray())
                .endedWith(0);
        return assignment(serial, name);
    }

    String assignment(String serial, String name) {
        volume(serial);
        return "// DVC " + (serial.matches("(PACK|CART).*") ? 50 : 90) + " // VOL " + serial + " // LBL " + name
                + " // LFD ";
    }

    /** The records of a file, with bars between them. */
    String records(String serial, String name) {
        return String.join(
                "|",
                new String(get(serial, name), StandardCharsets.UTF_8).lines().toList());
    }

    byte[] get(String serial, String name, String... options) {
        Path copy = folder.resolve("copy" + copies++);
        Run.command(Stream.concat(Stream.of("image", "get", volume(serial), name, copy), Stream.of(options))
                        .toArray())
                .endedWith(0);
        return bytes(copy);
    }

    static byte[] bytes(Path file) {
        try {
            return Files.readAllBytes(file);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
    }

    /** Runs job J with these cards. */
    Run job(String... cards) {
        return deck(Jobs.job("J", cards));
    }

    Run deck(String cards, Object... options) {
        Stream<Object> mounts = volumes.values().stream().flatMap(image -> Stream.of("--mount", image));
        return Run.jobs(folder, cards, Stream.concat(mounts, Stream.of(options)).toArray());
    }

    static String step(String program, String... cards) {
        return "// EXEC " + program + "\n" + Jobs.data(cards);
    }

    /** The cards as someone might save them: in small letters, and with sequence numbers, even on a blank one. */
    static String untidy(String cards) {
        List<String> lines = ("\n" + cards.toLowerCase(Locale.ROOT)).lines().toList();
        return IntStream.range(0, lines.size())
                .mapToObj(at -> "%-72s%08d".formatted(lines.get(at), 10 * at))
                .collect(Collectors.joining("\n"));
    }

    /** Assembles and links a module that is entered at its start, with R15 as its base. */
    static String module(String name, String statements) {
        return "//" + name + " ASML\n/$\n" + Assemblies.cards(name + " START 0\n USING *,15\n" + statements + " END\n")
                + "/*";
    }

    /** Runs a job that must fail and change no image, and gives its console. */
    String refused(String... cards) {
        List<byte[]> before = volumes.values().stream().map(WithSorts::bytes).toList();
        String console = job(cards).endedWith(1).console();
        assertThat(volumes.values().stream().map(WithSorts::bytes)).containsExactlyElementsOf(before);
        return console;
    }
}
