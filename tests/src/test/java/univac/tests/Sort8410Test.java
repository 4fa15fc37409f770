package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.codes.Ebcdic;
import univac.disks.FileType;
import univac.disks.Image;
import univac.disks.Organization;
import univac.disks.SectorFile;
import univac.disks.SectorLabel;
import univac.disks.SectorPack;
import univac.disks.SectorVtoc;
import univac.os3.data.Assignment;
import univac.os3.data.Assignment.Disposition;
import univac.os3.data.Assignment.Space;
import univac.os3.data.DataManagement;
import univac.os3.data.Drives;
import univac.os3.program.Library;

class Sort8410Test extends WithSorts {
    private static final String PARTS = "NUT 005A|BOLT01JB|NUT 020C|BOLT003D|NUT 005E";
    private static final String CARDS = """
            DISCS 02
            IN    02,01,01,C,008,,,01,PARTFILE
            ILB   PARTFILE,000000,0001,00
            OUT   02,03,03
            OLB   PARTSORT,730115,0001,00,730215
            FIELD CA001004,ZD005003
            SORT  ,R,D
            END""";

    private String parts(String records) {
        return file("CART01", "PARTFILE", "--record 8 --block 16", records) + "LU01";
    }

    private String workDisc(int unit) {
        volume("CART0" + unit);
        return "// DVC 50 // VOL CART0" + unit + " // EXT SQ,C,0,BLK,(160,9945)\n// LBL SORTWORK // LFD LU0" + unit;
    }

    private static String sort(String cards) {
        return step("SORT8410", cards.indent(9).stripTrailing());
    }

    private Run sortParts(String cards, String... before) {
        return job(String.join("\n", before), parts(PARTS), workDisc(2), workDisc(3), sort(cards));
    }

    @Test
    void aRecordSortDeletesEqualKeysAndCanBeRestartedWithoutItsInput() {
        assertThat(sortParts(CARDS).endedWith(0).console()).contains("1FFF");
        assertThat(records("CART03", "PARTSORT")).isEqualTo("BOLT003D|BOLT01JB|NUT 020C|NUT 005A");
        String restart = sort(CARDS.replace("END", "RSTRT\nEND"));
        String discs = workDisc(2) + "\n" + workDisc(4).replace("LU04", "LU03");
        assertThat(job(discs, restart.replace(",R,D", ",R,R")).endedWith(1).console())
                .contains("1077");
        job(discs, restart).endedWith(0);
        assertThat(records("CART04", "PARTSORT")).isEqualTo(records("CART03", "PARTSORT"));
    }

    @ParameterizedTest
    @CsvSource({
        "A, 1005602|1005502|1005601|1005501|1005701",
        "K, 1005602BOLT003|1005502BOLT01J|1005601NUT 020|1005501NUT 005|1005701NUT 005",
        "R, BOLT003D|BOLT01JB|NUT 020C|NUT 005A|NUT 005E"
    })
    void aTagSortHasThreeFormsOfOutput(String form, String expected) {
        assertThat(sortParts(CARDS.replace(",R,D", ",T,R," + form)).endedWith(0).console())
                .contains("2FFF");
        assertThat(records("CART03", "PARTSORT")).isEqualTo(expected);
    }

    @Test
    void aRestartRefusesTagsThatHaveBeenSpoilt() {
        String cards = CARDS.replace(",R,D", ",T,R,R");
        sortParts(cards).endedWith(0);
        try (SectorPack work = (SectorPack) Image.open(volume("CART02"), false)) {
            work.write(55, Ebcdic.encode("NO TAGS", 160));
        }
        String input = assignment("CART01", "PARTFILE") + "LU01";
        assertThat(job(input, workDisc(2), sort(cards.replace("END", "RSTRT\nEND")))
                        .endedWith(1)
                        .console())
                .contains("A TAG ON THE WORK DISC IS NOT THE ADDRESS OF A RECORD");
    }

    @Test
    void cardErrorsHaveTheirHalts() {
        assertThat(refused(sort(CARDS.replace("CA001004,ZD005003", "CA007004"))))
                .contains("1057", "1099");
        assertThat(refused(sort(CARDS.replace("DISCS 02", "DISCS 02,02,9")
                        .replace("730115", "7301")
                        .replace(",R,D", ",X,D"))))
                .contains("1014", "1012", "1042", "1062");
    }

    @Test
    void aMergeAsksAboutARecordOutOfSequence() {
        String second = file("CART02", "MOREPART", "--record 8 --block 16", "B|A|D") + "LU02";
        String cards = CARDS.replace("DISCS 02", "IN    02,02,02,C,008,,,01,MOREPART\nILB   MOREPART,000000,0002,00")
                .replace(",ZD005003", "")
                .replace(",R,D", ",M,R");
        Run run = deck(
                Jobs.job("J", parts("A|C"), second, workDisc(3), sort(cards)),
                "--reply",
                "IGNORE",
                "--reply",
                "IGNORE");
        assertThat(run.endedWith(0).console()).contains("3402", "3F02", "3FFF");
        assertThat(records("CART03", "PARTSORT")).isEqualTo("A|B|C|D");
    }

    @Test
    void anInputThatOutgrowsTheWorkDiscsIsSortedInCycles() {
        String records = IntStream.range(0, 4975)
                .mapToObj(at -> String.valueOf(9999 - at))
                .collect(Collectors.joining("|"));
        String cards = CARDS.replace("02,01,01,C,008", "01,01,01,C,100").replace("OUT   02,03,03", "OUT   01");
        String input = file("CART01", "PARTFILE", "--record 100 --block 100", records) + "LU01";
        Run run = job(
                input, workDisc(2), workDisc(3), workDisc(4), sort(cards), sort(cards.replace("END", "MCYCL\nEND")));
        assertThat(run.endedWith(0).console()).containsOnlyOnce("1315").contains("1C03", "1C04");
        assertThat(records("CART03", "PARTSORT")).startsWith("5028|5029|").endsWith("|9999");
        assertThat(records("CART04", "PARTSORT")).isEqualTo("5025|5026|5027");
    }

    @Test
    void smallLettersAndSequenceNumbersChangeNothing() {
        job(parts(PARTS), workDisc(2), workDisc(3), step("SORT8410", untidy(CARDS.indent(9))))
                .endedWith(0);
        assertThat(records("CART03", "PARTSORT")).isEqualTo("BOLT003D|BOLT01JB|NUT 020C|NUT 005A");
    }

    /** Writes a volume of PARTFILE, with so many records of this size in each sector. */
    private String volumeOf(String serial, String number, int size, int perSector, List<byte[]> records) {
        return volumeOf(serial, number, Organization.SEQUENTIAL, size, perSector, records);
    }

    private String volumeOf(
            String serial, String number, Organization organization, int size, int perSector, List<byte[]> records) {
        try (SectorPack disc = (SectorPack) Image.open(volume(serial), false)) {
            SectorVtoc vtoc = new SectorVtoc(disc);
            SectorLabel label = SectorLabel.of(
                    "PARTFILE",
                    new SectorLabel.Identity("000000", "0001", number, "000000"),
                    SectorLabel.Shape.of(organization, size, perSector));
            vtoc.store(new SectorFile(disc, vtoc.allocate(label, records.size() / perSector)).writeAll(records));
        }
        return "// DVC 50 // VOL " + serial + " // LFD ";
    }

    private static List<byte[]> fixed(int size, Stream<String> records) {
        return records.map(record -> Ebcdic.encode(record, size)).toList();
    }

    @ParameterizedTest
    @CsvSource({"01, LU01V2, ',R,R', 1501", "05, LU05, ',T,R,R', 2505"})
    void anInputGoesOnToItsNextVolume(String alternate, String lfd, String kind, String halt) {
        Run run = job(
                volumeOf("CART01", "01", 8, 2, fixed(8, Stream.of("D", "B"))) + "LU01",
                volumeOf("CART05", "02", 8, 2, fixed(8, Stream.of("A", "C"))) + lfd,
                workDisc(2),
                workDisc(4),
                workDisc(3),
                sort(CARDS.replace("01,01,C,008,,,01", "01," + alternate + ",C,008,,,02")
                        .replace("DISCS 02", "DISCS 02,04")
                        .replace(",R,D", kind)));
        assertThat(run.endedWith(0).console()).contains(halt);
        assertThat(records("CART03", "PARTSORT")).isEqualTo("A|B|C|D");
    }

    @Test
    void anOutputGoesOnToItsNextVolume() {
        Stream<String> numbers = IntStream.range(0, 9946).mapToObj(at -> "%04d".formatted(9945 - at));
        Run run = job(
                volumeOf("CART01", "01", 8, 2, fixed(8, numbers)) + "LU01",
                workDisc(2),
                workDisc(4),
                workDisc(3),
                workDisc(5).replace("LU05", "LU03V2"),
                sort(CARDS.replace("DISCS 02", "DISCS 02,04").replace("OUT   02", "OUT   01")));
        assertThat(run.endedWith(0).console()).containsSubsequence("1E03", "1F03");
        Path first = folder.resolve("first.txt");
        Run.command("image", "get", volume("CART03"), "PARTSORT", first).endedWith(0);
        assertThat(first).content().startsWith("0000\n0001\n").endsWith("\n9944\n");
        assertThat(records("CART05", "PARTSORT")).isEqualTo("9945");
        assertThat(images.ok("list CART05.8410").get(2)).contains("730115 0001 02 730215");

        String firstAlone = CARDS.replace("IN    02", "IN    01")
                .replace("PARTFILE,000000", "PARTFILE,730115")
                .replace("PARTFILE", "PARTSORT");
        String cards = Jobs.job("J", "// DVC 50 // VOL CART03 // LFD LU01", workDisc(2), sort(firstAlone));
        assertThat(deck(cards, "--reply=CANCEL").endedWith(1).console()).contains("1501 PARTSORT GOES ON AFTER CART03");
    }

    @Test
    void aMergeOfMoreRecordsThanStorageHoldsIsRefused() {
        String disc = volumeOf("CART01", "01", 1, 99, Collections.nCopies(99 * 9945, new byte[1]));
        String discs = IntStream.rangeClosed(1, 9)
                .mapToObj(number -> disc + "LU01" + (number == 1 ? "" : "V" + number))
                .collect(Collectors.joining("\n"));
        String cards = CARDS.replace("02,01,01,C,008,,,01", "99,01,01,C,001,,,09")
                .replace("CA001004,ZD005003", "CA001001")
                .replace(",R,D", ",M,R");
        Object[] replies = Collections.nCopies(8, "--reply=IGNORE").toArray();
        assertThat(deck(Jobs.job("J", discs, sort(cards)), replies).endedWith(1).console())
                .contains("THE INPUTS HAVE 8860995 RECORDS, AND A MERGE TAKES AT MOST 8134407");
    }

    /** The second of three variable records has the wrong length, 2. Each is sorted on its first letter. */
    private Run sortVariable(String option, String ownCode, String... before) {
        List<byte[]> records = fixed(8, Stream.of("\0\0\0\0CAT", "\0\2\0\0BEES", "\0\0\0\0A"));
        records.get(0)[1] = 7;
        records.get(2)[1] = 5;
        String cards = CARDS.replace("02,01,01,C,008,,", "01,01,01," + option + ",,005,008")
                .replace("OUT   02", "OUT   01")
                .replace("CA001004,ZD005003", "CA005001" + ownCode);
        String input = volumeOf("CART01", "01", 8, 1, records) + "LU01";
        return deck(
                Jobs.job("J", String.join("\n", before), input, workDisc(2), workDisc(3), sort(cards)),
                "--reply",
                "IGNORE");
    }

    private String sortedInHex() {
        return HexFormat.of().formatHex(get("CART03", "PARTSORT", "--binary"));
    }

    @Test
    void aWrongLengthFieldCancelsTheSort() {
        assertThat(sortVariable("C", "").endedWith(1).console())
                .contains("1303 SECTOR 0056 OF CART01 HAS A WRONG LENGTH FIELD");
    }

    @ParameterizedTest
    @CsvSource({"S, 1302, ''", "D, 1301, 00080000c2c5c5e2"})
    void aSectorWithAWrongLengthFieldIsSkippedOrTaken(String option, String halt, String taken) {
        assertThat(sortVariable(option, "").endedWith(0).console()).contains(halt);
        assertThat(sortedInHex()).isEqualTo("00050000c1000000" + taken + "00070000c3c1e300");
    }

    @Test
    void ownCodeMendsASectorAndLengthensVariableRecords() {
        sortVariable(
                        "",
                        "\nOWNCD ,,1,,,1",
                        routine("ERRO", "", " MVI 1(11),6\n BR 14\n"),
                        routine("ALYO", "", " MVI 1(12),8\n MVI 7(12),C'*'\n BR 14\n"))
                .endedWith(0);
        assertThat(sortedInHex()).isEqualTo("00080000c140405c" + "00080000c2c5405c" + "00080000c3c1e35c");
    }

    private static String routine(String name, String names, String statements) {
        return "// ASM\n/$\nOWN" + name + " START 0\n ENTRY " + name + "\n" + names + " USING *,15\n" + name
                + " DS 0H\n" + statements + " END\n/*";
    }

    @Test
    void ownCodeSelectsOrdersAndReduces() {
        String cards =
                CARDS.replace("FIELD CA001004,ZD005003", "OWNCD ,1,,1,1,1").replace(",R,D", ",R");
        sortParts(
                        cards,
                        routine("ALYI", " EXTRN DLET\n", " CLI 7(11),C'A'\n BNER 14\n L 1,=A(DLET)\n BR 1\n"),
                        routine("RSOC", "", " CLC 0(4,12),0(11)\n BR 14\n"),
                        routine("DROC", " EXTRN DELE\n", " MVC 4(1,11),7(12)\n L 1,=A(DELE)\n BR 1\n"),
                        routine("ALYO", "", " MVI 5(12),C'-'\n BR 14\n"))
                .endedWith(0);
        assertThat(records("CART03", "PARTSORT")).isEqualTo("NUT E-0C|BOLTD-JB");
    }

    @Test
    void ownCodeFromALibraryTakesThePlaceOfBothFiles() {
        String input = routine("IPRO", " EXTRN WORK,EOI\n", """
                 LM 1,3,PLACES
                 CLI 0(1),C'*'
                 BER 3
                 MVC 0(2,2),0(1)
                 LA 1,2(,1)
                 ST 1,PLACES
                 BR 14
                PLACES DC A(TEXT,WORK,EOI)
                TEXT DC C'C3A1B2*'
                """);
        String output = routine("OPRO", " ENTRY EOFO\n EXTRN RCNT\n", """
                 OPR (11),2
                 BR 14
                 USING *,15
                EOFO L 1,=A(RCNT)
                 UNPK COUNT,0(4,1)
                 OI COUNT+2,X'F0'
                 OPR COUNT
                 BR 14
                COUNT DS CL3
                """);
        String cards = "DISCS 02\nIN    ,,,,002\nFIELD CA001001\nSORT  R,R\nOWNCD 1,,,,,,1\nEND\nDSKOC OWNCODE  09\n"
                + " ".repeat(15) + "OWNIPRO\n" + " ".repeat(15) + "OWNOPRO";
        String filing = "// EXEC ASM\n// PARAM OUT=LU09";
        Run run = job(
                "// DVC RES // EXT ST,C,1,CYL,1 // LBL OWNCODE // LFD LU09",
                input.replace("// ASM", filing),
                output.replace("// ASM", filing),
                workDisc(2),
                sort(cards).replace("\n/*", "\n/*       END"));
        assertThat(Assemblies.typed(run.endedWith(0))).containsSubsequence("A1", "B2", "C3", "003");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        1401 ; PARTFILE,000000,0001,00 ; PARTFILE,730101,0001,00 ; THE CREATION DATE OF PARTFILE IS 000000
        1401 ; PARTFILE,000000,0001,00 ; PARTFILE,000000,0002,00 ; THE GENERATION OF PARTFILE IS 0001
        1601 ; PARTFILE,000000,0001,00 ; PARTFILE,000000,0001,04 ; THE VOLUME NUMBER OF PARTFILE IS 01, NOT 05
        """)
    void aLabelThatDiffersFromIlbIsCheckedAgainOrForced(String halt, String piece, String change, String cause) {
        String cards = Jobs.job("J", parts(PARTS), workDisc(2), workDisc(3), sort(CARDS.replace(piece, change)));
        assertThat(deck(cards, "--reply=RETRY", "--reply=CANCEL").endedWith(1).console())
                .containsSubsequence(halt + " " + cause, halt + " " + cause, "THE OPERATOR HAS CANCELLED");
        deck(cards, "--reply=IGNORE").endedWith(0);
        assertThat(records("CART03", "PARTSORT")).startsWith("BOLT003D");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        1701 CART01 HAS NO FILE OLDPARTS           ; PARTFILE   ; OLDPARTS
        1701 PARTFILE HAS 2 RECORDS OF 8 BYTES     ; IN    02   ; IN    03
        1701 THE JOB HAS NO 8410 DISC WITH // LFD LU01V2 ; ,,,01 ; ,,,02
        1C01 THE JOB HAS NO 8410 DISC              ; 02,03,03   ; 02,01,01
        1202 CART02 HOLDS NO CHECKPOINT            ; END        ; RSTRT|END
        1202 CART02 HOLDS NO CHECKPOINT            ; END        ; MCYCL|END
        """)
    void aWrongOrMissingVolumeHasItsHalt(String halt, String piece, String change) {
        String cards = sort(CARDS.replace(piece, change.replace('|', '\n')));
        assertThat(deck(Jobs.job("J", parts(PARTS), workDisc(2), workDisc(3), cards), "--reply=CANCEL")
                        .endedWith(1)
                        .console())
                .contains(halt);
    }

    @ParameterizedTest
    @CsvSource({"LU02, LU03, 1102", "LU03, LU02, 1C03"})
    void aDiscWithOtherFilesIsNeitherWorkedOnNorWritten(String used, String free, String halt) {
        String other = file("CART04", "KEPT", "--record 8", "KEPT") + used;
        Run run = deck(
                Jobs.job("J", parts(PARTS), other, workDisc(2).replace("LU02", free), sort(CARDS)), "--reply=CANCEL");
        assertThat(run.endedWith(1).console()).contains(halt + " CART04 MUST BE WRITABLE, AND HOLD ONLY SORTWORK");
        assertThat(records("CART04", "KEPT")).isEqualTo("KEPT");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        3104 THE JOB HAS NO 8410 DISC        ; 02,03,03       ; 02,04,04
        3201 CART01 HAS NO FILE OLDPARTS     ; PARTFILE       ; OLDPARTS
        3201 PARTFILE HAS 2 RECORDS          ; IN    02       ; IN    03
        3301 THE CREATION DATE OF PARTFILE   ; 000000,0001,00 ; 730101,0001,00
        3401 THE GENERATION OF PARTFILE      ; 000000,0001,00 ; 000000,0002,00
        3501 THE VOLUME NUMBER OF PARTFILE   ; 000000,0001,00 ; 000000,0001,04
        """)
    void aMergeHasItsOwnHaltsForAWrongVolume(String halt, String piece, String change) {
        String cards = sort(CARDS.replace(",R,D", ",M,R").replace(piece, change));
        assertThat(deck(Jobs.job("J", parts("A|B"), workDisc(3), cards), "--reply=CANCEL")
                        .endedWith(1)
                        .console())
                .contains(halt);
    }

    @ParameterizedTest
    @CsvSource({
        "INDEXED, ',R,R', 1305, 1",
        "INDEXED, ',T,R,R', 2305, 1",
        "INDEXED, ',M,R', 3601, 1",
        "RELATIVE, ',R,R', 1306, 0",
        "RELATIVE, ',T,R,R', 2306, 0",
        "RELATIVE, ',M,R', 3701, 0"
    })
    void anIndexedInputIsRefusedAndADirectOneMayBeForced(
            Organization organization, String kind, String halt, int status) {
        String input = volumeOf("CART01", "01", organization, 8, 2, fixed(8, Stream.of("A", "B"))) + "LU01";
        String cards = Jobs.job("J", input, workDisc(2), workDisc(3), sort(CARDS.replace(",R,D", kind)));

        assertThat(deck(cards, "--reply=IGNORE").endedWith(status).console()).contains(halt + " PARTFILE IS A");
        if (status == 0) {
            assertThat(records("CART03", "PARTSORT")).isEqualTo("A|B");
        }
    }

    @Test
    void aModuleThatCannotBeReadIsNamed() {
        String library = "// DVC 50 // VOL PACK01 // EXT ST,C,1,CYL,1\n// LBL OWNCODE // LFD LU09";
        Path pack = volume("PACK01");
        try (Image image = Image.open(pack, false)) {
            DataManagement data = new DataManagement(new Drives(serial -> Optional.of(image)), LocalDate::now);
            Space space = Space.cylinders(FileType.ST, 1);
            data.assign("LIB", new Assignment.Disc("PACK01", "OWNCODE", space, null, Disposition.AS_OPENED));
            data.library("LIB").orElseThrow().write(Library.ModuleType.OBJECT, "OWNALYI", new byte[80]);
        }
        String cards = CARDS.replace("END", "OWNCD ,1\nEND") + "\nDSKOC OWNCODE  09\n" + " ".repeat(15) + "OWNALYI";

        assertThat(job(library, sort(cards)).endedWith(1).console()).contains("3D15 OWNALYI CANNOT BE READ");
    }

    @Test
    void aRoutineOrAModuleMayBeGivenOnlyOnce() {
        String cards = CARDS.replace("END", "OWNCD ,1\nEND");
        String module = routine("ALYI", "", " BR 14\n");
        assertThat(job(module, module.replace("OWNALYI", "OWNMORE"), sort(cards))
                        .endedWith(1)
                        .console())
                .contains("3D17 MORE THAN ONE MODULE HAS ALYI");

        String named = "\n" + " ".repeat(15) + "OWNALYI";
        Run twice = job(
                "// DVC RES // EXT ST,C,1,CYL,1 // LBL OWNCODE // LFD LU09",
                module.replace("// ASM", "// EXEC ASM\n// PARAM OUT=LU09"),
                sort(cards + "\nDSKOC OWNCODE  09" + named + named));
        assertThat(twice.endedWith(1).console()).contains("3D17 THIS MODULE IS NAMED TWICE");
    }

    @Test
    void aCycleThatLeftNothingCannotBeFollowedByAnother() {
        sortParts(CARDS).endedWith(0);
        assertThat(job(assignment("CART01", "PARTFILE") + "LU01", workDisc(2), sort(CARDS.replace("END", "MCYCL\nEND")))
                        .endedWith(1)
                        .console())
                .contains("1088");
    }

    @ParameterizedTest
    @CsvSource({"01, LU01V2, 03, LU03V2, 3C01, 3A04", "06, LU06, 05, LU05, 3B06, 3E03"})
    void aMergeGoesFromVolumeToVolume(
            String in, String inputLfd, String out, String outputLfd, String inputHalt, String outputHalt) {
        Run run = job(
                volumeOf("CART01", "01", 8, 2, fixed(8, IntStream.range(0, 9944).mapToObj("%04d"::formatted))) + "LU01",
                volumeOf("CART06", "02", 8, 2, fixed(8, Stream.of("9944", "9945"))) + inputLfd,
                workDisc(3),
                workDisc(5).replace("LU05", outputLfd),
                sort(CARDS.replace("01,01,C,008,,,01", "01," + in + ",C,008,,,02")
                        .replace("02,03,03", "01,03," + out)
                        .replace(",R,D", ",M,R")));
        assertThat(run.endedWith(0).console()).containsSubsequence(inputHalt, outputHalt, "3FFF");
        assertThat(records("CART05", "PARTSORT")).isEqualTo("9945");
    }

    @ParameterizedTest
    @CsvSource({"C, 3A02, 1", "D, 3A03, 0", "S, 3A05, 0"})
    void aMergeHasItsOwnHaltsForTheErrorOptions(String option, String halt, int status) {
        List<byte[]> records = fixed(8, Stream.of("\0\2\0\0BEES"));
        String cards = CARDS.replace("02,01,01,C,008,,", "01,01,01," + option + ",,005,008")
                .replace("OUT   02", "OUT   01")
                .replace("CA001004,ZD005003", "CA005001")
                .replace(",R,D", ",M,R");
        Run run = deck(
                Jobs.job("J", volumeOf("CART01", "01", 8, 1, records) + "LU01", workDisc(3), sort(cards)),
                "--reply=IGNORE");
        assertThat(run.endedWith(status).console()).contains(halt);
    }

    @Test
    void ownCodeRejectsASectorDropsARecordAndSeesTheLabelsAndTheEndOfInput() {
        Run run = sortVariable(
                "",
                "\nOWNCD ,1,1,,,1",
                routine(
                        "ALYI",
                        " ENTRY EOFI\n EXTRN ILBF,OLBX\n",
                        " BR 14\n USING *,15\nEOFI LM 2,3,=A(ILBF,OLBX)\n OPR (2),8\n OPR (3),6\n BR 14\n"),
                routine("ERRO", " EXTRN RJCT\n", " L 1,=A(RJCT)\n BR 1\n"),
                routine("ALYO", " EXTRN DROP\n", " CLI 4(12),C'A'\n BNER 14\n L 1,=A(DROP)\n BR 1\n"));
        assertThat(Assemblies.typed(run.endedWith(0))).containsSubsequence("PARTFILE", "730215");
        assertThat(sortedInHex()).isEqualTo("00070000c3c1e300");
    }

    @Test
    void ownCodeThatIsNotWholeIsRefused() {
        String cards = CARDS.replace("END", "OWNCD ,,,,,,1\nEND");
        String module = routine("OPRO", " ENTRY ALYO\n EXTRN STRANGE\n", "ALYO DC A(STRANGE)\n");
        assertThat(job(module, sort(cards)).endedWith(1).console()).contains("3D13", "3D16", "3D19");
    }

    @Test
    void anInputProcedureMustGiveARecord() {
        String cards = CARDS.replace("02,01,01,C,008,,,01,PARTFILE", ",,,,008").replace("END", "OWNCD 1\nEND");
        String module = routine("IPRO", " EXTRN EOI\n", " L 1,=A(EOI)\n BR 1\n");
        assertThat(job(module, workDisc(2), workDisc(3), sort(cards))
                        .endedWith(1)
                        .console())
                .contains("1317");
    }

    @Test
    void eachWriteCheckCostsMoreTimeThanTheLast() {
        String records = "PART|".repeat(399) + "PART";
        List<String> times = new ArrayList<>();
        for (int check = 0; check <= 2; check++) {
            String input = check == 0 ? parts(records) : assignment("CART01", "PARTFILE") + "LU01";
            Run run = job(
                    input,
                    workDisc(2),
                    workDisc(3 + check).replaceAll("LU0.", "LU03"),
                    sort(CARDS.replace(",R,D", ",R,R,,," + check)));
            times.add(StringUtils.substringBetween(run.endedWith(0).file("J/log.txt"), "SORT8410 ELAPSED=", " "));
        }
        assertThat(times).isSorted().doesNotHaveDuplicates();
    }

    @Test
    void signedBinaryAndPackedKeysCollateByValue() {
        List<byte[]> records = Stream.of("011C", "FF2D", "013D", "FF1C")
                .map(HexFormat.of()::parseHex)
                .toList();
        String cards = CARDS.replace("008", "002").replace("CA001004,ZD005003", "BA001001,DD002001");
        job(volumeOf("CART01", "01", 2, 2, records) + "LU01", workDisc(2), workDisc(3), sort(cards))
                .endedWith(0);
        assertThat(sortedInHex()).isEqualTo("ff1cff2d011c013d");
    }
}
