package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Sort1100Test extends WithSorts {
    private List<String> sorted(String lists, String records) {
        String cards = (lists + "|@EOF  A|" + records).replace('|', '\n');
        return job(step("SORT1100", cards)).endedWith(0).lines("J/PRNTR.txt");
    }

    @Test
    void textIsInFieldataOrderAndPlusSignsBecomeBlanks() {
        Run run = job(step(
                "SORT1100",
                "'RSZ',12",
                "'KEY',1,6,'A','A'",
                "'KEY',7,4,'D','D'",
                "'VOL',1",
                "@EOF  A",
                "A.B   +00101",
                "A1    -00502",
                "A-B    00703",
                "AB    -01004",
                "AB    +00205",
                "AB    -00306"));
        assertThat(run.endedWith(0).lines("J/PRNTR.txt"))
                .containsExactly(
                        "AB     00205", "AB    -00306", "AB    -01004", "A-B    00703", "A1    -00502", "A.B    00101");
        assertThat(run.console()).contains("IC = 6", "OC = 6", "BIAS IS 1.2");
    }

    /** As six bits, A is 06, Z is 37, ) is 40, 9 is 71, _ is 77 and @ is 00. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            value = {
                "\"'KEY',1,1,'B'\" # A|_|@|9|) # )|9|_|@|A",
                "\"'KEY',1,1,'M'\" # A|_|@|9|) # _|9|)|@|A",
                "\"'KEYW',1,32,6,'U','D'\" # A@|9Z|ZA|@9 # ZA|A@|9Z|@9",
                "\"'KEY',1,2,'P'\" # 1A|05|0!|1J|0?|0R # 1J|0R|0!|0?|05|1A",
                "\"'KEY',1,1,'A',,2|'KEY',2,;| 1,'A','D',1\" # BA|AA|AB # AB|AA|BA"
            })
    void keysCollateAsOnAn1108(String lists, String records, String expected) {
        assertThat(sorted("'RSZW',1|" + lists, records)).containsExactly(expected.split("\\|"));
    }

    @Test
    void aSequenceChangesTheOrderOfVariableRecords() {
        String codes = IntStream.range(0, 64)
                .mapToObj(code -> Integer.toOctalString(63 - code) + (code == 63 ? "" : code % 16 == 15 ? ",;|" : ","))
                .collect(Collectors.joining());
        assertThat(sorted("'VRSZ',9,1|'KEY',1,1,'A'|'SEQ'," + codes, "APPLE|1|FIG"))
                .containsExactly("1", "FIG", "APPLE");
    }

    @Test
    void aMergeChecksItsInputs() {
        String files = file("PACK01", "ONE", "--record 2", "A1|91") + "INPUT1\n"
                + file("PACK01", "TWO", "--record 2", "A2|.2") + "INPUT2\n" + OUTPUT + "OUTPUT";
        job(files, step("SORT1100", "'KEY',1,1,'A'")).endedWith(0);
        assertThat(records("PACK01", "SORTED")).isEqualTo("A1|A2|91|.2");
        assertThat(job(files, step("SORT1100", "'KEY',1,1,'A','D'"))
                        .endedWith(1)
                        .console())
                .contains("SORT ERROR CODE S0");
    }

    @Test
    void faultsHaveTheirCodes() {
        assertThat(refused(step(
                        "SORT1100",
                        "'RSZ',12",
                        "'KEY',11,4,'A'",
                        "'KEY',1,1,'Z'",
                        "'KEYW',1,34,6,'D'",
                        "'KEY',1,1,'Q'",
                        "'SEQ',1",
                        "'PARTA','AB'",
                        "'VOL',X")))
                .contains(
                        "CODE M5",
                        "CODE M0",
                        "CODE M2",
                        "'Q' IS NOT SUPPORTED",
                        "CODE M4",
                        "'PARTA' IS NOT SUPPORTED",
                        "PARAMETER CARD INCORRECT");
        assertThat(refused(step("SORT1100", "'DELCON'"))).contains("CODE B1", "CODE M1");
        assertThat(refused(step("SORT1100", "'RSZ',2", "'KEY',1,1,'A'", "@EOF  A", "A", "Bb")))
                .contains("CHARACTER 2 OF RECORD 2");
    }

    @Test
    void listsMayHaveSmallLettersAndSequenceNumbers() {
        assertThat(job(step("SORT1100", untidy("'RSZ',2\n'KEY',1,;\n2,'A','D'\n@EOF"), "A1", "B2"))
                        .endedWith(0)
                        .lines("J/PRNTR.txt"))
                .containsExactly("B2", "A1");
    }

    @Test
    void aRecordLongerThanALineIsPrintedWhole() {
        String input = file("REEL01", "LONG", "--record 200", "A".repeat(132) + "BC") + "INPUT";
        assertThat(job(input, step("SORT1100", "'RSZ',200", "'KEY',1,1,'A'"))
                        .endedWith(0)
                        .lines("J/PRNTR.txt"))
                .containsExactly("A".repeat(132), "BC");
    }
}
