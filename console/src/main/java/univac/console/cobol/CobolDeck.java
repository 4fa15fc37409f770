package univac.console.cobol;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.lang3.StringUtils;
import univac.cobol.EmbeddedText;
import univac.console.cobol.files.DataDeck;
import univac.console.cobol.files.DataSet;
import univac.console.cobol.files.FilePlan;
import univac.console.cobol.files.HostVolumes;
import univac.console.cobol.files.LfdNames;
import univac.console.cobol.files.Location;
import univac.console.cobol.source.Programs;
import univac.console.cobol.source.Source;
import univac.jcl.Card;

/** Writes the job that compiles, links and runs COBOL sources. Its comments explain it to someone who prints it. */
final class CobolDeck {
    /** The most minutes or pages that a JOB card takes. */
    static final int HIGHEST_LIMIT = 99_999;

    private static final String ORIGIN = "THE DECK";
    private static final int COMMENT_COLUMN = 32;
    private static final int TEXT_COLUMNS = 71;

    /** So many characters fit a PARAM card between apostrophes, even if each must be doubled. */
    private static final int PARM_PIECE = 30;

    private final List<Card> cards = new ArrayList<>();
    private final FilePlan files;
    private final HostVolumes volumes;
    private final String name;
    private int workFiles;

    /** What the JOB and EXEC cards are to say, beyond the program's name. */
    record Settings(OptionalInt minutes, OptionalInt pages, Optional<String> parm) {}

    CobolDeck(Programs programs, FilePlan files, HostVolumes volumes, Settings settings) {
        this.files = files;
        this.volumes = volumes;
        name = StringUtils.defaultIfEmpty(
                LfdNames.shortened(programs.main().name().orElse("")), "COBOL");
        control("// JOB " + name + limits(settings), "A JOB RUNS FROM HERE TO /&");
        if (programs.sources().size() == 1) {
            control("//" + name + " " + programs.main().compiler() + "L", "COMPILE THE SOURCE BELOW, AND LINK IT");
            source(programs.main());
        } else {
            for (Source source : programs.sources()) {
                control("// " + source.compiler(), "COMPILE THE SOURCE BELOW");
                source(source);
            }
            comment("LINK ALL THAT WAS COMPILED");
            add("//" + name + " LINK");
        }
        files.dataSets().forEach(this::assign);
        control("// EXEC " + name + ",$Y$RUN", "RUN IT, FROM THE JOB'S OWN LIBRARY");
        settings.parm().ifPresent(this::parm);
        DataDeck hopper = files.hopper();
        if (!hopper.lines().isEmpty() && hopper.canBeEmbedded()) {
            embed(hopper.lines());
        }
        add("/&");
        add("// FIN");
        if (!hopper.canBeEmbedded()) {
            hopper.lines().forEach(this::add);
        }
    }

    List<Card> cards() {
        return cards;
    }

    private static String limits(Settings settings) {
        return (settings.minutes().isPresent() ? ",,,,," + settings.minutes().getAsInt() : "")
                + (settings.pages().isPresent() ? ",PAGES=" + settings.pages().getAsInt() : "");
    }

    private void source(Source source) {
        files.lfdOptions(source.survey().files()).forEach(option -> add("// PARAM " + option));
        source.options().forEach(option -> add("// PARAM " + option));
        add("/$");
        cards.addAll(source.cards());
        add("/*");
        for (EmbeddedText book : source.copybooks()) {
            add("/$");
            add(book.heading());
            book.cards().forEach(card -> cards.add(new Card(card.text(), card.origin(), card.number())));
            add("/*");
        }
    }

    private void parm(String text) {
        for (int from = 0; from < text.length(); from += PARM_PIECE) {
            String piece = StringUtils.mid(text, from, PARM_PIECE);
            add("// PARAM '" + piece.replace("'", "''").replace("&", "&&") + "'");
        }
    }

    private void assign(DataSet set) {
        Location location = set.location();
        if (location instanceof Location.Unit unit) {
            assign(set, unit);
        } else if (location instanceof Location.PrintedTo) {
            assign(set, "A PRINTER, FOR A HOST FILE", "// DVC 20");
        } else if (location instanceof Location.CopiedCards copied) {
            comment(set.name() + " IS IN A WORK FILE, WHICH GETS THESE CARDS");
            add("//OUTPUT1 TEMP" + ++workFiles);
            add("// EXEC DATA");
            embed(List.of(" UCD B=(%d,%<d)".formatted(set.width())));
            embed(copied.deck().lines());
            add("//" + set.lfd() + " TEMP" + workFiles);
        } else {
            String serial = volumes.serialOf(set).orElseThrow();
            boolean onPack = serial.equals(HostVolumes.PACK);
            comment(set.name() + " IS ON A VOLUME THAT THE COMMAND MAKES");
            add("// DVC " + (onPack ? "50" : "90") + " // VOL " + serial + (onPack ? " " + extent(set) : ""));
            add("// LBL " + set.lfd() + " // LFD " + set.lfd());
        }
    }

    private void assign(DataSet set, Location.Unit unit) {
        switch (unit) {
            case PRINTER -> assign(set, "THE PRINTER", "// DVC 20");
            case PUNCH -> assign(set, "THE CARD PUNCH", "// DVC 40");
            case READER -> assign(set, "THE CARD READER", "// DVC 30");
            case MOUNTED_REEL -> assign(set, "A MOUNTED VOLUME", "// DVC 90");
            case MOUNTED_PACK -> assign(set, "A MOUNTED VOLUME", "// DVC 50 // LBL " + set.label());
            case BLANK_REEL -> assign(set, "A BLANK REEL", "// DVC 90 // VOL SCRATCH");
            case SYSTEM_PACK -> {
                comment(set.name() + " IS ON THE SYSTEM PACK");
                add("// DVC RES " + extent(set));
                add("// LBL " + set.label() + " // LFD " + set.lfd());
            }
            case WORK_FILE -> {
                comment(set.name() + " IS IN A WORK FILE");
                add("//" + set.lfd() + " TEMP" + ++workFiles);
            }
            case NOWHERE -> {}
        }
    }

    private void assign(DataSet set, String place, String statements) {
        comment(set.name() + " IS ON " + place);
        add(statements + " // LFD " + set.lfd());
    }

    private static String extent(DataSet set) {
        return "// EXT " + (set.isKeyed() ? "MI" : "SQ") + ",,1,CYL,1";
    }

    private void embed(List<String> data) {
        add("/$");
        data.forEach(this::add);
        add("/*");
    }

    private void comment(String text) {
        add(StringUtils.left("// NOP " + text, TEXT_COLUMNS));
    }

    private void control(String statement, String comment) {
        add(StringUtils.left(StringUtils.rightPad(statement + " ", COMMENT_COLUMN) + comment, TEXT_COLUMNS));
    }

    private void add(String text) {
        cards.add(new Card(text, ORIGIN, cards.size() + 1));
    }
}
