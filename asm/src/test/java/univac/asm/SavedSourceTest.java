package univac.asm;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import univac.cpu.Model;
import univac.os3.program.Severity;

/** However a source was typed or numbered, its module is the same. */
class SavedSourceTest {
    private static final String SOURCE = """
                     ICTL  1,71,16
                     MACRO
            &N       PICK  &WHAT,&HOW=FAST
                     AIF   ('&WHAT&HOW' NE 'YESFAST').NO
            &N       DC    C'&WHAT',X'0A',E'1E2'
            .NO      MEND
            * A COMMENT
            P        START 0
                     USING *,3
            A        PICK  YES
                     GETIME M
                     OPEN  F
                     SAVE  (14,12),COVER=9
                     MVC   A(L'A),=CL3'ABC'
            F        DTFPR BLKSIZE=80,                                             X
                           IOAREA1=A,          A REMARK                            X
                           RECFORM=FIXUNB
                     END   P
            """;

    private final AssemblyJob step = new AssemblyJob();

    private byte[] image(Stream<String> cards) {
        step.assembled(cards.collect(Collectors.joining("|"))).link("");
        return step.loadModule("LNKLOD").image(0);
    }

    private static String small(String card) {
        return Pattern.compile("(?<!L)('[^']*')|[^']")
                .matcher(card)
                .replaceAll(part -> Matcher.quoteReplacement(
                        part.group(1) == null ? part.group().toLowerCase(Locale.ROOT) : part.group()));
    }

    @Test
    void smallLettersBlankCardsAndSequenceNumbersChangeNothing() {
        byte[] clean = image(SOURCE.lines());

        assertThat(image(SOURCE.lines().map(SavedSourceTest::small))).isEqualTo(clean);
        assertThat(image(SOURCE.lines().flatMap(card -> Stream.of("", card)))).isEqualTo(clean);
        assertThat(image(SOURCE.lines().flatMap(card -> Stream.of("", card)).map("%-72s00000010"::formatted)))
                .isEqualTo(clean);
    }

    @Test
    void operandsMayGoOnAtTheSecondTabStop() {
        assertThat(AssemblyJob.code("%-71sX|%16sX'02'".formatted(" DC X'01',", "")))
                .isEqualTo("0102");
    }

    @Test
    void aStatementThatLongRemarksHaveSwallowedIsPointedOut() {
        String full = " BR 1 " + "R".repeat(70);

        assertThat(step.assemble(full + "|" + " ".repeat(16) + "BR 2| END")).isEqualTo(Severity.WARNING);
        assertThat(step.console.get(0)).contains("CARD 1 COLUMN 72", "The next card is taken as remarks");
        assertThat(AssemblyJob.code(full + "||" + " ".repeat(16) + "BR 2")).isEqualTo("07F107F2");
    }

    @Test
    void operandsThatRunIntoColumn72AreNotCut() {
        assertThat(step.assemble(" LA 1," + "0".repeat(65) + "12|| END")).isEqualTo(Severity.SERIOUS);
        assertThat(step.console.get(0)).contains("CARD 1 COLUMN 72", "Column 72 is not blank");
    }

    @Test
    void aSourceOfEmptyLinesHasOnlyAWarning() {
        assertThat(StandaloneProgram.assemble("S", List.of(""), Model.UNIVAC_9030)
                        .messages())
                .singleElement()
                .asString()
                .contains("END statement is missing");
    }

    @Test
    void aLoadModulesNameMustHaveCapitals() {
        assertThat(step.assembled(" BR 1| END").link(" LOADM Aÿ")).isEqualTo(Severity.SERIOUS);
        assertThat(step.console.get(0)).contains("EBCDIC has none");
    }
}
