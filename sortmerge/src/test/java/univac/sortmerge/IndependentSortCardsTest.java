package univac.sortmerge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import univac.os3.program.Access;
import univac.os3.program.AssignedFile;
import univac.os3.testing.MemoryFile;

/** The statements and keywords of UP-8054 that need no reel, pack or own code. */
class IndependentSortCardsTest {
    private static final String BY_LETTER = " SORT FIELDS=(1,1)| RECORD RCSZ=2";

    private final SortJob job = new SortJob("SORT", "SORTOUT").with("SORTIN1", 2, "B1|A2|C3|A1");

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            SORT                                      ; A1|A2|B1|C3
            SORT FIELDS=(1,1)                         ; A2|A1|B1|C3
            SORT FIELDS=(,,,D)                        ; C3|B1|A2|A1
            SORT FIELDS=(2,1,ZD,D,1,1,CH,A)           ; C3|A2|A1|B1
            SORT FIELDS=(2,1,A,1,1,D),FORMAT=BI       ; B1|A1|A2|C3
            SORT FIELDS=(2.7,0.1,BI,A)                ; A2|B1|C3|A1
            SORT FIELDS=(1,1),CHPT,CHKPT,SIZE=4       ; A2|A1|B1|C3
            SORT FIELDS=(1,1)| MODS PH7=(DELETE,,E75) ; A2|B1|C3
            """)
    void keysGiveTheOrder(String cards, String expected) {
        assertThat(job.sorted(" RECORD RCSZ=2| " + cards)).isEqualTo(expected);
    }

    /** Each list is in ascending order, which for all but CH and BI is not that of its bytes. */
    @ParameterizedTest
    @CsvSource({
        "CH, 0040|C1F0|F1C1", "BI, 0001|7FFF|8000", "FI, 8000|FFFF|0001", "FL, C210|C110|4110", "PD, 020D|010B|005C",
        "ZD, F2D0|F0D5|F0C1", "CSL, 60F9|60F1|4EF0", "CST, F960|F160|F04E", "CLO, D2F0|D0F5|C0F1",
                "CTO, F2D0|F0D5|F0C1",
        "ASL, 2D39|2D31|2B30", "AST, 392D|312D|302B", "AC, F1F1|C1C1|8181"
    })
    void eachFormatHasItsOwnOrder(String format, String ascending) {
        List<String> backwards = Arrays.asList(ascending.split("\\|"));
        Collections.reverse(backwards);
        job.withBlocks("SORTIN1", String.join("|", backwards));
        assertThat(job.blocks(" SORT FIELDS=(1,2," + format + ")| RECORD RCSZ=2"))
                .isEqualTo(ascending);
    }

    @Test
    void fileSaysHowManyInputsAreRead() {
        job.with("SORTIN2", 2, "A9").with("SORTIN3", 2, "A8");
        assertThat(job.sorted(" SORT FILE=2| RECORD RCSZ=2")).isEqualTo("A1|A2|A9|B1|C3");
    }

    @ParameterizedTest
    @CsvSource({"'', A1|A3|B2|C1|D3", "',FILES=2', A1|B2|C1", "',ORDER=2', A1|B2|C1"})
    void aMergeTakesAllItsInputsUnlessToldHowMany(String keyword, String expected) {
        job.with("SORTIN1", 2, "A1|C1").with("SORTIN2", 2, "B2").with("SORTIN3", 2, "A3|D3");
        assertThat(job.sorted(" MERGE FIELDS=(1,1)" + keyword + "| RECORD RCSZ=2"))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            RECORD RCSZ=1| OUTFIL BLKSIZE=2                 ; C2C1C3                     ; C1C2|C3
            RECORD RCSZ=1                                   ; C2C1|C4C3                  ; C1C2|C3C4
            RECORD RCSZ=1| INPFIL BLKSIZE=3,VOLUME=(1,2)    ; C2C1|C4C3                  ; C1C2C3|C4
            RECORD RCSZ=1| INPFIL SKIPBYTE=2                ; FFFFC2C1                   ; C1C2
            RECORD RCSZ=1| INPFIL BUFOFF=1,DATA=A           ; 304241                     ; 4142
            RECORD RCSZ=1| OUTFIL BUFOFF=2,BLKSIZE=4        ; C2C1                       ; 3030C1C2
            RECORD RCSZ=1| OUTFIL BUFOFF=4,BLKSIZE=6        ; C2C1                       ; 30303036C1C2
            RECORD RCSZ=2| INPFIL BYPASS                    ; C2C2|C3|C1C1               ; C1C1|C2C2
            RECORD RCSZ=1,DEBLANK=(B,1)                     ; C2|42                      ; 42
            RECORD RCSZ=1,DEBLANK=(B,1)| INPFIL DATA=A      ; C2|42                      ; C2
            RECORD LENGTH=(1,,2)                            ; C1                         ; C140
            RECORD LENGTH=(1,2,3)| INPFIL DATA=A            ; 41                         ; 412020
            RECORD LENGTH=(2,1)                             ; C1F2|C1F1                  ; C1C1
            RECORD RCSZ=1| OUTFIL TYPE=V                    ; C1                         ; 0009000000050000C1
            RECORD LENGTH=(6,,,5,5),TYPE=V,BIN=(6,5,50)     ; 000E000000050000C200050000C1 ; 000E000000050000C100050000C2
            RECORD RCSZ=6,TYPE=D                            ; 303030354230303035415E5E   ; 30303035413030303542
            """)
    void recordsAndBlocksAreShapedAsTheCardsSay(String cards, String input, String expected) {
        assertThat(job.withBlocks("SORTIN1", input).blocks(" " + cards)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"ALL, 1", "CRITICAL, 0", "NONE, 0"})
    void onlyPrintAllGivesTheCounts(String option, int lines) {
        job.sorted(BY_LETTER + "| OPTION PRINT=" + option);
        assertThat(job.console).hasSize(lines);
        assertThat(job.log).anyMatch(line -> line.endsWith("RECORD RCSZ=2"));
    }

    @Test
    void anEstimateGrowsWithSizeAndOnlyYesGoesOnToSort() {
        job.blocks(" SORT SIZE=600000| RECORD RCSZ=2| OPTION CALCAREA");
        assertThat(job.console).singleElement().asString().contains("600000 RECORDS TAKES ABOUT 4.0 MINUTES");
        assertThat(job.sorted(BY_LETTER + "| OPTION CALCAREA=YES")).isEqualTo("A2|A1|B1|C3");
        assertThat(job.console.get(0)).contains("25000 RECORDS");
    }

    @Test
    void paramStatementsAreReadOnlyAsCspramAllows() {
        assertThat(job.refusal(BY_LETTER + "| OPTION CSPRAM=YES", "DISC=9")).contains("DISC MUST BE A NUMBER");
        job.reply("YES", "NO");
        assertThat(job.refusal(BY_LETTER + "| OPTION CSPRAM=OPTION", "SIZE=1")).contains("SIZE IS NOT A KEYWORD");
        job.sorted(BY_LETTER + "| OPTION CSPRAM=OPTION", "SIZE=1");
        assertThat(job.console.get(0)).startsWith("U9S301");
        job.sorted(BY_LETTER, "SIZE=1");
        assertThat(job.log).anyMatch(line -> line.startsWith("U9S300"));
    }

    @Test
    void workTapesHoldACheckpointAndShareTheirUnits() {
        List<MemoryFile> tapes = Stream.of("SM01", "SM02", "SM03")
                .map(lfd -> job.assign(new MemoryFile(lfd, AssignedFile.Device.TAPE)))
                .toList();
        assertThat(job.refusal(" SORT WORK=2| RECORD RCSZ=2")).contains("NEEDS 3 TO 6 WORK TAPES");
        job.sorted(" SORT TAPE=0| RECORD RCSZ=2");
        assertThat(tapes).allMatch(tape -> tape.openings().isEmpty());
        job.sorted(BY_LETTER + "| OPTION SHARE=(SM01,SORTIN1),RESERV=(SM02,SORTOUT),LABEL=(S,S,U)");
        assertThat(job.console)
                .contains(
                        "U9S302 DEMOUNT SORTIN1, AND MOUNT A SCRATCH TAPE FOR SM01",
                        "U9S303 DEMOUNT THE SCRATCH TAPE SM02, AND MOUNT SORTOUT");
        assertThat(tapes.get(2).openings()).singleElement().matches(access -> access.has(Access.Option.NO_LABELS));
    }

    /** The manual gives the first seven no effect. The rest are those that docs/reference/sorts.md says are only checked. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "OPTION ALTWK,DUMP,ERASE,ROUTE,SORTIN,SORTOUT,SORTWK",
                "OPTION KEYLEN=4,STORAGE=16000,VERIFY",
                "INPFIL INTERLACE=(2,3)",
                "OUTFIL INTERLACE=2,FILTYPE=NI,SIZE=(60,40),UOS=(0,50)",
                "END"
            })
    void keywordsThatOnlyTunedTheMachineLeaveTheOutputAlone(String card) {
        assertThat(job.sorted(BY_LETTER + "| " + card)).isEqualTo("A2|A1|B1|C3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            SORT| MERGE                    ; SORT OR MERGE, NOT BOTH
            SORT| SORT                     ; THERE IS ALREADY A SORT STATEMENT
            END| SORT                      ; NO STATEMENT MAY FOLLOW END
            SORT FIELDS=(2,2)              ; THE KEY ENDS IN BYTE 3
            SORT FIELDS=(1.1,1,CH)         ; ONLY A BI KEY
            SORT FIELDS=(1,33,PD)          ; FROM 1 TO 32
            SORT FIELDS=(1,1,USQ)          ; NEEDS E84
            SORT FIELDS=(1,1,USQ,A,2,1,MC) ; CANNOT BE USED TOGETHER
            SORT FILE=2                    ; THE JOB HAS NO // LFD SORTIN2
            SORT WORK=1,DISC=1             ; DISC CANNOT BE USED WITH WORK
            SORT NOCKSM=X                  ; NOCKSM MUST BE D OR T
            SORT SORTP=(2)                 ; IS ON TAPE, AND HAS NO PARTITIONS
            SORT COPY=(2.3)                ; ONLY FILES ON DISC HAVE PARTITIONS
            MERGE SIZE=5                   ; SIZE IS NOT A KEYWORD OF MERGE
            INPFIL EXIT                    ; EXIT NEEDS E15
            INPFIL EXIT,BYPASS             ; EXIT MUST BE THE ONLY OPERAND
            INPFIL BLKSIZE=1               ; HAS NO ROOM FOR A RECORD OF 2
            INPFIL BUFOFF=100              ; FROM 0 TO 99
            OUTFIL EXIT                    ; EXIT NEEDS E35
            OUTFIL FILTYPE=ISAM            ; FILTYPE MUST BE IRAM, NI OR SAM
            OUTFIL SIZE=(60,50)            ; MORE THAN 100 PERCENT
            OUTFIL NPTN=2                  ; SORTOUT IS ON TAPE
            OUTFIL CLOSE=EJECT             ; CLOSE MUST BE RWD, NORWD, RWI OR UNLD
            OPTION ADDROUT=A               ; A TAG SORT TAKES ONE INPUT FILE, ON DISC
            OPTION LABEL=(N)               ; NEED EXIT E31
            OPTION LABEL=(S,N)             ; NEED EXIT E11
            OPTION RESTART                 ; A RESTART NEEDS
            OPTION SHARE=SM01              ; NOT ONE OF THE SORT'S WORK TAPES
            MODS PH1=(ABSENT,,E15)         ; IS NOT IN $Y$LOD
            MODS PH2=(ABSENT,,E25)         ; PH2 IS NOT A KEYWORD OF MODS
            MODS PH3=(ABSENT,,E32)         ; E32 IS NOT FOR A SORT
            """)
    void whatCannotBeDoneIsRefusedByName(String cards, String cause) {
        assertThat(job.refusal(" RECORD RCSZ=2| " + cards)).contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            RECORD RCSZ=2                           ; C1C1C1               ; NOT WHOLE RECORDS OF 2
            RECORD RCSZ=1| INPFIL BLKSIZE=2         ; C1C1C1               ; THE BLOCK SIZE IS 2
            RECORD RCSZ=6,TYPE=V                    ; 00FF000000050000C1   ; HAS A WRONG LENGTH FIELD
            RECORD RCSZ=6,TYPE=V                    ; 0009000000060000C1   ; LENGTH FIELD AT BYTE 5
            RECORD RCSZ=5,TYPE=V                    ; 000A000000060000C1C1 ; THE GREATEST LENGTH IS 5
            RECORD RCSZ=6,TYPE=D                    ; 3030584141           ; LENGTH FIELD AT BYTE 1
            RECORD RCSZ=6,TYPE=V| SORT FIELDS=(6,1) ; 0009000000050000C1   ; THE KEYS END IN BYTE 6
            RECORD RCSZ=6,TYPE=V,BIN=4| SORT FIELDS=(5,1) ; 0009000000050000C1 ; MUST COVER THE KEYS
            """)
    void dataThatIsNotAsTheCardsSayCancelsTheSort(String cards, String block, String cause) {
        assertThat(job.withBlocks("SORTIN1", block).refusal(" " + cards)).contains(cause);
    }
}
