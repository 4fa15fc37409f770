package univac.cobol.listing;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import univac.cobol.code.ObjectCode;
import univac.cobol.source.Diagnostic;
import univac.cobol.source.Position;
import univac.cobol.source.SourceLine;
import univac.cpu.Disassembler;
import univac.os3.program.SourceCard;

/** The source, each line followed by its diagnostics and, on request, its instructions. */
final class SourceListing {
    private static final int MARGIN = 15;
    private static final int LAST_COLUMN = 80;

    private static final Pattern EJECT = Pattern.compile("(?i).{6}(/.*| +EJECT\\.? *(.{8})?)");

    private static final Pattern TITLE = Pattern.compile("(?i)(?:\\d{6})? *TITLE +([\"'])(.*)\\1\\.? *(.{8})?");
    private static final String RULER =
            "COPY      LINE ....+..A.1.B..+....2....+....3....+....4....+....5....+....6....+....7..";

    private record Instruction(ObjectCode code, ObjectCode.Placed placed) {}

    private final Paper paper;
    private final Set<Listing.Part> parts;
    private final Translation translation;
    private final Disassembler disassembler;
    private final IdentityHashMap<SourceLine, List<Diagnostic>> diagnostics = new IdentityHashMap<>();
    private final IdentityHashMap<SourceLine, List<Instruction>> instructions = new IdentityHashMap<>();
    private final List<Instruction> housekeeping = new ArrayList<>();

    SourceListing(Paper paper, Set<Listing.Part> parts, Translation translation, List<Diagnostic> shown) {
        this.paper = paper;
        this.parts = parts;
        this.translation = translation;
        this.disassembler = new Disassembler(translation.model());
        for (Diagnostic diagnostic : shown) {
            diagnostics
                    .computeIfAbsent(diagnostic.position().line(), line -> new ArrayList<>())
                    .add(diagnostic);
        }
        if (parts.contains(Listing.Part.INSTRUCTIONS)) {
            translation.units().forEach(unit -> unit.code().ifPresent(this::gather));
        }
    }

    private void gather(ObjectCode code) {
        for (ObjectCode.Placed placed : code.instructions()) {
            Position statement = placed.statement();
            List<Instruction> home = statement == null
                    ? housekeeping
                    : instructions.computeIfAbsent(statement.line(), line -> new ArrayList<>());
            home.add(new Instruction(code, placed));
        }
    }

    void print() {
        paper.section("SOURCE", RULER);
        translation.lines().stream()
                .filter(line ->
                        !line.copied() || parts.contains(Listing.Part.COPY_TEXT) || diagnostics.containsKey(line))
                .forEach(this::print);
        if (!housekeeping.isEmpty()) {
            paper.section("ENTRY, EXIT AND INITIAL VALUES", "");
            housekeeping.forEach(this::print);
        }
    }

    private void print(SourceLine line) {
        SourceCard card = line.card();
        Matcher title = TITLE.matcher(card.text());
        if (title.matches()) {
            paper.retitle("SOURCE: " + title.group(2), RULER);
        } else if (EJECT.matcher(card.text()).matches()) {
            paper.eject();
        }
        paper.line(StringUtils.rightPad(line.copied() ? card.origin() : "", 8)
                + StringUtils.leftPad(Integer.toString(line.number()), 6) + " " + card.text());
        for (Diagnostic diagnostic : diagnostics.getOrDefault(line, List.of())) {
            paper.line(" ".repeat(MARGIN + Math.min(diagnostic.position().column(), LAST_COLUMN) - 1) + "^");
            paper.wrapped(StringUtils.rightPad(diagnostic.heading(), MARGIN), diagnostic.text());
        }
        instructions.getOrDefault(line, List.of()).forEach(this::print);
    }

    private void print(Instruction instruction) {
        byte[] code = instruction.code().code();
        int offset = instruction.placed().offset();
        paper.line("%s%06X  %-12s  %s"
                .formatted(
                        " ".repeat(MARGIN + 30),
                        offset,
                        HexFormat.of()
                                .withUpperCase()
                                .formatHex(
                                        code,
                                        offset,
                                        offset + instruction.placed().length()),
                        disassembler.text(code, offset)));
    }
}
