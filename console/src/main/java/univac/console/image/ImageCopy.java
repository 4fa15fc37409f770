package univac.console.image;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import univac.codes.page.CodePage;
import univac.console.copybook.form.Form;
import univac.console.process.CommandFailure;
import univac.disks.Medium;
import univac.disks.RecordLayout;

/** What put and get share. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
abstract class ImageCopy extends ImageCommand.OnImage {
    @Parameters(
            index = "1",
            paramLabel = "NAME",
            description = "The file's name in its label, or its number on a reel that has no labels.")
    String name;

    @Parameters(
            index = "2",
            paramLabel = "HOSTFILE",
            description = "The file on this computer, or - for standard input or output.")
    Path host;

    @Option(names = "--binary", description = "The host file has raw records, not a line of text for each.")
    boolean binary;

    @Option(
            names = "--lengths",
            paramLabel = "WORDS",
            description =
                    "How a binary host file's length fields differ from IBM's: blocks, exclusive, little, short, long or last.")
    private @Nullable String lengths;

    @Option(
            names = "--code-page",
            paramLabel = "PAGE",
            description = "The code of the file's text: " + CodePage.NAMES
                    + ". The default is 037, or ascii if the labels are.")
    private @Nullable String codePage;

    @Option(
            names = "--copybook",
            paramLabel = "BOOK",
            description = "The COBOL description of the records. The host file then has a row of fields for each.")
    @Nullable
    Path copybook;

    @Option(
            names = "--layout",
            paramLabel = "NAME[:FIELD=VALUE]",
            hideParamSyntax = true,
            description = "Uses this 01 level or REDEFINES of the book, always or where a field has a value. Repeats.")
    List<String> layouts = new ArrayList<>();

    @Option(
            names = "--form",
            paramLabel = "FORM",
            description = "csv, jsonl or xlsx, for a host file whose name does not end so.")
    private @Nullable String form;

    /** Refuses options that would have no effect, and a host file that is one of the images. */
    final void check(List<Path> otherImages) throws IOException {
        require(!binary || copybook == null, "--binary copies raw records, so it cannot go with --copybook");
        require(!binary || codePage == null, "--binary translates nothing, so it cannot go with --code-page");
        require(binary || lengths == null, "--lengths is for --binary");
        require(copybook != null || (layouts.isEmpty() && form == null), "--layout and --form are for --copybook");
        require(!Files.isDirectory(host), host + ": is a directory");
        for (Path each : Stream.concat(Stream.of(image), otherImages.stream()).toList()) {
            require(
                    !Files.exists(host) || !Files.isSameFile(host, each),
                    host + ": the host file cannot be the image itself");
        }
    }

    final Optional<LengthFields> lengths() {
        return Optional.ofNullable(lengths).map(LengthFields::parse);
    }

    final Optional<CodePage> page() {
        return ImageCommand.page(codePage);
    }

    /** A name with no suffix, such as that of a stream, is taken for CSV, and so are those with these. */
    final Form form(List<String> alsoCsv) {
        if (form != null) {
            return Form.ofSuffix(form).orElseThrow(() -> new CommandFailure("--form must be csv, jsonl or xlsx"));
        }
        String suffix = Medium.suffixOf(Path.of(String.valueOf(host.getFileName())));
        return Form.ofSuffix(suffix.isEmpty() || alsoCsv.contains(suffix) ? "csv" : suffix)
                .orElseThrow(
                        () -> new CommandFailure(
                                host
                                        + ": with --copybook, the name must end in .csv, .jsonl or .xlsx, or --form must say which it is"));
    }

    static int size(String option, int size) {
        require(
                size >= 1 && size <= RecordLayout.LONGEST_BLOCK,
                option + " must be from 1 to " + RecordLayout.LONGEST_BLOCK);
        return size;
    }

    static void require(boolean condition, String refusal) {
        if (!condition) {
            throw new CommandFailure(refusal);
        }
    }
}
