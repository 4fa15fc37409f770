package univac.utilities;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import univac.disks.DiscRecord;
import univac.disks.Extent;
import univac.disks.MediaException;
import univac.disks.Vtoc;
import univac.os3.program.AssignedFile.Device;
import univac.os3.program.DiscPack;
import univac.os3.program.Printer;
import univac.os3.program.Severity;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;

/** DSKPRP, which erases a pack, and gives it a volume label and an empty VTOC. */
final class DiscPrep {
    private static final String NAME = "DSKPRP";
    private static final byte TEST_PATTERN = (byte) 0xE5;

    /** The keywords, and the values that each may have. */
    private static final Map<String, Keyword> KEYWORDS = Map.of(
            "SERNR", new Keyword("[A-Z0-9$#@-]{1,6}", "A SERIAL OF 1 TO 6 LETTERS OR DIGITS"),
            "IPLDK", new Keyword("N", "N; THERE IS NO BOOTSTRAP TO WRITE"),
            "TRCON", new Keyword("N", "N; AN IMAGE HAS NO TRACK CONDITION TABLE"),
            "PREPT", new Keyword("[FC]", "F (FAST) OR C (COMPLETE)"),
            "UNXFC", new Keyword("[YN]", "Y OR N"),
            "VTOCB", new Keyword("\\p{XDigit}{6}", "SIX HEXADECIMAL DIGITS, CCCCHH"),
            "VTOCE", new Keyword("\\p{XDigit}{6}", "SIX HEXADECIMAL DIGITS, CCCCHH"));

    private final Step step;
    private final DiscPack pack;
    private final Map<String, String> given = new HashMap<>();
    private String owner = "";

    private record Keyword(String pattern, String wanted) {}

    DiscPrep(Step step) {
        this.step = step;
        pack = Assigned.file(step, "DISKIN", Device.DISC, "U975 " + NAME).pack();
    }

    Severity run() {
        Printer printer = Report.heading(step, NAME + "  DISC PREP  VOLUME " + pack.serial());
        Checks checks = new Checks(step, NAME);
        checks.noParameters();
        for (ControlCard statement : ControlCard.read(ControlCard.cards(step))) {
            printer.line(statement.listed());
            checks.card(statement.card(), () -> obey(statement));
        }
        printer.line("");
        checks.require(given.containsKey("SERNR"), "IT NEEDS SERNR=SERIAL, ON A CARD BETWEEN /$ AND /*");
        Extent table = table();
        checks.require(
                table.first() > 0 && table.tracks() > 0,
                "THE VTOC MUST START AFTER TRACK 000000, AND NOT END BEFORE ITS START");
        if (checks.failed()) {
            return Severity.SERIOUS;
        }
        try {
            prepare(Objects.requireNonNull(given.get("SERNR")), table);
            VtocListing.print(printer, pack.type(), new Vtoc(pack));
        } catch (MediaException fault) {
            throw failure(String.valueOf(fault.getMessage()));
        }
        return Severity.NONE;
    }

    private void obey(ControlCard statement) {
        String text = statement.card().text().strip().toUpperCase(Locale.ROOT);
        if (text.startsWith("VOL1")) {
            String serial = StringUtils.mid(text, Packs.SERIAL, 6).strip();
            WrongCard.unless(
                    serial.isEmpty() || serial.equals(given.get("SERNR")),
                    "THE SERIAL ON THE VOL1 CARD MUST BE THAT OF A SERNR BEFORE IT");
            owner = StringUtils.mid(text, Packs.OWNER, 10);
        } else if (statement.operation().equals("INSERT")) {
            WrongCard.unless(
                    statement.operands().equalsIgnoreCase("NONE"),
                    "ONLY INSERT NONE IS SUPPORTED; AN IMAGE HAS NO DEFECTIVE TRACKS");
        } else {
            Stream.of(StringUtils.split(statement.operation(), ',')).forEach(this::keyword);
            WrongCard.unless(
                    !statement.operands().contains("="), "A BLANK ENDS THE KEYWORDS; PART THEM WITH COMMAS ALONE");
        }
    }

    private void keyword(String operand) {
        String name = StringUtils.substringBefore(operand, '=');
        String value = StringUtils.substringAfter(operand, '=');
        Keyword keyword = KEYWORDS.get(name);
        if (keyword == null) {
            throw new WrongCard("%s IS NOT SUPPORTED; THE KEYWORDS ARE %s"
                    .formatted(name, String.join(", ", new TreeSet<>(KEYWORDS.keySet()))));
        }
        WrongCard.unless(
                value.matches(keyword.pattern()),
                "%s IS NOT SUPPORTED; %s MUST BE %s".formatted(operand, name, keyword.wanted()));
        if (name.startsWith("VTOC")) {
            int track = TrackAddress.parse(value, pack);
            WrongCard.unless(
                    track / pack.type().heads() < pack.type().dataCylinders(), value + " IS ON A SPARE CYLINDER");
        }
        WrongCard.unless(given.putIfAbsent(name, value) == null, name + " IS GIVEN TWICE");
    }

    /** The VTOC runs to the end of the cylinder on which it starts, unless VTOCE says otherwise. */
    private Extent table() {
        int heads = pack.type().heads();
        int first = TrackAddress.parse(given.getOrDefault("VTOCB", "000001"), pack);
        String last = given.get("VTOCE");
        return new Extent(
                first, (last == null ? (first / heads + 1) * heads : TrackAddress.parse(last, pack) + 1) - first);
    }

    /** The files go first and their tracks last, so that the pack is sound at every moment. */
    private void prepare(String serial, Extent table) {
        Optional<Vtoc> old = oldTable();
        Optional<String> objection = Packs.objection(pack)
                .or(() -> old.filter(vtoc -> !"N".equals(given.get("UNXFC")))
                        .flatMap(vtoc -> Packs.unexpired(vtoc.files(), step))
                        .map(cause -> cause + "; UNXFC=N WAIVES THIS CHECK"));
        if (objection.isPresent()) {
            throw failure(objection.get());
        }
        old.filter(vtoc -> vtoc.faults().isEmpty()).ifPresent(Packs::scratchAll);
        Vtoc.prepare(pack, serial, table);
        pack.format(0, 0, Packs.withField(pack.read(0), Packs.OWNER, owner));
        pack.relabel(serial);
        for (int track = 1; track < pack.cylinders() * pack.type().heads(); track++) {
            if (track < table.first() || track >= table.end()) {
                step.obeyCancel();
                erase(track);
            }
        }
        Report.tell(
                step,
                "U977 DSKPRP: THE %s PACK %s IS PREPPED".formatted(pack.type().title(), serial));
    }

    private void erase(int track) {
        if ("C".equals(given.get("PREPT"))) {
            byte[] pattern = new byte[pack.type().trackCapacity()];
            Arrays.fill(pattern, TEST_PATTERN);
            pack.format(track, 0, List.of(DiscRecord.keyless(pattern)));
            if (pack.read(track).stream().noneMatch(record -> Arrays.equals(record.data(), pattern))) {
                throw failure(pack.type().place(track) + " does not keep what is written");
            }
        }
        pack.format(track, 0, List.of());
    }

    /** A new pack has none. */
    private Optional<Vtoc> oldTable() {
        try {
            return Optional.of(new Vtoc(pack));
        } catch (MediaException none) {
            return Optional.empty();
        }
    }

    private static StepFailure failure(String cause) {
        return new StepFailure("U975 " + NAME + ": " + cause);
    }
}
