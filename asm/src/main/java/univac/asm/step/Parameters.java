package univac.asm.step;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.lang3.StringUtils;
import univac.asm.source.Cursor;
import univac.asm.source.Diagnostic;
import univac.asm.source.Place;
import univac.asm.source.SourceError;
import univac.codes.Ebcdic;
import univac.os3.program.Library;
import univac.os3.program.Step;
import univac.os3.program.StepFailure;

/** The options on a step's PARAM cards: KEYWORD=value, or a word alone. */
public final class Parameters {
    private static final int MOST_CARDS = 1000;

    private final Step step;
    private final Translator translator;
    private final Predicate<String> supported;
    private final Map<String, String> values = new HashMap<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    /** The predicate is given each option as written, in capitals.  */
    public Parameters(Step step, Translator translator, Predicate<String> supported) {
        this.step = step;
        this.translator = translator;
        this.supported = supported;
        if (step.parameters().size() > MOST_CARDS) {
            diagnostics.add(new Diagnostic(
                    true,
                    new Place(step.parameters().get(MOST_CARDS), 1),
                    "A step has at most " + MOST_CARDS + " PARAM cards."));
        }
        step.parameters().stream()
                .limit(MOST_CARDS)
                .forEach(card -> take(card.text().strip(), new Place(card, 1)));
    }

    public void take(String options, Place place) {
        try {
            for (String option : Cursor.split(options)) {
                String capitals = Ebcdic.capitals(option.strip());
                if (supported.test(capitals)) {
                    values.put(
                            StringUtils.substringBefore(capitals, '='),
                            StringUtils.substringAfter(option, '=').strip());
                } else {
                    diagnostics.add(
                            new Diagnostic(false, place, "Option " + option + " is not supported, and has no effect."));
                }
            }
        } catch (SourceError e) {
            diagnostics.add(new Diagnostic(true, place, "The options " + options + " cannot be read. " + e.reason()));
        }
    }

    /** What is wrong with the options. Only the first error is given again, since it holds for later modules too. */
    public List<Diagnostic> takeDiagnostics() {
        List<Diagnostic> found = List.copyOf(diagnostics);
        diagnostics.clear();
        found.stream().filter(Diagnostic::isError).limit(1).forEach(diagnostics::add);
        return found;
    }

    public boolean has(String keyword) {
        return values.containsKey(keyword);
    }

    /** The value as written, or nothing. */
    public String text(String keyword) {
        return values.getOrDefault(keyword, "");
    }

    /** The value in capitals, or nothing. */
    public String name(String keyword) {
        return Ebcdic.capitals(text(keyword));
    }

    /** Where the step files its module: OUT's library or $Y$RUN, or nowhere for OUT=(N). */
    public Optional<Library> output() {
        return name("OUT").equals("(N)")
                ? Optional.empty()
                : Optional.of(library("OUT", has("OUT") ? name("OUT") : "$Y$RUN"));
    }

    /** The libraries that a keyword names as lfd or lfd/lfd, and then some of the system's. */
    public List<Library> libraries(String keyword, String... system) {
        List<Library> libraries = new ArrayList<>();
        for (String lfd : StringUtils.split(name(keyword), '/')) {
            libraries.add(library(keyword, lfd));
        }
        for (String name : system) {
            step.library(name).ifPresent(libraries::add);
        }
        return libraries;
    }

    public Library library(String keyword, String lfd) {
        return step.library(lfd).orElseThrow(() -> new StepFailure(translator.noLibrary(), keyword, lfd));
    }
}
