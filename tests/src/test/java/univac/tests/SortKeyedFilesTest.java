package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Indexed and relative files as a sort's input, and a sort's output as such a file. */
class SortKeyedFilesTest extends WithSorts {
    private static final String STAFF = "// DVC RES // LBL STAFF // LFD ";

    private String indexed(String type) {
        volume("PACK01");
        return Assemblies.program("LOAD", """
                 OPEN F
                 PUT F,=C'1 YOUNG'
                 PUT F,=C'2 ASTOR'
                 PUT F,=C'3 MILLS'
                 CLOSE F
                 EOJ
                F DTFIR TYPE=OUTPUT,BFSZ=256,RCSZ=7,IOA1=BLOCK,WORK=YES,KLEN=1,KLOC=0,KARG=KEY
                KEY DS C
                BLOCK DS CL256
                """) + "\n// DVC RES // EXT " + type + ",C,1,CYL,1 // LBL STAFF // LFD F\n// EXEC LOAD";
    }

    @ParameterizedTest
    @ValueSource(strings = {"IR", "MI"})
    void bothSortsReadAnIndexedFile(String type) {
        job(indexed(type), STAFF + "SORTIN1", OUTPUT + "SORTOUT", step("SORT", " SORT FIELDS=(3,5)"),
            STAFF + "INPUT", OUTPUT.replace("SORTED", "THIRD") + "OUTPUT", step("SORT3", "     HSORTR     5D             6", "     FNC   3   7", "     FDC       1")).endedWith(0);
        assertThat(records("PACK01", "SORTED")).isEqualTo("2 ASTOR|3 MILLS|1 YOUNG");
        assertThat(records("PACK01", "THIRD")).isEqualTo("YOUNG1|MILLS3|ASTOR2");
    }

    @Test
    void anIsamFileIsRefusedAsItWasByOs3() {
        assertThat(job(indexed("IS"), STAFF + "SORTIN1", OUTPUT + "SORTOUT", "// EXEC SORT").endedWith(1).console()).contains("SORTIN1 IS AN INDEXED FILE OF TYPE IS");
    }

    @Test
    void theTagsOfARelativeFileCountItsGaps() {
        volume("PACK01");
        String program = Assemblies.program("LOAD", """
                 OPEN F,(RANDOM)
                 MVI NUMBER+3,2
                 DMOUT F,=C'B'
                 MVI NUMBER+3,7
                 DMOUT F,=C'A'
                 CLOSE F
                 EOJ
                F CDIB
                RANDOM RIB BFSZ=256,RCSZ=1,IOA1=BLOCK,WORK=YES,MODE=RAN,SKAD=NUMBER
                NUMBER DC F'0'
                BLOCK DS CL256
                """);
        job(program, "// DVC RES // EXT MI,C,1,CYL,1 // LBL STAFF // LFD F", "// EXEC LOAD", STAFF + "SORTIN1", OUTPUT + "SORTOUT", step("SORT", " OPTION ADDROUT=A"),
            STAFF + "INPUT", OUTPUT.replace("SORTED", "THIRD") + "OUTPUT", step("SORT3", "     HSORTA     1A", "     FNC       1")).endedWith(0);
        assertThat(List.of(get("PACK01", "SORTED", "--binary"), get("PACK01", "THIRD", "--binary"))).extracting(HexFormat.of()::formatHex).containsOnly("00000000000000070000" + "00000000000000020000");
    }

    @Test
    void anIramOutputHasNoIndexAndIsReadByNumber() {
        String program = Assemblies.program("P", """
                 OPEN F
                 GET F,NAME
                 OPR NAME
                 EOJ
                F DTFIR TYPE=INPUT,BFSZ=256,RCSZ=7,IOA1=BLOCK,WORK=YES,MODE=RAN,SKAD=NUMBER
                NUMBER DC F'2'
                NAME DS CL7
                BLOCK DS CL256
                """);
        Run run = job(indexed("IR"), program, STAFF + "SORTIN1", OUTPUT + "SORTOUT", step("SORT", " SORT FIELDS=(3,5)", " OUTFIL FILTYPE=IRAM"), assignment("PACK01", "SORTED") + "F", "// EXEC P");
        assertThat(Assemblies.typed(run.endedWith(0))).contains("3 MILLS");
    }

    @Test
    void anIndexedFileIsNotLostToASortOntoItself() {
        Run run = job(indexed("IR"), STAFF + "SORTIN1", STAFF + "SORTOUT", step("SORT", " SORT FIELDS=(3,5)"), STAFF + "INPUT1", step("DATA", " UDP"));
        System.out.println(run.console() + run.file("J/PRNTR.txt").replaceAll("(?s).*DATA UTILITY", ""));
    }
}
