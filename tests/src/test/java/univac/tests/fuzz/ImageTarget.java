package univac.tests.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import univac.codes.Ebcdic;
import univac.console.image.Addition;
import univac.console.image.HexDump;
import univac.console.image.HostOutput;
import univac.console.image.Volume;
import univac.disks.CardFormat;
import univac.disks.MediaException;
import univac.disks.RecordFormat;
import univac.os3.data.FileDescription;
import univac.os3.program.StepFailure;

/** Does to an image all that the image command can, without the cost of parsing a command line. */
abstract class ImageTarget extends FuzzTarget {
    static final LocalDate TODAY = LocalDate.of(1975, 6, 2);

    private static final int PARTS_DUMPED = 6;

    private interface Work {
        void run() throws IOException;
    }

    /** A file of a few records, two to a block. */
    static Addition addition(String name, RecordFormat format) {
        List<byte[]> records = IntStream.range(0, 5)
                .mapToObj(number -> Ebcdic.encode("RECORD " + number))
                .toList();
        return new Addition(name, FileDescription.sequential(format, 8, 2), records, true, TODAY, null);
    }

    static void put(Path image, Addition... additions) throws IOException {
        for (Addition addition : additions) {
            try (Volume volume = Volume.open(image, false, TODAY)) {
                volume.put(addition);
            }
        }
    }

    /** The names are those of the seeds' files. The image is converted to each of the types. */
    final void exercise(Path image, List<String> names, String... types) throws IOException {
        attempt(() -> {
            try (Volume volume = Volume.open(image, true, TODAY)) {
                attempt(() -> List.copyOf(volume.listing()));
                attempt(volume::labelFaults);
                attempt(volume::check);
                volume.salvage();
                attempt(() -> volume.dump(Optional.empty(), new HexDump(line -> {}, 0, PARTS_DUMPED)));
                for (String name : names) {
                    attempt(() -> volume.dump(Optional.of(name), new HexDump(line -> {}, 0, 1)));
                    attempt(() -> get(volume, name));
                }
                for (String type : types) {
                    Files.deleteIfExists(folder.resolve("copy"));
                    attempt(() -> volume.convert(folder.resolve("copy"), type));
                }
            }
            for (String name : names) {
                attempt(() -> put(image, addition(name, RecordFormat.FIXED)));
            }
        });
    }

    private void get(Volume volume, String name) throws IOException {
        try (HostOutput host = new HostOutput(folder.resolve("records"), CardFormat.EBCDIC)) {
            volume.get(name, OptionalInt.empty(), List.of(), host);
        }
    }

    private static void attempt(Work work) throws IOException {
        try {
            work.run();
        } catch (MediaException | StepFailure refusal) {
            assertThat(refusal).message().isNotBlank();
        }
    }
}
