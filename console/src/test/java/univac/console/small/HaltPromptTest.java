package univac.console.small;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import univac.console.process.Interrupt;
import univac.console.process.Keyboard;
import univac.devices.Paper;
import univac.u9300.loading.AssembledProgram;
import univac.u9300.loading.Loader;
import univac.u9300.machine.Computer;
import univac.u9300.processor.ProgramState;
import univac.u9300.processor.SmallModel;
import univac.u9300.units.Equipment;

/** A person at the terminal, as lines of input. */
class HaltPromptTest implements Paper {
    /** Waits for a card, and then shows the operator's reply and ends. */
    private static final List<String> SOURCE = """
            READ     XIOF  X'12',1
                     BC    8,ASK
                     HPR   X'6140',0
                     B     READ
            ASK      HPR   X'0001',0
                     MVC   SHOW+3(1),4
            SHOW     HPR   X'0200',0
                     HPR   X'1FFF',0
                     END
            """.lines().toList();

    private final StringWriter screen = new StringWriter();

    @Test
    void aHaltShowsItsMeaningAndWaitsForAKey() {
        assertThat(run("nonsense", "blanks", "", "reply=5a", "s", "START", "")).isTrue();

        assertThat(screen.toString())
                .containsSubsequence(
                        "HALT 6140 AT 0408: THE READER'S HOPPER IS EMPTY",
                        "[START]> ",
                        "NONSENSE IS NOT A COMMAND",
                        "HALT 0001",
                        "HALT 025A",
                        "HALT 1FFF",
                        "[QUIT]> ");
    }

    @Test
    void cardsCanBeAddedAndTakenAway(@TempDir Path folder) throws IOException {
        Path deck = Files.writeString(folder.resolve("two cards.txt"), "A\nB\n");

        assertThat(run("cards " + deck, "cards " + folder.resolve("none"), "empty", "start", "q"))
                .isFalse();

        assertThat(screen.toString())
                .containsSubsequence("has 2 cards", "no such file", "HALT 6140")
                .doesNotContain("HALT 0001");
    }

    @Test
    void theDebuggerTakesOverAtAHalt() {
        assertThat(run("break line 7", "jump line 6", "continue", "alter 041D X'77'", "step", "quit"))
                .isFalse();

        assertThat(screen.toString())
                .doesNotContain("HALT 0001")
                .containsSubsequence("HALTED FOR POINT 1 AT LINE 7", "debug [CONTINUE]> ", "HALT 0277");
    }

    @Test
    void quittingTheDebuggerRunsNothingMore() {
        assertThat(run("break line 8", "jump line 8", "start", "quit")).isFalse();

        assertThat(screen.toString()).contains("STOPPED BY THE OPERATOR").doesNotContain("HALT 1FFF");
    }

    private boolean run(String... typed) {
        AssembledProgram program =
                AssembledProgram.of("test", SOURCE, 0x400, screen::append).orElseThrow();
        Computer computer = new Computer(Equipment.of(SmallModel.UNIVAC_9300), this);
        computer.units().reader().load(new Loader().selfLoading("test", program.objectCards(), ProgramState.IO, 32));
        PrintWriter writer = new PrintWriter(screen);
        InputStream input =
                new ByteArrayInputStream((String.join("\n", typed) + "\n").getBytes(StandardCharsets.UTF_8));
        try (Interrupt interrupt = new Interrupt()) {
            PassRun.Setting setting = new PassRun.Setting(
                    writer, Optional.of(new Keyboard(input, writer, interrupt)), interrupt, 100_000, false);
            PassRun run = new PassRun(setting, computer, List.of(), new ArrayDeque<>(), false);
            run.debug(List.of(), Optional.of(program));
            return run.load();
        }
    }

    @Override
    public void print(String text) {}

    @Override
    public void space(int lines) {}

    @Override
    public void eject() {}
}
