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
                """) + "\n// DVC RES // EXT " + type
                + ",C,1,CYL,1 // LBL STAFF // LFD F\n// EXEC LOAD";
    }

    @ParameterizedTest
    @ValueSource(strings = {"IR", "MI"})
    void bothSortsReadAnIndexedFile(String type) {
        job(
                        indexed(type),
                        STAFF + "SORTIN1",
                        OUTPUT + "SORTOUT",
                        step("SORT", " SORT FIELDS=(3,5)"),
                        STAFF + "INPUT",
                        OUTPUT.replace("SORTED", "THIRD") + "OUTPUT",
                        step("SORT3", "     HSORTR     5D             6", "     FNC   3   7", "     FDC       1"))
                .endedWith(0);
        assertThat(records("PACK01", "SORTED")).isEqualTo("2 ASTOR|3 MILLS|1 YOUNG");
        assertThat(records("PACK01", "THIRD")).isEqualTo("YOUNG1|MILLS3|ASTOR2");
    }

    @Test
    void anIsamFileIsRefusedAsItWasByOs3() {
        assertThat(job(indexed("IS"), STAFF + "SORTIN1", OUTPUT + "SORTOUT", "// EXEC SORT")
                        .endedWith(1)
                        .console())
                .contains("SORTIN1 IS AN INDEXED FILE OF TYPE IS");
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
        job(
                        program,
                        "// DVC RES // EXT MI,C,1,CYL,1 // LBL STAFF // LFD F",
                        "// EXEC LOAD",
                        STAFF + "SORTIN1",
                        OUTPUT + "SORTOUT",
                        step("SORT", " OPTION ADDROUT=A"),
                        STAFF + "INPUT",
                        OUTPUT.replace("SORTED", "THIRD") + "OUTPUT",
                        step("SORT3", "     HSORTA     1A", "     FNC       1"))
                .endedWith(0);
        assertThat(List.of(get("PACK01", "SORTED", "--binary"), get("PACK01", "THIRD", "--binary")))
                .extracting(HexFormat.of()::formatHex)
                .containsOnly("00000000000000070000" + "00000000000000020000");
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
        Run run = job(
                indexed("IR"),
                program,
                STAFF + "SORTIN1",
                OUTPUT + "SORTOUT",
                step("SORT", " SORT FIELDS=(3,5)", " OUTFIL FILTYPE=IRAM"),
                assignment("PACK01", "SORTED") + "F",
                "// EXEC P");
        assertThat(Assemblies.typed(run.endedWith(0))).contains("3 MILLS");
    }

    /** The first program makes its own tags with NOTE, and both follow the sorted tags with POINT. */
    @Test
    void tagsLeadBackToTheirRecords() {
        String areas = """
                NAMES DTFNI TYPEFLE=INPUT,BLKSIZE=10,RECSIZE=5,RECFORM=FIXBLK,IOAREA1=BLOCK,WORKA=YES,EOFADDR=READ
                TAG DC XL10'0'
                NAME DS CL5
                BLOCK DS CL100
                """;
        String follow = " POINT NAMES,TAG+4\n GET NAMES,NAME\n OPR NAME\n B NEXT\n";
        String own = Assemblies.program("OWN", """
                 OPEN NAMES
                 MR$OPN TABLE
                MORE GET NAMES,NAME
                 NOTE NAMES
                 MVC TAG+4(6),NAMESB
                 LA 1,TAG
                 MR$REL
                 B MORE
                READ MR$SRT
                NEXT MR$RET
                 MVC TAG,0(1)
                """ + follow + """
                DONE EOJ
                TABLE MR$PRM IN=MORE,OUT=NEXT,FIN=DONE,RCSZ=15,STOR=(SPACE,16),FIELD=(0,5),ADDROUT=A
                SPACE DS 2D
                """ + areas);
        String given =
                Assemblies.program("GIVEN", " OPEN NAMES\n OPEN TAGS\nNEXT GET TAGS,TAG\n" + follow + """
                READ EOJ
                TAGS DTFSD TYPEFLE=INPUT,BLKSIZE=100,RECSIZE=10,RECFORM=FIXBLK,IOAREA1=OTHER,WORKA=YES,EOFADDR=READ
                OTHER DS CL100
                """ + areas);
        String names = file("PACK01", "STAFF", "--record 5 --block 10", "YOUNG|ASTOR|MILLS");
        Run run = job(
                own,
                given,
                names + "NAMES",
                "// EXEC OWN",
                names + "SORTIN1",
                OUTPUT + "SORTOUT",
                step("SORT", " SORT FIELDS=(1,5,CH,D)", " OPTION ADDROUT=A"),
                assignment("PACK01", "SORTED") + "TAGS",
                "// EXEC GIVEN");
        assertThat(Assemblies.typed(run.endedWith(0)))
                .filteredOn(line -> line.length() == 5)
                .containsExactly("ASTOR", "MILLS", "YOUNG", "YOUNG", "MILLS", "ASTOR");
    }
}
