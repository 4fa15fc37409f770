package univac.utilities.media;

import java.util.List;
import java.util.Objects;
import univac.codes.text.Plural;
import univac.disks.DiscType;
import univac.disks.FileLabel;
import univac.disks.Vtoc;
import univac.os3.program.Printer;

/** Prints a pack's volume table of contents. */
public final class VtocListing {
    private static final String LINE = "%-44s  %-4s  %-10s  %-10s  %-10s  %6s  %s";

    private VtocListing() {}

    public static void print(Printer printer, DiscType type, Vtoc vtoc) {
        printer.line("VTOC OF %s (%s) AT %s"
                .formatted(vtoc.serial(), type.title(), TrackAddress.range(type, vtoc.extent())));
        printer.line(LINE.formatted("FILE", "TYPE", "CONTENTS", "CREATED", "EXPIRES", "TRACKS", "EXTENTS"));
        for (FileLabel file : vtoc.files()) {
            List<String> extents = file.extents().stream()
                    .map(extent -> TrackAddress.range(type, extent))
                    .toList();
            printer.line(LINE.formatted(
                    file.name(),
                    file.type(),
                    file.contents() == null ? "NONE" : file.contents().organization(),
                    Objects.toString(file.created(), ""),
                    Objects.toString(file.expires(), ""),
                    file.tracks(),
                    extents.isEmpty() ? "" : extents.get(0)));
            extents.stream().skip(1).forEach(extent -> printer.line(LINE.formatted("", "", "", "", "", "", extent)));
        }
        printer.line("%s, %s FREE"
                .formatted(Plural.count(vtoc.files().size(), "FILE"), Plural.count(vtoc.freeTracks(), "TRACK")));
        printer.line("");
    }
}
