package univac.utilities.prep;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import univac.disks.Extent;
import univac.disks.Tracks;
import univac.os3.program.DiscPack;
import univac.utilities.media.Packs;
import univac.utilities.media.TrackAddress;
import univac.utilities.step.ControlCard;
import univac.utilities.step.WrongCard;

/** The statements of DSKPRP: cards of keywords, a VOL1 card, and INSERT NONE. */
final class DiscPrepCards {
    private static final Keyword ADDRESS = new Keyword("\\p{XDigit}{6}", "SIX HEXADECIMAL DIGITS, CCCCHH");
    private static final Map<String, Keyword> KEYWORDS = Map.of(
            "SERNR", new Keyword("[A-Z0-9$#@-]{1,6}", "A SERIAL OF 1 TO 6 LETTERS OR DIGITS"),
            "IPLDK", new Keyword("N", "N; THERE IS NO BOOTSTRAP TO WRITE"),
            "TRCON", new Keyword("N", "N; AN IMAGE HAS NO TRACK CONDITION TABLE"),
            "PREPT", new Keyword("[FC]", "F (FAST) OR C (COMPLETE)"),
            "UNXFC", new Keyword("[YN]", "Y OR N"),
            "VTOCB", ADDRESS,
            "VTOCE", ADDRESS);

    private final Optional<DiscPack> pack;
    private final Map<String, String> given = new HashMap<>();
    private String owner = "";

    private record Keyword(String pattern, String wanted) {}

    /** @param pack nothing for an 8410, whose labels have one place and no owner */
    DiscPrepCards(Optional<DiscPack> pack) {
        this.pack = pack;
    }

    /** Throws {@link WrongCard}. */
    void add(ControlCard statement) {
        String text = ControlCard.capitals(statement.card().text().strip());
        if (text.startsWith("VOL1")) {
            String serial = StringUtils.mid(text, Packs.SERIAL, 6).strip();
            WrongCard.unless(
                    serial.isEmpty() || serial.equals(serial()),
                    "THE SERIAL ON THE VOL1 CARD MUST BE THAT OF A SERNR BEFORE IT");
            owner = StringUtils.mid(text, Packs.OWNER, 10);
            WrongCard.unless(owner.isBlank() || pack.isPresent(), "THE LABEL OF AN 8410 HAS NO OWNER");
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

    String serial() {
        return given.getOrDefault("SERNR", "");
    }

    String owner() {
        return owner;
    }

    boolean testsSurface() {
        return "C".equals(given.get("PREPT"));
    }

    boolean checksExpiry() {
        return !"N".equals(given.get("UNXFC"));
    }

    /** The VTOC runs to the end of the cylinder on which it starts, unless VTOCE says otherwise. */
    Extent table(Tracks tracks) {
        int heads = tracks.type().heads();
        int first = TrackAddress.parse(given.getOrDefault("VTOCB", "000001"), tracks);
        String last = given.get("VTOCE");
        return new Extent(
                first, (last == null ? (first / heads + 1) * heads : TrackAddress.parse(last, tracks) + 1) - first);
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
        if (keyword.equals(ADDRESS)) {
            DiscPack tracks = pack.orElseThrow(() -> new WrongCard("THE VTOC OF AN 8410 CANNOT BE MOVED"));
            int cylinder = TrackAddress.parse(value, tracks) / tracks.type().heads();
            WrongCard.unless(cylinder < tracks.type().dataCylinders(), value + " IS ON A SPARE CYLINDER");
        }
        WrongCard.unless(given.putIfAbsent(name, value) == null, name + " IS GIVEN TWICE");
    }
}
