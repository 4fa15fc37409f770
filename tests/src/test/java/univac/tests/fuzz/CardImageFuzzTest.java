package univac.tests.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import univac.codes.Ebcdic;
import univac.disks.CardFormat;

/** The input is a deck, which is read under each name that settles its format and under one that does not. */
class CardImageFuzzTest extends ImageTarget {
    @Override
    List<byte[]> seeds() {
        byte[] codes = Ebcdic.encode("%-80s%-80s%-80s".formatted("// JOB CARDS", "// OPR 'a ¬ [¢] 12.50'", "/&"));
        return Stream.of(CardFormat.EBCDIC, CardFormat.H16, CardFormat.H80)
                .map(format -> format.encode(codes))
                .toList();
    }

    @Override
    void read(byte[] input) throws IOException {
        for (String name : List.of("deck", "deck.ebc", "deck.h16", "deck.h80")) {
            exercise(Files.write(folder.resolve(name), input), List.of(), "text", "ebcdic", "h16", "h80");
        }
    }

    @Override
    int mutations() {
        return 24;
    }
}
