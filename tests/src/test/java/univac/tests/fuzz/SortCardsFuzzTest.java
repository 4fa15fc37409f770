package univac.tests.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import univac.disks.RecordFormat;

/** The input's first byte chooses a step, and the rest is its cards. Each file has five records of eight bytes. */
class SortCardsFuzzTest extends FuzzTarget {
    private static final String DISC_OUTPUT = "// DVC RES // EXT SQ,C,1,CYL,1 // LBL SORTED // LFD ";

    private record Step(String program, String files, String... images) {}

    private static final List<Step> STEPS = List.of(
            new Step("SORT", """
                    // DVC 50 // VOL PACK01 // LBL FIXED // LFD SORTIN1
                    // DVC 50 // VOL PACK01 // LBL FIXED // LFD SORTIN2
                    """ + DISC_OUTPUT + "SORTOUT", "PACK01.ckd"),
            new Step("SORT", """
                    // DVC 90 // VOL REEL01 // LBL VARYING // LFD SORTIN1
                    // DVC 91 // VOL TAP001 // LBL SORTED // LFD SORTOUT
                    // DVC 94 // VOL SCRATCH // LFD SM01
                    // DVC 95 // VOL SCRATCH // LFD SM02
                    // DVC 96 // VOL SCRATCH // LFD SM03""", "REEL01.aws"),
            new Step(
                    "SORT3",
                    "// DVC 50 // VOL PACK01 // LBL FIXED // LFD INPUT\n" + DISC_OUTPUT + "OUTPUT",
                    "PACK01.ckd"),
            new Step("SORT8410", """
                    // DVC 50 // VOL CART01 // LFD LU01
                    // DVC 50 // VOL WORK02 // EXT SQ,C,0,BLK,(160,9945)
                    // LBL SORTWORK // LFD LU02
                    // DVC 50 // VOL WORK03 // EXT SQ,C,0,BLK,(160,9945)
                    // LBL SORTWORK // LFD LU03""", "CART01.8410", "WORK02.8410", "WORK03.8410"),
            new Step("SORT1100", "// NOP"));

    private static final String CARDS_8410 = """
            DISCS 02
            IN    02,01,01,C,008,,,01,FIXED
            ILB   FIXED   ,750602,0001,00
            OUT   02,03,03
            OLB   SORTED  ,750602,0001,00,750603
            FIELD CD008001,ZA001002
            SORT  ,R,D
            END
            """.indent(9);

    @Override
    List<byte[]> seeds() {
        return Stream.of(
                        "0 SORT FIELDS=(8,1,ZD,D,1.2,1.3,BI,A),FILE=2\n RECORD LENGTH=(8,9,7),DEBLANK=(3,8)\n OUTFIL BLKSIZE=24,BUFOFF=4",
                        "0 SORT FIELDS=(2,4,A),FORMAT=FL,SORTP=(2,1),COPY=(1.3)\n OUTFIL NPTN=3,RCSZ=(9,9),TYPE=(V,D)\n OPTION ADDROUT=D,CALCAREA=YES",
                        "0* MERGE\n MERGE FIELDS=(1,%sX\n%s8,AC,A)\n MODS PH7=(DELETE,,E75)\n END"
                                .formatted(" ".repeat(54), " ".repeat(15)),
                        "1 SORT FIELDS=(5,8,PD,D),TAPE=3\n RECORD TYPE=V,RCSZ=12,BIN=12\n INPFIL BYPASS,CLOSE=NORWD,SKIPBYTE=0\n OPTION LABEL=(U,S,S),RESERV=SM03\n OUTFIL OPEN=NORWD,NOTPMK",
                        """
                        2     HSORTRS    3D       S     9
                        ALTSEQ  F1F9
                        **
                        00010O C       8EQC4
                        00020I C   1   6NEKUDATE
                             IAZ       8EQF   7   7
                             FOC   1   2
                             FFC       81A
                             FSU       8     3
                             FSV        ?
                        """,
                        "2     HSORTA     2A\n     I P   7   8GEC012-\n     IOU       8LTCJ\n     FNP   7   8\n     FFD       81AX",
                        "3" + CARDS_8410,
                        "3" + CARDS_8410.replace(",R,D", "7FFF,T,R,R,010,2"),
                        "3" + CARDS_8410.replace(",R,D", ",M,R").replace("CD0", "CA0"),
                        "4'RSZW',2\n'KEY',1,2,'P','D',2\n'KEYW',1,;\n 20,9,'M',,1 . NOTE\n'SMRG','A',1\n@EOF  A\n1A+2\n0!-7",
                        "4'VRSZ',9,3\n'KEY',1,3,'D'\n'CHECK','D'\n'BIAS',2\n'DELCON'\n@EOF  A\n-12\n+07 TEXT")
                .map(seed -> seed.getBytes(ISO_8859_1))
                .toList();
    }

    @Override
    void read(byte[] input) throws IOException {
        if (input.length > 0) {
            run(input);
        }
    }

    @Override
    int mutations() {
        return 11;
    }

    @Test
    void theSeedsAreSound() throws IOException {
        for (byte[] seed : seeds()) {
            assertThat(run(seed)).as(new String(seed, ISO_8859_1)).isZero();
        }
    }

    private int run(byte[] input) throws IOException {
        Step step = STEPS.get(Math.floorMod(input[0] - '0', STEPS.size()));
        // Job control has its own target, so every line is made a card of data.
        String cards = new String(input, 1, input.length - 1, ISO_8859_1)
                .lines()
                .map(line -> StringUtils.left(StringUtils.stripStart(line.replaceAll("[\t\f]", " "), "/"), 80))
                .collect(Collectors.joining("\n"));
        String deck = "// JOB SORT\n%s\n// EXEC %s\n/$\n%s\n/*\n/&\n".formatted(step.files(), step.program(), cards);
        List<Object> words = new ArrayList<>(List.of("run", Files.writeString(folder.resolve("sort.jcl"), deck)));
        words.addAll(List.of("--date", ImageTarget.TODAY, "--reply", "IGNORE", "--reply", "GO"));
        for (String image : step.images()) {
            words.addAll(List.of("--mount", fresh(image)));
        }
        return command(words.toArray());
    }

    /** Only the work discs are written, so only they are copied. */
    private Path fresh(String name) throws IOException {
        Path image = folder.resolve(name);
        boolean work = name.startsWith("WORK");
        if (Files.notExists(image)) {
            String type = name.endsWith("ckd") ? "8411" : StringUtils.substringAfter(name, '.');
            command("image", "create", image, "--serial", name.substring(0, 6), "--type", type);
            if (!work) {
                ImageTarget.put(
                        image,
                        type.equals("aws")
                                ? ImageTarget.addition("VARYING", RecordFormat.VARIABLE)
                                : ImageTarget.addition("FIXED", RecordFormat.FIXED));
            }
        }
        return work ? Files.copy(image, folder.resolve("copy" + name), REPLACE_EXISTING) : image;
    }
}
