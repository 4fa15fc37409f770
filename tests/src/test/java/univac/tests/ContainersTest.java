package univac.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.apache.commons.lang3.function.FailableFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import univac.codes.Ebcdic;
import univac.disks.compress.Compression;

/** The host files in which other people keep reels, packs and decks. */
class ContainersTest extends WithImages {
    private static final String LINES = "FLAX\nHEMP\n";
    private static final String WRITE = Jobs.job(
            "W",
            "// DVC 90 // VOL OLD001 // LBL NEW // LFD OUTPUT1",
            "// EXEC DATA",
            Jobs.data(" UCT"),
            Jobs.data("JUTE"));

    private final Reel reel = Reel.labelled()
            .file("FIBRES", "F0004000020", Reel.records("FLAX", "HEMP"))
            .mark();

    @ParameterizedTest
    @ValueSource(
            strings = {"zlib.het", "bzip.het", "bustech.aws", "a.tpc", "tpc.img", "a.tap.gz", "a.aws.bz2", "a.zip"})
    void eachIsReadByItsContent(String name) throws IOException {
        save(name);
        assertThat(images.ok("list " + name).get(0)).startsWith("OLD001: labelled reel, 1 file");
        assertThat(images.get(name + " FIBRES")).isEqualTo(LINES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"zlib.het", "a.tap.gz"})
    void aCompressedReelIsWrittenOnlyAsAShadow(String name) throws IOException {
        Path path = save(name);
        byte[] before = Files.readAllBytes(path);
        assertThat(Run.deck(folder, WRITE, "--mount", path).endedWith(1).console())
                .contains("compressed", ",shadow");
        Run.write(folder.resolve("in.txt"), "A\n");
        assertThat(images.run("put " + name + " MORE in.txt").endedWith(2).console())
                .contains("image convert");
        Run.deck(folder, WRITE, "--mount", path + ",shadow").endedWith(0);
        assertThat(path).hasBinaryContent(before);
        assertThat(images.get("out/W/" + name.replace(".gz", "") + " NEW")).isEqualTo("JUTE\n");
    }

    @ParameterizedTest
    @CsvSource({"aws, aws.gz", "aws, het", "ckd, ckd.gz"})
    void iplLoadsFromACompressedImage(String type, String suffix) throws IOException {
        Path source = Run.write(folder.resolve("halt.asm"), """
                HALT     START 0
                         DC    F'0',A(GO)
                         ORG   HALT+X'200'
                GO       HPR   0,0
                         END
                """);
        Path plain = folder.resolve("plain." + type);
        Path compressed = folder.resolve("boot." + suffix);
        Run.command("ipl", source, "--save", plain).endedWith(0);
        if (suffix.equals("het")) {
            images.ok("convert plain.aws boot.het");
        } else {
            try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(compressed))) {
                Files.copy(plain, out);
            }
        }

        Run run = Run.command("ipl", compressed).endedWith(0);

        assertThat(run.console() + run.output()).contains("HALT 0000");
    }

    @Test
    void anUncompressedPackOfHercules4IsReadAndWritten() throws IOException {
        Path pack = images.withData("a.ckd", "8411");
        try (RandomAccessFile file = new RandomAccessFile(pack.toFile(), "rw")) {
            file.writeBytes("CKD_P064");
        }

        images.ok("put a.ckd MORE in.txt");

        assertThat(images.get("a.ckd DATA") + images.get("a.ckd MORE")).isEqualTo(Images.TEXT + Images.TEXT);
        assertThat(Files.readAllBytes(pack)).startsWith(Reel.ascii("CKD_P064"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.fkt", "a.aws", "a.tap"})
    void fakeTapeIsRefusedByName(String name) {
        byte[] label = Ebcdic.encode("VOL1OLD001", 80);
        Reel.write(folder.resolve(name), Reel.join(Reel.ascii("000000500050"), label, Reel.ascii("005000000050")));

        assertThat(images.run("list " + name).endedWith(2).console()).contains("FakeTape");
    }

    @ParameterizedTest
    @CsvSource({"a.crd, H80, 120", "a.h80, H80, 120", "a.dat, H82, 123"})
    void jonesCardFilesAreRefusedByName(String name, String prefix, int columns) {
        byte[] card = Reel.join(Reel.ascii("\u0080\u0082\u0080"), new byte[columns]);
        Path deck = Reel.write(folder.resolve(name), Reel.join(Reel.ascii(prefix), card, card));

        assertThat(images.run("list " + name).endedWith(2).console()).contains("Douglas Jones");
        assertThat(Run.command("run", deck).endedWith(2).console()).contains("Douglas Jones");
    }

    @Test
    void convertWritesHet() throws IOException {
        Path plain = images.withData("a.aws", "tape");
        images.ok("convert a.aws b.het");
        images.ok("convert b.het c.tpc");
        images.ok("convert c.tpc d.aws");
        assertThat(Files.size(folder.resolve("b.het"))).isLessThan(Files.size(plain) / 4);
        assertThat(folder.resolve("d.aws")).hasSameBinaryContentAs(plain);
    }

    @Test
    void expansionIsBounded() {
        Reel.write(
                folder.resolve("a.het"),
                Reel.unlabelled().blocks(new byte[3 << 20]).mark().aws(1, ContainersTest::deflate));
        assertThat(images.run("check a.het").endedWith(1).output()).contains("expands to more than 2097152 bytes");
        assertThat(Compression.limit(1000)).isEqualTo(256 << 20);
        byte[] zip = zip("a.aws");
        int sizeInDirectory = new String(zip, ISO_8859_1).indexOf("PK\1\2") + 24;
        ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN).putInt(sizeInDirectory, Integer.MAX_VALUE);
        Reel.write(folder.resolve("a.zip"), zip);
        assertThat(images.run("list a.zip").endedWith(2).console()).contains("more than 1 GiB");
    }

    @Test
    void anArchiveThatLeavesADoubtIsRefused() {
        Reel.write(folder.resolve("two.zip"), zip("a.aws", "b.aws"));
        assertThat(images.run("list two.zip").endedWith(2).console()).contains("holds a.aws, b.aws");
        Reel.write(folder.resolve("cut.gz"), Arrays.copyOf(squeeze(reel.aws(), GZIPOutputStream::new), 60));
        assertThat(images.run("list cut.gz").endedWith(2).console()).contains("damaged or cut short");
    }

    @Test
    void aDeckInAnArchiveIsReadAndRun() {
        Path deck = Reel.write(
                folder.resolve("job.gz"), squeeze(Reel.ascii("// JOB ZIPPED\n// OPR HI\n/&\n"), GZIPOutputStream::new));
        assertThat(images.ok("list job.gz").get(0)).endsWith("text deck, 3 cards");
        assertThat(Run.command("run", deck).endedWith(0).console()).contains("ZIPPED");
    }

    @Test
    void anObjectDeckIsKnownByItsCards() {
        byte[] card = Arrays.copyOf(Ebcdic.encode("\2TXT"), 80);
        Reel.write(folder.resolve("a.obj"), Reel.join(card, card));
        assertThat(images.ok("list a.obj").get(0)).endsWith("ebcdic deck, 2 cards");
        Reel.write(folder.resolve("b.obj"), Reel.ascii("\1\7\377\0\200".repeat(48)));
        assertThat(images.run("list b.obj").endedWith(2).console()).contains(".ebc");
    }

    @ParameterizedTest
    @CsvSource({"CKD_C370, 80, 3350", "CKD_P370, 144, 3390", "CKD_C064, 128, 3380"})
    void aPackOfAnotherTypeIsNamedWithNoCure(String signature, int code, String model) {
        byte[] header = Arrays.copyOf(Reel.ascii(signature), 2048);
        header[16] = (byte) code;
        Reel.write(folder.resolve("a.cckd"), header);
        assertThat(images.run("list a.cckd").endedWith(2).console())
                .contains(model, "not supported")
                .doesNotContain("dasdcopy");
    }

    @ParameterizedTest
    @CsvSource({"160, true, column-binary", "160, false, column-binary", "84, true, P7B"})
    void sixBitFormatsAreNamed(int recordSize, boolean marked, String format) {
        byte[] frames = new byte[4 * recordSize];
        for (int at = 0; at < frames.length; at++) {
            int bits = at * 7 % 64;
            int parity = Integer.bitCount(bits) % 2 == 0 ? 0x40 : 0;
            frames[at] = (byte) (marked ? bits | parity | (at % recordSize == 0 ? 0x80 : 0) : bits);
        }
        Reel.write(folder.resolve("a.bin"), frames);
        assertThat(images.run("list a.bin").endedWith(2).console()).contains(format, "not supported");
    }

    private Path save(String name) {
        return Reel.write(
                folder.resolve(name),
                switch (name) {
                    case "zlib.het" -> reel.aws(1, ContainersTest::deflate);
                    case "bzip.het" -> reel.aws(2, block -> squeeze(block, BZip2CompressorOutputStream::new));
                    case "bustech.aws" -> reel.aws(0x8000, ContainersTest::deflate);
                    case "a.tap.gz" -> squeeze(reel.simh(), GZIPOutputStream::new);
                    case "a.aws.bz2" -> squeeze(reel.aws(), BZip2CompressorOutputStream::new);
                    case "a.zip" -> zip("README", "reels/a.aws");
                    default -> reel.tpc();
                });
    }

    private byte[] zip(String... names) {
        return squeeze(new byte[0], file -> {
            ZipOutputStream zip = new ZipOutputStream(file);
            for (String name : names) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(name.endsWith(".aws") ? reel.aws() : Reel.ascii("Read me.\n"));
            }
            return zip;
        });
    }

    private static byte[] deflate(byte[] block) {
        return squeeze(block, DeflaterOutputStream::new);
    }

    private static byte[] squeeze(byte[] bytes, FailableFunction<OutputStream, OutputStream, IOException> compressor) {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (OutputStream stream = compressor.apply(file)) {
            stream.write(bytes);
        } catch (IOException fault) {
            throw new UncheckedIOException(fault);
        }
        return file.toByteArray();
    }
}
