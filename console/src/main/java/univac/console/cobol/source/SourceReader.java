package univac.console.cobol.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import univac.cobol.SourceSurvey;
import univac.cobol.source.Problem;
import univac.cobol.source.ReferenceFormat;
import univac.console.process.CommandFailure;
import univac.jcl.Card;

/** Finds a source's layout and language by trying them. The likeliest is kept unless another gives fewer errors. */
public final class SourceReader {
    private static final String USUAL_COMPILER = "COBL85";
    private static final List<String> COMPILERS = List.of(USUAL_COMPILER, "COBL74", "COBOL");
    private static final Map<String, String> YEARS = Map.of("COBL74", "1974", "COBOL", "1968");

    private static final Pattern HEADER_IN_MARGIN =
            Pattern.compile("(?i) {0,5}(ID(ENTIFICATION)? +DIVISION|PROGRAM-ID).*");

    private final SourcePath path;
    private final Optional<String> compiler;
    private final boolean free;
    private final List<String> options;

    private record Trial(
            Layout start,
            Layout.Arranged text,
            String compiler,
            List<String> options,
            Copybooks books,
            SourceSurvey survey) {
        boolean isBetterThan(Trial other) {
            boolean found = !survey.programs().isEmpty();
            return found && (other.survey.programs().isEmpty() || survey.errors() < other.survey.errors());
        }
    }

    /**
     * Makes a reader for one command's options.
     *
     * @param compiler the one that the user has named
     * @param free whether the user has said that the layout is free
     */
    public SourceReader(SourcePath path, Optional<String> compiler, boolean free, List<String> options) {
        this.path = path;
        this.compiler = compiler;
        this.free = free;
        this.options = options;
    }

    /** Reads a source, and tries first the compiler that its job suggests. */
    public Source read(SourceFile file, Optional<String> likely) {
        if (file.texts().stream().allMatch(String::isBlank)) {
            throw new CommandFailure(file.path() + ": there is no program here");
        }
        List<String> notes = new ArrayList<>();
        OptionCards source = OptionCards.take(file.lines(), notes::add);
        String first = compiler.or(() -> likely).orElse(USUAL_COMPILER);
        Trial best = findLayout(file, source, first);
        for (String other : COMPILERS) {
            if (compiler.isEmpty() && !other.equals(first) && best.survey().errors() > 0) {
                Trial trial = attempt(file, source, best.start(), other);
                best = trial.isBetterThan(best) ? trial : best;
            }
        }
        describe(file, best).ifPresent(notes::add);
        if (best.text().layout() == Layout.CARD && !best.survey().problems().contains(Problem.TEXT_CUT)) {
            firstOverrun(source.lines())
                    .ifPresent(line -> notes.add("%s:%d:81: warning: The text past the end of the card is ignored."
                            .formatted(line.origin(), line.number())));
        }
        return new Source(
                file,
                best.compiler(),
                best.options(),
                best.text().cards(),
                best.books().used(),
                best.books().missing(),
                best.survey(),
                notes);
    }

    private Trial findLayout(SourceFile file, OptionCards source, String language) {
        boolean inMargin = file.texts().stream()
                .anyMatch(line -> HEADER_IN_MARGIN.matcher(line).matches());
        List<Layout> layouts = free || inMargin ? List.of(Layout.FREE, Layout.LOOSE) : List.of(Layout.values());
        Trial best = attempt(file, source, layouts.get(0), language);
        for (Layout layout : layouts.subList(1, layouts.size())) {
            boolean savesText =
                    layout == Layout.WIDE && firstOverrun(source.lines()).isPresent();
            boolean ruledOut = layout == Layout.WIDE && best.survey().problems().contains(Problem.BAD_INDICATOR);
            if (!ruledOut && (best.survey().errors() > 0 || savesText)) {
                Trial trial = attempt(file, source, layout, language);
                boolean taken = trial.isBetterThan(best) || (savesText && !best.isBetterThan(trial));
                best = taken ? trial : best;
            }
        }
        return best;
    }

    private Trial attempt(SourceFile file, OptionCards source, Layout layout, String language) {
        Layout.Arranged text = layout.arrange(source.lines());
        Copybooks books = new Copybooks(path, file, text.layout());
        List<String> all = new ArrayList<>(source.options());
        // The compiler would take a header in the margin for the terminal form, and anything else for cards.
        if (text.format() == ReferenceFormat.TERMINAL) {
            all.add("FORMAT=" + text.format());
        }
        all.addAll(options);
        SourceSurvey survey = SourceSurvey.of(Copybooks.sourceCards(text.cards()), language, all, books);
        return new Trial(layout, text, language, all, books, survey);
    }

    private static Optional<Card> firstOverrun(List<Card> lines) {
        return lines.stream().filter(line -> Layout.overrunsCard(line.text())).findFirst();
    }

    /** One line, unless all is as usual or as the user has said. */
    private Optional<String> describe(SourceFile file, Trial found) {
        Layout layout = found.text().layout();
        String language = compiler.isPresent() || found.compiler().equals(USUAL_COMPILER)
                ? null
                : "as %s COBOL (--compiler %s)".formatted(YEARS.get(found.compiler()), found.compiler());
        String form = layout == (free ? Layout.FREE : Layout.CARD) ? null : "in " + layout.title();
        List<String> unusual =
                Stream.of(language, form).filter(Objects::nonNull).toList();
        return unusual.isEmpty()
                ? Optional.empty()
                : Optional.of("u9400: note: " + file.path() + " is read " + String.join(", ", unusual));
    }
}
