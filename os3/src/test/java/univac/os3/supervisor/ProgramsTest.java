package univac.os3.supervisor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.codes.Ebcdic;
import univac.cpu.Model;
import univac.os3.module.LoadModule;
import univac.os3.module.ObjectModule.Definition;
import univac.os3.module.ObjectModule.Text;
import univac.os3.module.SourceMap;
import univac.os3.program.Caller;
import univac.os3.program.SupervisorService;

/** The loader and the supervisor calls, with programs in hexadecimal. R15 is their base, and their data is at X'100'. */
class ProgramsTest {
    private static final String POINT_AT_DATA = "4110F100";
    private static final String DISPLAY = "0A81";
    private static final String SHOW_R0_AND_R1 = "0AC8";
    private static final String RETURN = "07FE";

    private final List<String> registers = new ArrayList<>();
    private Shop shop;

    @BeforeEach
    void open(@TempDir Path folder) {
        shop = new Shop(folder, Model.UNIVAC_9030);
        shop.services.put(
                200, () -> caller -> registers.add("%08X %08X".formatted(caller.register(0), caller.register(1))));
    }

    @AfterEach
    void close() {
        shop.close();
    }

    @Test
    void textGoesToTheConsoleTheLogOrTheListing() {
        file(POINT_AT_DATA + count(2) + "0A05" + count(3) + "0A46" + count(4) + DISPLAY + "0A1A", "ABCD");

        assertThat(shop.run("// EXEC P").failure()).isEmpty();

        assertThat(shop.console).contains("AB").doesNotContain("ABC");
        assertThat(shop.spooled("log.txt")).contains("\nAB\nABC\n");
        assertThat(shop.spooled("SYSLST.txt")).isEqualTo("ABCD\n");
    }

    @Test
    void theClockHasTheJobsDate() {
        file(count(0) + "0A07" + SHOW_R0_AND_R1 + POINT_AT_DATA + "0A84" + count(20) + DISPLAY + RETURN, "");

        shop.run("// SET DATE,76/02/29", "// EXEC P");

        assertThat(registers).singleElement().asString().matches("0760229C 00930\\d\\dC");
        assertThat(shop.spooled("SYSLST.txt")).matches("197602290930\\d{4}0607\n");
    }

    @Test
    void theCommunicationRegionPassesBetweenJobControlAndPrograms() {
        String setLastSwitch = "9601F10B";
        file(POINT_AT_DATA + count(0) + "0A11" + count(2) + DISPLAY + setLastSwitch + count(1) + "0A11" + RETURN, "");

        shop.run("// SET COMREG,C'HI'", "// EXEC P", "// SKIP END,00000001", "// OPR 'MISSED'", "//END NOP");

        assertThat(shop.spooled("SYSLST.txt")).isEqualTo("HI\n");
        assertThat(shop.console).doesNotContain("MISSED");
    }

    @Test
    void getcsSeesEveryCardThatAcceptHasNotTaken() {
        String getcs = "0A1E" + count(12) + DISPLAY;
        String accept = count(12) + "0A82" + count(12) + DISPLAY;
        file(POINT_AT_DATA + getcs.repeat(3) + accept + getcs.repeat(4) + "0A1E" + SHOW_R0_AND_R1 + RETURN, "");

        shop.run("// EXEC P", "// PARAM X", "/$", "A", "B", "/*", "/$", "C", "/*");

        assertThat(shop.spooled("SYSLST.txt").lines())
                .containsExactly("// PARAM X", "/$", "A", "B", "/*", "/$", "C", "/*");
        assertThat(registers.get(0)).startsWith("00000000");
    }

    @Test
    void acceptFillsItsAreaFromTheReaderWhenTheStepHasNoData() {
        file(POINT_AT_DATA + count(82) + "0A82" + count(82) + DISPLAY + "0A82" + SHOW_R0_AND_R1 + RETURN, "");
        shop.supervisor.controls().loadHopper(List.of("A", "BCD", "/*", "NEXT FILE"));

        shop.run("// EXEC P");

        assertThat(shop.spooled("SYSLST.txt")).isEqualTo("A" + " ".repeat(79) + "BC\n");
        assertThat(registers.get(0)).startsWith("00000000");
    }

    @Test
    void aQuestionIsAnsweredOrCancelsTheJob() {
        String ask = "4110F0400A83";
        String list = "00001100" + "00000004" + "00001104" + "00000003";
        String code = ask + POINT_AT_DATA + count(7) + DISPLAY + "07FF";
        file(code + "00".repeat(0x40 - code.length() / 2) + list, "WHO?");
        shop.replies.addAll(List.of("ME", "", "SOMEONE"));

        JobReport report = shop.run("// EXEC P");

        assertThat(shop.spooled("SYSLST.txt").lines()).containsExactly("WHO?ME", "WHO?", "WHO?SOM");
        assertThat(shop.spooled("console.txt")).contains("REPLY: ME", "U916");
        assertThat(report.failure()).hasValue("U907 NO REPLY FOR: WHO?");
    }

    @Test
    void findGivesTheAddressOfAnEntryPoint() {
        String find = "0A85" + SHOW_R0_AND_R1;
        file(POINT_AT_DATA + count(4) + find + count(3) + find + RETURN, "DATA");

        shop.run("// EXEC P");

        assertThat(registers).containsExactly("00001100 00001100", "00000000 00001100");
    }

    @ParameterizedTest
    @CsvSource({
        "0000, U910 OPERATION EXCEPTION, ADDRESS 001000 (P+000000)",
        "50000010, U910 PROTECTION EXCEPTION, 'ST 0,16'",
        "1B221D22, U910 FIXED-POINT DIVIDE EXCEPTION, THE DIVISOR IS ZERO",
        "1B2207F2, U910 OPERATION EXCEPTION, 'ADDRESS 000000, WHICH IS OUTSIDE THE PROGRAM'",
        "4100002A0A1C, U911 THE PROGRAM CANCELLED THE JOB WITH CODE 42, ADDRESS 001004",
        "4110F100410000040A86, U911 OOPS, SVC 134",
        "410000040A05, U912 AN SVC WAS GIVEN 4 BYTES AT 000000, SVC 5",
        "410000040A07, U912 GETIME NEEDS 0 OR 1, SVC 7",
        "0A09, U908 ICAM IS NOT PART OF THIS SYSTEM, SVC 9",
        "0A0D, U908 SVC 13 IS NOT PART OF THIS SYSTEM, SVC 13",
        "07FF, U915 THE JOB HAS USED UP ITS PROCESSOR TIME, MORE MINUTES"
    })
    void aFailureHasItsCauseAndItsPlace(String code, String cause, String detail) {
        file(code, "OOPS");

        JobReport report = shop.runDeck("// JOB A,,,,,1\n// EXEC P\n/&");

        assertThat(report.failure().orElseThrow()).startsWith(cause);
        assertThat(String.join("\n", shop.console)).contains(detail, "TERMINATED ABNORMALLY");
    }

    @Test
    void aDataExceptionNamesTheStatementAndTheItem() {
        SourceMap map = new SourceMap(
                List.of(new SourceMap.Statement(0, "PAY", 11, "MOVE"), new SourceMap.Statement(2, "PAY", 12, "ADD")),
                8,
                List.of(
                        new SourceMap.DecimalOperand(2, 8, "SOUND", 15, 0x100, 1, true),
                        new SourceMap.DecimalOperand(2, 8, "HOURS", 0, 0x100, 2, false)));
        shop.file(module("0700" + "FA11F100F100", "1 ", map));

        shop.run("// OPTION DUMP", "// EXEC P");

        assertThat(shop.console)
                .contains(
                        "U910 DATA EXCEPTION AT LINE 12, ADD, IN PAY",
                        "     HOURS HOLDS X'F140', WHICH IS NOT A NUMBER");
        assertThat(shop.spooled("PRNTR.txt")).contains("DUMP OF P", "001000  0700FA11 F100F100", "SAME AS ABOVE");
    }

    @Test
    void anOptionLastsForOneStep() {
        String doubleUntilItOverflows = "41200001" + "8920001E" + "1A22";
        file(doubleUntilItOverflows + RETURN, "");
        assertThat(shop.run("// OPTION BOF", "// EXEC P").failure().orElseThrow())
                .contains("OVERFLOW");

        assertThat(shop.run("// OPTION BOF", "// EXEC FILE", "// EXEC P").failure())
                .isEmpty();
    }

    @Test
    void theOperatorCancelsALoopAndItsServicesAreEnded() {
        shop.services.put(201, () -> new SupervisorService() {
            @Override
            public void call(Caller caller) {
                shop.cancels = () -> true;
            }

            @Override
            public void endStep() {
                registers.add("ENDED");
            }
        });
        file("0AC9" + "47F0F002", "");

        assertThat(shop.run("// EXEC P").failure().orElseThrow()).startsWith("U929");
        assertThat(registers).containsExactly("ENDED");
    }

    @Test
    void the9400SaysWhatItLacks(@TempDir Path folder) {
        try (Shop small = new Shop(folder, Model.UNIVAC_9400)) {
            small.file(module("1C22", "", SourceMap.NONE));
            small.file(new LoadModule("BIG", 300_000, 0, List.of(), List.of(), List.of(), List.of()));

            small.run("// EXEC P");

            assertThat(small.console).contains("     THE 9400 HAS NO MR INSTRUCTION; --model 90/30 HAS");
            assertThat(small.run("// EXEC BIG").failure().orElseThrow()).startsWith("U914 PROGRAM BIG NEEDS 300000");
        }
    }

    /** LA 0,n */
    private static String count(int number) {
        return "4100%04X".formatted(number);
    }

    private void file(String code, String data) {
        shop.file(module(code, data, SourceMap.NONE));
    }

    private static LoadModule module(String code, String data, SourceMap map) {
        return new LoadModule(
                "P",
                0x200,
                0,
                List.of(new Text(0, HexFormat.of().parseHex(code)), new Text(0x100, Ebcdic.encode(data, 100))),
                List.of(),
                List.of(new Definition("DATA", 0x100)),
                List.of(new LoadModule.Part("P", 0, 0x200, map)));
    }
}
