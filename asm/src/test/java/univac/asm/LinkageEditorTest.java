package univac.asm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.os3.module.LoadModule;
import univac.os3.module.ObjectModule;
import univac.os3.module.ObjectModule.Binding;
import univac.os3.module.ObjectModule.Reference;
import univac.os3.module.ObjectModuleFormat;
import univac.os3.module.SourceMap;
import univac.os3.program.Library.ModuleType;
import univac.os3.program.Severity;

class LinkageEditorTest {
    private final AssemblyJob step = new AssemblyJob();

    private List<Integer> words(String module, int address, int count) {
        ByteBuffer image = ByteBuffer.wrap(step.loadModule(module).image(address));
        return IntStream.range(0, count).mapToObj(i -> image.getInt(4 * i)).toList();
    }

    private List<String> parts(String module) {
        return step.loadModule(module).parts().stream()
                .map(LoadModule.Part::name)
                .toList();
    }

    @Test
    void withNoStatementsItLinksAllOfTheRunLibrary() {
        step.assembled("MAIN START| DC V(SUB)|GO BR 14| END GO").assembled("SUB START| DC A(SUB)| END");

        assertThat(step.link("")).isEqualTo(Severity.NONE);

        assertThat(words("LNKLOD", 0x1000, 3)).containsExactly(0x1008, 0x07FE0000, 0x1008);
        assertThat(step.loadModule("LNKLOD").entryOffset()).isEqualTo(4);
        assertThat(step.loadModule("LNKLOD").parts().get(0).sourceMap())
                .isEqualTo(step.objectModule("MAIN").sourceMap());
    }

    @Test
    void overlaysShareStorageAndLibraryModulesGoInTheRoot() {
        step.assembled("MAIN START| DC V(A,B,C,D,KE$ALP)| END")
                .assembled("A START| DC V(LIB)| DS CL20| END")
                .assembled("B START| DS D| END")
                .assembled("C START| DS D| END")
                .assembled("D START| DS D| END")
                .assembled("LIB START| DS D| END", "OUT=$Y$OBJ");

        assertThat(step.link(" LOADM P| INCLUDE MAIN| OVERLAY X| INCLUDE A| OVERLAY X| INCLUDE B| OVERLAY Y| INCLUDE C"
                        + "| REGION Z| INCLUDE D"))
                .isEqualTo(Severity.NONE);

        assertThat(parts("P")).containsExactly("MAIN", "LIB");
        assertThat(words("P", 0, 5)).containsExactly(32, 32, 40, 56, 64);
        assertThat(step.loadModule("P0000003").origin()).isEqualTo(40);
        assertThat(words("P0000001", 0x1000, 9)).endsWith(0x1018);

        assertThat(step.link(" LOADM P| INCLUDE B| OVERLAY X| INCLUDE A| OVERLAY X| INCLUDE MAIN"))
                .isEqualTo(Severity.WARNING);
        assertThat(step.named("$Y$RUN").names(ModuleType.LOAD)).containsOnly("P", "P0000001", "P0000002");
    }

    @Test
    void entryPointsAreSoughtInTheRunLibraryAndThenInTheSystems() {
        step.assembled("MAIN START| DC V(E)| END").assembled("MINE START| ENTRY E|E DC V(DEEP)| END");
        step.assembled("E START| END", "OUT=$Y$OBJ").assembled("LIB START| ENTRY DEEP|DEEP DS F| END", "OUT=$Y$OBJ");

        step.link(" LOADM P| INCLUDE MAIN");

        assertThat(parts("P")).containsExactly("MAIN", "MINE", "LIB");
        assertThat(step.link(" LOADM Q| LINKOP NOAUTO| INCLUDE MAIN")).isEqualTo(Severity.SERIOUS);
    }

    @Test
    void aModuleWithTheWantedNameIsFoundInOneRead() {
        for (int i = 0; i < 20; i++) {
            step.assembled("S" + i + " START| END", "OUT=$Y$OBJ");
        }
        step.assembled("MAIN START| DC V(S17)| END").link("");

        assertThat(parts("LNKLOD")).containsExactly("MAIN", "S17");
        assertThat(step.named("$Y$OBJ").reads()).isEqualTo(1);
    }

    @Test
    void weakNamesAreNotSoughtAndStayZero() {
        step.assembled("MAIN START| WXTRN W| DC A(W)| END").assembled("W START| END");

        step.link(" LOADM ALONE| INCLUDE MAIN| LOADM BOTH| INCLUDE MAIN| INCLUDE W");

        assertThat(words("ALONE", 0x1000, 1)).containsExactly(0);
        assertThat(words("BOTH", 0x1000, 1)).containsExactly(0x1008);
    }

    @Test
    void optionalNamesAreSoughtAlsoInTheirShortForms() {
        List<Reference> calls = Stream.of("PAYROL", "GONE")
                .map(name -> new Reference(name, Binding.OPTIONAL, 0))
                .toList();
        List<ObjectModule.Relocation> constants =
                List.of(new ObjectModule.Relocation(0, 4, 0, false), new ObjectModule.Relocation(4, 4, 1, false));
        ObjectModule caller = new ObjectModule("MAIN", 8, 0, List.of(), List.of(), calls, constants, SourceMap.NONE);
        step.named("$Y$RUN").write(ModuleType.OBJECT, "MAIN", ObjectModuleFormat.write(caller));
        step.assembled("PAYROLL START| END", "OUT=$Y$OBJ");

        assertThat(step.link("")).isEqualTo(Severity.NONE);

        assertThat(words("LNKLOD", 0x1000, 2)).containsExactly(0x1008, 0);
        assertThat(step.listing).anyMatch(line -> line.matches(" *ABSENT +GONE"));
    }

    @Test
    void aCommonAreaIsSharedAndAsLongAsItsLongestRequest() {
        step.assembled("A START| EXTRN KE$ALP| DC A(X,KE$ALP)|C COM| DS F|X DS F| END");
        step.assembled("C START| DC V(A)| END").assembled("B START| DC A(C)|C COM| DS 5F| END");

        step.link(" INCLUDE A| INCLUDE B| INCLUDE C| RES 100");

        assertThat(words("LNKLOD", 0, 3)).containsExactly(28, 48, 24);
        assertThat(step.loadModule("LNKLOD").length()).isEqualTo(148);
    }

    @Test
    void enterAndEquNameAddresses() {
        step.assembled("A START| DC V(NUMBER,ALIAS)| ENTRY GO|GO BR 14| END", "OUT=OWN");

        step.link("* REMARK| LOADM PAY| INCLUDE A00000,OWN|NUMBER EQU X'10'|ALIAS EQU GO| ENTER GO");

        assertThat(words("PAY", 0x1000, 2)).containsExactly(16, 0x1008);
        assertThat(step.loadModule("PAY").entryOffset()).isEqualTo(8);
    }

    @Property(seed = "9400", tries = 50)
    void addressesAreRightWhereverModulesAndProgramAreLoaded(
            @ForAll @IntRange(max = 999) int size,
            @ForAll @IntRange(max = 99) int offset,
            @ForAll @IntRange(max = 60000) int block) {
        AssemblyJob job =
                new AssemblyJob().assembled("A START| EXTRN E| DC A(E-4,E-A,A-E),X'80',AL3(E)| DS " + size + "C| END");
        job.assembled("B START| ENTRY E| DS " + offset + "C|E DS C| END").link("");
        int entry = (16 + size + 7) / 8 * 8 + offset;

        ByteBuffer image = ByteBuffer.wrap(job.loadModule("LNKLOD").image(8 * block));

        assertThat(List.of(image.getInt(), image.getInt(), image.getInt(), image.getInt()))
                .containsExactly(8 * block + entry - 4, entry, -entry, Integer.MIN_VALUE + 8 * block + entry);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            " INCLUDE WANTS"             ; Module WANTS refers to GONE, which no module defines.
            " INCLUDE GONE"              ; CARD 1 COLUMN 10 OF DECK: Object module GONE is not in $Y$RUN or $Y$OBJ.
            " INCLUDE BIG,LIB"           ; COLUMN 14 OF DECK: The job has no LFD for library LIB.
            "INCLUDE BIG"                ; Column 1 must be blank
            " INCLUDE BIG(A,B)"          ; no list of sections
            " INCLUDE BIG| OVERLAY A"    ; Phase LNKLOD01 includes no module.
            " INCLUDE BIG| PHASE A"      ; PHASE is not a control statement.
            " INCLUDE BIG| ENTER GONE"   ; ENTER names GONE
            " INCLUDE BIG| RES 16500000" ; needs 16800000 bytes, but the 90/30 has 16777216.
            " INCLUDE BIG| INCLUDE SHORT"; Module SHORT has an address constant of 2 bytes at 000000
            """)
    void afterAnErrorNothingIsFiled(String statements, String cause) {
        step.assembled("WANTS START| DC V(GONE)| END")
                .assembled("BIG START| DS 300000C| END")
                .assembled("SHORT START| DC Y(*)| END");

        assertThat(step.link(statements)).isEqualTo(Severity.SERIOUS);

        assertThat(step.console).hasSize(2).first().asString().contains(cause);
        assertThat(step.named("$Y$RUN").names(ModuleType.LOAD)).isEmpty();
    }

    @Test
    void anEmptyOrDamagedLibraryIsReported() {
        assertThat(step.link("")).isEqualTo(Severity.SERIOUS);
        assertThat(step.console.get(0)).contains("There is nothing to link");

        step.named("$Y$RUN").write(ModuleType.OBJECT, "BAD", new byte[3]);
        assertThatThrownBy(() -> step.link(""))
                .hasMessageStartingWith("U9L002 OBJECT MODULE BAD IN $Y$RUN CANNOT BE READ");
    }

    @Test
    void aSecondDefinitionIsAWarning() {
        step.assembled("A START| END").assembled("B START| ENTRY A|A DS F| END");

        assertThat(step.link("")).isEqualTo(Severity.WARNING);

        assertThat(step.console.get(0)).contains("Module B defines A again");
    }
}
