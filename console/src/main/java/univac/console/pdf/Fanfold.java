package univac.console.pdf;

import java.io.Closeable;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.IOUtils;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.form.PDFormXObject;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDDocumentOutline;
import org.apache.pdfbox.pdmodel.interactive.documentnavigation.outline.PDOutlineItem;
import org.apiguardian.api.API;
import univac.disks.output.FileKind;
import univac.disks.output.OutputFile;

/** A PDF that is being printed. Its pages wait in a scratch file, and it takes its name only when it is whole. */
public final class Fanfold implements Closeable {
    private static final float TYPE_SIZE = 10.5f;
    private static final float BASELINE = 9.5f;
    private static final float INK = 0.12f;

    private final OutputFile file;
    private final PDDocument document = new PDDocument(IOUtils.createTempFileOnlyStreamCache());
    private final PDDocumentOutline outline = new PDDocumentOutline();
    private final PDResources resources = new PDResources();
    private final PDType0Font font;
    private final CmapLookup glyphs;
    private final PDFormXObject stationery;

    /** Fails at once if the file cannot be made, or is there already and is not a PDF. */
    public Fanfold(Path file) throws IOException {
        this(OutputFile.open(file, FileKind.PDF, List.of(), System.out));
    }

    /** Prints on an output, and closes it at the end. */
    @API(status = API.Status.INTERNAL)
    public Fanfold(OutputFile file) throws IOException {
        this.file = file;
        TrueTypeFont face = new TTFParser().parse(new RandomAccessReadBuffer(Typeface.MONO.bytes()));
        // A printer has no ligatures.
        face.setEnableGsub(false);
        glyphs = face.getUnicodeCmapLookup();
        font = PDType0Font.load(document, face, true);
        stationery = GreenBar.draw(document);
        document.getDocumentCatalog().setDocumentOutline(outline);
        // A fixed identifier gives the same bytes for the same print.
        document.setDocumentId(0L);
    }

    /** Prints a job's banner, and then each of its files from the top of a page. */
    public void printJob(String job, int number, List<Path> files) throws IOException {
        PDOutlineItem bookmark = new PDOutlineItem();
        bookmark.setTitle(job);
        bookmark.setDestination(print(Banner.of(job, number)));
        outline.addLast(bookmark);
        for (Path printed : files) {
            try (Reader text = Files.newBufferedReader(printed)) {
                printText(text);
            }
        }
    }

    /** Prints text with its form feeds and overprinting, from the top of a page. */
    public void printText(Reader text) throws IOException {
        Sheets sheets = new Sheets(text);
        for (Optional<List<Sheets.Stroke>> sheet = sheets.next(); sheet.isPresent(); sheet = sheets.next()) {
            print(sheet.get());
        }
    }

    private PDPage print(List<Sheets.Stroke> strokes) throws IOException {
        PDPage page = new PDPage(GreenBar.size());
        page.setResources(resources);
        document.addPage(page);
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
            content.drawForm(stationery);
            content.beginText();
            content.setNonStrokingColor(INK);
            content.setFont(font, TYPE_SIZE);
            content.setHorizontalScaling(100 * GreenBar.COLUMN / (TYPE_SIZE * font.getStringWidth("M") / 1000));
            content.newLineAtOffset(GreenBar.LEFT, GreenBar.TOP - BASELINE);
            int line = 0;
            for (Sheets.Stroke stroke : strokes) {
                content.newLineAtOffset(0, (line - stroke.line()) * GreenBar.LINE);
                content.showText(printable(stroke.text()));
                line = stroke.line();
            }
            content.endText();
        }
        return page;
    }

    private String printable(String text) {
        StringBuilder printable = new StringBuilder();
        text.codePoints()
                .forEach(character -> printable.appendCodePoint(glyphs.getGlyphId(character) == 0 ? '?' : character));
        return printable.toString();
    }

    /** Writes the file, in place of any PDF of its name. */
    public void save() throws IOException {
        if (document.getNumberOfPages() == 0) {
            print(List.of());
        }
        document.save(file.stream(), CompressParameters.NO_COMPRESSION);
        file.keep();
    }

    @Override
    public void close() throws IOException {
        try (file) {
            document.close();
        }
    }
}
