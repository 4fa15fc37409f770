package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IplTest {
    private static final Path EXAMPLE = Path.of("../examples/bare-machine.asm");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"9400", "90/30"})
    void theExampleListsItsCardsBackwardFromTheDisc(String model) {
        Run run = Run.command("ipl", EXAMPLE, "--model", model).endedWith(0);

        assertThat(run.output().lines())
                .startsWith("FROM PACK WORK01, LAST FIRST:   6 CARDS", "", "UNIVAC 9400 PROCESSOR")
                .endsWith("PLATED WIRE STORAGE");
        assertThat(run.console()).contains("THE LISTING IS DONE", "HALT 0000");
    }

    @ParameterizedTest
    @CsvSource({"boot.deck,76", "boot.h80,76", "boot.h16,76", "boot.aws,70", "boot.tap,70"})
    void aSavedProgramLoadsItself(String name, int count) {
        List<String> cards = IntStream.range(0, 70).mapToObj(i -> "CARD " + i).toList();
        Path data = Run.write(folder.resolve("data.txt"), String.join("\n", cards));
        Path pack = folder.resolve("pack.ckd");
        Run.command("image", "create", pack, "--type", "8411", "--serial", "DSP001")
                .endedWith(0);
        Run.command("ipl", EXAMPLE, "--save", folder.resolve(name)).endedWith(0);

        Run run = Run.command("ipl", folder.resolve(name), "--cards", data, "--mount", pack)
                .endedWith(0);

        assertThat(run.output())
                .startsWith("FROM PACK DSP001, LAST FIRST:  " + count + " CARDS\n\nCARD 69\nCARD 68\n")
                .contains("\f", "CARD 1\nCARD 0\n");
        Run.command("image", "check", pack).endedWith(0);
        Run.command("ipl", EXAMPLE, "--save", folder.resolve(name)).endedWith(2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    HPR   X'2A',0 | HALT 002A AT 001002
                    DC    H'0'    | A PROGRAM EXCEPTION, CODE 01, BEFORE 001004, HAS NO NEW PSW AT 48
                    SVC   7       | AN SVC, CODE 07
                    BR    12      | STOPPED AFTER 1000 INSTRUCTIONS
                    B     NOWHERE | NOWHERE
                    """)
    void eachWayOfStoppingIsNamed(String statement, String message) {
        Path source = Run.write(folder.resolve("t.asm"), "T START\n BALR 12,0\n " + statement + "\n END\n");

        assertThat(Run.command("ipl", source, "--origin", "1000", "--limit", 1000)
                        .endedWith(1)
                        .console())
                .contains(message);
    }

    @Test
    void whatCannotLoadItselfIsRefused() throws IOException {
        Path source = Run.write(folder.resolve("t.asm"), "T START\n BALR 12,0\n HPR 0,0\n DC F'-1'\n END\n");
        assertThat(Run.command("ipl", source).endedWith(2).console()).contains("--origin");

        Path deck = Files.write(folder.resolve("t.deck"), new byte[80]);
        assertThat(Run.command("ipl", deck).endedWith(1).console()).contains("THE LOAD HAS FAILED");
    }

    @Test
    void aSavedPackIsSoundAndLoadsAProgramOfSeveralCylinders() {
        Path source = Run.write(folder.resolve("long.asm"), """
                LONG     START 0
                         DC    F'0',A(GO)
                         ORG   LONG+X'200'
                         USING LONG,0
                GO       L     2,=A(LAST)
                         CLC   0(4,2),=C'LAST'
                         BE    RIGHT
                         HPR   1,0
                RIGHT    HPR   0,0
                         LTORG
                         DC    20000C'FILL'
                         DS    10000C
                LAST     DC    C'LAST'
                         END
                """);
        Path pack = folder.resolve("boot.ckd");

        Run.command("ipl", source, "--save", pack).endedWith(0);

        assertThat(Run.command("ipl", pack).endedWith(0).console()).contains("HALT 0000");
        assertThat(Run.command("image", "list", pack).output()).contains("IPL001", "IPL.PROGRAM");
        Run.command("image", "check", pack).endedWith(0);
        Run.command("ipl", source, "--save", pack).endedWith(2);
        Run.command("ipl", source, "--save", folder.resolve("boot.8410")).endedWith(2);
        assertThat(folder.resolve("boot.8410")).doesNotExist();
    }
}
