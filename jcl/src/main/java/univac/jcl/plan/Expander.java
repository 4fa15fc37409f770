package univac.jcl.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import univac.jcl.Card;
import univac.jcl.DataSet;
import univac.jcl.Environment;
import univac.jcl.Errors;
import univac.jcl.Item;
import univac.jcl.Item.Statement;
import univac.jcl.Jproc;
import univac.jcl.Operand;
import univac.jcl.OperandReader;
import univac.jcl.Place;
import univac.jcl.Scanned;
import univac.jcl.Scanner;
import univac.jcl.Vocabulary;
import univac.jcl.plan.JobSize.Limit;

/** The first stage of the run processor: obeys symbols, IF, GO, CR and users' jprocs, and hands the rest to the planner. */
final class Expander {

    private static final int DEEPEST_CALL = 32;

    private static final String READER = "THE READER";
    private static final Pattern CR = Pattern.compile("(?i)//\\S* +CR( .*)?");
    private static final Pattern FIN = Pattern.compile("(?i)//\\S* +FIN( .*)?");

    private final Planner planner;
    private final Symbols symbols;
    private final Environment environment;
    private final Errors errors;
    private final JobSize size;
    private final Function<String, Optional<Jproc>> ofDeck;
    private final Map<String, Optional<Jproc>> jprocs = new HashMap<>();
    private final Set<Jproc> called = new HashSet<>();
    private final List<Card> listing = new ArrayList<>();

    /** The label that IF or GO is looking for. */
    private Optional<Operand> jump = Optional.empty();

    private int depth;

    private int cardsRead;

    Expander(
            Planner planner,
            Symbols symbols,
            Function<String, Optional<Jproc>> ofDeck,
            Environment environment,
            Errors errors,
            JobSize size) {
        this.planner = planner;
        this.symbols = symbols;
        this.environment = environment;
        this.errors = errors;
        this.size = size;
        this.ofDeck = ofDeck;
    }

    /** Gives the listing. The items are those after the JOB statement. */
    List<Card> expand(Scanned job, Iterator<Scanned> items) {
        list(job);
        items.forEachRemaining(this::take);
        jump.ifPresent(planner::neverFound);
        return listing;
    }

    private void define(Jproc jproc) {
        jproc.names().forEach(name -> jprocs.put(name, Optional.of(jproc)));
    }

    private void list(Scanned scanned) {
        scanned.faults().forEach(errors::add);
        listing.addAll(scanned.controlCards());
    }

    private void take(Scanned scanned) {
        if (!errors.hasGivenUp()) {
            list(scanned);
            obey(scanned.item());
        }
    }

    private void obey(Item item) {
        if (item instanceof Statement statement && !statement.is("JSET") && jump.isPresent()) {
            jump = jump.filter(wanted -> !wanted.sameText(symbols.substitute(statement.label())));
        }
        if (jump.isPresent() || errors.hasGivenUp()) {
            return;
        }
        if (item instanceof Statement statement) {
            statement(statement);
        } else if (item instanceof Item.Data data) {
            planner.data(data(data.set()));
        } else if (item instanceof Item.Stray stray) {
            stray(stray.cards().get(0));
        }
    }

    private void statement(Statement punched) {
        if (punched.label().text().startsWith("*")) {
            errors.invalid(punched.label(), "//* IS NOT A COMMENT HERE; WRITE // NOP AND THEN THE TEXT");
            return;
        }
        if (depth > 0 && (punched.is("NAME") || punched.is("END"))) {
            planner.reach(symbols.substitute(punched.label()));
            return;
        }
        Statement statement = symbols.substitute(punched);
        count(punched, statement);
        if (depth > 0) {
            Place place = statement.place();
            listing.add(new Card("+".repeat(depth) + " " + statement.text(), place.origin(), place.card()));
        }

        if (!statement.is("JSET")) {
            planner.reach(statement.label());
        }
        switch (statement.operation().text()) {
            case "NOP" -> {}
            case "JSET" -> symbols.set(nameToSet(punched, statement), statement.operands());
            case "GBL" -> symbols.declare(statement.operands());
            case "IF" -> jump = symbols.test(punched.operands());
            case "GO" -> go(new OperandReader("GO", statement.operands(), errors));
            case "CR" -> readControl(statement.place());
            case "PROC" -> errors.invalid(statement.place(), "ONE JPROC CANNOT BE DEFINED INSIDE ANOTHER");
            case "NAME", "END" ->
                errors.invalid(statement.place(), statement.operation().text() + " NEEDS A PROC BEFORE IT");
            case "JOB", "FIN" ->
                errors.invalid(statement.place(), statement.operation().text() + " CANNOT COME INSIDE A JOB");
            default ->
                jproc(statement.operation().text())
                        .ifPresentOrElse(jproc -> call(jproc, statement), () -> planner.statement(statement));
        }
    }

    /** A jproc's statements have been counted at its call, but a long one counts as several. */
    private void count(Statement punched, Statement substituted) {
        Place place = punched.place();
        String operands = substituted.operands().text();
        size.add(Limit.STATEMENTS, 1, place);
        size.add(Limit.OPERANDS, StringUtils.countMatches(operands, ',') + 1, place);
        if (depth > 0) {
            int length = Math.max(operands.length(), punched.operands().text().length());
            size.add(Limit.GENERATED, length / Card.COLUMNS, place);
        }
    }

    /** An ampersand before the name is a common slip. It asks for a name made by substitution only in a jproc's parameter. */
    private Operand nameToSet(Statement punched, Statement substituted) {
        return Vocabulary.declaredSymbol(punched.label().text())
                .filter(name -> !symbols.isParameter(name))
                .map(name -> Operand.at(punched.label().place(), name))
                .orElse(substituted.label());
    }

    private void go(OperandReader operands) {
        Operand label = operands.next();
        operands.name(label, "A LABEL");
        operands.finish();
        jump = Optional.of(label);
    }

    /** The deck's own jproc goes before the system's, and the system's before one in $Y$JCS. */
    private Optional<Jproc> jproc(String name) {
        return jprocs.computeIfAbsent(
                name,
                unused -> ofDeck.apply(name)
                        .or(() -> Vocabulary.isOperation(name) || !OperandReader.isName(name)
                                ? Optional.empty()
                                : environment.filedJproc(name)));
    }

    private void call(Jproc jproc, Statement call) {
        String name = call.operation().text();
        List<Scanned> body = jproc.body(name);
        size.add(
                Limit.GENERATED,
                jproc.headingSize() + body.stream().mapToLong(Expander::size).sum(),
                call.place());
        if (depth == DEEPEST_CALL) {
            errors.giveUp(call.place(), "JPROCS CALL ONE ANOTHER MORE THAN " + DEEPEST_CALL + " DEEP");
        }
        if (errors.hasGivenUp()) {
            return;
        }
        if (called.add(jproc)) {
            jproc.faults().forEach(errors::add);
        }

        symbols.enter(jproc.bind(call, errors));
        depth++;
        errors.within(
                call.place(),
                ", IN THE JPROC " + name + " CALLED AT CARD " + call.place().card(),
                () -> body.forEach(scanned -> obey(scanned.item())));
        depth--;
        symbols.leave();
    }

    private static int size(Scanned scanned) {
        return scanned.item() instanceof Item.Data data ? data.set().cards().size() + 2 : 1;
    }

    /** What CR brings is never substituted, so that a macro's own ampersands can pass through a filed job. */
    private DataSet data(DataSet set) {
        List<Card> cards = new ArrayList<>();
        int nesting = 0;
        for (Card card : set.cards()) {
            nesting += card.nesting();
            if (nesting == 0 && planner.scansData() && CR.matcher(card.text()).matches()) {
                cards.addAll(readToFin(card.at(4)));
            } else {
                cards.add(symbols.substitute(card, planner.substitutesData()));
            }
        }
        return new DataSet(set.opening(), cards, set.closing());
    }

    /** The reader's cards stand where the CR is, as job control. */
    private void readControl(Place place) {
        List<Card> cards = readToFin(place);
        if (items(cards).anyMatch(item -> item.is("CR"))) {
            errors.invalid(place, "THE CARDS THAT THIS CR READS HAVE A CR OF THEIR OWN");
            return;
        }
        errors.within(
                place,
                "",
                () -> items(cards).forEach(scanned -> {
                    if (scanned.item() instanceof Item.Definition definition) {
                        define(definition.jproc());
                    }
                    take(scanned);
                }));
    }

    private static Stream<Scanned> items(List<Card> cards) {
        Scanner scanner = new Scanner(cards, List.of());
        return Stream.iterate(scanner, rest -> rest.peek() != null, rest -> rest)
                .map(Scanner::take);
    }

    private List<Card> readToFin(Place place) {
        List<Card> cards = new ArrayList<>();
        Optional<String> text = environment.readCard();
        if (text.isEmpty()) {
            errors.invalid(place, "CR FINDS NO CARDS IN THE READER; LOAD THEM FIRST, AS WITH --cards");
        }
        while (text.isPresent() && !FIN.matcher(text.get()).matches()) {
            cards.add(new Card(text.get().stripTrailing(), READER, ++cardsRead));
            text = environment.readCard();
        }
        cardsRead++;
        return cards;
    }

    private void stray(Card first) {
        String cause = "THIS IS NOT JOB CONTROL, WHICH STARTS WITH //; DATA GOES BETWEEN /$ AND /*";
        if (first.is("/*")) {
            cause = "THIS /* HAS NO /$ BEFORE IT";
        } else if (first.text().stripLeading().matches("/[/$*&].*")) {
            cause = "JOB CONTROL STARTS IN COLUMN 1, WITH // OR WITH /$, /* OR /& AND A BLANK";
        }
        errors.invalid(first.at(first.text().indexOf(first.text().strip()) + 1), cause);
    }
}
