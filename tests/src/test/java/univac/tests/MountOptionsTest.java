package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Jobs.job;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import univac.console.site.Mount;
import univac.system.Machine;

/** A job on a volume that is mounted with a code page, or to be salvaged. */
class MountOptionsTest extends WithImages {
    private static final String REEL = "// DVC 90 // VOL OLD001";
    private static final String CARD_IMAGES = "F0008000080";

    private static byte[] card(String text, String charset) {
        return StringUtils.rightPad(text, 80).getBytes(Charset.forName(charset));
    }

    private static byte[] card(String text) {
        return card(text, "cp037");
    }

    private static String printing(String set) {
        return job("J", Jobs.copier(), Jobs.print(set));
    }

    private Run print(String set, Object... options) {
        return Run.deck(folder, printing(set), options);
    }

    private static List<String> printed(Run run) {
        return run.lines("J/INTO.txt").stream().map(String::strip).toList();
    }

    private Path german() {
        return Reel.labelled().file("A", CARD_IMAGES, card("MÜLLER", "cp273")).save(folder.resolve("a.aws"));
    }

    @Test
    void anAsciiReelWithoutLabelsIsRead() {
        Path reel = Reel.unlabelled().blocks(card("HELLO", "ascii")).mark().save(folder.resolve("a.aws"));

        Run run = print(REEL, "--mount", "OLD001=" + reel, "--code-page", "ascii");

        assertThat(printed(run.endedWith(0))).containsExactly("HELLO");
        assertThat(run.console()).containsOnlyOnce("U965");
    }

    @Test
    void aNationalPageIsReadThroughTheOptionTheSiteAndTheApi() throws IOException {
        Path reel = german();
        assertThat(printed(print(REEL, "--mount", reel + ",ro,code-page=273"))).containsExactly("MÜLLER");

        Path site = Files.createDirectory(folder.resolve("site"));
        Run.write(site.resolve("site.yaml"), """
                version: 1
                reels:
                  - {serial: OLD001, file: ../a.aws, code-page: 273, salvage: true}
                """);
        assertThat(print(REEL, "--site", site).endedWith(0).console()).contains("CODE PAGE 273");

        try (Machine machine = Machine.builder().output(folder.resolve("api")).open()) {
            machine.mount(Mount.parse(reel.toString()).withCodePage("273").withSalvage());
            machine.run(folder.resolve("test.jcl"));
        }
        assertThat(folder.resolve("api/J/INTO.txt")).content().contains("MÜLLER");
    }

    @ParameterizedTest
    @ValueSource(strings = {"aws", "8411"})
    void whatAJobWritesInAPageImageGetReadsInIt(String type) throws IOException {
        images.ok("create v.img --serial VOL001 --type " + type);
        String set = type.equals("aws") ? "// DVC 90 // VOL VOL001" : "// DVC 50 // VOL VOL001 // EXT SQ,,1,CYL,1";

        Run run = Run.deck(
                folder,
                job(
                        "J",
                        Jobs.copier(),
                        Jobs.write(set + " // LBL A // LFD INTO", "A@[1]"),
                        Jobs.print(set + " // LBL A")),
                "--mount",
                folder.resolve("v.img") + ",code-page=273");

        assertThat(printed(run.endedWith(0))).containsExactly("A@[1]");
        assertThat(images.get("--code-page 273 v.img A")).isEqualTo("A@[1]\n");
        assertThat(images.get("v.img A")).isEqualTo("A§Ä1Ü\n");
    }

    @Test
    void aPackedFieldIsNeverSpoiltInSilence() {
        byte[] record = card("PAY", "ascii");
        System.arraycopy(new byte[] {0x01, 0x23, 0x4C}, 0, record, 3, 3);
        Path reel = Reel.ansi().file("A", CARD_IMAGES, record).save(folder.resolve("a.aws"));

        assertThat(print(REEL, "--mount", reel + ",code-page=ascii")
                        .endedWith(1)
                        .console())
                .contains("X'01' at byte 4", "packed");
        assertThat(print(REEL, "--mount", reel).endedWith(0).console()).contains("U965", "IS NOT ALL TEXT");

        images.ok("create b.aws --serial NEW001");
        String copy = REEL + " // LFD FROM\n// DVC 91 // VOL NEW001 // LFD INTO\n// EXEC COPIER";
        Run.deck(
                        folder,
                        job("J", Jobs.copier(), copy),
                        "--mount",
                        reel + ",code-page=037",
                        "--mount",
                        folder.resolve("b.aws"))
                .endedWith(0);
        images.ok("get b.aws 1 out.bin --binary");
        assertThat(folder.resolve("out.bin")).hasBinaryContent(record);
    }

    @Test
    void salvageGoesPastABadBlockAndEndsWithStatusOne() {
        byte[] image = Reel.labelled()
                .file("A", CARD_IMAGES, card("ONE"), card("TWO"), card("THREE"))
                .mark()
                .simh(5);
        Path reel = Reel.write(folder.resolve("a.tap"), image);

        Run run = print(REEL, "--mount", reel + ",salvage");

        assertThat(printed(run.endedWith(1))).containsExactly("ONE", "THREE");
        assertThat(run.console()).containsOnlyOnce("U966").contains("as bad");
    }

    @Test
    void salvageGoesPastAWrongBackLengthAStrayByteAndACutEnd() {
        byte[] sound = Reel.labelled()
                .file("A", CARD_IMAGES, card("ONE"), card("TWO"), card("THREE"), card("FOUR"))
                .simh();
        int data = 3 * 88 + 4;
        sound[data + 84]++;
        byte[] image = Reel.join(
                Arrays.copyOf(sound, data + 88), new byte[] {7}, Arrays.copyOfRange(sound, data + 88, data + 4 * 88));
        Path reel = Reel.write(folder.resolve("a.tap"), image);
        images.run("get a.tap A out.txt --salvage").endedWith(1);

        Run run = print(REEL, "--mount", reel, "--salvage");

        assertThat(printed(run.endedWith(1))).contains("TWO", "THREE", "FOUR");
        assertThat(folder.resolve("out.txt")).hasContent(String.join("\n", printed(run)));
        assertThat(run.console()).contains("U966", "no trailer labels");
        assertThat(reel).hasBinaryContent(image);
    }

    @Test
    void aSalvagedReelIsReadBackwardToo() {
        byte[] sound = Reel.labelled()
                .file("A", CARD_IMAGES, card("ONE"), card("TWO"), card("THREE"))
                .mark()
                .simh();
        sound[3 * 88 + 4 + 88 + 84]++;
        Path reel = Reel.write(folder.resolve("a.tap"), sound);
        String reversed = Jobs.copier().replace("INPUT A OUTPUT", "INPUT A REVERSED OUTPUT");

        Run run = Run.deck(folder, job("J", reversed, Jobs.print(REEL)), "--mount", reel + ",salvage");

        assertThat(printed(run.endedWith(1))).containsExactly("THREE", "TWO", "ONE");
        assertThat(run.console()).containsOnlyOnce("U966");
    }

    @Test
    void salvageGoesPastADamagedTrack() throws IOException {
        Path pack = images.withData("a.ckd", "8411");
        byte[] bytes = Files.readAllBytes(pack);
        int line = new String(bytes, Charset.forName("cp037")).indexOf("LINE 50 ");
        // The data length in the block's count field now runs off the track.
        bytes[line - 2] = 0x7F;
        Files.write(pack, bytes);

        Run run = print("// DVC 50 // VOL VOL001 // LBL DATA", "--mount", pack + ",salvage");

        assertThat(printed(run.endedWith(1))).contains("LINE 49", "LINE 299").doesNotContain("LINE 50");
        assertThat(run.console()).contains("U966");
    }

    @Test
    void theOperatorMountsAReelWithACodePage() {
        Path deck = Run.write(folder.resolve("j.jcl"), printing(REEL));
        String commands = "MOUNT \"%s\",CODE-PAGE=273,SALVAGE\nRUN \"%s\"\nWAIT\n".formatted(german(), deck);

        assertThat(Run.piped(commands, "console").output()).contains("READ-ONLY", "MÜLLER", "U965");
    }

    @Test
    void aSortReadsVariableRecordsInTheirPage() {
        byte[] block = Reel.framed(
                0,
                Reel.framed(0, "ZOË".getBytes(StandardCharsets.ISO_8859_1)),
                Reel.framed(0, Reel.ascii("9 LIVES")),
                Reel.framed(0, Reel.ascii("ANNA")));
        Path reel = Reel.labelled().file("A", "V0010000020", block).save(folder.resolve("a.aws"));
        images.ok("create b.aws --serial NEW001");
        String deck = job(
                "J",
                REEL + " // LFD SORTIN1",
                "// DVC 91 // VOL NEW001 // LFD SORTOUT",
                "// EXEC SORT",
                Jobs.data(" SORT FIELDS=(5,3,CH,A)", " RECORD TYPE=V,LENGTH=(20)"));

        Run.deck(folder, deck, "--mount", reel + ",code-page=latin1", "--mount", folder.resolve("b.aws"))
                .endedWith(0);

        assertThat(images.ok("get b.aws 1 -")).containsExactly("ANNA", "ZOË", "9 LIVES");
    }

    @Test
    void whatCannotBeServedIsRefusedByName() {
        Path reel = german();
        images.ok("create d.8410 --serial DISC1");

        assertThat(print(REEL, "--mount", reel + ",code-page=999").endedWith(2).console())
                .contains("'999' is not a code page");
        assertThat(print(REEL, "--mount", reel + ",shadow,salvage").endedWith(2).console())
                .contains("cannot be a shadow");
        assertThat(print(REEL, "--code-page", "273").endedWith(2).console()).contains("none is given");
        assertThat(print(REEL, "--mount", folder.resolve("d.8410") + ",salvage")
                        .endedWith(2)
                        .console())
                .contains("an 8410 cannot");
    }
}
