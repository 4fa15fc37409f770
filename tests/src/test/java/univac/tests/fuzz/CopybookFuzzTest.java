package univac.tests.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import univac.disks.TapeImage;

/** The input is a copybook, a tilde, and its rows as CSV or JSON Lines. */
class CopybookFuzzTest extends FuzzTarget {
    private static final String BOOK =
            "01 R. 02 N PIC 9. 02 F COMP-1.\n02 T OCCURS 0 TO 2 DEPENDING N. 03 P PIC S9V9 COMP-3. 03 X PIC XX.\n~";

    @Override
    List<byte[]> seeds() {
        return Stream.of(
                        "Title\nN;F;P(1);X(1);P(2);X(2)\n1;2,5E3;-1,5;\"'=\";;\n0;(1.000,5);;;;\n",
                        "{\"N\":2,\"F\":1e-3,\"T\":[{\"P\":0.5,\"X\":\"A\"},{\"P\":-9,\"X\":null}]}\n")
                .map(rows -> (BOOK + rows).getBytes(ISO_8859_1))
                .toList();
    }

    @Override
    void read(byte[] input) throws IOException {
        String text = new String(input, ISO_8859_1);
        String rows = StringUtils.substringAfter(text, '~');
        Path book = Files.writeString(folder.resolve("book.cpy"), StringUtils.substringBefore(text, '~'), ISO_8859_1);
        Path host =
                Files.writeString(folder.resolve(rows.startsWith("{") ? "rows.jsonl" : "rows.csv"), rows, ISO_8859_1);
        Path reel = folder.resolve("reel.aws");
        Files.deleteIfExists(reel);
        TapeImage.create(reel, "VOL001");
        if (command("image", "put", reel, "ROWS", host, "--copybook", book) == 0) {
            command("image", "get", reel, "ROWS", "-", "--copybook", book);
        }
    }

    @Override
    int mutations() {
        return 16;
    }
}
