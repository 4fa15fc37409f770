package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.Jobs.data;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.ArrayUtils;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** UTPTCH00, on tapes that the librarian writes. */
class ModulePatchTest extends WithUtilities {
    private static final String PATCH = """
            // DVC 3
            // LFD PRNTR
            // DVC 5
            // LFD SYSRES
            // DVC 6
            // LFD TAPEIN
            // DVC 7
            // LFD TAPEOT01
            // OPTION NOVOL
            // EXEC UTPTCH00,LOAD$LIB,,REL""";
    private static final String REELS = "system.aws old.aws,ro new.aws";

    /** Types the five characters whose address is at X'100'. Entered at X'80', it types others. */
    private static final String PROGRAM = """
            %1$-8s START 0
                     BALR  12,0
                     USING *,12
                     L     1,WHERE
                     LA    0,5
                     OPR   (1),(0)
                     EOJ
                     ORG   %1$s+X'80'
                     BALR  12,0
                     USING *,12
                     OPR   OTHER,5
                     EOJ
                     ORG   %1$s+X'100'
            WHERE    DC    A(FIRST)
            FIRST    DC    C'FIRST'
            LATER    DC    C'LATER'
            OTHER    DC    C'OTHER'
                     DS    CL30000
                     END""";

    @BeforeEach
    void makeReels() {
        images.ok("create system.aws --serial SYS001");
        images.ok("create old.aws --serial OLD001");
        images.ok("create new.aws --serial NEW001");
    }

    @Test
    void theManualsStreamRuns() {
        library(
                List.of("ABCD", "EFG", "GEHI"),
                " COP ,L,ABCD,T0",
                " COP ,L,EFG,T0",
                " COP ,O,GEHI,T0",
                " ELE T0,S,PQRS",
                "TEXT",
                " EOD");
        Run run = run(REELS, PATCH, data("""
                NAME ABCD,L
                PATCH 6C34/56,89AB
                NAME EFG,L,VER=0102
                PATCH 5324/03,00002678/03
                NAME GEHI,O
                ENTRY 5201/02
                PATCH 522B/0E,C'H'
                PATCH 54E2/0E,X'89AB'
                NAME PQRS,S,XYZ""")).endedWith(0);
        assertThat(listing(run).stream().map(line -> line.replaceFirst(" \\d+ BYTES", "")))
                .containsSequence(
                        "LOAD ABCD VERSION 0000", "13 NAME ABCD,L", "14 PATCH 6C34/56,89AB", "LOAD EFG VERSION 0102")
                .contains(
                        "OBJECT GEHI VERSION 0000",
                        "SOURCE XYZ 1 CARD VERSION 0000",
                        "4 MODULES WRITTEN ON TAPEOT01, NEW001");
    }

    @Test
    void patchedModulesRunWithTheirPatches() {
        library(List.of("TEXT", "POINT", "START"), " COP ,L,,T0", " COP ,O,TEXT,T0");
        run(
                        REELS,
                        PATCH,
                        data(
                                "NAME TEXT0000,L", "PATCH 104,C'WO'  MAKES IT WORSE",
                                "NAME POINT,L,MOVED", "PATCH 100,00000109/01",
                                "NAME START,T", "ENTRY 80",
                                "NAME TEXT,O,OBJECT", "PATCH 104/01,C2E4"))
                .endedWith(0);
        Run run = run(
                        "new.aws,ro",
                        "// DVCVTP NEW001 // LFD T\n// EXEC LIBS",
                        data(" FIL T0=T,D0=$Y$RUN", " COP T0,,,D0"),
                        "// EXEC TEXT\n// EXEC MOVED\n// EXEC START\n//LINKED LINK OBJECT\n// EXEC LINKED")
                .endedWith(0);
        assertThat(run.console())
                .containsSubsequence("WORST", "LATER", "OTHER", "BURST")
                .doesNotContain("FIRST");
    }

    @Test
    void anyWrongCardLeavesTheNewTapeAlone() {
        library(List.of("A", "B"), " COP ,L,,T0");
        List<String> before = blocks("new.aws");
        Run run = run(
                        REELS,
                        PATCH,
                        data("NAME B,L", "PATCH 102,00", "PATCH FFFFF,00", "PATCH 0,ABC", "NAME A,L", "NAME C,L"))
                .endedWith(1);
        assertThat(run.console())
                .contains(
                        "PART OF THE ADDRESS CONSTANT AT 000100",
                        "0FFFFF IS BEYOND THE MODULE",
                        "EVEN NUMBER",
                        "A HAS BEEN PASSED",
                        "C IS NOT ON TAPEIN");
        assertThat(blocks("new.aws")).isEqualTo(before);
        assertThat(run("", "// EXEC UTPTCH00").endedWith(1).console()).contains("UA02 UNDEF RDFCB");
    }

    @Test
    void theTapeLoaderGoesBeforeEachLoadModuleUnlessUpsiSaysNot() {
        library(List.of("A"), " COP ,L,A,T0", " REN ,L,A,ASM00006", " COP ,L,ASM00006,T0");
        assertThat(listing(run(REELS, PATCH).endedWith(0)).get(1)).matches("LOAD ASM00006 .* PREFIX LOADER");
        String back = "system.aws new.aws,ro old.aws";
        assertThat(run(back, PATCH, data("NAME ASM00006,T,GONE")).endedWith(1).console())
                .contains("UA05 NO TRNS LDRS");
        assertThat(listing(run(back, "// SET UPSI,X1", PATCH, data("NAME ASM00006,T,GONE"))
                        .endedWith(0)))
                .contains("3 MODULES WRITTEN ON TAPEOT01, OLD001");
    }

    @Test
    void upsiPassesLabelsOfTheUsersOwnAndDamageIsNamed() {
        library(List.of("A"), " COP ,O,A,T0");
        List<String> labelled = blocks("old.aws");
        List<String> library = labelled.subList(4, labelled.lastIndexOf("*") - 3);
        String reels = "system.aws IN=old.aws,ro OUT=new.aws";
        record(
                "old.aws",
                Stream.concat(Stream.of("MY LABEL", "*"), library.stream()).toList());
        record("new.aws", List.of("YOUR LABEL", "*"));
        run(reels, "// SET UPSI,1X1", PATCH).endedWith(0);
        assertThat(blocks("new.aws")).startsWith("YOUR LABEL", "*").containsSequence(library);

        record("old.aws", List.of(library.get(0), library.get(2), "*"));
        assertThat(run(reels, PATCH).endedWith(1).console()).contains("UA03 TP BLCK NO ERR");
        record("old.aws", List.of(library.get(0), library.get(1), library.get(2), "*"));
        assertThat(run(reels, PATCH).endedWith(1).console()).contains("UA04 MODULE FRMT ERR");
    }

    /** Assembles and links the program under each name, and then writes the old reel. */
    private void library(List<String> programs, String... statements) {
        String steps = programs.stream()
                .map(name -> "//" + name + " ASML\n" + data(PROGRAM.formatted(name)))
                .collect(Collectors.joining("\n"));
        run(
                        "old.aws",
                        steps,
                        "// DVCVTP OLD001 // LFD T\n// EXEC LIBS",
                        data(ArrayUtils.addFirst(statements, " FIL T0=T")))
                .endedWith(0);
    }
}
