package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
}
