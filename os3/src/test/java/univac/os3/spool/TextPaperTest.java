package univac.os3.spool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import univac.os3.program.StepFailure;

class TextPaperTest {
    private final PageLimit limit = new PageLimit(3);
    private Path file;
    private TextPaper paper;

    @BeforeEach
    void load(@TempDir Path folder) {
        file = folder.resolve("paper.txt");
        paper = new TextPaper(new TextFile(file, path -> {}), limit);
    }

    @Test
    void motionAtTheEndOfAPageOrTheFileLeavesNoLines() throws IOException {
        paper.print("A  ");
        paper.space(3);
        paper.print("B\0C");
        paper.space(2);
        paper.eject();
        paper.space(1);
        paper.print("D");
        paper.eject();

        assertThat(text()).isEqualTo("A\n\n\nB C\n\f\nD\n");
    }

    @Test
    void overprintingMergesWhereItCan() throws IOException {
        paper.print("A");
        paper.print("  B");
        paper.print("___");

        assertThat(text()).isEqualTo("A B\r___\n");
    }

    @Test
    void anEjectCountsAsTheRestOfItsPage() {
        limit.enforce(true);
        paper.space(5);
        paper.eject();
        paper.eject();
        paper.eject();

        assertThatThrownBy(paper::eject).isInstanceOf(StepFailure.class).hasMessageContaining("3 PAGES");
    }

    private String text() throws IOException {
        paper.close();
        return Files.readString(file);
    }
}
