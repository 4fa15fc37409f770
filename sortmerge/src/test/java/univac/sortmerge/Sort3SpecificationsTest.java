package univac.sortmerge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.os3.testing.MemoryFile;

/** Each entry of UP-8836's header, record type, field and ALTSEQ specifications. Cards are given from column 6. */
class Sort3SpecificationsTest {
    private static final String HEADER = "HSORTR     1A         X   4";
    private static final String BY_FIRST = "FNC       1|FDC   1   4";

    private final SortJob job = new SortJob("SORT3", "OUTPUT").with("INPUT", 4, "B212|A133|K21J|21 9");

    private static String punched(String cards) {
        return cards.replaceAll("(^|\\|)(?!ALTSEQ|\\*\\*)", "$1     ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            I C       1EQCB                 ; B212
            I C       1NECB                 ; A133|K21J|21 9
            I C       1LTCB                 ; A133
            I C       1LECB                 ; A133|B212
            I C       1GTCK                 ; 21 9
            I C       1GECK                 ; K21J|21 9
            I Z       1EQCC                 ; A133|B212
            I D       1EQC2                 ; B212|K21J|21 9
            I U   3   4LTC 0                ; K21J
            I U   3   4EQC1J                ; K21J
            I C       3EQF       4          ; A133
            I C       2EQC2|IAC       1EQCK ; K21J
            I C       1EQCA|IOC       1EQCK ; A133|K21J
            O C       2EQC2|I               ; A133|21 9
            O C       2EQC2| *A REMARK      ; A133|21 9
            """)
    void recordTypeCardsPickRecords(String cards, String expected) {
        assertThat(job.sorted(punched(HEADER + "|" + cards + "|" + BY_FIRST))).isEqualTo(expected);
    }

    /** The job's date is 2 June 1975. */
    @ParameterizedTest
    @CsvSource({
        "'   1   6LTKUDATE', 123174",
        "'   1   2EQKUMONTH', 060376",
        "'   3   4EQKUDAY', 070275",
        "'   5   6GTKUYEAR', 060376"
    })
    void keywordsStandForTheDate(String test, String expected) {
        job.with("INPUT", 6, "123174|070275|060376");
        assertThat(job.sorted(punched("HSORTR     6A             6|I C" + test + "|FNC   1   6")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            HSORTT     1D         X   1|FNC       1|FDC       1                 ; 2|K|B|A
            HSORTR     1A             2|FNC       1|FDC       4                 ; A3|B2|KJ|29
            HSORTR     2A         X   1|FNC       2|FOC       1|FDC       1     ; 2|A|K|B
            HSORTR     1A         X   1|FND       1|FDC       1                 ; A|B|K|2
            HSORTR     1D         X   1|FNZ       1|FDC       1                 ; 2|K|B|A
            HSORTR     2A         X   1|FNU   3   4|FDC       1                 ; K|2|B|A
            HSORTR     1A         X   3|FNC       1|FDD       1|FDV         -|FSC       2 ; 1-1|2-2|2-2|2-1
            HSORTR     1A             2|FFC         Q|FDC       1               ; QB|QA|QK|Q2
            HSORTR     1A         X   1|FFC       1K1|FFC       1A2X|FDC       1 ; K|A|B|2
            HSORTR     1A             2|FFC       1K9|FFC         1X|FDC       1 ; 1B|1A|12|9K
            HSORTR     1A         X   1|FNC       1|FFC       12 X|FDC       1  ; 2|A|B|K
            HSORTR     1A       S X   1|ALTSEQ  C1FF|**|FNC       1|FDC       1 ; B|K|2|A
            HSORTRS    1A             1|FNC       2                             ; 1|2
            HSORTRS    1A             4|FNC       2|FSU   3   4     3           ; 1042|2001
            HSORTRS    1A             3|FNC       2|FSD       4|FSV        !=   ; 12!|23=
            """)
    void fieldCardsOrderShapeAndTotalRecords(String cards, String expected) {
        assertThat(job.sorted(punched(cards))).isEqualTo(expected);
    }

    @Test
    void packedFieldsAreTestedOrderedAndAddedByValue() {
        MemoryFile input = job.assign(MemoryFile.of("INPUT", 2));
        Stream.of("1C4C", "2D5C", "1C3D", "9D1C").map(HexFormat.of()::parseHex).forEach(input.blocks()::add);
        assertThat(job.blocks(punched("HSORTRS    1A             2|I P       1GTC3-|FNP       1|FSP       2")))
                .isEqualTo("2D5C1C1C");
    }

    @Test
    void numberedInputsAreAllRead() {
        job.with("INPUT1", 4, "C").with("INPUT8", 4, "D");
        assertThat(job.sorted(punched(HEADER + "|" + BY_FIRST))).isEqualTo("A133|B212|C|D|K21J|21 9");
    }

    @ParameterizedTest
    @CsvSource({"0, 4", "1, 1", "2, 0", "3, 0"})
    void thePrintOptionDropsCardsAndThenCounts(char option, int lines) {
        job.sorted(punched(HEADER.replace(" X", option + "X") + "|" + BY_FIRST));
        assertThat(job.listing).hasSize(lines);
    }

    @Test
    void summaryFieldsOutOfLineAndParamStatementsAreTold() {
        job.sorted(
                punched(
                        "HSORTRS    1A             3|I C       1EQCA|FNC       1|FSD       2|I|FNC       1|FDC       3|FSD       2"),
                "DISC=1");
        assertThat(job.console).extracting(line -> line.substring(0, 6)).containsExactly("U9S300", "U9S900", "U9S000");
        assertThat(job.upsi()).isEqualTo(0x40);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            FNC       1                                            ; THE FIRST CARD MUST BE THE HEADER
            HSORTX     1A             1|FNC       1                ; THE KIND OF SORT MUST BE
            HSORTA     1A|FNC       1                              ; SORTA TAKES ONE INPUT FILE, ON DISC
            HSORTR   257A             1|FNC       1                ; FROM 1 TO 256
            HSORTR     1A          4097|FNC       1                ; FROM 1 TO 4096
            HSORTR     1A             1 Y|FNC       1              ; COLUMN 34 MUST BE BLANK OR N
            HSORTR     1A       S     1|FNC       1                ; NO ALTSEQ CARD FOLLOWS
            HSORTR     1A             1                            ; THERE ARE NO FIELD CARDS
            HSORTR     1A             2|FDC       2|FNC       1    ; CONTROL FIELDS MUST COME BEFORE
            HSORTR     1A             1|FNC       1|FDC       2    ; THE FIELDS COME TO 2 BYTES
            HSORTR     1A             1|IAC       1EQCA|FNC       1 ; THIS CANNOT CONTINUE IT
            HSORTR     1A             1|I C       1EQKUDAY|FNC       1 ; A FACTOR 1 OF 2 BYTES
            HSORTR     1A       S     1|ALTSEQ  C1C2|**|I U       1EQC1|FNC       1 ; CANNOT BE USED WITH ALTSEQ
            """)
    void wrongSpecificationsAreRefusedByName(String cards, String cause) {
        assertThat(job.refusal(punched(cards))).contains(cause);
    }
}
