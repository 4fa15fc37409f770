package univac.os3.supervisor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import univac.cpu.Model;
import univac.disks.FileLabel;
import univac.disks.Vtoc;
import univac.os3.program.Library;
import univac.os3.program.Library.ModuleType;
import univac.os3.program.Severity;
import univac.os3.program.SourceCard;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;
import univac.os3.supervisor.JobReport.StepUsage;

/** The step processor, with stand-ins for the system's programs. */
class JobsTest {
    private final List<String> seen = new ArrayList<>();
    private Shop shop;

    @BeforeEach
    void open(@TempDir Path folder) {
        shop = new Shop(folder, Model.UNIVAC_9030);
        shop.supply("GOOD", step -> Severity.NONE);
        shop.supply("WARY", step -> Severity.WARNING);
        shop.supply("ASM", step -> Severity.SERIOUS);
        shop.supply("FAIL", step -> {
            throw new StepFailure("U999 NO GOOD");
        });
    }

    @AfterEach
    void close() {
        shop.close();
    }

    @Test
    void aSystemProgramGetsItsParametersAndSetsOfData() {
        shop.supply("SHOW", step -> {
            seen.add(step.parameters().toString());
            step.data()
                    .forEach(set ->
                            seen.add(set.stream().map(SourceCard::text).toList().toString()));
            step.printer().line("PRINTED");
            return Severity.NONE;
        });

        shop.run("// EXEC SHOW0000", "// PARAM A=1", "/$", "ONE", "TWO", "/*", "/$", "/*");

        assertThat(seen)
                .containsExactly(List.of(new SourceCard("A=1", "deck", 3)).toString(), "[ONE, TWO]", "[]");
        assertThat(shop.spooled("PRNTR.txt")).isEqualTo("PRINTED\n");
    }

    @Test
    void warningsStopNothing() {
        JobReport report = shop.run("// EXEC WARY", "// SKIP END,11111111", "// EXEC GOOD", "//END NOP");

        assertThat(report.failure()).isEmpty();
        assertThat(programs(report)).containsExactly("WARY", "GOOD");
    }

    @Test
    void onlyTranslatorsRunOnFromSeriousErrors() {
        JobReport report = shop.run(
                "// DVC RES // EXT SQ,,,CYL,1 // LFD KEEP",
                "// EXEC ASM",
                "// EXEC GOOD",
                "// SCR KEEP",
                "// EXEC ASM");

        assertThat(programs(report)).containsExactly("ASM", "ASM");
        assertThat(report.failure()).hasValue("U928 STEP #001 ASM FOUND SERIOUS ERRORS");
        assertThat(shop.console).anyMatch(line -> line.startsWith("U913 STEP #002 GOOD IS NOT RUN"));
        assertThat(files()).contains("KEEP");
    }

    @Test
    void aJobThatTestsOrResetsTheErrorBitsGoesOn() {
        JobReport tested = shop.run("// EXEC ASM", "// SKIP END,11,NONE", "// EXEC GOOD", "//END NOP");
        JobReport reset = shop.run("// EXEC ASM", "// SET UPSI,00", "// EXEC GOOD");

        assertThat(programs(tested)).containsExactly("ASM", "GOOD");
        assertThat(programs(reset)).containsExactly("ASM", "GOOD");
        assertThat(reset.failure()).isPresent();
    }

    @Test
    void aCancelledStepEndsTheJobUnlessItHasAnAbnormalExit() {
        assertThat(programs(shop.run("// EXEC FAIL", "// EXEC GOOD"))).containsExactly("FAIL");

        JobReport report = shop.run("// EXEC FAIL,ABNORM=MEND", "// EXEC GOOD", "//MEND EXEC WARY");

        assertThat(programs(report)).containsExactly("FAIL", "WARY");
        assertThat(report.steps().get(1).number()).isEqualTo(3);
        assertThat(report.failure()).hasValue("U999 NO GOOD");
    }

    @Test
    void aFaultInASystemProgramIsOneLineAndTheNextJobRuns() {
        shop.supply("BUG", step -> {
            throw new IllegalStateException("two\nlines");
        });
        shop.supply("DEEP", JobsTest::recurse);

        assertThat(shop.run("// EXEC BUG").failure().orElseThrow())
                .matches("U919 .*IllegalStateException: two lines \\(JobsTest.java:\\d+\\)");
        assertThat(shop.console).hasSize(3);
        assertThat(shop.run("// EXEC DEEP").failure().orElseThrow()).contains("StackOverflowError");
        assertThat(shop.run("// EXEC GOOD").failure()).isEmpty();
    }

    @Test
    void temporaryFilesLastForTheirStepOrTheirJob() {
        shop.supply("VTOC", step -> {
            seen.add(String.join(
                    " ",
                    files().stream()
                            .filter(name -> !name.startsWith("$Y$"))
                            .sorted()
                            .toList()));
            return Severity.NONE;
        });

        shop.run("// WORK1", "// TEMP1", "// EXEC VTOC", "// EXEC VTOC", "// WORK2", "// EXEC FAIL");

        assertThat(seen).containsExactly("$JOB1 $SCR1", "$JOB1");
        assertThat(files()).containsExactlyInAnyOrder("$Y$LOD", "$Y$OBJ", "$Y$SRC", "$Y$MAC", "$Y$JCS");
    }

    @Test
    void theRunLibraryAndTempFilesAreTheJobsOwn() {
        shop.supply("COUNT", step -> {
            for (String name : List.of("$Y$RUN", "$SCR1", "$Y$SRC")) {
                Library library = step.library(name).orElseThrow();
                int count = library.names(ModuleType.SOURCE).size();
                seen.add(String.valueOf(count));
                library.write(ModuleType.SOURCE, "M" + count, new byte[80]);
            }
            return Severity.NONE;
        });

        shop.run("// TEMP1", "// EXEC COUNT", "// TEMP1", "// EXEC COUNT");
        shop.run("// TEMP1", "// EXEC COUNT");

        assertThat(String.join("", seen)).isEqualTo("000" + "111" + "002");
    }

    @Test
    void suppliedObjectModulesLieBehindThoseOnDisc() {
        shop.objects.put("HELP", () -> new byte[] {1});
        shop.supply("LOOK", step -> {
            Library library = step.library("MINE").orElseThrow();
            seen.add(library.names(ModuleType.OBJECT) + " "
                    + library.read(ModuleType.OBJECT, "HELP").orElseThrow()[0]);
            library.write(ModuleType.OBJECT, "HELP", new byte[] {2});
            return Severity.NONE;
        });

        shop.run("// DVC RES // LBL $Y$OBJ // LFD MINE", "// EXEC LOOK", "// EXEC LOOK");

        assertThat(seen).containsExactly("[HELP] 1", "[HELP] 2");
    }

    @Test
    void theLinkOfAJprocIncludesWhatItsTranslatorFiled() {
        shop.supply("COBL74", step -> {
            step.data()
                    .get(0)
                    .forEach(card ->
                            step.library("$Y$RUN").orElseThrow().write(ModuleType.OBJECT, card.text(), new byte[1]));
            return Severity.NONE;
        });
        shop.supply("LNKEDT", step -> {
            step.data().get(0).forEach(card -> seen.add(card.text().strip()));
            return Severity.NONE;
        });

        shop.run("// COBL74", "/$", "EARLIER", "/*", "//PAY COBL74L", "/$", "MAIN", "SUB", "/*");

        assertThat(seen).containsExactly("LOADM PAY", "INCLUDE MAIN", "INCLUDE SUB");
    }

    @Test
    void aLoadModuleThatIsSpoiltIsRefused() {
        shop.supply("SPOIL", step -> {
            step.library("$Y$RUN").orElseThrow().write(ModuleType.LOAD, "PAY", new byte[9]);
            return Severity.NONE;
        });

        assertThat(shop.run("// EXEC SPOIL", "// EXEC PAY").failure().orElseThrow())
                .startsWith("U909 PROGRAM PAY IN $Y$RUN CANNOT BE LOADED");
    }

    @Test
    void aSystemProgramThatPrintsWithoutEndMeetsThePageLimit() {
        shop.supply("GUSH", step -> {
            while (true) {
                step.printer().line("MORE");
            }
        });

        assertThat(shop.runDeck("// JOB A,PAGES=2\n// EXEC GUSH\n/&").failure().orElseThrow())
                .startsWith("U915");
        assertThat(shop.spooled("PRNTR.txt").lines().count()).isBetween(120L, 133L);
    }

    private static Severity recurse(Step step) {
        return step.data().isEmpty() ? recurse(step).worse(Severity.NONE) : Severity.NONE;
    }

    private static List<String> programs(JobReport report) {
        return report.steps().stream().map(StepUsage::program).toList();
    }

    private List<String> files() {
        return new Vtoc(shop.systemPack).files().stream().map(FileLabel::name).toList();
    }
}
