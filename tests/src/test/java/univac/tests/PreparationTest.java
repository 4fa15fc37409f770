package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Jobs.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import univac.codes.Ebcdic;

/** UTPREP00, TPREP and DSKPRP. */
class PreparationTest extends WithUtilities {
    private static final String ONE_DRIVE = "// DVC 6 // LFD TAPEOT01\n// EXEC UTPREP00";
    private static final String DISC_PREP =
            "// DVC 20 // LFD PRNTR\n// DSKTYP 8418B\n// VOL VOL001(NOV) // LFD DISKIN\n// EXEC DSKPRP";

    @Test
    void theManualsStreamLabelsFiveReelsOnThreeDrivesAndSparesOneWithData() throws IOException {
        Stream.of("a", "b", "c", "d").forEach(name -> images.ok("create " + name + ".aws"));
        images.withData("kept.aws", "tape");
        Run run = run("A=a.aws B=b.aws C=c.aws kept.aws D=d.aws --reply N --reply C --reply C --reply C", """
                // DVC 6
                // LFD TAPEOT01
                // DVC 7
                // LFD TAPEOT02
                // DVC 8
                // LFD TAPEOT03
                // EXEC UTPREP00
                // PARAM 50,,1,UTILITY
                // PARAM 75,20,3,ASSEMBLY
                // PARAM 134,,,WORK TAPE""")
                .endedWith(0);
        assertThat(run.console())
                .containsSubsequence(
                        "UP01 BLOCK NUMBER REPLY (Y,N).",
                        "UP02 DISMOUNT TAPES.",
                        "UP02 TAPEOT01 = VOL. SER. NO. 000050 = UTILITY",
                        "UP02 TAPEOT02 = VOL. SER. NO. 000075 = ASSEMBLY",
                        "UP02 TAPEOT03 = VOL. SER. NO. 000095 = ASSEMBLY",
                        "UP02 REPLY (C) CONTINUE",
                        "UP03 MOUNT BLANK TAPES ON ALL AVAILABLE UNITS. REPLY (C) CONTINUE",
                        "UP02 TAPEOT01 = VOL. SER. NO. 000115 = ASSEMBLY",
                        "UP02 TAPEOT02 = VOL. SER. NO. 000134 = WORK TAPE");
        assertThat(blocks("a.aws"))
                .containsExactly(
                        "%-41s%-39s".formatted("VOL1000050", "UTILITY"),
                        "%-41s%-39s".formatted("HDR1SCRATCH", " 75153 75153"),
                        "*");
        assertThat(blocks("d.aws").get(0)).startsWith("VOL1000115");
        assertThat(images.get("kept.aws DATA")).isEqualTo(Images.TEXT);
    }

    @Test
    void blockNumbersMakeLabelsOf83BytesAnd10R15CPlus7Is10R22C() {
        images.ok("create a.aws");
        images.ok("create b.tap");
        run("A=a.aws B=b.tap --reply Y --reply C --reply C --reply C", ONE_DRIVE, "// PARAM 10R15C,7,2")
                .endedWith(0);
        assertThat(blocks("b.tap"))
                .satisfiesExactly(
                        volume -> assertThat(volume).hasSize(83).startsWith("\0\0\1VOL110R22C "),
                        header -> assertThat(header).hasSize(83).startsWith("\0\0\2HDR1SCRATCH "),
                        mark -> assertThat(mark).isEqualTo("*"));
    }

    @Test
    void otherRepliesDropTheSeriesOrEndTheRoutine() {
        Run run = run(
                        "--reply N --reply X --reply N --reply C --reply STOP",
                        ONE_DRIVE,
                        "// PARAM 1,1,5",
                        "// PARAM ,,3")
                .endedWith(0);
        assertThat(run.lines("UTIL/console.txt").stream()
                        .filter(line -> line.contains("SER. NO."))
                        .map(line -> StringUtils.substringAfter(line, "NO. ")))
                .containsExactly("000001 =", "000010 =");
    }

    @Test
    void aWrongSeriesOrAMissingRingLeavesTheReelAlone() throws IOException {
        images.withData("a.aws", "tape");
        assertThat(run("a.aws", ONE_DRIVE, "// PARAM 10R95C,7,2").endedWith(1).console())
                .contains("U974 UTPREP00, CARD 4: 10R95C PLUS 7 NEEDS ANOTHER DIGIT");
        assertThat(run("a.aws,ro --reply N", ONE_DRIVE).endedWith(1).console()).contains("no write ring");
        assertThat(images.get("a.aws DATA")).isEqualTo(Images.TEXT);
    }

    @Test
    void tprepGivesAReelTheSerialOfItsVolUnlessItIsUnexpired() {
        images.withData("a.aws", "tape");
        String prep = "// DVC 90 // VOL NEW001(NOV) // LFD TAPE0\n// EXEC TPREP";
        String write = "// DVC 90 // VOL NEW001 // LBL KEEP,,R30 // LFD OUTPUT1\n// EXEC DATA\n" + data(" UCT") + "\n"
                + data("CARD");
        Run run = run("NEW001=a.aws", prep, write).endedWith(0);
        assertThat(listing(run)).contains("TAPE0 VOLUME NEW001 IS PREPPED");
        assertThat(blocks("a.aws").get(1)).startsWith("HDR1KEEP             NEW001");
        assertThat(run("a.aws", prep).endedWith(1).console()).contains("protected by its expiry date");
    }

    @Test
    void dskprpEmptiesAPackAndTheJobGoesOnUnderItsNewSerial() throws IOException {
        images.withData("a.ckd", "8411");
        Run run = run(
                        "a.ckd",
                        DISC_PREP,
                        data(
                                "   SERNR=NEW001,IPLDK=N,PREPT=F,TRCON=N,",
                                " VTOCB=006400,VTOCE=006404",
                                "VOL1",
                                "INSERT   NONE"),
                        "// DVCVOL NEW001 // EXT SQ,,1,CYL,1 // LBL FRESH // LFD OUTPUT1\n// EXEC DATA",
                        data(" UCD"),
                        data("CARD"))
                .endedWith(0);
        assertThat(listing(run)).contains("VTOC OF NEW001 (8411) AT 06400-06404", "0 FILES, 1994 TRACKS FREE");
        images.ok("check a.ckd");
        assertThat(images.get("a.ckd FRESH")).isEqualTo("CARD\n");
        assertThat(Ebcdic.decode(Files.readAllBytes(folder.resolve("a.ckd"))).contains("LINE 29"))
                .isFalse();
    }

    @Test
    void dskprpSparesSysresAndUnexpiredFilesAndNamesWhatItLacks() {
        images.ok("create a.ckd --type 8411 --serial VOL001");
        String keep = "// DVCVOL VOL001 // EXT SQ,,1,CYL,1 // LBL KEEP,,R30 // LFD OUTPUT1\n// EXEC DATA\n"
                + data(" UCD") + "\n" + data("CARD");
        assertThat(run("a.ckd", keep, DISC_PREP, data(" SERNR=A")).endedWith(1).console())
                .contains("KEEP IS PROTECTED");
        assertThat(run("", "// DVC 50 // LFD DISKIN\n// EXEC DSKPRP", data(" SERNR=A"))
                        .endedWith(1)
                        .console())
                .contains("IS SYSRES");
        assertThat(run("a.ckd", DISC_PREP, data(" SERNR=A,ALTRK=Y", " IPLDK=Y", "INSERT 000301"))
                        .endedWith(1)
                        .console())
                .contains("ALTRK IS NOT SUPPORTED", "IPLDK=Y IS NOT SUPPORTED", "ONLY INSERT NONE");
        assertThat(listing(run("a.ckd", DISC_PREP, data(" SERNR=A,UNXFC=N,PREPT=C"))
                        .endedWith(0)))
                .contains("0 FILES, 1990 TRACKS FREE");
    }

    @Test
    void dskprpTakesAn8410() {
        Path disc = folder.resolve("a.8410");
        Run.command("image", "create", disc, "--type", "8410", "--serial", "VOL001")
                .endedWith(0);
        String write = "// DVCVOL VOL001 // EXT SQ,,1,CYL,1 // LBL OLD // LFD OUTPUT1\n// EXEC DATA";
        run("a.8410", write, data(" UCD"), data("CARD"), DISC_PREP, data(" SERNR=NEW001"))
                .endedWith(0);
        assertThat(Run.command("image", "list", disc).endedWith(0).output())
                .contains("NEW001")
                .doesNotContain("OLD");
    }
}
