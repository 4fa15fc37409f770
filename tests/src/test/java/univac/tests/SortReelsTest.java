package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import univac.codes.Ebcdic;
import univac.disks.Image;
import univac.disks.TapeImage;
import univac.disks.TapeItem;

/** The independent sort's labels, tape marks and rewinding, on one reel and on several. */
class SortReelsTest extends WithSorts {
    private static final String INPUT = "// DVC 90 // VOL OLD001 // LFD SORTIN1";
    private static final String CARDS = " SORT FIELDS=(1,5)\n RECORD RCSZ=80\n OPTION LABEL=(S,U)";

    /** Writes HOUSE and the letter in R0, which for standard labels follow UHL1. */
    private static final String WRITER =
            module("WRITER", " L 1,176(,1)\n MVC 0(9,1),=C'UHL1HOUSE'\n STC 0,9(,1)\n LBRET 1\n");

    private static final String READER = module("READER", " L 2,176(,1)\n STC 0,10(,2)\n OPR 4(2),7\n LBRET 1\n");

    private final List<Object> mounts = new ArrayList<>();

    /** Mounts a reel of blocks that blanks part. An asterisk is a tape mark, and a plus sign joins records of 80 bytes. */
    private Path reel(String serial, String items) {
        Reel reel = Reel.unlabelled();
        for (String item : items.split(" ")) {
            reel.blocks(
                    item.equals("*")
                            ? new byte[0]
                            : Reel.join(Stream.of(item.split("\\+"))
                                    .map(record -> Ebcdic.encode(record, 80))
                                    .toArray(byte[][]::new)));
        }
        return mount(serial, reel);
    }

    private Path mount(String serial, Reel reel) {
        Path image = reel.save(folder.resolve(serial + ".aws"));
        mounts.addAll(List.of("--mount", serial + "=" + image));
        return image;
    }

    private Run run(String... cards) {
        volume("PACK01");
        return deck(Jobs.job("J", cards), mounts.toArray());
    }

    /** The first letters of each block, and an asterisk for each tape mark. */
    private static List<String> items(Path image, int letters) {
        List<String> items = new ArrayList<>();
        try (TapeImage reel = (TapeImage) Image.open(image, true)) {
            for (TapeItem item = reel.read(); item != TapeItem.Mark.END; item = reel.read()) {
                items.add(
                        item instanceof TapeItem.Block block
                                ? StringUtils.left(Ebcdic.decode(block.data()), letters)
                                        .strip()
                                : "*");
            }
        }
        return items;
    }

    @ParameterizedTest
    @CsvSource({
        "HOUSE * C A B * END *, A|B|C, U9S308",
        "HOUSE * B A *, A|B, U9S308",
        "HOUSE RULES * C A B * END OVER *, A|B|C, U9S308",
        "HOUSE RULES * C+A+B *, A|B|C, U9S308",
        "HOUSE RULES * J I H G F E D C B A * END *, A|B|C|D|E|F|G|H|I|J, U9S308",
        "B A * E D C *, A|B, U9S309",
        "B A * D C * F E *, A|B, U9S309",
        "* A * C B *, A, U9S000",
        "B+A * E+D+C *, A|B, U9S000",
        "A *, A, U9S000"
    })
    void anOwnersLabelsAreBypassedAndAShortFileIsNot(String items, String expected, String notice) {
        reel("OLD001", items);
        Run run = run(INPUT, OUTPUT + "SORTOUT", step("SORT", CARDS)).endedWith(0);
        assertThat(Assemblies.typed(run))
                .filteredOn(line -> line.startsWith("U9S"))
                .first()
                .asString()
                .startsWith(notice);
        assertThat(records("PACK01", "SORTED")).isEqualTo(expected);
    }

    @Test
    void sort3SaysWhenItMayBeSortingALabel() {
        reel("OLD001", "HOUSE * B A * END *");
        String input = "// DVC 90 // VOL OLD001 // DD RCSZ=80 // LFD INPUT";
        String sort = step("SORT3", "     HSORTR     5A             5", "     FNC   1   5");
        assertThat(run(input, OUTPUT + "OUTPUT", sort).console()).contains("U9S309");
        assertThat(run(input, "// MTC INPUT,FM,1", OUTPUT + "OUTPUT", sort).console())
                .doesNotContain("U9S309");
        assertThat(records("PACK01", "SORTED")).isEqualTo("A|B");
    }

    @Test
    void labelsThatCouldNotBeRecordsAreBypassedOnEachReel() {
        mount(
                "OLD001",
                Reel.unlabelled()
                        .blocks(Ebcdic.encode("ODD"))
                        .mark()
                        .blocks(Ebcdic.encode("B", 80))
                        .mark());
        reel("OLD002", "HOUSE * A * END *");
        run(INPUT.replace("OLD001", "OLD001,OLD002"), OUTPUT + "SORTOUT", step("SORT", CARDS))
                .endedWith(0);
        assertThat(records("PACK01", "SORTED")).isEqualTo("A|B");
    }

    @ParameterizedTest
    @CsvSource({"'// MTC SORTIN1,FM,1', BYPASS, C|D", "'// MTC SORTIN1,FM,1', OPEN=RWD, A|B", "// NOP, OPEN=NORWD, A|B"
    })
    void aStatedRewindCountsForMoreThanMtc(String motion, String operand, String expected) {
        reel("OLD001", "B A * D C *");
        run(INPUT, motion, OUTPUT + "SORTOUT", step("SORT", CARDS, " INPFIL " + operand))
                .endedWith(0);
        assertThat(records("PACK01", "SORTED")).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"CLOSE=UNLD, OLD * A B * *", "OPEN=RWD, * A B * *", "'OPEN=RWD,NOTPMK', A B * *"})
    void anOutputFollowsTheFileThatMtcHasPassedUnlessItIsRewound(String operands, String expected) {
        Path image = reel("OLD001", "OLD *");
        run(
                        file("PACK01", "NAMES", "--record 1 --block 1", "B|A") + "SORTIN1",
                        "// DVC 90 // VOL OLD001 // LFD SORTOUT",
                        "// MTC SORTOUT,FM,1",
                        step("SORT", " OUTFIL " + operands, " OPTION LABEL=(U)"))
                .endedWith(0);
        assertThat(items(image, 3)).containsExactly(expected.split(" "));
    }

    @Test
    void anUnlabelledOutputErasesAVolumeLabelButFollowsNoLabelledFile() {
        String input = file("PACK01", "NAMES", "--record 1 --block 1", "B|A") + "SORTIN1";
        String output = file("REEL01", "OLD", "--record 1", "X") + "SORTOUT";
        String sort = step("SORT", " OPTION LABEL=(U)");
        assertThat(refused(input, output, "// MTC SORTOUT,FM,3", sort)).contains("cannot follow the labelled files");
        assertThat(job(input, output, sort).endedWith(0).console()).contains("U9S310 REEL01");
        assertThat(items(volume("REEL01"), 4)).containsExactly("*", "A", "B", "*", "*");
    }

    @Test
    void anUnlabelledOutputSparesAReelThatHasNotExpired() {
        Path image = mount("OLD001", Reel.labelled().expiring(" 99365", "KEPT", "F0002000020", Reel.records("X")));
        byte[] before = bytes(image);
        run(
                        file("PACK01", "NAMES", "--record 1", "A") + "SORTIN1",
                        "// DVC 90 // VOL OLD001 // LFD SORTOUT",
                        step("SORT", " OPTION LABEL=(U)"))
                .endedWith(1);
        assertThat(bytes(image)).isEqualTo(before);
    }

    /** So many short blocks, with their gaps, are more than a reel's 2,400 feet. */
    @ParameterizedTest
    @CsvSource({"S, VOL1 HDR1 HDR2 UHL1 *", "N, UHL1 *", "U, *"})
    void aFileGoesOnToASecondReelWithItsLabelsAndComesBack(String kind, String start) {
        String numbers =
                IntStream.range(10_000, 60_000).mapToObj(String::valueOf).collect(Collectors.joining("|"));
        volume("REEL01");
        volume("REEL02");
        String reels = "// DVC 90 // VOL REEL01,REEL02 // LBL BETWEEN // LFD ";
        Run run = run(
                WRITER,
                READER,
                file("PACK01", "NUMBERS", "--record 5 --block 3000", numbers) + "SORTIN1",
                reels + "SORTOUT",
                step(
                        "SORT",
                        " SORT FIELDS=(1,5,CH,D)",
                        " OUTFIL BLKSIZE=5",
                        " OPTION LABEL=(" + kind + ")",
                        " MODS PH3=(WRITER,,E31)"),
                reels + "SORTIN1",
                OUTPUT + "SORTOUT",
                step(
                        "SORT",
                        " RECORD RCSZ=5",
                        " OUTFIL BLKSIZE=3000",
                        " OPTION LABEL=(S," + kind + ")",
                        " MODS PH1=(READER,,E11)"));
        assertThat(Assemblies.typed(run.endedWith(0)))
                .filteredOn(line -> line.startsWith("HOUSE"))
                .isEqualTo(kind.equals("U") ? List.of() : List.of("HOUSEOO", "HOUSEVV", "HOUSEOO", "HOUSEFF"));
        assertThat(items(volume("REEL02"), 4)).startsWith(start.split(" ")).contains("1000");
        assertThat(records("PACK01", "SORTED")).isEqualTo(numbers);
    }

    @ParameterizedTest
    @ValueSource(strings = {"HOUSE C A B * END *", "HOUSE RULES * C A B * END *", "HOUSE C+A+B * END *"})
    void dataFollowsTheLabelsThatAnExitReadsWithOrWithoutAMark(String items) {
        reel("OLD001", items);
        run(READER, INPUT, OUTPUT + "SORTOUT", step("SORT", CARDS.replace("S,U", "S,N"), " MODS PH1=(READER,,E11)"))
                .endedWith(0);
        assertThat(records("PACK01", "SORTED")).isEqualTo("A|B|C");
    }

    @Test
    void aBadBlockBetweenNonstandardLabelsIsNotTakenAsData() {
        Reel reel = Reel.unlabelled()
                .blocks(Ebcdic.encode("HOUSE"))
                .mark()
                .blocks(Reel.records("B"), Reel.records("X"), Reel.records("A"))
                .mark()
                .mark();
        mounts.addAll(List.of("--mount", "OLD001=" + Reel.write(folder.resolve("bad.tap"), reel.simh(3))));
        String sort = step("SORT", " RECORD RCSZ=20", " OPTION LABEL=(S,U)", " INPFIL BLKSIZE=20");
        assertThat(run(INPUT, OUTPUT + "SORTOUT", sort).endedWith(1).console()).contains("marked as bad");
        run(INPUT, OUTPUT + "SORTOUT", sort.replace("BLKSIZE=20", "BYPASS")).endedWith(0);
        assertThat(records("PACK01", "SORTED")).isEqualTo("A|B");
    }

    /** Digits come before letters in ASCII, and after them in EBCDIC. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            F0000600002 ; BB11AA       ; RECORD RCSZ=2| INPFIL DATA=A                ; 11AABB
            F0000600002 ; BB11AA       ; RECORD RCSZ=2                               ; AABB11
            D0001500006 ; 0006BB00051  ; RECORD RCSZ=6,TYPE=D| SORT FIELDS=(5,1)     ; 000510006BB
            D0001500006 ; 000510006BB  ; RECORD RCSZ=6,TYPE=V| SORT FIELDS=(5,1)     ; 0006BB00051
            """)
    void aReelWithAsciiLabelsIsSortedOntoAnother(String format, String block, String cards, String expected) {
        mount("OLD001", Reel.ansi().file("NAMES", format, Reel.ascii(block)));
        Path output = Reel.unlabelled()
                .blocks(Reel.ascii("%-80s".formatted("VOL1NEW001")))
                .mark()
                .save(folder.resolve("new.aws"));
        mounts.addAll(List.of("--mount", output));
        String files = INPUT + "\n// DVC 91 // VOL NEW001 // LFD SORTOUT";
        run(files, step("SORT", " " + cards.replace('|', '\n'))).endedWith(0);
        assertThat(new String(bytes(output), StandardCharsets.ISO_8859_1))
                .contains("HDR2" + format.charAt(0), expected);
        assertThat(run(files, step("SORT", " " + cards.replace('|', '\n'), " OUTFIL BUFOFF=4"))
                        .endedWith(1)
                        .console())
                .contains("BUFOFF IS NOT SUPPORTED FOR A REEL WITH ASCII LABELS");
    }

    @Test
    void theBlockPrefixOfAnAsciiReelIsPassedOver() {
        mount("OLD001", Reel.ansi().file("NAMES", Reel.prefixed("F0000800002", 4), Reel.ascii("0008BBAA")));
        run(INPUT, OUTPUT + "SORTOUT", step("SORT", " RECORD RCSZ=2", " INPFIL BUFOFF=4,DATA=A"))
                .endedWith(0);
        assertThat(get("PACK01", "SORTED", "--binary")).isEqualTo(Reel.ascii("AABB"));
    }
}
