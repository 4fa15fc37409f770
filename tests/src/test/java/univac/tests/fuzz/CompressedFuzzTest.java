package univac.tests.fuzz;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import univac.console.image.Volume;
import univac.disks.RecordFormat;
import univac.disks.TapeImage;
import univac.disks.compress.Compression;

/** The input is a compressed reel, a compressed pack or an archive. */
class CompressedFuzzTest extends ImageTarget {
    @Override
    List<byte[]> seeds() throws IOException {
        Path plain = folder.resolve("plain.aws");
        Path het = folder.resolve("small.het");
        TapeImage.create(plain, "VOL001");
        put(plain, addition("DATA", RecordFormat.VARIABLE));
        try (Volume volume = Volume.open(plain, true, TODAY)) {
            volume.convert(het, "het");
        }
        ByteArrayOutputStream gzip = new ByteArrayOutputStream();
        try (OutputStream stream = new GZIPOutputStream(gzip)) {
            Files.copy(plain, stream);
        }
        ByteArrayOutputStream zip = new ByteArrayOutputStream();
        try (ZipOutputStream stream = new ZipOutputStream(zip)) {
            ZipEntry entry = new ZipEntry("plain.aws");
            entry.setTimeLocal(TODAY.plusYears(10).atStartOfDay());
            stream.putNextEntry(entry);
            Files.copy(plain, stream);
        }
        return List.of(Files.readAllBytes(het), gzip.toByteArray(), zip.toByteArray(), pack());
    }

    @Override
    void read(byte[] input) throws IOException {
        exercise(Files.write(folder.resolve("image"), input), List.of("DATA"), "aws");
    }

    @Override
    int mutations() {
        return 24;
    }

    /** A 2311 of one cylinder, of which only the first track is stored. */
    private static byte[] pack() {
        byte[] track =
                Compression.deflate(HexFormat.of().parseHex("0000000000000008" + "00".repeat(8) + "ff".repeat(8)));
        int table = 1028;
        int stored = table + 80;
        ByteBuffer pack = ByteBuffer.allocate(stored + 5 + track.length).order(ByteOrder.LITTLE_ENDIAN);
        pack.put("CKD_C370".getBytes(StandardCharsets.US_ASCII))
                .putInt(10)
                .putInt(4096)
                .put((byte) 0x11);
        pack.putInt(516, 1).putInt(552, 1).putInt(1024, table);
        pack.putInt(table, stored).putShort(table + 4, (short) (5 + track.length));
        return pack.put(stored, (byte) 1).put(stored + 5, track).array();
    }
}
