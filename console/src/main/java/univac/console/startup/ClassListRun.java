package univac.console.startup;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import univac.console.Main;
import univac.cpu.translate.Rehearsal;

/** What the build runs to learn which classes the commonest commands load, so that they can be shared for a quick start. */
final class ClassListRun {
    private static final List<String> DECKS = List.of("payroll", "primes", "sorts", "report-writer");

    /** No set of examples uses every verb and device, so all the classes of these packages are listed. */
    private static final List<String> WHOLE_PACKAGES =
            List.of("univac/cobol/", "univac/cpu/", "univac/os3/", "univac/console/cobol/");

    private ClassListRun() {}

    /** The arguments are a folder of the build's for scratch files, and the folder of examples. The class path is the jar. */
    public static void main(String[] arguments) throws IOException, ClassNotFoundException {
        Path folder = Files.createTempDirectory(Path.of(arguments[0]), "class-list");
        Path examples = Path.of(arguments[1]);
        new Rehearsal().run();
        for (String deck : DECKS) {
            execute("run", examples.resolve(deck + ".jcl"), "--out", folder.resolve(deck));
        }
        execute("run", examples.resolve("primes.jcl"));
        execute("cobol", examples.resolve("cobol/ibm-job.jcl"));
        runCobolWithFiles(examples.resolve("cobol"), folder);
        useImage(folder);
        loadWholePackages();
    }

    private static void runCobolWithFiles(Path examples, Path folder) throws IOException {
        for (String file : List.of("sales.txt", "stock.txt")) {
            Files.copy(examples.resolve(file), folder.resolve(file));
        }
        execute("cobol", examples.resolve("sell.cob"), examples.resolve("worth.cob"), "--files", folder);
    }

    private static void useImage(Path folder) throws IOException {
        Path reel = folder.resolve("parts.aws");
        Path book = Files.writeString(
                folder.resolve("part.cpy"), "01 PART. 02 N PIC 9. 02 T PIC X(4). 02 P PIC S9 COMP-3.\n");
        Path rows = Files.writeString(folder.resolve("parts.csv"), "N,T,P\n1,BOLT,2\n");
        execute("image", "create", reel, "--serial", "PARTS");
        execute("image", "put", reel, "PARTS", rows, "--copybook", book);
        execute("image", "list", reel);
        execute("image", "get", reel, "PARTS", folder.resolve("copy.csv"), "--copybook", book);
    }

    private static void loadWholePackages() throws IOException, ClassNotFoundException {
        try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                String path = entry.getName();
                if (path.endsWith(".class") && WHOLE_PACKAGES.stream().anyMatch(path::startsWith)) {
                    String name = path.substring(0, path.lastIndexOf('.')).replace('/', '.');
                    Class.forName(name, false, ClassListRun.class.getClassLoader());
                }
            }
        }
    }

    private static void execute(Object... arguments) {
        String[] words = Stream.of(arguments).map(String::valueOf).toArray(String[]::new);
        if (Main.execute(InputStream.nullInputStream(), System.out, System.err, words) != 0) {
            throw new IllegalStateException("u9400 " + String.join(" ", words) + " failed");
        }
    }
}
