package univac.console.cobol;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.lang3.StringUtils;
import univac.cobol.ProgramSurvey;
import univac.cobol.data.Assignment.Device;
import univac.console.site.Mount;
import univac.disks.TapeFormat;
import univac.jcl.Card;
import univac.os3.program.SourceCard;

/** Writes the job that compiles, links and runs a COBOL source. */
final class CobolDeck {
    private static final String ORIGIN = "THE DECK";
    private static final int NAME_LENGTH = 8;
    private static final int COMMENT_COLUMN = 32;
    private static final int TEXT_COLUMNS = 71;

    private final List<Card> cards = new ArrayList<>();
    private final Set<String> lfdNames = new HashSet<>();
    private final List<String> warnings = new ArrayList<>();
    private final List<Mount> mounts;
    private final boolean hasCards;

    /** @param mounts the volumes on which an input file can be looked for */
    CobolDeck(CobolSource source, String compiler, List<String> options, List<String> data, List<Mount> mounts) {
        this.mounts = mounts;
        hasCards = !data.isEmpty();
        ProgramSurvey survey = ProgramSurvey.of(
                source.lines().stream()
                        .map(line -> new SourceCard(line.text(), line.origin(), line.number()))
                        .toList(),
                compiler);
        String name = StringUtils.defaultIfEmpty(name(survey.name().orElse("")), "COBOL");
        control("// JOB " + name, "A JOB RUNS FROM HERE TO /&");
        control("//" + name + " " + compiler + "L", "COMPILE THE SOURCE BELOW, AND LINK IT");
        options.forEach(option -> add("// PARAM " + option));
        add("/$");
        cards.addAll(source.lines());
        add("/*");
        survey.files().forEach(this::assign);
        control("// EXEC " + name + ",$Y$RUN", "RUN IT, FROM THE JOB'S OWN LIBRARY");
        boolean embeddable = data.stream().noneMatch(card -> card.matches("/[*$]( .*)?"));
        if (!data.isEmpty() && embeddable) {
            add("/$");
            data.forEach(this::add);
            add("/*");
        }
        add("/&");
        add("// FIN");
        if (!embeddable) {
            data.forEach(this::add);
        }
    }

    List<Card> cards() {
        return cards;
    }

    List<String> warnings() {
        return warnings;
    }

    /** Whether the program itself prints on the printer that has the listings. */
    boolean sharesPrinter() {
        return lfdNames.contains("PRNTR");
    }

    /** Output never goes to a mounted volume, which may be someone's only copy. */
    private void assign(ProgramSurvey.File file) {
        String lfd = name(file.assigned());
        if (lfd.isEmpty() || !lfdNames.add(lfd)) {
            return;
        }
        Device device = file.device();
        boolean onVolume = file.keyed() || device == Device.TAPE || device == Device.DISC;
        if (device == Device.PRINTER || (device == Device.ANY && !onVolume && file.written() && !file.read())) {
            set(file, "THE PRINTER", "// DVC 20", lfd);
        } else if (device == Device.PUNCH) {
            set(file, "THE CARD PUNCH", "// DVC 40", lfd);
        } else if (!file.written() && !mounts.isEmpty() && (onVolume || (device == Device.ANY && !hasCards))) {
            boolean tape = onVolume
                    ? device == Device.TAPE
                    : TapeFormat.ofName(mounts.get(0).file()).isPresent();
            set(file, "A MOUNTED VOLUME", tape ? "// DVC 90" : "// DVC 50 // LBL " + lfd, lfd);
        } else if (device == Device.READER || (!file.written() && !file.keyed())) {
            set(file, "THE CARD READER", "// DVC 30", lfd);
            if (!hasCards && file.read()) {
                warnings.add(
                        "u9400: warning: " + file.name() + " is on the card reader, and --cards has put none there");
            }
        } else if (device == Device.TAPE) {
            set(file, "A BLANK REEL", "// DVC 90 // VOL SCRATCH", lfd);
        } else {
            String space = "// EXT " + (file.keyed() ? "MI" : "SQ") + ",,1,CYL,1";
            set(file, "THE SYSTEM PACK", "// DVC RES " + space + " // LBL " + lfd, lfd);
        }
    }

    private void set(ProgramSurvey.File file, String place, String statements, String lfd) {
        add(StringUtils.left("// NOP " + file.name() + " IS ON " + place, TEXT_COLUMNS));
        add(statements + " // LFD " + lfd);
    }

    private void control(String statement, String comment) {
        add(StringUtils.rightPad(statement, COMMENT_COLUMN) + comment);
    }

    private void add(String text) {
        cards.add(new Card(text, ORIGIN, cards.size() + 1));
    }

    private static String name(String word) {
        return StringUtils.left(word.replaceAll("[^A-Z0-9$#@_]", ""), NAME_LENGTH);
    }
}
