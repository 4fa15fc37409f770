package univac.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static univac.tests.CobolFolder.program;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import univac.console.Main;

/** ACCEPT and DISPLAY under the cobol command. */
class ConversationTest {
    private static final String ECHO = "ACCEPT N. MOVE N TO E. DISPLAY E.";

    private CobolFolder folder;

    @BeforeEach
    void open(@TempDir Path root) {
        folder = new CobolFolder(root);
    }

    private void withNumber(String picture, String statements) {
        folder.with("p.cob", program("", "", "01 N PIC " + picture + ". 01 E PIC -(3)9.99.", statements));
    }

    @Test
    void aTypedNumberIsReadAsPeopleWriteItAndACardAsItIsPunched() {
        withNumber("S999V99", "PERFORM 5 TIMES ACCEPT N MOVE N TO E DISPLAY E END-PERFORM.");

        assertThat(folder.piped("7\r\n -12.5 \n.259\n000003-\n+0\n", "@p.cob --model 9400")
                        .output()
                        .split("\\s+"))
                .containsExactly("", "7.00", "-12.50", "0.25", "-3.00", "0.00");
        assertThat(folder.with("c", "00700\n".repeat(5))
                        .piped("1\n", "@p.cob --cards @c")
                        .output())
                .isEqualTo("   7.00\n".repeat(5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            seven | 'seven' IS NOT A NUMBER, WHICH N NEEDS
            ""    | '' IS NOT A NUMBER
            1 2   | '1 2' IS NOT A NUMBER
            -1    | -1 IS NEGATIVE, AND N HAS NO SIGN
            1000  | 1000 IS TOO LARGE FOR N
            """)
    void fromAPipeAnAnswerThatDoesNotSuitIsAnError(String answer, String cause) {
        withNumber("999 COMP-3", ECHO);

        Run run = folder.piped(answer + "\n5\n", "@p.cob").endedWith(1);

        assertThat(run.console()).startsWith("p.cob:9: error: " + cause).hasLineCount(2);
        assertThat(run.output()).isEmpty();
    }

    @Test
    void theEndOfTheInputNamesTheOption() {
        withNumber("9", ECHO);

        assertThat(folder.cobol("@p.cob").endedWith(1).console()).contains("p.cob:9: error: ", "--cards FILE");
    }

    @Test
    void theConsoleTakesRepliesAndThenTheInput() {
        withNumber(
                "9", "ACCEPT N FROM CONSOLE. DISPLAY N.\nACCEPT N FROM CONSOLE. DISPLAY N. DISPLAY 'HI' UPON CONSOLE.");

        Run run = folder.piped("2\n", "@p.cob --reply 1").endedWith(0);

        assertThat(run.output()).isEqualTo("1\n2\n");
        assertThat(run.console()).endsWith("\nHI\n").doesNotContain("JC01");
    }

    @Test
    void aPromptIsOutBeforeItsAnswerIsRead() {
        withNumber("9", "DISPLAY 'HELLO   '. DISPLAY 'N? ' NO ADVANCING. " + "\n" + ECHO);
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        List<String> seen = new ArrayList<>();
        InputStream input = new ByteArrayInputStream("4\n".getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] bytes, int offset, int length) {
                seen.add(output.toString(UTF_8));
                return super.read(bytes, offset, length);
            }
        };

        Main.execute(
                input, output, output, "cobol", folder.root().resolve("p.cob").toString());

        assertThat(seen).first().isEqualTo("HELLO\nN? ");
        assertThat(output.toString(UTF_8)).isEqualTo("HELLO\nN?    4.00\n");
    }

    @Test
    void aFileOnTheKeyboardHasTheWholeInput() {
        folder.with(
                "p.cob",
                program(
                        "SELECT A ASSIGN KEYBOARD LINE SEQUENTIAL.",
                        "FD A. 01 R PIC X(5).",
                        "",
                        "OPEN INPUT A. AGAIN. READ A END STOP RUN. DISPLAY R '.'.\nGO AGAIN."));

        assertThat(folder.piped("one\n\nthree\n", "@p.cob").endedWith(0).output())
                .isEqualTo("one  .\n     .\nthree.\n");
    }
}
