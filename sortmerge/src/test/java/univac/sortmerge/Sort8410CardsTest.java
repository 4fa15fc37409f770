package univac.sortmerge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each halt of UP-7651 that the cards alone can cause. */
class Sort8410CardsTest {
    private static final String DECK =
            "DISCS 02|IN    02,01,01,C,008,,,01,PARTFILE|ILB   PARTFILE,000000,0001,00|OUT   02,03,03"
                    + "|OLB   PARTSORT,730115,0002,00,730215|FIELD CA001004|SORT  ,R,D|END";

    /** Each row changes one piece of a deck that is right. A tilde stands for the piece as it was. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1001 ; END             ; FINISH|END
            1008 ; OUT   02        ; OUT   21
            1010 ; DISCS 02        ; ~|~
            1011 ; DISCS 02        ; DISCS
            1012 ; DISCS 02        ; DISCS 08
            1013 ; DISCS 02        ; DISCS 00,01,02,03,04,05,06,07,00
            1014 ; DISCS 02        ; ~,02
            1020 ; ,008,,,01,PARTFILE ;
            1021 ; IN    02        ; IN    21
            1022 ; IN    02        ; IN    00
            1023 ; 01,01,C         ; 01,09,C
            1024 ; ,C,             ; ,X,
            1025 ; 008             ; 161
            1026 ; 008,,           ; 008,005,008
            1027 ; ,01,PARTFILE    ; ,00,PARTFILE
            1028 ; 01,PARTFILE     ; ~S
            1029 ; 01,PARTFILE     ; ~,X
            1030 ; ,0001,00        ; ,0001
            1031 ; ILB   PARTFILE  ; ILB   PART
            1032 ; 000000          ; 0000
            1033 ; ,0001           ; ,01
            1034 ; 0001,00         ; 0001,0
            1035 ; 0001,00         ; ~,X
            1036 ; OUT   02        ; OUT   00
            1037 ; 03,03           ; 03,09
            1038 ; 03,03           ; ~,04
            1039 ; OUT   02,03,03  ; OUT
            1040 ; ,730215         ;
            1041 ; PARTSORT        ; PART
            1042 ; 730115          ; 7301
            1043 ; 0002            ; 02
            1044 ; 0002,00         ; 0002,0
            1045 ; 730215          ; 7302
            1046 ; 730215          ; ~,X
            1047 ; CA001004        ; CA14
            1048 ; CA001004        ; XA001004
            1049 ; FIELD CA001004  ; ~|~|~|~|~|~|~|~|~|~|~|~|~
            1050 ; SORT  ,R,D      ; ~|~
            1051 ; END             ; OWNCD|OWNCD|END
            1052 ; END             ; ILB   MOREPART,000000,0001,00|END
            1053 ; END             ; OUT   01|END
            1054 ; END             ; OLB   MOREPART,730115,0001,00,730215|END
            1055 ; END             ; IN    02,04,04,C,008,,,01,MOREPART|END
            1056 ; ILB   PARTFILE  ; ILB   MOREPART
            1057 ; CA001004        ; CA006004
            1060 ; SORT  ,R,D      ; SORT
            1062 ; ,R,D            ; ,X,D
            1063 ; ,R,D            ; 12,R,D
            1064 ; ,R,D            ; ,R,X
            1065 ; ,R,D            ; ,T,D,X
            1066 ; ,R,D            ; ~,A
            1067 ; ,R,D            ; ~,,161
            1068 ; ,R,D            ; ~,,,3
            1069 ; ,R,D            ; ~,,,0,X
            1070 ; END             ; OWNCD 2|END
            1071 ; END             ; OWNCD ,,,,,,,1|END
            1072 ; |SORT  ,R,D     ;
            1073 ; ,R,D            ; ,M,D|RSTRT
            1076 ; END             ; OWNCD ,,,1|END
            1080 ; ,R,D            ; ,R
            1081 ; ,01,PARTFILE    ; ,,PARTFILE
            1083 ; ,R,D            ; ,T,D,A|OWNCD 1
            1085 ; ,R,D            ; ,T,,A|OWNCD ,,,,1
            1086 ; |FIELD CA001004 ;
            1087 ; CA001004|SORT  ,R,D ; CA001154|SORT  ,T,D,A
            1090 ; END             ; RSTRT|MCYCL|END
            1095 ; 03,03           ; 02,02
            1096 ; ,C,             ; ,,
            1097 ; |OUT   02,03,03 ;
            1098 ; DISCS 02        ; DISCS 01
            3D01 ; END             ; END|PUNCH
            3D06 ; END             ; OWNCD ,1|END
            3D95 ; END             ; END|DSKOC          64
            4E09 ; END             ; END|DSKOC OWNCODE  09
            4F02 ; END             ; END|DSKOC OWNCODE  02
            3D97 ; END             ; END|DSKOC          09|               ABSENT
            3D98 ; END             ; END|DSKOC          09|X
            3D99 ; END             ; END|DSKOC          09|      GROUP    ABSENT
            """)
    void aWrongCardHasItsHalt(String halt, String piece, String change) {
        assertThat(refusal(DECK.replace(piece, Objects.toString(change, "").replace("~", piece))))
                .contains(" " + halt + " ", " 1099 ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            1009 ; ,M,D|OWNCD ,,,,,1                         ; DISCS 02|      ;
            1074 ; ,M,D                                      ; 03,03          ; 01,01
            1079 ; ,M,D|IN    02,01,01,C,008,,,01,PARTFILE   ; DISCS 02|      ;
            1082 ; ,T,D,A                                    ; DISCS 02       ; DISCS 01,02
            1084 ; ,T,D,R                                    ; 03,03          ; 01,01
            """)
    void aMergeAndATagSortHaveTheirOwnRulesForUnits(String halt, String kind, String piece, String change) {
        assertThat(refusal(DECK.replace(piece, Objects.toString(change, "")).replace(",R,D", kind)))
                .contains(" " + halt + " ");
    }

    @Test
    void theDeckItselfIsRightAndLacksOnlyItsDiscs() {
        assertThat(refusal(DECK)).isEqualTo("U9S400 1102 THE JOB HAS NO 8410 DISC WITH // LFD LU02");
    }

    private static String refusal(String deck) {
        return new SortJob("SORT8410", "OUTPUT").refusal(deck.replaceAll("(^|\\|)", "$1" + " ".repeat(9)));
    }
}
