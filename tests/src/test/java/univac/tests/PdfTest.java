package univac.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PdfTest {
    private static final String SOURCE = """
             IDENTIFICATION DIVISION. PROGRAM-ID. PAPER.
             ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
                 SELECT PAPER ASSIGN TO PRINTER-REPORT-FC.
             DATA DIVISION. FILE SECTION.
             FD PAPER. 1 PRINTED PIC X(132).
             PROCEDURE DIVISION.
                 OPEN OUTPUT PAPER
                 WRITE PRINTED FROM "O office (\\) ¢¬ é" AFTER PAGE
                 WRITE PRINTED FROM "/" AFTER 0
                 PERFORM 70 TIMES WRITE PRINTED FROM "MORE" END-PERFORM
                 WRITE PRINTED FROM X"00270CC5D5C4" AFTER PAGE
                 CLOSE PAPER.
            """;

    @TempDir
    Path folder;

    private Path print(String name) {
        Path pdf = folder.resolve(name);
        Run.deck(folder, CobolJob.deck("// DVC 20 // LFD REPORT\n", "COBL85LG", SOURCE), "--pdf", pdf)
                .endedWith(0);
        return pdf;
    }

    /** The characters of a page, which counts from 1, in the order that they were printed. */
    private static List<TextPosition> characters(PDDocument document, int page) throws IOException {
        List<TextPosition> characters = new ArrayList<>();
        PDFTextStripper reader = new PDFTextStripper() {
            @Override
            protected void processTextPosition(TextPosition character) {
                characters.add(character);
            }
        };
        reader.setStartPage(page);
        reader.setEndPage(page);
        reader.getText(document);
        return characters;
    }

    private static String text(PDDocument document, int page) throws IOException {
        return characters(document, page).stream().map(TextPosition::getUnicode).collect(Collectors.joining());
    }

    @Test
    void hasABannerAndTurnsPagesAndOverprints() throws IOException {
        try (PDDocument document = Loader.loadPDF(print("out.pdf").toFile())) {
            int last = document.getNumberOfPages();
            String first = "O office (\\) ¢¬ é";

            assertThat(text(document, 1)).contains("START OF JOB T", "TTTTTTTTTT");
            assertThat(text(document, last - 2)).isEqualTo(first + "/" + "MORE".repeat(65));
            assertThat(text(document, last - 1)).isEqualTo("MORE".repeat(5));
            assertThat(text(document, last)).isEqualTo("   END");
            List<TextPosition> printed = characters(document, last - 2);
            assertThat(printed.get(first.length()).getTextMatrix())
                    .isEqualTo(printed.get(0).getTextMatrix());
        }
    }

    @Test
    void givesTheSameBytesEachTime() {
        assertThat(print("first.pdf")).hasSameBinaryContentAs(print("second.pdf"));
    }

    @Test
    void runsNothingIfTheFileCannotBeMade() {
        Run run = Run.deck(folder, "// JOB T\n/&\n", "--pdf", folder.resolve("absent/out.pdf"))
                .endedWith(2);

        assertThat(run.console()).contains("absent").doesNotContain("TERMINATED");
    }
}
