package univac.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.codes.Ebcdic;

/** Hercules' tools read our images, and we read theirs. These tests are skipped where the tools are not installed. */
class HerculesImagesTest extends WithImages {
    @BeforeEach
    void requireTools() {
        assumeTrue(Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(directory -> Files.isExecutable(Path.of(directory, "dasdload"))));
    }

    @Test
    void theyReadOurReel() throws Exception {
        images.withData("a.aws", "tape");
        images.ok("put a.aws SECOND in.txt --variable");
        assertThat(hercules("hetmap a.aws")).contains("'VOL001'", "'DATA             '", "'000030'");
        hercules("hetget -a -s a.aws first.txt 1");
        hercules("hetget -a a.aws second.txt 2");
        assertThat(folder.resolve("first.txt")).hasContent(Images.TEXT);
        assertThat(folder.resolve("second.txt")).hasContent(Images.TEXT);
    }

    @Test
    void weWriteOnTheirReel() throws Exception {
        Run.write(folder.resolve("in.txt"), Images.TEXT);
        hercules("hetinit -d a.aws HET001");
        images.ok("put a.aws DATA in.txt --block 16000");
        hercules("hetupd -d -c 4096 a.aws chunked.aws");
        assertThat(images.ok("list chunked.aws")).contains("HET001: labelled reel, 1 file");
        assertThat(images.get("chunked.aws DATA")).isEqualTo(Images.TEXT);
    }

    @ParameterizedTest
    @CsvSource({"8411, 2311", "8414, 2314", "8430, 3330"})
    void packsGoBothWays(String type, String twin) throws Exception {
        images.withData("ours.ckd", type);
        assertThat(hercules("dasdls ours.ckd")).contains("VOLSER=VOL001", "DATA");
        hercules("dasdseq ours.ckd DATA");
        Run.write(folder.resolve("plan"), """
                HERC01 %s 20
                SYS1.VTOC VTOC TRK 3
                COPY SEQ DATA TRK 20 0 0 PS FB 80 1600
                """.formatted(twin));
        hercules("dasdload plan theirs.ckd 0");
        images.ok("check theirs.ckd");
        assertThat(images.get("theirs.ckd COPY")).isEqualTo(Images.TEXT);
        images.ok("put theirs.ckd ADDED in.txt");
        hercules("dasdseq theirs.ckd ADDED");
        assertThat(folder.resolve("ADDED")).hasSameBinaryContentAs(folder.resolve("DATA"));
    }

    @Test
    void theirInitializedPackIsBlankUntilAFileIsPut() throws Exception {
        hercules("dasdinit a.ckd 2311 INIT01 5");
        assertThat(images.ok("list a.ckd")).containsExactly("INIT01: 8411 pack, blank, with no VTOC");
        images.ok("check a.ckd");
        Run.write(folder.resolve("in.txt"), Images.TEXT);
        images.ok("put a.ckd DATA in.txt");
        images.ok("check a.ckd");
        assertThat(hercules("dasdls a.ckd")).contains("VOLSER=INIT01", "DATA");
    }

    @Test
    void aJobReadsAndFillsTheFilesOfDasdload() throws Exception {
        Files.write(folder.resolve("cards"), Ebcdic.encode("ONLY CARD", 80));
        Run.write(folder.resolve("plan"), """
                HERC01 2314 *
                OLD SEQ cards TRK 1 0 0 PS FB 80 800
                NEW EMPTY TRK 2 0 0 PS FB 80 800
                LIB EMPTY TRK 2 0 5 PO FB 80 800
                """);
        hercules("dasdload plan a.ckd 0");
        assertThat(images.get("a.ckd NEW")).isEmpty();
        assertThat(images.ok("list a.ckd")).anyMatch(line -> line.startsWith("LIB SQ foreign"));
        String disc = "// DVC 50 // VOL HERC01 // LBL ";
        String job =
                Jobs.job("COPY", Jobs.copier(), disc + "OLD // LFD FROM", disc + "NEW // LFD INTO", "// EXEC COPIER");
        Run.jobs(folder, job, "--mount", folder.resolve("a.ckd")).endedWith(0);
        images.ok("check a.ckd");
        hercules("dasdseq a.ckd NEW");
        assertThat(folder.resolve("NEW")).hasSameBinaryContentAs(folder.resolve("cards"));
    }

    @Test
    void theyReadASparsePackOnceItIsConverted() throws Exception {
        Run.write(folder.resolve("site.yaml"), "version: 1\nsysres: {type: 8411}\n");
        Run.jobs(folder, Jobs.job("NOTHING"), "--site", folder).endedWith(0);
        assertThat(hercules("dasdls volumes/REL042.ckd")).contains("$Y$LOD");
        images.ok("convert volumes/REL042.ckd full.ckd");
        hercules("dasdcopy -q -o CCKD full.ckd small.cck");
        assertThat(images.ok("list small.cck")).isEqualTo(images.ok("list full.ckd"));
    }

    @Test
    void aJobWritesACompressedPackOnlyAsAShadow() throws Exception {
        images.withData("a.ckd", "8411");
        hercules("dasdcopy -q -o CCKD a.ckd small.cckd");
        Path pack = folder.resolve("small.cckd");
        String job = Jobs.job(
                "W",
                "// DVC 50 // VOL VOL001 // LBL DATA // LFD OUTPUT1",
                "// EXEC DATA",
                Jobs.data(" UCD"),
                Jobs.data("NEW"));
        assertThat(Run.jobs(folder, job, "--mount", pack).endedWith(1).console())
                .contains("compressed", ",shadow");
        Run.jobs(folder, job, "--mount", pack + ",shadow").endedWith(0);
        assertThat(images.get("out/W/small.ckd DATA")).isEqualTo("NEW\n");
        assertThat(images.get("small.cckd DATA")).isEqualTo(Images.TEXT);
    }

    @ParameterizedTest
    @CsvSource({"8411, -z", "8414, -bz2"})
    void aCompressedPackExpandsAsHerculesExpandsIt(String type, String method) throws Exception {
        images.withData("a.ckd", type);
        hercules("dasdcopy -q " + method + " -o CCKD a.ckd small.cckd");
        if (type.equals("8414")) {
            hercules("cckdswap small.cckd");
        }
        assertThat(images.get("small.cckd DATA")).isEqualTo(Images.TEXT);
        hercules("dasdcopy -q -o CKD small.cckd theirs.ckd");
        images.ok("convert small.cckd ours.ckd");
        assertThat(Files.mismatch(folder.resolve("ours.ckd"), folder.resolve("theirs.ckd")))
                .isEqualTo(-1);
    }

    @Test
    void compressedReelsGoBothWays() throws Exception {
        images.withData("a.aws", "tape");
        hercules("hetupd -z a.aws small.het");
        assertThat(images.get("small.het DATA")).isEqualTo(Images.TEXT);
        images.ok("convert a.aws ours.het");
        hercules("hetupd -d ours.het again.aws");
        assertThat(folder.resolve("again.aws")).hasSameBinaryContentAs(folder.resolve("a.aws"));
    }

    private String hercules(String command) throws IOException, InterruptedException {
        Process tool = new ProcessBuilder(command.split(" "))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        tool.getOutputStream().close();
        String output = new String(tool.getInputStream().readAllBytes(), UTF_8);
        assertThat(tool.waitFor()).as(output).isZero();
        return output;
    }
}
